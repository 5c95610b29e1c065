//! The fast strategy: clause learning over the sides of each pair's axes, with cycle detection and
//! an incremental simplex method as its geometry.

mod branching;
mod columns;
mod encoding;
mod geometry;
mod local_search;
mod ordering;
mod proposal;
mod reduction;
mod sat;
mod schedule;
mod search;
mod simplex;
mod template;
mod warm_start;

pub use proposal::propose;

use super::linear::{self, System, Witness};
use super::problem::Problem;
use super::{
    Budget, DecidedBy, Inequality, Outcome, Proof, Refutation, Solution, Unknown, textbook,
};
use encoding::Encoding;
use reduction::Reduction;
use search::{Search, Setting};

pub enum Answer {
    Feasible(Feasible),
    Infeasible(Infeasible),
}

pub struct Feasible {
    pub inequalities: Vec<Inequality>,
    pub witness: Witness,
    pub proof: Proof,
}

pub struct Infeasible {
    /// Indices of claims that already conflict. There may be some to spare.
    pub core: Vec<usize>,
    pub proof: Proof,
    decided_by: DecidedBy,
}

/// A checked answer, without the work of making it presentable.
pub fn answer(problem: &Problem, budget: &Budget) -> Result<Answer, Unknown> {
    let (links, frame) = (problem.links(), problem.frame());
    budget.spend(10 * links.len() + problem.point_count())?;
    let reduction = match Reduction::new(problem, &links, budget)? {
        Ok(reduction) => reduction,
        Err(link) => {
            let (core, decided_by) = (link.claims.to_vec(), DecidedBy::Quantitative);
            return Ok(Answer::Infeasible(Infeasible { core, proof: Proof::Exact, decided_by }));
        }
    };
    let encoding = Encoding::new(&reduction.kernel, frame.scale_inequality.is_none(), budget)?;
    Search::decide(Setting {
        problem,
        reduction: &reduction,
        encoding: &encoding,
        frame: &frame,
        budget,
    })
}

pub fn decide(problem: &Problem, budget: &Budget) -> Outcome {
    let outcome = answer(problem, budget).and_then(|answer| match answer {
        Answer::Feasible(feasible) => feasible.solution(problem, budget).map(Outcome::Consistent),
        Answer::Infeasible(infeasible) => {
            Ok(Outcome::Inconsistent(infeasible.refutation(problem, budget)))
        }
    });
    outcome.unwrap_or_else(Outcome::Unknown)
}

impl Feasible {
    pub fn solution(self, problem: &Problem, budget: &Budget) -> Result<Solution, Unknown> {
        let system = System { frame: &problem.frame(), inequalities: &self.inequalities };
        linear::solution(problem, system, self.witness, self.proof, budget)
    }
}

impl Infeasible {
    /// Names the textbook's stage where a little propagation shows it: on a network small enough
    /// to follow by hand, and otherwise on the core.
    fn refutation(&self, problem: &Problem, budget: &Budget) -> Refutation {
        const FEW_CLAIMS: usize = 24;
        // Propagation would also make the proof exact, which is worth a longer try.
        let (most_in_core, most_revisions) =
            if self.proof == Proof::Exact { (FEW_CLAIMS, 2_000) } else { (200, 20_000) };
        let core = problem.only(&self.core);
        let mut tried = [(problem, FEW_CLAIMS), (&core, most_in_core)]
            .into_iter()
            .filter(|(each, most)| each.claims.len() <= *most);
        match tried.find_map(|(each, _)| textbook::refuting_stage(each, most_revisions, budget)) {
            Some(decided_by) => Refutation { proof: Proof::Exact, decided_by },
            None => Refutation { proof: self.proof, decided_by: self.decided_by },
        }
    }
}

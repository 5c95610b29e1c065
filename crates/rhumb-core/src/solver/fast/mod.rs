//! The fast strategy: CDCL(T), or clause learning modulo a theory, as in an SMT solver.
//!
//! The Boolean variables say on which side of an axis each pair lies. The theory is linear real
//! arithmetic, solved in `f64` and checked afterwards.

mod answer;
mod branching;
mod columns;
mod encoding;
mod local_search;
mod ordering;
mod pair_clauses;
mod proposal;
mod reduction;
mod sat;
mod schedule;
mod search;
mod simplex;
mod theory;
mod warm_start;

pub use answer::{Answer, Feasible, Infeasible};
pub use proposal::propose;

use super::linear::Frame;
use super::problem::Problem;
use super::{Budget, DecidedBy, Outcome, Proof, Unknown};
use encoding::Encoding;
use reduction::Reduction;
use search::{Context, Search};

/// A checked answer, without the work of making it presentable.
pub fn answer(problem: &Problem, budget: &Budget) -> Result<Answer, Unknown> {
    let links = problem.links();
    let frame = Frame::of(problem);
    budget.spend(10 * links.len() + problem.point_count())?;
    let reduction = match Reduction::new(problem, &links, budget)? {
        Ok(reduction) => reduction,
        Err(link) => {
            let core = link.constraints.to_vec();
            let decided_by = DecidedBy::Quantitative;
            return Ok(Answer::Infeasible(Infeasible { core, proof: Proof::Exact, decided_by }));
        }
    };
    let encoding = Encoding::new(&reduction.kernel, frame.scale_inequality.is_none(), budget)?;
    Search::decide(Context {
        problem,
        reduction: &reduction,
        encoding: &encoding,
        frame: &frame,
        budget,
    })
}

pub fn feasible(problem: &Problem, budget: &Budget) -> Result<Option<Feasible>, Unknown> {
    Ok(match answer(problem, budget)? {
        Answer::Feasible(feasible) => Some(feasible),
        Answer::Infeasible(_) => None,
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

//! What search finds, and how it becomes a solution or a refutation.

use crate::solver::linear::{self, Frame, System, Witness};
use crate::solver::problem::Problem;
use crate::solver::{
    Budget, DecidedBy, Inequality, Proof, Refutation, Solution, Unknown, textbook,
};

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
    /// An unsatisfiable core, as indices of constraints. It need not be minimal.
    pub core: Vec<usize>,
    pub proof: Proof,
    pub(super) decided_by: DecidedBy,
}

impl Feasible {
    pub fn solution(self, problem: &Problem, budget: &Budget) -> Result<Solution, Unknown> {
        let system = System { frame: &Frame::of(problem), inequalities: &self.inequalities };
        linear::solution(problem, system, self.witness, self.proof, budget)
    }
}

impl Infeasible {
    /// Names the textbook's stage where a little propagation shows it: on a network small enough
    /// to follow by hand, and otherwise on the core.
    pub(super) fn refutation(&self, problem: &Problem, budget: &Budget) -> Refutation {
        const FEW_CONSTRAINTS: usize = 24;
        // Propagation would also make the proof exact, which is worth a longer try.
        let (most_in_core, most_revisions) =
            if self.proof == Proof::Exact { (FEW_CONSTRAINTS, 2_000) } else { (200, 20_000) };
        let core = problem.only(&self.core);
        for (candidate, most_constraints) in [(problem, FEW_CONSTRAINTS), (&core, most_in_core)] {
            if candidate.constraints.len() <= most_constraints
                && let Some(decided_by) =
                    textbook::refuting_stage(candidate, most_revisions, budget)
            {
                return Refutation { proof: Proof::Exact, decided_by };
            }
        }
        Refutation { proof: self.proof, decided_by: self.decided_by }
    }
}

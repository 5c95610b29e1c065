//! The fast strategy: CDCL(T), or clause learning modulo a theory, as in an SMT solver.
//!
//! The Boolean variables say on which side of an axis each pair lies. The theory is linear real
//! arithmetic, solved in `f64` and checked afterwards.

mod answer;
mod apart;
mod assembly;
#[cfg(any(test, feature = "audit"))]
mod audit;
mod blocks;
mod branching;
mod checks;
mod encoded_relation;
mod encoding;
mod local_search;
mod ordering;
mod pair_clauses;
mod part;
mod reduction;
mod sat;
mod schedule;
mod search;
mod shortcuts;
mod theory;
mod verdict;
mod warm_start;

pub use answer::{Answer, Assumption, Feasible, Refutations};
#[cfg(any(test, feature = "audit"))]
pub use audit::log_of;
pub use blocks::{Block, bearing_on, blocks};
pub use part::{Caches, Condition, Part, Start};
pub use verdict::{Refuted, Solved, Verdict, verdict};

use super::problem::Problem;
use super::{Budget, Outcome, Unknown};

pub fn solved(problem: &Problem, budget: &Budget) -> Result<Option<Solved>, Unknown> {
    Ok(match verdict(problem, budget)? {
        Verdict::Consistent(solved) => Some(solved),
        Verdict::Inconsistent(_) => None,
    })
}

pub fn decide(problem: &Problem, budget: &Budget) -> Outcome {
    verdict(problem, budget).map_or_else(Outcome::Unknown, |found| found.outcome(problem, budget))
}

impl Verdict {
    /// Does the work of making it presentable.
    pub fn outcome(&self, problem: &Problem, budget: &Budget) -> Outcome {
        match self {
            Self::Consistent(solved) => {
                solved.solution(problem, budget).map_or_else(Outcome::Unknown, Outcome::Consistent)
            }
            Self::Inconsistent(refuted) => {
                Outcome::Inconsistent(refuted.refutation(problem, budget))
            }
        }
    }
}

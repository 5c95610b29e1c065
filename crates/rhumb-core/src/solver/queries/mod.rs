//! Questions that take many verdicts to answer.

mod conflict;
mod implied;
mod projection;
mod relate;
mod repair;
mod variety;

pub use conflict::{Conflict, explain};
pub use implied::implied;
pub use relate::{Tightest, relate};
pub use repair::{Repair, repairs};
pub use variety::another_solution;

use super::fast::{self, Answer, Feasible};
use super::problem::Problem;
use super::{Budget, Unknown};

fn feasible(problem: &Problem, budget: &Budget) -> Result<Option<Feasible>, Unknown> {
    Ok(match fast::answer(problem, budget)? {
        Answer::Feasible(feasible) => Some(feasible),
        Answer::Infeasible(_) => None,
    })
}

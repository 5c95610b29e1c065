//! Networks with distances. A band turns a sector into a piece of a ring, which is not convex, so
//! the answer may be unknown. Any other answer is checked.

mod assembly;
mod attempt;
#[cfg(any(test, feature = "audit"))]
mod audit;
mod bar;
mod block;
mod cases;
mod coarse;
mod confirm;
mod cuts;
mod event;
mod fit;
mod focus;
mod forces;
mod framework;
mod paths;
mod picture;
mod plane;
mod proof;
mod queries;
mod refutal;
mod rows;
mod search;
mod shape;
mod springs;
mod starts;
mod steps;
mod ties;
mod verdict;
mod wedge;

pub use attempt::{Attempt, Missed, best_attempt};
#[cfg(any(test, feature = "audit"))]
pub use audit::{Logged, logged};
pub use picture::picture;
pub use queries::{DistanceRange, Region, bear_on, implied, minimal_core, narrowed, range, region};
pub use steps::recorded;

use super::problem::Problem;
use super::{Budget, Outcome, Unknown, fast};
use crate::algebra::Vector;
use block::Options;
use verdict::{Verdict, verdict};

pub fn decide(problem: &Problem, budget: &Budget) -> Outcome {
    verdict(problem, Options::default(), budget)
        .map_or_else(Outcome::Unknown, |found| found.outcome(problem, budget))
}

/// By the fast strategy, if the problem has no distances.
pub fn decide_any(problem: &Problem, budget: &Budget) -> Outcome {
    if problem.has_bands() { decide(problem, budget) } else { fast::decide(problem, budget) }
}

/// Indices of constraints that cannot all hold, or `None` for a consistent problem.
pub fn core(problem: &Problem, budget: &Budget) -> Result<Option<Vec<usize>>, Unknown> {
    Ok(match verdict(problem, Options::default(), budget)? {
        Verdict::Consistent(_) => None,
        Verdict::Inconsistent(refutal) => Some(refutal.core),
    })
}

/// The places of a solution, if a little work finds one.
pub fn quick_solution(problem: &Problem, budget: &Budget) -> Result<Option<Vec<Vector>>, Unknown> {
    let most_work = 300_000 + 1_500 * problem.constraints.len();
    match verdict(problem, Options { most_work, ..Options::default() }, budget) {
        Ok(Verdict::Consistent(solution)) => Ok(Some(solution.places)),
        Err(Unknown::Stopped) => Err(Unknown::Stopped),
        _ => Ok(None),
    }
}

//! Decides networks, and says why.

mod budget;
mod cholesky;
mod layout;
mod linear;
mod numbers;
mod outcome;
mod pins;
mod problem;
mod step;
mod textbook;

pub use budget::{Budget, Progress};
pub use layout::arrange;
pub use outcome::{DecidedBy, Outcome, Proof, Refutation, Solution, Unknown};
pub use step::{Cause, Inequality, Leaf, LeafResult, Pair, RelationId, Stage, Step, Trace};

use crate::network::Network;
use problem::Problem;

pub fn decide(network: &Network, budget: &Budget) -> Outcome {
    textbook::decide(&Problem::whole(network), budget)
}

/// Decides by the textbook strategy.
pub fn decide_by_textbook(network: &Network, budget: &Budget) -> Outcome {
    textbook::decide(&Problem::whole(network), budget)
}

/// Records a run of the textbook strategy. One that is too long to watch is cut short.
pub fn watch(network: &Network, budget: &Budget) -> (Trace, Outcome) {
    textbook::record(&Problem::whole(network), budget)
}

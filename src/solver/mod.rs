//! Decides networks, and says why.

mod budget;
mod cholesky;
mod fast;
mod grounds;
mod layout;
mod linear;
mod numbers;
mod outcome;
mod pins;
mod problem;
mod queries;
mod step;
#[cfg(test)]
pub mod tests;
mod textbook;

pub use budget::{Budget, Progress};
pub use grounds::{Case, Grounds, StepId};
pub use layout::arrange;
#[cfg(any(test, not(target_arch = "wasm32")))]
pub use layout::arrange_within;
pub use outcome::{DecidedBy, Outcome, Proof, Refutation, Solution, Unknown};
pub use queries::{
    Conflict, Repair, Tightest, another_solution, explain, implied, relate, repairs,
};
pub use step::{Cause, Inequality, Leaf, LeafResult, Pair, RelationId, Stage, Step, Trace};

use crate::algebra::Relation;
use crate::network::{Network, StatementId};
use problem::Problem;

pub fn decide(network: &Network, budget: &Budget) -> Outcome {
    fast::decide(&Problem::whole(network), budget)
}

/// Decides the network with one more claim, which a solution's scenario then includes.
pub fn decide_with(network: &Network, pair: Pair, relation: &Relation, budget: &Budget) -> Outcome {
    fast::decide(&Problem::whole(network).with(pair, relation.clone()), budget)
}

#[cfg(any(test, not(target_arch = "wasm32")))]
pub fn decide_by_textbook(network: &Network, budget: &Budget) -> Outcome {
    textbook::decide(&Problem::whole(network), budget)
}

/// Records a run of the textbook strategy. One that is too long to watch is cut short.
pub fn watch(network: &Network, budget: &Budget) -> (Trace, Outcome) {
    textbook::record(&Problem::whole(network), budget)
}

/// Records a run on some of the statements.
pub fn watch_part(
    network: &Network,
    statements: &[StatementId],
    budget: &Budget,
) -> (Trace, Outcome) {
    textbook::record(&Problem::part(network, statements.iter().copied()), budget)
}

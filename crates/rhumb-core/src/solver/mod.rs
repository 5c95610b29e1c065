//! Decides networks, and says why.

mod budget;
mod cholesky;
mod fast;
mod layout;
mod linear;
mod margins;
mod numbers;
mod outcome;
mod pins;
mod problem;
mod proof_slice;
mod queries;
mod session;
mod step;
#[cfg(test)]
pub mod tests;
mod textbook;

pub use budget::{Budget, Progress};
#[cfg(any(test, feature = "audit"))]
pub use fast::{LoggedRefutation, logged_refutation};
pub use layout::{FULL_EFFORT, arrange, rearrange};
pub use margins::{Margins, Places};
pub use outcome::{DecidedBy, Outcome, Proof, Refutation, Solution, Unknown};
pub use proof_slice::{Case, ProofSlice, StepId, premises};
pub use queries::{
    Coincidences, Conflict, Repair, Tightest, Tightness, another_solution, minimal_conflict,
    repairs, spread_out,
};
pub use session::Solver;
pub use step::{Cause, Counts, Inequality, Leaf, LeafResult, Pair, RelationId, Stage, Step, Trace};
pub use textbook::{Method, Pick, Plan, Variation, open_splits};

pub use crate::network::unordered;

use crate::algebra::Relation;
use crate::network::{Network, StatementId};
use problem::Problem;
use textbook::Limits;

pub fn decide(network: &Network, budget: &Budget) -> Outcome {
    fast::decide(&Problem::whole(network), budget)
}

/// Decides the network with one more constraint, which a solution's scenario then includes.
pub fn decide_with(network: &Network, pair: Pair, relation: &Relation, budget: &Budget) -> Outcome {
    fast::decide(&Problem::whole(network).with(pair, relation.clone()), budget)
}

pub fn decide_by_textbook(network: &Network, budget: &Budget) -> Outcome {
    textbook::decide(&Problem::whole(network), None, budget)
}

/// Decides by the textbook strategy, and tells the observer of every step, however many there are.
pub fn decide_observed(
    network: &Network,
    observer: textbook::Observer,
    budget: &Budget,
) -> Outcome {
    textbook::decide(&Problem::whole(network), Some(observer), budget)
}

/// Records a run of the textbook strategy. One that is too long to watch is cut short.
pub fn record(network: &Network, plan: &Plan, budget: &Budget) -> (Trace, Outcome) {
    textbook::record(&Problem::whole(network), plan, Limits::TO_WATCH, budget)
}

/// Records the steps that matter in a run on some of the statements.
pub fn record_part(
    network: &Network,
    statements: &[StatementId],
    budget: &Budget,
) -> (Trace, Outcome) {
    let problem = Problem::part(network, statements.iter().copied());
    textbook::record(&problem, &Plan::default(), Limits::TO_ARGUE, budget)
}

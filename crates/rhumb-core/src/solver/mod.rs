//! Decides networks, and says why.

mod allowance;
#[cfg(any(test, feature = "audit"))]
mod audit;
mod budget;
mod cholesky;
mod distance_step;
mod distances;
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
mod series;
mod session;
mod step;
#[cfg(test)]
pub mod tests;
mod textbook;
mod tightest;
mod vectors;

pub use allowance::allowance;
#[cfg(any(test, feature = "audit"))]
pub use audit::{LoggedRefutation, logged_refutation};
pub use budget::{Budget, Progress};
pub use cholesky::{Cholesky, Stiffness};
pub use distance_step::{DistanceStep, DistanceStepKind};
pub use distances::{Attempt, DistanceRange, Missed, Region, best_attempt};
pub use layout::{FULL_EFFORT, arrange, rearrange};
pub use margins::{Margins, Places};
pub use outcome::{DecidedBy, Outcome, Proof, Refutation, Solution, Unknown};
pub use proof_slice::{Case, ProofSlice, StepId, premises};
pub use queries::{
    Allowance, Coincidences, Conflict, Location, Parts, Repair, Suspects, another_solution,
    minimal_conflict, repairs, spread_out, suspects,
};
pub use session::Solver;
pub use step::{Cause, Counts, Inequality, Leaf, LeafResult, Pair, RelationId, Stage, Step, Trace};
pub use textbook::{Method, Pick, Plan, Variation, open_splits};
pub use tightest::{Tightest, Tightness};

pub use crate::network::unordered;

use crate::algebra::Relation;
use crate::network::{Network, StatementId};
use problem::Problem;
use textbook::Limits;

pub fn decide(network: &Network, budget: &Budget) -> Outcome {
    distances::decide_any(&Problem::whole(network), budget)
}

/// Decides the network with one more constraint, which a solution's scenario then includes.
pub fn decide_with(network: &Network, pair: Pair, relation: &Relation, budget: &Budget) -> Outcome {
    distances::decide_any(&Problem::whole(network).with(pair, relation.clone()), budget)
}

pub fn decide_by_textbook(network: &Network, budget: &Budget) -> Outcome {
    let problem = Problem::whole(network);
    let outcome = textbook::decide(&problem.clone().without_bands(), None, budget);
    with_distances(problem, outcome, budget).1
}

/// Decides by the textbook strategy, and tells the observer of every step, however many there are.
/// The steps on distances come at the end.
pub fn decide_observed(
    network: &Network,
    observer: textbook::Observer,
    budget: &Budget,
) -> (Vec<DistanceStep>, Outcome) {
    let problem = Problem::whole(network);
    let outcome = textbook::decide(&problem.clone().without_bands(), Some(observer), budget);
    with_distances(problem, outcome, budget)
}

/// Records a run of the textbook strategy. One that is too long to watch is cut short.
pub fn record(network: &Network, plan: &Plan, budget: &Budget) -> (Trace, Outcome) {
    let problem = Problem::whole(network);
    let (mut trace, outcome) =
        textbook::record(&problem.clone().without_bands(), plan, Limits::TO_WATCH, budget);
    let (distance_steps, outcome) = with_distances(problem, outcome, budget);
    trace.distance_steps = distance_steps;
    (trace, outcome)
}

/// The paper has no distances. They are taken up once its procedure has found that the directions hold.
fn with_distances(
    problem: Problem,
    of_directions: Outcome,
    budget: &Budget,
) -> (Vec<DistanceStep>, Outcome) {
    match of_directions {
        Outcome::Consistent(_) if problem.has_bands() => distances::recorded(&problem, budget),
        outcome => (Vec::new(), outcome),
    }
}

/// Whether some of the statements could hold, but for their distances.
pub fn directions_hold(
    network: &Network,
    statements: &[StatementId],
    budget: &Budget,
) -> Result<bool, Unknown> {
    let problem = Problem::part(network, statements.iter().copied()).without_bands();
    Ok(fast::solved(&problem, budget)?.is_some())
}

/// Decides some of the statements, distances and all, and gives the steps that it took.
pub fn record_distances(
    network: &Network,
    statements: &[StatementId],
    budget: &Budget,
) -> (Vec<DistanceStep>, Outcome) {
    distances::recorded(&Problem::part(network, statements.iter().copied()), budget)
}

/// Records the steps that matter in a run on the directions of some of the statements.
pub fn record_part(
    network: &Network,
    statements: &[StatementId],
    budget: &Budget,
) -> (Trace, Outcome) {
    let problem = Problem::part(network, statements.iter().copied()).without_bands();
    textbook::record(&problem, &Plan::default(), Limits::TO_ARGUE, budget)
}

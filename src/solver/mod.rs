//! Decides networks, and says why.

mod budget;
mod outcome;
mod step;

pub use budget::{Budget, Progress};
pub use outcome::{DecidedBy, Outcome, Placed, Proof, Refutation, Solution, Unknown};
pub use step::{Cause, Inequality, Leaf, LeafResult, Pair, RelationId, Stage, Step, Trace};

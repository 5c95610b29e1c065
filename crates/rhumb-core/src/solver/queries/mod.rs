//! Questions that take many verdicts to answer.

mod another_solution;
mod coincidences;
mod conflict;
mod deletion;
mod implied;
mod relate;
mod repair;

pub use another_solution::another_solution;
pub use coincidences::{Coincidences, spread_out};
pub use conflict::{Conflict, minimal_conflict};
pub use implied::implied;
pub use relate::{Tightest, Tightness, relate};
pub use repair::{Repair, repairs};

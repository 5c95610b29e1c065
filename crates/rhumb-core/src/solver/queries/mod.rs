//! Questions that take many verdicts to answer.

mod another_solution;
mod coincidences;
mod conflict;
mod deletion;
mod implied;
mod locate;
mod relate;
mod repair;
mod suspects;

pub use another_solution::another_solution;
pub use coincidences::{Coincidences, spread_out};
pub use conflict::{Conflict, minimal_conflict};
pub use implied::implied;
pub use locate::{Location, Parts};
pub use relate::relate;
pub use repair::{Repair, repairs};
pub use suspects::{Allowance, Suspects, suspects};

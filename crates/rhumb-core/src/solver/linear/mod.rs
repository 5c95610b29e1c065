//! Systems of linear inequalities. Floating point proposes an answer, and better arithmetic checks
//! it or, failing that, finds one itself.

mod certify;
mod coordinates;
mod decide;
mod elimination;
mod fallback;
mod frame;
mod library_simplex;
#[cfg(any(test, feature = "audit"))]
mod long_multipliers;
mod proposal;
mod simplex;
mod sparse;
mod system;
mod vertex_walk;

pub use coordinates::{decimals, printable, solution};
pub use frame::{Frame, Shift, power_of_two};
pub use library_simplex::propose_with_microlp;
pub use proposal::decide_from;
pub use simplex::{Check, Coefficients, Simplex};
pub use system::{Decision, LongPlace, Multipliers, Proposal, System, Witness, equations, rounded};

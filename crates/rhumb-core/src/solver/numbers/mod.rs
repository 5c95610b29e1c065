//! The arithmetic in which verdicts are checked.

mod arithmetic;
mod ball;
mod field;
mod float;
mod residue;
mod side;
mod surd;
#[cfg(test)]
mod tests;
mod trigonometry;

pub use arithmetic::Arithmetic;
pub use field::{Computation, Field};
pub use float::Floats;
pub use side::side_of_edge;

//! Angles, relations and the two calculi. Every operation here is exact.

mod angle;
mod calculus;
mod compose;
#[cfg(test)]
pub mod generators;
mod notation;
mod piece;
#[cfg(test)]
pub mod property;
mod relation;
mod term;
#[cfg(test)]
mod tests;
mod vector;

pub use angle::Angle;
pub use calculus::{Atom, AtomSet, Calculus, Compass};
pub use piece::{HalfPlane, Piece};
pub use relation::{Arc, Relation};
pub use term::Term;
pub use vector::{Vector, offset};

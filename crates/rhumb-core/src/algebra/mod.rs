//! Angles, relations and the two calculi. Every operation here is exact.

mod angle;
mod bearing;
mod calculus;
mod compose;
mod convention;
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
pub use bearing::Bearing;
pub use calculus::{Atom, AtomSet, Calculus, Compass};
pub use convention::{Convention, with_degree_mark};
pub use piece::{HalfPlane, Piece};
pub use relation::{Arc, Relation};
pub use term::Term;
pub use vector::{Vector, offset};

//! Angles, relations and the two calculi. Every operation here is exact.

mod angle;
mod calculus;
mod compose;
mod notation;
mod piece;
mod relation;
mod term;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;

pub use angle::Angle;
pub use calculus::{Atom, AtomSet, Calculus, Compass};
pub use piece::{HalfPlane, Piece};
pub use relation::{Arc, Relation};
pub use term::Term;

/// A place or a displacement in the plane: x grows east and y north.
pub type Vector = [f64; 2];

/// Where `target` lies as seen from `reference`.
pub fn offset(target: Vector, reference: Vector) -> Vector {
    [target[0] - reference[0], target[1] - reference[1]]
}

//! Checks a proof that a network with bands of distance has no solution.
//!
//! # The rules
//!
//! A [`Proof`] is a binary tree of cases, and is accepted if every leaf is refuted. In a case, a
//! pair's *possible* offsets are those that satisfy its statements and bands, facing either way, and
//! the half-planes assumed on the way down. A pair with none of these is free. A point paired with
//! itself has only the zero offset, the *apex*, and two pins have only their true offset.
//!
//! - [`Case::Split`]: the next subtree assumes the half-plane, and the one after it the complement.
//! - [`Case::Empty`]: the pair has no possible offset.
//! - [`Case::Path`]: the least possible distance between its ends is more than the sum of the
//!   greatest possible distances of its legs.
//! - [`Case::Forces`]: a force `y` acts on its pair's target, and `−y` on the reference. They balance
//!   exactly at each unpinned point, so the sum of `y·d` over the offsets `d` is a constant that the
//!   pins give. It must be more than the sum of the suprema of `y·d` over the possible offsets. With
//!   `m` the supremum of `y·u` over a pair's possible unit directions `u`, its term is `far·m` if `m`
//!   is positive, which needs a far edge, and otherwise `near·m`.
//! - [`Case::Sum`]: each row holds for every possible offset of its pair. In the weighted sum the
//!   unpinned points cancel, and what is left about the constants is false (Farkas' lemma). Three
//!   kinds of row are accepted. One has `least = 0`. The others are for a pair whose only possible
//!   direction is one ray: the normal is along it and `near` implies the row, or the normal is
//!   against it and `far` does.
//!
//! A leaf that mentions a pair with no possible offset is refuted, whatever else it says.
//!
//! [`Proof::level`] assumes that one pair's offset is zero or due east. That needs every turn of a
//! solution to be a solution, as far as the proof looks: on that pair and each that a case mentions,
//! the statements allow all directions or none, and the pins among those pairs are at one place.
//!
//! # What is exact
//!
//! A sum has [the tolerance of a lemma](crate#the-limit-of-the-tolerance), and each row's weight
//! times its `least` is among the products that set the tolerance of the constant. Nothing else has
//! any. Square roots, sines and cosines are rounded to 320 bits on the side that weakens the proof,
//! so a path or forces that are true by less than that may be rejected.

mod directions;
mod fault;
mod forces;
mod leaves;
mod offsets;
mod pairs;
mod proof;
mod roots;
#[cfg(test)]
mod tests;

pub use fault::Fault;
pub use proof::{Band, Case, Force, Proof, Row};

use crate::trigonometry::Trigonometry;
use crate::{HalfPlane, Network};
use directions::turned;
use pairs::Pairs;

/// Checks that `proof` shows that nothing satisfies both `network` and `bands`.
///
/// # Errors
///
/// Gives the first fault found. Indices, angles and the level pair are checked before any reasoning.
pub fn check(network: &Network, bands: &[Band], proof: &Proof) -> Result<(), Fault> {
    let trigonometry = &mut Trigonometry::default();
    let mut pairs = Pairs::new(network, bands, proof, trigonometry)?;
    // The splits above the present case: the half-plane, what its pair could be before, and whether
    // this is the second subtree.
    let mut splits = Vec::new();
    for (case, content) in proof.cases.iter().enumerate() {
        if let Case::Split(half_plane) = content {
            splits.push((half_plane, pairs.get(half_plane.pair).clone(), false));
            pairs.assume(half_plane, trigonometry)?;
            continue;
        }
        leaves::check(case, content, network, &pairs, trigonometry)?;
        loop {
            let Some((half_plane, before, is_second)) = splits.pop() else {
                let is_last = case + 1 == proof.cases.len();
                return if is_last { Ok(()) } else { Err(Fault::Surplus { case: case + 1 }) };
            };
            if !is_second {
                pairs.restore(half_plane.pair, before.clone());
                pairs.assume(&complement(half_plane), trigonometry)?;
                splits.push((half_plane, before, true));
                break;
            }
            pairs.restore(half_plane.pair, before);
        }
    }
    Err(Fault::Unfinished)
}

fn complement(HalfPlane { pair, edge, strict }: &HalfPlane) -> HalfPlane {
    HalfPlane { pair: *pair, edge: turned(edge, 180), strict: !strict }
}

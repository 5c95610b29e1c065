//! Seeded random terms, for tests that draw from a generator of their own.

use fastrand::Rng;

use super::{Angle, Arc, Calculus, Compass, Term};

/// A term whose free angles are multiples of `step` degrees.
fn random_term(rng: &mut Rng, step: i32) -> Term {
    let mut angle = || Angle::degrees(step * rng.i32(0..360 / step));
    let start = angle();
    let end = angle();
    let calculus = Calculus::BOTH[rng.usize(..2)];
    let compass = Compass::ALL[rng.usize(..8)];
    let closed_start = rng.bool();
    let closed_end = rng.bool();
    match rng.u8(..16) {
        0 => Term::Equal,
        1..=2 => Term::Ray(start),
        3..=8 => Term::Atom(calculus, compass),
        9..=10 => Term::Bracketed { calculus, compass, closed_start, closed_end },
        _ => Term::Sector(Arc { start, end, closed_start, closed_end }),
    }
}

pub fn random_terms(rng: &mut Rng, step: i32) -> Vec<Term> {
    (0..rng.usize(1..=3)).map(|_| random_term(rng, step)).collect()
}

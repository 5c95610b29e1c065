//! Terms and relations for property tests. Their free angles are multiples of `step` degrees.

use std::ops::RangeInclusive;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::{Angle, Arc, Atom, Bearing, Calculus, Compass, Relation, Term};

fn angle(step: i32) -> impl Strategy<Value = Angle> {
    (0..360 / step).prop_map(move |steps| Angle::degrees(step * steps))
}

pub fn calculus() -> impl Strategy<Value = Calculus> {
    select(&Calculus::BOTH)
}

fn term(step: i32) -> impl Strategy<Value = Term> {
    let atom = || (calculus(), select(&Compass::ALL));
    let bracketed = (atom(), any::<[bool; 2]>()).prop_map(
        |((calculus, compass), [closed_start, closed_end])| Term::Bracketed {
            calculus,
            compass,
            closed_start,
            closed_end,
        },
    );
    let sector = (angle(step), angle(step), any::<[bool; 2]>()).prop_map(
        |(start, end, [closed_start, closed_end])| {
            Term::Sector(Arc { start, end, closed_start, closed_end })
        },
    );
    prop_oneof![
        1 => Just(Term::Equal),
        2 => angle(step).prop_map(Term::Ray),
        6 => atom().prop_map(|(calculus, compass)| Term::Atom(calculus, compass)),
        2 => bracketed,
        5 => sector,
        1 => (angle(step), angle(step)).prop_map(|(start, end)| Term::Bearing(Bearing::between(start, end))),
    ]
}

pub fn terms(step: i32) -> impl Strategy<Value = Vec<Term>> {
    vec(term(step), 1..=3)
}

pub fn relation(step: i32) -> impl Strategy<Value = Relation> {
    terms(step).prop_map(|terms| Term::union(&terms))
}

/// Different atoms of one calculus, in any order.
pub fn atoms(calculus: Calculus, count: RangeInclusive<usize>) -> impl Strategy<Value = Vec<Term>> {
    let all: Vec<_> = Atom::all().map(|atom| Term::of_atom(calculus, atom)).collect();
    subsequence(all, count).prop_shuffle()
}

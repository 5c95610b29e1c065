//! Places for which doubles are too coarse. They are printed with more digits, but most programs
//! will round them to doubles all the same.

use dashu_ratio::RBig;
use fastrand::Rng;

use super::plane::{norm, scaled, sum, toward};
use crate::algebra::{Relation, Vector, offset};
use crate::network::Band;
use crate::solver::linear::{LongPlace, rounded};
use crate::solver::margins::AIMED_MARGIN;
use crate::solver::problem::{Constraint, Problem};

const MOST_CONSTRAINTS: usize = 40;
const TRIES: usize = 4_000;
/// Of the tolerances, to leave the rest for a reader's own rounding.
const SHARE_USED: f64 = 0.9;

/// Moves the places within the tolerances, if their nearest doubles then keep the directions better.
pub fn favour_doubles(problem: &Problem, places: &mut [LongPlace]) {
    let constraints = &problem.constraints;
    if constraints.len() > MOST_CONSTRAINTS || constraints.is_empty() {
        return;
    }
    let doubles: Vec<_> = places.iter().map(rounded).collect();
    let exact = |value: f64| RBig::try_from(value).unwrap_or_default();
    let rest = |(place, double): (&LongPlace, &Vector)| {
        rounded(&[0, 1].map(|axis| &place[axis] - exact(double[axis])))
    };
    // Each place is its double and a small remainder, and only the remainders change.
    let mut rests: Vec<_> = places.iter().zip(&doubles).map(rest).collect();
    let between = |rests: &[Vector], [a, b]: [usize; 2]| {
        sum(offset(doubles[a], doubles[b]), offset(rests[a], rests[b]))
    };
    let holds = |rests: &[Vector], constraint: &Constraint| {
        let apart = between(rests, constraint.pair);
        let (length, tolerance) = (norm(apart), SHARE_USED * Band::TOLERANCE);
        let [near, far] = constraint.band.map_or([0.0, f64::INFINITY], Band::rounded);
        constraint.relation.holds_within(apart, AIMED_MARGIN, SHARE_USED * Relation::ROUNDING)
            && (near * (1.0 - tolerance)..=far * (1.0 + tolerance)).contains(&length)
    };
    let worst_turn = |rests: &[Vector]| {
        let turn = |constraint: &Constraint| {
            let [a, b] = constraint.pair.map(|point| sum(doubles[point], rests[point]));
            constraint.relation.degrees_from(offset(a, b))
        };
        constraints.iter().map(turn).fold(0.0, f64::max)
    };
    let mut best = (worst_turn(&rests), None);
    let mut rng = Rng::with_seed(1);
    for _ in 0..TRIES {
        let pair = constraints[rng.usize(..constraints.len())].pair;
        let point = pair[rng.usize(..2)];
        let size = Band::TOLERANCE * norm(between(&rests, pair)) * rng.f64();
        let before = rests[point];
        rests[point] = sum(before, scaled(toward(std::f64::consts::TAU * rng.f64()), size));
        let mut own = constraints.iter().filter(|constraint| constraint.pair.contains(&point));
        if problem.network.points[point].pin.is_some()
            || !own.all(|constraint| holds(&rests, constraint))
        {
            rests[point] = before;
        } else if worst_turn(&rests) < best.0 {
            best = (worst_turn(&rests), Some(rests.clone()));
        }
    }
    for ((place, double), rest) in places.iter_mut().zip(&doubles).zip(best.1.into_iter().flatten())
    {
        *place = [0, 1].map(|axis| exact(double[axis]) + exact(rest[axis]));
    }
}

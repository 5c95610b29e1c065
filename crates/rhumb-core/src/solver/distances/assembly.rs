//! Joins the layouts of a network's blocks into one. Each is moved to the point that it hangs from.

use std::ops::{Add, Sub};

use dashu_ratio::RBig;

use super::block::Placed;
use super::coarse::favour_doubles;
use crate::algebra::Vector;
use crate::network::{Decimal, PointId};
use crate::solver::fast::Block;
use crate::solver::linear::{Frame, LongPlace, decimals, printable, rounded};
use crate::solver::margins::satisfies;
use crate::solver::problem::Problem;
use crate::solver::{Pair, Proof, Solution, Unknown};

/// A block with no layout of its own takes its places from `unmeasured`.
pub fn assembled(
    problem: &Problem,
    pairs: &[Pair],
    blocks: &[Block],
    placed: &[Option<Placed>],
    unmeasured: &Solution,
) -> Result<Solution, Unknown> {
    let proofs = placed.iter().flatten().map(|own| own.figure.proof);
    let proof = proofs.fold(unmeasured.proof, Proof::max);
    let found = |places, long_places| Solution {
        proof,
        places,
        long_places,
        scenario: Vec::new(),
        on_edge: Vec::new(),
    };
    let network = problem.network;
    let start = |point: PointId| network.points[point].pinned_at().or(problem.hints[point]);
    let mut places: Vec<_> =
        (0..problem.point_count()).map(|point| start(point).unwrap_or_default()).collect();
    let in_doubles = |own: Option<&Placed>, point: PointId| match own {
        Some(own) => own.figure.layout[own.local(point)].map(|part| part * own.unit),
        None => unmeasured.places[point],
    };
    hang(problem, pairs, blocks, placed, &mut places, &in_doubles);
    if satisfies(problem, &places) {
        return Ok(found(places, None));
    }

    let exact = |place: Vector| place.map(|part| RBig::try_from(part).unwrap_or_default());
    let of_decimals = |place: &[Decimal; 2]| place.each_ref().map(Decimal::to_rational);
    let start = |point: PointId| match &network.points[point].pin {
        Some(pin) => of_decimals(pin),
        None => exact(problem.hints[point].unwrap_or_default()),
    };
    let mut long: Vec<LongPlace> = (0..problem.point_count()).map(start).collect();
    let in_fractions = |own: Option<&Placed>, point: PointId| match (own, &unmeasured.long_places) {
        (Some(own), _) => match &own.figure.exact {
            Some(places) => places[own.local(point)].clone(),
            None => exact(in_doubles(Some(own), point)),
        },
        (None, Some(places)) => of_decimals(&places[point]),
        (None, None) if network.points[point].pin.is_some() => start(point),
        (None, None) => exact(unmeasured.places[point]),
    };
    hang(problem, pairs, blocks, placed, &mut long, &in_fractions);
    if let Some(places) = printable(problem, &Frame::of(problem), &long) {
        return Ok(found(places, None));
    }
    favour_doubles(problem, &mut long);
    let places = long.iter().map(|place| rounded(place).map(|part| part.clamp(-1e300, 1e300)));
    Ok(found(places.collect(), Some(decimals(problem, pairs.iter().copied(), &long))))
}

impl Placed {
    fn local(&self, point: PointId) -> usize {
        self.points.partition_point(|&other| other < point)
    }
}

/// `place_in` gives a point's place in a block's own layout.
fn hang<N: Clone + Add<Output = N> + Sub<Output = N>>(
    problem: &Problem,
    pairs: &[Pair],
    blocks: &[Block],
    placed: &[Option<Placed>],
    all: &mut [[N; 2]],
    place_in: &dyn Fn(Option<&Placed>, PointId) -> [N; 2],
) {
    let mut is_placed: Vec<_> =
        problem.network.points.iter().map(|point| point.pin.is_some()).collect();
    for (block, own) in blocks.iter().zip(placed) {
        let (top, own_top) = (all[block.top].clone(), place_in(own.as_ref(), block.top));
        is_placed[block.top] = true;
        for point in block.links.iter().flat_map(|&link| pairs[link]) {
            if !std::mem::replace(&mut is_placed[point], true) {
                let place = place_in(own.as_ref(), point);
                all[point] = [0, 1]
                    .map(|axis| top[axis].clone() + (place[axis].clone() - own_top[axis].clone()));
            }
        }
    }
}

//! The last touches to a layout: equal coordinates where they belong, and short numbers.

use rustc_hash::FxHashMap;

use super::objective::Objective;
use crate::algebra::Vector;
use crate::network::{Network, Point};
use crate::solver::vectors::round;
use crate::sorting::Sort;

/// Makes coordinates equal that are so in the exact solution, and differ here only by rounding.
pub fn join_coincident(places: &mut [Vector], exact: &[Vector], is_pinned: &[bool]) {
    for axis in 0..2 {
        let mut order: Vec<_> = (0..places.len()).collect();
        order.order_by(|&a, &b| {
            let by_exact = (exact[a][axis] + 0.0).total_cmp(&(exact[b][axis] + 0.0));
            by_exact.then(places[a][axis].total_cmp(&places[b][axis]))
        });
        let are_same = |&a: &usize, &b: &usize| {
            exact[a][axis] == exact[b][axis] && places[b][axis] - places[a][axis] < 1e-9
        };
        let groups: Vec<_> = order.chunk_by(are_same).collect();
        for group in groups {
            let leader = group.iter().find(|&&point| is_pinned[point]).unwrap_or(&group[0]);
            let shared = places[*leader][axis];
            for &point in group {
                places[point][axis] = shared;
            }
        }
    }
}

/// The layout in the user's units, with ever more decimal places.
pub fn roundings(
    network: &Network,
    objective: &Objective,
    places: &[Vector],
) -> impl Iterator<Item = Vec<Vector>> {
    let mut pinned = FxHashMap::default();
    for (place, pin) in places.iter().zip(network.points.iter().map(Point::pinned_at)) {
        for (axis, part) in pin.into_iter().flatten().enumerate() {
            pinned.insert((axis, place[axis].to_bits()), part);
        }
    }
    let fewest = 2 - objective.unit.log10().floor() as i32;
    [0, 1, 2, 4, 7, 12, 20].into_iter().map(move |extra| {
        let coordinate = |axis: usize, part: f64| match pinned.get(&(axis, part.to_bits())) {
            Some(&pin) => pin,
            None => round(objective.centre[axis] + part * objective.unit, fewest + extra),
        };
        let place = |(place, point): (&Vector, &Point)| {
            point.pinned_at().unwrap_or_else(|| [0, 1].map(|axis| coordinate(axis, place[axis])))
        };
        places.iter().zip(&network.points).map(place).collect()
    })
}

//! Networks with distances. Every refutation here goes to the separate checker.

mod hidden;
mod queries;
mod regions;
mod verdicts;

use super::*;

fn pair(network: &Network, names: [&str; 2]) -> Pair {
    names.map(|name| network.find(name).unwrap())
}

fn range(network: &Network, pair: Pair) -> DistanceRange {
    Solver::new(network).distance(pair, &Relation::any(), &Budget::unlimited()).unwrap().unwrap()
}

fn region(network: &Network, point: usize) -> Region {
    let budget = Budget::unlimited();
    match Parts::decide(network, &budget).unwrap().locate(point, &budget).unwrap() {
        Location::Within(region) => region,
        other => panic!("{other:?}"),
    }
}

/// Whether the place is inside the polygons, or within a millionth of an edge.
fn is_in_region(region: &Region, place: Vector) -> bool {
    let mut is_inside = region.polygons.is_empty();
    for ring in region.polygons.iter().flatten() {
        for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            let ([x, y], [px, py]) = (offset(to, from), offset(place, from));
            let share = ((px * x + py * y) / (x * x + y * y).max(1e-300)).clamp(0.0, 1.0);
            if (px - share * x).hypot(py - share * y) < 1e-6 {
                return true;
            }
            is_inside ^= (from[1] > place[1]) != (to[1] > place[1]) && px < x * py / y;
        }
    }
    is_inside
}

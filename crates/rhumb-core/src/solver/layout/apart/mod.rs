//! Parts the points that share a place by accident, in about linear time.
//!
//! The solutions of a scenario are convex. So from one that is clear of every edge but the
//! equations', two points can be parted exactly if some motion that keeps the equations moves them
//! differently. Most can move alone, and `fan` spreads those evenly. `shake` parts the rest.

mod fan;
mod freedoms;
mod heaps;
mod room;
mod shake;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use crate::algebra::{Vector, offset};
use crate::network::{Network, PointId};
use crate::solver::vectors::{bounds, length, shifted};
use crate::solver::{Budget, Solution, Unknown};
use crate::sorting::Sort;
use freedoms::Freedoms;
pub use heaps::heaps;
use heaps::{Heap, square};
use room::Room;

pub fn pins(network: &Network) -> Vec<bool> {
    network.points.iter().map(|point| point.pin.is_some()).collect()
}

/// Whether points share a place only where the scenario's equations and the pins force them to.
pub fn are_apart(
    network: &Network,
    solution: &Solution,
    places: &[Vector],
    budget: &Budget,
) -> Result<bool, Unknown> {
    let heaps = heaps(places, 0.0);
    if heaps.is_empty() {
        return Ok(true);
    }
    let freedoms = Freedoms::new(&Room::new(solution, places, pins(network)), budget)?;
    let bodies = shake::bodies(&freedoms, places.len());
    Ok(heaps.iter().all(|heap| is_one_body(heap, &bodies)))
}

/// A move for each point that parts them, unless none is needed. Points that must coincide get the
/// very same move.
pub fn parting_moves(
    solution: &Solution,
    places: &[Vector],
    is_fixed: Vec<bool>,
    budget: &Budget,
) -> Result<Option<Vec<Vector>>, Unknown> {
    let typical = typical_length(solution, places);
    // Points too near to tell apart are a heap too.
    let near = 1e-4 * typical;
    let first_heaps = heaps(places, near);
    if first_heaps.is_empty() {
        return Ok(None);
    }
    // Far from 0, 0 a small step would be lost in rounding.
    let spacing = |point: PointId| typical.max(1e-9 * length(places[point]));
    let room = Room::new(solution, places, is_fixed);
    let mut rng = Rng::with_seed(1);
    let mut moves = vec![[0.0; 2]; places.len()];
    fan::fan_out(&room, places, first_heaps, spacing, &mut moves, &mut rng);
    let mut left = heaps(&shifted(places, &moves, 1.0), near);
    if !left.is_empty() {
        let freedoms = Freedoms::new(&room, budget)?;
        let bodies = shake::bodies(&freedoms, places.len());
        left.retain(|heap| !is_one_body(heap, &bodies));
        if !left.is_empty() {
            shake::shake(&room, &freedoms, &left, spacing, &mut moves, &mut rng, budget)?;
            move_together(places, &bodies, &room.is_fixed, &mut moves);
        }
    }
    Ok(moves.iter().any(|&step| step != [0.0; 2]).then_some(moves))
}

fn is_one_body(heap: &Heap, bodies: &[shake::Body]) -> bool {
    heap.iter().all(|&point| bodies[point] == bodies[heap[0]])
}

/// Takes back the rounding that would part points which must coincide.
fn move_together(
    places: &[Vector],
    bodies: &[shake::Body],
    is_fixed: &[bool],
    moves: &mut [Vector],
) {
    let (fixed, free): (Vec<_>, Vec<_>) = (0..places.len()).partition(|&point| is_fixed[point]);
    let mut shared = FxHashMap::default();
    for point in fixed.into_iter().chain(free) {
        let key = (square(places[point], 0.0), bodies[point]);
        moves[point] = *shared.entry(key).or_insert(moves[point]);
    }
}

/// The median length of some of the links, or without any the spacing of the points.
fn typical_length(solution: &Solution, places: &[Vector]) -> f64 {
    const SAMPLES: usize = 64;
    let rows = solution.scenario.iter().step_by(1 + solution.scenario.len() / SAMPLES);
    let lengths = rows.map(|row| length(offset(places[row.pair[0]], places[row.pair[1]])));
    let mut lengths: Vec<_> = lengths.filter(|&length| length > 0.0).collect();
    lengths.order_by(f64::total_cmp);
    lengths.get(lengths.len() / 2).copied().unwrap_or_else(|| {
        let (_, extent) = bounds(places.iter());
        if extent > 0.0 { extent / (places.len() as f64).sqrt() } else { 1.0 }
    })
}

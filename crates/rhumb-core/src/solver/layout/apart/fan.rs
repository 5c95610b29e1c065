//! Fans out the points of each heap that can move while all others stand still.

use std::cmp::Reverse;

use fastrand::Rng;
use smallvec::SmallVec;

use super::heaps::Heap;
use super::room::{Edge, Room};
use crate::algebra::{Vector, offset};
use crate::network::PointId;
use crate::solver::vectors::{GOLDEN, across, dot, length, push, sunflower};
use crate::sorting::Sort;

/// Where a point can go alone.
#[derive(Clone, Copy)]
enum Way {
    /// It has no edges.
    Anywhere,
    /// Along its first link, which has most room if the sector is thin, and also across it.
    Within(Vector),
    Along(Vector),
}

struct Fan<'a> {
    room: &'a Room,
    places: &'a [Vector],
    /// The indices of the edges at each point.
    edges_at: Vec<SmallVec<[u32; 4]>>,
}

/// Adds to `moves`, so that the points stand about `spacing` apart where there is room for that.
pub fn fan_out(
    room: &Room,
    places: &[Vector],
    mut heaps: Vec<Heap>,
    spacing: impl Fn(PointId) -> f64,
    moves: &mut [Vector],
    rng: &mut Rng,
) {
    let mut edges_at = vec![SmallVec::new(); places.len()];
    for (index, edge) in room.edges.iter().enumerate() {
        for point in edge.pair {
            edges_at[point].push(index as u32);
        }
    }
    // A scenario lists its trees from the root, and leaves that go first make room for the rest.
    heaps.order_by_cached_key(|heap| {
        Reverse(heap.iter().filter_map(|&point| edges_at[point].first().copied()).min())
    });
    let fan = Fan { room, places, edges_at };
    for heap in heaps {
        let mut movers: Vec<_> =
            heap.iter().filter_map(|&point| Some((point, fan.way(point)?))).collect();
        // An uneven step keeps them off the points of other heaps.
        let step = spacing(heap[0]) * (0.8 + 0.2 * rng.f64());
        if movers.len() == heap.len() && !fan.has_link_within(heap[0], step / 100.0) {
            movers.remove(0);
        }
        for (index, &(point, way)) in movers.iter().enumerate() {
            fan.place(point, way, [index + 1, movers.len() + 1], step, moves);
        }
    }
}

impl Fan<'_> {
    fn edges(&self, point: PointId) -> impl Iterator<Item = &Edge> {
        self.edges_at[point].iter().map(|&index| &self.room.edges[index as usize])
    }

    /// If so, the point is no better off for being left alone in its heap's place.
    fn has_link_within(&self, point: PointId, distance: f64) -> bool {
        let link =
            |edge: &Edge| length(offset(self.places[edge.pair[0]], self.places[edge.pair[1]]));
        self.edges(point).map(link).any(|length| length > 0.0 && length < distance)
    }

    fn way(&self, point: PointId) -> Option<Way> {
        if self.room.is_fixed[point] {
            return None;
        }
        let mut equations = self.edges(point).filter(|edge| edge.inside.is_none());
        if let Some(first) = equations.next() {
            let line = across(first.normal);
            let are_parallel = equations.all(|edge| dot(edge.normal, line).abs() < 1e-15);
            return are_parallel.then_some(Way::Along(line));
        }
        let Some(edge) = self.edges(point).next() else { return Some(Way::Anywhere) };
        let link = offset(self.places[edge.pair[0]], self.places[edge.pair[1]]);
        let size = length(link);
        Some(Way::Within(if size > 0.0 { link.map(|part| part / size) } else { edge.normal }))
    }

    /// Moves the point to the place of its rank, among so many.
    fn place(&self, point: PointId, way: Way, ranks: [usize; 2], step: f64, moves: &mut [Vector]) {
        let [rank, count] = ranks.map(|rank| rank as f64);
        match way {
            Way::Anywhere => push(&mut moves[point], sunflower(ranks[0]), step),
            Way::Along(line) => self.slide(point, line, rank / count, step * count, moves),
            Way::Within(link) => {
                self.slide(point, link, (rank / count).sqrt(), step * count.sqrt(), moves);
                let widest = step * rank.sqrt();
                let [left, right] =
                    self.reach(point, across(link), moves).map(|reach| reach.min(widest));
                let share = (rank * GOLDEN).fract();
                push(&mut moves[point], across(link), share * (left + right) - right);
            }
        }
    }

    /// Goes this share of the way to the roomier end of the line, or of `farthest`.
    fn slide(&self, point: PointId, line: Vector, share: f64, farthest: f64, moves: &mut [Vector]) {
        let [ahead, behind] = self.reach(point, line, moves).map(|reach| reach.min(farthest));
        push(&mut moves[point], line, share * if ahead >= behind { ahead } else { -behind });
    }

    /// How far the point may go along the line, ahead and behind.
    fn reach(&self, point: PointId, line: Vector, moves: &[Vector]) -> [f64; 2] {
        let mut reach = [f64::INFINITY; 2];
        for edge in self.edges(point) {
            let sign = if edge.pair[0] == point { 1.0 } else { -1.0 };
            let gain = sign * dot(edge.normal, line);
            if let Some(slack) = edge.slack(moves).filter(|_| gain != 0.0) {
                let end = &mut reach[usize::from(gain > 0.0)];
                *end = end.min(slack / gain.abs());
            }
        }
        reach
    }
}

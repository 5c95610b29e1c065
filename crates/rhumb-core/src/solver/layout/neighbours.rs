//! Finds the pairs of points that are too close.

use crate::algebra::{Vector, offset};
use crate::solver::Pair;
use crate::solver::vectors::dot;
use crate::sorting::Sort;

/// How far apart points should be, where a typical link is 1 long.
pub const GAP: f64 = 0.7;
/// In a heap every pair is too close, so each point looks at only so many in a strip.
const MOST_NEIGHBOURS: usize = 24;

/// Sorts the points into horizontal strips, so that each is compared only with those near it.
pub fn close_pairs(places: &[Vector]) -> Vec<Pair> {
    let strip = |point: usize| (places[point][1] / GAP).floor();
    let key = |point: usize| (strip(point), places[point][0]);
    let mut sorted: Vec<_> = (0..places.len()).map(|point| (key(point), point)).collect();
    sorted.order_by(|((strip_a, x_a), _), ((strip_b, x_b), _)| {
        strip_a.total_cmp(strip_b).then(x_a.total_cmp(x_b))
    });
    let mut pairs = Vec::new();
    for (position, &((own_strip, x), a)) in sorted.iter().enumerate() {
        let above = sorted.partition_point(|(key, _)| *key < (own_strip + 1.0, x - GAP));
        let near = [(position + 1, own_strip), (above, own_strip + 1.0)].map(|(first, strip)| {
            sorted[first..]
                .iter()
                .take(MOST_NEIGHBOURS)
                .take_while(move |(key, _)| *key < (strip, x + GAP))
        });
        for &(_, b) in near.into_iter().flatten() {
            let between = offset(places[a], places[b]);
            if dot(between, between) < GAP * GAP {
                pairs.push([a, b]);
            }
        }
    }
    pairs
}

/// Whether so many close pairs are likely to be only a sample of them.
pub fn is_sample(pairs: &[Pair], point_count: usize) -> bool {
    2 * pairs.len() > MOST_NEIGHBOURS * point_count
}

//! A frame round a layout, within which its clusters open up to make room for their names.
//!
//! A picture is zoomed to fit, so only the gaps' share of the whole counts. Pushing points apart
//! would merely enlarge it, unless something held its outermost points in.

use crate::algebra::{Vector, offset};
use crate::solver::Pair;
use crate::solver::vectors::{length, span};

/// Every pair is compared, and no screen has room for the names of many more.
const MOST_POINTS: usize = 100;
/// The width over the height, as on most screens.
const ASPECT: f64 = 1.6;
/// A gap that leaves room for any name, as a share of the height.
const WIDEST_GAP: f64 = 0.18;

pub struct Frame {
    pub middle: Vector,
    pub half_size: Vector,
    /// How far apart points would like to be.
    pub gap: f64,
    /// The pairs that can be parted, and that the user has not drawn.
    pub pairs: Vec<Pair>,
}

impl Frame {
    /// There is one only if the places are crowded. The `solved` ones tell which must coincide.
    pub fn round(places: &[Vector], hints: &[Option<Vector>], solved: &[Vector]) -> Option<Self> {
        let count = places.len();
        if count > MOST_POINTS {
            return None;
        }
        let [(x, width), (y, height)] = [0, 1].map(|axis| span(places.iter(), axis));
        let height = height.max(width / ASPECT);
        let evenly_spread = (ASPECT / count as f64).sqrt();
        let gap = height * WIDEST_GAP.min(0.8 * evenly_spread);
        let mut pairs: Vec<_> = (0..count).flat_map(|a| (0..a).map(move |b| [a, b])).collect();
        pairs.retain(|&[a, b]| solved[a] != solved[b] && hints[a].and(hints[b]).is_none());
        let is_crowded =
            pairs.iter().any(|&[a, b]| length(offset(places[a], places[b])) < gap / 2.0);
        let half_size = [ASPECT * height / 2.0, height / 2.0];
        is_crowded.then_some(Self { middle: [x, y], half_size, gap, pairs })
    }
}

//! Finds the points that stand on top of each other.

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::algebra::Vector;
use crate::network::PointId;

/// Two or more points in one place.
pub type Heap = Vec<PointId>;

/// The points that share a square of this side, or with a side of zero the very same place.
pub fn heaps(places: &[Vector], side: f64) -> Vec<Heap> {
    let mut first_in = FxHashMap::with_capacity_and_hasher(places.len(), FxBuildHasher);
    let mut heap_of = vec![None; places.len()];
    let mut heaps = Vec::new();
    for (point, &place) in places.iter().enumerate() {
        let first = *first_in.entry(square(place, side)).or_insert(point);
        if first != point {
            let heap = *heap_of[first].get_or_insert_with(|| {
                heaps.push(vec![first]);
                heaps.len() - 1
            });
            heaps[heap].push(point);
        }
    }
    heaps
}

/// Names the square of this side that holds the place.
pub fn square(place: Vector, side: f64) -> [u64; 2] {
    // Round numbers are common, so they must not lie on a square's border.
    const SHIFT: f64 = 0.437;
    // Adding zero turns −0 into 0.
    place.map(|part| if side > 0.0 { (part / side + SHIFT).floor() } else { part + 0.0 }.to_bits())
}

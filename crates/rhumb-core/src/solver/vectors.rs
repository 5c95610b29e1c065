//! Plane geometry on rounded vectors.

use std::f64::consts::TAU;

use crate::algebra::Vector;

/// Its multiples spread most evenly between whole numbers.
pub const GOLDEN: f64 = 0.618_033_988_749_895;

#[inline]
pub fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub fn length([x, y]: Vector) -> f64 {
    x.hypot(y)
}

/// A quarter turn anticlockwise.
#[inline]
pub fn across([x, y]: Vector) -> Vector {
    [-y, x]
}

/// The place of one seed, in a spiral whose seeds are at least 1 apart.
pub fn sunflower(rank: usize) -> Vector {
    let (sin, cos) = (TAU * GOLDEN * rank as f64).sin_cos();
    [cos, sin].map(|part| part * (rank as f64).sqrt())
}

pub fn push(total: &mut Vector, direction: Vector, size: f64) {
    *total = [total[0] + size * direction[0], total[1] + size * direction[1]];
}

pub fn shifted(places: &[Vector], moves: &[Vector], step_length: f64) -> Vec<Vector> {
    let shift =
        |(place, step): (&Vector, &Vector)| [0, 1].map(|i| place[i] + step_length * step[i]);
    places.iter().zip(moves).map(shift).collect()
}

/// The middle of the places, and their larger extent.
pub fn bounds<'a>(places: impl Iterator<Item = &'a Vector> + Clone) -> (Vector, f64) {
    let [(middle_x, width), (middle_y, height)] = [0, 1].map(|axis| span(places.clone(), axis));
    ([middle_x, middle_y], width.max(height))
}

/// The middle of the places along one axis, and their extent.
pub fn span<'a>(places: impl Iterator<Item = &'a Vector> + Clone, axis: usize) -> (f64, f64) {
    let parts = places.map(|place| place[axis]);
    let [low, high] = [f64::min, f64::max].map(|pick| parts.clone().reduce(pick).unwrap_or(0.0));
    ((low + high) / 2.0, high - low)
}

pub fn round(value: f64, decimal_places: i32) -> f64 {
    let power = 10f64.powi(decimal_places.abs());
    let is_fraction = decimal_places >= 0;
    let scaled = if is_fraction { value * power } else { value / power };
    if scaled.abs() < 1e15 {
        let rounded = if is_fraction { scaled.round() / power } else { scaled.round() * power };
        // Adding zero turns −0 into 0.
        rounded + 0.0
    } else {
        value
    }
}

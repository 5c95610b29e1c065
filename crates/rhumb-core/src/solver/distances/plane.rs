//! Arithmetic on vectors of moderate size, which is all that a framework has.

use crate::algebra::Vector;
pub use crate::solver::vectors::{across, dot};

/// Positive if `b` points to the left of `a`.
#[inline]
pub fn cross(a: Vector, b: Vector) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

/// Much quicker than `hypot`, but its squares must not overflow.
#[inline]
pub fn norm(vector: Vector) -> f64 {
    dot(vector, vector).sqrt()
}

#[inline]
pub fn sum(a: Vector, b: Vector) -> Vector {
    [a[0] + b[0], a[1] + b[1]]
}

#[inline]
pub fn scaled([x, y]: Vector, factor: f64) -> Vector {
    [x * factor, y * factor]
}

/// The unit vector so many radians anticlockwise from east.
#[inline]
pub fn toward(radians: f64) -> Vector {
    let (sin, cos) = radians.sin_cos();
    [cos, sin]
}

/// The vector turned anticlockwise by the angle of a unit vector.
#[inline]
pub fn turned(vector: Vector, by: Vector) -> Vector {
    sum(scaled(vector, by[0]), scaled(across(vector), by[1]))
}

/// The vector at length 1, or east if it has no direction.
#[inline]
pub fn normalised(vector: Vector) -> Vector {
    let length = norm(vector);
    if length > 0.0 { scaled(vector, length.recip()) } else { [1.0, 0.0] }
}

//! Products and lengths of rounded vectors.

use crate::algebra::Vector;

pub fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub fn length([x, y]: Vector) -> f64 {
    x.hypot(y)
}

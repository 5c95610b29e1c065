//! Which side of an edge a rational vector lies on, proved for any angle.
//!
//! Only the multiples of 45° have rational slopes (Niven's theorem), and those are compared
//! exactly. No other edge can hold the vector, so enough bits always show a side.

use std::cmp::Ordering;

use dashu_base::Abs;
use dashu_ratio::RBig;

use super::arithmetic::{FIRST_BITS, MOST_BITS};
use super::field::Field;
use super::surd::Surds;
use super::trigonometry::{Trigonometry, quarter_turns};
use crate::algebra::Angle;
use crate::solver::{Budget, Unknown};

/// `Greater` if the vector, which is not zero, lies left of the edge, and `Equal` if on its line.
pub fn side_of_edge(edge: Angle, vector: &[RBig; 2], budget: &Budget) -> Result<Ordering, Unknown> {
    if edge.sixteenths_from(Angle::ZERO).is_some() {
        let f = Surds { turn: Angle::ZERO };
        let [cos, sin] = f.direction(edge);
        let [x, y] = vector.each_ref().map(|part| f.rational(part));
        return f.sign(&f.sum(&f.product(&cos, &y), &f.negated(&f.product(&sin, &x))));
    }
    let (quarters, edge) = quarter_turns(edge);
    let [mut x, mut y] = vector.clone();
    for _ in 0..quarters {
        (x, y) = (y, -x);
    }
    // The cosine and the sine are each within two units of their last place.
    let error = (x.clone().abs() + y.clone().abs()) * RBig::from(2u8);
    let mut bits = FIRST_BITS;
    while bits <= MOST_BITS {
        budget.spend(bits * bits / 256)?;
        let [cos, sin] = Trigonometry::new(bits).unit(edge);
        let cross = &y * cos - &x * sin;
        if cross.clone().abs() > error {
            return Ok(cross.cmp(&RBig::ZERO));
        }
        bits *= 2;
    }
    Err(Unknown::SignUnclear { bits: MOST_BITS })
}

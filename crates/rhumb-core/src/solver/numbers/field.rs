//! What the linear algebra needs of its numbers.

use std::cmp::Ordering;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::algebra::Angle;
use crate::solver::Unknown;

/// An ordered field that holds the slopes of a network's edges.
pub trait Field {
    type Number: Clone;

    fn rational(&self, value: &RBig) -> Self::Number;
    /// A vector that points along `angle`, of a length between 1 and 1.5.
    fn direction(&self, angle: Angle) -> [Self::Number; 2];
    fn negated(&self, a: &Self::Number) -> Self::Number;
    fn sum(&self, a: &Self::Number, b: &Self::Number) -> Self::Number;
    fn product(&self, a: &Self::Number, b: &Self::Number) -> Self::Number;
    fn reciprocal(&self, a: &Self::Number) -> Result<Self::Number, Unknown>;
    fn is_zero(&self, a: &Self::Number) -> bool;
    fn sign(&self, a: &Self::Number) -> Result<Ordering, Unknown>;
    /// Roughly log₂ |a|.
    fn magnitude(&self, a: &Self::Number) -> f64;
    /// `a` · 2^`shift`, rounded.
    fn to_f64(&self, a: &Self::Number, shift: isize) -> f64;
    /// Close rationals, which are equal wherever the numbers are.
    fn approximations(&self, numbers: &[Self::Number]) -> Vec<RBig>;
    /// What one operation on `a` costs, in the units of `Budget::spend`.
    fn cost(&self, a: &Self::Number) -> usize;

    /// The same at length 1. Q(√2) has it only for multiples of 45°.
    fn unit_vector(&self, angle: Angle) -> [Self::Number; 2] {
        self.direction(angle)
    }

    fn zero(&self) -> Self::Number {
        self.rational(&RBig::ZERO)
    }

    fn one(&self) -> Self::Number {
        self.rational(&RBig::ONE)
    }

    fn float(&self, value: f64) -> Self::Number {
        self.rational(&RBig::try_from(value).unwrap_or_default())
    }
}

/// `numerator / denominator` · 2^`shift`, even if the parts alone are beyond `f64`.
pub fn shifted_to_f64(numerator: &IBig, denominator: &UBig, shift: isize) -> f64 {
    let [above, below] = [numerator.bit_len(), denominator.bit_len()].map(|n| n.saturating_sub(64));
    let ratio = (numerator >> above).to_f64().value() / (denominator >> below).to_f64().value();
    ratio * ((shift + above as isize - below as isize) as f64).exp2()
}

/// A computation that can run in any field.
pub trait Computation {
    type Output;

    fn run(&self, field: &impl Field) -> Result<Self::Output, Unknown>;
}

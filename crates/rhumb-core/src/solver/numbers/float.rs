//! `f64` posing as a field: a sum that nearly cancels is zero. It only ever makes proposals.

use std::cmp::Ordering;

use dashu_ratio::RBig;

use super::Field;
use crate::algebra::Angle;
use crate::solver::Unknown;

pub struct Floats;

impl Field for Floats {
    type Number = f64;

    fn rational(&self, value: &RBig) -> f64 {
        value.to_f64().value()
    }

    fn direction(&self, angle: Angle) -> [f64; 2] {
        angle.unit()
    }

    fn negated(&self, a: &f64) -> f64 {
        -a
    }

    fn sum(&self, a: &f64, b: &f64) -> f64 {
        if (a + b).abs() < 1e-11 * a.abs() { 0.0 } else { a + b }
    }

    fn product(&self, a: &f64, b: &f64) -> f64 {
        a * b
    }

    fn reciprocal(&self, a: &f64) -> Result<f64, Unknown> {
        Ok(a.recip())
    }

    fn is_zero(&self, a: &f64) -> bool {
        *a == 0.0
    }

    fn sign(&self, a: &f64) -> Result<Ordering, Unknown> {
        a.partial_cmp(&0.0).ok_or(Unknown::SignUnclear { bits: 53 })
    }

    fn magnitude(&self, a: &f64) -> f64 {
        a.abs().log2()
    }

    fn to_f64(&self, a: &f64, shift: isize) -> f64 {
        a * (shift as f64).exp2()
    }

    fn approximations(&self, numbers: &[f64]) -> Vec<RBig> {
        numbers.iter().map(|&number| RBig::try_from(number).unwrap_or_default()).collect()
    }

    fn cost(&self, _: &f64) -> usize {
        1
    }

    fn zero(&self) -> f64 {
        0.0
    }

    fn one(&self) -> f64 {
        1.0
    }

    fn float(&self, value: f64) -> f64 {
        value
    }
}

//! Ball arithmetic: long fixed-point numbers with a bound on their error.
//!
//! A ball that excludes zero proves a sign. No ball can prove a coincidence, so each number also
//! carries its residue modulo a large prime, which is zero whenever the number is. A number counts
//! as zero only if its residue is, and its ball holds zero and is tiny beside the terms that cancelled.

use std::cell::RefCell;
use std::cmp::Ordering;

use dashu_base::EstimatedLog2;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::field::{Field, shifted_to_f64};
use super::residue::Residues;
use super::trigonometry::{Trigonometry, quarter_turns};
use crate::algebra::Angle;
use crate::solver::Unknown;

/// Two terms must agree in this many leading bits to cancel.
const ZERO_BITS: f64 = 200.0;
/// A sign is given only with this many correct bits, so that a solution's short distances can be
/// printed as accurately as its long ones.
const SIGN_BITS: f64 = 48.0;

/// Both sizes are in units of the last place.
#[derive(Clone, Debug)]
pub struct Ball {
    middle: IBig,
    log_radius: f64,
    residue: UBig,
}

impl Ball {
    const ZERO: Self =
        Self { middle: IBig::ZERO, log_radius: f64::NEG_INFINITY, residue: UBig::ZERO };

    /// A lower bound on log₂ |middle|.
    fn log_middle_below(&self) -> f64 {
        let (low, _) = self.middle.log2_bounds();
        low.into()
    }

    /// An upper bound on log₂ |middle|.
    fn log_middle_above(&self) -> f64 {
        let (_, high) = self.middle.log2_bounds();
        high.into()
    }

    fn is_accurate(&self) -> bool {
        self.log_middle_below() > self.log_radius + SIGN_BITS
    }

    /// True only with a bit to spare, so that no value in the ball is under half the middle.
    fn excludes_zero(&self) -> bool {
        self.log_middle_below() > self.log_radius + 1.0
    }
}

/// An upper bound on log₂(2^a + 2^b).
fn log_sum(a: f64, b: f64) -> f64 {
    let high = a.max(b);
    let low = a.min(b);
    if low < high - 30.0 || low == f64::NEG_INFINITY {
        return high + 1e-8;
    }
    high + (1.0 + (low - high).exp2()).log2() + 1e-8
}

pub struct Balls {
    /// Binary places.
    pub bits: usize,
    residues: Residues,
    trigonometry: Trigonometry,
    first_quadrant: RefCell<FxHashMap<Angle, [Ball; 2]>>,
}

impl Balls {
    pub fn new(bits: usize, residues: Residues) -> Self {
        Self {
            bits,
            residues,
            trigonometry: Trigonometry::new(bits),
            first_quadrant: RefCell::default(),
        }
    }

    #[cfg(test)]
    pub fn prime(&self) -> &UBig {
        self.residues.prime()
    }

    fn unclear(&self) -> Unknown {
        Unknown::SignUnclear { bits: self.bits }
    }

    fn unit(&self, angle: Angle) -> [Ball; 2] {
        if angle == Angle::ZERO {
            return [self.one(), Ball::ZERO];
        }
        let [cos, sin] = self.trigonometry.unit(angle);
        let [cos_residue, sin_residue] = self.residues.unit(angle);
        [(cos, cos_residue), (sin, sin_residue)].map(|(middle, residue)| Ball {
            middle,
            log_radius: 1.0,
            residue,
        })
    }
}

impl Field for Balls {
    type Number = Ball;

    fn rational(&self, value: &RBig) -> Ball {
        if value.is_zero() {
            return Ball::ZERO;
        }
        let middle = (value.numerator() << self.bits) / value.denominator();
        Ball { middle, log_radius: 0.0, residue: self.residues.rational(value) }
    }

    fn direction(&self, angle: Angle) -> [Ball; 2] {
        let (quarters, rest) = quarter_turns(angle);
        let mut cache = self.first_quadrant.borrow_mut();
        let [mut x, mut y] = cache.entry(rest).or_insert_with(|| self.unit(rest)).clone();
        for _ in 0..quarters {
            (x, y) = (self.negated(&y), x);
        }
        [x, y]
    }

    fn negated(&self, a: &Ball) -> Ball {
        Ball { middle: -&a.middle, residue: self.residues.negated(&a.residue), ..*a }
    }

    fn sum(&self, a: &Ball, b: &Ball) -> Ball {
        let sum = Ball {
            middle: &a.middle + &b.middle,
            log_radius: log_sum(a.log_radius, b.log_radius),
            residue: self.residues.sum(&a.residue, &b.residue),
        };
        let log_size = || a.log_middle_below().max(b.log_middle_below());
        let vanishes = sum.residue.is_zero()
            && sum.log_radius + 2.0 < log_size() - ZERO_BITS
            && !sum.excludes_zero();
        if vanishes { Ball::ZERO } else { sum }
    }

    fn product(&self, a: &Ball, b: &Ball) -> Ball {
        if self.is_zero(a) || self.is_zero(b) {
            return Ball::ZERO;
        }
        let largest_b = log_sum(b.log_middle_above(), b.log_radius);
        let spread = log_sum(a.log_middle_above() + b.log_radius, largest_b + a.log_radius);
        Ball {
            middle: (&a.middle * &b.middle) >> self.bits,
            log_radius: log_sum(spread - self.bits as f64, 0.0),
            residue: self.residues.product(&a.residue, &b.residue),
        }
    }

    fn reciprocal(&self, a: &Ball) -> Result<Ball, Unknown> {
        if !a.excludes_zero() {
            return Err(self.unclear());
        }
        let residue = self.residues.reciprocal(&a.residue).ok_or(self.unclear())?;
        let spread = a.log_radius + 1.0 + 2.0 * (self.bits as f64 - a.log_middle_below());
        let middle = (IBig::ONE << (2 * self.bits)) / &a.middle;
        Ok(Ball { middle, log_radius: log_sum(spread, 0.0), residue })
    }

    fn is_zero(&self, a: &Ball) -> bool {
        a.log_radius == f64::NEG_INFINITY
    }

    fn sign(&self, a: &Ball) -> Result<Ordering, Unknown> {
        let is_clear = self.is_zero(a) || a.is_accurate();
        if is_clear { Ok(a.middle.cmp(&IBig::ZERO)) } else { Err(self.unclear()) }
    }

    fn magnitude(&self, a: &Ball) -> f64 {
        a.log_middle_above().max(0.0) - self.bits as f64
    }

    fn to_f64(&self, a: &Ball, shift: isize) -> f64 {
        shifted_to_f64(&a.middle, &UBig::ONE, shift - self.bits as isize)
    }

    fn approximations(&self, numbers: &[Ball]) -> Vec<RBig> {
        let mut first_seen = FxHashMap::default();
        let approximate = |(index, number): (usize, &Ball)| {
            let first = &numbers[*first_seen.entry(number.residue.clone()).or_insert(index)];
            let is_same = self.is_zero(&self.sum(number, &self.negated(first)));
            let middle = if is_same { &first.middle } else { &number.middle };
            RBig::from_parts(middle.clone(), UBig::ONE << self.bits)
        };
        numbers.iter().enumerate().map(approximate).collect()
    }

    fn cost(&self, _: &Ball) -> usize {
        16 + (self.bits / 256).pow(2)
    }
}

//! Exact arithmetic in Q(√2), which holds the slope of every multiple of 22.5°.

use std::cmp::Ordering;
use std::slice::from_ref;

use dashu_base::{BitTest, EstimatedLog2, SquareRoot};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::field::{Field, shifted_to_f64};
use crate::algebra::Angle;
use crate::solver::Unknown;

/// `plain + root·√2`
#[derive(Clone, Debug, PartialEq)]
pub struct Surd {
    plain: RBig,
    root: RBig,
}

impl Surd {
    fn whole(plain: i8, root: i8) -> Self {
        Self { plain: plain.into(), root: root.into() }
    }

    /// The number times its conjugate, `plain − root·√2`.
    fn norm(&self) -> RBig {
        self.plain.sqr() - self.root.sqr() * UBig::from(2u8)
    }

    fn has_mixed_signs(&self) -> bool {
        !self.plain.is_zero() && !self.root.is_zero() && self.plain.sign() != self.root.sign()
    }

    fn bits(&self) -> usize {
        let bits = |part: &RBig| part.numerator().bit_len() + part.denominator().bit_len();
        bits(&self.plain) + bits(&self.root)
    }
}

/// The field, for a plane that is turned back by `turn`.
pub struct Surds {
    pub turn: Angle,
}

impl Field for Surds {
    type Number = Surd;

    fn rational(&self, value: &RBig) -> Surd {
        Surd { plain: value.clone(), root: RBig::ZERO }
    }

    fn direction(&self, angle: Angle) -> [Surd; 2] {
        let steps = angle.sixteenths_from(self.turn).expect("Arithmetic checks every edge");
        // Each number is `[plain, root]`.
        let [zero, one, tan_22] = [[0, 0], [1, 0], [-1, 1]];
        let first_quadrant = [(one, zero), (one, tan_22), (one, one), (tan_22, one)];
        let (mut x, mut y) = first_quadrant[usize::from(steps % 4)];
        for _ in 0..steps / 4 {
            (x, y) = (y.map(|part: i8| -part), x);
        }
        [x, y].map(|[plain, root]| Surd::whole(plain, root))
    }

    fn unit_vector(&self, angle: Angle) -> [Surd; 2] {
        let direction = self.direction(angle);
        if direction.iter().any(|part| self.is_zero(part)) {
            return direction;
        }
        direction.map(|part| Surd { plain: RBig::ZERO, root: part.plain / RBig::from(2u8) })
    }

    fn negated(&self, a: &Surd) -> Surd {
        Surd { plain: -&a.plain, root: -&a.root }
    }

    fn sum(&self, a: &Surd, b: &Surd) -> Surd {
        let root = if b.root.is_zero() { a.root.clone() } else { &a.root + &b.root };
        Surd { plain: &a.plain + &b.plain, root }
    }

    fn product(&self, a: &Surd, b: &Surd) -> Surd {
        let plain = &a.plain * &b.plain;
        match (a.root.is_zero(), b.root.is_zero()) {
            (true, true) => Surd { plain, root: RBig::ZERO },
            (true, false) => Surd { plain, root: &a.plain * &b.root },
            (false, true) => Surd { plain, root: &a.root * &b.plain },
            (false, false) => Surd {
                plain: plain + &a.root * &b.root * UBig::from(2u8),
                root: &a.plain * &b.root + &a.root * &b.plain,
            },
        }
    }

    fn reciprocal(&self, a: &Surd) -> Result<Surd, Unknown> {
        if a.root.is_zero() {
            return Ok(Surd { plain: RBig::ONE / &a.plain, root: RBig::ZERO });
        }
        let norm = a.norm();
        Ok(Surd { plain: &a.plain / &norm, root: -&a.root / norm })
    }

    fn is_zero(&self, a: &Surd) -> bool {
        a.plain.is_zero() && a.root.is_zero()
    }

    fn sign(&self, a: &Surd) -> Result<Ordering, Unknown> {
        let root_decides = a.plain.is_zero() || (a.has_mixed_signs() && a.norm() < RBig::ZERO);
        let larger = if root_decides { &a.root } else { &a.plain };
        Ok(larger.cmp(&RBig::ZERO))
    }

    fn magnitude(&self, a: &Surd) -> f64 {
        let larger = a.plain.log2_est().max(a.root.log2_est() + 0.5);
        f64::from(if a.has_mixed_signs() { a.norm().log2_est() - larger } else { larger })
    }

    fn to_f64(&self, a: &Surd, shift: isize) -> f64 {
        let close = if a.root.is_zero() { &a.plain } else { &self.approximations(from_ref(a))[0] };
        shifted_to_f64(close.numerator(), close.denominator(), shift)
    }

    fn approximations(&self, numbers: &[Surd]) -> Vec<RBig> {
        // The two parts can cancel, but in no more bits than they are written with.
        let bits = 256 + 4 * numbers.iter().map(Surd::bits).max().unwrap_or(0);
        let root_two =
            RBig::from_parts((UBig::ONE << (2 * bits + 1)).sqrt().into(), UBig::ONE << bits);
        numbers.iter().map(|number| &number.plain + &number.root * &root_two).collect()
    }

    fn cost(&self, a: &Surd) -> usize {
        (4 + a.bits() / 64).pow(2)
    }
}

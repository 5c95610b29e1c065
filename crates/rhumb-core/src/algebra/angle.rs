//! Directions, as exact rational numbers of degrees.

use std::cmp::Ordering;
use std::fmt;

use dashu_base::Gcd;
use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::Vector;

/// A direction in [0°, 360°), anticlockwise from east: `whole + numerator / denominator` degrees,
/// with the fraction proper and in lowest terms.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Angle {
    whole: u16,
    numerator: u64,
    denominator: u64,
}

impl Angle {
    pub const ZERO: Self = Self::degrees(0);
    /// The most decimal places that an angle can have.
    pub const DECIMAL_PLACES: u32 = 18;

    /// Why `from_degrees` gives nothing.
    pub fn too_fine() -> String {
        format!("an angle may have at most {} decimal places", Self::DECIMAL_PLACES)
    }

    pub const fn degrees(whole: i32) -> Self {
        Self { whole: whole.rem_euclid(360) as u16, numerator: 0, denominator: 1 }
    }

    /// `count` × 22.5°: the edges of both calculi.
    pub const fn sixteenths(count: i32) -> Self {
        let halves = count.rem_euclid(16) * 45;
        let odd = (halves % 2) as u64;
        Self { whole: (halves / 2) as u16, numerator: odd, denominator: 1 + odd }
    }

    /// `numerator / denominator` degrees, unless that is finer than an angle can hold.
    pub fn ratio(numerator: i128, denominator: u128) -> Option<Self> {
        let turn = i128::try_from(denominator.checked_mul(360)?).ok()?;
        let numerator = numerator.checked_rem_euclid(turn)? as u128;
        let whole = numerator / denominator;
        let rest = numerator % denominator;
        let common = rest.gcd(denominator);
        // Twice the limit on what is typed, so that any angle can be turned by 22.5°.
        (denominator / common <= 2 * 10u128.pow(Self::DECIMAL_PLACES)).then_some(Self {
            whole: whole as u16,
            numerator: (rest / common) as u64,
            denominator: (denominator / common) as u64,
        })
    }

    /// The angle that a user means by so many degrees, unless they are too fine or too many.
    pub fn from_degrees(degrees: &RBig) -> Option<Self> {
        let denominator = u128::try_from(degrees.denominator()).ok()?;
        let numerator = i128::try_from(degrees.numerator()).ok()?;
        Self::ratio(numerator, denominator)
            .filter(|_| denominator <= 10u128.pow(Self::DECIMAL_PLACES))
    }

    /// The nearest angle with so many decimal places.
    pub fn rounded(degrees: f64, places: u32) -> Self {
        let scale = 10u128.pow(places.min(Self::DECIMAL_PLACES));
        Self::ratio((degrees * scale as f64).round() as i128, scale).unwrap_or(Self::ZERO)
    }

    /// The angle in degrees, as a numerator and a denominator in lowest terms.
    pub fn fraction(self) -> (u128, u64) {
        let whole = u128::from(self.whole) * u128::from(self.denominator);
        (whole + u128::from(self.numerator), self.denominator)
    }

    pub fn to_rational(self) -> RBig {
        let (numerator, denominator) = self.fraction();
        RBig::from_parts(numerator.into(), denominator.into())
    }

    pub fn to_degrees(self) -> f64 {
        f64::from(self.whole) + self.fractional_part()
    }

    fn fractional_part(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    pub fn turned(self, degrees: i32) -> Self {
        Self { whole: (i32::from(self.whole) + degrees).rem_euclid(360) as u16, ..self }
    }

    pub fn opposite(self) -> Self {
        self.turned(180)
    }

    /// How the anticlockwise walk from here to `end`, taken in [0°, 360°), compares with 180°.
    pub fn walk_against_half_turn(self, end: Self) -> Ordering {
        let opposite = self.opposite();
        // An angle that is reached by wrapping past 0° comes after all that are not.
        (end < self, end).cmp(&(opposite < self, opposite))
    }

    /// How many steps of 22.5° lead from `start` to here, if a whole number does.
    pub fn sixteenths_from(self, start: Self) -> Option<u8> {
        let (a, b) = self.fraction();
        let (c, d) = start.fraction();
        let [b, d] = [b, d].map(u128::from);
        // Adding halves at most doubles or halves a denominator.
        if b != d && b != 2 * d && d != 2 * b {
            return None;
        }
        let common = b.max(d);
        let halves = 2 * ((a * (common / b)) as i128 - (c * (common / d)) as i128);
        let step = 45 * common as i128;
        (halves % step == 0).then(|| (halves / step).rem_euclid(16) as u8)
    }

    /// The unit vector, with the axes exact and the symmetries of the square kept to the last bit.
    pub fn unit(self) -> Vector {
        let rest = f64::from(self.whole % 90) + self.fractional_part();
        let remaining = f64::from(89 - self.whole % 90)
            + (self.denominator - self.numerator) as f64 / self.denominator as f64;
        let x = remaining.to_radians().sin();
        let y = rest.to_radians().sin();
        match self.whole / 90 {
            0 => [x, y],
            1 => [-y, x],
            2 => [-x, -y],
            _ => [y, -x],
        }
    }
}

impl Ord for Angle {
    fn cmp(&self, other: &Self) -> Ordering {
        self.whole.cmp(&other.whole).then_with(|| {
            let cross = |a: u64, b: u64| u128::from(a) * u128::from(b);
            cross(self.numerator, other.denominator).cmp(&cross(other.numerator, self.denominator))
        })
    }
}

impl PartialOrd for Angle {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Decimal degrees where those are exact, and a multiple of π where they are not.
impl fmt::Display for Angle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = Self::DECIMAL_PLACES as usize;
        let scale = 10u64.pow(Self::DECIMAL_PLACES);
        if self.numerator == 0 {
            return write!(f, "{}", self.whole);
        }
        if scale.is_multiple_of(self.denominator) {
            let digits = format!("{:0places$}", self.numerator * (scale / self.denominator));
            return write!(f, "{}.{}", self.whole, digits.trim_end_matches('0'));
        }
        let (numerator, denominator) = self.fraction();
        let common = numerator.gcd(180u128);
        if numerator != common {
            write!(f, "{}", numerator / common)?;
        }
        write!(f, "pi/{}", u128::from(denominator) * 180 / common)
    }
}

impl fmt::Debug for Angle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

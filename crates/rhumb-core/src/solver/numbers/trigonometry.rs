//! Cosines and sines in long fixed point, by Taylor series.

use dashu_int::{IBig, UBig};

use crate::algebra::Angle;

/// Each term of a series adds a few units of error, and these extra places absorb them all.
const GUARD_BITS: usize = 48;

pub struct Trigonometry {
    places: usize,
    pi: UBig,
}

impl Trigonometry {
    pub fn new(bits: usize) -> Self {
        let places = bits + GUARD_BITS;
        // Machin's formula.
        let pi = arccotangent(5, places) * 16u8 - arccotangent(239, places) * 4u8;
        Self { places, pi }
    }

    /// The cosine and sine of an angle under 90°, each within two units of the last place.
    pub fn unit(&self, angle: Angle) -> [IBig; 2] {
        let (numerator, denominator) = angle.fraction();
        let radians = &self.pi * numerator / (u128::from(denominator) * 180);
        let mut sums = [IBig::ZERO, IBig::ZERO];
        let mut term = UBig::ONE << self.places;
        let mut power = 0usize;
        while !term.is_zero() {
            if power % 4 < 2 {
                sums[power % 2] += &term;
            } else {
                sums[power % 2] -= &term;
            }
            power += 1;
            term = ((term * &radians) >> self.places) / power;
        }
        sums.map(|sum| sum >> GUARD_BITS)
    }
}

/// The angle as a number of right angles, and a rest under 90°.
pub fn quarter_turns(angle: Angle) -> (i32, Angle) {
    let (numerator, denominator) = angle.fraction();
    let quarters = (numerator / u128::from(denominator) / 90) as i32;
    (quarters, angle.turned(-90 * quarters))
}

fn arccotangent(of: u32, places: usize) -> UBig {
    let mut sums = [UBig::ZERO, UBig::ZERO];
    let mut power = (UBig::ONE << places) / of;
    let mut index = 0usize;
    while !power.is_zero() {
        sums[index % 2] += &power / (2 * index + 1);
        power /= of * of;
        index += 1;
    }
    &sums[0] - &sums[1]
}

//! Cosines and sines modulo a prime.
//!
//! If every angle is a multiple of 1/N of a turn, its cosine and sine are polynomials in an Nth
//! root of unity. A prime p ≡ 1 (mod N) has such a root too, so every identity between them, be it
//! Langley's or a regular polygon's, also holds modulo p.
//!
//! The prime is drawn at random, because pins can be chosen to vanish modulo any that is known.

use dashu_base::{BitTest, Gcd};
use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use dashu_ratio::RBig;
use fastrand::Rng;

use crate::algebra::Angle;
use crate::solver::{Budget, Unknown};

/// The least common denominator of the angles met so far, in degrees.
pub struct CommonDenominator {
    denominator: UBig,
}

impl Default for CommonDenominator {
    fn default() -> Self {
        Self { denominator: 2u8.into() }
    }
}

impl CommonDenominator {
    const MOST_BITS: usize = 1024;

    /// Makes room for the angles, and says whether that changed anything.
    pub fn admit(&mut self, angles: impl Iterator<Item = Angle>) -> Result<bool, Unknown> {
        let mut denominator = self.denominator.clone();
        for angle in angles {
            let (_, own) = angle.fraction();
            if &denominator % own == 0 {
                continue;
            }
            let own = UBig::from(own);
            denominator *= &own / (&own).gcd(&denominator);
            if denominator.bit_len() > Self::MOST_BITS {
                return Err(Unknown::AnglesTooVaried);
            }
        }
        let has_grown = denominator != self.denominator;
        self.denominator = denominator;
        Ok(has_grown)
    }
}

pub struct Residues {
    prime: UBig,
    ring: ConstDivisor,
    steps_per_degree: UBig,
    /// Stands for the unit vector one step anticlockwise of east, as a complex number.
    root: UBig,
    /// 1/2 and 1/2i.
    halves: [UBig; 2],
}

impl Residues {
    /// Draws a prime over 2^62, from at least 2^40 candidates. It fits one word if it can.
    pub fn new(
        common: &CommonDenominator,
        random: &mut Rng,
        budget: &Budget,
    ) -> Result<Self, Unknown> {
        let steps = &common.denominator * 360u16;
        let least = u64::try_from((UBig::ONE << 62) / &steps + 1u8).unwrap_or(0).max(1 << 40);
        let mut cofactor = UBig::from(random.u64(least..2 * least));
        while !is_prime(&(&steps * &cofactor + 1u8)) {
            budget.spend(steps.bit_len().pow(2) / 8)?;
            cofactor += 1u8;
        }
        let prime = &steps * &cofactor + 1u8;
        let ring = ConstDivisor::new(prime.clone());
        // A root that fails only for a large factor is very rare, and only makes a sign unclear.
        let factors: Vec<u16> = (2..1000).filter(|&factor| &steps % factor == 0).collect();
        let is_primitive = |root: &UBig| {
            let power = |factor| ring.reduce(root.clone()).pow(&(&steps / factor)).residue();
            factors.iter().all(|&factor| !power(factor).is_one())
        };
        let mut roots = (2u32..).map(|base| ring.reduce(base).pow(&cofactor).residue());
        let root = roots.find(is_primitive).expect("the units modulo a prime are cyclic");
        let half = ring.reduce(&prime / 2u8 + 1u8);
        let i = ring.reduce(root.clone()).pow(&(steps / 4u8));
        let halves = [half.residue(), (half / i).residue()];
        Ok(Self { prime, ring, steps_per_degree: common.denominator.clone(), root, halves })
    }

    #[cfg(test)]
    pub fn prime(&self) -> &UBig {
        &self.prime
    }

    pub fn unit(&self, angle: Angle) -> [UBig; 2] {
        let (numerator, denominator) = angle.fraction();
        let steps = &self.steps_per_degree / denominator * numerator;
        let forward = self.ring.reduce(self.root.clone()).pow(&steps);
        let backward = self.ring.reduce(1u8) / &forward;
        let [sum, difference] =
            [&forward + &backward, forward - backward].map(|part| part.residue());
        [self.product(&sum, &self.halves[0]), self.product(&difference, &self.halves[1])]
    }

    /// The denominator must have no prime factor as large as the modulus, as decimals do not.
    pub fn rational(&self, value: &RBig) -> UBig {
        let numerator = self.ring.reduce(value.numerator().clone());
        if value.denominator().is_one() {
            return numerator.residue();
        }
        (numerator / self.ring.reduce(value.denominator().clone())).residue()
    }

    pub fn negated(&self, a: &UBig) -> UBig {
        if a.is_zero() { UBig::ZERO } else { &self.prime - a }
    }

    pub fn sum(&self, a: &UBig, b: &UBig) -> UBig {
        let sum = a + b;
        if sum >= self.prime { sum - &self.prime } else { sum }
    }

    pub fn product(&self, a: &UBig, b: &UBig) -> UBig {
        a * b % &self.ring
    }

    pub fn reciprocal(&self, a: &UBig) -> Option<UBig> {
        Some(self.ring.reduce(a.clone()).inv()?.residue())
    }
}

/// The Miller-Rabin test, for large odd numbers. These bases make it certain below 2^78.
fn is_prime(number: &UBig) -> bool {
    const BASES: [u8; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if BASES.iter().any(|&base| number % base == 0) {
        return false;
    }
    let ring = ConstDivisor::new(number.clone());
    let minus_one = number - 1u8;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    BASES.iter().all(|&base| {
        let first = ring.reduce(base).pow(&(&minus_one >> twos));
        let mut squares = std::iter::successors(Some(first.clone()), |power| Some(power.sqr()));
        first.residue().is_one()
            || squares.by_ref().take(twos).any(|power| power.residue() == minus_one)
    })
}

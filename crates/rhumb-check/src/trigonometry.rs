//! Sines and cosines in fixed point.

use std::cmp::Ordering;

use dashu_base::Abs;
use dashu_int::IBig;
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

/// The precision to start with, which is well beyond a lemma's tolerance.
pub const BITS: usize = 320;
const MOST_BITS: usize = 20_480;
/// Absorbs the rounding of a series, which is a few units in each of some thousands of terms.
const GUARD_BITS: usize = 32;

/// Remembers what it has computed, at each precision.
#[derive(Default)]
pub struct Trigonometry {
    pi: FxHashMap<usize, IBig>,
    normals: FxHashMap<(RBig, usize), [IBig; 2]>,
}

impl Trigonometry {
    /// `(−sin, cos)` times `2^bits`, each within 2 of the truth and zero only if truly zero.
    pub fn normal(&mut self, edge: &RBig, bits: usize) -> &[IBig; 2] {
        self.normals.entry((edge.clone(), bits)).or_insert_with(|| {
            let fine = bits + GUARD_BITS;
            // Machin's formula.
            let pi = self
                .pi
                .entry(fine)
                .or_insert_with(|| 16 * arccotangent(5, fine) - 4 * arccotangent(239, fine));
            let (quarters, rest) = (edge / RBig::from(90)).split_at_point();
            let [mut x, mut y] = [IBig::ONE << bits, IBig::ZERO];
            if !rest.is_zero() {
                let radians = &*pi * rest.numerator() / rest.denominator() / 2;
                [x, y] = cosine_and_sine(&radians, fine)
                    .map(|value| (value >> GUARD_BITS).max(IBig::ONE));
            }
            // The normal is one more quarter turn from the edge.
            for _ in 0..=quarters % 4u8 {
                [x, y] = [-y, x];
            }
            [x, y]
        })
    }

    /// The sign of `cos(edge)·dy − sin(edge)·dx`, if it can be told.
    pub fn side(&mut self, edge: &RBig, [dx, dy]: &[RBig; 2]) -> Option<Ordering> {
        let [dx, dy] = [dx.numerator() * dy.denominator(), dy.numerator() * dx.denominator()];
        // Only these edges have a rational slope (Niven's theorem), so only here can the sign be zero.
        if (edge / RBig::from(45)).is_int() {
            let [x, y] = self.normal(edge, BITS);
            return Some((x.signum() * dx + y.signum() * dy).cmp(&IBig::ZERO));
        }
        let error = 2 * ((&dx).abs() + (&dy).abs());
        let mut bits = BITS;
        while bits <= MOST_BITS {
            let [x, y] = self.normal(edge, bits);
            let value = x * &dx + y * &dy;
            if (&value).abs() > error {
                return Some(value.cmp(&IBig::ZERO));
            }
            bits *= 2;
        }
        None
    }
}

/// `atan(1/n)` times `2^bits`.
fn arccotangent(n: i32, bits: usize) -> IBig {
    let mut sum = IBig::ZERO;
    let mut power = (IBig::ONE << bits) / n;
    let mut odd = 1;
    while !power.is_zero() {
        sum += &power / odd;
        power /= -n * n;
        odd += 2;
    }
    sum
}

/// Taylor's series, for an angle in the first quadrant. All three numbers are times `2^bits`.
fn cosine_and_sine(radians: &IBig, bits: usize) -> [IBig; 2] {
    let mut sums = [IBig::ZERO, IBig::ZERO];
    let mut term = IBig::ONE << bits;
    let mut power = 0;
    while !term.is_zero() {
        sums[power % 2] += if power % 4 < 2 { term.clone() } else { -&term };
        power += 1;
        term = ((term * radians) >> bits) / power;
    }
    sums
}

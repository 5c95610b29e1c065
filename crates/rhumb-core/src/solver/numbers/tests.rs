use std::cmp::Ordering;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use fastrand::Rng;

use super::arithmetic::FIRST_BITS;
use super::ball::Balls;
use super::residue::{CommonDenominator, Residues};
use super::surd::Surds;
use super::*;
use crate::algebra::Angle;
use crate::algebra::property::for_all;
use crate::solver::{Budget, Proof, Unknown};

/// The sign of cos a · cos b − sin a · sin b − cos c, which is zero when c = a + b.
struct AdditionTheorem([Angle; 3]);

impl Computation for AdditionTheorem {
    type Output = Ordering;

    fn run(&self, f: &impl Field) -> Result<Ordering, Unknown> {
        let [[cos_a, sin_a], [cos_b, sin_b], [cos_c, _]] = self.0.map(|angle| f.direction(angle));
        let minus = f.negated(&f.sum(&f.product(&sin_a, &sin_b), &cos_c));
        f.sign(&f.sum(&f.product(&cos_a, &cos_b), &minus))
    }
}

#[test]
fn tells_a_coincidence_from_a_near_miss() {
    for denominator in [1, 7, 13 * 17, 10u128.pow(9), 10u128.pow(18)] {
        let arithmetic = Arithmetic::default();
        let numerator = 2..89 * denominator as i128;
        for_all(20, (numerator.clone(), numerator), |(a, b)| {
            for (miss, sign) in [(0, Ordering::Equal), (1, Ordering::Greater), (-1, Ordering::Less)]
            {
                let angles = [a, b, a + b + miss].map(|n| Angle::ratio(n, denominator).unwrap());
                let theorem = AdditionTheorem(angles);
                let found =
                    arithmetic.run(&theorem, angles.into_iter(), Angle::ZERO, &Budget::unlimited());
                assert_eq!(found, Ok(sign), "{angles:?}");
            }
        });
        assert_eq!(arithmetic.proof(), Proof::Checked { bits: 320 });
    }
}

/// The sign of sin(1°)^200, which is about 2^-1168.
struct Tiny;

impl Computation for Tiny {
    type Output = Ordering;

    fn run(&self, f: &impl Field) -> Result<Ordering, Unknown> {
        let [_, sine] = f.direction(Angle::degrees(1));
        f.sign(&(0..200).fold(f.one(), |power, _| f.product(&power, &sine)))
    }
}

#[test]
fn takes_more_bits_when_a_sign_is_unclear() {
    let arithmetic = Arithmetic::default();
    let edges = [Angle::degrees(1)].into_iter();
    let sign = arithmetic.run(&Tiny, edges, Angle::ZERO, &Budget::unlimited());
    assert_eq!((sign, arithmetic.proof()), (Ok(Ordering::Greater), Proof::Checked { bits: 1280 }));
}

#[test]
fn surds_point_where_their_angles_do() {
    let f = Surds { turn: Angle::ZERO };
    for angle in (0..16).map(Angle::sixteenths) {
        let exact = f.direction(angle);
        let [x, y] = [0, 1].map(|axis| f.approximations(&exact)[axis].to_f64().value());
        assert!((y.atan2(x).to_degrees().rem_euclid(360.0) - angle.to_degrees()).abs() < 1e-12);
        assert_eq!(f.sign(&exact[1]), Ok(y.total_cmp(&0.0)));
        if !f.is_zero(&exact[1]) {
            assert_eq!(f.product(&exact[1], &f.reciprocal(&exact[1]).unwrap()), f.one());
        }
    }
}

fn residues(random: &mut Rng) -> Residues {
    Residues::new(&CommonDenominator::default(), random, &Budget::unlimited()).unwrap()
}

#[test]
fn the_same_angles_get_a_different_prime_each_time() {
    let prime = || {
        let balls = Arithmetic::default().balls(FIRST_BITS, &Budget::unlimited()).unwrap();
        balls.prime().clone()
    };
    let [first, second] = [prime(), prime()];
    assert_ne!(first, second);
    assert!(first.bit_len() > 62 && second.bit_len() > 62);
}

/// Even for someone who knows the prime.
#[test]
fn small_numbers_do_not_cancel_just_because_their_residues_do() {
    let f = Balls::new(FIRST_BITS, residues(&mut Rng::with_seed(1)));
    for exponent in [90, 115, 300] {
        let multiple = |factor: i8| {
            f.rational(&RBig::from_parts(
                IBig::from(factor) * f.prime(),
                UBig::from(10u8).pow(exponent),
            ))
        };
        let difference = f.sum(&multiple(2), &multiple(-1));
        assert!(!f.is_zero(&difference), "{exponent}");
        assert_ne!(f.sign(&difference), Ok(Ordering::Equal));
    }
}

//! Checks that forces balance, and that no possible offsets give the sum that the pins do.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use dashu_base::{Abs, BitTest, DivEuclid};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::offsets::Offsets;
use super::pairs::Pairs;
use super::{Fault, Force, roots};
use crate::Network;
use crate::cells::ordered;
use crate::trigonometry::{BITS, Trigonometry};

/// A numerator and a denominator, of a number times `2^BITS`. Reducing them would take longer than
/// all the rest.
type Fraction = (IBig, UBig);

/// Each pair must have a possible offset.
pub fn check(
    case: usize,
    forces: &[Force],
    network: &Network,
    pairs: &Pairs,
    trigonometry: &mut Trigonometry,
) -> Result<(), Fault> {
    let constant = constant(forces, network).map_err(|point| Fault::Unbalanced { case, point })?;
    let mut terms = Vec::new();
    for (index, Force { pair, force }) in forces.iter().enumerate() {
        let force =
            force.each_ref().map(|part| if *pair == ordered(*pair) { part.clone() } else { -part });
        let term = supremum(&force, pairs.get(*pair), trigonometry);
        terms.push(term.ok_or(Fault::Unbounded { case, force: index })?);
    }
    // This shift keeps the precision of even the least term.
    let shift = terms.iter().map(|(_, denominator)| denominator.bit_len()).max().unwrap_or(0);
    let rounded_up = |(numerator, denominator): Fraction| {
        -(-numerator << shift).div_euclid(IBig::from(denominator))
    };
    let sum: IBig = terms.into_iter().map(rounded_up).sum();
    if sum * constant.denominator() < constant.numerator() << (BITS + shift) {
        Ok(())
    } else {
        Err(Fault::NoContradiction { case })
    }
}

/// The sum of each force times its offset, or else an unpinned point on which that depends.
fn constant(forces: &[Force], network: &Network) -> Result<RBig, usize> {
    let mut totals = BTreeMap::<_, [RBig; 2]>::new();
    for Force { pair: [target, reference], force: [x, y] } in forces {
        let total = totals.entry(*target).or_default();
        total[0] += x;
        total[1] += y;
        let total = totals.entry(*reference).or_default();
        total[0] -= x;
        total[1] -= y;
    }
    let mut constant = RBig::ZERO;
    for (point, total) in totals {
        if let Some(pin) = &network.pins[point] {
            constant += dot(&total, pin);
        } else if !total.iter().all(RBig::is_zero) {
            return Err(point);
        }
    }
    Ok(constant)
}

fn dot(one: &[RBig; 2], other: &[RBig; 2]) -> RBig {
    &one[0] * &other[0] + &one[1] * &other[1]
}

/// An upper bound on a force times each possible offset, if there is one.
fn supremum(
    force: &[RBig; 2],
    offsets: &Offsets,
    trigonometry: &mut Trigonometry,
) -> Option<Fraction> {
    if let Some(offset) = &offsets.fixed {
        let (numerator, denominator) = dot(force, offset).into_parts();
        return Some((numerator << BITS, denominator));
    }
    let [x, y] = force;
    let whole = [x.numerator() * y.denominator(), y.numerator() * x.denominator()];
    let arcs = offsets.directions.arcs();
    let most = arcs.map(|arc| most_over_arc(&whole, arc, trigonometry)).max().unwrap_or_default();
    // Where the apex is possible `near` is zero, so the bound is not negative.
    let distance = if most > IBig::ZERO { offsets.far.as_ref()? } else { &offsets.near };
    Some((most * distance.numerator(), x.denominator() * y.denominator() * distance.denominator()))
}

/// An upper bound on a force times each unit vector of a closed arc, times `2^BITS`.
fn most_over_arc(
    force @ [x, y]: &[IBig; 2],
    [start, end]: [&RBig; 2],
    trigonometry: &mut Trigonometry,
) -> IBig {
    let width = end - start;
    let vector = force.clone().map(RBig::from);
    // Where a side cannot be told, the force is taken to be inside, which gives the greater bound.
    let mut may_be =
        |side, edge| trigonometry.side(edge, &vector).is_none_or(|found| found == side);
    let is_inside = if width.is_zero() || x.is_zero() && y.is_zero() {
        false
    } else if width < RBig::from(180) {
        may_be(Ordering::Greater, start) && may_be(Ordering::Less, end)
    } else {
        width == RBig::from(360) || may_be(Ordering::Greater, start) || may_be(Ordering::Less, end)
    };
    if is_inside {
        let [_, length] = roots::root(x.sqr() + y.sqr());
        return length.into();
    }
    along(force, start, trigonometry).max(along(force, end, trigonometry))
}

/// An upper bound on a force times the unit vector at an angle, times `2^BITS`.
fn along([x, y]: &[IBig; 2], angle: &RBig, trigonometry: &mut Trigonometry) -> IBig {
    let [minus_sine, cosine] = trigonometry.normal(angle, BITS);
    let bound: IBig = x * cosine - y * minus_sine + 2 * (x.abs() + y.abs());
    // Only at these angles can the product be exactly zero, and then it needs no far edge.
    let is_rational_slope = angle.is_int() && (angle.numerator() % 45u8) == 0;
    if is_rational_slope && x * cosine.signum() <= y * minus_sine.signum() {
        bound.min(IBig::ZERO)
    } else {
        bound
    }
}

//! Checks that the weighted sum of some inequalities is a contradiction.

use std::collections::BTreeMap;

use dashu_base::{Abs, BitTest};
use dashu_int::IBig;
use dashu_ratio::RBig;

use crate::trigonometry::{BITS, Trigonometry};
use crate::{Fault, HalfPlane, Network, Row};

/// The tolerance is 2 to the minus this.
const TOLERANCE_BITS: usize = 200;

/// Says that the offset's part along the half-plane's unit normal is at least `least`, or is more.
pub struct Inequality<'a> {
    pub half_plane: &'a HalfPlane,
    pub least: &'a RBig,
    pub weight: &'a RBig,
}

/// Why a sum is no proof.
pub enum Flaw {
    BadWeight { row: usize },
    DoesNotCancel { point: usize },
    NoContradiction,
}

/// The part of the sum that multiplies one coordinate of one point.
#[derive(Default)]
struct Coefficient {
    value: IBig,
    /// The largest weight that went into the value, which bounds its error.
    weight: IBig,
}

pub fn check_lemma(
    step: usize,
    network: &Network,
    rows: &[Row],
    trigonometry: &mut Trigonometry,
) -> Result<(), Fault> {
    let least = &RBig::ZERO;
    let rows: Vec<_> = rows
        .iter()
        .map(|Row { half_plane, weight }| Inequality { half_plane, least, weight })
        .collect();
    check_sum(network, &rows, trigonometry).map_err(|flaw| match flaw {
        Flaw::BadWeight { row } => Fault::BadWeight { step, row },
        Flaw::DoesNotCancel { point } => Fault::DoesNotCancel { step, point },
        Flaw::NoContradiction => Fault::NoContradiction { step },
    })
}

pub fn check_sum(
    network: &Network,
    rows: &[Inequality],
    trigonometry: &mut Trigonometry,
) -> Result<(), Flaw> {
    if let Some(row) = rows.iter().position(|row| *row.weight <= RBig::ZERO) {
        return Err(Flaw::BadWeight { row });
    }
    let weights = whole_weights(rows);
    let mut pinned = [Vec::new(), Vec::new()];
    for (point, [x, y]) in coefficients(rows, &weights, trigonometry) {
        if let Some(pin) = &network.pins[point] {
            pinned[0].push((x, &pin[0]));
            pinned[1].push((y, &pin[1]));
        } else if x.value.abs().max(y.value.abs()) > tolerance(&x.weight.max(y.weight)) {
            return Err(Flaw::DoesNotCancel { point });
        }
    }

    let mut constant = RBig::ZERO;
    let mut margin = RBig::ZERO;
    for terms in &pinned {
        // Measured from the heaviest pin, the largest error is multiplied by zero.
        let Some(&(_, origin)) = terms.iter().max_by_key(|(coefficient, _)| &coefficient.weight)
        else {
            continue;
        };
        for (coefficient, coordinate) in terms {
            let offset = *coordinate - origin;
            constant += &offset * &coefficient.value;
            margin = margin.max(offset.abs() * tolerance(&coefficient.weight));
        }
    }
    for (row, weight) in rows.iter().zip(&weights).filter(|(row, _)| !row.least.is_zero()) {
        constant -= row.least * (weight << BITS);
        margin = margin.max(row.least.clone().abs() * tolerance(weight));
    }
    let is_strict = rows.iter().any(|row| row.half_plane.strict);
    let is_false = if is_strict { constant <= margin } else { constant < -margin };
    if is_false { Ok(()) } else { Err(Flaw::NoContradiction) }
}

/// The error allowed in a coefficient, which has the normals' factor of `2^BITS`.
fn tolerance(weight: &IBig) -> IBig {
    weight << (BITS - TOLERANCE_BITS)
}

/// The weights, all times one power of two, because integers add much faster than fractions.
fn whole_weights(rows: &[Inequality]) -> Vec<IBig> {
    // This shift leaves `BITS` bits of even the least weight.
    let smallness = |row: &Inequality| {
        row.weight.denominator().bit_len().saturating_sub(row.weight.numerator().bit_len())
    };
    let shift = BITS + rows.iter().map(smallness).max().unwrap_or(0);
    rows.iter().map(|row| (row.weight.numerator() << shift) / row.weight.denominator()).collect()
}

/// The coefficients of each point's x and y.
fn coefficients(
    rows: &[Inequality],
    weights: &[IBig],
    trigonometry: &mut Trigonometry,
) -> BTreeMap<usize, [Coefficient; 2]> {
    let mut points = BTreeMap::<_, [Coefficient; 2]>::new();
    for (Inequality { half_plane, .. }, weight) in rows.iter().zip(weights) {
        let [target, reference] = half_plane.pair;
        // What adds exactly nothing must not widen the tolerance: here a row, and below an axis.
        if target == reference {
            continue;
        }
        let normal = trigonometry.normal(&half_plane.edge, BITS);
        for axis in (0..2).filter(|&axis| !normal[axis].is_zero()) {
            let term = weight * &normal[axis];
            for (point, term) in [(reference, -&term), (target, term)] {
                let coefficient = &mut points.entry(point).or_default()[axis];
                coefficient.value += term;
                if *weight > coefficient.weight {
                    coefficient.weight.clone_from(weight);
                }
            }
        }
    }
    points
}

//! Checks that the weighted sum of a lemma's rows is a contradiction.

use std::collections::BTreeMap;

use dashu_base::{Abs, BitTest};
use dashu_int::IBig;
use dashu_ratio::RBig;

use crate::trigonometry::{BITS, Trigonometry};
use crate::{Fault, Network, Row};

/// The tolerance is 2 to the minus this.
const TOLERANCE_BITS: usize = 200;

/// The part of the sum that multiplies one coordinate of one point.
#[derive(Default)]
struct Coefficient {
    value: IBig,
    /// The largest weight that went into the value, which bounds its error.
    weight: IBig,
}

pub fn check_sum(
    step: usize,
    network: &Network,
    rows: &[Row],
    trigonometry: &mut Trigonometry,
) -> Result<(), Fault> {
    if let Some(row) = rows.iter().position(|row| row.weight <= RBig::ZERO) {
        return Err(Fault::BadWeight { step, row });
    }
    let mut pinned = [Vec::new(), Vec::new()];
    for (point, [x, y]) in coefficients(rows, trigonometry) {
        if let Some(pin) = &network.pins[point] {
            pinned[0].push((x, &pin[0]));
            pinned[1].push((y, &pin[1]));
        } else if x.value.abs().max(y.value.abs()) > tolerance(&x.weight.max(y.weight)) {
            return Err(Fault::DoesNotCancel { step, point });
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
    let is_strict = rows.iter().any(|row| row.half_plane.strict);
    let is_false = if is_strict { constant <= margin } else { constant < -margin };
    if is_false { Ok(()) } else { Err(Fault::NoContradiction { step }) }
}

/// The error allowed in a coefficient, which has the normals' factor of `2^BITS`.
fn tolerance(weight: &IBig) -> IBig {
    weight << (BITS - TOLERANCE_BITS)
}

/// The coefficients of each point's x and y, all times one power of two.
fn coefficients(
    rows: &[Row],
    trigonometry: &mut Trigonometry,
) -> BTreeMap<usize, [Coefficient; 2]> {
    // Integers add much faster than fractions. This shift leaves `BITS` bits of even the least weight.
    let smallness = |row: &Row| {
        row.weight.denominator().bit_len().saturating_sub(row.weight.numerator().bit_len())
    };
    let shift = BITS + rows.iter().map(smallness).max().unwrap_or(0);
    let mut points = BTreeMap::<_, [Coefficient; 2]>::new();
    for Row { half_plane, weight } in rows {
        let [target, reference] = half_plane.pair;
        // What adds exactly nothing must not widen the tolerance: here a row, and below an axis.
        if target == reference {
            continue;
        }
        let weight = (weight.numerator() << shift) / weight.denominator();
        let normal = trigonometry.normal(&half_plane.edge, BITS);
        for axis in (0..2).filter(|&axis| !normal[axis].is_zero()) {
            let term = &weight * &normal[axis];
            for (point, term) in [(reference, -&term), (target, term)] {
                let coefficient = &mut points.entry(point).or_default()[axis];
                coefficient.value += term;
                if weight > coefficient.weight {
                    coefficient.weight.clone_from(&weight);
                }
            }
        }
    }
    points
}

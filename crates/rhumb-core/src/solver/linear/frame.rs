//! The variables of a linear system, and how pins enter it.
//!
//! Point p has the columns 2p and 2p + 1. A pinned point stands instead at its offset from the
//! first pin, times one more variable, the scale, which must be positive. So every system is
//! homogeneous, and "> 0" can be solved as "≥ 1".

use dashu_base::{Abs, EstimatedLog2};
use dashu_int::UBig;
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::algebra::{Angle, HalfPlane, Vector};
use crate::network::{Decimal, PointId};
use crate::solver::Inequality;
use crate::solver::numbers::Field;
use crate::solver::problem::Problem;

/// An inequality's left-hand side, as columns and coefficients other than zero.
pub type Row<N> = SmallVec<[(usize, N); 4]>;

/// A pin's offset from the anchor, in units.
struct Pin {
    exact: [RBig; 2],
    rounded: Vector,
}

pub struct Frame {
    point_count: usize,

    pins: FxHashMap<PointId, Pin>,
    /// The first pin.
    pub anchor: [RBig; 2],
    /// A power of two that brings the pins' offsets near 1.
    pub unit: RBig,
    /// Says that the scale is positive, if two pins differ. Every system must include it.
    pub scale_inequality: Option<Inequality>,
}

impl Frame {
    pub fn of(problem: &Problem) -> Self {
        let (network, mentioned) = (problem.network, problem.mentioned());
        let points = network.points.iter().enumerate().filter(|&(id, _)| mentioned[id]);
        let exact = |pin: &[Decimal; 2]| pin.each_ref().map(Decimal::to_rational);
        let pinned: Vec<_> =
            points.filter_map(|(id, point)| Some((id, exact(point.pin.as_ref()?)))).collect();
        let (first, anchor) = pinned.first().cloned().unwrap_or_default();
        let offset = |pin: &[RBig; 2], axis: usize| &pin[axis] - &anchor[axis];
        let farthest = pinned
            .iter()
            .flat_map(|(id, pin)| [0, 1].map(|axis| (*id, axis, offset(pin, axis))))
            .max_by_key(|(.., along)| along.clone().abs())
            .filter(|(.., along)| !along.is_zero());
        let unit = power_of_two(match &farthest {
            Some((.., along)) => along.log2_est(),
            // Far from 0, 0 small steps would be lost in rounding.
            None => (anchor[0].log2_est().max(anchor[1].log2_est()) - 10.0).max(0.0),
        });
        let scale_inequality = farthest.map(|(id, axis, along)| {
            let edge = Angle::degrees(90 * axis as i32 - 90);
            let edge = if along > RBig::ZERO { edge } else { edge.opposite() };
            Inequality { pair: [id, first], side: HalfPlane::left_of(edge, false) }
        });
        let pins = pinned.iter().map(|(id, pin)| {
            let exact = [0, 1].map(|axis| offset(pin, axis) / &unit);
            let rounded = exact.each_ref().map(|part| part.to_f64().value());
            (*id, Pin { exact, rounded })
        });
        Self { point_count: mentioned.len(), pins: pins.collect(), anchor, unit, scale_inequality }
    }

    pub fn point_count(&self) -> usize {
        self.point_count
    }

    pub fn scale_column(&self) -> usize {
        2 * self.point_count
    }

    pub fn column_count(&self) -> usize {
        2 * self.point_count + 1
    }

    pub fn pin_count(&self) -> usize {
        self.pins.len()
    }

    pub fn pinned_points(&self) -> impl Iterator<Item = PointId> {
        self.pins.keys().copied()
    }

    pub fn rounded_pins(&self) -> impl Iterator<Item = (PointId, Vector)> {
        self.pins.iter().map(|(&point, pin)| (point, pin.rounded))
    }

    pub fn pin(&self, point: PointId) -> Option<&[RBig; 2]> {
        self.pins.get(&point).map(|pin| &pin.exact)
    }

    /// Where the point stands, given a value for each column.
    pub fn position(&self, point: PointId, values: &[f64]) -> Vector {
        match self.pins.get(&point) {
            Some(pin) => pin.rounded.map(|part| part * values[self.scale_column()]),
            None => [values[2 * point], values[2 * point + 1]],
        }
    }

    /// Values that put the points at their hints, on a scale where 1 is a small step.
    pub fn values_near(&self, hints: &[Option<Vector>]) -> Vec<f64> {
        const EXTENT: f64 = 1e4;
        let anchor = self.anchor.each_ref().map(|part| part.to_f64().value());
        let offsets = hints.iter().flat_map(|hint| {
            let place = hint.unwrap_or(anchor);
            [place[0] - anchor[0], place[1] - anchor[1]]
        });
        let mut values: Vec<f64> = offsets.collect();
        values.push(self.scale_inequality.map_or(0.0, |_| self.unit.to_f64().value()));
        let largest = values.iter().fold(1e-300, |largest, value| value.abs().max(largest));
        values.iter().map(|value| value / largest * EXTENT).collect()
    }

    /// The inequality's row in doubles, with a unit normal.
    pub fn rounded_row(&self, Inequality { pair, side }: Inequality) -> Row<f64> {
        let [cos, sin] = side.edge.unit();
        let mut row = Row::new();
        if pair[0] == pair[1] {
            return row;
        }
        let mut on_scale = 0.0;
        for (point, normal) in [(pair[0], [-sin, cos]), (pair[1], [sin, -cos])] {
            match self.pins.get(&point) {
                Some(Pin { rounded: [x, y], .. }) => on_scale += normal[0] * x + normal[1] * y,
                None => row.extend([(2 * point, normal[0]), (2 * point + 1, normal[1])]),
            }
        }
        row.retain(|(_, coefficient)| *coefficient != 0.0);
        if on_scale != 0.0 {
            row.push((self.scale_column(), on_scale));
        }
        row
    }

    /// Sorted by column.
    pub fn row<F: Field>(&self, f: &F, Inequality { pair, side }: Inequality) -> Row<F::Number> {
        let [cos, sin] = f.direction(side.edge);
        let mut row = Row::new();
        if pair[0] == pair[1] {
            return row;
        }
        let mut on_scale = f.zero();
        let normals = [[f.negated(&sin), cos.clone()], [sin, f.negated(&cos)]];
        for (point, normal) in pair.into_iter().zip(normals) {
            for (axis, part) in normal.into_iter().enumerate() {
                match self.pin(point) {
                    Some(pin) => {
                        on_scale = f.sum(&on_scale, &f.product(&part, &f.rational(&pin[axis])));
                    }
                    None if f.is_zero(&part) => {}
                    None => row.push((2 * point + axis, part)),
                }
            }
        }
        if !f.is_zero(&on_scale) {
            row.push((self.scale_column(), on_scale));
        }
        row.sort_unstable_by_key(|(column, _)| *column);
        row
    }
}

fn power_of_two(exponent: f32) -> RBig {
    let power = RBig::from(UBig::ONE << exponent.abs().round() as usize);
    if exponent < 0.0 { RBig::ONE / power } else { power }
}

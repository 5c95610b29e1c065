//! The variables of a linear system, and how pins enter it.
//!
//! Point p has the columns 2p and 2p + 1. A pinned point stands instead at its offset from the
//! first pin, times one more variable, the scale, which must be positive. So every system is
//! homogeneous, and "> 0" can be solved as "≥ 1".

use dashu_base::{Abs, EstimatedLog2};
use dashu_int::UBig;
use dashu_ratio::RBig;
use smallvec::SmallVec;

use crate::algebra::{Angle, HalfPlane, Vector, offset};
use crate::network::{Decimal, PointId};
use crate::solver::numbers::Field;
use crate::solver::problem::Problem;
use crate::solver::{Inequality, Pair};
use crate::sorting::Sort;

/// An inequality's left-hand side, as columns and coefficients other than zero.
pub type Row<N> = SmallVec<[(usize, N); 4]>;

/// A pin's offset from the anchor, in units.
struct Pin {
    point: PointId,
    exact: [RBig; 2],
    rounded: Vector,
}

/// A point that stands at a fixed offset from another, which gives a row a constant term. It can
/// only be a pair's reference, and only the rows know of it.
#[derive(PartialEq)]
pub struct Shift {
    pub base: PointId,
    pub along: Angle,
    /// In the network's unit.
    pub length: RBig,
}

pub struct Frame {
    pins: Vec<Pin>,
    /// Each point's place among the pins.
    pin_of: Vec<Option<u32>>,
    /// The last points, each with its offset rounded and in units.
    shifts: Vec<(Shift, Vector)>,
    /// The first pin.
    pub anchor: [RBig; 2],
    /// A power of two that brings the pins' offsets near 1.
    pub unit: RBig,
    /// Says that the scale is positive, if two pins differ. Every system must include it.
    pub scale_inequality: Option<Inequality>,
}

impl Frame {
    /// Pins that no constraint mentions are left out.
    pub fn of(problem: &Problem) -> Self {
        let points = problem.network.points.iter().zip(problem.mentioned());
        Self::new(points.map(|(point, is_mentioned)| point.pin.as_ref().filter(|_| is_mentioned)))
    }

    /// From each point's pin, if it has one.
    pub fn new<'a>(points: impl ExactSizeIterator<Item = Option<&'a [Decimal; 2]>>) -> Self {
        let mut pin_of = vec![None; points.len()];
        let exact = |pin: &[Decimal; 2]| pin.each_ref().map(Decimal::to_rational);
        let pinned: Vec<_> =
            points.enumerate().filter_map(|(id, pin)| Some((id, exact(pin?)))).collect();
        for (index, (id, _)) in pinned.iter().enumerate() {
            pin_of[*id] = Some(index as u32);
        }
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
            Pin { point: *id, exact, rounded }
        });
        Self { pins: pins.collect(), pin_of, shifts: Vec::new(), anchor, unit, scale_inequality }
    }

    /// Adds a point for each shift. The frame must have a scale.
    pub fn with_shifts(mut self, shifts: Vec<Shift>) -> Self {
        debug_assert!(self.scale_inequality.is_some());
        for shift in shifts {
            let length = (&shift.length / &self.unit).to_f64().value();
            let rounded = shift.along.unit().map(|part| part * length);
            self.shifts.push((shift, rounded));
            self.pin_of.push(None);
        }
        self
    }

    pub fn shift(&self, point: PointId) -> Option<&(Shift, Vector)> {
        self.shifts.get(point.checked_sub(self.pin_of.len() - self.shifts.len())?)
    }

    /// Whether some shift's unit vector lies outside Q(√2).
    pub fn has_oblique_shift(&self) -> bool {
        let is_diagonal_or_axis =
            |angle: Angle| angle.sixteenths_from(Angle::ZERO).is_some_and(|steps| steps % 2 == 0);
        !self.shifts.iter().all(|(shift, _)| is_diagonal_or_axis(shift.along))
    }

    pub fn point_count(&self) -> usize {
        self.pin_of.len()
    }

    pub fn scale_column(&self) -> usize {
        2 * self.point_count()
    }

    pub fn column_count(&self) -> usize {
        2 * self.point_count() + 1
    }

    pub fn pin_count(&self) -> usize {
        self.pins.len()
    }

    pub fn pinned_points(&self) -> impl Iterator<Item = PointId> {
        self.pins.iter().map(|pin| pin.point)
    }

    pub fn rounded_pins(&self) -> impl Iterator<Item = (PointId, Vector)> {
        self.pins.iter().map(|pin| (pin.point, pin.rounded))
    }

    fn find_pin(&self, point: PointId) -> Option<&Pin> {
        self.pin_of[point].map(|index| &self.pins[index as usize])
    }

    pub fn pin(&self, point: PointId) -> Option<&[RBig; 2]> {
        self.find_pin(point).map(|pin| &pin.exact)
    }

    /// Where the point stands, given a value for each column.
    pub fn position(&self, point: PointId, values: &[f64]) -> Vector {
        match self.find_pin(point) {
            Some(pin) => pin.rounded.map(|part| part * values[self.scale_column()]),
            None => [values[2 * point], values[2 * point + 1]],
        }
    }

    pub fn offset(&self, [target, reference]: Pair, values: &[f64]) -> Vector {
        offset(self.position(target, values), self.position(reference, values))
    }

    /// Values that put the points at their hints, scaled so that the largest is `extent`.
    pub fn values_near(
        &self,
        hints: impl Iterator<Item = Option<Vector>>,
        extent: f64,
    ) -> Vec<f64> {
        let anchor = self.anchor.each_ref().map(|part| part.to_f64().value());
        let mut values: Vec<f64> =
            hints.flat_map(|hint| offset(hint.unwrap_or(anchor), anchor)).collect();
        values.push(self.scale_inequality.map_or(0.0, |_| self.unit.to_f64().value()));
        let largest = values.iter().fold(1e-300, |largest, value| value.abs().max(largest));
        values.iter().map(|value| value / largest * extent).collect()
    }

    /// The inequality's row in doubles, with a unit normal.
    pub fn rounded_row(&self, Inequality { pair, side }: Inequality) -> Row<f64> {
        self.rounded_row_left_of(pair, side.edge.unit())
    }

    /// The row that is positive where the pair's offset lies left of a unit vector.
    pub fn rounded_row_left_of(&self, mut pair: Pair, [cos, sin]: Vector) -> Row<f64> {
        let mut row = Row::new();
        if pair[0] == pair[1] {
            return row;
        }
        let mut on_scale = 0.0;
        if let Some((shift, [x, y])) = self.shift(pair[1]) {
            (pair[1], on_scale) = (shift.base, sin * x - cos * y);
        }
        for (point, normal) in [(pair[0], [-sin, cos]), (pair[1], [sin, -cos])] {
            match self.find_pin(point) {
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
    pub fn row<F: Field>(
        &self,
        f: &F,
        Inequality { mut pair, side }: Inequality,
    ) -> Row<F::Number> {
        let [cos, sin] = f.direction(side.edge);
        let mut row = Row::new();
        if pair[0] == pair[1] {
            return row;
        }
        let mut on_scale = f.zero();
        if let Some((shift, _)) = self.shift(pair[1]) {
            let [x, y] = f.unit_vector(shift.along);
            let share = f.sum(&f.product(&sin, &x), &f.negated(&f.product(&cos, &y)));
            on_scale = f.product(&share, &f.rational(&(&shift.length / &self.unit)));
            pair[1] = shift.base;
        }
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
        row.order_by_key(|(column, _)| *column);
        row
    }
}

pub fn power_of_two(exponent: f32) -> RBig {
    let power = RBig::from(UBig::ONE << exponent.abs().round() as usize);
    if exponent < 0.0 { RBig::ONE / power } else { power }
}

//! An arc of directions, rounded and with both its edges.

use std::cmp::Ordering;
use std::f64::consts::{PI, TAU};

use super::plane::{across, cross, dot, toward, turned};
use crate::algebra::{Arc, Vector};

#[derive(Clone, Copy)]
pub struct Wedge {
    pub start: Vector,
    pub middle: Vector,
    pub end: Vector,
    /// In radians. It is under π just if the arc is under 180°.
    pub width: f64,
}

impl Wedge {
    pub const FULL: Self =
        Self { start: [1.0, 0.0], middle: [-1.0, 0.0], end: [1.0, 0.0], width: TAU };

    pub fn of(arc: Arc) -> Self {
        let (start, end) = (arc.start.unit(), arc.end.unit());
        let rounded = arc.width().to_radians().max(0.0);
        let width = match arc.against_half_turn() {
            Ordering::Less => rounded.min(PI.next_down()),
            Ordering::Equal => return Self { start, middle: across(start), end, width: PI },
            Ordering::Greater => rounded.max(PI.next_up()),
        };
        Self { start, middle: turned(start, toward(width / 2.0)), end, width }
    }

    /// With each edge moved inward by so many radians.
    pub fn narrowed(self, [at_start, at_end]: [f64; 2]) -> Self {
        if at_start == 0.0 && at_end == 0.0 {
            return self;
        }
        let (start, end) =
            (turned(self.start, toward(at_start)), turned(self.end, toward(-at_end)));
        let middle = turned(self.middle, toward((at_start - at_end) / 2.0));
        Self { start, middle, end, width: (self.width - at_start - at_end).max(0.0) }
    }

    pub fn holds(&self, vector: Vector) -> bool {
        let (is_past_start, is_before_end) =
            (cross(self.start, vector) >= 0.0, cross(vector, self.end) >= 0.0);
        if self.width < PI {
            is_past_start && is_before_end && dot(self.middle, vector) >= 0.0
        } else {
            self.width >= TAU || is_past_start || is_before_end
        }
    }

    /// The edge that is the smaller turn from the vector.
    pub fn nearer_edge(&self, vector: Vector) -> Vector {
        if cross(self.middle, vector) < 0.0 { self.start } else { self.end }
    }

    /// At least the greatest product of the vector with a unit vector in the wedge. It is exactly
    /// zero for a vector that is square to an edge along an axis.
    pub fn greatest_product(&self, vector: Vector) -> f64 {
        const ROUNDING: f64 = 1e-14;
        if self.holds(vector) {
            return dot(vector, vector).sqrt() * (1.0 + ROUNDING);
        }
        let with_edge = |edge: Vector| {
            let size = (edge[0] * vector[0]).abs() + (edge[1] * vector[1]).abs();
            dot(edge, vector) + ROUNDING * size
        };
        with_edge(self.start).max(with_edge(self.end))
    }
}

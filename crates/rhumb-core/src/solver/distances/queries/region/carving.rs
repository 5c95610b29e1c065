//! Cuts cells down to what sightings from known places allow. Cuts err outward, but for rounding.

use std::f64::consts::PI;

use super::cell::{Cell, Side};
use crate::algebra::{Arc, Relation, Vector, offset};
use crate::solver::distances::plane::{across, cross, dot, norm, normalised, scaled, sum};
use crate::solver::distances::wedge::Wedge;

/// What a bar says of the point, as seen from its other end.
pub struct Sighting {
    pub from: Vector,
    /// Each with whether its start and its end are closed.
    wedges: Vec<(Wedge, [bool; 2])>,
    has_apex: bool,
    pub near: f64,
    pub far: f64,
}

impl Sighting {
    pub fn new(from: Vector, relation: &Relation, near: f64, far: f64) -> Self {
        let edges = relation.edges().map(|edge| Relation::from(Arc::ray(edge)));
        let closed = edges.fold(relation.clone(), |closed, edge| closed.union(&edge));
        let wedge = |arc: Arc| {
            (Wedge::of(arc), [arc.start, arc.end].map(|edge| relation.has_direction(edge)))
        };
        let wedges = closed.arcs().into_iter().map(wedge).collect();
        Self { from, wedges, has_apex: relation.has_apex(), near, far }
    }

    /// The parts of the cell in its directions. Against rounding, a closed edge is moved out by the
    /// first spare length, and an open one by the second. That is negative where two open edges on
    /// one line must leave nothing between them.
    pub fn within_directions(
        &self,
        cell: &Cell,
        [spare, at_open]: [f64; 2],
        parts: &mut Vec<Cell>,
    ) {
        let side = |normal: Vector| Side::through(self.from, normal);
        let cut =
            |sides: &[Side]| sides.iter().try_fold(cell.clone(), |cell, &side| cell.cut(side));
        if self.has_apex && self.wedges.iter().all(|(_, closed)| closed.contains(&false)) {
            let sides = Cell::square(self.from, spare).0.into_iter().map(|(_, side)| side);
            parts.extend(cut(&sides.collect::<Vec<_>>()));
        }
        for (wedge, closed) in &self.wedges {
            let edges = [scaled(across(wedge.start), -1.0), across(wedge.end)];
            let [start, end] = [0, 1]
                .map(|end| side(edges[end]).widened(if closed[end] { spare } else { at_open }));
            if wedge.width >= 2.0 * PI {
                parts.push(cell.clone());
            } else if wedge.width <= PI {
                parts.extend(cut(&[start, end, side(scaled(wedge.middle, -1.0)).widened(spare)]));
            } else {
                let middle = side(across(wedge.middle));
                parts.extend(
                    [[start, middle], [end, middle.flipped()]]
                        .iter()
                        .filter_map(|sides| cut(sides)),
                );
            }
        }
    }

    /// The parts of the cell in its band. They overstep the circles by at most `error`, which is
    /// more than rounding can.
    pub fn within_band(&self, mut cell: Cell, error: f64, parts: &mut Vec<Cell>) {
        let spare = error / 16.0;
        let length = |place: Vector| norm(offset(place, self.from));
        let farthest = loop {
            let farthest = cell.corner_with_most(&length);
            if length(farthest) <= self.far + error || length(farthest).is_nan() {
                break length(farthest);
            }
            let tangent = Side::through(self.from, normalised(offset(farthest, self.from)));
            let Some(rest) = cell.cut(tangent.widened(self.far + spare)) else { return };
            cell = rest;
        };
        if farthest < self.near - spare {
            return;
        }
        if self.near <= error
            || cell.distance_to(self.from) >= self.near - error
            || farthest.is_nan()
        {
            return parts.push(cell);
        }
        // The two corners that are farthest round to each side, as seen from the centre.
        let ahead = normalised(offset(cell.centre(), self.from));
        let turn = |place: Vector| {
            let seen = offset(place, self.from);
            if length(place) <= spare { 0.0 } else { cross(ahead, seen).atan2(dot(ahead, seen)) }
        };
        let ends = [cell.corner_with_most(&|place| -turn(place)), cell.corner_with_most(&turn)];
        let width = turn(ends[1]) - turn(ends[0]);
        let [right, left] = ends.map(|end| normalised(offset(end, self.from)));
        let middle = if width < 3.0 { normalised(sum(right, left)) } else { ahead };
        let chord = self.near * (width / 2.0).cos();
        if width < 3.0 && self.near - chord <= error / 2.0 {
            parts.extend(
                cell.cut(Side::through(self.from, middle).widened(chord - spare).flipped()),
            );
        } else {
            for half in cell.halves(Side::through(self.from, across(middle))) {
                self.within_band(half, error, parts);
            }
        }
    }
}

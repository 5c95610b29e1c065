//! Relations in their one canonical form, and their set operations.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::{Angle, Vector};
use crate::sorting::Sort;

/// The directions from `start` anticlockwise to `end`. When the two are equal, it is one ray if
/// both edges are closed, all but that ray if both are open, and otherwise every direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Arc {
    pub start: Angle,
    pub end: Angle,
    pub closed_start: bool,
    pub closed_end: bool,
}

impl Arc {
    pub const FULL: Self = Self::new(Angle::ZERO, true, Angle::ZERO, false);

    pub const fn new(start: Angle, closed_start: bool, end: Angle, closed_end: bool) -> Self {
        Self { start, end, closed_start, closed_end }
    }

    pub const fn ray(angle: Angle) -> Self {
        Self::new(angle, true, angle, true)
    }

    pub const fn open(start: Angle, end: Angle) -> Self {
        Self::new(start, false, end, false)
    }

    pub fn is_closed(&self) -> bool {
        self.closed_start && self.closed_end
    }

    pub fn is_ray(&self) -> bool {
        self.start == self.end && self.is_closed()
    }

    /// Whether its ends meet, and it is not a ray. But a sector *written* with equal angles is empty: see
    /// `Term::Sector`.
    pub fn goes_all_round(&self) -> bool {
        self.start == self.end && !self.is_closed()
    }

    /// How its width compares with 180°, exactly.
    pub fn against_half_turn(&self) -> Ordering {
        if self.goes_all_round() {
            Ordering::Greater
        } else {
            self.start.walk_against_half_turn(self.end)
        }
    }

    /// In degrees, rounded: for drawing and for heuristics.
    pub fn width(&self) -> f64 {
        let wraps = self.end < self.start || self.goes_all_round();
        self.end.to_degrees() - self.start.to_degrees() + if wraps { 360.0 } else { 0.0 }
    }
}

/// An angle at which membership changes: `on` the ray itself, and just `after` it.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
struct Cut {
    angle: Angle,
    on: bool,
    after: bool,
}

/// A set of vectors A − B that is closed under positive scaling. Equal sets are equal values.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Relation {
    /// Sorted by angle; none is redundant.
    cuts: SmallVec<[Cut; 2]>,
    /// Whether the directions before the first cut belong: all of them, if there is no cut.
    wraps: bool,
    apex: bool,
}

impl Relation {
    /// How far, in degrees, coordinates may overstep a closed edge through rounding.
    pub const ROUNDING: f64 = 1e-7;
    /// How far inside an open edge coordinates must be, in degrees, not to count as on it.
    const ON_EDGE: f64 = 1e-11;

    fn uniform(directions: bool, apex: bool) -> Self {
        Self { cuts: SmallVec::new(), wraps: directions, apex }
    }

    pub fn empty() -> Self {
        Self::uniform(false, false)
    }

    pub fn equal() -> Self {
        Self::uniform(false, true)
    }

    pub fn any() -> Self {
        Self::uniform(true, true)
    }

    pub fn with_apex(self, apex: bool) -> Self {
        Self { apex, ..self }
    }

    /// Whether it holds the zero vector, so that the two points may coincide.
    pub fn has_apex(&self) -> bool {
        self.apex
    }

    pub fn is_empty(&self) -> bool {
        !self.apex && !self.wraps && self.cuts.is_empty()
    }

    pub fn is_any(&self) -> bool {
        self.apex && self.wraps && self.cuts.is_empty()
    }

    /// The angles of its edges, in order.
    pub fn edges(&self) -> impl Iterator<Item = Angle> {
        self.cuts.iter().map(|cut| cut.angle)
    }

    /// The relation's maximal arcs, in order of their starts.
    pub fn arcs(&self) -> Vec<Arc> {
        if self.cuts.is_empty() {
            return if self.wraps { vec![Arc::FULL] } else { Vec::new() };
        }
        let successors = self.cuts.iter().cycle().skip(1);
        let mut before = self.wraps;
        let mut arcs = Vec::new();
        for (cut, next) in self.cuts.iter().zip(successors) {
            if cut.after {
                arcs.push(Arc::new(cut.angle, cut.on, next.angle, next.on));
            } else if !before {
                arcs.push(Arc::ray(cut.angle));
            }
            before = cut.after;
        }
        arcs
    }

    /// Whether it holds the ray at `angle`.
    pub fn has_direction(&self, angle: Angle) -> bool {
        let (on, _) = self.on_and_after(angle);
        on
    }

    /// Whether it holds the ray at `angle`, and the directions just anticlockwise of it.
    pub fn on_and_after(&self, angle: Angle) -> (bool, bool) {
        match self.cuts.binary_search_by(|cut| cut.angle.cmp(&angle)) {
            Ok(index) => (self.cuts[index].on, self.cuts[index].after),
            Err(0) => (self.wraps, self.wraps),
            Err(index) => (self.cuts[index - 1].after, self.cuts[index - 1].after),
        }
    }

    pub fn turned(&self, degrees: i32) -> Self {
        let turn = |cut: &Cut| Cut { angle: cut.angle.turned(degrees), ..*cut };
        Self::from_cuts(self.cuts.iter().map(turn).collect(), self.wraps).with_apex(self.apex)
    }

    fn from_cuts(mut cuts: SmallVec<[Cut; 2]>, if_uncut: bool) -> Self {
        cuts.order();
        Self { wraps: cuts.last().map_or(if_uncut, |cut| cut.after), cuts, apex: false }
    }

    /// The relation of B to A.
    pub fn converse(&self) -> Self {
        self.turned(180)
    }

    pub fn complement(&self) -> Self {
        self.combine(self, |member, _| !member)
    }

    pub fn intersection(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a && b)
    }

    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a || b)
    }

    pub fn without(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a && !b)
    }

    /// The relation with every edge open.
    pub fn without_edges(&self) -> Self {
        let edges: Vec<_> = self.edges().map(|edge| Arc::ray(edge).into()).collect();
        self.without(&Self::union_of(&edges))
    }

    pub fn includes(&self, other: &Self) -> bool {
        other.without(self).is_empty()
    }

    pub fn meets(&self, other: &Self) -> bool {
        !self.intersection(other).is_empty()
    }

    /// The union of many, merged by halves so that the cost stays near linear.
    pub fn union_of(parts: &[Self]) -> Self {
        match parts {
            [] => Self::empty(),
            [only] => only.clone(),
            _ => {
                let (left, right) = parts.split_at(parts.len() / 2);
                Self::union_of(left).union(&Self::union_of(right))
            }
        }
    }

    /// Any Boolean operation, by one sweep round the cuts of both relations.
    fn combine(&self, other: &Self, rule: fn(bool, bool) -> bool) -> Self {
        let mut sides = [(&self.cuts[..], self.wraps), (&other.cuts[..], other.wraps)];
        let wraps = rule(self.wraps, other.wraps);
        let mut cuts = SmallVec::new();
        let mut before = wraps;
        while let Some(angle) = sides.iter().filter_map(|(rest, _)| Some(rest.first()?.angle)).min()
        {
            let [own, others] = sides.each_mut().map(|(rest, inside)| match rest.split_first() {
                Some((cut, tail)) if cut.angle == angle => {
                    *rest = tail;
                    *inside = cut.after;
                    *cut
                }
                _ => Cut { angle, on: *inside, after: *inside },
            });
            let on = rule(own.on, others.on);
            let after = rule(own.after, others.after);
            if on != before || after != before {
                cuts.push(Cut { angle, on, after });
            }
            before = after;
        }
        Self { cuts, wraps, apex: rule(self.apex, other.apex) }
    }

    /// Whether a drawing satisfies it, up to rounding. Verdicts never rest on this.
    pub fn holds(&self, offset: Vector) -> bool {
        self.holds_clear_of_open_edges(offset, Self::ON_EDGE)
    }

    /// Roughly how far the vector must turn to satisfy it. Shrinking to the apex counts as 180°.
    pub fn degrees_from(&self, vector: Vector) -> f64 {
        let degrees = vector[1].atan2(vector[0]).to_degrees();
        let turn = |arc: &Arc| {
            let past_start = (degrees - arc.start.to_degrees()).rem_euclid(360.0);
            (past_start - arc.width()).min(360.0 - past_start)
        };
        if self.holds(vector) {
            0.0
        } else {
            self.arcs().iter().map(turn).fold(180.0, f64::min).max(0.0)
        }
    }

    /// Like [`Self::holds`], but `margin` degrees inside every open edge.
    pub fn holds_clear_of_open_edges(&self, offset: Vector, margin: f64) -> bool {
        self.holds_within(offset, margin, Self::ROUNDING)
    }

    /// Whether it holds `margin` degrees inside open edges, or `tolerance` outside closed ones.
    pub fn holds_within(&self, [x, y]: Vector, margin: f64, tolerance: f64) -> bool {
        if x == 0.0 && y == 0.0 {
            return self.apex;
        }
        if self.cuts.is_empty() {
            return self.wraps;
        }
        let degrees = y.atan2(x).to_degrees();
        let needed = |closed| if closed { -tolerance } else { margin };
        self.arcs().iter().any(|arc| {
            let lowest = needed(arc.closed_start);
            let past_lowest = (degrees - arc.start.to_degrees() - lowest).rem_euclid(360.0);
            past_lowest <= arc.width() - lowest - needed(arc.closed_end)
        })
    }
}

/// The arc's directions, without the apex.
impl From<Arc> for Relation {
    fn from(arc: Arc) -> Self {
        let start = Cut { angle: arc.start, on: arc.closed_start, after: !arc.is_ray() };
        let end = Cut { angle: arc.end, on: arc.closed_end, after: false };
        let cuts: &[Cut] = match (arc.start == arc.end, arc.closed_start == arc.closed_end) {
            (false, _) => &[start, end],
            (true, true) => &[start],
            (true, false) => &[],
        };
        Self::from_cuts(cuts.into(), true)
    }
}

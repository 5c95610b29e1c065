//! The convex part of a relation to which a statement is held during a drag.

use super::spacing::LEAST_GAP;
use crate::editor::common::geometry::{Vec2, degrees_outside, middle, turn_between};
use rhumb_core::algebra::Arc;
use rhumb_core::network::Statement;

/// In pixels, the room left inside a sector's edge.
const EDGE_MARGIN: f64 = 1.0;

#[derive(Clone, Copy)]
pub struct ConvexPart {
    arc: Arc,
    /// Of the target from the reference. It picks the half of an arc that is not convex itself.
    direction: f64,
}

impl ConvexPart {
    /// `None` if the statement's points coincide.
    pub fn nearest(statement: &Statement, places: &[Vec2]) -> Option<Self> {
        let offset = places[statement.target] - places[statement.reference];
        if offset == Vec2::default() {
            return None;
        }
        let direction = offset.degrees();
        let outside = |arc: &Arc| degrees_outside(arc, direction);
        let arcs = statement.relation.arcs().into_iter();
        let arc = arcs.min_by(|a, b| outside(a).total_cmp(&outside(b)))?;
        Some(Self { arc, direction })
    }

    /// The edges that bound it, as their inward normals. An arc of half a turn or more is held to
    /// the half-plane along its nearer edge.
    pub fn edges(self) -> [Option<Vec2>; 2] {
        let Self { arc, direction } = self;
        let [first, last] =
            [arc.start.turned(90), arc.end.turned(-90)].map(|normal| Some(normal.unit().into()));
        if arc == Arc::FULL {
            [None, None]
        } else if arc.width() < 180.0 {
            [first, last]
        } else if turn_between(middle(&arc), direction) < 0.0 {
            [first, None]
        } else {
            [None, last]
        }
    }

    /// Each inward normal, with the least that the offset may have along it, in pixels. The
    /// points stay `gap` apart.
    pub fn half_planes(self, gap: f64) -> impl Iterator<Item = (Vec2, f64)> {
        let width = self.arc.width();
        // A thin sector has no room for the whole margin near its apex.
        let margin = EDGE_MARGIN.min(LEAST_GAP * (width / 2.0).to_radians());
        let apart = (width < 180.0).then(|| (Vec2::towards(middle(&self.arc)), gap));
        self.edges().into_iter().flatten().map(move |normal| (normal, margin)).chain(apart)
    }
}

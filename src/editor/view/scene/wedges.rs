//! A relation as wedges round its reference point. Closed edges are solid and open ones dashed.

use super::palette::Ink;
use super::shape::{Figure, Scene};
use crate::editor::common::alternatives::Side;
use crate::editor::common::geometry::Vec2;
use rhumb_core::algebra::{Arc, Relation};

#[derive(Clone, Copy)]
pub struct WedgeStyle {
    pub ink: Ink,
    pub radius: f64,
    pub fill: f64,
    pub edge: f64,
    pub edge_width: f64,
}

impl WedgeStyle {
    /// Across the whole canvas.
    pub fn endless(ink: Ink) -> Self {
        Self { ink, radius: f64::INFINITY, fill: 0.11, edge: 0.85, edge_width: 1.5 }
    }
}

impl Scene {
    /// `radius` cut down to what can be seen from `centre`; `None` if that is nothing.
    fn visible_radius(&self, centre: Vec2, radius: f64) -> Option<f64> {
        const FURTHEST: f64 = 1e5;
        let gap = self.bounds.nearest(centre).distance(centre);
        (gap < radius.min(FURTHEST)).then(|| radius.min(gap + self.bounds.size().length()))
    }

    pub(super) fn slice(&mut self, centre: Vec2, start: f64, sweep: f64, style: WedgeStyle) {
        if let Some(outer) = self.visible_radius(centre, style.radius).filter(|_| sweep > 0.0) {
            let wedge = Figure::Wedge { centre, inner: 0.0, outer, start, sweep };
            self.fill(wedge, style.ink.at(style.fill));
        }
    }

    pub(super) fn wedges(&mut self, centre: Vec2, relation: &Relation, style: WedgeStyle) {
        let Some(radius) = self.visible_radius(centre, style.radius) else { return };
        let stroke = style.ink.at(style.edge).stroke(style.edge_width);
        for arc in relation.arcs() {
            self.slice(centre, arc.start.to_degrees(), arc.width(), style);
            if arc.is_ray() {
                let stroke = style.ink.at(style.edge.max(0.55)).stroke(style.edge_width + 1.5);
                self.line(centre, centre.out(arc.start.to_degrees(), radius), stroke);
            } else if style.edge > 0.0 && arc != Arc::FULL {
                for (angle, closed) in Side::BOTH.map(|side| side.of(arc)) {
                    self.line(
                        centre,
                        centre.out(angle.to_degrees(), radius),
                        stroke.dashed_if(!closed),
                    );
                }
            }
        }
        if relation.has_apex()
            && !relation.is_any()
            && (style.edge > 0.0 || relation.arcs().is_empty())
        {
            self.ring(centre, 10.0, style.ink.at(0.85).stroke(1.5));
        }
    }
}

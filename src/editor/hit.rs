//! What lies under a pointer.

use super::Editor;
use super::alternatives::Edge;
use super::geometry::Vec2;
use super::rose::Rose;
use rhumb_core::algebra::Term;
use rhumb_core::network::{PointId, StatementId};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Hit {
    #[default]
    Nothing,
    Point(PointId),
    Statement(StatementId),
    Petal(Term),
    Badge(Term),
    Handle(Edge),
    Edge(Edge),
}

fn nearest(distances: impl Iterator<Item = f64>, limit: f64) -> Option<usize> {
    let near = distances.enumerate().filter(|&(_, distance)| distance <= limit);
    near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}

impl Editor {
    pub fn rose(&self) -> Option<Rose<'_>> {
        let statement = &self.network().statements[self.selection.statement()?];
        let centre = self.screen(statement.reference);
        Some(Rose { centre, kind: self.rose_kind, terms: &statement.terms })
    }

    pub(super) fn point_at(&self, at: Vec2, reach: f64) -> Option<PointId> {
        let distances =
            (0..self.network().points.len()).map(|point| self.screen(point).distance(at));
        nearest(distances, 5.0 + reach)
    }

    /// `reach` is how far a pointer may miss, in pixels.
    pub(super) fn hit(&self, at: Vec2, reach: f64) -> Hit {
        let on_rose = self.rose().and_then(|rose| rose.hit(at, reach));
        if let Some(handle @ Hit::Handle(_)) = on_rose {
            return handle;
        }
        // Beneath the rose, only a point that is hit squarely wins.
        let point = self.point_at(at, if on_rose.is_some() { 2.0 } else { reach });
        let statement = || {
            let distances = self.network().statements.iter().map(|statement| {
                at.distance_to_segment(
                    self.screen(statement.reference),
                    self.screen(statement.target),
                )
            });
            nearest(distances, reach * 0.75).map(Hit::Statement)
        };
        point.map(Hit::Point).or(on_rose).or_else(statement).unwrap_or_default()
    }
}

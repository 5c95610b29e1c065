//! The points and their names.

use rustc_hash::FxHashSet;

use super::{Composer, Figure, Font, Ink};
use crate::editor::geometry::{middle, vec2};
use crate::editor::hit::Hit;
use crate::editor::rose::{BADGE_RADIUS, OUTER_RADIUS};
use rhumb_core::network::PointId;

const WIDEST_LABEL: f64 = 180.0;
/// With more points in sight than this, only those that matter just now are named.
const MOST_LABELS: usize = 250;

impl Composer<'_> {
    fn visible_points(&self) -> Vec<PointId> {
        let near = self.bounds.grown(12.0);
        (0..self.at.len()).filter(|&point| near.contains(self.at[point])).collect()
    }

    fn is_roomy(&self, points: usize) -> bool {
        const PIXELS_PER_POINT: f64 = 20_000.0;
        self.bounds.size().x * self.bounds.size().y >= PIXELS_PER_POINT * points as f64
    }

    pub(super) fn reserve_points(&mut self) {
        let visible = self.visible_points();
        if visible.len() <= MOST_LABELS {
            for point in visible {
                self.space.reserve_point(self.at[point]);
            }
        }
    }

    pub(super) fn draw_points(&mut self) {
        let (editor, visible) = (self.editor, self.visible_points());
        let radius: f64 = match visible.len() {
            count if self.is_roomy(count) => 5.5,
            ..=MOST_LABELS => 4.0,
            _ => 2.5,
        };
        if let Hit::Point(point) = editor.hover {
            self.featured.insert(0, point);
            self.scene.disc(self.at[point], radius + 7.0, Ink::Accent.at(0.16));
        }
        for &point in editor.selection.points().iter().chain(&editor.spotlight.points) {
            if let Some(&at) = self.at.get(point).filter(|&&at| self.bounds.contains(at)) {
                self.scene.ring(at, radius + 5.0, Ink::Accent.solid().stroke(2.0));
            }
        }
        if self.is_roomy(visible.len()) {
            for &point in &visible {
                self.scene.disc(self.at[point], radius + 1.5, Ink::Paper.solid());
            }
        }
        for &point in &visible {
            let at = self.at[point];
            if editor.drawing().is_pinned(point) {
                let diamond = [0.0, 90.0, 180.0, 270.0].map(|side| at.out(side, radius + 3.5));
                self.scene.fill(Figure::Polygon(diamond.into()), Ink::Text.solid());
                self.scene.disc(at, radius * 0.4, Ink::Paper.solid());
            } else {
                self.scene.disc(at, radius, Ink::Text.solid());
            }
        }
        self.draw_labels(&visible);
    }

    fn draw_labels(&mut self, visible: &[PointId]) {
        let (editor, network) = (self.editor, self.editor.network());
        let mut busy = vec![Vec::new(); self.at.len()];
        if visible.len() <= MOST_LABELS {
            for statement in &network.statements {
                let direction =
                    self.at[statement.reference].direction_to(self.at[statement.target]);
                busy[statement.reference].push(direction);
                let wedges = statement.relation.arcs();
                busy[statement.reference].extend(wedges.iter().map(middle));
                busy[statement.target].push(direction + 180.0);
            }
        }
        let featured = std::mem::take(&mut self.featured);
        let others = visible.iter().filter(|_| visible.len() <= MOST_LABELS);
        let size = if self.is_roomy(visible.len()) { 13.5 } else { 11.5 };
        let rose = editor.selection.statement().map(|id| network.statements[id].reference);
        let mut named = FxHashSet::default();
        for (rank, &point) in featured.iter().take(MOST_LABELS).chain(others).enumerate() {
            let Some(&at) = self.at.get(point).filter(|&&at| self.bounds.contains(at)) else {
                continue;
            };
            if !named.insert(point) {
                continue;
            }
            let font = Font { size, bold: rank < featured.len() };
            // Measured as bold, so that a label does not change sides when it lights up.
            let (name, width) =
                self.shortened(network.name(point), Font { bold: true, ..font }, WIDEST_LABEL);
            let extent = vec2(width + 4.0, size + 3.0);
            let mut spot = self.space.place(at, extent, &busy[point]);
            if Some(point) == rose && spot.is_none() {
                let gap = OUTER_RADIUS + 3.0 * BADGE_RADIUS;
                // Straight above or below it, the name is plainly the rose's.
                spot = self.space.place_beyond(at, extent, &[0.0, 180.0], &[gap + 4.0]);
            }
            let Some(spot) = spot else { continue };
            if spot.needs_leader {
                self.scene.line(at, spot.rect.nearest(at), Ink::Muted.at(0.7).stroke(0.8));
            }
            self.scene.haloed_text(spot.rect.centre(), name, font, Ink::Text.solid());
        }
    }
}

//! Distances on the canvas: dimension lines, their labels, and the handles of a band.

use super::composer::Composer;
use super::palette::{Ink, active_ink, statement_ink};
use super::shape::{Figure, Font, Scene, Stroke};
use crate::editor::common::geometry::{Rect, Vec2, vec2};
use crate::editor::common::lengths::label_words;
use crate::editor::input::ring::Ring;
use crate::editor::selection::Hit;
use rhumb_core::network::StatementId;

const FONT: Font = Font { size: 11.5, bold: true };

impl Scene {
    pub(super) fn broken_mark(&mut self, at: Vec2, strength: f64) {
        self.disc(at, 6.5, Ink::Paper.solid());
        self.ring(at, 6.5, Ink::Warning.at(strength).stroke(1.2));
        let font = Font { size: 10.0, bold: true };
        self.text(at + vec2(0.0, 0.5), "!", font, Ink::Warning.at(strength));
    }

    /// An arrow, or a dimension line if there is a distance and no direction.
    pub(super) fn link(&mut self, from: Vec2, to: Vec2, is_dimension: bool, stroke: Stroke) {
        const CLEARANCE: f64 = 11.0;
        if !is_dimension {
            return self.arrow(from, to, stroke);
        }
        self.line(from, to, stroke);
        let along = from.direction_to(to);
        if from.distance(to) > 4.0 * CLEARANCE {
            for at in [from.out(along, CLEARANCE), to.out(along, -CLEARANCE)] {
                let [left, right] =
                    [90.0, -90.0].map(|side| at.out(along + side, 3.5 + stroke.width));
                self.line(left, right, stroke.dashed_if(false));
            }
        }
    }
}

/// The statement's distance on its line, if there is room. Says whether it was drawn.
pub fn draw_label(
    composer: &mut Composer,
    id: StatementId,
    is_broken: bool,
    strength: f64,
) -> bool {
    let statement = &composer.editor.network().statements[id];
    let Some(distance) = statement.distance() else { return false };
    let ends =
        composer.bounds.clip(composer.at[statement.reference], composer.at[statement.target]);
    let Some((from, to)) = ends else { return false };
    let words = label_words(distance, composer.editor.drawing().context.unit);
    let (words, width) = composer.shortened(&words, FONT, 160.0);
    let mark_width = if is_broken { 16.0 } else { 0.0 };
    let size = vec2(width + mark_width + 10.0, 17.0);
    let across = Vec2::towards(from.direction_to(to) + 90.0).flipped();
    // A short line keeps its label beside it, where that hides neither the line nor its head.
    let beside = across * ((across.x * size.x).abs() + (across.y * size.y).abs() + 6.0) * 0.5;
    let covered = (across.y * size.x).abs() + (across.x * size.y).abs();
    let on_line = [0.5, 0.62, 0.38, 0.74, 0.26].map(|share| from.lerp(to, share));
    let on_line = on_line.into_iter().filter(|_| from.distance(to) > covered + 44.0);
    let off_line = [from.lerp(to, 0.5) + beside, from.lerp(to, 0.5) - beside];
    let spots = on_line.chain(off_line.into_iter().filter(|_| from.distance(to) > 28.0));
    let mut rects = spots.map(|at| Rect::around(at, size));
    let Some(rect) = rects.find(|&rect| composer.space.is_free(rect)) else { return false };
    composer.space.reserve(rect);
    let is_selected = composer.editor.selection.statement() == Some(id);
    let own_ink = if is_selected { active_ink } else { statement_ink };
    let ink = if is_broken { Ink::Warning } else { own_ink(&statement.terms, true) };
    composer.overlay.fill(Figure::RoundedRect { rect, radius: 8.0 }, Ink::Paper.at(0.94));
    let at = rect.centre() + vec2(mark_width / 2.0, 0.5);
    composer.overlay.text(at, words, FONT, ink.at(strength.max(0.7)));
    if is_broken {
        composer.overlay.broken_mark(vec2(rect.min.x + 10.0, rect.centre().y), strength);
    }
    true
}

/// Diamonds would be taken for pins and discs for points, so each is a grip that lies along its rim.
pub fn draw_rim_handles(composer: &mut Composer, ring: &Ring, ink: Ink) {
    for handle in
        ring.handles().into_iter().filter(|own| composer.bounds.grown(20.0).contains(own.at))
    {
        let (start, sweep) = (ring.direction + handle.aside.min(0.0), handle.aside.abs());
        composer.scene.rim(ring.centre, handle.radius, start, sweep, ink.at(0.5).stroke(1.0));
        let is_hovered = composer.editor.selection.hover() == Hit::Rim(handle.rim);
        let (outwards, half) = (ring.direction + handle.aside, if is_hovered { 6.0 } else { 5.0 });
        let rounded_end = |turn: f64| {
            let end = handle.at.out(outwards + turn + 90.0, half + 1.0);
            (0..=6).map(move |step| end.out(outwards + turn + 30.0 * f64::from(step), half))
        };
        let grip = Figure::Polygon(rounded_end(0.0).chain(rounded_end(180.0)).collect());
        composer.overlay.fill(grip.clone(), Ink::Surface.solid());
        composer.overlay.fill(grip.clone(), ink.at(if is_hovered { 0.5 } else { 0.15 }));
        composer.overlay.outline(grip, ink.solid().stroke(1.8));
    }
}

//! What is drawn for the sake of editing: the rose, a statement in the making, the marquee.

use super::wedges::WedgeStyle;
use super::{Composer, Figure, Font, Ink};
use crate::editor::alternatives::Kind;
use crate::editor::commands::End;
use crate::editor::geometry::{Rect, Vec2, vec2};
use crate::editor::hit::Hit;
use crate::editor::rose::{BADGE_RADIUS, HANDLE_DISTANCE, INNER_RADIUS, OUTER_RADIUS, Rose, petal};
use crate::editor::tools::{Gesture, Linking, Moving};
use rhumb_core::algebra::{Angle, Calculus, Compass, Term};

const SMALL: Font = Font { size: 11.0, bold: true };

impl Composer<'_> {
    /// Keeps labels and captions off the rose.
    pub(super) fn reserve_rose(&mut self) {
        let Some(rose) = self.editor.rose() else { return };
        if rose.kind == Kind::Sector {
            for handle in rose.handles() {
                self.space.reserve(Rect::around(handle.at, vec2(16.0, 16.0)));
            }
        } else {
            let side = 2.0 * (OUTER_RADIUS + 2.5 * BADGE_RADIUS);
            self.space.reserve(Rect::around(rose.centre, vec2(side, side * 0.7)));
            self.space.reserve(Rect::around(rose.centre, vec2(side * 0.7, side)));
        }
    }

    pub(super) fn draw_controls(&mut self) {
        let editor = self.editor;
        if let Some(rose) = editor.rose().filter(|it| self.bounds.grown(200.0).contains(it.centre))
        {
            match rose.kind {
                Kind::Atoms(calculus) => self.draw_petals(&rose, calculus),
                Kind::Sector => self.draw_handles(&rose),
            }
        }
        match &editor.gesture {
            Gesture::Linking(linking) => self.draw_link(linking),
            Gesture::Moving(moving) => self.draw_guides(moving),
            Gesture::Marquee { from, to, .. } => {
                let rect = Rect::bounding([*from, *to]).unwrap_or_default();
                let figure = Figure::RoundedRect { rect, radius: 2.0 };
                self.overlay.fill(figure.clone(), Ink::Accent.at(0.08));
                self.overlay.outline(figure, Ink::Accent.at(0.7).stroke(1.0));
            }
            _ => {}
        }
    }

    fn draw_petals(&mut self, rose: &Rose, calculus: Calculus) {
        let (centre, ink, hover) = (rose.centre, rose.kind.ink(), self.editor.hover);
        for compass in Compass::ALL {
            let term = Term::Atom(calculus, compass);
            let (is_chosen, (start, sweep)) =
                (rose.terms.contains(&term), petal(calculus, compass));
            let shape =
                Figure::Wedge { centre, inner: INNER_RADIUS, outer: OUTER_RADIUS, start, sweep };
            let tint = match (is_chosen, hover == Hit::Petal(term)) {
                (true, _) => 0.92,
                (false, true) => 0.25,
                (false, false) => 0.04,
            };
            self.scene.fill(shape.clone(), Ink::Surface.at(0.88));
            self.scene.fill(shape.clone(), ink.at(tint));
            self.scene.outline(shape, ink.at(0.55).stroke(1.0));
            let letters = if is_chosen { Ink::Surface } else { ink };
            let middle = centre.out(start + sweep / 2.0, 48.0);
            self.scene.text(middle, compass.abbreviation(), SMALL, letters.solid());
            if let Some(at) = rose.badge(calculus, compass) {
                self.draw_badge(at, ink, !is_chosen, hover == Hit::Badge(term));
            }
        }
    }

    fn draw_badge(&mut self, at: Vec2, ink: Ink, adds: bool, is_hovered: bool) {
        let (back, sign) = if is_hovered { (ink, Ink::Surface) } else { (Ink::Surface, ink) };
        self.scene.disc(at, BADGE_RADIUS, back.solid());
        self.scene.ring(at, BADGE_RADIUS, ink.at(0.45).stroke(1.0));
        for arm in [vec2(3.5, 0.0), vec2(0.0, 3.5)].into_iter().take(if adds { 2 } else { 1 }) {
            self.scene.line(at - arm, at + arm, sign.solid().stroke(1.4));
        }
    }

    fn draw_handles(&mut self, rose: &Rose) {
        let faint = Ink::Sector.at(0.35).stroke(1.0);
        self.scene.ring(rose.centre, HANDLE_DISTANCE, faint);
        for degrees in (0..360).step_by(15) {
            let length = if degrees % 90 == 0 { 9.0 } else { 4.0 };
            let [from, to] =
                [0.0, length].map(|it| rose.centre.out(degrees.into(), HANDLE_DISTANCE - it));
            self.scene.line(from, to, faint);
        }
        for handle in rose.handles() {
            let is_hovered =
                matches!(self.editor.hover, Hit::Handle(it) | Hit::Edge(it) if it == handle.edge);
            let radius = if is_hovered { 8.5 } else { 7.0 };
            // Filled for a closed edge and hollow for an open one, as on a number line.
            let inside = if handle.is_closed { Ink::Sector } else { Ink::Surface };
            self.overlay.disc(handle.at, radius, inside.solid());
            self.overlay.ring(handle.at, radius, Ink::Sector.solid().stroke(2.0));
            let words = self.editor.wording.angle(handle.angle);
            let size = vec2((self.measure)(&words, SMALL) + 4.0, 14.0);
            if let Some(spot) = self.space.place(
                handle.at,
                size,
                &[handle.angle, handle.angle.opposite()].map(Angle::to_degrees),
            ) {
                self.overlay.haloed_text(spot.rect.centre(), words, SMALL, Ink::Sector.solid());
            }
        }
    }

    fn draw_link(&mut self, linking: &Linking) {
        let (editor, ink) = (self.editor, linking.kind.ink());
        for end in [Some(linking.from), linking.to].into_iter().flatten() {
            let at = editor.view.screen(editor.place_of(end));
            self.overlay.ring(at, 11.0, ink.solid().stroke(2.0));
            match end {
                End::Point(point) => self.featured.push(point),
                End::New(_) => self.overlay.disc(at, 5.0, Ink::Text.at(0.45)),
            }
        }
        let Some((ends, term)) = linking.ends().zip(editor.link_term(linking)) else { return };
        let [to, from] = ends.map(|end| editor.view.screen(editor.place_of(end)));
        self.scene.wedges(from, &term.relation(), WedgeStyle::endless(ink));
        self.scene.arrow(from, to, ink.solid().stroke(2.2));
        let sentence = editor.link_sentence(linking).unwrap_or_default();
        self.caption(from.lerp(to, 0.5) - vec2(0.0, 26.0), &sentence, ink);
    }

    /// Shows which points the dragged one is exactly in line with.
    fn draw_guides(&mut self, moving: &Moving) {
        let (places, held) = (&moving.layout.places, moving.layout.places[moving.held]);
        let in_line =
            (0..places.len()).filter(|&it| (places[it].x == held.x) != (places[it].y == held.y));
        for point in in_line.take(4) {
            let stroke = Ink::Accent.at(0.6).stroke(1.0).dashed_if(true);
            self.scene.line(self.at[moving.held], self.at[point], stroke);
        }
    }
}

//! Statements: quiet at rest, and across the canvas when hovered or selected.

use super::wedges::WedgeStyle;
use super::{Composer, Figure, Font, Ink};
use crate::editor::alternatives::Kind;
use crate::editor::geometry::{Rect, vec2};
use crate::editor::hit::Hit;
use crate::editor::listing::Standing;
use crate::editor::tools::Gesture;
use rhumb_core::network::StatementId;

const RESTING_RADIUS: f64 = 34.0;
/// With more statements in sight than this, the wedges are smaller.
const BUSY: usize = 100;
/// With more than this, wedges and marks would only be noise.
const CROWD: usize = 400;

impl Composer<'_> {
    pub(super) fn draw_statements(&mut self) {
        let editor = self.editor;
        let statements = &editor.network().statements;
        let near = self.bounds.grown(RESTING_RADIUS);
        let visible: Vec<_> = (0..statements.len())
            .filter(|&id| {
                near.clip(self.at[statements[id].reference], self.at[statements[id].target])
                    .is_some()
            })
            .collect();
        self.reserve_points();
        let is_watching = editor.playback.as_ref().is_some_and(|it| it.stop().is_some());
        let has_focus =
            editor.knowledge.culprits().is_some() || !editor.spotlight.statements.is_empty();
        let strength = match (is_watching, has_focus) {
            (true, _) => 0.5,
            (_, true) => 0.55,
            _ => 1.0,
        };
        if visible.len() > CROWD {
            self.draw_crowd(&visible, strength);
        } else {
            let radius = if visible.len() > BUSY { RESTING_RADIUS * 0.6 } else { RESTING_RADIUS };
            visible.iter().for_each(|&id| self.draw_resting_wedge(id, radius, strength));
            // Once the network is known to be inconsistent, no drawing could satisfy it.
            let marks = !is_watching && !editor.knowledge.is_inconsistent();
            // In a drag every frame is drawn anew, and so many arrowheads would slow it.
            let heads = visible.len() <= BUSY || !matches!(editor.gesture, Gesture::Moving(_));
            visible.iter().for_each(|&id| self.draw_resting_line(id, strength, marks, heads));
        }
        if !is_watching {
            self.draw_conflict();
        }
        self.draw_emphasis();
    }

    /// Plain lines, those that look alike together, which spares the painter changes of pen.
    fn draw_crowd(&mut self, visible: &[StatementId], strength: f64) {
        let editor = self.editor;
        for (broken, ink) in [(false, Ink::Muted), (true, Ink::Warning)] {
            let stroke =
                ink.at(0.45 * strength).stroke(1.0).dashed_if(broken && visible.len() < 3 * CROWD);
            for &id in visible.iter().filter(|&&id| editor.layout().broken[id] == broken) {
                let statement = &editor.network().statements[id];
                self.scene.line(self.at[statement.reference], self.at[statement.target], stroke);
            }
        }
    }

    fn draw_resting_wedge(&mut self, id: StatementId, largest: f64, strength: f64) {
        let statement = &self.editor.network().statements[id];
        let (from, to) = (self.at[statement.reference], self.at[statement.target]);
        let radius = (from.distance(to) * 0.4).clamp(14.0, largest);
        let ink = Kind::of(&statement.terms).ink();
        let style = WedgeStyle { ink, radius, fill: 0.2 * strength, edge: 0.0, edge_width: 1.0 };
        self.scene.wedges(from, &statement.relation, style);
    }

    fn draw_resting_line(&mut self, id: StatementId, strength: f64, marks: bool, head: bool) {
        let statement = &self.editor.network().statements[id];
        let (from, to) = (self.at[statement.reference], self.at[statement.target]);
        let is_broken = marks && self.editor.layout().broken[id];
        // A line no wider than a pixel is much quicker to draw.
        let stroke = match is_broken {
            true => Ink::Warning.at(strength).stroke(1.0).dashed_if(true),
            false => Kind::of(&statement.terms).ink().at(0.62 * strength).stroke(1.0),
        };
        if head {
            self.scene.arrow(from, to, stroke)
        } else {
            self.scene.line(from, to, stroke)
        }
        let middle = from.lerp(to, 0.5);
        // Beside a rose the mark would be taken for one of its buttons.
        let is_by_rose =
            self.editor.rose().is_some_and(|rose| rose.centre.distance(middle) < 110.0);
        if is_broken && !is_by_rose && from.distance(to) > 50.0 && self.bounds.contains(middle) {
            self.scene.disc(middle, 6.5, Ink::Paper.solid());
            self.scene.ring(middle, 6.5, Ink::Warning.at(strength).stroke(1.2));
            self.scene.text(
                middle + vec2(0.0, 0.5),
                "!",
                Font { size: 10.0, bold: true },
                Ink::Warning.at(strength),
            );
        }
    }

    /// The culprits in bold, each with its line number, which the argument refers to.
    fn draw_conflict(&mut self) {
        let editor = self.editor;
        let Some(conflict) = editor.knowledge.culprits() else { return };
        for &id in &conflict.statements {
            let statement = &editor.network().statements[id];
            let (from, to) = (self.at[statement.reference], self.at[statement.target]);
            let radius = (from.distance(to) * 0.45).clamp(24.0, 64.0);
            let style =
                WedgeStyle { ink: Ink::Bad, radius, fill: 0.16, edge: 0.6, edge_width: 1.0 };
            self.scene.wedges(from, &statement.relation, style);
            self.scene.arrow(from, to, Ink::Bad.solid().stroke(2.4));
            self.featured.extend([statement.target, statement.reference]);
            let (number, font) = (statement.line.to_string(), Font { size: 11.0, bold: true });
            let size = vec2(((self.measure)(&number, font) + 10.0).max(18.0), 18.0);
            let mut spots =
                [0.55, 0.7, 0.4].into_iter().map(|share| Rect::around(from.lerp(to, share), size));
            if let Some(rect) = spots.find(|&rect| self.space.is_free(rect)) {
                self.space.reserve(rect);
                self.overlay.fill(Figure::RoundedRect { rect, radius: 9.0 }, Ink::Bad.solid());
                self.overlay.text(
                    rect.centre() + vec2(0.0, 0.5),
                    number,
                    font,
                    Ink::Surface.solid(),
                );
            }
        }
    }

    fn draw_emphasis(&mut self) {
        let editor = self.editor;
        self.featured.extend(&editor.spotlight.points);
        let selected = editor.selection.statement();
        if let Some(id) = selected {
            self.reserve_rose();
            self.draw_extended(id, true);
        }
        let hovered = match editor.hover {
            Hit::Statement(id) => &[id][..],
            _ => &editor.spotlight.statements[..],
        };
        for &id in hovered.iter().filter(|&&id| Some(id) != selected) {
            self.draw_extended(id, hovered.len() == 1);
        }
    }

    fn draw_extended(&mut self, id: StatementId, is_alone: bool) {
        let network = self.editor.network();
        let Some(statement) = network.statements.get(id) else { return };
        let (from, to) = (self.at[statement.reference], self.at[statement.target]);
        let ink = Kind::of(&statement.terms).ink();
        let radius = if is_alone { f64::INFINITY } else { from.distance(to).clamp(60.0, 220.0) };
        self.scene.wedges(
            from,
            &statement.relation,
            WedgeStyle { radius, ..WedgeStyle::endless(ink) },
        );
        let stroke = match self.editor.standing(id) {
            Standing::InConflict => Ink::Bad.solid().stroke(2.4),
            Standing::Broken => Ink::Warning.solid().stroke(2.2).dashed_if(true),
            _ => ink.solid().stroke(2.2),
        };
        self.scene.arrow(from, to, stroke);
        self.featured.extend([statement.target, statement.reference]);
        if is_alone {
            let [target, reference] =
                [statement.target, statement.reference].map(|it| network.name(it));
            let sentence = self.editor.wording.sentence(target, &statement.terms, reference);
            self.caption(from.lerp(to, 0.62), &sentence, ink);
        }
    }

    /// All that the statements allow for the two selected points.
    pub(super) fn draw_tightest(&mut self) {
        let editor = self.editor;
        let Some(pair @ [target, reference]) = editor.selection.pair() else { return };
        let Some(Ok(tightest)) = editor.knowledge.tightest(pair) else { return };
        let (from, to) = (self.at[reference], self.at[target]);
        if !tightest.relation.is_any() {
            self.scene.wedges(from, &tightest.relation, WedgeStyle::endless(Ink::Accent));
        }
        self.scene.arrow(from, to, Ink::Accent.solid().stroke(2.0));
        if tightest.approximate_edges.is_empty() {
            let sentence = editor.wording.relation(editor.network(), pair, &tightest.relation);
            self.caption(from.lerp(to, 0.5), &sentence, Ink::Accent);
        }
    }
}

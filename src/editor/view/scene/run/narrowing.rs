//! A new fan laid over what was known of a pair, and the excess falling away.

use super::marks::{claim_arrow, room_for};
use crate::editor::common::geometry::{Vec2, middle};
use crate::editor::playback::Loss;
use crate::editor::view::scene::composer::Composer;
use crate::editor::view::scene::palette::Ink;
use crate::editor::view::scene::shape::Figure;
use crate::editor::view::scene::wedges::WedgeStyle;
use rhumb_core::algebra::{Arc, Relation};
use rhumb_core::solver::Pair;

/// In pixels, how far a piece that is cut off drifts outwards.
const FALL: f64 = 30.0;
/// What was known is drawn smaller than the fan, so that both can be seen where they overlap.
const KNOWN_SHARE: f64 = 0.72;

pub struct Narrowing<'a> {
    pair: Pair,
    pub centre: Vec2,
    pub radius: f64,
    known_radius: f64,
    before: &'a Relation,
    with: &'a Relation,
    after: &'a Relation,
}

impl<'a> Narrowing<'a> {
    /// The fan reaches just past the target, if there is room.
    pub fn new(
        composer: &Composer,
        pair: Pair,
        before: &'a Relation,
        with: &'a Relation,
        after: &'a Relation,
    ) -> Self {
        let [target, centre] = pair.map(|point| composer.at[point]);
        let largest = 0.4 * composer.bounds.size().x.min(composer.bounds.size().y);
        let wanted = (centre.distance(target) + 26.0).clamp(0.55 * largest, largest);
        let radius = wanted.min(room_for(composer, centre, with)).max(0.5 * largest).max(60.0);
        let known_radius =
            (room_for(composer, centre, before) - FALL).clamp(0.45 * radius, KNOWN_SHARE * radius);
        Self { pair, centre, radius, known_radius, before, with, after }
    }

    pub fn fan_style(&self) -> WedgeStyle {
        WedgeStyle { ink: Ink::Accent, radius: self.radius, fill: 0.15, edge: 0.0, edge_width: 1.6 }
    }

    /// What was known, in grey. As `cut` goes to 1, all that the fan does not cover is lost.
    pub fn draw_known(&self, composer: &mut Composer, shown: f64, cut: f64) {
        if self.before.is_any() {
            return;
        }
        let radius = self.known_radius;
        let known = WedgeStyle { ink: Ink::Muted, radius, fill: 0.2, edge: 0.55, edge_width: 1.0 };
        let lost = self.before.without(self.after);
        composer.faded(shown, &mut |composer| {
            composer.scene.wedges(
                self.centre,
                self.after,
                WedgeStyle { fill: 0.2 * (1.0 - cut), edge: 0.55 * (1.0 - cut), ..known },
            );
            // Beside a whole wedge, a lost edge would only distract.
            let has_only_edges = lost.arcs().iter().all(Arc::is_ray);
            for arc in lost.arcs().into_iter().filter(|arc| has_only_edges || !arc.is_ray()) {
                if has_only_edges {
                    self.draw_lost_edge(composer, arc, cut);
                } else if self.after.is_empty() {
                    self.draw_closing(composer, arc, known, cut);
                } else {
                    self.draw_falling(composer, arc, known, cut);
                }
            }
            if Loss::between(self.before, self.after) == Loss::Apex {
                composer.scene.ring(
                    self.centre,
                    12.0 + 6.0 * flash(cut),
                    Ink::Bad.at(cut).stroke(2.5),
                );
            }
            self.name_loss(composer, &lost, cut);
        });
    }

    /// A word on the widest piece, if that has room for one.
    fn name_loss(&self, composer: &mut Composer, lost: &Relation, cut: f64) {
        let widest = lost.arcs().into_iter().max_by(|a, b| a.width().total_cmp(&b.width()));
        let Some(arc) = widest.filter(|arc| arc.width() > 15.0) else { return };
        let words = if cut < 0.5 || self.after.is_empty() { "known" } else { "ruled out" };
        let at = self.centre.out(middle(&arc), self.known_radius * 0.75 + FALL * cut);
        composer.tag(at, words, if cut < 0.5 { Ink::Muted } else { Ink::Bad });
    }

    /// It reddens and drifts off, and leaves an outline for a still picture to show.
    fn draw_falling(&self, composer: &mut Composer, arc: Arc, known: WedgeStyle, cut: f64) {
        let (start, sweep) = (arc.start.to_degrees(), arc.width());
        composer.scene.slice(
            self.centre,
            start,
            sweep,
            WedgeStyle { fill: known.fill * (1.0 - 3.0 * cut).max(0.0), ..known },
        );
        if composer.bounds.grown(self.radius).contains(self.centre) {
            let (inner, outer) = (FALL * cut, known.radius + FALL * cut);
            let piece = Figure::Wedge { centre: self.centre, inner, outer, start, sweep };
            composer
                .scene
                .fill(piece.clone(), Ink::Bad.at((0.9 * cut).min(0.3) * (1.0 - 0.85 * cut)));
            let stroke =
                if cut > 0.0 { Ink::Bad.at(0.45) } else { Ink::Muted.at(known.edge) }.stroke(1.0);
            composer.scene.outline(piece, stroke.dashed_if(cut > 0.0));
        }
    }

    /// At a contradiction, the wedge closes to nothing.
    fn draw_closing(&self, composer: &mut Composer, arc: Arc, known: WedgeStyle, cut: f64) {
        let style =
            if cut > 0.0 { WedgeStyle { ink: Ink::Bad, fill: 0.34, ..known } } else { known };
        composer.scene.wedges(self.centre, &arc.into(), WedgeStyle { fill: 0.07 * cut, ..style });
        let left = arc.width() * (1.0 - cut);
        composer.scene.slice(self.centre, middle(&arc) - left / 2.0, left, style);
        composer.faded((5.0 * cut - 4.0).max(0.0), &mut |composer| {
            composer.cross(self.centre.out(middle(&arc), known.radius * 0.5));
        });
    }

    fn draw_lost_edge(&self, composer: &mut Composer, edge: Arc, cut: f64) {
        let end = self.centre.out(edge.start.to_degrees(), self.radius + 14.0);
        if cut == 0.0 {
            return composer.scene.line(self.centre, end, Ink::Muted.solid().stroke(2.0));
        }
        composer.overlay.line(self.centre, end, Ink::Bad.at(0.35 * flash(cut)).stroke(12.0));
        composer.overlay.line(self.centre, end, Ink::Bad.solid().stroke(2.4).dashed_if(cut == 1.0));
        if self.after.is_empty() {
            composer.cross(self.centre.lerp(end, 0.5));
        } else {
            composer.tag(self.centre.lerp(end, 1.08), "edge lost", Ink::Bad);
        }
    }

    /// The fan, of which the part that was known already is left bold.
    pub fn draw_found(&self, composer: &mut Composer, shown: f64, cut: f64) {
        let fan = self.fan_style();
        // At a contradiction the fan stays, to show that it misses what was known.
        let excess = if self.after.is_empty() { 1.0 } else { 1.0 - 0.7 * cut };
        composer.faded(shown, &mut |composer| {
            let scene = &mut composer.scene;
            scene.wedges(
                self.centre,
                self.with,
                WedgeStyle { fill: fan.fill * excess, edge: 0.7 * excess, edge_width: 1.0, ..fan },
            );
            scene.wedges(self.centre, self.after, WedgeStyle { fill: 0.2 * cut, edge: cut, ..fan });
        });
        let outcome = if self.after.is_empty() { self.with } else { self.after };
        claim_arrow(composer, self.pair, outcome, Ink::Accent, cut);
        if self.after.is_empty() && self.before.arcs().is_empty() || self.with.is_empty() {
            composer.faded(cut, &mut |composer| composer.cross(self.centre.out(90.0, 26.0)));
        }
    }
}

/// Rises and falls twice as the share goes from 0 to 1.
fn flash(share: f64) -> f64 {
    (share * std::f64::consts::TAU).sin().abs()
}

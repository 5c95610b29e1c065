//! The marks that several pictures of a run share.

use crate::editor::common::geometry::{Vec2, eased};
use crate::editor::playback::looks_true;
use crate::editor::view::scene::composer::Composer;
use crate::editor::view::scene::palette::Ink;
use crate::editor::view::scene::shape::Scene;
use crate::editor::view::scene::wedges::WedgeStyle;
use rhumb_core::algebra::Relation;
use rhumb_core::solver::Pair;

/// Goes from 0 to 1 as the phase goes from `start` to `end`.
pub fn during(phase: f64, start: f64, end: f64) -> f64 {
    eased((phase - start) / (end - start))
}

/// The same for one of `count` things that take turns, each overlapping the next.
pub fn in_turn(phase: f64, index: usize, count: usize) -> f64 {
    let start = 0.65 * index as f64 / count as f64;
    during(phase, start, start + 0.35)
}

impl WedgeStyle {
    /// The sector of one side of a triangle.
    pub fn leg(ink: Ink) -> Self {
        Self { ink, radius: 62.0, fill: 0.26, edge: 0.9, edge_width: 1.2 }
    }
}

impl Scene {
    /// A bright dot with a tail, `share` of the way along a line.
    pub(super) fn spark(&mut self, from: Vec2, to: Vec2, share: f64, ink: Ink) {
        let at = from.lerp(to, share);
        if self.bounds.contains(at) {
            for (tail, opacity) in [(0.3, 0.2), (0.15, 0.4)] {
                self.line(from.lerp(to, (share - tail).max(0.0)), at, ink.at(opacity).stroke(4.0));
            }
            self.disc(at, 10.0, ink.at(0.2));
            self.disc(at, 4.5, ink.solid());
        }
    }
}

/// A bold arrow that has grown by this share. While the points do not stand as the relation says,
/// it is only a dashed line, so that no picture says what is not so.
pub fn claim_arrow(composer: &mut Composer, pair: Pair, relation: &Relation, ink: Ink, grown: f64) {
    let [to, from] = pair.map(|point| composer.at[point]);
    composer.featured.extend(pair);
    if grown <= 0.0 {
        return;
    }
    if looks_true(relation, (to - from).flipped()) {
        composer.scene.arrow(from, from.lerp(to, grown), ink.solid().stroke(2.8));
    } else {
        composer.scene.line(from, from.lerp(to, grown), ink.at(0.6).stroke(1.2).dashed_if(true));
    }
}

/// The radius at which the relation's wedges would reach the canvas's edge or the playback bar.
pub fn room_for(composer: &Composer, centre: Vec2, relation: &Relation) -> f64 {
    const FAR: f64 = 2_000.0;
    let clear = composer.editor.camera.viewport().clear_area(true);
    let mut room = composer.bounds.grown(-14.0);
    room.max.y = room.max.y.min(clear.max.y + 90.0);
    let mut least = FAR;
    for arc in relation.arcs() {
        for step in 0..=8 {
            let end = centre.out(arc.start.to_degrees() + arc.width() * f64::from(step) / 8.0, FAR);
            least =
                room.clip(centre, end).map_or(0.0, |(_, edge)| least.min(centre.distance(edge)));
        }
    }
    least
}

/// Lights the line between two points, and says nothing of its direction.
pub fn glow(composer: &mut Composer, pair: Pair, ink: Ink, strength: f64) {
    let [to, from] = pair.map(|point| composer.at[point]);
    composer.scene.line(from, to, ink.at(0.16 * strength).stroke(9.0));
    composer.scene.line(from, to, ink.at(0.8 * strength).stroke(1.6));
}

//! Search: a choice forks, what is supposed stays marked, and a backtrack unwinds.

use super::marks::{claim_arrow, during, in_turn, room_for};
use crate::editor::common::geometry::{Vec2, middle, turn_between};
use crate::editor::playback::spread::{Fork, consequences};
use crate::editor::playback::{Playback, Stop};
use crate::editor::view::scene::composer::Composer;
use crate::editor::view::scene::palette::{CHOICE_INK, Ink};
use crate::editor::view::scene::wedges::WedgeStyle;
use rhumb_core::algebra::Arc;
use rhumb_core::solver::{Step, StepId};

const MOST_SUPPOSED: usize = 4;

/// The latest choices in force, but for the one that this stop is about.
pub fn draw_suppositions(composer: &mut Composer, playback: &Playback, stop: &Stop) {
    let (tree, trace) = (&playback.tree, &playback.run.trace);
    let path = std::iter::successors(stop.choice.map(|choice| tree.reached(choice)), |&node| {
        tree.nodes.get(node)?.parent
    });
    let is_about_choice =
        stop.choice == Some(stop.steps.start) || playback.step() == Some(&Step::Backtrack);
    for node in path
        .skip(is_about_choice.into())
        .take(MOST_SUPPOSED)
        .filter_map(|node| tree.nodes.get(node))
    {
        let Step::Narrow { pair, after, .. } = trace.steps[node.choice] else { continue };
        let [to, from] = pair.map(|point| composer.at[point]);
        let style =
            WedgeStyle { ink: CHOICE_INK, radius: 40.0, fill: 0.2, edge: 0.5, edge_width: 1.0 };
        composer.scene.wedges(from, trace.relation(after), style);
        composer.scene.line(from, to, CHOICE_INK.at(0.45).stroke(1.2));
    }
}

pub fn draw_choice(composer: &mut Composer, playback: &Playback, choice: StepId, phase: f64) {
    let Some(fork) = Fork::at(&playback.run.trace, &playback.tree, choice) else { return };
    // After a backtrack the fork is there already.
    let spread = if fork.failed.is_empty() { during(phase, 0.0, 0.4) } else { 1.0 };
    draw_fork(composer, &fork, spread, during(phase, 0.4, 0.65), 0.0);
    claim_arrow(composer, fork.pair, fork.chosen, CHOICE_INK, during(phase, 0.5, 0.8));
}

/// What followed from the choice is drawn back in, the latest first. Then its own branch closes.
pub fn draw_backtrack(composer: &mut Composer, playback: &Playback, stop: &Stop, phase: f64) {
    let (trace, tree) = (&playback.run.trace, &playback.tree);
    let Some((choice, fork)) =
        stop.choice.and_then(|choice| Some((choice, Fork::at(trace, tree, choice)?)))
    else {
        return;
    };
    let undone = consequences(trace, tree, choice);
    for (index, step) in undone.iter().enumerate() {
        let Step::Narrow { pair, after, .. } = **step else { continue };
        let left = 1.0 - in_turn(phase / 0.65, index, undone.len());
        let [to, from] = pair.map(|point| composer.at[point]);
        if left > 0.0 {
            let style = WedgeStyle::leg(Ink::Accent);
            composer.scene.wedges(
                from,
                trace.relation(after),
                WedgeStyle { radius: style.radius * left, ..style },
            );
            composer.scene.line(from, from.lerp(to, left), Ink::Accent.at(0.8).stroke(2.0));
        }
        if 0.0 < left && left < 1.0 {
            composer.overlay.spark(to, from, 1.0 - left, Ink::Bad);
        }
    }
    draw_fork(composer, &fork, 1.0, 1.0, during(phase, 0.6, 0.9));
    composer.featured.extend(fork.pair);
}

/// As `spread` grows the branches part, as `lit` does the chosen one stands out, and as `closed`
/// does it fails.
fn draw_fork(composer: &mut Composer, fork: &Fork, spread: f64, lit: f64, closed: f64) {
    let [target, centre] = fork.pair.map(|point| composer.at[point]);
    let largest = 0.24 * composer.bounds.size().x.min(composer.bounds.size().y);
    let ways = fork.failed.iter().copied().chain([fork.chosen, &fork.untried]);
    let room = ways.map(|way| room_for(composer, centre, way)).fold(largest, f64::min);
    let radius = room.max(0.5 * largest).max(60.0) * (0.3 + 0.7 * spread);
    let stem = fork.chosen.arcs().first().map_or(centre.direction_to(target), middle);
    let branch = Branch { centre, radius, stem, spread };
    for arc in fork.untried.arcs() {
        branch.draw(composer, arc, 0.0, 0.0, "or");
    }
    for arc in fork.failed.iter().flat_map(|failed| failed.arcs()) {
        branch.draw(composer, arc, 0.0, 1.0, "");
    }
    for arc in fork.chosen.arcs() {
        let words = if lit > 0.5 || !fork.failed.is_empty() { "suppose" } else { "either" };
        branch.draw(composer, arc, lit, closed, words);
    }
    if fork.chosen.arcs().is_empty() {
        composer.scene.ring(
            centre,
            14.0,
            if closed > 0.0 { Ink::Bad } else { CHOICE_INK }.at(lit).stroke(2.5),
        );
    }
}

/// What the branches of one fork share.
struct Branch {
    centre: Vec2,
    radius: f64,
    /// The direction from which they part.
    stem: f64,
    spread: f64,
}

impl Branch {
    fn draw(&self, composer: &mut Composer, arc: Arc, lit: f64, closed: f64, words: &str) {
        let Self { centre, radius, stem, spread } = *self;
        let direction = stem + spread * turn_between(stem, middle(&arc));
        let ink = if closed > 0.0 { Ink::Bad } else { CHOICE_INK };
        let style =
            WedgeStyle { ink, radius, fill: 0.11 + 0.2 * lit, edge: 0.0, edge_width: 1.0 + lit };
        let width = arc.width() * spread * (1.0 - closed);
        composer.scene.slice(centre, direction - width / 2.0, width, style);
        if spread < 1.0 {
            composer.scene.line(
                centre,
                centre.out(direction, radius),
                ink.at(0.7 * (1.0 - spread)).stroke(2.0),
            );
        } else {
            let edge = 0.5 + 0.5 * lit * (1.0 - closed);
            composer.scene.wedges(
                centre,
                &arc.into(),
                WedgeStyle { fill: 0.05 * closed, edge, ..style },
            );
        }
        let at = centre.out(direction, radius * 0.72);
        if closed > 0.0 {
            composer.faded(closed, &mut |composer| composer.cross(at));
        } else {
            composer.faded(spread * spread, &mut |composer| composer.tag(at, words, ink));
        }
    }
}

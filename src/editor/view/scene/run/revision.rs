//! A narrowing from start to finish: the two legs, their sweep, the cut, and the pulse that follows.

use super::marks::{claim_arrow, during};
use super::narrowing::Narrowing;
use super::pulse::draw_pulses;
use super::sweep::Sweep;
use crate::editor::playback::Playback;
use crate::editor::view::scene::composer::Composer;
use crate::editor::view::scene::palette::{Ink, LEG_INKS};
use crate::editor::view::scene::shape::Figure;
use crate::editor::view::scene::wedges::WedgeStyle;
use rhumb_core::algebra::Relation;
use rhumb_core::solver::{Cause, Pair, Step, StepId};

/// The phases at which the sweep starts and ends, and at which the pulse sets out.
const SWEEP: [f64; 2] = [0.27, 0.68];
const PULSE: f64 = 0.82;

pub fn draw_revision(composer: &mut Composer, playback: &Playback, step: StepId, phase: f64) {
    let trace = &playback.run.trace;
    let Step::Narrow { pair: pair @ [target, reference], before, with, after, cause } =
        trace.steps[step]
    else {
        return;
    };
    let [before, with, after] = [before, with, after].map(|id| trace.relation(id));
    let legs = match cause {
        Cause::Triangle { via, first, second } => Some([
            ([via, reference], trace.relation(second)),
            ([target, via], trace.relation(first)),
        ]),
        _ => None,
    };
    if playback.hides_result() {
        // As a narrowing that changes nothing, so that no line gives away where the cut will be.
        Narrowing::new(composer, pair, before, before, before).draw_known(composer, 1.0, 0.0);
        if let Some(legs) = legs {
            draw_legs(composer, legs, 1.0);
        }
        return;
    }
    let narrowing = Narrowing::new(composer, pair, before, with, after);
    // With no legs to swing, the same phases have more time.
    let phase = if legs.is_some() { phase } else { 0.45 + 0.55 * phase };
    let cut = during(phase, SWEEP[1], if after.is_empty() { 0.92 } else { 0.86 });
    narrowing.draw_known(composer, during(phase, 0.04, 0.16), cut);
    let is_painted = legs.is_some_and(|legs| draw_sweeps(composer, legs, &narrowing, phase));
    let shown = during(phase, if is_painted { SWEEP[1] - 0.06 } else { 0.45 }, SWEEP[1]);
    narrowing.draw_found(composer, shown, cut);
    if !after.is_empty() && before != after {
        draw_pulses(composer, trace, step, pair, (phase - PULSE) / (1.0 - PULSE));
    }
}

/// One after the other, as they are walked.
fn draw_legs(composer: &mut Composer, legs: [(Pair, &Relation); 2], phase: f64) {
    for (index, (pair, relation)) in legs.into_iter().enumerate() {
        let start = 0.09 + 0.08 * index as f64;
        let (grown, style) = (during(phase, start, start + 0.09), WedgeStyle::leg(LEG_INKS[index]));
        let radius = style.radius * during(phase, start - 0.08, start);
        composer.scene.wedges(composer.at[pair[1]], relation, WedgeStyle { radius, ..style });
        claim_arrow(composer, pair, relation, style.ink, grown);
    }
}

/// Draws the legs, swinging if it is time for that. Says whether they paint anything.
fn draw_sweeps(
    composer: &mut Composer,
    legs: [(Pair, &Relation); 2],
    narrowing: &Narrowing,
    phase: f64,
) -> bool {
    let drawn = legs.map(|([to, from], _)| composer.at[to] - composer.at[from]);
    let sweeps = Sweep::all(legs.map(|(_, relation)| relation), drawn);
    let time = (phase - SWEEP[0]) / (SWEEP[1] - SWEEP[0]) * sweeps.len() as f64;
    let reach = narrowing.radius - 8.0;
    composer.faded(1.0 - during(phase, SWEEP[1] - 0.06, SWEEP[1]), &mut |composer| {
        for (index, sweep) in sweeps.iter().enumerate() {
            let (start, width) = sweep.pose((time - index as f64).clamp(0.0, 1.0), reach).painted;
            composer.scene.slice(narrowing.centre, start, width, narrowing.fan_style());
        }
    });
    let Some(sweep) = sweeps.get(time as usize).filter(|_| time > 0.0) else {
        draw_legs(composer, legs, phase);
        return !sweeps.is_empty();
    };
    let pose = sweep.pose(time.fract(), reach);
    // The legs that swing are the drawn ones, of which a trace stays behind.
    let left_behind = if sweep.starts_as_drawn() { 0.0 } else { 1.0 - pose.opacity };
    composer.faded(left_behind.max(0.14), &mut |composer| draw_legs(composer, legs, 1.0));
    composer.faded(pose.opacity, &mut |composer| {
        let elbow = narrowing.centre + pose.legs[0];
        let (corners, scene) =
            ([narrowing.centre, elbow, elbow + pose.legs[1]], &mut composer.scene);
        if scene.bounds.grown(1e4).contains(elbow) {
            scene.fill(Figure::Polygon(corners.into()), Ink::Text.at(0.03));
            scene.line(corners[0], corners[2], Ink::Accent.at(0.8).stroke(1.4));
            for (leg, ink) in LEG_INKS.into_iter().enumerate() {
                scene.wedges(corners[leg], &sweep.arcs[leg].into(), WedgeStyle::leg(ink));
                scene.arrow(corners[leg], corners[leg + 1], ink.solid().stroke(2.8));
            }
            for (corner, ink) in corners[1..].iter().zip([LEG_INKS[0], Ink::Accent]) {
                scene.disc(*corner, 5.0, Ink::Surface.solid());
                scene.ring(*corner, 5.0, ink.solid().stroke(2.0));
            }
        }
    });
    true
}

//! The present stop of a run. Each picture is a function of the solver's steps and of a phase that
//! goes from 0 to 1. At 1 it stands still, and still tells the whole step.

mod ending;
mod entries;
mod leaf;
mod marks;
mod narrowing;
mod pulse;
mod revision;
mod search;
mod sweep;
mod trial;

use super::composer::Composer;
use super::palette::Ink;
use super::wedges::WedgeStyle;
use crate::editor::playback::{Playback, Stop};
use rhumb_core::solver::{Cause, Step};

pub fn draw_run(composer: &mut Composer) {
    let editor = composer.editor;
    let Some(playback) = editor.playback() else { return };
    match playback.stop() {
        _ if playback.hides_stop() => {}
        _ if let Some(trial) = &playback.trial => trial::draw_trial(composer, playback, trial),
        Some(stop) => {
            search::draw_suppositions(composer, playback, stop);
            draw_stop(composer, playback, stop);
        }
        None => ending::draw_ending(composer, playback),
    }
    if let [target, reference] = editor.selection.spotlight().points[..]
        && target.max(reference) < composer.at.len()
    {
        let (pair, known) = ([target, reference], playback.relation([target, reference]));
        composer.scene.wedges(composer.at[reference], &known, WedgeStyle::leg(Ink::Cone));
        marks::claim_arrow(composer, pair, &known, Ink::Cone, 1.0);
    }
}

fn draw_stop(composer: &mut Composer, playback: &Playback, stop: &Stop) {
    let (trace, phase) = (&playback.run.trace, playback.phase(composer.now));
    match playback.steps(stop) {
        _ if playback.is_hurrying() => pulse::draw_hurry(composer, playback),
        [Step::Begin(_)] => {}
        &[Step::Dequeue(pair)] => {
            marks::glow(composer, pair, Ink::Accent, 1.0);
            pulse::draw_pulses(composer, trace, stop.steps.start, pair, phase);
        }
        [Step::Simplex(leaf)] => leaf::draw_leaf(composer, leaf, phase),
        [Step::Backtrack] => search::draw_backtrack(composer, playback, stop, phase),
        [Step::Narrow { cause: Cause::Choice { .. }, .. }] if !stop.fails => {
            search::draw_choice(composer, playback, stop.steps.start, phase)
        }
        [Step::Narrow { .. }] => {
            revision::draw_revision(composer, playback, stop.steps.start, phase)
        }
        many => entries::draw_entries(composer, trace, many, phase),
    }
}

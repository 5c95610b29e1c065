//! How a finding spreads: pulses to the pairs that it wakes, and the flicker of steps that are hurried.

use super::marks::{during, glow};
use crate::editor::playback::Playback;
use crate::editor::playback::spread::{Woken, woken};
use crate::editor::view::scene::composer::Composer;
use crate::editor::view::scene::palette::Ink;
use rhumb_core::solver::{Pair, Step, StepId, Trace};

/// So many hurried steps stay lit, the older the fainter.
const AFTERGLOW: u8 = 5;

/// Each pulse runs along a triangle's other leg, and lights its third side. That stays lit if it
/// is going to narrow.
pub fn draw_pulses(composer: &mut Composer, trace: &Trace, step: StepId, pair: Pair, time: f64) {
    if time <= 0.0 {
        return;
    }
    let (run, landed) = ((time / 0.7).min(1.0), during(time, 0.6, 1.0));
    for end in pair.map(|point| composer.at[point]).into_iter().filter(|_| run < 1.0) {
        composer.scene.ring(end, 8.0 + 34.0 * run, Ink::Accent.at(0.7 * (1.0 - run)).stroke(2.0));
    }
    let mut is_named = false;
    for Woken { by_way_of, other_end, far, is_narrowed } in woken(trace, step, pair) {
        let [from, to, beyond] = [by_way_of, far, other_end].map(|point| composer.at[point]);
        let strength = if is_narrowed { 1.0 } else { 0.45 };
        composer.faded(strength * (1.0 - landed), &mut |composer| {
            composer.overlay.spark(from, to, run, Ink::Accent)
        });
        if is_narrowed && composer.bounds.contains(to) {
            composer.scene.line(to, to.lerp(beyond, landed), Ink::Accent.at(0.13).stroke(7.0));
            if !std::mem::replace(&mut is_named, true) {
                composer.faded(0.8 * landed, &mut |composer| {
                    composer.tag(to.lerp(beyond, 0.25), "next", Ink::Accent)
                });
            }
        }
    }
}

pub fn draw_hurry(composer: &mut Composer, playback: &Playback) {
    if composer.editor.preferences.reduces_motion() {
        return;
    }
    let (trace, phase) = (&playback.run.trace, playback.phase(composer.now));
    let narrowed =
        playback.stops_so_far().iter().rev().take(50).filter_map(|stop| match stop.step(trace) {
            Some(&Step::Narrow { pair, .. }) => {
                Some((pair, if stop.fails { Ink::Bad } else { Ink::Accent }))
            }
            _ => None,
        });
    for (age, (pair, ink)) in (0..AFTERGLOW).zip(narrowed) {
        let age = (f64::from(age) + phase) / f64::from(AFTERGLOW);
        glow(composer, pair, ink, 0.8 * (1.0 - age));
        let [to, from] = pair.map(|point| composer.at[point]);
        composer.faded(1.0 - age * age, &mut |composer| composer.overlay.spark(from, to, age, ink));
    }
}

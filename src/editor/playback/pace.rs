//! How long each stop of a playing run is shown. The telling ones get the time that they need, and
//! those between them share a moment. Times are in milliseconds, at normal speed.

use std::ops::Range;

use super::stops::Stop;
use rhumb_core::solver::{Cause, Step, Trace};

const HURRIED_STOP: f64 = 130.0;
const LONGEST_HURRY: f64 = 1_400.0;
const SHORTEST_HURRY: f64 = 900.0;
/// The first revision is the one that teaches how to read the others.
const FIRST_REVISION_SLOWER: f64 = 1.35;

/// One telling stop, or the stops between two.
#[derive(Clone, Debug, PartialEq)]
pub struct Beat {
    pub stops: Range<usize>,
    pub time: f64,
    pub is_hurried: bool,
}

impl Beat {
    pub fn time_per_stop(&self) -> f64 {
        self.time / self.stops.len() as f64
    }
}

#[derive(Default)]
pub struct Pace(Vec<Beat>);

impl Pace {
    /// `telling` has positions, in order.
    pub fn of(trace: &Trace, stops: &[Stop], telling: &[usize]) -> Self {
        let (mut beats, mut next, mut slowness) = (Vec::new(), 0, FIRST_REVISION_SLOWER);
        for position in telling.iter().copied().chain([stops.len()]) {
            if next < position {
                let time = hurry_time(trace, &stops[next..position]);
                beats.push(Beat { stops: next..position, time, is_hurried: true });
            }
            let Some(stop) = stops.get(position) else { break };
            let mut time = time_to_see(trace, stop);
            if stop.is_revision(trace) {
                time *= std::mem::replace(&mut slowness, 1.0);
            }
            next = position + 1;
            beats.push(Beat { stops: position..next, time, is_hurried: false });
        }
        Self(beats)
    }

    /// `None` at the conclusion.
    pub fn beat(&self, position: usize) -> Option<&Beat> {
        self.0.get(self.0.partition_point(|beat| beat.stops.end <= position))
    }
}

pub fn time_to_see(trace: &Trace, stop: &Stop) -> f64 {
    match trace.steps[stop.steps.clone()] {
        [Step::Begin(_)] => 1_200.0,
        [Step::Dequeue(_)] => 1_400.0,
        [Step::Narrow { cause: Cause::Triangle { .. }, .. }] if stop.fails => 4_400.0,
        [Step::Narrow { cause: Cause::Triangle { .. }, .. }] => 3_800.0,
        [Step::Backtrack] => 2_800.0,
        [_] if stop.fails => 4_200.0,
        [_, ..] => 2_400.0,
        [] => 2_400.0,
    }
}

/// One or two steps would only be a flicker, so they take no time, like those that fill in the matrix.
fn hurry_time(trace: &Trace, stops: &[Stop]) -> f64 {
    let has_news = |stop: &&Stop| {
        stop.is_revision(trace) || stop.choice.is_some() || stop.distance_steps_done.is_some()
    };
    match stops.iter().filter(has_news).take(100).count() {
        0..=2 => 0.0,
        count => (count as f64 * HURRIED_STOP).clamp(SHORTEST_HURRY, LONGEST_HURRY),
    }
}

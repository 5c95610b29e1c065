//! The time within a run: when the next stop is due, and how far the present one's picture has got.

use super::pace::{Beat, Pace};

/// A stop's picture is finished after this share of its time, and stands still for the rest.
const MOVING_SHARE: f64 = 0.9;
/// In milliseconds. At a speed that leaves a hurried stop this long, it is shown like any other.
const LONG_ENOUGH: f64 = 900.0;

pub struct Clock {
    pub pace: Pace,
    pub speed: f64,
    /// When the present stop was reached.
    since: f64,
}

impl Clock {
    pub fn new(now: f64) -> Self {
        Self { pace: Pace::default(), speed: 1.0, since: now }
    }

    pub fn restart(&mut self, now: f64) {
        self.since = now;
    }

    /// The present stop's picture is finished at once.
    pub fn finish(&mut self) {
        self.since = f64::NEG_INFINITY;
    }

    pub fn elapsed(&self, now: f64) -> f64 {
        now - self.since
    }

    /// From 0 to 1, for a stop that takes this long at normal speed.
    pub fn phase(&self, time: f64, now: f64) -> f64 {
        (self.elapsed(now) / (MOVING_SHARE * time).max(1.0)).clamp(0.0, 1.0)
    }

    /// The hurried beat that the position is in, if it is in one.
    pub fn hurry(&self, position: usize) -> Option<&Beat> {
        self.pace
            .beat(position)
            .filter(|beat| beat.is_hurried && beat.time_per_stop() / self.speed < LONG_ENOUGH)
    }

    /// The position that playing from this one has reached by now.
    pub fn run_on(&mut self, mut position: usize, now: f64) -> usize {
        while let Some(beat) = self.pace.beat(position) {
            let (time, left) = (beat.time_per_stop() / self.speed, beat.stops.end - position);
            let due =
                if time > 0.0 { ((self.elapsed(now) / time) as usize).min(left) } else { left };
            position += due;
            self.since += due as f64 * time;
            if due < left {
                break;
            }
        }
        position
    }
}

//! Watching a run. What is shown is a function of the solver's steps and a position among them.

mod narration;
mod stops;

pub use stops::Stop;

use super::alternatives::Kind;
use super::camera::eased;
use super::questions::Run;
use crate::algebra::Vector;
use crate::solver::{Stage, Step};

/// In milliseconds, at normal speed: a run takes about this long, unless its steps would drag.
const WHOLE_RUN: f64 = 11_000.0;
const LONGEST_STEP: f64 = 1_800.0;
const LONGEST_SHRINK: f64 = 1_000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Transport {
    First,
    Back,
    PlayOrPause,
    Forward,
    Last,
    Seek(usize),
    Speed(f64),
}

pub struct Playback {
    pub run: Run,
    stops: Vec<Stop>,
    /// An index into `stops`, or one past them for the conclusion.
    pub position: usize,
    /// When the present position was reached.
    since: f64,
    pub is_playing: bool,
    pub speed: f64,
}

impl Playback {
    pub fn new(run: Run, now: f64) -> Self {
        let stops = stops::of(&run.trace);
        Self { is_playing: !stops.is_empty(), run, stops, position: 0, since: now, speed: 1.0 }
    }

    /// The position of the conclusion.
    pub fn end(&self) -> usize {
        self.stops.len()
    }

    /// `None` at the conclusion.
    pub fn stop(&self) -> Option<&Stop> {
        self.stops.get(self.position)
    }

    /// The steps that make up a stop: one, or several that only fill in the matrix.
    pub fn steps(&self, stop: &Stop) -> &[Step] {
        &self.run.trace.steps[stop.steps.clone()]
    }

    /// The stop at which the run failed for good, if it did.
    pub fn last_failure(&self) -> Option<&Stop> {
        self.stops.last().filter(|stop| stop.fails && !self.run.cut_short)
    }

    /// The run's chapters, each with its name and its first position.
    pub fn chapters(&self) -> Vec<(&'static str, usize)> {
        let name = |position: usize, stop: &Stop| match self.steps(stop) {
            [Step::Begin(Stage::Qualitative(calculus))] => Some(Kind::Atoms(*calculus).name()),
            [Step::Begin(Stage::Sectors)] => Some("Sectors"),
            [Step::Begin(Stage::Search)] => Some("Search"),
            // Those at failed leaves are part of the search.
            [Step::Simplex(_)] if position + 1 == self.end() => Some("Simplex"),
            _ => None,
        };
        let named = self.stops.iter().enumerate().filter_map(|(at, it)| Some((name(at, it)?, at)));
        named.chain([("Result", self.end())]).collect()
    }

    fn step_time(&self) -> f64 {
        (WHOLE_RUN / self.end().max(1) as f64).min(LONGEST_STEP) / self.speed
    }

    /// How far the present step's sector has shrunk, from 0 to 1.
    pub fn shrunk(&self, now: f64) -> f64 {
        let time = if self.is_playing { self.step_time() * 0.8 } else { LONGEST_SHRINK };
        // It waits a moment first, so that the eye sees what it shrinks from.
        eased(((now - self.since) / time.min(LONGEST_SHRINK) - 0.25) / 0.75)
    }

    pub fn is_moving(&self, now: f64) -> bool {
        self.is_playing || (self.stop().is_some() && self.shrunk(now) < 1.0)
    }

    pub fn tick(&mut self, now: f64) {
        if self.is_playing {
            let due = ((now - self.since) / self.step_time()).floor().max(0.0);
            self.since += due * self.step_time();
            self.position = (self.position + due as usize).min(self.end());
            self.is_playing = self.position < self.end();
        }
    }

    pub fn control(&mut self, transport: Transport, now: f64) {
        let (position, plays) = match transport {
            Transport::First => (0, false),
            Transport::Back => (self.position.saturating_sub(1), false),
            Transport::Forward => (self.position + 1, false),
            Transport::Last => (self.end(), false),
            Transport::Seek(position) => (position, false),
            Transport::PlayOrPause if self.is_playing => {
                (self.is_playing, self.since) = (false, f64::NEG_INFINITY);
                return;
            }
            Transport::PlayOrPause if self.position == self.end() => (0, true),
            Transport::PlayOrPause => (self.position + 1, true),
            Transport::Speed(speed) => {
                self.speed = speed;
                (self.position, self.is_playing)
            }
        };
        (self.position, self.since) = (position.min(self.end()), now);
        self.is_playing = plays && self.position < self.end();
    }

    pub fn take_layout_at_end(&mut self) -> Option<Vec<Vector>> {
        let at_end = self.position == self.end();
        self.run.layout.take_if(|_| at_end)
    }
}

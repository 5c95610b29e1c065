//! Watching a run. What is shown is a function of the solver's steps and a position among them.

mod by_hand;
mod moment;
mod narration;
mod prediction;
mod role;
mod stops;
pub mod system;
pub mod tree;
mod why;

use std::rc::Rc;

pub use by_hand::{Offer, Turn};
pub use moment::{Moment, unordered};
pub use prediction::{Counterexample, Prediction};
pub use role::Role;
pub use stops::{StepSize, Stop};
use tree::Tree;
pub use why::Why;

use super::alternatives::Kind;
use super::camera::eased;
use super::questions::Run;
use rhumb_core::algebra::Relation;
use rhumb_core::network::PointId;
use rhumb_core::solver::{Pair, Plan, Stage, Step, StepId};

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
    /// To the stop that shows this step, or else the last before it.
    SeekStep(StepId),
    Speed(f64),
    Size(StepSize),
    Role(Role),
    /// To the next revision to predict, or the next chance to pick something of another kind.
    NextTurn,
    AskWhy(Option<StepId>),
    Mark(usize),
    Check,
}

/// A run to show, and where to stand in it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cue {
    pub plan: Plan,
    pub size: StepSize,
    pub role: Role,
    /// With none, it plays from the start.
    pub start: Option<Transport>,
}

pub struct Playback {
    pub run: Run,
    pub plan: Plan,
    /// The text that was run. The run depends on where the points were then.
    pub text: Rc<str>,
    pub tree: Tree,
    pub size: StepSize,
    stops: Vec<Stop>,
    /// The positions at which the chapters start, each with its name.
    pub chapters: Vec<(&'static str, usize)>,
    /// An index into `stops`, or one past them for the conclusion.
    pub position: usize,
    pub moment: Moment,
    /// When the present position was reached.
    since: f64,
    pub is_playing: bool,
    pub speed: f64,
    pub role: Role,
    pub prediction: Option<Prediction>,
    pub why: Option<Why>,
}

impl Playback {
    pub fn new(run: Run, text: Rc<str>, cue: Cue, now: f64) -> Self {
        let mut playback = Self {
            tree: Tree::of(&run.trace),
            run,
            plan: cue.plan,
            text,
            size: cue.size,
            stops: Vec::new(),
            chapters: Vec::new(),
            position: 0,
            moment: Moment::default(),
            since: now,
            is_playing: false,
            speed: 1.0,
            role: cue.role,
            prediction: None,
            why: None,
        };
        playback.find_stops();
        playback.arrive(0);
        match cue.start {
            Some(transport) => playback.control(transport, now),
            None if cue.role == Role::Watch => playback.is_playing = playback.end() > 0,
            None => playback.control(Transport::Role(cue.role), now),
        }
        playback
    }

    /// What would show this run as it is now.
    pub fn cue(&self) -> Cue {
        let start = Some(Transport::Seek(self.position));
        Cue { plan: self.plan.clone(), size: self.size, role: self.role, start }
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

    /// The present step, if it is a single one.
    pub fn step(&self) -> Option<&Step> {
        self.stop().map(|stop| self.steps(stop)).filter(|steps| steps.len() == 1)?.first()
    }

    /// The points that the present step is about.
    pub fn points_in_use(&self) -> Vec<PointId> {
        self.step().map(Step::points).unwrap_or_default()
    }

    /// What is known of the pair at present.
    pub fn relation(&self, pair: Pair) -> Relation {
        self.moment.relation(&self.run.trace, pair)
    }

    /// Whether the present revision waits for the learner's prediction.
    pub fn hides_result(&self) -> bool {
        self.prediction.as_ref().is_some_and(|prediction| prediction.faults.is_none())
    }

    fn find_stops(&mut self) {
        self.stops = stops::of(&self.run.trace, &self.plan, self.size);
        let name = |position: usize, stop: &Stop| match self.steps(stop) {
            [Step::Begin(Stage::Qualitative(calculus))] => Some(Kind::Atoms(*calculus).name()),
            [Step::Begin(Stage::Sectors)] => Some("Sectors"),
            [Step::Begin(Stage::Search)] => Some("Search"),
            // Those at failed leaves are part of the search.
            [Step::Simplex(_)] if position + 1 == self.end() => Some("Simplex"),
            _ => None,
        };
        let named = self.stops.iter().enumerate().filter_map(|(at, it)| Some((name(at, it)?, at)));
        self.chapters = named.chain([("Result", self.end())]).collect();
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
        let due = ((now - self.since) / self.step_time()).floor().max(0.0);
        if self.is_playing && due > 0.0 {
            self.since += due * self.step_time();
            let next = (self.position + due as usize).min(self.end());
            let turn = (self.position + 1..=next).find(|&position| self.is_learners_turn(position));
            self.arrive(turn.unwrap_or(next));
            self.is_playing = turn.is_none() && self.position < self.end();
        }
    }

    pub fn control(&mut self, transport: Transport, now: f64) {
        let (position, plays) = match transport {
            Transport::First => (0, false),
            Transport::Back => (self.position.saturating_sub(1), false),
            Transport::Forward => (self.position + 1, false),
            Transport::Last => (self.end(), false),
            Transport::Seek(position) => (position, false),
            Transport::SeekStep(step) => (self.position_of(step), false),
            Transport::PlayOrPause if self.is_playing => return self.pause(),
            Transport::PlayOrPause if self.position == self.end() => (0, true),
            Transport::PlayOrPause => (self.position + 1, true),
            Transport::Speed(speed) => {
                self.speed = speed;
                self.since = if self.is_playing { now } else { self.since };
                return;
            }
            Transport::Size(size) => {
                let step = self.stop().map(|stop| stop.steps.start);
                self.size = size;
                self.find_stops();
                (step.map_or(self.end(), |step| self.position_of(step)), self.is_playing)
            }
            Transport::Role(role) => {
                self.role = role;
                // Decisions hide the revisions, which may be all that the learner could do.
                let has_no_turn =
                    || role == Role::Predict || (role == Role::Pick && self.tree.0.is_empty());
                if self.size == StepSize::Decisions && has_no_turn() {
                    self.control(Transport::Size(StepSize::Changes), now);
                }
                let mut round = (self.position..self.end()).chain(0..self.position);
                (round.find(|&it| self.is_learners_turn(it)).unwrap_or(self.position), false)
            }
            Transport::NextTurn => (self.next_turn(), false),
            Transport::AskWhy(step) => {
                let step = step.filter(|&step| step < self.moment.steps_done);
                self.why = step.map(|step| Why::of(&self.run.trace, step));
                return self.pause();
            }
            Transport::Mark(petal) => {
                return self.prediction.iter_mut().for_each(|it| it.toggle(petal));
            }
            Transport::Check => {
                self.prediction.iter_mut().for_each(Prediction::check);
                self.since = now;
                return self.follow_position();
            }
        };
        self.since = now;
        self.arrive(position.min(self.end()));
        self.is_playing =
            plays && self.position < self.end() && !self.is_learners_turn(self.position);
    }

    fn pause(&mut self) {
        (self.is_playing, self.since) = (false, f64::NEG_INFINITY);
    }

    fn position_of(&self, step: StepId) -> usize {
        self.stops.partition_point(|stop| stop.steps.start <= step).saturating_sub(1)
    }

    fn arrive(&mut self, position: usize) {
        (self.position, self.why) = (position, None);
        self.prediction = self.revision_to_predict();
        self.follow_position();
    }

    fn follow_position(&mut self) {
        let done =
            |stop: &Stop| if self.hides_result() { stop.steps.start } else { stop.steps.end };
        let steps_done = self.stop().map_or(self.run.trace.steps.len(), done);
        self.moment.seek(&self.run.trace, &self.tree, steps_done);
    }
}

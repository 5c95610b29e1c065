//! A recorded run, and the position in it.

use std::rc::Rc;

use super::cue::Cue;
use super::moment::Moment;
use super::prediction::Prediction;
use super::role::Role;
use super::stops::{self, StepSize, Stop};
use super::transport::Transport;
use super::tree::Tree;
use super::trial::{Trial, typical_places};
use super::turn::Turn;
use super::why::Why;
use crate::editor::analysis::Run;
use crate::editor::camera::StandIn;
use crate::editor::common::alternatives::DirectionKind;
use crate::editor::common::geometry::{Vec2, eased};
use crate::editor::document::Drawing;
use rhumb_core::algebra::Relation;
use rhumb_core::network::PointId;
use rhumb_core::solver::{Cause, Pair, Plan, Stage, Step, StepId};

/// In milliseconds, at normal speed: a run takes about this long, unless its steps would drag.
const WHOLE_RUN: f64 = 11_000.0;
/// The chapter on distances has time of its own, or it would flash by after a long search.
const DISTANCES: f64 = 7_000.0;
const LONGEST_GLIDE: f64 = 500.0;
const LONGEST_STEP: f64 = 1_800.0;
const LONGEST_SHRINK: f64 = 1_000.0;

/// A stage of the run, as the playback bar lists it.
pub struct Chapter {
    pub name: &'static str,
    /// The position of its first stop.
    pub start: usize,
}

pub struct Playback {
    pub run: Run,
    pub plan: Plan,
    pub tree: Tree,
    pub size: StepSize,
    stops: Vec<Stop>,
    pub chapters: Vec<Chapter>,
    /// An index into `stops`, or one past them for the conclusion.
    pub position: usize,
    pub moment: Moment,
    /// Set in the chapter on distances.
    pub trial: Option<Trial>,
    /// The position of that chapter, or else of the conclusion.
    distances_start: usize,
    /// As the run found it.
    drawing: Rc<Drawing>,
    typical_places: Rc<[Vec2]>,
    /// When the present position was reached.
    since: f64,
    pub is_playing: bool,
    pub speed: f64,
    pub role: Role,
    pub prediction: Option<Prediction>,
    pub why: Option<Why>,
}

impl Playback {
    pub(super) fn new(run: Run, cue: Cue, drawing: Rc<Drawing>, now: f64) -> Self {
        let mut playback = Self {
            tree: Tree::of(&run.trace),
            trial: None,
            distances_start: 0,
            typical_places: typical_places(&run.trace.distance_steps, &drawing).into(),
            drawing,
            run,
            plan: cue.plan,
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

    pub fn is_at_end(&self) -> bool {
        self.position == self.end()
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

    /// The layout that the present step tries. The document keeps its own until the end.
    pub fn stand_in(&self) -> Option<StandIn> {
        let time = if self.is_playing { self.step_time() * 0.8 } else { LONGEST_GLIDE };
        Some(StandIn {
            places: self.trial.as_ref()?.places.clone()?,
            typical: self.typical_places.clone(),
            glide_time: time.min(LONGEST_GLIDE),
        })
    }

    /// The present step, if it is a single one.
    pub fn step(&self) -> Option<&Step> {
        match self.steps(self.stop()?) {
            [step] => Some(step),
            _ => None,
        }
    }

    /// The points that the present step is about.
    pub fn points_in_use(&self) -> Vec<PointId> {
        self.step().map(Step::points).unwrap_or_default()
    }

    /// What is known of the pair at present.
    pub fn relation(&self, pair: Pair) -> Relation {
        self.moment.relation(&self.run.trace, pair)
    }

    /// What the run does next that the learner could do instead.
    pub fn turn(&self) -> Option<Turn> {
        Turn::after(&self.run.trace, self.moment.steps_done)
    }

    /// Whether the present revision waits for the learner's prediction.
    pub fn hides_result(&self) -> bool {
        self.prediction.as_ref().is_some_and(|prediction| prediction.faults.is_none())
    }

    fn find_stops(&mut self) {
        self.stops = stops::of(&self.run.trace, &self.plan, self.size);
        self.distances_start =
            self.stops.partition_point(|stop| stop.distance_steps_done.is_none());
        let name = |position: usize, stop: &Stop| match self.steps(stop) {
            [Step::Begin(Stage::Qualitative(calculus))] => {
                Some(DirectionKind::Atoms(*calculus).name())
            }
            [Step::Begin(Stage::Sectors)] => Some("Sectors"),
            [Step::Begin(Stage::Search)] => Some("Search"),
            // Those at failed leaves are part of the search.
            [Step::Simplex(_)] if position + 1 == self.distances_start => Some("Simplex"),
            _ if position == self.distances_start => Some("Distances"),
            _ => None,
        };
        let stages = self
            .stops
            .iter()
            .enumerate()
            .filter_map(|(start, stop)| Some(Chapter { name: name(start, stop)?, start }));
        self.chapters = stages.chain([Chapter { name: "Result", start: self.end() }]).collect();
    }

    fn step_time(&self) -> f64 {
        let (time, stops) = match self.trial {
            Some(_) => (DISTANCES, self.end() - self.distances_start),
            None => (WHOLE_RUN, self.distances_start),
        };
        // The chapter's opening words need time to be read.
        let stops =
            if self.trial.is_some() && self.position == self.distances_start { 1 } else { stops };
        (time / stops.max(1) as f64).min(LONGEST_STEP) / self.speed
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

    /// Plays on, up to the learner's next turn, and says whether that has moved the position.
    pub(super) fn advance(&mut self, now: f64) -> bool {
        let steps_due = ((now - self.since) / self.step_time()).floor();
        if !self.is_playing || steps_due < 1.0 {
            return false;
        }
        let last = if self.trial.is_some() { self.end() } else { self.distances_start };
        self.since += steps_due * self.step_time();
        let next = (self.position + steps_due as usize).min(last);
        let turn = (self.position + 1..=next).find(|&position| self.is_learners_turn(position));
        self.arrive(turn.unwrap_or(next));
        self.is_playing = turn.is_none() && !self.is_at_end();
        true
    }

    pub(super) fn control(&mut self, transport: Transport, now: f64) {
        match transport {
            Transport::First => self.pause_at(0, now),
            Transport::Back => self.pause_at(self.position.saturating_sub(1), now),
            Transport::Forward => self.pause_at(self.position + 1, now),
            Transport::Last => self.pause_at(self.end(), now),
            Transport::Seek(position) => self.pause_at(position, now),
            Transport::SeekStep(step) => self.pause_at(self.position_of(step), now),
            Transport::NextTurn => self.pause_at(self.next_turn(), now),
            Transport::PlayOrPause | Transport::Pause if self.is_playing => self.pause(),
            Transport::Pause => {}
            Transport::PlayOrPause if self.is_at_end() => self.play_from(0, now),
            Transport::PlayOrPause => self.play_from(self.position + 1, now),
            Transport::Speed(speed) => {
                self.speed = speed;
                if self.is_playing {
                    self.since = now;
                }
            }
            Transport::Size(size) => self.set_size(size, now),
            Transport::Role(role) => self.set_role(role, now),
            Transport::AskWhy(step) => {
                let step = step.filter(|&step| step < self.moment.steps_done);
                self.why = step.map(|step| Why::of(&self.run.trace, step));
                self.pause();
            }
            Transport::Mark(petal) => {
                if let Some(prediction) = &mut self.prediction {
                    prediction.toggle(petal);
                }
            }
            Transport::Check => {
                if let Some(prediction) = &mut self.prediction {
                    prediction.check();
                }
                self.since = now;
                self.follow_position();
            }
        }
    }

    /// The step that is reached is animated, and then it stands still.
    fn pause_at(&mut self, position: usize, now: f64) {
        self.since = now;
        self.arrive(position.min(self.end()));
        self.is_playing = false;
    }

    fn play_from(&mut self, position: usize, now: f64) {
        self.pause_at(position, now);
        self.is_playing = !self.is_at_end() && !self.is_learners_turn(self.position);
    }

    /// The present step's animation is cut short.
    fn pause(&mut self) {
        self.is_playing = false;
        self.since = f64::NEG_INFINITY;
    }

    fn set_size(&mut self, size: StepSize, now: f64) {
        let start = |stop: &Stop| (stop.steps.start, stop.distance_steps_done);
        let present = self.stop().map(start);
        self.size = size;
        self.find_stops();
        let position = present.map_or(self.end(), |present| {
            self.stops.partition_point(|stop| start(stop) <= present).saturating_sub(1)
        });
        if self.is_playing { self.play_from(position, now) } else { self.pause_at(position, now) }
    }

    /// Goes to the learner's next turn, from the start again if need be.
    fn set_role(&mut self, role: Role, now: f64) {
        self.role = role;
        // Decisions hide the revisions, which may be all that the learner could do.
        let needs_revisions =
            role == Role::Predict || (role == Role::Pick && self.tree.nodes.is_empty());
        if self.size == StepSize::Decisions && needs_revisions {
            self.set_size(StepSize::Changes, now);
        }
        let mut positions = (self.position..self.end()).chain(0..self.position);
        let turn = positions.find(|&position| self.is_learners_turn(position));
        self.pause_at(turn.unwrap_or(self.position), now);
    }

    fn is_learners_turn(&self, position: usize) -> bool {
        self.stops.get(position).is_some_and(|stop| match self.role {
            Role::Watch => false,
            Role::Pick => Turn::after(&self.run.trace, stop.steps.end).is_some(),
            Role::Predict => {
                matches!(self.steps(stop), [Step::Narrow { cause: Cause::Triangle { .. }, .. }])
            }
        })
    }

    /// A learner who is picking triangles skips the rest of them.
    fn next_turn(&self) -> usize {
        let picks_triangle = |stop: &Stop| {
            self.role == Role::Pick
                && matches!(Turn::after(&self.run.trace, stop.steps.end), Some(Turn::Triangle(_)))
        };
        let mut ahead = self.position + 1..self.end();
        let next = if self.stop().is_some_and(picks_triangle) {
            ahead.find(|&position| !picks_triangle(&self.stops[position]))
        } else {
            ahead.find(|&position| self.is_learners_turn(position))
        };
        next.unwrap_or(self.end())
    }

    fn position_of(&self, step: StepId) -> usize {
        self.stops.partition_point(|stop| stop.steps.start <= step).saturating_sub(1)
    }

    fn arrive(&mut self, position: usize) {
        self.position = position;
        self.why = None;
        let distance_steps_done = self.stop().and_then(|stop| stop.distance_steps_done);
        self.trial = distance_steps_done
            .map(|done| Trial::after(&self.run.trace.distance_steps[..done], &self.drawing));
        self.prediction = match self.stop() {
            Some(stop) if self.role == Role::Predict => {
                Prediction::of(&self.run.trace, stop.steps.start)
            }
            _ => None,
        };
        self.follow_position();
    }

    fn follow_position(&mut self) {
        let done =
            |stop: &Stop| if self.hides_result() { stop.steps.start } else { stop.steps.end };
        let steps_done = self.stop().map_or(self.run.trace.steps.len(), done);
        self.moment.seek(&self.run.trace, &self.tree, steps_done);
    }
}

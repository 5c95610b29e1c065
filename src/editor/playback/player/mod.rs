//! A recorded run, and the position in it.

mod controls;

use std::rc::Rc;

use super::chapters::{self, Chapter};
use super::clock::Clock;
use super::cue::Cue;
use super::ending::Ending;
use super::moment::Moment;
use super::pace::{Beat, Pace, time_to_see};
use super::prediction::Prediction;
use super::role::Role;
use super::sketch::Sketches;
use super::stops::{self, StepSize, Stop};
use super::telling::telling;
use super::transport::Transport;
use super::tree::Tree;
use super::trial::{Trial, typical_places};
use super::turn::Turn;
use super::why::Why;
use crate::editor::analysis::Run;
use crate::editor::camera::StandIn;
use crate::editor::common::geometry::Vec2;
use crate::editor::document::Drawing;
use rhumb_core::algebra::Relation;
use rhumb_core::network::PointId;
use rhumb_core::solver::{Pair, Plan, Step};

/// How the run is to be shown, which is for the rest of the page to say.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Manner {
    /// In everyday words, and without the stages of the method.
    pub is_plain: bool,
    /// Each stop is one picture that does not move.
    pub is_still: bool,
}

pub struct Playback {
    pub run: Run,
    pub plan: Plan,
    pub tree: Tree,
    pub ending: Ending,
    pub size: StepSize,
    stops: Vec<Stop>,
    pub chapters: Vec<Chapter>,
    /// An index into `stops`, or one past them for the conclusion.
    pub position: usize,
    pub moment: Moment,
    /// Set in the chapter on distances.
    pub trial: Option<Trial>,
    /// As the run found it.
    drawing: Rc<Drawing>,
    typical_trial: Rc<[Vec2]>,
    sketches: Sketches,
    /// `None` at the conclusion, and once the user has moved a point at this stop.
    sketch: Option<Rc<[Vec2]>>,
    pub clock: Clock,
    manner: Manner,
    pub is_playing: bool,
    pub role: Role,
    pub prediction: Option<Prediction>,
    pub why: Option<Why>,
}

impl Playback {
    pub(super) fn new(run: Run, cue: Cue, drawing: Rc<Drawing>, now: f64) -> Self {
        let mut playback = Self {
            tree: Tree::of(&run.trace),
            ending: Ending::of(&run, &drawing),
            trial: None,
            typical_trial: typical_places(&run.trace.distance_steps, &drawing).into(),
            sketches: Sketches::new(&run, &cue.plan, drawing.clone()),
            sketch: None,
            drawing,
            run,
            plan: cue.plan,
            size: cue.size,
            stops: Vec::new(),
            chapters: Vec::new(),
            position: 0,
            moment: Moment::default(),
            clock: Clock::new(now),
            manner: Manner::default(),
            is_playing: false,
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
        playback.clock.restart(now);
        playback
    }

    /// What would show this run as it is now.
    pub fn cue(&self) -> Cue {
        let start = Some(Transport::Seek(self.position));
        Cue {
            plan: self.plan.clone(),
            size: self.size,
            role: self.role,
            is_plain: self.is_plain() && self.role == Role::Watch,
            start,
        }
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

    /// The stops up to the present one.
    pub fn stops_so_far(&self) -> &[Stop] {
        &self.stops[..self.end().min(self.position + 1)]
    }

    /// The layout that the present stop shows. The document keeps its own until the end.
    pub fn stand_in(&self) -> Option<StandIn> {
        let sketch = self.sketch.as_ref()?;
        let (places, typical) = match self.trial.as_ref().and_then(|trial| trial.places.as_ref()) {
            Some(tried) => (tried, &self.typical_trial),
            None => (sketch, self.sketches.start()),
        };
        let glide_time = match self.hurry() {
            Some(beat) if self.trial.is_none() => beat.time / self.clock.speed,
            // A revision has much to show once the points are in place.
            _ if self.stop()?.is_revision(&self.run.trace) => 0.17 * self.stop_time(),
            _ => 0.45 * self.stop_time(),
        };
        Some(StandIn {
            places: places.clone(),
            typical: typical.clone(),
            glide_time: glide_time.max(1.0),
        })
    }

    /// The user is to see where the points went, unless that is back where the run found them.
    pub(super) fn points_moved_to(&mut self, places: &[Vec2]) {
        if places == self.drawing.layout.places {
            return self.find_sketch();
        }
        self.give_way();
    }

    /// Pauses, and leaves the canvas to the document's own places until the next stop.
    pub(super) fn give_way(&mut self) {
        self.pause();
        self.sketch = None;
    }

    /// Whether the stop is not shown, because the canvas has the user's places, of which its words
    /// may not be true. With the workings it stays, for a class to drag points under it.
    pub fn hides_stop(&self) -> bool {
        self.is_plain() && self.sketch.is_none() && !self.is_at_end()
    }

    /// The present step, if it is a single one.
    pub fn step(&self) -> Option<&Step> {
        self.stop()?.step(&self.run.trace)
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

    pub fn is_plain(&self) -> bool {
        self.manner.is_plain
    }

    pub(super) fn set_manner(&mut self, manner: Manner) {
        if std::mem::replace(&mut self.manner, manner).is_plain != manner.is_plain {
            self.set_pace();
        }
    }

    fn find_stops(&mut self) {
        self.stops = stops::of(&self.run.trace, &self.plan, self.size);
        self.set_pace();
    }

    fn set_pace(&mut self) {
        let (trace, is_plain) = (&self.run.trace, self.manner.is_plain);
        self.chapters = chapters::of(trace, &self.stops, is_plain);
        let telling = telling(trace, &self.stops, &self.ending.proof, is_plain);
        self.clock.pace = Pace::of(trace, &self.stops, &telling);
    }

    fn hurry(&self) -> Option<&Beat> {
        self.clock.hurry(self.position).filter(|_| self.is_playing)
    }

    pub fn is_hurrying(&self) -> bool {
        self.hurry().is_some()
    }

    /// In milliseconds, for the present stop.
    fn stop_time(&self) -> f64 {
        match self.clock.pace.beat(self.position) {
            Some(beat) if self.is_playing => beat.time_per_stop() / self.clock.speed,
            _ => {
                self.stop().map_or(0.0, |stop| time_to_see(&self.run.trace, stop))
                    / self.clock.speed.max(1.0)
            }
        }
    }

    /// How far the present stop's picture has got, from 0 to 1.
    pub fn phase(&self, now: f64) -> f64 {
        if self.manner.is_still { 1.0 } else { self.clock.phase(self.stop_time(), now) }
    }

    /// The milliseconds since the conclusion was reached, while its picture is still moving.
    pub fn time_in_ending(&self, now: f64) -> Option<f64> {
        let time = self.clock.elapsed(now);
        (self.is_at_end() && !self.manner.is_still && time < self.ending.time()).then_some(time)
    }

    pub fn is_moving(&self, now: f64) -> bool {
        self.is_playing
            || self.time_in_ending(now).is_some()
            || !self.is_at_end() && self.phase(now) < 1.0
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
        self.find_sketch();
    }

    /// In a hurry, the points make one glide to where its last stop has them.
    fn find_sketch(&mut self) {
        let position = self.hurry().map_or(self.position, |beat| beat.stops.end - 1);
        // The chapter on distances starts from where the directions have left the points.
        let last = stops::distances_start(&self.stops).saturating_sub(1);
        let stop = self.stops.get(position.min(last)).filter(|_| !self.is_at_end());
        let sketch = stop.map(|stop| self.sketches.at(stop, &self.run.trace, &self.tree));
        // The same places keep their address, which tells the camera that there is nothing to do.
        if sketch != self.sketch {
            self.sketch = sketch;
        }
    }

    fn follow_position(&mut self) {
        let done =
            |stop: &Stop| if self.hides_result() { stop.steps.start } else { stop.steps.end };
        let steps_done = self.stop().map_or(self.run.trace.steps.len(), done);
        self.moment.seek(&self.run.trace, &self.tree, steps_done);
    }
}

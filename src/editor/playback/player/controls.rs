//! What moves a playback's position: the passing of time, and the transport's buttons.

use super::Playback;
use crate::editor::playback::{Role, StepSize, Stop, Transport, Turn, Why};
use rhumb_core::solver::StepId;

impl Playback {
    /// Plays on, up to the learner's next turn, and says whether that has moved the position.
    pub fn advance(&mut self, now: f64) -> bool {
        let next =
            if self.is_playing { self.clock.run_on(self.position, now) } else { self.position };
        if next == self.position {
            return false;
        }
        match (self.position + 1..=next).find(|&position| self.is_learners_turn(position)) {
            None if next < self.end() => self.arrive(next),
            turn => self.pause_at(turn.unwrap_or(next), now),
        }
        true
    }

    pub fn control(&mut self, transport: Transport, now: f64) {
        match transport {
            Transport::First => self.pause_at(0, now),
            Transport::Back => self.jump_to(self.position.saturating_sub(1), now),
            Transport::Forward => self.pause_at(self.position + 1, now),
            Transport::Last => self.pause_at(self.end(), now),
            Transport::Seek(position) => self.jump_to(position, now),
            Transport::SeekStep(step) => self.pause_at(self.position_of(step), now),
            Transport::NextTurn => self.pause_at(self.next_turn(), now),
            Transport::PlayOrPause | Transport::Pause if self.is_playing => self.pause(),
            Transport::Pause => {}
            Transport::Replay => {
                self.role = Role::Watch;
                self.play_from(0, now);
            }
            Transport::PlayOrPause if self.is_at_end() => self.play_from(0, now),
            Transport::PlayOrPause => self.play_from(self.position + 1, now),
            Transport::Speed(speed) => {
                self.clock.speed = speed;
                if self.is_playing {
                    self.clock.restart(now);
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
                self.clock.restart(now);
                self.follow_position();
            }
        }
    }

    /// The step that is reached is animated, and then it stands still.
    fn pause_at(&mut self, position: usize, now: f64) {
        self.clock.restart(now);
        self.is_playing = false;
        self.arrive(position.min(self.end()));
    }

    /// Someone who is looking for a step wants its finished picture.
    fn jump_to(&mut self, position: usize, now: f64) {
        self.pause_at(position, now);
        if !self.is_at_end() {
            self.clock.finish();
        }
    }

    fn play_from(&mut self, position: usize, now: f64) {
        self.pause_at(position, now);
        self.is_playing = !self.is_at_end() && !self.is_learners_turn(self.position);
    }

    /// The present step's animation is cut short.
    pub(super) fn pause(&mut self) {
        let was_hurrying = self.is_hurrying();
        self.is_playing = false;
        self.clock.finish();
        if was_hurrying {
            self.find_sketch();
        }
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
            Role::Predict => stop.is_revision(&self.run.trace),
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
}

//! The learner's part in a run, and the stops at which it is their turn.

use super::{Playback, Prediction, Stop, Turn};
use rhumb_core::solver::{Cause, Stage, Step};

/// What the learner does during a run.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Role {
    #[default]
    Watch,
    Pick,
    Predict,
}

impl Role {
    /// With their names in links and lessons, and for people.
    pub const ALL: [(Self, &str, &str); 3] = [
        (Self::Watch, "watch", "Watch"),
        (Self::Pick, "pick", "By hand"),
        (Self::Predict, "predict", "Predict"),
    ];
}

impl Playback {
    pub(super) fn is_learners_turn(&self, position: usize) -> bool {
        self.stops.get(position).is_some_and(|stop| match self.role {
            Role::Watch => false,
            Role::Pick => self.turn_after(stop.steps.end).is_some(),
            Role::Predict => {
                matches!(self.steps(stop), [Step::Narrow { cause: Cause::Triangle { .. }, .. }])
            }
        })
    }

    pub(super) fn next_turn(&self) -> usize {
        let picks_triangle = |stop: &Stop| {
            self.role == Role::Pick
                && matches!(self.turn_after(stop.steps.end), Some(Turn::Triangle(_)))
        };
        let leaves_triangles = self.stop().is_some_and(picks_triangle);
        let is_next = |&position: &usize| match leaves_triangles {
            true => !picks_triangle(&self.stops[position]),
            false => self.is_learners_turn(position),
        };
        (self.position + 1..self.end()).find(is_next).unwrap_or(self.end())
    }

    pub(super) fn revision_to_predict(&self) -> Option<Prediction> {
        let step = self.step().filter(|_| self.role == Role::Predict)?;
        let &Step::Narrow { before, after, cause: Cause::Triangle { first, second, .. }, .. } =
            step
        else {
            return None;
        };
        let mut earlier = self.run.trace.steps[..self.stop()?.steps.start].iter().rev();
        let calculus = match earlier.find(|step| matches!(step, Step::Begin(_))) {
            Some(&Step::Begin(Stage::Qualitative(calculus))) => Some(calculus),
            _ => None,
        };
        Some(Prediction::new(
            [first, second, before, after].map(|id| self.run.trace.relation(id).clone()),
            calculus,
        ))
    }
}

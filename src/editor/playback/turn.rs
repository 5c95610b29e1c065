//! What the run does next that a learner could do instead.

use rhumb_core::solver::{Cause, Step, StepId, Trace};

/// What a learner may pick next: a triangle to revise or a case to try. Holds the step that it
/// replaces.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Turn {
    Triangle(StepId),
    Case(StepId),
}

impl Turn {
    pub(super) fn after(trace: &Trace, steps_done: usize) -> Option<Self> {
        let steps = trace.steps.get(steps_done..trace.detail_ends.unwrap_or(trace.steps.len()))?;
        let (idle_count, next) = steps.iter().enumerate().find(|(_, step)| !step.is_idle())?;
        match next {
            Step::Narrow { cause: Cause::Triangle { .. }, .. } => Some(Self::Triangle(steps_done)),
            Step::Narrow { cause: Cause::Choice { .. }, .. } => {
                Some(Self::Case(steps_done + idle_count))
            }
            _ => None,
        }
    }
}

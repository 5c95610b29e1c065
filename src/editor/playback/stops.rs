//! Groups a run's steps into the stops at which playback can stand.

use std::ops::Range;

use rhumb_core::solver::{Cause, LeafResult, Plan, Step, StepId, Trace};

/// How far one step of the playback goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub enum StepSize {
    Every,
    #[default]
    Changes,
    Decisions,
}

impl StepSize {
    /// With their names in links and lessons, and for people.
    pub const ALL: [(Self, &str, &str); 3] = [
        (Self::Every, "every", "Every revision"),
        (Self::Changes, "changes", "Changes only"),
        (Self::Decisions, "decisions", "Decisions only"),
    ];
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stop {
    pub steps: Range<StepId>,
    /// The latest choice in force, or for a backtrack the one that it undoes.
    pub choice: Option<StepId>,
    /// It ends in a contradiction.
    pub fails: bool,
}

/// Each step of the size is a stop, except that a stage's first entries come as one.
pub fn of(trace: &Trace, plan: &Plan, size: StepSize) -> Vec<Stop> {
    let (mut stops, mut choices) = (Vec::<Stop>::new(), Vec::new());
    let mut filling = None;
    for (index, step) in trace.steps.iter().enumerate() {
        let (mut fails, mut fills, mut own_size) = (false, None, StepSize::Decisions);
        match step {
            Step::Begin(_) => {}
            _ if step.is_idle() => own_size = StepSize::Every,
            Step::Narrow { cause: Cause::Choice { .. }, .. } => choices.push(index),
            Step::Narrow { after, .. } if trace.relation(*after).is_empty() => fails = true,
            Step::Narrow { cause: Cause::Triangle { .. }, .. } | Step::Dequeue(_) => {
                own_size = StepSize::Changes;
            }
            Step::Narrow { cause, .. } => {
                (fills, own_size) = (Some(std::mem::discriminant(cause)), StepSize::Changes);
            }
            Step::Simplex(leaf) => fails = matches!(leaf.result, LeafResult::Refuted(_)),
            Step::Backtrack => fails = true,
        }
        let choice = if *step == Step::Backtrack { choices.pop() } else { choices.last().copied() };
        if own_size >= size || plan.pick_at(index).is_some() {
            match stops.last_mut() {
                Some(last) if fills.is_some() && fills == filling => last.steps.end = index + 1,
                _ => stops.push(Stop { steps: index..index + 1, choice, fails }),
            }
        }
        filling = fills;
    }
    stops
}

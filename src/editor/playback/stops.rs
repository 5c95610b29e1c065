//! Groups a run's steps into the stops at which playback can stand.

use std::ops::Range;

use crate::solver::{Cause, LeafResult, Step, Trace};

#[derive(Clone, Debug, PartialEq)]
pub struct Stop {
    /// Indices into the trace's steps.
    pub steps: Range<usize>,
    /// The latest choice in force, or for a backtrack the one that it undoes: a step's index.
    pub choice: Option<usize>,
    /// It ends in a contradiction.
    pub fails: bool,
}

/// Each step is a stop, except that a stage's first entries come as one.
pub fn of(trace: &Trace) -> Vec<Stop> {
    let (mut stops, mut choices) = (Vec::<Stop>::new(), Vec::new());
    let mut filling = None;
    for (index, step) in trace.steps.iter().enumerate() {
        let (mut fails, mut fills) = (false, None);
        match step {
            Step::Begin(_) => {}
            Step::Narrow { after, cause, .. } => {
                fails = trace.relation(*after).is_empty();
                match cause {
                    Cause::Choice { .. } => choices.push(index),
                    Cause::Triangle { .. } => {}
                    _ => fills = Some(std::mem::discriminant(cause)).filter(|_| !fails),
                }
            }
            Step::Simplex(leaf) => fails = matches!(leaf.result, LeafResult::Refuted(_)),
            Step::Backtrack => fails = true,
        }
        let choice = if *step == Step::Backtrack { choices.pop() } else { choices.last().copied() };
        match stops.last_mut() {
            Some(last) if fills.is_some() && fills == filling => last.steps.end = index + 1,
            _ => stops.push(Stop { steps: index..index + 1, choice, fails }),
        }
        filling = fills;
    }
    stops
}

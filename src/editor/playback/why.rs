//! Why a derived relation holds, back to the user's statements.

use rustc_hash::FxHashSet;

use rhumb_core::network::StatementId;
use rhumb_core::solver::{Cause, Step, StepId, Trace, premises};

#[derive(Clone, Debug, PartialEq)]
pub struct Why {
    /// The steps that it rests on, in order. The last is the one that was asked about.
    pub steps: Vec<StepId>,
    pub statements: Vec<StatementId>,
}

impl Why {
    pub fn of(trace: &Trace, asked: StepId) -> Self {
        let premises = premises(trace, asked + 1);
        let mut needed = FxHashSet::from_iter([asked]);
        let mut steps = Vec::new();
        let mut statements = Vec::new();
        for id in (0..=asked).rev() {
            if needed.remove(&id) {
                needed.extend(premises[id].others.iter().chain(&premises[id].earlier).copied());
                steps.push(id);
                if let Step::Narrow { cause: Cause::Statement(statement), .. } = trace.steps[id] {
                    statements.push(statement);
                }
            }
        }
        steps.reverse();
        statements.sort_unstable();
        statements.dedup();
        Self { steps, statements }
    }
}

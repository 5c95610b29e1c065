//! Isli's procedure, as a class should see it: path consistency, search and the simplex method.

mod matrix;
mod path_consistency;
mod plan;
mod search;
mod splits;
mod stages;
mod table;

pub use path_consistency::Observer;
pub use plan::{Method, Pick, Plan, Variation};
pub use splits::{Split, open_splits};

use super::problem::Problem;
use super::{
    Budget, Cause, DecidedBy, Outcome, Proof, ProofSlice, Refutation, Step, Trace, Unknown,
};
use crate::algebra::Relation;
use crate::network::StatementId;
use path_consistency::Propagator;
use stages::propagate_in_stages;

/// How much of a run is recorded.
#[derive(Clone, Copy)]
pub struct Limits {
    /// The queue's steps and revisions that change nothing are kept only among this many steps.
    detailed_steps: usize,
    steps: usize,
    revisions: u64,
}

impl Limits {
    /// About 20 MB, and a few seconds' work.
    pub const TO_WATCH: Self =
        Self { detailed_steps: 50_000, steps: 250_000, revisions: 10_000_000 };
    pub const TO_ARGUE: Self = Self { detailed_steps: 0, steps: 50_000, revisions: 3_000_000 };
}

/// Decides the problem, and tells the observer of every step.
pub fn decide(problem: &Problem, observer: Option<Observer>, budget: &Budget) -> Outcome {
    // Reborrowing shortens the observer's lifetime to the budget's.
    let observer = observer.map(|observer| observer as Observer);
    run(problem, &mut Propagator::new(observer, u64::MAX, budget), budget)
}

/// Records a run, as far as the limits allow.
pub fn record(problem: &Problem, plan: &Plan, limits: Limits, budget: &Budget) -> (Trace, Outcome) {
    /// A call of the simplex method takes about as long as this many steps.
    const LEAF_SIZE: usize = 50;
    let mut steps = Vec::new();
    let mut size = 0;
    let mut detail_ends = None;
    let mut observer = |step: Step, _: &[Relation]| {
        if step.is_idle() && steps.len() >= limits.detailed_steps {
            detail_ends.get_or_insert(steps.len());
            return Ok(());
        }
        size += match &step {
            Step::Simplex(leaf) => LEAF_SIZE + leaf.inequalities.len(),
            _ => 1,
        };
        steps.push(step);
        if size < limits.steps { Ok(()) } else { Err(Unknown::TooLong) }
    };
    let mut propagator = Propagator::new(Some(&mut observer), limits.revisions, budget);
    propagator.plan = plan.clone();
    let outcome = run(problem, &mut propagator, budget);
    let relations = propagator.table.relations;
    let counts = propagator.counts;
    (Trace { steps, relations, counts, detail_ends, distance_steps: Vec::new() }, outcome)
}

/// The stage of propagation that refutes the problem, if one does within so many revisions.
pub fn refuting_stage(
    problem: &Problem,
    most_revisions: u64,
    budget: &Budget,
) -> Option<DecidedBy> {
    let mut propagator = Propagator::new(None, most_revisions, budget);
    propagate_in_stages(problem, &mut propagator, budget).ok().flatten()
}

/// The statements that propagation needs to refute the problem, if it does within so many revisions.
pub fn refuting_statements(
    problem: &Problem,
    most_revisions: u64,
    budget: &Budget,
) -> Option<Vec<StatementId>> {
    let mut steps = Vec::new();
    let mut observer = |step: Step, _: &[Relation]| {
        if !step.is_idle() {
            steps.push(step);
        }
        Ok(())
    };
    let mut propagator = Propagator::new(Some(&mut observer), most_revisions, budget);
    let Ok(Some(_)) = propagate_in_stages(problem, &mut propagator, budget) else { return None };
    let relations = propagator.table.relations;
    let trace = Trace { steps, relations, ..Trace::default() };
    let statement = |step: usize| match trace.steps[step] {
        Step::Narrow { cause: Cause::Statement(id), .. } => Some(id),
        _ => None,
    };
    let mut statements: Vec<_> =
        ProofSlice::read(&trace)?.whole.steps.into_iter().filter_map(statement).collect();
    statements.sort_unstable();
    statements.dedup();
    Some(statements)
}

fn run(problem: &Problem, propagator: &mut Propagator, budget: &Budget) -> Outcome {
    let outcome = propagate_in_stages(problem, propagator, budget).and_then(|stage| match stage {
        Some(decided_by) => {
            Ok(Outcome::Inconsistent(Refutation { proof: Proof::Exact, decided_by }))
        }
        None => search::search(problem, propagator, budget),
    });
    outcome.unwrap_or_else(Outcome::Unknown)
}

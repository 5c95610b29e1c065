//! Isli's procedure, as a class should see it: path consistency, search and the simplex method.

mod matrix;
mod path_consistency;
mod search;
mod stages;
mod table;

use super::problem::Problem;
use super::{Budget, Cause, DecidedBy, Grounds, Outcome, Proof, Refutation, Step, Trace, Unknown};
use crate::network::StatementId;
use path_consistency::Propagator;
use stages::propagate_in_stages;

#[cfg(any(test, not(target_arch = "wasm32")))]
pub fn decide(problem: &Problem, budget: &Budget) -> Outcome {
    run(problem, &mut Propagator::new(None, u64::MAX, budget), budget)
}

/// Records a run, as far as anyone could watch it.
pub fn record(problem: &Problem, budget: &Budget) -> (Trace, Outcome) {
    const MOST_STEPS: usize = 50_000;
    const MOST_REVISIONS: u64 = 3_000_000;
    let (mut steps, mut size) = (Vec::new(), 0);
    let mut observer = |step| {
        size += if let Step::Simplex(leaf) = &step { 1 + leaf.inequalities.len() / 4 } else { 1 };
        steps.push(step);
        if size < MOST_STEPS { Ok(()) } else { Err(Unknown::TooLong) }
    };
    let mut propagator = Propagator::new(Some(&mut observer), MOST_REVISIONS, budget);
    let outcome = run(problem, &mut propagator, budget);
    let relations = propagator.table.relations;
    (Trace { steps, relations }, outcome)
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
    let mut observer = |step| {
        steps.push(step);
        Ok(())
    };
    let mut propagator = Propagator::new(Some(&mut observer), most_revisions, budget);
    propagate_in_stages(problem, &mut propagator, budget).ok()??;
    let relations = propagator.table.relations;
    let trace = Trace { steps, relations };
    let statement = |step: usize| match trace.steps[step] {
        Step::Narrow { cause: Cause::Statement(id), .. } => Some(id),
        _ => None,
    };
    let mut statements: Vec<_> =
        Grounds::read(&trace)?.whole.steps.into_iter().filter_map(statement).collect();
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

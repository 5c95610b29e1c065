//! Isli's procedure, as a class should see it: path consistency, search and the simplex method.

mod matrix;
mod path_consistency;
mod search;
mod stages;
mod table;

use super::problem::Problem;
use super::{Budget, DecidedBy, Outcome, Proof, Refutation, Step, Trace, Unknown};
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

fn run(problem: &Problem, propagator: &mut Propagator, budget: &Budget) -> Outcome {
    let outcome = propagate_in_stages(problem, propagator, budget).and_then(|stage| match stage {
        Some(decided_by) => {
            Ok(Outcome::Inconsistent(Refutation { proof: Proof::Exact, decided_by }))
        }
        None => search::search(problem, propagator, budget),
    });
    outcome.unwrap_or_else(Outcome::Unknown)
}

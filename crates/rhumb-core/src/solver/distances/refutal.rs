//! Constraints that cannot all hold, and what shows it.

use super::framework::Framework;
use super::proof::Disproof;
use super::ties::Tie;
use crate::solver::fast::{self, Refuted};
use crate::solver::problem::Problem;
use crate::solver::{Budget, DecidedBy, Pair, Proof, Refutation, Unknown, textbook};

pub struct Refutal<'a> {
    /// Indices of constraints that cannot all hold. It need not be minimal.
    pub core: Vec<usize>,
    pub grounds: Grounds<'a>,
}

pub enum Grounds<'a> {
    /// The directions of these constraints are enough.
    Directions(Problem<'a>, Refuted),
    OnTheSpot(Pair),
    Framework(
        #[cfg_attr(not(any(test, feature = "audit")), expect(dead_code))] Box<Framework<'a>>,
        Disproof,
    ),
}

impl Refutal<'_> {
    pub fn refutation(&self, problem: &Problem, budget: &Budget) -> Refutation {
        const FEW_CONSTRAINTS: usize = 24;
        let proof = match &self.grounds {
            Grounds::Directions(part, refuted) => return refuted.refutation(part, budget),
            Grounds::OnTheSpot(_) => Proof::Exact,
            Grounds::Framework(_, disproof) => disproof.proof,
        };
        // Where the paper's propagation would do, on a network small enough to follow, it is named.
        let stage = || textbook::refuting_stage(problem, 2_000, budget);
        match (problem.constraints.len() <= FEW_CONSTRAINTS).then(stage).flatten() {
            Some(decided_by) => Refutation { proof: Proof::Exact, decided_by },
            None => Refutation { proof, decided_by: DecidedBy::Distances },
        }
    }
}

/// What the fast strategy makes of the ties' directions.
pub fn by_directions<'a>(
    problem: &Problem<'a>,
    ties: &[&Tie],
    budget: &Budget,
) -> Result<Result<(Problem<'a>, fast::Solved), Refutal<'a>>, Unknown> {
    let constraints = constraints_of(ties.iter().copied());
    let part = problem.only(&constraints).without_bands();
    Ok(match fast::verdict(&part, budget)? {
        fast::Verdict::Consistent(solved) => Ok((part, solved)),
        fast::Verdict::Inconsistent(refuted) => {
            let core = refuted.core.iter().map(|&index| constraints[index]).collect();
            Err(Refutal { core, grounds: Grounds::Directions(part, refuted) })
        }
    })
}

pub fn constraints_of<'t>(ties: impl Iterator<Item = &'t Tie>) -> Vec<usize> {
    let mut constraints: Vec<_> =
        ties.flat_map(|tie| tie.link.constraints.iter().copied()).collect();
    constraints.sort_unstable();
    constraints
}

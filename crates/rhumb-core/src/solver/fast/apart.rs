//! Prefers solutions in which linked points stand apart.

use super::answer::{Answer, Assumption, Feasible, Refutations};
use super::part::{Condition, Part};
use crate::algebra::Relation;
use crate::solver::{Budget, Unknown};

/// A solution in which linked points coincide only where they must, as far as a little more search
/// can tell. The conditions are the part's own.
pub fn prefer_apart(
    part: &mut Part,
    conditions: &[Condition],
    mut found: Feasible,
    budget: &Budget,
) -> Result<Feasible, Unknown> {
    let may_part = |relation: &Relation| relation.has_apex() && *relation != Relation::equal();
    let mut untried: Vec<_> = (0..conditions.len()).collect();
    untried.retain(|&link| may_part(conditions[link].relation));
    // With no alternatives there is one scenario, and its solution lies on no edge that it could leave.
    if untried.is_empty() || part.is_convex() {
        return Ok(found);
    }
    let mut apart = Vec::new();
    let tried = budget.within(40_000 + 100 * conditions.len(), |budget| {
        loop {
            let values = found.witness.rounded();
            let coincides =
                |link: &mut usize| part.frame().offset(part.pair(*link), &values) == [0.0; 2];
            let together: Vec<_> = untried.extract_if(.., coincides).collect();
            if together.is_empty() {
                return Ok(());
            }
            for link in together {
                let relation = conditions[link].relation.clone().with_apex(false);
                apart.push(part.add_guarded(part.pair(link), &relation));
            }
            found = solve_with_most(part, &mut apart, budget)?;
        }
    });
    // Any other failure only costs a better picture.
    if tried == Err(Unknown::Stopped) { Err(Unknown::Stopped) } else { Ok(found) }
}

/// Drops the last assumption of each failed core, until the rest hold.
fn solve_with_most(
    part: &mut Part,
    assumptions: &mut Vec<Assumption>,
    budget: &Budget,
) -> Result<Feasible, Unknown> {
    loop {
        match part.solve(assumptions, Refutations::Trusted, budget)? {
            Answer::Feasible(found) => return Ok(found),
            Answer::Infeasible(infeasible) => {
                let last = infeasible.failed.last().ok_or(Unknown::CheckFailed)?;
                assumptions.retain(|assumption| assumption != last);
            }
        }
    }
}

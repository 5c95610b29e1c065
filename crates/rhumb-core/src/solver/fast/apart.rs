//! Looks for solutions in which pairs of points stand apart.

use super::answer::{Answer, Assumption, Feasible, Refutations};
use super::part::{Condition, Part};
use crate::algebra::Relation;
use crate::solver::{Budget, Pair, Unknown};

/// A question that keeps ever more pairs apart.
#[derive(Default)]
pub struct Apart {
    assumed: Vec<(Assumption, Pair)>,
    /// Sets of pairs that cannot all be apart. One pair of each is no longer assumed to be.
    pub impossible: Vec<Vec<Pair>>,
}

impl Apart {
    /// A solution that keeps apart the earlier pairs, and those of the new ones that it can. Each
    /// comes with the directions that it may have. There is none if the part itself fails.
    pub fn add(
        &mut self,
        part: &mut Part,
        pairs: impl Iterator<Item = (Pair, Relation)>,
        refutations: Refutations,
        budget: &Budget,
    ) -> Result<Option<Feasible>, Unknown> {
        for (pair, relation) in pairs {
            self.assumed.push((part.add_guarded(pair, &relation.with_apex(false)), pair));
        }
        loop {
            let assumptions: Vec<_> = self.assumed.iter().map(|&(link, _)| link).collect();
            let failed = match part.solve(&assumptions, refutations, budget)? {
                Answer::Feasible(found) => return Ok(Some(found)),
                Answer::Infeasible(infeasible) => infeasible.failed,
            };
            let Some(&last) = failed.last() else { return Ok(None) };
            let pairs = self.assumed.iter().filter(|(link, _)| failed.contains(link));
            self.impossible.push(pairs.map(|&(_, pair)| pair).collect());
            self.assumed.retain(|&(link, _)| link != last);
        }
    }
}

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
    if untried.is_empty() || conditions.iter().all(|link| link.relation.pieces().len() == 1) {
        return Ok(found);
    }
    let mut apart = Apart::default();
    budget.within(40_000 + 100 * conditions.len(), |budget| {
        loop {
            let values = found.witness.rounded();
            let coincides =
                |link: &mut usize| part.frame().offset(part.pair(*link), &values) == [0.0; 2];
            let together = untried.extract_if(.., coincides);
            let pairs: Vec<_> =
                together.map(|link| (part.pair(link), conditions[link].relation.clone())).collect();
            if pairs.is_empty() {
                return Ok(());
            }
            match apart.add(part, pairs.into_iter(), Refutations::Trusted, budget) {
                Ok(Some(better)) => found = better,
                Err(Unknown::Stopped) => return Err(Unknown::Stopped),
                Ok(None) | Err(_) => return Ok(()),
            }
        }
    })?;
    Ok(found)
}

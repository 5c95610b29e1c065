//! Shrinks an unsatisfiable core to a minimal one, by trying to do without each constraint in turn.
//!
//! One search serves all the tries, with each constraint an assumption. The failed core of a
//! refutation rules out all that it did not use.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::solver::fast::{Answer, Assumption, Caches, Condition, Part, Refutations, Start};
use crate::solver::problem::Problem;
use crate::solver::{Budget, Progress, Unknown};

/// The core and the answer are indices of the problem's constraints.
pub fn minimal_core(
    problem: &Problem,
    core: &[usize],
    budget: &Budget,
) -> Result<Vec<usize>, Unknown> {
    if let Some(&empty) = core.iter().find(|&&index| problem.constraints[index].relation.is_empty())
    {
        return Ok(vec![empty]);
    }
    let conditions: Vec<_> =
        core.iter().map(|&index| Condition::guarded(&problem.constraints[index])).collect();
    let start = Start::Drawing(&problem.hints);
    let mut part = Part::new(problem.network, &conditions, &[], start, &Caches::default());
    // Only the last refutation matters, so the others go unchecked unless that one fails.
    for refutations in [Refutations::Trusted, Refutations::Checked] {
        let needed = delete(&mut part, core.len(), refutations, budget)?;
        if let Answer::Infeasible(_) =
            part.solve(&assumed(&needed), Refutations::Checked, budget)?
        {
            return Ok(needed.into_iter().map(|link| core[link]).collect());
        }
    }
    Err(Unknown::Disagreement)
}

fn assumed(links: &[usize]) -> Vec<Assumption> {
    links.iter().copied().map(Assumption::Link).collect()
}

fn delete(
    part: &mut Part,
    link_count: usize,
    refutations: Refutations,
    budget: &Budget,
) -> Result<Vec<usize>, Unknown> {
    let mut needed = Vec::new();
    let mut undecided: Vec<_> = (0..link_count).collect();
    while let Some(&candidate) = undecided.last() {
        budget.report(Progress::Explaining { needed: needed.len(), undecided: undecided.len() });
        let mut rest = [&needed[..], &undecided[..]].concat();
        let chain = chain_through(candidate, &rest, part);
        rest.retain(|link| !chain.contains(link));
        let is_known = needed.iter().any(|link| chain.contains(link));
        if !is_known
            && let Answer::Infeasible(infeasible) =
                part.solve(&assumed(&rest), refutations, budget)?
        {
            let failed: FxHashSet<_> = infeasible.failed.into_iter().collect();
            undecided.retain(|&link| failed.contains(&Assumption::Link(link)));
        } else {
            needed.extend(undecided.extract_if(.., |link| chain.contains(link)));
        }
    }
    Ok(needed)
}

/// The links in series with one: those joined to it through free points that have no third link.
/// Without any one of them the others hang loose, so all are needed or none.
fn chain_through(link: usize, links: &[usize], part: &Part) -> FxHashSet<usize> {
    let mut links_at: FxHashMap<usize, Vec<usize>> = FxHashMap::default();
    for &link in links {
        for point in part.pair(link) {
            links_at.entry(point).or_default().push(link);
        }
    }
    let mut chain = FxHashSet::from_iter([link]);
    let mut waiting = vec![link];
    while let Some(link) = waiting.pop() {
        for point in part.pair(link) {
            if links_at[&point].len() == 2 && part.frame().pin(point).is_none() {
                waiting.extend(links_at[&point].iter().filter(|&&other| chain.insert(other)));
            }
        }
    }
    chain
}

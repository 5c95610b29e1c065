//! Shrinks an unsatisfiable core to a minimal one, by trying to do without each constraint in turn.
//!
//! One search serves all the tries, with each constraint an assumption. The failed core of a
//! refutation rules out all that it did not use.

use rustc_hash::FxHashSet;

use crate::solver::fast::{Answer, Assumption, Caches, Condition, Part, Refutations, Start};
use crate::solver::problem::Problem;
use crate::solver::series::chain_through;
use crate::solver::{Budget, Progress, Unknown};
use crate::sorting::Sort;

/// A try that takes more is put off. The limit doubles once so many in a row have been.
const FIRST_WORK_PER_LINK: usize = 3_000;
const MOST_PUT_OFF: usize = 4;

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
    let mut draft = Draft { needed: Vec::new(), undecided: (0..core.len()).collect() };
    // Most refutations are soon overtaken by smaller ones, so they go unchecked until one proves false.
    let mut refutations = Refutations::Trusted;
    let mut checked = draft.clone();
    let mut most_work = FIRST_WORK_PER_LINK * core.len();
    let mut put_off = 0;
    while !draft.undecided.is_empty() {
        let (needed, undecided) = (draft.needed.len(), draft.undecided.len());
        budget.report(Progress::Explaining { needed, undecided });
        let chain = draft.last_chain(&part);
        // A try is hard where the rest only just hold or fail. With fewer left, they hold with ease.
        let try_deleting =
            |budget: &Budget| draft.try_deleting(&chain, &mut part, refutations, budget);
        if budget.within(most_work, try_deleting)?.is_none() {
            draft.undecided.order_by_key(|link| !chain.contains(link));
            put_off += chain.len();
            if put_off >= undecided.min(MOST_PUT_OFF) {
                (most_work, put_off) = (most_work.saturating_mul(2), 0);
            }
            continue;
        }
        put_off = 0;
        let links = draft.links();
        let is_due = draft.undecided.is_empty() || 3 * links.len() <= 2 * checked.links().len();
        if refutations == Refutations::Trusted && is_due {
            let check =
                |budget: &Budget| part.solve(&assumed(&links), Refutations::Checked, budget);
            if !matches!(budget.within(most_work, check)?, Some(Answer::Infeasible(_))) {
                refutations = Refutations::Checked;
                draft = checked;
            }
            checked = draft.clone();
        }
    }
    Ok(draft.needed.into_iter().map(|link| core[link]).collect())
}

fn assumed(links: &[usize]) -> Vec<Assumption> {
    links.iter().copied().map(Assumption::Link).collect()
}

/// Links that cannot all hold.
#[derive(Clone)]
struct Draft {
    needed: Vec<usize>,
    undecided: Vec<usize>,
}

impl Draft {
    fn links(&self) -> Vec<usize> {
        [&self.needed[..], &self.undecided[..]].concat()
    }

    fn last_chain(&self, part: &Part) -> FxHashSet<usize> {
        let last = self.undecided[self.undecided.len() - 1];
        chain_through(last, &self.links(), &|link| part.pair(link), &|point| {
            part.frame().pin(point).is_none()
        })
    }

    fn try_deleting(
        &mut self,
        chain: &FxHashSet<usize>,
        part: &mut Part,
        refutations: Refutations,
        budget: &Budget,
    ) -> Result<(), Unknown> {
        let mut rest = self.links();
        rest.retain(|link| !chain.contains(link));
        let is_known = self.needed.iter().any(|link| chain.contains(link));
        if !is_known
            && let Answer::Infeasible(infeasible) =
                part.solve(&assumed(&rest), refutations, budget)?
        {
            let failed: FxHashSet<_> = infeasible.failed.into_iter().collect();
            self.undecided.retain(|&link| failed.contains(&Assumption::Link(link)));
        } else {
            self.needed.extend(self.undecided.extract_if(.., |link| chain.contains(link)));
        }
        Ok(())
    }
}

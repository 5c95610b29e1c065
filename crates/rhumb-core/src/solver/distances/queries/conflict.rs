//! Shrinks a set of constraints that cannot all hold, by trying to do without some at a time.

use crate::solver::distances::block::{MOST_WORK, Options};
use crate::solver::distances::refutal::Grounds;
use crate::solver::distances::verdict::{Verdict, verdict};
use crate::solver::problem::Problem;
use crate::solver::series::chain_through;
use crate::solver::{Budget, Progress, Unknown};

/// A try that needs more is put off, in the hope that its constraint goes with another.
const FIRST_WORK: usize = 400_000;

pub struct Core {
    /// Indices of the problem's constraints.
    pub constraints: Vec<usize>,
    /// Whether each of them was shown to be needed.
    pub is_minimal: bool,
}

/// Gives `None` for a consistent problem.
pub fn minimal_core(problem: &Problem, budget: &Budget) -> Result<Option<Core>, Unknown> {
    let Verdict::Inconsistent(first) = verdict(problem, Options::default(), budget)? else {
        return Ok(None);
    };
    // Constraints in series stand or fall together only if each can hold by itself.
    for &index in first.core.iter().filter(|_| matches!(first.grounds, Grounds::OnTheSpot(_))) {
        if let Verdict::Inconsistent(_) =
            verdict(&problem.only(&[index]), Options::default(), budget)?
        {
            return Ok(Some(Core { constraints: vec![index], is_minimal: true }));
        }
    }
    let (mut needed, mut undecided, mut put_off) = (Vec::new(), first.core, Vec::new());
    let mut most_work = FIRST_WORK;
    let mut batch = undecided.len() / 8;
    loop {
        if undecided.is_empty() && !put_off.is_empty() && most_work < MOST_WORK {
            (undecided, most_work) = (std::mem::take(&mut put_off), MOST_WORK.min(8 * most_work));
        }
        let Some(&last) = undecided.last() else { break };
        budget.report(Progress::Explaining {
            needed: needed.len(),
            undecided: undecided.len() + put_off.len(),
        });
        let all = [&needed[..], &undecided, &put_off].concat();
        let dropped = if batch > 1 {
            undecided[undecided.len().saturating_sub(batch)..].to_vec()
        } else {
            let is_free = |point: usize| problem.network.points[point].pin.is_none();
            let chain =
                chain_through(last, &all, &|index| problem.constraints[index].pair, &is_free);
            undecided.iter().copied().filter(|index| chain.contains(index)).collect()
        };
        let mut rest = all;
        rest.retain(|index| !dropped.contains(index));
        rest.sort_unstable();
        match verdict(&problem.only(&rest), Options { most_work, ..Options::default() }, budget) {
            Ok(Verdict::Inconsistent(refutal)) => {
                let is_used = |index: &usize| refutal.core.iter().any(|&own| rest[own] == *index);
                undecided.retain(is_used);
                put_off.retain(is_used);
                batch = batch.min(undecided.len() / 8);
            }
            Err(Unknown::Stopped) => return Err(Unknown::Stopped),
            _ if batch > 1 => {
                // Some of the batch are needed. Others may not be, so those are tried next.
                undecided.rotate_right(dropped.len());
                batch = 3 * batch / 4;
            }
            found => {
                undecided.retain(|index| !dropped.contains(index));
                if found.is_ok() { needed.extend(dropped) } else { put_off.extend(dropped) }
            }
        }
    }
    let is_minimal = put_off.is_empty();
    Ok(Some(Core { constraints: [needed, put_off].concat(), is_minimal }))
}

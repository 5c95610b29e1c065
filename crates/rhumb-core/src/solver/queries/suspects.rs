//! The statements that could alone be the mistake, and what the others allow instead.

use serde::{Deserialize, Serialize};

use super::Conflict;
use crate::network::{Network, StatementId};
use crate::solver::distances::{self, DistanceRange};
use crate::solver::fast::{
    Answer, Assumption, Caches, Condition, Part, Refutations, Start, blocks, solved,
};
use crate::solver::problem::Problem;
use crate::solver::series::chain_through;
use crate::solver::{Budget, Progress, Tightest, Unknown};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Suspects {
    /// In the order of the text. Each leaves the rest consistent when it alone is dropped.
    pub statements: Vec<StatementId>,
    /// Those for which that stayed unknown.
    pub undecided: Vec<StatementId>,
}

/// What the other statements allow a suspect's pair.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Allowance {
    pub statement: StatementId,
    pub directions: Tightest,
    pub distance: DistanceRange,
    /// Unless those tell all that there is to tell: the distances in its own direction that are
    /// short of its band, and then those past it.
    pub beside: Vec<DistanceRange>,
}

impl Allowance {
    /// Whether the others rule out all of the statement's directions, and all of its distances.
    pub fn clashes(&self, network: &Network) -> [bool; 2] {
        let (statement, range) = (&network.statements[self.statement], self.distance);
        let is_outside = |[near, far]: [f64; 2]| {
            far < range.least || range.greatest.is_some_and(|most| most < near)
        };
        [
            !statement.relation.meets(&self.directions.relation),
            statement.band().is_some_and(|band| is_outside(band.rounded())),
        ]
    }
}

/// A suspect is in every conflict, so only this one's statements are tried.
pub fn suspects(
    network: &Network,
    conflict: &Conflict,
    budget: &Budget,
) -> Result<Suspects, Unknown> {
    let problem = Problem::whole(network);
    let culprits = &conflict.statements;
    let mut whole = None;
    if !problem.has_bands() {
        whole = guarded_whole(&problem, culprits, &Caches::default(), budget)?;
        if whole.is_none() {
            return Ok(Suspects::default());
        }
    }
    let all: Vec<_> = (0..problem.constraints.len()).collect();
    let mut found = Suspects::default();
    let mut open = culprits.clone();
    while let Some(&id) = open.last() {
        budget.report(Progress::Querying { answered: culprits.len() - open.len() });
        let is_free = |point: usize| network.points[point].pin.is_none();
        let mut alike = chain_through(id, &all, &|id| problem.constraints[id].pair, &is_free);
        if culprits.len() == 1
            || alike.iter().any(|&own| network.statements[own].relation.is_empty())
        {
            alike = [id].into_iter().collect();
        }
        let core = match &mut whole {
            Some(part) => core_without(part, culprits, id, budget),
            None => {
                let rest: Vec<_> = all.iter().copied().filter(|&other| other != id).collect();
                let core = distances::core(&problem.only(&rest), budget);
                core.map(|core| {
                    core.map(|core| core.into_iter().map(|index| rest[index]).collect())
                })
            }
        };
        let settled = open.extract_if(.., |own| alike.contains(own)).collect::<Vec<_>>();
        match core {
            Ok(None) => found.statements.extend(settled),
            Ok(Some(core)) => open.retain(|own| core.contains(own)),
            Err(Unknown::Distances) => found.undecided.extend(settled),
            Err(reason) => return Err(reason),
        }
    }
    found.statements.sort_unstable();
    found.undecided.sort_unstable();
    Ok(found)
}

/// The culprits that still cannot hold with the other statements, once one is dropped.
fn core_without(
    part: &mut Part,
    culprits: &[StatementId],
    dropped: StatementId,
    budget: &Budget,
) -> Result<Option<Vec<StatementId>>, Unknown> {
    let links = (0..culprits.len()).filter(|&link| culprits[link] != dropped);
    let assumed: Vec<_> = links.clone().map(Assumption::Link).collect();
    Ok(match part.solve(&assumed, Refutations::Checked, budget)? {
        Answer::Feasible(_) => None,
        Answer::Infeasible(infeasible) => {
            let used = links.filter(|&link| infeasible.failed.contains(&Assumption::Link(link)));
            Some(used.map(|link| culprits[link]).collect())
        }
    })
}

/// A search whose first links are the culprits, and the only ones that a question can leave out.
pub(super) fn guarded(
    problem: &Problem,
    culprits: &[StatementId],
    others: &[StatementId],
    caches: &Caches,
) -> Part {
    let condition = |(index, &id): (usize, &StatementId)| Condition {
        is_guarded: index < culprits.len(),
        ..Condition::guarded(&problem.constraints[id])
    };
    let conditions: Vec<_> = culprits.iter().chain(others).enumerate().map(condition).collect();
    Part::new(problem.network, &conditions, &[], Start::Drawing(&problem.hints), caches)
}

/// The same with all that bears on them. `None` if the rest of the network has a conflict of its own.
pub(super) fn guarded_whole(
    problem: &Problem,
    culprits: &[StatementId],
    caches: &Caches,
    budget: &Budget,
) -> Result<Option<Part>, Unknown> {
    let (near, far) = split_by_block(problem, culprits);
    Ok(solved(&problem.only(&far), budget)?.map(|_| guarded(problem, culprits, &near, caches)))
}

/// The other statements: those in the conflict's block, and the rest, which do not bear on it.
fn split_by_block(
    problem: &Problem,
    culprits: &[StatementId],
) -> (Vec<StatementId>, Vec<StatementId>) {
    let pairs: Vec<_> = problem.constraints.iter().map(|constraint| constraint.pair).collect();
    let is_culprit = |id: &StatementId| culprits.binary_search(id).is_ok();
    let mut is_near = vec![false; pairs.len()];
    for block in blocks(problem.network, &pairs) {
        if block.links.iter().any(is_culprit) {
            for id in block.links {
                // An empty statement fails wherever it is.
                is_near[id] = !problem.constraints[id].relation.is_empty();
            }
        }
    }
    (0..pairs.len()).filter(|id| !is_culprit(id)).partition(|&id| is_near[id])
}

//! Where points can be. Parts of a network that share only pins are independent, so each is decided
//! by itself, and one that fails does not hide the others.

use serde::{Deserialize, Serialize};

use crate::network::{Network, Point, PointId, Statement, StatementId};
use crate::solver::distances::{self, Region};
use crate::solver::problem::Problem;
use crate::solver::{Budget, Outcome, Proof, Refutation, Unknown};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Location {
    Within(Region),
    /// The statements of the point's part cannot all hold.
    Nowhere,
    Unknown(Unknown),
}

/// A network's parts, each with its verdict.
pub struct Parts<'a> {
    network: &'a Network,
    /// For each unpinned point, its part and its number there.
    homes: Vec<Option<(usize, PointId)>>,
    parts: Vec<(Network, Outcome)>,
}

impl<'a> Parts<'a> {
    pub fn decide(network: &'a Network, budget: &Budget) -> Result<Self, Unknown> {
        let mut homes = vec![None; network.points.len()];
        let mut parts = Vec::new();
        for (index, statements) in statements_by_part(network).into_iter().enumerate() {
            let mut part = Network::default();
            for statement in statements.into_iter().map(|id| &network.statements[id]) {
                let [target, reference] = [statement.target, statement.reference].map(|point| {
                    let Point { name, pin, hint, .. } = &network.points[point];
                    let local = part.mention(name);
                    (part.points[local].pin, part.points[local].hint) = (pin.clone(), *hint);
                    homes[point] = pin.is_none().then_some((index, local));
                    local
                });
                part.statements.push(Statement { target, reference, ..statement.clone() });
            }
            match distances::decide_any(&Problem::whole(&part), budget) {
                Outcome::Unknown(Unknown::Stopped) => return Err(Unknown::Stopped),
                outcome => parts.push((part, outcome)),
            }
        }
        Ok(Self { network, homes, parts })
    }

    /// The whole network's. The inner error is a refutation.
    pub fn verdict(&self) -> Result<Result<Proof, Refutation>, Unknown> {
        let mut verdict = Ok(Proof::Exact);
        for (_, outcome) in &self.parts {
            match outcome {
                Outcome::Inconsistent(refutation) => return Ok(Err(*refutation)),
                Outcome::Consistent(solution) => {
                    verdict = verdict.map(|so_far| solution.proof.max(so_far))
                }
                Outcome::Unknown(reason) => verdict = Err(*reason),
            }
        }
        verdict.map(Ok)
    }

    pub fn locate(&self, point: PointId, budget: &Budget) -> Result<Location, Unknown> {
        let found = match self.homes[point].map(|(part, local)| (&self.parts[part], local)) {
            None => Ok(self.network.points[point].pinned_at().map_or(Region::ANYWHERE, Region::at)),
            Some(((_, Outcome::Inconsistent(_)), _)) => return Ok(Location::Nowhere),
            Some(((_, Outcome::Unknown(reason)), _)) => Err(*reason),
            Some(((part, Outcome::Consistent(solution)), local)) => {
                distances::region(&Problem::whole(part), &solution.places, local, budget)
            }
        };
        match found {
            Ok(region) => Ok(Location::Within(region)),
            Err(Unknown::Stopped) => Err(Unknown::Stopped),
            Err(reason) => Ok(Location::Unknown(reason)),
        }
    }
}

/// The statements between pins, and then those of each set of unpinned points that statements join.
fn statements_by_part(network: &Network) -> Vec<Vec<StatementId>> {
    let free_ends = |id: StatementId| {
        let ends = [network.statements[id].target, network.statements[id].reference];
        ends.into_iter().filter(|&point| network.points[point].pin.is_none())
    };
    let count = network.statements.len();
    let mut statements_at = vec![Vec::new(); network.points.len()];
    for id in 0..count {
        for point in free_ends(id) {
            statements_at[point].push(id);
        }
    }
    let mut is_taken: Vec<_> = (0..count).map(|id| free_ends(id).next().is_none()).collect();
    let mut parts = vec![(0..count).filter(|&id| is_taken[id]).collect::<Vec<_>>()];
    for first in 0..count {
        let (mut part, mut waiting) = (Vec::new(), vec![first]);
        while let Some(id) = waiting.pop() {
            if !std::mem::replace(&mut is_taken[id], true) {
                part.push(id);
                waiting.extend(
                    free_ends(id).flat_map(|point| std::mem::take(&mut statements_at[point])),
                );
            }
        }
        part.sort_unstable();
        parts.extend((!part.is_empty()).then_some(part));
    }
    parts
}

//! What some statements allow another's pair.

use dashu_ratio::RBig;

use super::{Allowance, Budget, DistanceRange, Solver, Unknown};
use crate::network::{Band, Measure, Network, Statement, StatementId};

/// For each of the questions that it takes.
const MOST_WORK: usize = 6_000_000;

/// As far as a moment's work can tell. Gives `None` if the others are inconsistent themselves.
pub fn allowance(
    network: &Network,
    id: StatementId,
    others: impl Iterator<Item = StatementId>,
    budget: &Budget,
) -> Result<Option<Allowance>, Unknown> {
    let statement = &network.statements[id];
    let mut rest = network.clone();
    rest.statements = others
        .filter(|&other| other != id)
        .map(|other| network.statements[other].clone())
        .collect();
    let pair = [statement.target, statement.reference];
    let mut solver = Solver::new(&rest);
    let Some(directions) = solver.relate_within(pair, MOST_WORK, &|_| {}, budget)? else {
        return Ok(None);
    };
    let distance = DistanceRange { is_tight: false, ..DistanceRange::ANY };
    let mut found = Allowance { statement: id, directions, distance, beside: Vec::new() };
    let Some(measure) = &statement.measure else { return Ok(Some(found)) };
    let range = solver.distance_within(pair, &found.directions.relation, MOST_WORK, budget)?;
    found.distance = range.unwrap_or(distance);
    let [by_direction, by_distance] = found.clashes(network);
    if by_direction || by_distance && statement.relation.is_any() {
        return Ok(Some(found));
    }
    let Band { near, far } = measure.band.clone();
    let short = (!near.is_zero()).then(|| Band { near: RBig::ZERO, far: Some(near) });
    for band in short.into_iter().chain(far.map(|far| Band { near: far, far: None })) {
        let mut beside = rest.clone();
        let measure = Some(Box::new(Measure { band, ..Measure::clone(measure) }));
        beside.statements.push(Statement { measure, ..statement.clone() });
        match Solver::new(&beside).distance_within(pair, &statement.relation, MOST_WORK, budget) {
            Ok(range) => found.beside.extend(range),
            // One side alone would seem to deny the other.
            Err(Unknown::Distances) => return Ok(Some(Allowance { beside: Vec::new(), ..found })),
            Err(reason) => return Err(reason),
        }
    }
    Ok(Some(found))
}

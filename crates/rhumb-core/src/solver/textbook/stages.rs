//! The stages of propagation: each calculus by its table, then everything as sectors.

use super::Variation;
use super::path_consistency::{Halt, Propagator};
use crate::algebra::{Calculus, Term};
use crate::network::PointId;
use crate::solver::pins::pinned_relation;
use crate::solver::problem::{Claim, Problem};
use crate::solver::{Budget, Cause, DecidedBy, Pair, RelationId, Unknown};

type Carried = Vec<(Pair, RelationId, Calculus)>;

/// The stage that finds a contradiction, if one does.
pub fn propagate_in_stages(
    problem: &Problem,
    propagator: &mut Propagator,
    budget: &Budget,
) -> Result<Option<DecidedBy>, Unknown> {
    let refuted_by = |stage, halt| match halt {
        Halt::Contradiction => Ok(Some(stage)),
        Halt::Unknown(reason) => Err(reason),
    };
    let mut carried = Carried::new();
    let is_skipped = [Variation::NoQualitative, Variation::NoPropagation]
        .into_iter()
        .any(|variation| propagator.plan.method.has(variation));
    for calculus in Calculus::BOTH.into_iter().filter(|_| !is_skipped) {
        if let Err(halt) = qualitative(problem, calculus, propagator, &mut carried) {
            return refuted_by(DecidedBy::Qualitative, halt);
        }
    }
    let result = sectors(problem, carried, propagator, budget);
    result.map_or_else(|halt| refuted_by(DecidedBy::Quantitative, halt), |()| Ok(None))
}

fn qualitative(
    problem: &Problem,
    calculus: Calculus,
    propagator: &mut Propagator,
    carried: &mut Carried,
) -> Result<(), Halt> {
    let is_in_calculus = |claim: &&Claim| {
        let terms = claim.statement.map(|id| &problem.network.statements[id].terms);
        terms.is_some_and(|terms| !terms.is_empty() && Term::atoms(terms, calculus).is_some())
    };
    let claims: Vec<_> = problem.claims.iter().filter(is_in_calculus).collect();
    // `eq` belongs to both calculi, and is no reason to run either.
    if claims.iter().all(|claim| claim.relation.arcs().is_empty()) {
        return Ok(());
    }
    propagator.begin(Some(calculus), problem.point_count())?;
    for claim in claims {
        impose(claim, propagator)?;
    }
    propagator.propagate()?;
    carried.extend(propagator.matrix.narrowed().map(|(pair, id)| (pair, id, calculus)));
    Ok(())
}

fn sectors(
    problem: &Problem,
    carried: Carried,
    propagator: &mut Propagator,
    budget: &Budget,
) -> Result<(), Halt> {
    propagator.begin(None, problem.point_count())?;
    for claim in &problem.claims {
        impose(claim, propagator)?;
    }
    let (mentioned, grid) = (problem.mentioned(), problem.grid());
    let is_pin = |&point: &PointId| mentioned[point] && problem.network.points[point].pin.is_some();
    let pins: Vec<_> = (0..problem.point_count()).filter(is_pin).collect();
    for (index, &target) in pins.iter().enumerate() {
        for &reference in &pins[..index] {
            let pair = [target, reference];
            if let Some(relation) = pinned_relation(problem.network, pair, &grid, budget)? {
                propagator.impose(pair, &relation, Cause::Pins)?;
            }
        }
    }
    for (pair, relation, calculus) in carried {
        propagator.narrow(pair, relation, Cause::Carried(calculus))?;
    }
    propagator.propagate()
}

fn impose(claim: &Claim, propagator: &mut Propagator) -> Result<(), Halt> {
    // Only whole statements are watched, so a query's claim needs no cause of its own.
    let cause = claim.statement.map_or(Cause::Pins, Cause::Statement);
    propagator.impose(claim.pair, &claim.relation, cause)
}

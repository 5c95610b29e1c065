//! The stages of propagation: each calculus by its table, then everything as sectors.

use super::Variation;
use super::path_consistency::{Halt, Propagator};
use crate::algebra::{Calculus, Term};
use crate::network::PointId;
use crate::solver::pins::pinned_relation;
use crate::solver::problem::{Constraint, Problem};
use crate::solver::{Budget, Cause, DecidedBy, Pair, RelationId, Unknown};

/// What the qualitative stages found, for the stage of sectors to start from.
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
    if !is_skipped {
        for calculus in Calculus::BOTH {
            if let Err(halt) = qualitative(problem, calculus, propagator, &mut carried) {
                return refuted_by(DecidedBy::Qualitative, halt);
            }
        }
    }
    match sectors(problem, carried, propagator, budget) {
        Ok(()) => Ok(None),
        Err(halt) => refuted_by(DecidedBy::Quantitative, halt),
    }
}

fn qualitative(
    problem: &Problem,
    calculus: Calculus,
    propagator: &mut Propagator,
    carried: &mut Carried,
) -> Result<(), Halt> {
    let is_in_calculus = |constraint: &&Constraint| {
        let terms = constraint.statement.map(|id| &problem.network.statements[id].terms);
        terms.is_some_and(|terms| !terms.is_empty() && Term::atoms(terms, calculus).is_some())
    };
    let constraints: Vec<_> = problem.constraints.iter().filter(is_in_calculus).collect();
    // `eq` belongs to both calculi, and is no reason to run either.
    if constraints.iter().all(|constraint| constraint.relation.arcs().is_empty()) {
        return Ok(());
    }
    propagator.begin(Some(calculus), problem.point_count())?;
    for constraint in constraints {
        impose(constraint, propagator)?;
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
    for constraint in &problem.constraints {
        impose(constraint, propagator)?;
    }
    let mentioned = problem.mentioned();
    let grid = problem.grid();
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

fn impose(constraint: &Constraint, propagator: &mut Propagator) -> Result<(), Halt> {
    // Only whole statements are watched, so a query's constraint needs no cause of its own.
    let cause = constraint.statement.map_or(Cause::Pins, Cause::Statement);
    propagator.impose(constraint.pair, &constraint.relation, cause)
}

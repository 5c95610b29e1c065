//! Turns a solution into a picture: near the user's drawing, well inside each sector, and with
//! points apart unless they must coincide.

mod energy;
mod newton;
mod objective;
mod tidy;
mod vectors;

use super::margins::satisfies;
use super::problem::Problem;
use super::{Budget, Progress, Solution};
use crate::algebra::{Vector, offset};
use crate::network::Network;
use objective::Objective;
use vectors::{dot, length};

/// How much a layout may cost, in block operations of its linear algebra: a few seconds' worth.
pub const FULL_EFFORT: usize = 1_000_000_000;

/// Places that satisfy the same inequalities as the solution's. If no better ones are found, they
/// are the solution's own.
pub fn arrange(network: &Network, solution: &Solution, budget: &Budget) -> Vec<Vector> {
    arrange_within(network, solution, FULL_EFFORT, budget)
        .unwrap_or_else(|| solution.places.clone())
}

/// Gives the solution better places, if some are found within so much work.
pub fn rearrange(network: &Network, solution: &mut Solution, most_work: usize, budget: &Budget) {
    if let Some(places) = arrange_within(network, solution, most_work, budget) {
        solution.places = places;
        solution.long_places = None;
    }
}

pub(super) fn arrange_within(
    network: &Network,
    solution: &Solution,
    most_work: usize,
    budget: &Budget,
) -> Option<Vec<Vector>> {
    budget.report(Progress::Arranging);
    let problem = Problem::whole(network);
    let is_solution =
        |places: &[Vector]| satisfies(&problem, places) && keeps_scenario(solution, places);
    let drawing: Option<Vec<_>> = problem.hints.iter().copied().collect();
    if let Some(drawing) = drawing
        && is_solution(&drawing)
        && tidy::are_apart(&drawing, solution)
    {
        return Some(drawing);
    }
    let objective = Objective::new(network, solution);
    let mut places = objective.start.clone();
    if newton::relax(&objective, &mut places, most_work, budget) != Ok(true) {
        return None;
    }
    tidy::join_coincident(&mut places, &solution.places, &objective.is_pinned);
    let mut roundings = tidy::roundings(network, &objective, &places);
    roundings.find(|places| is_solution(places))
}

fn keeps_scenario(solution: &Solution, places: &[Vector]) -> bool {
    solution.scenario.iter().all(|row| {
        let between = offset(places[row.pair[0]], places[row.pair[1]]);
        let sine = dot(row.side.normal(), between);
        if row.side.strict { sine > 0.0 } else { sine >= -1e-9 * length(between) }
    })
}

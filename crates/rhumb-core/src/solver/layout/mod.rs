//! Turns a solution into a picture: near the user's drawing, well inside each sector, and with
//! points apart unless they must coincide.

mod apart;
mod energy;
mod frame;
mod long;
mod neighbours;
mod newton;
mod objective;
mod tidy;

use std::cell::LazyCell;

use super::margins::satisfies;
use super::problem::Problem;
use super::{Budget, Progress, Solution, Unknown, distances};
use crate::algebra::{Vector, offset};
use crate::network::{Network, Point};
use crate::solver::vectors::{dot, length, shifted};
pub use apart::heaps;
use objective::Objective;

/// How much a layout may cost, in block operations of its linear algebra: a few seconds' worth.
pub const FULL_EFFORT: usize = 1_000_000_000;

/// Places that satisfy the same inequalities as the solution's, as [`rearrange`] finds them.
pub fn arrange(network: &Network, solution: &Solution, budget: &Budget) -> Vec<Vector> {
    let mut solution = solution.clone();
    rearrange(network, &mut solution, FULL_EFFORT, budget);
    solution.places
}

/// Gives the solution a good picture, if one is found within so much work. However little that is,
/// points then share a place only if the scenario's equations and the pins force them to.
pub fn rearrange(network: &Network, solution: &mut Solution, most_work: usize, budget: &Budget) {
    budget.report(Progress::Arranging);
    // A run that is stopped leaves the solution as it was.
    let _ = improve(network, solution, most_work, budget);
}

fn improve(
    network: &Network,
    solution: &mut Solution,
    most_work: usize,
    budget: &Budget,
) -> Result<(), Unknown> {
    if network.has_distances() {
        if let Some(places) = distances::picture(network, solution, most_work, budget)? {
            (solution.places, solution.long_places) = (places, None);
        }
        return Ok(());
    }
    // This comes first because Newton's method is slow to open a large heap.
    if solution.long_places.is_some() {
        long::part(network, solution, budget)?;
    } else if let Some(places) = parted(network, solution, &solution.places, budget)? {
        solution.places = places;
    }
    if let Some(places) = picture(network, solution, most_work, budget)? {
        solution.places = places;
        solution.long_places = None;
    }
    Ok(())
}

/// The drawing if it will do, or else what Newton's method makes of it.
pub(super) fn picture(
    network: &Network,
    solution: &Solution,
    most_work: usize,
    budget: &Budget,
) -> Result<Option<Vec<Vector>>, Unknown> {
    let problem = LazyCell::new(|| Problem::whole(network));
    let is_solution =
        |places: &[Vector]| keeps_scenario(solution, places) && satisfies(&problem, places);
    let are_apart = |places: &[Vector]| apart::are_apart(network, solution, places, budget);
    let drawing: Option<Vec<_>> = network.points.iter().map(Point::place).collect();
    let drawing = drawing.filter(|drawing| is_solution(drawing));
    if drawing.as_deref().map(are_apart).transpose()? == Some(true) {
        return Ok(drawing);
    }
    if newton::may_afford(network, solution, most_work) {
        let mut objective = Objective::new(network, solution);
        for mut places in relaxed(&mut objective, solution, most_work, budget)? {
            tidy::join_coincident(&mut places, &solution.places, &objective.is_pinned);
            if let Some(moves) =
                apart::parting_moves(solution, &places, apart::pins(network), budget)?
            {
                places = shifted(&places, &moves, 1.0);
            }
            for rounded in tidy::roundings(network, &objective, &places) {
                if is_solution(&rounded) && are_apart(&rounded)? {
                    return Ok(Some(rounded));
                }
            }
        }
    }
    let Some(drawing) = drawing else { return Ok(None) };
    match parted(network, solution, &drawing, budget)? {
        // A drawing may lie on a closed edge, which can leave no room to part its points.
        Some(places) if are_apart(&places)? => Ok(Some(places)),
        _ => Ok(None),
    }
}

/// What Newton's method makes of the solution within so much work, the best first.
fn relaxed(
    objective: &mut Objective,
    solution: &Solution,
    most_work: usize,
    budget: &Budget,
) -> Result<Vec<Vec<Vector>>, Unknown> {
    let mut plain = objective.start.clone();
    if !newton::relax(objective, &mut plain, most_work, budget)? {
        return Ok(Vec::new());
    }
    if most_work < FULL_EFFORT || !objective.add_frame(&plain, solution) {
        return Ok(vec![plain]);
    }
    let mut opened = plain.clone();
    newton::relax(objective, &mut opened, most_work, budget)?;
    Ok(vec![opened, plain])
}

/// The places with their heaps opened up, if they have any.
fn parted(
    network: &Network,
    solution: &Solution,
    places: &[Vector],
    budget: &Budget,
) -> Result<Option<Vec<Vector>>, Unknown> {
    let Some(moves) = apart::parting_moves(solution, places, apart::pins(network), budget)? else {
        return Ok(None);
    };
    let problem = Problem::whole(network);
    // The moves keep a distance from each edge, but the margins are angles.
    let mut tries =
        [1.0, 0.3, 0.1, 1e-2, 1e-3, 1e-5].into_iter().map(|share| shifted(places, &moves, share));
    Ok(tries.find(|places| satisfies(&problem, places)))
}

fn keeps_scenario(solution: &Solution, places: &[Vector]) -> bool {
    solution.scenario.iter().all(|row| {
        let between = offset(places[row.pair[0]], places[row.pair[1]]);
        let sine = dot(row.side.normal(), between);
        if row.side.strict { sine > 0.0 } else { sine >= -1e-9 * length(between) }
    })
}

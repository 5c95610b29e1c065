//! Preprocessing: sets aside the links that need no search. A loop or a pair of pins is decided on
//! the spot, and `any` says nothing.

use crate::algebra::Relation;
use crate::network::PointId;
use crate::solver::pins::pinned_relation;
use crate::solver::problem::{Link, Problem};
use crate::solver::{Budget, Unknown};

/// The links that are left. The inner error is one that cannot hold, whatever the others say.
pub fn open_links(problem: &Problem, budget: &Budget) -> Result<Result<Vec<Link>, Link>, Unknown> {
    let is_pinned = |point: PointId| problem.network.points[point].pin.is_some();
    let links = problem.links();
    budget.spend(10 * links.len() + problem.point_count())?;
    let mut open = Vec::with_capacity(links.len());
    let mut grid = None;
    for link in links.into_iter().filter(|link| !link.relation.is_any()) {
        let fixed = if link.pair[0] == link.pair[1] {
            Some(Relation::equal())
        } else if link.pair.into_iter().all(is_pinned) {
            let grid = grid.get_or_insert_with(|| problem.grid());
            pinned_relation(problem.network, link.pair, grid, budget)?
        } else {
            None
        };
        match fixed {
            Some(fixed) if link.relation.meets(&fixed) => {}
            None if !link.relation.is_empty() => open.push(link),
            _ => return Ok(Err(link)),
        }
    }
    Ok(Ok(open))
}

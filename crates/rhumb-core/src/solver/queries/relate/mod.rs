//! The tightest relation between two points over all solutions: their edge in the minimal network.
//!
//! A refutation narrows it from without. A solution widens it from within, by all the directions of
//! its scenario. It is finished when the two meet.

mod bounds;
mod grid;
mod probing;
mod projection;
mod scenario;
mod series;
mod stretch;

use crate::algebra::Relation;
use crate::solver::fast::{Condition, Part, Solved, Start, bearing_on};
use crate::solver::linear::Frame;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Pair, Tightest, Unknown};
use bounds::Bounds;
use grid::Grid;
use probing::Probing;

/// `report` hears of each outer bound on the way.
pub fn relate(
    problem: &Problem,
    solved: &mut Solved,
    pair: Pair,
    report: &dyn Fn(Tightest),
    budget: &Budget,
) -> Result<Tightest, Unknown> {
    let network = problem.network;
    let arithmetic = solved.caches.arithmetic.fork();
    arithmetic.rest_on(solved.proof());
    if pair[0] == pair[1] {
        return Ok(Bounds::exactly(Relation::equal()).tightest(arithmetic.proof()));
    }
    let pairs: Vec<_> = solved.links.iter().map(|link| link.pair).collect();
    let relevant = bearing_on(network, &pairs, pair);
    let links = relevant.iter().map(|&link| (pairs[link], &solved.links[link].relation));
    let links = series::reduced(network, links, pair, budget)?;
    let direct = links.iter().find_map(|(own, relation)| match *own {
        own if own == pair => Some(relation.clone()),
        [target, reference] if [reference, target] == pair => Some(relation.converse()),
        _ => None,
    });
    let has_free_end = pair.iter().any(|&point| network.points[point].pin.is_none());
    if has_free_end && links.len() == usize::from(direct.is_some()) {
        return Ok(Bounds::exactly(direct.unwrap_or(Relation::any())).tightest(arithmetic.proof()));
    }
    let mut bounds = Bounds::new(direct.unwrap_or(Relation::any()));
    let report = |bounds: &Bounds| report(bounds.tightest(arithmetic.proof()));
    report(&bounds);

    // The verdict's search has learnt much, but a far smaller network is worth more.
    let mut own_part;
    let kept = solved.part_of(&relevant).filter(|_| 2 * links.len() > relevant.len());
    let part = match kept.filter(|part| part.local(pair).is_some()) {
        Some(part) => part,
        None => {
            let conditions: Vec<_> =
                links.iter().map(|(pair, relation)| Condition::new(*pair, relation)).collect();
            let places = solved.rounded_places(problem, &Frame::of(problem));
            own_part =
                Part::new(network, &conditions, &pair, Start::Solution(&places), &solved.caches);
            &mut own_part
        }
    };
    let pair = part.local(pair).expect("the part has both points");
    let grid = &Grid(problem.grid());
    let (arithmetic, obstacles) = (&arithmetic, Vec::new());
    Probing { part, pair, grid, obstacles, arithmetic, budget }.run(&mut bounds, &report)?;
    let tightest = bounds.tightest(arithmetic.proof());
    if tightest.relation.is_empty() { Err(Unknown::Disagreement) } else { Ok(tightest) }
}

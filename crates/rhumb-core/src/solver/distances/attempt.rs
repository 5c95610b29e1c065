//! The nearest miss, where no solution is found.

use serde::{Deserialize, Serialize};

use super::framework::Framework;
use super::picture::{all_places, loose_ties, settled, shapes};
use super::search::Search;
use super::springs::Springs;
use crate::algebra::{Vector, offset};
use crate::network::{Band, Network, StatementId};
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Unknown};

/// The best layout that a short search finds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub places: Vec<Vector>,
    /// In the order of the text.
    pub misses: Vec<Missed>,
}

/// By how much a layout misses a statement.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Missed {
    pub statement: StatementId,
    pub degrees: f64,
    /// Positive if the points are too far apart, and negative if they are too close.
    pub length: f64,
}

/// For a network whose verdict is unknown.
pub fn best_attempt(network: &Network, budget: &Budget) -> Result<Attempt, Unknown> {
    const WORK: usize = 4_000_000;
    let problem = Problem::whole(network);
    let mut ties = loose_ties(&problem);
    ties.retain(|tie| !tie.is_impossible(network));
    if ties.is_empty() {
        return Err(Unknown::Distances);
    }
    let framework = Framework::new(network, &ties.iter().collect::<Vec<_>>());
    let mut search = Search::new(framework.clone(), &Arithmetic::default(), budget)?;
    let layout = match budget.within(WORK + 2_000 * ties.len(), |budget| search.wander(budget))? {
        Some(figure) => figure.layout,
        None => {
            let nearest = search.nearest.ok_or(Unknown::Distances)?.layout;
            settled(
                &mut Springs::new(&framework, budget)?,
                &shapes(&framework, 0.0),
                nearest,
                budget,
            )?
        }
    };
    let places = all_places(&framework, &layout);
    if !places.as_flattened().iter().all(|part| part.is_finite()) {
        return Err(Unknown::Distances);
    }
    let mut misses = Vec::new();
    for (id, statement) in network.statements.iter().enumerate() {
        let apart = offset(places[statement.target], places[statement.reference]);
        let length = apart[0].hypot(apart[1]);
        let band = statement.band().filter(|band| !band.holds(length));
        let [near, far] = band.map_or([length; 2], Band::rounded);
        let (degrees, length) =
            (statement.relation.degrees_from(apart), length - length.max(near).min(far));
        misses.extend((!statement.holds(apart)).then_some(Missed {
            statement: id,
            degrees,
            length,
        }));
    }
    Ok(Attempt { places, misses })
}

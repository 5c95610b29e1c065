//! Looks for a refutation among a few points round a strained bar.
//!
//! A mistake seldom needs the whole network to show it. A small part has far fewer cases, and if it
//! has no directions or pins it need be refuted at only one angle.

use super::cases::Finding;
use super::fit::FROM_NEARBY;
use super::framework::Framework;
use super::proof::Disproof;
use super::search::Search;
use super::ties::Tie;
use crate::solver::{Budget, Unknown};

const FEWEST_POINTS: usize = 4;
const MOST_POINTS: usize = 16;

pub struct Focus<'a> {
    pub framework: Framework<'a>,
    /// The whole framework's bar for each of this one's.
    pub bars: Vec<usize>,
    pub disproof: Disproof,
}

/// Adds one point after another to a strained bar, until the part cannot hold or is too large.
pub fn refuted_part<'a>(
    whole: &mut Search<'a, '_>,
    ties: &[&Tie],
    budget: &Budget,
) -> Result<Option<Focus<'a>>, Unknown> {
    let (Some(seed), Some(nearest)) = (whole.strained_bar(), &whole.nearest) else {
        return Ok(None);
    };
    let outer = &whole.framework;
    let neighbours = outer.neighbours();
    let strain =
        |bar: usize| nearest.misses[bar].squared() / outer.bars[bar].size.powi(2) / nearest.energy;
    let mut is_in = vec![false; outer.points.len()];
    // How firmly each point is tied to the part.
    let mut ties_to_part = vec![0.0; outer.points.len()];
    let mut bars = Vec::new();
    let mut places: Vec<_> = nearest.layout.iter().map(|&local| Some(outer.place(local))).collect();
    let mut next = outer.bars[seed].pair[0];
    ties_to_part[outer.bars[seed].pair[1]] = f64::MAX;
    for size in 1..=MOST_POINTS.min(outer.points.len() - 1) {
        is_in[next] = true;
        for &(bar, other) in &neighbours[next] {
            ties_to_part[other] += 1.0 + strain(bar).sqrt();
            bars.extend(is_in[other].then_some(bar));
        }
        if size >= FEWEST_POINTS {
            let own: Vec<_> = bars.iter().map(|&bar| ties[bar]).collect();
            budget.spend(100 * own.len())?;
            let mut search = whole.for_part(Framework::new(outer.network, &own), budget)?;
            let start = search.framework.layout_near(|point| places[outer.local(point)?]);
            let start = search.completed(start);
            let finding = match search.fit(start, FROM_NEARBY, budget)? {
                Some(figure) => Finding::Solved(figure),
                None => search.finish(budget)?,
            };
            match finding {
                Finding::Refuted(disproof) => {
                    return Ok(Some(Focus { framework: search.framework, bars, disproof }));
                }
                Finding::Solved(figure) => {
                    for (&point, &local) in search.framework.points.iter().zip(&figure.layout) {
                        places[outer.local(point).unwrap_or_default()] =
                            Some(search.framework.place(local));
                    }
                    for place in places.iter_mut().zip(&is_in).filter(|(_, is_in)| !**is_in) {
                        *place.0 = None;
                    }
                }
                Finding::Undecided => break,
            }
        }
        let outside = (0..is_in.len()).filter(|&point| !is_in[point] && ties_to_part[point] > 0.0);
        let Some(closest) = outside.max_by(|&a, &b| ties_to_part[a].total_cmp(&ties_to_part[b]))
        else {
            break;
        };
        next = closest;
    }
    Ok(None)
}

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
/// The turns that a part gets before it is set aside as hard.
const FIRST_TURNS: usize = 2;

pub struct Part<'a> {
    pub search: Search<'a, 'static>,
    /// The whole framework's bar for each of its own.
    pub bars: Vec<usize>,
}

#[derive(Default)]
pub struct Focus<'a> {
    /// The smallest part for which no layout has been found, and no refutation yet.
    hard: Option<Part<'a>>,
}

type Refuted<'a> = Option<(Part<'a>, Disproof)>;

impl<'a> Focus<'a> {
    /// Tries some new parts, and gives the hard one as much work as the whole gets.
    pub fn turn(
        &mut self,
        whole: &mut Search<'a, '_>,
        ties: &[&Tie],
        budget: &Budget,
    ) -> Result<Refuted<'a>, Unknown> {
        let work = whole.turn_work();
        let try_parts = |budget: &Budget| {
            for _ in 0..(2 + work / 400_000).min(8) {
                if let Some(refuted) = self.grow(whole, ties, budget)? {
                    return Ok(Some(refuted));
                }
            }
            Ok(None)
        };
        if let Some(refuted) = budget.within(2 * work, try_parts)?.flatten() {
            return Ok(Some(refuted));
        }
        while let Some(mut part) = self.hard.take_if(|part| part.search.turn_work() <= 2 * work) {
            match part.search.turn(budget)? {
                Some(Finding::Refuted(disproof)) => return Ok(Some((part, disproof))),
                Some(Finding::Solved(_) | Finding::Undecided) => {}
                None => self.hard = Some(part),
            }
        }
        Ok(None)
    }

    /// Adds one point after another to a strained bar, until no layout of the part is found.
    fn grow(
        &mut self,
        whole: &mut Search<'a, '_>,
        ties: &[&Tie],
        budget: &Budget,
    ) -> Result<Refuted<'a>, Unknown> {
        let (Some(seed), Some(nearest)) = (whole.strained_bar(), &whole.nearest) else {
            return Ok(None);
        };
        let outer = &whole.framework;
        let neighbours = outer.neighbours();
        let strain = |bar: usize| {
            nearest.misses[bar].squared() / outer.bars[bar].size.powi(2) / nearest.energy
        };
        let mut is_in = vec![false; outer.points.len()];
        // How firmly each point is tied to the part.
        let mut firmness = vec![0.0; outer.points.len()];
        let mut bars = Vec::new();
        let mut next = outer.bars[seed].pair[0];
        firmness[outer.bars[seed].pair[1]] = f64::MAX;
        for size in 1..=MOST_POINTS.min(outer.points.len() - 1) {
            is_in[next] = true;
            for &(bar, other) in &neighbours[next] {
                firmness[other] += 1.0 + strain(bar).sqrt();
                bars.extend(is_in[other].then_some(bar));
            }
            if size >= FEWEST_POINTS {
                let own: Vec<_> = bars.iter().map(|&bar| ties[bar]).collect();
                budget.spend(100 * own.len())?;
                let mut search = whole.for_part(Framework::new(outer.network, &own), budget)?;
                let start = search
                    .framework
                    .layout_near(|point| Some(outer.place(nearest.layout[outer.local(point)?])));
                let start = search.completed(start);
                let mut finding = search.fit(start, FROM_NEARBY, budget)?.map(Finding::Solved);
                for _ in 0..FIRST_TURNS {
                    if finding.is_none() {
                        finding = search.turn(budget)?;
                    }
                }
                match finding {
                    Some(Finding::Solved(_)) => {}
                    Some(Finding::Refuted(disproof)) => {
                        return Ok(Some((Part { search, bars }, disproof)));
                    }
                    Some(Finding::Undecided) => break,
                    None => {
                        if self.hard.as_ref().is_none_or(|hard| bars.len() < hard.bars.len()) {
                            self.hard = Some(Part { search, bars });
                        }
                        break;
                    }
                }
            }
            let outside = (0..is_in.len()).filter(|&point| !is_in[point] && firmness[point] > 0.0);
            let Some(firmest) = outside.max_by(|&a, &b| firmness[a].total_cmp(&firmness[b])) else {
                break;
            };
            next = firmest;
        }
        Ok(None)
    }
}

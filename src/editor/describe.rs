//! "Describe this drawing": the statements that now hold among some points.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::alternatives::Kind;
use super::commands::End;
use super::geometry::Vec2;
use super::{Editor, Step};
use rhumb_core::network::PointId;
use rhumb_core::solver::Pair;

const NEIGHBOURS: usize = 3;
/// All pairs of more points than this would bury the drawing.
const MOST_FOR_ALL_PAIRS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pairs {
    All,
    /// Each point with its three nearest.
    Neighbours,
}

impl Editor {
    pub(super) fn describe(&mut self, kind: Kind, pairs: Pairs) {
        if let Some(pair) = self.selection.pair() {
            return self.add_statement(kind, pair.map(End::Point));
        }
        let points = match self.selection.points() {
            [] | [_] => (0..self.network().points.len()).collect(),
            selected => selected.to_vec(),
        };
        let places = &self.drawing().layout.places;
        let nearest = match pairs {
            Pairs::Neighbours => NEIGHBOURS,
            Pairs::All if points.len() <= MOST_FOR_ALL_PAIRS => points.len(),
            Pairs::All => {
                return self
                    .notify(format!("Select at most {MOST_FOR_ALL_PAIRS} points for that."));
            }
        };
        let stated: FxHashSet<_> = (self.network().statements.iter())
            .filter_map(|it| {
                Some((it.target, it.reference, *it.terms.first().filter(|_| it.terms.len() == 1)?))
            })
            .flat_map(|(a, b, term)| [(a, b, term), (b, a, term.converse())])
            .collect();
        let news: Vec<_> = (pairs_with_nearest(&points, places, nearest).into_iter())
            .map(|[a, b]| (a, b, kind.holding(places[a] - places[b])))
            .filter(|new| !stated.contains(new))
            .collect();
        if news.is_empty() {
            return self.notify("There is nothing more of that kind to state.");
        }
        self.edit(Step::Own, |rewrite, drawing| {
            for (target, reference, term) in news {
                let name = |point| drawing.network.name(point);
                rewrite.add_statement(name(target), &[term], name(reference));
            }
        });
    }
}

fn pairs_with_nearest(points: &[PointId], places: &[Vec2], count: usize) -> BTreeSet<Pair> {
    let mut pairs = BTreeSet::new();
    for &point in points {
        let others = points.iter().filter(|&&other| other != point);
        let mut near: Vec<_> = others.map(|&it| (places[it].distance(places[point]), it)).collect();
        if count < near.len() {
            near.select_nth_unstable_by(count, |a, b| a.0.total_cmp(&b.0));
        }
        pairs.extend(near.iter().take(count).map(|&(_, it)| [it.max(point), it.min(point)]));
    }
    pairs
}

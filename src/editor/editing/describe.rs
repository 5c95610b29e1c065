//! "Describe this drawing": the statements that now hold among some points.

use rustc_hash::FxHashSet;

use super::context::Context;
use super::edit::{End, Pairs};
use super::statements;
use crate::editor::common::alternatives::DirectionKind;
use crate::editor::common::geometry::Vec2;
use crate::editor::common::messages::Notice;
use rhumb_core::algebra::Term;
use rhumb_core::network::{Network, PointId};
use rhumb_core::solver::Pair;
use rhumb_core::sorting::{Sort, keep_least};

const NEIGHBOURS: usize = 3;
/// All pairs of more points than this would bury the drawing.
const MOST_FOR_ALL_PAIRS: usize = 60;

pub fn describe(kind: DirectionKind, pairs: Pairs, context: &mut Context) -> Result<(), Notice> {
    if let Some(pair) = context.selected.pair() {
        return statements::add(kind, pair.map(End::Point), context);
    }
    let (network, places) = (&context.drawing().network, &context.drawing().layout.places);
    let points = match context.selected.points() {
        [] | [_] => (0..network.points.len()).collect(),
        selected => selected.to_vec(),
    };
    let nearest = match pairs {
        Pairs::Neighbours => NEIGHBOURS,
        Pairs::All if points.len() <= MOST_FOR_ALL_PAIRS => points.len(),
        Pairs::All => {
            return Err(Notice(format!("Select at most {MOST_FOR_ALL_PAIRS} points for that.")));
        }
    };
    let stated = stated_already(network);
    let unstated: Vec<_> = (pairs_with_nearest(&points, places, nearest).into_iter())
        .map(|[target, reference]| {
            ([target, reference], kind.term_containing(places[target] - places[reference]))
        })
        .filter(|statement| !stated.contains(statement))
        .collect();
    if unstated.is_empty() {
        return Err(Notice::new("There is nothing more of that kind to state."));
    }
    context.rewrite(|lines| {
        for ([target, reference], term) in unstated {
            lines.add_statement(network.name(target), &[term], None, network.name(reference));
        }
    })
}

/// The statements that have a single alternative, as seen from either point.
fn stated_already(network: &Network) -> FxHashSet<(Pair, Term)> {
    let mut stated = FxHashSet::default();
    for statement in &network.statements {
        if let [term] = statement.terms[..] {
            stated.insert(([statement.target, statement.reference], term));
            stated.insert(([statement.reference, statement.target], term.converse()));
        }
    }
    stated
}

/// In each pair the later point is the target.
fn pairs_with_nearest(points: &[PointId], places: &[Vec2], count: usize) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for &point in points {
        let others = points.iter().filter(|&&other| other != point);
        let mut by_distance: Vec<_> =
            others.map(|&other| (places[other].distance(places[point]), other)).collect();
        keep_least(&mut by_distance, count);
        for (_, other) in by_distance {
            pairs.push([other.max(point), other.min(point)]);
        }
    }
    pairs.order();
    pairs.dedup();
    pairs
}

//! What a learner may pick to be done next.

use rustc_hash::{FxHashMap, FxHashSet};

use super::player::Playback;
use super::turn::Turn;
use rhumb_core::algebra::Relation;
use rhumb_core::network::{Network, PointId};
use rhumb_core::solver::{Cause, Pair, Pick, Step, StepId, open_splits};

/// Beyond this, a list is no help to anyone.
const MOST_OFFERED: usize = 40;

/// The target, the point between and the reference.
type Triangle = [PointId; 3];

/// A pick, with the relations to show beside it: a triangle's two sides, or the case.
pub struct Offer {
    pub pick: Pick,
    pub relations: Vec<Relation>,
}

pub fn offers(playback: &Playback, network: &Network) -> Vec<Offer> {
    match playback.turn() {
        Some(Turn::Triangle(_)) => waiting_triangles(playback),
        Some(Turn::Case(step)) => untried_cases(playback, network, step),
        None => Vec::new(),
    }
}

/// A triangle read backwards is the same revision.
fn facing_one_way([target, via, reference]: Triangle) -> Triangle {
    [target.min(reference), via, target.max(reference)]
}

/// The triangles with a side in the queue, less those revised since their sides last changed.
fn waiting_triangles(playback: &Playback) -> Vec<Offer> {
    let moment = &playback.moment;
    let mut neighbours = FxHashMap::<PointId, Vec<PointId>>::default();
    for [a, b] in moment.narrowed().flat_map(|[a, b]| [[a, b], [b, a]]) {
        neighbours.entry(a).or_default().push(b);
    }
    for points in neighbours.values_mut() {
        points.sort_unstable();
    }
    let around = |point| neighbours.get(&point).into_iter().flatten();
    let triangles = moment.in_hand.iter().chain(&moment.queue).flat_map(|&[a, b]| {
        around(b).map(move |&c| [a, b, c]).chain(around(a).map(move |&c| [c, a, b]))
    });
    let mut seen = revised_triangles(playback);
    let is_waiting = |&[target, via, reference]: &Triangle| {
        target != reference && seen.insert(facing_one_way([target, via, reference]))
    };
    let offer = |triangle @ [target, via, reference]: Triangle| Offer {
        pick: Pick::Triangle(triangle),
        relations: vec![playback.relation([target, via]), playback.relation([via, reference])],
    };
    triangles.filter(is_waiting).take(MOST_OFFERED).map(offer).collect()
}

/// The triangles of the present round of propagation whose sides have not changed since.
fn revised_triangles(playback: &Playback) -> FxHashSet<Triangle> {
    let moment = &playback.moment;
    let mut revised = FxHashSet::default();
    for (id, step) in playback.run.trace.steps[..moment.steps_done].iter().enumerate().rev() {
        match *step {
            Step::Dequeue(_) => {}
            Step::Narrow {
                pair: [target, reference], cause: Cause::Triangle { via, .. }, ..
            } => {
                if [[target, via], [via, reference]]
                    .iter()
                    .all(|&side| moment.source(side) < Some(id))
                {
                    revised.insert(facing_one_way([target, via, reference]));
                }
            }
            _ => break,
        }
    }
    revised
}

fn untried_cases(playback: &Playback, network: &Network, step: StepId) -> Vec<Offer> {
    let (trace, nodes) = (&playback.run.trace, &playback.tree.nodes);
    let next = playback.tree.reached(step);
    let siblings = nodes[..next].iter().filter(|node| node.parent == nodes[next].parent);
    let tried: Vec<(Pair, &Relation)> = siblings
        .filter_map(|node| match trace.steps[node.choice] {
            Step::Narrow { pair, with, .. } => Some((pair, trace.relation(with))),
            _ => None,
        })
        .collect();
    let mut offers = Vec::new();
    for split in open_splits(network, playback.plan.method, |pair| playback.relation(pair)) {
        for (index, case) in split.cases.iter().map(|piece| piece.relation()).enumerate() {
            // Once a pair has been split, its other cases must be seen through.
            if tried.iter().all(|&(pair, other)| pair == split.pair && *other != case) {
                offers.push(Offer { pick: Pick::Case(split.pair, index), relations: vec![case] });
            }
        }
    }
    offers.truncate(MOST_OFFERED);
    offers
}

//! What a learner may pick to be done next.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Playback;
use rhumb_core::algebra::Relation;
use rhumb_core::network::{Network, PointId};
use rhumb_core::solver::{Cause, Pair, Pick, Step, StepId, open_splits};

/// Beyond this, a list is no help to anyone.
const MOST_OFFERED: usize = 40;

/// What the run does next that a learner could do instead, and the index of that step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Turn {
    Triangle(StepId),
    Case(StepId),
}

/// A pick, with the relations to show beside it: a triangle's two sides, or the case.
pub struct Offer {
    pub pick: Pick,
    pub relations: Vec<Relation>,
}

/// A triangle read backwards is the same revision.
fn facing_one_way([target, via, reference]: [PointId; 3]) -> [PointId; 3] {
    [target.min(reference), via, target.max(reference)]
}

impl Playback {
    pub(super) fn turn_after(&self, steps_done: usize) -> Option<Turn> {
        let trace = &self.run.trace;
        let steps = trace.steps.get(steps_done..trace.detail_ends.unwrap_or(trace.steps.len()))?;
        let (idle, next) = steps.iter().enumerate().find(|(_, step)| !step.is_idle())?;
        match next {
            Step::Narrow { cause: Cause::Triangle { .. }, .. } => Some(Turn::Triangle(steps_done)),
            Step::Narrow { cause: Cause::Choice { .. }, .. } => Some(Turn::Case(steps_done + idle)),
            _ => None,
        }
    }

    pub fn turn(&self) -> Option<Turn> {
        self.turn_after(self.moment.steps_done)
    }

    pub fn offers(&self, network: &Network) -> Vec<Offer> {
        match self.turn() {
            Some(Turn::Triangle(_)) => self.waiting_triangles(),
            Some(Turn::Case(step)) => self.untried_cases(network, step),
            None => Vec::new(),
        }
    }

    /// Those with a side in the queue, less those revised since their sides last changed.
    fn waiting_triangles(&self) -> Vec<Offer> {
        let mut done = FxHashSet::default();
        for (id, step) in self.run.trace.steps[..self.moment.steps_done].iter().enumerate().rev() {
            match *step {
                Step::Dequeue(_) => {}
                Step::Narrow {
                    pair: [target, reference],
                    cause: Cause::Triangle { via, .. },
                    ..
                } => {
                    if [[target, via], [via, reference]]
                        .iter()
                        .all(|&side| self.moment.source(side) < Some(id))
                    {
                        done.insert(facing_one_way([target, via, reference]));
                    }
                }
                _ => break,
            }
        }
        let mut neighbours = FxHashMap::<PointId, Vec<PointId>>::default();
        for [a, b] in self.moment.narrowed().flat_map(|[a, b]| [[a, b], [b, a]]) {
            neighbours.entry(a).or_default().push(b);
        }
        neighbours.values_mut().for_each(|points| points.sort_unstable());
        let around = |point| neighbours.get(&point).into_iter().flatten();
        let triangles = self.moment.in_hand.iter().chain(&self.moment.queue).flat_map(|&[a, b]| {
            around(b).map(move |&c| [a, b, c]).chain(around(a).map(move |&c| [c, a, b]))
        });
        let offer = |corners @ [target, via, reference]: [PointId; 3]| Offer {
            pick: Pick::Triangle(corners),
            relations: vec![self.relation([target, via]), self.relation([via, reference])],
        };
        let waiting = triangles.filter(|&it| it[0] != it[2] && done.insert(facing_one_way(it)));
        waiting.take(MOST_OFFERED).map(offer).collect()
    }

    fn untried_cases(&self, network: &Network, step: StepId) -> Vec<Offer> {
        let (trace, nodes) = (&self.run.trace, &self.tree.0);
        let next = self.tree.reached(step);
        let siblings = nodes[..next].iter().filter(|node| node.parent == nodes[next].parent);
        let tried: Vec<(Pair, &Relation)> = siblings
            .filter_map(|node| match trace.steps[node.choice] {
                Step::Narrow { pair, with, .. } => Some((pair, trace.relation(with))),
                _ => None,
            })
            .collect();
        let mut offers = Vec::new();
        for split in open_splits(network, self.plan.method, |pair| self.relation(pair)) {
            for (index, case) in split.cases.iter().map(|piece| piece.relation()).enumerate() {
                // Once a pair has been split, its other cases must be seen through.
                if tried.iter().all(|&(pair, other)| pair == split.pair && *other != case) {
                    offers
                        .push(Offer { pick: Pick::Case(split.pair, index), relations: vec![case] });
                }
            }
        }
        offers.truncate(MOST_OFFERED);
        offers
    }
}

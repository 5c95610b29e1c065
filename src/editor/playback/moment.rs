//! The constraint matrix and the queue after some number of steps.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::tree::Tree;
use rhumb_core::algebra::Relation;
use rhumb_core::solver::{Cause, Pair, Stage, Step, StepId, Trace, unordered};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Moment {
    pub steps_done: usize,
    /// The step that last narrowed each pair, by [`unordered`] pair.
    cells: FxHashMap<Pair, StepId>,
    pub queue: VecDeque<Pair>,
    queued: FxHashSet<Pair>,
    /// The pair that last left the queue, while its triangles are being revised.
    pub in_hand: Option<Pair>,
    /// For the pair that the latest step revised, the earlier step that gave its previous relation.
    pub replaced: Option<StepId>,
}

impl Moment {
    pub fn source(&self, pair: Pair) -> Option<StepId> {
        self.cells.get(&unordered(pair)).copied()
    }

    pub fn relation(&self, trace: &Trace, pair: Pair) -> Relation {
        match self.source(pair).map(|step| &trace.steps[step]) {
            Some(&Step::Narrow { pair: own, after, .. }) if own == pair => {
                trace.relation(after).clone()
            }
            Some(&Step::Narrow { after, .. }) => trace.relation(after).converse(),
            _ if pair[0] == pair[1] => Relation::equal(),
            _ => Relation::any(),
        }
    }

    /// The pairs that are narrower than `any`, in no order.
    pub fn narrowed(&self) -> impl Iterator<Item = Pair> {
        self.cells.keys().copied()
    }

    /// Goes on from here if it can. Otherwise it replays the stage, without the cases that failed.
    pub(super) fn seek(&mut self, trace: &Trace, tree: &Tree, steps_done: usize) {
        let starts_afresh =
            |step: &Step| matches!(step, Step::Begin(stage) if *stage != Stage::Search);
        let undoes = |step: &Step| starts_afresh(step) || *step == Step::Backtrack;
        let ahead = trace.steps.get(self.steps_done..steps_done);
        if ahead.is_none_or(|steps| steps.iter().any(undoes)) {
            let start = trace.steps[..steps_done].iter().rposition(starts_afresh);
            *self = Self { steps_done: start.unwrap_or(0), ..Self::default() };
        }
        while self.steps_done < steps_done {
            let id = self.steps_done;
            let undone_by = tree.backtrack_of(trace, id).filter(|&end| end < steps_done);
            self.apply(trace, undone_by.unwrap_or(id));
            self.steps_done = undone_by.unwrap_or(id) + 1;
        }
    }

    fn apply(&mut self, trace: &Trace, id: StepId) {
        match trace.steps[id] {
            Step::Dequeue(pair) => {
                self.queued.remove(&unordered(pair));
                self.in_hand = self.queue.pop_front();
            }
            Step::Narrow { pair, before, after, .. } if before == after => {
                self.replaced = self.source(pair)
            }
            Step::Narrow { pair, after, .. } => {
                self.replaced = self.cells.insert(unordered(pair), id);
                // Past the end of the detail, nothing says when a pair leaves the queue.
                if trace.relation(after).is_empty()
                    || trace.detail_ends.is_some_and(|end| id >= end)
                {
                    self.queue.clear();
                    self.queued.clear();
                    self.in_hand = None;
                } else if self.queued.insert(unordered(pair)) {
                    self.queue.push_back(pair);
                }
            }
            _ => {
                self.in_hand = None;
                self.replaced = None;
            }
        }
        if let Step::Narrow { cause: Cause::Choice { .. }, .. } = trace.steps[id] {
            self.in_hand = None;
        }
    }
}

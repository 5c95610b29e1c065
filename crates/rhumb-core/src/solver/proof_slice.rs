//! The backward slice of a failed run: the steps that its contradictions depend on.
//!
//! Each step's premises are the latest narrowings of the pairs that it read. Following them back
//! leaves a tree of cases, from which any split that played no part is dropped.

use std::collections::BinaryHeap;
use std::iter::successors;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Cause, Inequality, LeafResult, Pair, Stage, Step, Trace, unordered};

/// An index into the trace's steps.
pub type StepId = usize;

/// The steps that had last narrowed the pairs that a step reads.
#[derive(Clone, Default)]
pub struct Premises {
    /// The one for its own pair, unless the new relation was enough by itself.
    pub earlier: Option<StepId>,
    /// A triangle's two sides, what is carried over, or each pair of a weighted sum.
    pub others: Vec<StepId>,
}

pub struct Case {
    /// The steps that it needs, in order. The first is its choice, unless it is the whole proof.
    pub steps: Vec<StepId>,
    /// If its last step is no contradiction, these all fail.
    pub cases: Vec<Case>,
}

pub struct ProofSlice {
    pub whole: Case,
    pub premises: Vec<Premises>,
}

impl ProofSlice {
    pub fn read(trace: &Trace) -> Option<Self> {
        let premises = premises(trace, trace.steps.len());
        let mut reader = Reader { steps: &trace.steps, premises: &premises, next: 0 };
        let (whole, _) = reader.case()?;
        Some(Self { whole, premises })
    }
}

/// The premises of each of the first `count` steps.
pub fn premises(trace: &Trace, count: usize) -> Vec<Premises> {
    let key = |stage: Stage, pair: Pair| (stage, unordered(pair));
    let mut latest = FxHashMap::default();
    let mut stage = Stage::Sectors;
    let mut trail = Vec::new();
    let mut choices = Vec::new();
    let mut all = vec![Premises::default(); count];
    let mut previous = vec![None; count];
    for (id, step) in trace.steps[..count].iter().enumerate() {
        let find = |stage, pair| latest.get(&key(stage, pair)).copied().flatten();
        match *step {
            Step::Begin(Stage::Search) | Step::Dequeue(_) => {}
            Step::Begin(next) => stage = next,
            Step::Backtrack => {
                let mark = choices.pop().unwrap_or(0);
                latest.extend(trail.drain(mark..).rev());
            }
            Step::Simplex(ref leaf) => {
                let LeafResult::Refuted(weights) = &leaf.result else { continue };
                let first_to_imply = |row: Inequality| {
                    let history = successors(find(stage, row.pair), |&step| previous[step]);
                    history.take_while(|&step| implies(trace, step, row)).last()
                };
                let rows = weights.iter().map(|&(row, _)| leaf.inequalities[row]);
                all[id].others = rows.filter_map(first_to_imply).collect();
            }
            Step::Narrow { pair, with, after, cause, .. } => {
                let earlier = find(stage, pair);
                previous[id] = earlier;
                let is_choice = matches!(cause, Cause::Choice { .. });
                let others = match cause {
                    Cause::Triangle { via, .. } => {
                        vec![find(stage, [pair[0], via]), find(stage, [via, pair[1]])]
                    }
                    Cause::Carried(calculus) => vec![find(Stage::Qualitative(calculus), pair)],
                    _ => Vec::new(),
                };
                all[id].others = others.into_iter().flatten().collect();
                if with != after || is_choice {
                    all[id].earlier = earlier;
                }
                if step.is_idle() {
                    continue;
                }
                if is_choice {
                    choices.push(trail.len());
                }
                let replaced = latest.insert(key(stage, pair), Some(id)).flatten();
                trail.push((key(stage, pair), replaced));
            }
        }
    }
    all
}

fn implies(trace: &Trace, step: StepId, row: Inequality) -> bool {
    let Step::Narrow { pair, after, .. } = trace.steps[step] else { return false };
    let side = row.side.relation();
    let side = if pair == row.pair { side } else { side.converse() };
    side.includes(trace.relation(after))
}

struct Reader<'a> {
    steps: &'a [Step],
    premises: &'a [Premises],
    next: StepId,
}

impl Reader<'_> {
    fn is_choice(&self, id: StepId) -> bool {
        matches!(self.steps.get(id), Some(Step::Narrow { cause: Cause::Choice { .. }, .. }))
    }

    /// Reads one case up to its backtrack. Gives it with the earlier steps that it needs.
    fn case(&mut self) -> Option<(Case, BinaryHeap<StepId>)> {
        let start = self.next;
        let is_end = |id: &StepId| {
            self.is_choice(*id) || matches!(self.steps.get(*id), None | Some(Step::Backtrack))
        };
        let own = start..(start + 1..).find(is_end)?;
        self.next = own.end;
        let mut cases = Vec::new();
        let mut needed = BinaryHeap::new();
        let mut without_split = None;
        while self.is_choice(self.next) {
            let choice = self.next;
            let (case, mut outer) = self.case()?;
            self.next += 1;
            if case.steps.first() == Some(&choice) {
                cases.push(case);
                needed.append(&mut outer);
            } else if without_split.is_none() {
                // This case fails without its choice, so the split played no part.
                without_split = Some((case, outer));
            }
        }
        let mut later = Vec::new();
        if let Some((case, outer)) = without_split {
            later = case.steps;
            cases = case.cases;
            needed = outer;
        } else if cases.is_empty() {
            let contradiction = own.end - 1;
            needed.push(contradiction);
        }
        let mut steps = self.take_needed(own, &mut needed);
        steps.append(&mut later);
        Some((Case { steps, cases }, needed))
    }

    /// Takes the needed steps within the range out of the heap, and puts their premises in.
    fn take_needed(&self, own: Range<StepId>, needed: &mut BinaryHeap<StepId>) -> Vec<StepId> {
        let mut steps = Vec::new();
        while let Some(&id) = needed.peek().filter(|id| own.contains(id)) {
            while needed.peek() == Some(&id) {
                needed.pop();
            }
            needed.extend(self.premises[id].others.iter().chain(&self.premises[id].earlier));
            steps.push(id);
        }
        steps.reverse();
        steps
    }
}

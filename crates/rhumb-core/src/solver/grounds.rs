//! The steps of a failed run that its failure rests on, as a tree of cases.

use std::collections::BTreeSet;
use std::iter::successors;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Cause, Inequality, LeafResult, Pair, Stage, Step, Trace};

/// An index into the trace's steps.
pub type StepId = usize;

/// The steps that had last narrowed the pairs that a step reads.
#[derive(Clone, Default)]
pub struct Premises {
    /// Its own pair, unless what it brings was enough by itself.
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

pub struct Grounds {
    pub whole: Case,
    pub premises: Vec<Premises>,
}

impl Grounds {
    pub fn read(trace: &Trace) -> Option<Self> {
        let premises = premises(trace, trace.steps.len());
        let mut reader = Reader { steps: &trace.steps, premises: &premises, next: 0 };
        let (whole, _) = reader.case()?;
        Some(Self { whole, premises })
    }
}

/// The premises of each of the first `count` steps.
pub fn premises(trace: &Trace, count: usize) -> Vec<Premises> {
    let key = |stage: Stage, [a, b]: Pair| (stage, a.min(b), a.max(b));
    let mut latest = FxHashMap::default();
    let (mut stage, mut trail, mut choices) = (Stage::Sectors, Vec::new(), Vec::new());
    let mut all = vec![Premises::default(); count];
    let mut previous = vec![None; count];
    for (id, step) in trace.steps[..count].iter().enumerate() {
        let find = |stage, pair| latest.get(&key(stage, pair)).copied().flatten();
        match *step {
            Step::Begin(Stage::Search) | Step::Dequeue(_) => {}
            Step::Begin(next) => stage = next,
            Step::Backtrack => latest.extend(trail.drain(choices.pop().unwrap_or(0)..).rev()),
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
                all[id].earlier = earlier.filter(|_| with != after || is_choice);
                if step.is_idle() {
                    continue;
                }
                choices.extend(is_choice.then_some(trail.len()));
                trail.push((key(stage, pair), latest.insert(key(stage, pair), Some(id)).flatten()));
            }
        }
    }
    all
}

fn implies(trace: &Trace, step: StepId, row: Inequality) -> bool {
    let Step::Narrow { pair, after, .. } = trace.steps[step] else { return false };
    let side = row.side.relation();
    if pair == row.pair { side } else { side.converse() }.includes(trace.relation(after))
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
    fn case(&mut self) -> Option<(Case, BTreeSet<StepId>)> {
        let start = self.next;
        let is_end = |id: &StepId| {
            self.is_choice(*id) || matches!(self.steps.get(*id), None | Some(Step::Backtrack))
        };
        let own = start..(start + 1..).find(is_end)?;
        self.next = own.end;
        let (mut cases, mut needed) = (Vec::new(), BTreeSet::new());
        let mut needless = None;
        while self.is_choice(self.next) {
            let choice = self.next;
            let (mut case, mut outer) = self.case()?;
            self.next += 1;
            if case.steps.first() == Some(&choice) {
                cases.push(case);
                needed.append(&mut outer);
            } else if needless.is_none() {
                // This case fails without its choice, so the split played no part.
                needless = Some((std::mem::take(&mut case.steps), case.cases, outer));
            }
        }
        let mut later = Vec::new();
        match needless {
            Some(inner) => (later, cases, needed) = inner,
            None if cases.is_empty() => needed.extend([own.end - 1]),
            None => {}
        }
        let mut steps = self.close(own, &mut needed);
        steps.append(&mut later);
        Some((Case { steps, cases }, needed))
    }

    /// Takes the needed steps within the range out of the set, and puts their premises in.
    fn close(&self, own: Range<StepId>, needed: &mut BTreeSet<StepId>) -> Vec<StepId> {
        let mut steps = Vec::new();
        while let Some(&id) = needed.last().filter(|id| own.contains(id)) {
            needed.remove(&id);
            needed.extend(self.premises[id].others.iter().chain(&self.premises[id].earlier));
            steps.push(id);
        }
        steps.reverse();
        steps
    }
}

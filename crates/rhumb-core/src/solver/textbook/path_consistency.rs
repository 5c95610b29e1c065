//! Path consistency with a queue of pairs, as in Allen's algorithm and PC-2: narrows each pair by
//! every triangle that it is part of, until nothing changes.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::matrix::Matrix;
use super::table::{EMPTY, Table};
use super::{Pick, Plan, Variation};
use crate::algebra::{Calculus, Relation};
use crate::network::PointId;
use crate::solver::{
    Budget, Cause, Counts, Pair, Progress, RelationId, Stage, Step, Unknown, unordered,
};

/// Why narrowing cannot go on.
pub enum Halt {
    Contradiction,
    Unknown(Unknown),
}

impl From<Unknown> for Halt {
    fn from(reason: Unknown) -> Self {
        Self::Unknown(reason)
    }
}

/// Hears of each step, with the relations that it refers to, and may end the run.
pub type Observer<'a> = &'a mut dyn FnMut(Step, &[Relation]) -> Result<(), Unknown>;

pub struct Propagator<'a> {
    pub table: Table,
    pub matrix: Matrix,
    pub plan: Plan,
    pub counts: Counts,
    /// The calculus whose table composes, if composition is not to be exact.
    calculus: Option<Calculus>,
    queue: VecDeque<Pair>,
    queued: FxHashSet<Pair>,
    steps_reported: usize,
    most_revisions: u64,
    observer: Option<Observer<'a>>,
    budget: &'a Budget<'a>,
}

impl<'a> Propagator<'a> {
    /// Keeps the matrix of a large network within memory.
    const LONGEST_TRAIL: usize = 4_000_000;

    pub fn new(observer: Option<Observer<'a>>, most_revisions: u64, budget: &'a Budget) -> Self {
        Self {
            table: Table::new(),
            matrix: Matrix::new(0),
            calculus: None,
            queue: VecDeque::new(),
            queued: FxHashSet::default(),
            plan: Plan::default(),
            counts: Counts::default(),
            steps_reported: 0,
            most_revisions,
            observer,
            budget,
        }
    }

    pub fn report(&mut self, step: impl FnOnce() -> Step) -> Result<(), Unknown> {
        self.steps_reported += 1;
        self.observer.as_mut().map_or(Ok(()), |observer| observer(step(), &self.table.relations))
    }

    /// What the learner wants the next step to be.
    pub fn pick(&self) -> Option<Pick> {
        self.plan.pick_at(self.steps_reported)
    }

    /// Starts a stage with an empty matrix.
    pub fn begin(&mut self, calculus: Option<Calculus>, point_count: usize) -> Result<(), Unknown> {
        self.calculus = calculus;
        self.matrix = Matrix::new(point_count);
        self.report(|| Step::Begin(calculus.map_or(Stage::Sectors, Stage::Qualitative)))
    }

    pub fn impose(&mut self, pair: Pair, relation: &Relation, cause: Cause) -> Result<(), Halt> {
        self.budget.spend(8)?;
        let with = self.table.id(relation);
        self.narrow(pair, with, cause)
    }

    pub fn narrow(&mut self, pair: Pair, with: RelationId, cause: Cause) -> Result<(), Halt> {
        let before = self.matrix.get(pair);
        let after = self.table.intersection(before, with);
        if after != before || matches!(cause, Cause::Triangle { .. }) {
            self.report(|| Step::Narrow { pair, before, with, after, cause })?;
        }
        if after == before {
            return Ok(());
        }
        if after == EMPTY {
            self.queue.clear();
            self.queued.clear();
            return Err(Halt::Contradiction);
        }
        if self.matrix.mark() > Self::LONGEST_TRAIL {
            return Err(Unknown::TooLong.into());
        }
        self.matrix.set(pair, after, self.table.converse(after));
        if self.queued.insert(unordered(pair)) {
            self.queue.push_back(pair);
        }
        Ok(())
    }

    pub fn propagate(&mut self) -> Result<(), Halt> {
        if self.plan.method.has(Variation::NoPropagation) {
            return Ok(());
        }
        while let Some(&[a, b]) = self.queue.front() {
            if self.counts.revisions > self.most_revisions {
                return Err(Unknown::TooLong.into());
            }
            self.revise_picks()?;
            self.queue.pop_front();
            self.queued.remove(&unordered([a, b]));
            self.report(|| Step::Dequeue([a, b]))?;
            self.budget.report(Progress::Propagating { revisions: self.counts.revisions });
            for index in 0..self.matrix.neighbours(b).len() {
                self.revise_picks()?;
                self.revise([a, b, self.matrix.neighbours(b)[index]])?;
            }
            for index in 0..self.matrix.neighbours(a).len() {
                self.revise_picks()?;
                self.revise([self.matrix.neighbours(a)[index], a, b])?;
            }
        }
        Ok(())
    }

    fn revise_picks(&mut self) -> Result<(), Halt> {
        while let Some(Pick::Triangle(corners @ [target, via, reference])) = self.pick()
            && corners.iter().all(|&point| point < self.matrix.point_count())
            && target != via
            && via != reference
            && target != reference
        {
            self.revise(corners)?;
        }
        Ok(())
    }

    fn revise(&mut self, [target, via, reference]: [PointId; 3]) -> Result<(), Halt> {
        if target == reference {
            return Ok(());
        }
        self.counts.revisions += 1;
        self.budget.spend(3)?;
        let [first, second] = [[target, via], [via, reference]].map(|pair| self.matrix.get(pair));
        let composed = self.table.composition([first, second], self.calculus, self.budget)?;
        self.narrow([target, reference], composed, Cause::Triangle { via, first, second })
    }
}

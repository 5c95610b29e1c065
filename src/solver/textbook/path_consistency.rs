//! Path consistency: narrow each pair by every triangle that it is part of, until nothing changes.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::matrix::Matrix;
use super::table::{EMPTY, Table};
use crate::algebra::{Calculus, Relation};
use crate::network::PointId;
use crate::solver::{Budget, Cause, Pair, Progress, RelationId, Stage, Step, Unknown};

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

/// Hears of each step, and may end the run.
pub type Observer<'a> = &'a mut dyn FnMut(Step) -> Result<(), Unknown>;

pub struct Propagator<'a> {
    pub table: Table,
    pub matrix: Matrix,
    /// The calculus whose table composes, if composition is not to be exact.
    calculus: Option<Calculus>,
    queue: VecDeque<Pair>,
    queued: FxHashSet<Pair>,
    revisions: u64,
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
            revisions: 0,
            most_revisions,
            observer,
            budget,
        }
    }

    pub fn report(&mut self, step: impl FnOnce() -> Step) -> Result<(), Unknown> {
        self.observer.as_mut().map_or(Ok(()), |observer| observer(step()))
    }

    /// Starts a stage with an empty matrix.
    pub fn begin(&mut self, calculus: Option<Calculus>, point_count: usize) -> Result<(), Unknown> {
        (self.calculus, self.matrix) = (calculus, Matrix::new(point_count));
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
        if after == before {
            return Ok(());
        }
        self.report(|| Step::Narrow { pair, before, with, after, cause })?;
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
        while let Some([a, b]) = self.queue.pop_front() {
            self.queued.remove(&unordered([a, b]));
            if self.revisions > self.most_revisions {
                return Err(Unknown::TooLong.into());
            }
            self.budget.report(Progress::Propagating { revisions: self.revisions });
            for index in 0..self.matrix.neighbours(b).len() {
                self.revise(a, b, self.matrix.neighbours(b)[index])?;
            }
            for index in 0..self.matrix.neighbours(a).len() {
                self.revise(self.matrix.neighbours(a)[index], a, b)?;
            }
        }
        Ok(())
    }

    fn revise(&mut self, target: PointId, via: PointId, reference: PointId) -> Result<(), Halt> {
        if target == reference {
            return Ok(());
        }
        self.revisions += 1;
        self.budget.spend(3)?;
        let [first, second] = [[target, via], [via, reference]].map(|pair| self.matrix.get(pair));
        let composed = self.table.composition([first, second], self.calculus, self.budget)?;
        self.narrow([target, reference], composed, Cause::Triangle { via, first, second })
    }
}

fn unordered([a, b]: Pair) -> Pair {
    [a.min(b), a.max(b)]
}

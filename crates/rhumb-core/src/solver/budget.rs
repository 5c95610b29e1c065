//! Lets the caller follow a long run, and stop it.

use std::cell::Cell;

use serde::{Deserialize, Serialize};

use super::Unknown;

/// What the solver is doing, and how far it has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Progress {
    Propagating { revisions: u64 },
    Searching { dead_ends: u64 },
    Checking,
    Arranging,
    Explaining { needed: usize, undecided: usize },
    Querying { answered: usize },
}

impl std::fmt::Display for Progress {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Propagating { revisions } => write!(f, "propagating: {revisions} revisions"),
            Self::Searching { dead_ends } => write!(f, "searching: {dead_ends} dead ends"),
            Self::Checking => f.write_str("checking the answer"),
            Self::Arranging => f.write_str("arranging the points"),
            Self::Explaining { needed, undecided } => {
                write!(f, "narrowing the conflict: {needed} needed, {undecided} to test")
            }
            Self::Querying { answered } => write!(f, "exploring: question {}", answered + 1),
        }
    }
}

/// Asks the caller, about once a millisecond, whether to go on.
pub struct Budget<'a> {
    should_continue: &'a dyn Fn(Progress) -> bool,
    progress: Cell<Progress>,
    /// Set once a query has reported, so that the runs inside it do not overwrite its progress.
    is_in_query: Cell<bool>,
    work_since_asking: Cell<usize>,
}

impl<'a> Budget<'a> {
    const WORK_BETWEEN_ASKING: usize = 20_000;

    pub fn new(should_continue: &'a dyn Fn(Progress) -> bool) -> Self {
        Self {
            should_continue,
            progress: Cell::new(Progress::Searching { dead_ends: 0 }),
            is_in_query: Cell::new(false),
            work_since_asking: Cell::new(0),
        }
    }

    pub fn unlimited() -> Self {
        Self::new(&|_| true)
    }

    /// Asks the caller at once. It is for a budget that stands in for this one.
    pub fn should_continue(&self, progress: Progress) -> bool {
        (self.should_continue)(progress)
    }

    pub(super) fn report(&self, progress: Progress) {
        let is_query = matches!(progress, Progress::Explaining { .. } | Progress::Querying { .. });
        if is_query || !self.is_in_query.get() {
            self.progress.set(progress);
            self.is_in_query.set(is_query);
        }
    }

    /// Runs a task that is worth only about so much work. Gives `None` if it needs more.
    pub(super) fn within<T>(
        &self,
        most_work: usize,
        task: impl FnOnce(&Budget) -> Result<T, Unknown>,
    ) -> Result<Option<T>, Unknown> {
        let spent = Cell::new(0);
        let is_stopped = Cell::new(false);
        let should_continue = |_| {
            spent.set(spent.get() + Self::WORK_BETWEEN_ASKING);
            is_stopped.set(self.spend(Self::WORK_BETWEEN_ASKING).is_err());
            !is_stopped.get() && spent.get() < most_work
        };
        match task(&Budget::new(&should_continue)) {
            Err(Unknown::Stopped) if !is_stopped.get() => Ok(None),
            result => result.map(Some),
        }
    }

    /// Accounts for `work`, in units of some tens of nanoseconds.
    pub(super) fn spend(&self, work: usize) -> Result<(), Unknown> {
        let total = self.work_since_asking.get().saturating_add(work);
        if total >= Self::WORK_BETWEEN_ASKING && !(self.should_continue)(self.progress.get()) {
            self.work_since_asking.set(total);
            return Err(Unknown::Stopped);
        }
        self.work_since_asking.set(if total < Self::WORK_BETWEEN_ASKING { total } else { 0 });
        Ok(())
    }
}

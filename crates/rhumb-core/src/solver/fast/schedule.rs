//! When to restart, to reduce the clause database, and to try local search.

#[derive(Default)]
pub struct Schedule {
    pub conflicts: u64,
    last_restart: u64,
    restarts: u64,
    last_reduction: u64,
    last_local_search: u64,
    question_began: u64,
}

impl Schedule {
    pub fn begin_question(&mut self) {
        self.question_began = self.conflicts;
        self.last_local_search = self.conflicts;
    }

    /// The interval is fixed and long, because the layout has to be rebuilt after each restart.
    pub fn is_restart_due(&self) -> bool {
        self.conflicts - self.last_restart >= 500
    }

    /// Says whether the clause database is also due to be reduced.
    pub fn restart(&mut self) -> bool {
        self.last_restart = self.conflicts;
        self.restarts += 1;
        let is_time = self.conflicts - self.last_reduction >= 2000 + 200 * self.restarts.isqrt();
        if is_time {
            self.last_reduction = self.conflicts;
        }
        is_time
    }

    /// How many steps local search has earned, if it is its turn. The turns grow longer, and take
    /// about a third of the time.
    pub fn local_search_if_due(&mut self) -> Option<usize> {
        let since = self.conflicts - self.last_local_search;
        if since < 100 + (self.last_local_search - self.question_began) / 4 {
            return None;
        }
        self.last_local_search = self.conflicts;
        Some(30 * since as usize)
    }
}

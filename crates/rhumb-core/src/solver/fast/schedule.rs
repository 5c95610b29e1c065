//! When to start the decisions afresh, to forget learnt clauses, and to try local search.

#[derive(Default)]
pub struct Schedule {
    pub conflicts: u64,
    last_restart: u64,
    restarts: u64,
    last_forgetting: u64,
    last_walk: u64,
}

impl Schedule {
    /// Restarts are rare, because the layout has to be rebuilt after each.
    pub fn is_restart_due(&self) -> bool {
        self.conflicts - self.last_restart >= 500
    }

    /// Says whether it is also time to forget.
    pub fn restart(&mut self) -> bool {
        (self.last_restart, self.restarts) = (self.conflicts, self.restarts + 1);
        let is_time = self.conflicts - self.last_forgetting >= 2000 + 200 * self.restarts.isqrt();
        if is_time {
            self.last_forgetting = self.conflicts;
        }
        is_time
    }

    /// How many steps local search has earned, if it is its turn. The turns grow longer, and take
    /// about a third of the time.
    pub fn walk_if_due(&mut self) -> Option<usize> {
        let since = self.conflicts - self.last_walk;
        (since >= 100 + self.last_walk / 4).then(|| {
            self.last_walk = self.conflicts;
            30 * since as usize
        })
    }
}

//! Undo and redo, over snapshots.

use std::collections::VecDeque;

use super::snapshot::Snapshot;

const FEWEST_STEPS: usize = 10;
const MOST_STEPS: usize = 500;
/// Old steps are forgotten sooner when the document is large.
const MOST_BYTES: usize = 64 << 20;

#[derive(Default)]
pub struct History {
    past: VecDeque<Snapshot>,
    future: Vec<Snapshot>,
}

impl History {
    /// Remembers the state that an edit replaces.
    pub fn record(&mut self, before: Snapshot) {
        self.future.clear();
        let room = (MOST_BYTES / before.bytes().max(1)).clamp(FEWEST_STEPS, MOST_STEPS);
        self.past.push_back(before);
        self.past.drain(..self.past.len().saturating_sub(room));
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Trades the present state for the one before it.
    pub fn undo(&mut self, present: Snapshot) -> Option<Snapshot> {
        let earlier = self.past.pop_back()?;
        self.future.push(present);
        Some(earlier)
    }

    pub fn redo(&mut self, present: Snapshot) -> Option<Snapshot> {
        let later = self.future.pop()?;
        self.past.push_back(present);
        Some(later)
    }
}

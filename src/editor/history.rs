//! Undo and redo, over snapshots.

use std::collections::VecDeque;
use std::mem::replace;

const MOST_STEPS: usize = 500;
/// Old steps are forgotten sooner when the document is large.
const MOST_BYTES: usize = 64 << 20;

pub trait Snapshot {
    fn bytes(&self) -> usize;
}

pub struct History<T> {
    past: VecDeque<T>,
    future: Vec<T>,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { past: VecDeque::new(), future: Vec::new() }
    }
}

impl<T: Snapshot> History<T> {
    /// Remembers the state that an edit has just replaced.
    pub fn record(&mut self, before: T) {
        self.future.clear();
        let room = (MOST_BYTES / before.bytes().max(1)).clamp(10, MOST_STEPS);
        self.past.push_back(before);
        self.past.drain(..self.past.len().saturating_sub(room));
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, present: &mut T) {
        if let Some(earlier) = self.past.pop_back() {
            self.future.push(replace(present, earlier));
        }
    }

    pub fn redo(&mut self, present: &mut T) {
        if let Some(later) = self.future.pop() {
            self.past.push_back(replace(present, later));
        }
    }

    /// Takes the last edit back as if it had never been made.
    pub fn retract(&mut self, present: &mut T) {
        if let Some(earlier) = self.past.pop_back() {
            *present = earlier;
        }
    }
}

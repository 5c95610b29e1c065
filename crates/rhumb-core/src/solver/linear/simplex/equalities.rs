//! Facial reduction: rows that turn out to be implicit equalities are held at zero.
//!
//! One bad bearing among closed sectors shrinks a triangle to a point, which shrinks the next, and so
//! on. In a single sum the weights of such a cascade soon outgrow `f64`. Step by step they stay small.

use super::Simplex;

/// Rows that cannot all reach their bounds.
pub struct Conflict {
    /// The last is the one that could not be raised.
    pub rows: Vec<u32>,
    /// The earlier steps whose equalities it would have to raise.
    pub(super) needs: Vec<u32>,
}

impl Simplex {
    /// Takes the conflict to mean that its rows are all zero, for as long as they are all active.
    pub fn hold_at_zero(&mut self, conflict: Conflict) {
        let slots: Vec<_> = self.combination.iter().map(|&(slot, _)| slot).collect();
        for &row in &conflict.rows {
            self.set_bound(row, 0.0);
            self.rows[row as usize].step.get_or_insert(self.steps.len() as u32);
        }
        for slot in slots {
            let Some(row) = self.basis.rows[slot as usize] else { continue };
            let state = self.rows[row as usize];
            if state.step.is_some() && state.slack.abs() > self.tolerance {
                self.basis.direction(slot, &mut self.moves);
                self.advance(-state.slack);
            }
        }
        self.steps.push(conflict);
    }

    /// The conflict's rows, followed by those of each step that it rests on, the latest first.
    pub fn grounds<'a>(&'a self, conflict: &'a Conflict) -> Vec<&'a [u32]> {
        let mut is_needed = vec![false; self.steps.len() + 1];
        is_needed[self.steps.len()] = true;
        let mut grounds = Vec::new();
        for index in (0..is_needed.len()).rev() {
            if is_needed[index] {
                let step = self.steps.get(index).unwrap_or(conflict);
                grounds.push(&step.rows[..]);
                for &earlier in &step.needs {
                    is_needed[earlier as usize] = true;
                }
            }
        }
        grounds
    }

    /// Their bounds stay at zero, but they may rise again.
    pub(super) fn release_equalities(&mut self) {
        for row in self.steps.drain(..).flat_map(|step| step.rows) {
            self.rows[row as usize].step = None;
        }
    }
}

//! The basis of the revised simplex method: LU factors, with product-form (eta) updates.
//!
//! It has one *slot* for each variable. A slot holds a row, or at first the variable itself, and a
//! pivot moves one slot while all the others keep their values.

use super::coefficients::{Coefficients, NOISE};
use super::lu::Lu;
use super::scattered::Scattered;

/// Records that one slot was replaced by a row, which was this combination of the slots before.
struct Eta {
    slot: u32,
    pivot: f64,
    /// Where the rest of the combination ends among the basis's `eta_entries`.
    end: usize,
}

pub struct Basis {
    /// The row in each slot, unless it still holds its own variable.
    pub rows: Vec<Option<u32>>,
    coefficients: Vec<Coefficients>,
    lu: Lu,
    etas: Vec<Eta>,
    eta_entries: Vec<(u32, f64)>,
    /// What the etas have added to the cost of solving, since the factors were made.
    eta_work: usize,
    /// Zero between calls.
    by_slot: Scattered,
}

impl Basis {
    /// For each entry of the factors, in multiplications.
    const REFACTORING_COST: usize = 30;

    pub fn new(size: usize) -> Self {
        let mut basis = Self {
            rows: vec![None; size],
            coefficients: Vec::new(),
            lu: Lu::default(),
            etas: Vec::new(),
            eta_entries: Vec::new(),
            eta_work: 0,
            by_slot: Scattered::zeros(size),
        };
        basis.reset();
        basis
    }

    pub fn reset(&mut self) {
        self.rows.fill(None);
        self.coefficients =
            (0..self.rows.len()).map(|column| Coefficients::new(&[(column, 1.0)])).collect();
        self.refactor();
    }

    fn refactor(&mut self) {
        self.etas.clear();
        self.eta_entries.clear();
        self.eta_work = 0;
        if !self.lu.factor(self.coefficients.iter()) {
            self.reset();
        }
    }

    /// Writes a row as a combination of the slots.
    pub fn express(&mut self, row: &Coefficients, combination: &mut Vec<(u32, f64)>) {
        self.lu.solve_transposed(row, &mut self.by_slot);
        let mut start = 0;
        for &Eta { slot, pivot, end } in &self.etas {
            let own = &mut self.by_slot.values[slot as usize];
            if own.abs() > NOISE {
                *own /= pivot;
                let weight = *own;
                self.by_slot.subtract(weight, &self.eta_entries[start..end]);
            }
            start = end;
        }
        combination.clear();
        self.by_slot.drain_backward(|_, slot, weight| {
            if weight.abs() > NOISE {
                combination.push((slot, weight));
            }
        });
    }

    /// How the variables move when one slot rises by 1 and the others keep still.
    pub fn direction(&mut self, slot: u32, moves: &mut Vec<(u32, f64)>) {
        self.by_slot.add(slot, 1.0);
        for (index, eta) in self.etas.iter().enumerate().rev() {
            let start = index.checked_sub(1).map_or(0, |before| self.etas[before].end);
            let (entries, values) = (&self.eta_entries[start..eta.end], &mut self.by_slot.values);
            let others: f64 =
                entries.iter().map(|&(slot, weight)| weight * values[slot as usize]).sum();
            let rate = (std::mem::take(&mut values[eta.slot as usize]) - others) / eta.pivot;
            if rate != 0.0 {
                self.by_slot.add(eta.slot, rate);
            }
        }
        moves.clear();
        self.lu.solve(&mut self.by_slot, moves);
    }

    /// Puts a row, which is `combination` of the slots, in the place of one of them.
    pub fn replace(
        &mut self,
        slot: u32,
        row: u32,
        coefficients: Coefficients,
        combination: &[(u32, f64)],
    ) {
        debug_assert!(combination.iter().any(|&(own, _)| own == slot));
        self.rows[slot as usize] = Some(row);
        self.coefficients[slot as usize] = coefficients;
        let pivot =
            combination.iter().find(|&&(own, _)| own == slot).map_or(1.0, |&(_, weight)| weight);
        self.eta_entries.extend(combination.iter().filter(|&&(own, _)| own != slot));
        self.etas.push(Eta { slot, pivot, end: self.eta_entries.len() });
        self.eta_work += self.eta_entries.len() + 4 * self.etas.len();
        if self.eta_work > Self::REFACTORING_COST * self.lu.size() {
            self.refactor();
        }
    }

    /// What one solve costs, in the units of `Budget::spend`.
    pub fn cost(&self) -> usize {
        4 + (self.lu.size() + self.eta_entries.len()) / 8
    }
}

//! The basis: one *hold* for each variable, which is a row or a variable that a move keeps still.

use super::Coefficients;
use super::lu::{Lu, NOISE, subtract};

/// Records that one hold was replaced by a row, which was this combination of the holds before.
struct Swap {
    hold: u32,
    pivot: f64,
    /// Where the rest of the combination ends among the basis's `swap_entries`.
    end: usize,
}

pub struct Basis {
    /// The row in each hold, unless it still holds its own variable.
    pub rows: Vec<Option<u32>>,
    coefficients: Vec<Coefficients>,
    lu: Lu,
    swaps: Vec<Swap>,
    swap_entries: Vec<(u32, f64)>,
    /// What the swaps have added to the cost of solving, since the factors were made.
    swap_work: usize,
    /// Zero between calls.
    by_hold: Vec<f64>,
    by_column: Vec<f64>,
}

impl Basis {
    /// For each entry of the factors, in multiplications.
    const REFACTORING_COST: usize = 30;

    pub fn new(size: usize) -> Self {
        let mut basis = Self {
            rows: vec![None; size],
            coefficients: Vec::new(),
            lu: Lu::default(),
            swaps: Vec::new(),
            swap_entries: Vec::new(),
            swap_work: 0,
            by_hold: vec![0.0; size],
            by_column: vec![0.0; size],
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
        self.swaps.clear();
        self.swap_entries.clear();
        self.swap_work = 0;
        if !self.lu.factor(self.coefficients.iter()) {
            self.reset();
        }
    }

    /// Writes a row as a combination of the holds.
    pub fn express(&mut self, row: &Coefficients, combination: &mut Vec<(u32, f64)>) {
        row.entries().for_each(|(column, value)| self.by_column[column as usize] = value);
        self.lu.solve_transposed(&mut self.by_column, &mut self.by_hold);
        let mut start = 0;
        for &Swap { hold, pivot, end } in &self.swaps {
            if self.by_hold[hold as usize].abs() > NOISE {
                let weight = self.by_hold[hold as usize] / pivot;
                self.by_hold[hold as usize] = weight;
                subtract(&mut self.by_hold, weight, &self.swap_entries[start..end]);
            }
            start = end;
        }
        combination.clear();
        let weights = self.by_hold.iter().enumerate().filter(|(_, weight)| weight.abs() > NOISE);
        combination.extend(weights.map(|(hold, &weight)| (hold as u32, weight)));
        self.by_hold.fill(0.0);
    }

    /// How the variables move when one hold rises by 1 and the others keep still.
    pub fn direction(&mut self, hold: u32, moves: &mut Vec<(u32, f64)>) {
        self.by_hold[hold as usize] = 1.0;
        for (index, swap) in self.swaps.iter().enumerate().rev() {
            let start = index.checked_sub(1).map_or(0, |before| self.swaps[before].end);
            let entries = self.swap_entries[start..swap.end].iter();
            let others: f64 =
                entries.map(|&(hold, weight)| weight * self.by_hold[hold as usize]).sum();
            let own = &mut self.by_hold[swap.hold as usize];
            *own = (*own - others) / swap.pivot;
        }
        moves.clear();
        self.lu.solve(&mut self.by_hold, moves);
    }

    /// Puts a row, which is `combination` of the holds, in the place of one of them.
    pub fn swap(
        &mut self,
        hold: u32,
        row: u32,
        coefficients: Coefficients,
        combination: &[(u32, f64)],
    ) {
        self.rows[hold as usize] = Some(row);
        self.coefficients[hold as usize] = coefficients;
        let pivot = combination.iter().find(|entry| entry.0 == hold).map_or(1.0, |entry| entry.1);
        self.swap_entries.extend(combination.iter().filter(|entry| entry.0 != hold));
        self.swaps.push(Swap { hold, pivot, end: self.swap_entries.len() });
        self.swap_work += self.swap_entries.len() + 4 * self.swaps.len();
        if self.swap_work > Self::REFACTORING_COST * self.lu.size() {
            self.refactor();
        }
    }

    /// What one solve costs, in the units of `Budget::spend`.
    pub fn cost(&self) -> usize {
        4 + (self.lu.size() + self.swap_entries.len()) / 8
    }
}

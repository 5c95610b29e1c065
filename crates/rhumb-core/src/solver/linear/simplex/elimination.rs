//! The Gaussian elimination behind the LU factors, with Markowitz-style threshold pivoting.
//!
//! Singleton rows go first. Otherwise the pivot is in the sparsest column, and in the sparsest of
//! its rows whose entry is large enough.

use super::coefficients::{Coefficients, NOISE};

/// The part of the matrix that is still to be factored.
#[derive(Default)]
pub struct Elimination {
    rows: Vec<Vec<(u32, f64)>>,
    /// The rows that have an entry in each column.
    columns: Vec<Vec<u32>>,
    singleton_rows: Vec<u32>,
    /// Columns by their number of entries, which may since have changed.
    by_count: [Vec<u32>; 16],
    /// L so far, as `(pivot row, row, factor)`.
    pub lower: Vec<(u32, u32, f64)>,
    /// U so far, as `(row, column, value)`.
    pub upper: Vec<(u32, u32, f64)>,
}

impl Elimination {
    /// The least share of its column's largest entry that a pivot must have.
    const THRESHOLD: f64 = 0.1;

    pub fn load<'a>(&mut self, rows: impl ExactSizeIterator<Item = &'a Coefficients>) {
        self.rows.resize(rows.len(), Vec::new());
        self.columns.resize(rows.len(), Vec::new());
        for list in &mut self.columns {
            list.clear();
        }
        self.lower.clear();
        self.upper.clear();
        for (row, coefficients) in rows.enumerate() {
            self.rows[row].clear();
            self.rows[row].extend(coefficients.entries());
            for &(column, _) in &self.rows[row] {
                self.columns[column as usize].push(row as u32);
            }
            if self.rows[row].len() == 1 {
                self.singleton_rows.push(row as u32);
            }
        }
        for column in 0..self.columns.len() as u32 {
            self.put_in_bucket(column);
        }
    }

    fn bucket(&self, column: u32) -> usize {
        self.columns[column as usize].len().min(self.by_count.len() - 1)
    }

    fn put_in_bucket(&mut self, column: u32) {
        let bucket = self.bucket(column);
        if bucket > 0 {
            self.by_count[bucket].push(column);
        }
    }

    pub fn choose_pivot(&mut self) -> Option<(u32, u32)> {
        while let Some(row) = self.singleton_rows.pop() {
            if let [(column, _)] = self.rows[row as usize][..] {
                return Some((row, column));
            }
        }
        let mut buckets = 1..self.by_count.len();
        let column = buckets.find_map(|bucket| {
            while let Some(column) = self.by_count[bucket].pop() {
                if self.bucket(column) == bucket {
                    return Some(column);
                }
            }
            None
        })?;
        let rows = &self.columns[column as usize];
        if let [only] = rows[..] {
            return Some((only, column));
        }
        let size = |row: u32| {
            let entry = self.rows[row as usize].iter().find(|&&(own, _)| own == column);
            entry.map_or(0.0, |(_, value)| value.abs())
        };
        let least = Self::THRESHOLD * rows.iter().map(|&row| size(row)).fold(0.0, f64::max);
        let stable = rows.iter().copied().filter(|&row| size(row) >= least);
        Some((stable.min_by_key(|&row| self.rows[row as usize].len())?, column))
    }

    /// Gives the pivot's reciprocal.
    pub fn eliminate(&mut self, pivot_row: u32, pivot_column: u32) -> f64 {
        let mut rest = std::mem::take(&mut self.rows[pivot_row as usize]);
        let reciprocal = 1.0 / take(&mut rest, pivot_column);
        let mut others = std::mem::take(&mut self.columns[pivot_column as usize]);
        for row in others.drain(..).filter(|&row| row != pivot_row) {
            let entries = &mut self.rows[row as usize];
            let factor = take(entries, pivot_column) * reciprocal;
            self.lower.push((pivot_row, row, factor));
            for &(column, value) in &rest {
                let holders = &mut self.columns[column as usize];
                let Some(position) = entries.iter().position(|&(own, _)| own == column) else {
                    entries.push((column, -factor * value));
                    holders.push(row);
                    continue;
                };
                let (_, entry) = &mut entries[position];
                *entry -= factor * value;
                if entry.abs() < NOISE {
                    entries.swap_remove(position);
                    holders.retain(|&other| other != row);
                }
            }
            if entries.len() == 1 {
                self.singleton_rows.push(row);
            }
        }
        for (column, value) in rest.drain(..) {
            self.upper.push((pivot_row, column, value));
            self.columns[column as usize].retain(|&other| other != pivot_row);
            self.put_in_bucket(column);
        }
        // Both lists are empty now, and go back for the sake of their capacity.
        self.rows[pivot_row as usize] = rest;
        self.columns[pivot_column as usize] = others;
        reciprocal
    }
}

fn take(entries: &mut Vec<(u32, f64)>, column: u32) -> f64 {
    let Some(position) = entries.iter().position(|&(own, _)| own == column) else { return 0.0 };
    let (_, value) = entries.swap_remove(position);
    value
}

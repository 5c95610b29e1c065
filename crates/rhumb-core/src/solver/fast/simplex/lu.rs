//! Sparse LU factors of a square matrix that is nearly triangular.

use super::coefficients::{Coefficients, NOISE};
use super::elimination::Elimination;

/// Lists of `(index, value)`, in compressed sparse row (CSR) form.
#[derive(Default)]
struct Lists {
    starts: Vec<u32>,
    entries: Vec<(u32, f64)>,
}

impl Lists {
    fn get(&self, list: u32) -> &[(u32, f64)] {
        let list = list as usize;
        &self.entries[self.starts[list] as usize..self.starts[list + 1] as usize]
    }

    /// From `(list, index, value)`, in any order.
    fn fill(&mut self, count: usize, triples: impl Iterator<Item = (u32, u32, f64)> + Clone) {
        self.starts.clear();
        self.starts.resize(count + 2, 0);
        for (list, ..) in triples.clone() {
            self.starts[list as usize + 2] += 1;
        }
        for list in 2..count + 2 {
            self.starts[list] += self.starts[list - 1];
        }
        self.entries.resize(self.starts[count + 1] as usize, (0, 0.0));
        for (list, index, value) in triples {
            let next = &mut self.starts[list as usize + 1];
            self.entries[*next as usize] = (index, value);
            *next += 1;
        }
    }
}

#[derive(Clone, Copy)]
struct Pivot {
    row: u32,
    column: u32,
    reciprocal: f64,
}

/// Both factors are kept by rows and by columns, so that every solve can skip zeros.
#[derive(Default)]
pub struct Lu {
    pivots: Vec<Pivot>,
    /// The pivot rows that eliminated something, and the rows that they changed, in pivot order.
    eliminating: Vec<u32>,
    eliminated: Vec<u32>,
    lower_by_pivot: Lists,
    lower_by_row: Lists,
    upper_by_row: Lists,
    upper_by_column: Lists,
    work: Elimination,
}

impl Lu {
    /// Says whether the matrix is nonsingular.
    pub fn factor<'a>(&mut self, rows: impl ExactSizeIterator<Item = &'a Coefficients>) -> bool {
        let size = rows.len();
        self.pivots.clear();
        self.work.load(rows);
        while let Some((row, column)) = self.work.choose_pivot() {
            let reciprocal = self.work.eliminate(row, column);
            self.pivots.push(Pivot { row, column, reciprocal });
        }
        let lower = self.work.lower.iter().copied();
        let upper = self.work.upper.iter().copied();
        self.lower_by_pivot.fill(size, lower.clone());
        self.lower_by_row.fill(size, lower.map(|(pivot, row, value)| (row, pivot, value)));
        self.upper_by_row.fill(size, upper.clone());
        self.upper_by_column.fill(size, upper.map(|(row, column, value)| (column, row, value)));
        for (rows, lists) in [
            (&mut self.eliminating, &self.lower_by_pivot),
            (&mut self.eliminated, &self.lower_by_row),
        ] {
            rows.clear();
            rows.extend(
                self.pivots.iter().map(|pivot| pivot.row).filter(|&row| !lists.get(row).is_empty()),
            );
        }
        self.pivots.len() == size
    }

    pub fn size(&self) -> usize {
        self.pivots.len() + self.lower_by_row.entries.len() + self.upper_by_row.entries.len()
    }

    /// Solves B·x = b (FTRAN), and lists the entries of x that are not zero. It zeroes b.
    pub fn solve(&self, by_row: &mut [f64], solution: &mut Vec<(u32, f64)>) {
        for &row in &self.eliminating {
            let value = by_row[row as usize];
            if value != 0.0 {
                subtract(by_row, value, self.lower_by_pivot.get(row));
            }
        }
        for &Pivot { row, column, reciprocal } in self.pivots.iter().rev() {
            if by_row[row as usize] != 0.0 {
                let value = std::mem::take(&mut by_row[row as usize]) * reciprocal;
                if value.abs() > NOISE {
                    subtract(by_row, value, self.upper_by_column.get(column));
                    solution.push((column, value));
                }
            }
        }
    }

    /// Solves yᵀ·B = aᵀ (BTRAN), into a y that starts as zero. It zeroes `by_column`, which holds a.
    pub fn solve_transposed(&self, by_column: &mut [f64], by_row: &mut [f64]) {
        for &Pivot { row, column, reciprocal } in &self.pivots {
            if by_column[column as usize] != 0.0 {
                let value = std::mem::take(&mut by_column[column as usize]) * reciprocal;
                if value.abs() > NOISE {
                    subtract(by_column, value, self.upper_by_row.get(row));
                    by_row[row as usize] = value;
                }
            }
        }
        for &row in self.eliminated.iter().rev() {
            let value = by_row[row as usize];
            if value != 0.0 {
                subtract(by_row, value, self.lower_by_row.get(row));
            }
        }
    }
}

pub fn subtract(vector: &mut [f64], factor: f64, entries: &[(u32, f64)]) {
    for &(index, value) in entries {
        vector[index as usize] -= factor * value;
    }
}

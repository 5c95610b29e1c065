//! Sparse LU factors of a square matrix that is nearly triangular.

use super::coefficients::{Coefficients, NOISE};
use super::elimination::Elimination;
use super::scattered::Scattered;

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

/// Both factors are kept by rows and by columns, each numbered in the order of the pivots.
#[derive(Default)]
pub struct Lu {
    pivots: Vec<Pivot>,
    pivot_of_row: Vec<u32>,
    pivot_of_column: Vec<u32>,
    lower_by_column: Lists,
    lower_by_row: Lists,
    upper_by_row: Lists,
    upper_by_column: Lists,
    work: Elimination,
    /// Zero between calls.
    by_pivot: Scattered,
}

impl Lu {
    /// Says whether the matrix is nonsingular.
    pub fn factor<'a>(&mut self, rows: impl ExactSizeIterator<Item = &'a Coefficients>) -> bool {
        let size = rows.len();
        if self.pivot_of_row.len() != size {
            (self.pivot_of_row, self.pivot_of_column) = (vec![0; size], vec![0; size]);
            self.by_pivot = Scattered::zeros(size);
        }
        self.pivots.clear();
        self.work.load(rows);
        while let Some((row, column)) = self.work.choose_pivot() {
            let reciprocal = self.work.eliminate(row, column);
            self.pivot_of_row[row as usize] = self.pivots.len() as u32;
            self.pivot_of_column[column as usize] = self.pivots.len() as u32;
            self.pivots.push(Pivot { row, column, reciprocal });
        }
        let of_row = |row: u32| self.pivot_of_row[row as usize];
        let of_column = |column: u32| self.pivot_of_column[column as usize];
        let lower =
            self.work.lower.iter().map(|&(by, row, value)| (of_row(row), of_row(by), value));
        let upper = self.work.upper.iter();
        let upper = upper.map(|&(row, column, value)| (of_row(row), of_column(column), value));
        let transposed = |(row, column, value)| (column, row, value);
        self.lower_by_row.fill(size, lower.clone());
        self.lower_by_column.fill(size, lower.map(transposed));
        self.upper_by_row.fill(size, upper.clone());
        self.upper_by_column.fill(size, upper.map(transposed));
        self.pivots.len() == size
    }

    pub fn size(&self) -> usize {
        self.pivots.len() + self.lower_by_row.entries.len() + self.upper_by_row.entries.len()
    }

    /// Solves B·x = b (FTRAN), and lists the entries of x that are not zero. It zeroes b.
    pub fn solve(&mut self, by_row: &mut Scattered, solution: &mut Vec<(u32, f64)>) {
        by_row.drain_backward(|_, row, value| {
            if value != 0.0 {
                self.by_pivot.add(self.pivot_of_row[row as usize], value);
            }
        });
        self.by_pivot.visit_forward(|vector, index| {
            let value = vector.values[index as usize];
            if value != 0.0 {
                vector.subtract(value, self.lower_by_column.get(index));
            }
        });
        self.by_pivot.drain_backward(|vector, index, value| {
            let Pivot { column, reciprocal, .. } = self.pivots[index as usize];
            let value = value * reciprocal;
            if value.abs() > NOISE {
                vector.subtract(value, self.upper_by_column.get(index));
                solution.push((column, value));
            }
        });
    }

    /// Solves yᵀ·B = aᵀ (BTRAN), into a y that starts as zero.
    pub fn solve_transposed(&mut self, row: &Coefficients, by_row: &mut Scattered) {
        for (column, value) in row.entries() {
            self.by_pivot.add(self.pivot_of_column[column as usize], value);
        }
        self.by_pivot.visit_forward(|vector, index| {
            let own = &mut vector.values[index as usize];
            let value = std::mem::take(own) * self.pivots[index as usize].reciprocal;
            if value.abs() > NOISE {
                *own = value;
                vector.subtract(value, self.upper_by_row.get(index));
            }
        });
        self.by_pivot.drain_backward(|vector, index, value| {
            if value != 0.0 {
                vector.subtract(value, self.lower_by_row.get(index));
                by_row.add(self.pivots[index as usize].row, value);
            }
        });
    }
}

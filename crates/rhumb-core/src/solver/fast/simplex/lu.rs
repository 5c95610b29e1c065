//! Sparse LU factors of a square matrix that is nearly triangular.

use super::Coefficients;

/// Smaller numbers are taken for rounding errors.
pub const NOISE: f64 = 1e-13;

/// Lists of `(index, value)`, one after another.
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
        triples.clone().for_each(|(list, ..)| self.starts[list as usize + 2] += 1);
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
    /// Says whether the matrix is regular.
    pub fn factor<'a>(&mut self, rows: impl ExactSizeIterator<Item = &'a Coefficients>) -> bool {
        let size = rows.len();
        self.pivots.clear();
        self.work.load(rows);
        while let Some((row, column)) = self.work.choose_pivot() {
            let reciprocal = self.work.eliminate(row, column);
            self.pivots.push(Pivot { row, column, reciprocal });
        }
        let (lower, upper) = (self.work.lower.iter().copied(), self.work.upper.iter().copied());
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
                self.pivots.iter().map(|p| p.row).filter(|&row| !lists.get(row).is_empty()),
            );
        }
        self.pivots.len() == size
    }

    pub fn size(&self) -> usize {
        self.pivots.len() + self.lower_by_row.entries.len() + self.upper_by_row.entries.len()
    }

    /// Solves B·x = b, and lists the entries of x that are not zero. It leaves b zero.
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

    /// Solves yᵀ·B = aᵀ, into a y that starts as zero. It leaves a zero.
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
    entries.iter().for_each(|&(index, value)| vector[index as usize] -= factor * value);
}

/// The part of the matrix that is still to be factored.
#[derive(Default)]
struct Elimination {
    rows: Vec<Vec<(u32, f64)>>,
    /// The rows that have an entry in each column.
    columns: Vec<Vec<u32>>,
    single_rows: Vec<u32>,
    /// Columns by their number of entries, which may since have changed.
    by_count: [Vec<u32>; 16],
    lower: Vec<(u32, u32, f64)>,
    upper: Vec<(u32, u32, f64)>,
}

impl Elimination {
    /// The least share of its column's largest entry that a pivot must have.
    const THRESHOLD: f64 = 0.1;

    fn load<'a>(&mut self, rows: impl ExactSizeIterator<Item = &'a Coefficients>) {
        self.rows.resize(rows.len(), Vec::new());
        self.columns.resize(rows.len(), Vec::new());
        self.columns.iter_mut().for_each(Vec::clear);
        self.lower.clear();
        self.upper.clear();
        for (row, coefficients) in rows.enumerate() {
            self.rows[row].clear();
            self.rows[row].extend(coefficients.entries());
            for &(column, _) in &self.rows[row] {
                self.columns[column as usize].push(row as u32);
            }
            self.single_rows.extend((self.rows[row].len() == 1).then_some(row as u32));
        }
        (0..self.columns.len() as u32).for_each(|column| self.file(column));
    }

    fn bucket(&self, column: u32) -> usize {
        self.columns[column as usize].len().min(self.by_count.len() - 1)
    }

    fn file(&mut self, column: u32) {
        let bucket = self.bucket(column);
        if bucket > 0 {
            self.by_count[bucket].push(column);
        }
    }

    fn choose_pivot(&mut self) -> Option<(u32, u32)> {
        while let Some(row) = self.single_rows.pop() {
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
            let entry = self.rows[row as usize].iter().find(|entry| entry.0 == column);
            entry.map_or(0.0, |entry| entry.1.abs())
        };
        let least = Self::THRESHOLD * rows.iter().map(|&row| size(row)).fold(0.0, f64::max);
        let sound = rows.iter().copied().filter(|&row| size(row) >= least);
        Some((sound.min_by_key(|&row| self.rows[row as usize].len())?, column))
    }

    /// Gives the pivot's reciprocal.
    fn eliminate(&mut self, pivot_row: u32, pivot_column: u32) -> f64 {
        let mut rest = std::mem::take(&mut self.rows[pivot_row as usize]);
        let reciprocal = 1.0 / take(&mut rest, pivot_column);
        let mut others = std::mem::take(&mut self.columns[pivot_column as usize]);
        for row in others.drain(..).filter(|&row| row != pivot_row) {
            let entries = &mut self.rows[row as usize];
            let factor = take(entries, pivot_column) * reciprocal;
            self.lower.push((pivot_row, row, factor));
            for &(column, value) in &rest {
                let holders = &mut self.columns[column as usize];
                let Some(position) = entries.iter().position(|entry| entry.0 == column) else {
                    entries.push((column, -factor * value));
                    holders.push(row);
                    continue;
                };
                entries[position].1 -= factor * value;
                if entries[position].1.abs() < NOISE {
                    entries.swap_remove(position);
                    holders.retain(|&other| other != row);
                }
            }
            self.single_rows.extend((entries.len() == 1).then_some(row));
        }
        for (column, value) in rest.drain(..) {
            self.upper.push((pivot_row, column, value));
            self.columns[column as usize].retain(|&other| other != pivot_row);
            self.file(column);
        }
        // Both lists are empty now, and go back for the sake of their capacity.
        (self.rows[pivot_row as usize], self.columns[pivot_column as usize]) = (rest, others);
        reciprocal
    }
}

fn take(entries: &mut Vec<(u32, f64)>, column: u32) -> f64 {
    let position = entries.iter().position(|entry| entry.0 == column);
    position.map_or(0.0, |position| entries.swap_remove(position).1)
}

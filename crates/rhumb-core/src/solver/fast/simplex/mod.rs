//! An incremental simplex method in `f64`. Rows are switched on and off like a stack, and each
//! check repairs the last layout. What it finds is only a proposal.

mod basis;
mod lu;

use crate::solver::{Budget, Unknown};
use basis::Basis;

/// A row's left-hand side, padded with zeros.
#[derive(Clone, Copy, Default)]
pub struct Coefficients {
    columns: [u32; 4],
    values: [f64; 4],
}

impl Coefficients {
    pub fn new(entries: &[(usize, f64)]) -> Self {
        let mut row = Self::default();
        for (slot, &(column, value)) in entries.iter().enumerate() {
            (row.columns[slot], row.values[slot]) = (column as u32, value);
        }
        row
    }

    fn entries(&self) -> impl Iterator<Item = (u32, f64)> {
        self.columns.into_iter().zip(self.values).filter(|&(_, value)| value != 0.0)
    }

    pub fn at(&self, values: &[f64]) -> f64 {
        self.columns
            .iter()
            .zip(&self.values)
            .map(|(&column, own)| own * values[column as usize])
            .sum()
    }
}

pub enum Check {
    Feasible,
    /// These rows cannot all reach their bounds.
    Conflict(Vec<u32>),
    /// The numbers grew beyond `f64`, or went round in circles.
    Unsure,
}

#[derive(Clone, Copy, Default)]
struct RowState {
    /// How far above its bound the row is.
    slack: f64,
    bound: f64,
    is_active: bool,
    is_suspect: bool,
}

pub struct Simplex {
    pub values: Vec<f64>,
    /// The columns that have changed since the caller last took them.
    moved: Vec<u32>,
    has_moved: Vec<bool>,
    coefficients: Vec<Coefficients>,
    rows: Vec<RowState>,
    active: Vec<u32>,
    /// The active rows in each column.
    columns: Vec<Vec<(u32, f64)>>,
    /// Includes every active row that is below its bound.
    suspects: Vec<u32>,
    basis: Basis,
    combination: Vec<(u32, f64)>,
    moves: Vec<(u32, f64)>,
    largest: f64,
    tolerance: f64,
}

impl Simplex {
    const SMALLEST_PIVOT: f64 = 1e-9;
    /// Values that drift past the first size start again from zero. If the system itself needs more,
    /// they may grow to the second, where rounding errors near the step of 1.
    const LARGEST_VALUES: [f64; 2] = [1e8, 1e12];
    const FINEST_TOLERANCE: f64 = 1e-7;

    pub fn new(coefficients: Vec<Coefficients>, values: Vec<f64>) -> Self {
        Self {
            moved: Vec::new(),
            has_moved: vec![false; values.len()],
            rows: vec![RowState::default(); coefficients.len()],
            active: Vec::new(),
            columns: vec![Vec::new(); values.len()],
            suspects: Vec::new(),
            basis: Basis::new(values.len()),
            combination: Vec::new(),
            moves: Vec::new(),
            largest: 0.0,
            tolerance: Self::FINEST_TOLERANCE,
            coefficients,
            values,
        }
    }

    pub fn active(&self) -> &[u32] {
        &self.active
    }

    pub fn activate(&mut self, row: u32, bound: f64) {
        self.active.push(row);
        for (column, value) in self.coefficients[row as usize].entries() {
            self.columns[column as usize].push((row, value));
        }
        self.rows[row as usize].is_active = true;
        self.set_bound(row, bound);
    }

    pub fn set_bound(&mut self, row: u32, bound: f64) {
        self.rows[row as usize].bound = bound;
        self.measure(row);
    }

    pub fn deactivate_latest(&mut self) {
        let Some(row) = self.active.pop() else { return };
        self.rows[row as usize].is_active = false;
        for (column, _) in self.coefficients[row as usize].entries() {
            self.columns[column as usize].pop();
        }
    }

    pub fn take_moved(&mut self) -> impl Iterator<Item = u32> {
        self.moved.drain(..).inspect(|&column| self.has_moved[column as usize] = false)
    }

    /// Starts again from other values.
    pub fn jump_to(&mut self, values: Vec<f64>) {
        (self.values, self.largest, self.tolerance) = (values, 0.0, Self::FINEST_TOLERANCE);
        self.moved = (0..self.values.len() as u32).collect();
        self.has_moved.fill(true);
        self.basis.reset();
        (0..self.active.len()).for_each(|index| self.measure(self.active[index]));
    }

    pub fn check(&mut self, budget: &Budget) -> Result<Check, Unknown> {
        let patience = 50 + 2 * self.values.len();
        let mut has_started_again = false;
        for step in 0..20 * patience {
            if self.largest > Self::LARGEST_VALUES[usize::from(has_started_again)] {
                self.jump_to(vec![0.0; self.values.len()]);
                if std::mem::replace(&mut has_started_again, true) {
                    break;
                }
            }
            // Bland's rule is slow, but does not cycle.
            let by_bland = step > 4 * patience;
            let Some(row) = self.broken_row(by_bland) else { return Ok(Check::Feasible) };
            budget.spend(self.basis.cost())?;
            self.basis.express(&self.coefficients[row as usize], &mut self.combination);
            match self.hold_to_release(by_bland) {
                Some((hold, weight)) => self.pivot(row, hold, weight),
                None => return Ok(Check::Conflict(self.conflict(row))),
            }
        }
        Ok(Check::Unsure)
    }

    fn measure(&mut self, row: u32) {
        let state = &mut self.rows[row as usize];
        state.slack = self.coefficients[row as usize].at(&self.values) - state.bound;
        if state.slack < -self.tolerance && !std::mem::replace(&mut state.is_suspect, true) {
            self.suspects.push(row);
        }
    }

    fn broken_row(&mut self, by_bland: bool) -> Option<u32> {
        loop {
            let (mut worst, mut lowest) = (None, f64::INFINITY);
            self.suspects.retain(|&row| {
                let state = &mut self.rows[row as usize];
                state.is_suspect = state.is_active && state.slack < -self.tolerance;
                let rank = if by_bland { f64::from(row) } else { state.slack };
                if state.is_suspect && rank < lowest {
                    (worst, lowest) = (Some(row), rank);
                }
                state.is_suspect
            });
            // Slacks are updated step by step, and drift.
            self.measure(worst?);
            if self.rows[worst? as usize].slack < -self.tolerance {
                return worst;
            }
        }
    }

    /// The hold's row, if that is active and at its bound, so that the hold can only rise.
    fn tight_row(&self, hold: u32) -> Option<u32> {
        self.basis.rows[hold as usize].filter(|&row| {
            let state = &self.rows[row as usize];
            state.is_active && state.slack < 100.0 * self.tolerance
        })
    }

    fn hold_to_release(&self, by_bland: bool) -> Option<(u32, f64)> {
        let mut best = (0.0, None);
        for &(hold, weight) in
            self.combination.iter().filter(|entry| entry.1.abs() > Self::SMALLEST_PIVOT)
        {
            let merit = match self.tight_row(hold) {
                Some(_) if weight < 0.0 => continue,
                Some(row) if by_bland => Self::SMALLEST_PIVOT / f64::from(row + 1),
                Some(_) => weight,
                // Large weights make small moves, and a loose hold is better released than a tight one.
                None => 4.0 * weight.abs(),
            };
            if merit > best.0 {
                best = (merit, Some((hold, weight)));
            }
        }
        best.1
    }

    fn conflict(&self, row: u32) -> Vec<u32> {
        let pulling = self.combination.iter().filter(|entry| entry.1 < -Self::SMALLEST_PIVOT);
        pulling.filter_map(|&(hold, _)| self.tight_row(hold)).chain([row]).collect()
    }

    /// Moves the hold until the row reaches its bound, and then holds the row instead.
    fn pivot(&mut self, row: u32, hold: u32, weight: f64) {
        let distance = -self.rows[row as usize].slack / weight;
        self.basis.direction(hold, &mut self.moves);
        for &(column, rate) in &self.moves {
            let (index, change) = (column as usize, rate * distance);
            self.values[index] += change;
            self.largest = self.largest.max(self.values[index].abs());
            if !std::mem::replace(&mut self.has_moved[index], true) {
                self.moved.push(column);
            }
            for &(other, coefficient) in &self.columns[index] {
                self.rows[other as usize].slack += coefficient * change;
            }
        }
        self.tolerance = self.tolerance.max(1e-15 * self.largest);
        for &(column, _) in &self.moves {
            for &(other, _) in &self.columns[column as usize] {
                let state = &mut self.rows[other as usize];
                if state.slack < -self.tolerance && !state.is_suspect {
                    state.is_suspect = true;
                    self.suspects.push(other);
                }
            }
        }
        self.basis.swap(hold, row, self.coefficients[row as usize], &self.combination);
    }
}

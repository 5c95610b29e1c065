//! An incremental simplex method in `f64`, like Dutertre and de Moura's.
//!
//! Rows are switched on and off like a stack, and each check pivots violated rows to their bounds,
//! starting from the last layout. What it finds is only a proposal.

mod basis;
mod coefficients;
mod elimination;
mod equalities;
mod lu;
mod scattered;
#[cfg(test)]
mod tests;

pub use coefficients::Coefficients;
pub use equalities::Conflict;

use crate::solver::{Budget, Unknown};
use basis::Basis;

pub enum Check {
    Feasible,
    Conflict(Conflict),
    /// The numbers grew beyond `f64`, or the method cycled. This was the basis by then.
    Unsure(Vec<Option<u32>>),
}

#[derive(Clone, Copy, Default)]
struct RowState {
    /// How far above its bound the row is.
    slack: f64,
    bound: f64,
    is_active: bool,
    is_candidate: bool,
    /// The step that showed it to be an equality.
    step: Option<u32>,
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
    /// These two include every active row that is below its bound.
    candidates: Vec<u32>,
    backlog: Vec<u32>,
    basis: Basis,
    combination: Vec<(u32, f64)>,
    moves: Vec<(u32, f64)>,
    /// The conflicts that were settled by holding their rows at zero.
    steps: Vec<Conflict>,
    largest: f64,
    tolerance: f64,
    /// How many times a value has changed, as a measure of work.
    pub changes: usize,
}

impl Simplex {
    const SMALLEST_PIVOT: f64 = 1e-9;
    /// Values that drift past this start again from zero.
    const LARGEST_DRIFT: f64 = 1e8;
    /// If the system itself needs more they may grow to this, where rounding errors near the step of 1.
    const LARGEST_VALUE: f64 = 1e12;
    const FINEST_TOLERANCE: f64 = 1e-7;

    pub fn new(values: Vec<f64>) -> Self {
        Self {
            moved: Vec::new(),
            has_moved: vec![false; values.len()],
            rows: Vec::new(),
            active: Vec::new(),
            columns: vec![Vec::new(); values.len()],
            candidates: Vec::new(),
            backlog: Vec::new(),
            basis: Basis::new(values.len()),
            combination: Vec::new(),
            moves: Vec::new(),
            largest: 0.0,
            changes: 0,
            tolerance: Self::FINEST_TOLERANCE,
            coefficients: Vec::new(),
            steps: Vec::new(),
            values,
        }
    }

    /// Rows are numbered in order, and start switched off. One may be added at any time.
    pub fn add_row(&mut self, coefficients: Coefficients) -> u32 {
        self.coefficients.push(coefficients);
        self.rows.push(RowState::default());
        self.rows.len() as u32 - 1
    }

    pub fn active(&self) -> &[u32] {
        &self.active
    }

    /// For each column, the row that has taken its place in the basis, if one has.
    pub fn basis(&self) -> Vec<Option<u32>> {
        self.basis.rows.clone()
    }

    pub fn activate(&mut self, row: u32, bound: f64) {
        debug_assert!(!self.rows[row as usize].is_active);
        self.active.push(row);
        for (column, value) in self.coefficients[row as usize].entries() {
            self.columns[column as usize].push((row, value));
        }
        self.rows[row as usize].is_active = true;
        self.set_bound(row, bound);
    }

    pub fn set_bound(&mut self, row: u32, bound: f64) {
        if self.rows[row as usize].step.is_some() && bound != 0.0 {
            self.release_equalities();
        }
        self.rows[row as usize].bound = bound;
        self.recompute_slack(row);
    }

    pub fn deactivate_latest(&mut self) {
        let Some(row) = self.active.pop() else { return };
        self.rows[row as usize].is_active = false;
        if self.rows[row as usize].step.is_some() {
            self.release_equalities();
        }
        for (column, _) in self.coefficients[row as usize].entries() {
            let latest = self.columns[column as usize].pop();
            debug_assert!(latest.is_some_and(|(own, _)| own == row));
        }
    }

    pub fn take_moved(&mut self) -> impl Iterator<Item = u32> {
        self.moved.drain(..).inspect(|&column| self.has_moved[column as usize] = false)
    }

    /// Starts again from other values.
    pub fn jump_to(&mut self, values: Vec<f64>) {
        self.values = values;
        self.largest = 0.0;
        self.tolerance = Self::FINEST_TOLERANCE;
        self.moved = (0..self.values.len() as u32).collect();
        self.has_moved.fill(true);
        self.basis.reset();
        for index in 0..self.active.len() {
            self.recompute_slack(self.active[index]);
        }
    }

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

    pub fn grounds<'a>(&'a self, conflict: &'a Conflict) -> Vec<&'a [u32]> {
        equalities::grounds(&self.steps, conflict)
    }

    /// Their bounds stay at zero, but they may rise again.
    fn release_equalities(&mut self) {
        for row in self.steps.drain(..).flat_map(|step| step.rows) {
            self.rows[row as usize].step = None;
        }
    }

    pub fn check(&mut self, budget: &Budget) -> Result<Check, Unknown> {
        let patience = 50 + 2 * self.values.len();
        let mut has_started_again = false;
        for step in 0..20 * patience {
            let limit = if has_started_again { Self::LARGEST_VALUE } else { Self::LARGEST_DRIFT };
            if self.largest > limit {
                let basis = self.basis();
                self.jump_to(vec![0.0; self.values.len()]);
                if has_started_again {
                    return Ok(Check::Unsure(basis));
                }
                has_started_again = true;
            }
            // Bland's rule is slow, but does not cycle.
            let by_bland = step > 4 * patience;
            let Some(row) = self.violated_row(by_bland) else { return Ok(Check::Feasible) };
            budget.spend(self.basis.cost())?;
            self.basis.express(&self.coefficients[row as usize], &mut self.combination);
            match self.leaving_slot(by_bland) {
                Some((slot, weight)) => self.pivot(row, slot, weight),
                None => return Ok(Check::Conflict(self.conflict(row))),
            }
        }
        Ok(Check::Unsure(self.basis()))
    }

    fn recompute_slack(&mut self, row: u32) {
        let state = &mut self.rows[row as usize];
        state.slack = self.coefficients[row as usize].at(&self.values) - state.bound;
        if state.slack < -self.tolerance && !state.is_candidate {
            state.is_candidate = true;
            self.candidates.push(row);
        }
    }

    fn violated_row(&mut self, by_bland: bool) -> Option<u32> {
        loop {
            self.shortlist(by_bland);
            let mut worst = None;
            let mut lowest = f64::INFINITY;
            self.candidates.retain(|&row| {
                let state = &mut self.rows[row as usize];
                state.is_candidate = state.is_active && state.slack < -self.tolerance;
                let rank = if by_bland { f64::from(row) } else { state.slack };
                if state.is_candidate && rank < lowest {
                    worst = Some(row);
                    lowest = rank;
                }
                state.is_candidate
            });
            let Some(row) = worst else {
                if self.backlog.is_empty() {
                    return None;
                }
                continue;
            };
            // Slacks are updated step by step, and drift.
            self.recompute_slack(row);
            if self.rows[row as usize].slack < -self.tolerance {
                return Some(row);
            }
        }
    }

    /// Partial pricing: of very many candidates, only the worst are compared at each step. That is
    /// safe only while pivots stay local, and so leave the others as they were.
    fn shortlist(&mut self, by_bland: bool) {
        const LENGTH: usize = 400;
        const MOST_MOVES: usize = 40;
        let is_local = self.moves.len() <= MOST_MOVES && !by_bland;
        if self.candidates.is_empty() || !is_local {
            self.candidates.append(&mut self.backlog);
        }
        if self.candidates.len() > 8 * LENGTH && is_local {
            let slack = |row: &u32| self.rows[*row as usize].slack;
            self.candidates.select_nth_unstable_by(LENGTH, |a, b| slack(a).total_cmp(&slack(b)));
            self.backlog.extend(self.candidates.drain(LENGTH..));
        }
    }

    /// The slot's row, if that is active and at its bound, so that the slot can only rise.
    fn tight_row(&self, slot: u32) -> Option<u32> {
        self.basis.rows[slot as usize].filter(|&row| {
            let state = &self.rows[row as usize];
            state.is_active && state.slack < 100.0 * self.tolerance
        })
    }

    /// The slot to leave the basis, and its weight: one whose move would raise the violated row.
    fn leaving_slot(&self, by_bland: bool) -> Option<(u32, f64)> {
        let mut best = None;
        let mut best_merit = 0.0;
        for &(slot, weight) in
            self.combination.iter().filter(|(_, weight)| weight.abs() > Self::SMALLEST_PIVOT)
        {
            let merit = match self.tight_row(slot) {
                Some(row) if weight < 0.0 || self.rows[row as usize].step.is_some() => continue,
                Some(row) if by_bland => Self::SMALLEST_PIVOT / f64::from(row + 1),
                Some(_) => weight,
                // Large weights make small moves, and a loose slot had better leave than a tight one.
                None => 4.0 * weight.abs(),
            };
            if merit > best_merit {
                best_merit = merit;
                best = Some((slot, weight));
            }
        }
        best
    }

    /// The rows of a Farkas certificate: this one, and the tight rows that keep it from rising.
    fn conflict(&self, row: u32) -> Conflict {
        let mut conflict = Conflict { rows: Vec::new(), needs: Vec::new() };
        for &(slot, weight) in &self.combination {
            if let Some(own) = self.tight_row(slot).filter(|_| weight.abs() > Self::SMALLEST_PIVOT)
            {
                conflict.rows.push(own);
                conflict.needs.extend(self.rows[own as usize].step.filter(|_| weight > 0.0));
            }
        }
        conflict.rows.push(row);
        conflict
    }

    /// Moves the slot until the row reaches its bound, and then puts the row in its place.
    fn pivot(&mut self, row: u32, slot: u32, weight: f64) {
        let distance = -self.rows[row as usize].slack / weight;
        self.basis.direction(slot, &mut self.moves);
        self.advance(distance);
        self.basis.replace(slot, row, self.coefficients[row as usize], &self.combination);
    }

    /// Goes so far in the direction that `moves` holds.
    fn advance(&mut self, distance: f64) {
        self.changes += self.moves.len();
        for &(column, rate) in &self.moves {
            let index = column as usize;
            self.values[index] += rate * distance;
            self.largest = self.largest.max(self.values[index].abs());
            if !std::mem::replace(&mut self.has_moved[index], true) {
                self.moved.push(column);
            }
        }
        self.tolerance = self.tolerance.max(1e-15 * self.largest);
        // A row is in up to four columns, so if many move, one pass over the rows is quicker.
        if 4 * self.moves.len() > self.values.len() {
            for index in 0..self.active.len() {
                self.recompute_slack(self.active[index]);
            }
        } else {
            self.shift_slacks(distance);
        }
    }

    /// Those of the rows in the columns that have moved.
    fn shift_slacks(&mut self, distance: f64) {
        for &(column, rate) in &self.moves {
            let change = rate * distance;
            for &(other, coefficient) in &self.columns[column as usize] {
                self.rows[other as usize].slack += coefficient * change;
            }
        }
        for &(column, _) in &self.moves {
            for &(other, _) in &self.columns[column as usize] {
                let state = &mut self.rows[other as usize];
                if state.slack < -self.tolerance && !state.is_candidate {
                    state.is_candidate = true;
                    self.candidates.push(other);
                }
            }
        }
    }
}

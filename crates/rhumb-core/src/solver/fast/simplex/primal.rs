//! One step of the primal simplex method, which raises an objective and keeps every row satisfied.

use super::{Coefficients, Simplex};
use crate::solver::{Budget, Unknown};

pub enum Climb {
    Moved,
    /// No move raises the objective.
    Optimal,
    /// The objective rises for ever in this direction, which has a value for each column.
    Unbounded(Vec<f64>),
}

impl Simplex {
    /// The rows must hold, as they do after a check that finds them feasible.
    pub fn climb(&mut self, objective: &Coefficients, budget: &Budget) -> Result<Climb, Unknown> {
        budget.spend(2 * self.basis.cost())?;
        self.basis.express(objective, &mut self.combination);
        let Some((slot, weight)) = self.leaving_slot(false) else { return Ok(Climb::Optimal) };
        self.basis.direction(slot, &mut self.moves);
        let sign = weight.signum();
        let Some((row, distance)) = self.blocking_row(sign) else {
            let mut ray = vec![0.0; self.values.len()];
            for &(column, rate) in &self.moves {
                ray[column as usize] = sign * rate;
            }
            return Ok(Climb::Unbounded(ray));
        };
        self.advance(sign * distance);
        let coefficients = self.coefficients[row as usize];
        self.basis.express(&coefficients, &mut self.combination);
        // Rounding can hide the pivot. The point has moved all the same, so the basis starts afresh.
        if self.combination.iter().any(|&(own, _)| own == slot) {
            self.basis.replace(slot, row, coefficients, &self.combination);
        } else {
            self.basis.reset();
        }
        Ok(Climb::Moved)
    }

    /// Harris's ratio test: among the rows that reach their bounds about first, the steepest.
    fn blocking_row(&mut self, sign: f64) -> Option<(u32, f64)> {
        self.rates.resize(self.rows.len(), 0.0);
        let mut touched = Vec::new();
        let mut fastest: f64 = 1.0;
        for &(column, rate) in &self.moves {
            fastest = fastest.max(rate.abs());
            for &(row, coefficient) in &self.columns[column as usize] {
                if self.rates[row as usize] == 0.0 {
                    touched.push(row);
                }
                self.rates[row as usize] += sign * rate * coefficient;
            }
        }
        let mut falling = Vec::new();
        let mut farthest = f64::INFINITY;
        for row in touched {
            let fall = -std::mem::take(&mut self.rates[row as usize]);
            if fall > 1e-11 * fastest {
                let slack = self.rows[row as usize].slack.max(0.0);
                farthest = farthest.min((slack + self.tolerance) / fall);
                falling.push((row, fall, slack / fall));
            }
        }
        let first = falling.into_iter().filter(|&(.., distance)| distance <= farthest);
        let (row, _, distance) = first.max_by(|(_, a, _), (_, b, _)| a.total_cmp(b))?;
        Some((row, distance))
    }
}

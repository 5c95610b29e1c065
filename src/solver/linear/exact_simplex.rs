//! The simplex method in a field, for the systems on which floating point fails.
//!
//! Each variable is kept as a combination of as many *holds*: a hold keeps either a variable at its
//! guess or a row at its bound. Every row starts with the bound 1. Rows that conflict, with no
//! strict one among them, can only be zero, and their bounds drop to 0. So a solution lies on no
//! edge that it could leave.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::certify::{multipliers, witness};
use super::sparse::{Sparse, add_multiple, dot, entry, take_entry};
use super::{Decision, System};
use crate::algebra::HalfPlane;
use crate::solver::numbers::{Computation, Field};
use crate::solver::{Budget, Inequality, Unknown};

pub struct ExactSimplex<'a> {
    pub system: System<'a>,
    pub guess: &'a [f64],
    pub budget: &'a Budget<'a>,
}

impl Computation for ExactSimplex<'_> {
    type Output = Decision;

    fn run(&self, f: &impl Field) -> Result<Decision, Unknown> {
        let &Self { system, budget, .. } = self;
        let mut tableau = Tableau {
            f,
            rows: system.rows(f, budget)?,
            on_edge: equations(system.inequalities),
            values: self.guess.iter().map(|&value| f.float(value)).collect(),
            variables: (0..self.guess.len()).map(|hold| vec![(hold, f.one())]).collect(),
            held_rows: vec![None; self.guess.len()],
            budget,
        };
        let decision = loop {
            let Some(conflict) = tableau.solve()? else {
                let found = witness(f, system, &tableau.rows, tableau.values, budget)?;
                break found.map(Decision::Feasible);
            };
            if conflict.iter().any(|(row, _)| system.inequalities[*row].side.strict) {
                break multipliers(f, system, &tableau.rows, conflict)?.map(Decision::Infeasible);
            }
            for (row, _) in conflict {
                tableau.lower_bound(row);
            }
        };
        decision.ok_or(Unknown::CheckFailed)
    }
}

/// Which inequalities come with their closed opposite, and so are equations.
pub fn equations(inequalities: &[Inequality]) -> Vec<bool> {
    let closed: FxHashSet<_> = inequalities.iter().filter(|row| !row.side.strict).collect();
    let is_equation = |&Inequality { pair, side }| {
        !side.strict
            && closed.contains(&Inequality { pair, side: HalfPlane::right_of(side.edge, true) })
    };
    inequalities.iter().map(is_equation).collect()
}

struct Tableau<'a, F: Field> {
    f: &'a F,
    rows: Vec<Sparse<F::Number>>,
    /// Whether each row's bound is 0.
    on_edge: Vec<bool>,
    values: Vec<F::Number>,
    variables: Vec<Sparse<F::Number>>,
    held_rows: Vec<Option<usize>>,
    budget: &'a Budget<'a>,
}

impl<F: Field> Tableau<'_, F> {
    /// Brings every row up to its bound, or gives weights for rows that cannot all be.
    fn solve(&mut self) -> Result<Option<Sparse<F::Number>>, Unknown> {
        let (f, count) = (self.f, self.rows.len());
        let (mut row, mut satisfied, mut pivots) = (0, 0, 0);
        while satisfied < count {
            let value = dot(f, &self.rows[row], &self.values);
            self.budget.spend(4 * f.cost(&value))?;
            let bound = if self.on_edge[row] { f.zero() } else { f.one() };
            let shortfall = f.sum(&bound, &f.negated(&value));
            if f.sign(&shortfall)? != Ordering::Greater {
                (row, satisfied) = ((row + 1) % count, satisfied + 1);
                continue;
            }
            let mut combination = Vec::new();
            for (column, number) in &self.rows[row] {
                combination =
                    add_multiple(f, combination, number, &self.variables[*column], self.budget)?;
            }
            let Some(hold) = self.hold_to_release(&combination)? else {
                let held = combination
                    .iter()
                    .filter_map(|(hold, number)| Some((self.held_rows[*hold]?, f.negated(number))));
                return Ok(Some(held.chain([(row, f.one())]).collect()));
            };
            self.pivot(row, combination, hold, &shortfall)?;
            (satisfied, pivots) = (0, pivots + 1);
            if pivots > 2 * count {
                // Bland's rule is slower, but cannot cycle.
                row = 0;
            }
        }
        Ok(None)
    }

    /// A held variable if the row depends on one, else the first held row that would raise it.
    fn hold_to_release(&self, combination: &Sparse<F::Number>) -> Result<Option<usize>, Unknown> {
        let f = self.f;
        let free = combination.iter().filter(|(hold, _)| self.held_rows[*hold].is_none());
        if let Some((hold, _)) = free.max_by(|a, b| f.magnitude(&a.1).total_cmp(&f.magnitude(&b.1)))
        {
            return Ok(Some(*hold));
        }
        let mut raising = Vec::new();
        for (hold, number) in combination {
            raising.extend(f.sign(number)?.is_gt().then_some(*hold));
        }
        Ok(raising.into_iter().min_by_key(|&hold| self.held_rows[hold]))
    }

    fn pivot(
        &mut self,
        row: usize,
        mut combination: Sparse<F::Number>,
        hold: usize,
        shortfall: &F::Number,
    ) -> Result<(), Unknown> {
        let f = self.f;
        let position = combination.partition_point(|(own, _)| *own < hold);
        let pivot = std::mem::replace(&mut combination[position].1, f.negated(&f.one()));
        let inverse = f.reciprocal(&pivot)?;
        self.shift(hold, &f.product(shortfall, &inverse));
        let released =
            add_multiple(f, Vec::new(), &f.negated(&inverse), &combination, self.budget)?;
        for variable in &mut self.variables {
            if let Some(weight) = take_entry(variable, hold) {
                *variable =
                    add_multiple(f, std::mem::take(variable), &weight, &released, self.budget)?;
            }
        }
        self.held_rows[hold] = Some(row);
        Ok(())
    }

    fn shift(&mut self, hold: usize, by: &F::Number) {
        for (value, variable) in self.values.iter_mut().zip(&self.variables) {
            if let Some(weight) = entry(variable, hold) {
                *value = self.f.sum(value, &self.f.product(weight, by));
            }
        }
    }

    fn lower_bound(&mut self, row: usize) {
        let was_raised = !std::mem::replace(&mut self.on_edge[row], true);
        if was_raised && let Some(hold) = self.held_rows.iter().position(|&held| held == Some(row))
        {
            self.shift(hold, &self.f.negated(&self.f.one()));
        }
    }
}

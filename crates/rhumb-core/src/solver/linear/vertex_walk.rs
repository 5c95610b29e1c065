//! The simplex method in any field, for the systems on which the quick methods fail.
//!
//! A vertex holds some rows at their bounds, and frees as many variables from their guesses. Each
//! vertex is worked out afresh, so that errors never pile up. Every row starts with the bound 1.
//! Rows that conflict, with no strict one among them, can only be zero, and their bounds drop to 0.
//! So a solution lies on no edge that it could leave.

use std::cmp::Ordering;

use super::elimination::solve_equations;
use super::sparse::{Sparse, dot};
use super::{System, equations};
use crate::solver::numbers::Field;
use crate::solver::{Budget, Unknown};

#[derive(Clone)]
pub struct Vertex {
    /// Indexed by row.
    is_held: Vec<bool>,
    /// Whether each row's bound is 0.
    on_edge: Vec<bool>,
    /// Indexed by column.
    is_freed: Vec<bool>,
    /// Where to start looking for a violated row.
    pub first_row: usize,
}

impl Vertex {
    pub fn at_the_guess(system: System) -> Self {
        Self {
            is_held: vec![false; system.inequalities.len()],
            on_edge: equations(system.inequalities),
            is_freed: vec![false; system.frame.column_count()],
            first_row: 0,
        }
    }

    /// From the row that has taken each column's place, and the rows that seem to be equalities.
    pub fn of_basis(system: System, basis: &[Option<u32>], on_edge: &[bool]) -> Self {
        let mut vertex = Self::at_the_guess(system);
        for (column, row) in basis.iter().enumerate() {
            if let Some(row) = row {
                vertex.is_held[*row as usize] = true;
                vertex.is_freed[column] = true;
            }
        }
        for (row, inequality) in system.inequalities.iter().enumerate() {
            vertex.on_edge[row] |= on_edge[row] && !inequality.side.strict;
        }
        vertex
    }
}

pub enum WalkResult<N> {
    /// A value for each column.
    Solution(Vec<N>),
    /// Weights that add rows up to 0 > 0.
    Conflict(Sparse<N>),
}

pub struct Walk<'a, F: Field> {
    pub f: &'a F,
    pub system: System<'a>,
    pub rows: &'a [Sparse<F::Number>],
    pub guess: &'a [f64],
    pub budget: &'a Budget<'a>,
}

impl<F: Field> Walk<'_, F> {
    /// Moves the vertex until it settles the system, unless the steps run out.
    pub fn run(
        &self,
        vertex: &mut Vertex,
        most_steps: usize,
    ) -> Result<Option<WalkResult<F::Number>>, Unknown> {
        let mut row = vertex.first_row;
        let mut values = self.values(vertex)?;
        for step in 0..most_steps {
            // Bland's rule, which always starts from the first row, is slower but cannot cycle.
            let by_bland = step > 4 * self.rows.len();
            let first = if by_bland { 0 } else { row };
            match self.violated_row(vertex, &values, first)? {
                Some(violated) => row = violated,
                None => return Ok(Some(WalkResult::Solution(values))),
            }
            if let Some(conflict) = self.hold(row, vertex, by_bland)? {
                if conflict.iter().any(|(row, _)| self.system.inequalities[*row].side.strict) {
                    return Ok(Some(WalkResult::Conflict(conflict)));
                }
                for (row, _) in &conflict {
                    vertex.on_edge[*row] = true;
                }
            }
            values = self.values(vertex)?;
        }
        Ok(None)
    }

    fn held(&self, vertex: &Vertex) -> Vec<usize> {
        (0..self.rows.len()).filter(|&row| vertex.is_held[row]).collect()
    }

    fn values(&self, vertex: &Vertex) -> Result<Vec<F::Number>, Unknown> {
        let f = self.f;
        // One more column stands for the constant 1.
        let mut values: Vec<_> =
            self.guess.iter().chain(&[1.0]).map(|&value| f.float(value)).collect();
        let at_bound = |row: usize| {
            let bound = (!vertex.on_edge[row]).then(|| (self.guess.len(), f.negated(&f.one())));
            self.rows[row].iter().cloned().chain(bound).collect()
        };
        let equations = self.held(vertex).into_iter().map(at_bound).collect();
        solve_equations(
            f,
            equations,
            &mut values,
            &|column| vertex.is_freed.get(column) == Some(&true),
            self.budget,
        )?;
        values.pop();
        Ok(values)
    }

    fn violated_row(
        &self,
        vertex: &Vertex,
        values: &[F::Number],
        first: usize,
    ) -> Result<Option<usize>, Unknown> {
        let f = self.f;
        for row in (first..self.rows.len()).chain(0..first).filter(|&row| !vertex.is_held[row]) {
            let value = dot(f, &self.rows[row], values);
            self.budget.spend(4 * f.cost(&value))?;
            let slack =
                if vertex.on_edge[row] { value } else { f.sum(&value, &f.negated(&f.one())) };
            if f.sign(&slack)? == Ordering::Less {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    /// Holds the row, by freeing a variable or letting another row rise. If neither would raise it,
    /// gives the weights under which it cancels with the held rows.
    fn hold(
        &self,
        row: usize,
        vertex: &mut Vertex,
        by_bland: bool,
    ) -> Result<Option<Sparse<F::Number>>, Unknown> {
        let f = self.f;
        let mut rows = self.held(vertex);
        rows.push(row);
        let mut columns = vec![Sparse::new(); self.guess.len()];
        for (index, &row) in rows.iter().enumerate() {
            for (column, number) in &self.rows[row] {
                columns[*column].push((index, number.clone()));
            }
        }
        let (freed, fixed): (Vec<_>, Vec<_>) =
            columns.into_iter().enumerate().partition(|(column, _)| vertex.is_freed[*column]);
        let mut weights = vec![f.one(); rows.len()];
        let equations = freed.into_iter().map(|(_, entries)| entries).collect();
        solve_equations(f, equations, &mut weights, &|index| rows[index] != row, self.budget)?;

        let left_over = fixed.iter().map(|(column, entries)| (*column, dot(f, entries, &weights)));
        let sizes = left_over
            .filter(|(_, rest)| !f.is_zero(rest))
            .map(|(column, rest)| (column, f.magnitude(&rest), rest));
        if let Some((column, _, rest)) = sizes.max_by(|(_, a, _), (_, b, _)| a.total_cmp(b)) {
            // Fails if the number is too uncertain to pivot on.
            f.sign(&rest)?;
            vertex.is_freed[column] = true;
            vertex.is_held[row] = true;
            return Ok(None);
        }
        let mut raising = Vec::new();
        for (&held, weight) in rows.iter().zip(&weights) {
            if f.sign(weight)?.is_lt() {
                raising.push((held, f.magnitude(weight)));
            }
        }
        let strongest = raising.iter().max_by(|(_, a), (_, b)| a.total_cmp(b));
        if let Some(&(held, _)) = if by_bland { raising.first() } else { strongest } {
            vertex.is_held[held] = false;
            vertex.is_held[row] = true;
            return Ok(None);
        }
        Ok(Some(rows.into_iter().zip(weights).filter(|(_, weight)| !f.is_zero(weight)).collect()))
    }
}

//! Checks what floating point proposed: a solution, or Farkas multipliers.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::elimination::solve_equations;
use super::frame::Frame;
use super::sparse::{Sparse, dot};
use super::system::{Multipliers, System, Values, Witness};
use crate::algebra::Angle;
use crate::solver::numbers::{Arithmetic, Computation, Field};
use crate::solver::{Budget, Inequality, Unknown};

/// Looks for a solution near `values` that lies on the edges marked.
struct CheckSolution<'a> {
    system: System<'a>,
    values: &'a [f64],
    on_edge: &'a [bool],
    budget: &'a Budget<'a>,
}

impl Computation for CheckSolution<'_> {
    type Output = Option<Witness>;

    fn run(&self, f: &impl Field) -> Result<Option<Witness>, Unknown> {
        let &Self { system, values: floats, budget, .. } = self;
        let frame = system.frame;
        let with_rows = |inequalities| System { frame, inequalities }.rows(f, budget);
        let marked = system.inequalities.iter().zip(self.on_edge).filter(|(_, on_edge)| **on_edge);
        let marked: Vec<_> = marked.map(|(row, _)| *row).collect();
        let equations = with_rows(&marked)?;
        let mut may_move = vec![false; floats.len()];
        for &(column, _) in equations.iter().flatten() {
            may_move[column] = true;
        }
        let mut values: Vec<_> = floats.iter().map(|&value| f.float(value)).collect();
        solve_equations(f, equations, &mut values, &|_| true, budget)?;

        // Sines are slow, so a row whose points have kept their doubles is left to the filter.
        let is_still = |point: usize| match frame.pin(point) {
            Some(_) => !may_move[frame.scale_column()],
            None => !may_move[2 * point] && !may_move[2 * point + 1],
        };
        let is_clear = |row: &Inequality| {
            row.pair.into_iter().all(is_still)
                && filtered_sign(frame, *row, floats) == Some(Ordering::Greater)
        };
        let is_clear: Vec<_> = system.inequalities.iter().map(is_clear).collect();
        let doubtful =
            system.inequalities.iter().zip(&is_clear).filter(|(_, is_clear)| !**is_clear);
        let inequalities = &doubtful.map(|(row, _)| *row).collect::<Vec<_>>();
        let rows = with_rows(inequalities)?;
        let found = witness(f, System { frame, inequalities }, &rows, values, budget)?;
        Ok(found.map(|Witness { values, on_edge }| {
            let mut on_edge = on_edge.into_iter();
            let on_edge = is_clear.iter().map(|is_clear| !is_clear && on_edge.next() == Some(true));
            Witness { values, on_edge: on_edge.collect() }
        }))
    }
}

/// The values as a witness, if they satisfy every inequality.
pub fn witness<F: Field>(
    f: &F,
    System { frame, inequalities }: System,
    rows: &[Sparse<F::Number>],
    mut values: Vec<F::Number>,
    budget: &Budget,
) -> Result<Option<Witness>, Unknown> {
    let mut on_edge = Vec::with_capacity(rows.len());
    for (row, inequality) in rows.iter().zip(inequalities) {
        let value = dot(f, row, &values);
        budget.spend(4 * f.cost(&value))?;
        let sign = f.sign(&value)?;
        if !inequality.side.admits(sign) {
            return Ok(None);
        }
        on_edge.push(sign.is_eq());
    }
    if frame.scale_inequality.is_some() && f.sign(&values[frame.scale_column()])?.is_gt() {
        let shrink = f.reciprocal(&values[frame.scale_column()])?;
        for value in &mut values {
            *value = f.product(value, &shrink);
        }
    }
    for point in 0..frame.point_count() {
        for (axis, part) in frame.pin(point).into_iter().flatten().enumerate() {
            values[2 * point + axis] = f.rational(part);
        }
    }
    Ok(Some(Witness { values: Values::Long(f.approximations(&values)), on_edge }))
}

/// The values themselves as a witness, if every sign is beyond the reach of rounding.
fn filtered_witness(System { frame, inequalities }: System, values: &[f64]) -> Option<Witness> {
    let is_on_edge = |&row: &Inequality| {
        filtered_sign(frame, row, values).filter(|&sign| row.side.admits(sign)).map(Ordering::is_eq)
    };
    let on_edge = inequalities.iter().map(is_on_edge).collect::<Option<_>>()?;
    Some(Witness { values: Values::Plain(values.to_vec()), on_edge })
}

/// The row's sign, if it is certainly positive or zero, as in any filtered geometric predicate.
fn filtered_sign(frame: &Frame, row: Inequality, values: &[f64]) -> Option<Ordering> {
    const RELATIVE_ERROR: f64 = 1e-13;
    if frame.shift(row.pair[1]).is_some() {
        return None;
    }
    let [dx, dy] = frame.offset(row.pair, values);
    let [cos, sin] = row.side.edge.unit();
    // Only pins are rounded before the subtraction, whose result always has the right sign.
    let is_rounded = frame.scale_inequality.is_some()
        && row.pair.iter().any(|&point| frame.pin(point).is_some());
    if !is_rounded && (cos == 0.0 || dy == 0.0) && (sin == 0.0 || dx == 0.0) {
        return Some(Ordering::Equal);
    }
    let pin_size = if is_rounded { 2.0 * values[frame.scale_column()].abs() } else { 0.0 };
    let error = RELATIVE_ERROR * ((cos * dy).abs() + (sin * dx).abs() + pin_size) + 1e-290;
    (cos * dy - sin * dx > error).then_some(Ordering::Greater)
}

impl System<'_> {
    /// A solution near the values that lies on the edges marked, if there is one.
    pub fn check_solution(
        self,
        values: &[f64],
        on_edge: &[bool],
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Option<Witness>, Unknown> {
        budget.spend(2 * self.inequalities.len())?;
        if let Some(witness) = filtered_witness(self, values) {
            arithmetic.rest_on_edges(self.inequalities.iter().map(|row| row.side.edge));
            return Ok(Some(witness));
        }
        let check = CheckSolution { system: self, values, on_edge, budget };
        self.run(&check, Angle::ZERO, arithmetic, budget)
    }

    /// Multipliers for these inequalities, if they conflict and none of them is to spare.
    pub fn check_conflict(
        self,
        indices: &[usize],
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Option<Multipliers>, Unknown> {
        self.check_steps(&[indices.to_vec()], arithmetic, budget)
    }

    /// The same for a conflict that takes some of its rows as equalities. Each further step shows
    /// that its own rows are equalities, perhaps with the help of the steps after it.
    pub fn check_steps(
        self,
        steps: &[Vec<usize>],
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Option<Multipliers>, Unknown> {
        let mut indices = Vec::new();
        let mut positions = FxHashMap::default();
        let mut position = |&index: &usize| {
            *positions.entry(index).or_insert_with(|| {
                indices.push(index);
                indices.len() - 1
            })
        };
        let steps = steps.iter().map(|step| step.iter().map(&mut position).collect()).collect();
        let inequalities: Vec<_> = indices.iter().map(|&index| self.inequalities[index]).collect();
        // Without pins the plane may be turned, which makes the slopes of cones whole numbers.
        let turn = match (self.frame.scale_inequality, inequalities.first()) {
            (None, Some(first)) => first.side.edge,
            _ => Angle::ZERO,
        };
        let system = System { inequalities: &inequalities, ..self };
        let check = CheckRefutation { system, steps, budget };
        let mut found = system.run(&check, turn, arithmetic, budget)?;
        if let Some(Multipliers(weights)) = &mut found {
            for (index, _) in weights {
                *index = indices[*index];
            }
        }
        Ok(found)
    }
}

/// Looks for weights under which all of the system's rows cancel.
struct CheckRefutation<'a> {
    system: System<'a>,
    steps: Vec<Vec<usize>>,
    budget: &'a Budget<'a>,
}

impl Computation for CheckRefutation<'_> {
    type Output = Option<Multipliers>;

    fn run(&self, f: &impl Field) -> Result<Option<Multipliers>, Unknown> {
        let rows = self.system.rows(f, self.budget)?;
        let mut totals = vec![f.zero(); rows.len()];
        for (index, step) in self.steps.iter().enumerate() {
            let own: Vec<_> = step.iter().map(|&row| rows[row].clone()).collect();
            let mut weights = vec![f.one(); own.len()];
            cancel(f, &own, &mut weights, self.budget)?;
            if let Some(last) = weights.last()
                && f.sign(last)?.is_lt()
            {
                weights = weights.iter().map(|weight| f.negated(weight)).collect();
            }
            // Each further step counts just enough to leave none of its rows a negative total.
            let mut factor = if index == 0 { f.one() } else { f.zero() };
            for (&row, weight) in step.iter().zip(&weights).filter(|_| index > 0) {
                let total = f.sum(&totals[row], &f.product(&factor, weight));
                if f.sign(&total)?.is_lt() && f.sign(weight)?.is_gt() {
                    factor = f.negated(&f.product(&totals[row], &f.reciprocal(weight)?));
                }
            }
            for (&row, weight) in step.iter().zip(&weights) {
                totals[row] = f.sum(&totals[row], &f.product(&factor, weight));
            }
        }
        multipliers(f, self.system, &rows, totals.into_iter().enumerate().collect())
    }
}

/// Changes as few of the weights as it must for the rows to add up to zero.
pub fn cancel<F: Field>(
    f: &F,
    rows: &[Sparse<F::Number>],
    weights: &mut [F::Number],
    budget: &Budget,
) -> Result<(), Unknown> {
    solve_equations(f, columns(rows), weights, &|_| true, budget)
}

fn columns<N: Clone>(rows: &[Sparse<N>]) -> Vec<Sparse<N>> {
    let mut columns: FxHashMap<usize, Sparse<N>> = FxHashMap::default();
    for (index, row) in rows.iter().enumerate() {
        for (column, number) in row {
            columns.entry(*column).or_default().push((index, number.clone()));
        }
    }
    columns.into_values().collect()
}

/// The weights as multipliers, if none is negative and they add the rows up to 0 > 0.
pub fn multipliers<F: Field>(
    f: &F,
    system: System,
    rows: &[Sparse<F::Number>],
    mut weights: Sparse<F::Number>,
) -> Result<Option<Multipliers>, Unknown> {
    weights.retain(|(_, weight)| !f.is_zero(weight));
    let mut totals: FxHashMap<usize, F::Number> = FxHashMap::default();
    for (index, weight) in &weights {
        if f.sign(weight)? != Ordering::Greater {
            return Ok(None);
        }
        for (column, number) in &rows[*index] {
            let total = totals.entry(*column).or_insert_with(|| f.zero());
            *total = f.sum(total, &f.product(weight, number));
        }
    }
    for total in totals.values() {
        if f.sign(total)? != Ordering::Equal {
            return Ok(None);
        }
    }
    let is_strict = weights.iter().any(|(index, _)| system.inequalities[*index].side.strict);
    Ok(is_strict.then(|| Multipliers::new(f, system, weights)))
}

//! Proposals from microlp, which has neither strict inequalities nor reasons for "infeasible".
//! Two linear programs supply both.

use std::panic::{AssertUnwindSafe, catch_unwind};

use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};
use rustc_hash::FxHashMap;

use super::frame::Row;
use super::{Proposal, System, equations};

pub fn propose_with_microlp(system: System) -> Proposal {
    // Where panics can be caught, one inside the library is just another failure.
    catch_unwind(AssertUnwindSafe(|| propose(system))).unwrap_or(Proposal::Failed)
}

fn propose(system: System) -> Proposal {
    let rows: Vec<_> =
        system.inequalities.iter().map(|&row| system.frame.rounded_row(row)).collect();
    let Some((values, on_edge)) = most_interior(system, &rows) else { return Proposal::Failed };
    if system.inequalities.iter().zip(&on_edge).any(|(row, &on_edge)| on_edge && row.side.strict) {
        farkas(system, &rows).map_or(Proposal::Failed, Proposal::Infeasible)
    } else {
        Proposal::Feasible { values, on_edge }
    }
}

/// Lifts as many rows as possible to 1. The system is homogeneous, so a row that can be positive
/// at all gets there, and the others are zero in every solution.
fn most_interior(system: System, rows: &[Row<f64>]) -> Option<(Vec<f64>, Vec<bool>)> {
    let mut program = Problem::new(OptimizationDirection::Maximize);
    let mut variables: FxHashMap<usize, Variable> = FxHashMap::default();
    let mut lifts = Vec::new();
    for (row, is_equation) in rows.iter().zip(equations(system.inequalities)) {
        let lift = program.add_var(1.0, (0.0, if is_equation { 0.0 } else { 1.0 }));
        let mut terms = vec![(lift, -1.0)];
        for &(column, coefficient) in row {
            let unbounded = || program.add_var(0.0, (f64::NEG_INFINITY, f64::INFINITY));
            terms.push((*variables.entry(column).or_insert_with(unbounded), coefficient));
        }
        program.add_constraint(&terms, ComparisonOp::Ge, 0.0);
        lifts.push(lift);
    }
    let solution = program.solve().ok()?.into_solution().ok()?;
    let value = |column| variables.get(&column).map_or(0.0, |&v| solution.var_value(v));
    let values: Vec<_> = (0..system.frame.column_count()).map(value).collect();
    let on_edge = lifts.iter().map(|&lift| solution.var_value(lift) < 0.5).collect();
    values.iter().all(|value| value.is_finite()).then_some((values, on_edge))
}

/// The rows with a positive weight in a sum that cancels every variable and has a strict row.
fn farkas(system: System, rows: &[Row<f64>]) -> Option<Vec<usize>> {
    let mut program = Problem::new(OptimizationDirection::Minimize);
    let mut columns: FxHashMap<usize, Vec<(Variable, f64)>> = FxHashMap::default();
    let mut weights = Vec::new();
    let mut strict = Vec::new();
    for (row, inequality) in rows.iter().zip(system.inequalities) {
        let weight = program.add_var(1.0, (0.0, f64::INFINITY));
        for &(column, coefficient) in row {
            columns.entry(column).or_default().push((weight, coefficient));
        }
        if inequality.side.strict {
            strict.push((weight, 1.0));
        }
        weights.push(weight);
    }
    for terms in columns.values() {
        program.add_constraint(terms, ComparisonOp::Eq, 0.0);
    }
    program.add_constraint(&strict, ComparisonOp::Eq, 1.0);
    let solution = program.solve().ok()?.into_solution().ok()?;
    Some((0..rows.len()).filter(|&row| solution.var_value(weights[row]) > 1e-12).collect())
}

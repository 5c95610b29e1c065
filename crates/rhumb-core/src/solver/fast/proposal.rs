//! Proposes an answer for one system of inequalities, starting from a layout that may be near it.

use super::columns::Columns;
use super::simplex::{Check, Simplex};
use crate::solver::linear::{Proposal, System, equations};
use crate::solver::{Budget, Unknown};

/// A proposed solution is in the relative interior: it lies on no edge that it could leave.
pub fn propose(system: System, mut values: Vec<f64>, budget: &Budget) -> Result<Proposal, Unknown> {
    const CLEAR: f64 = 1e-6;
    let System { frame, inequalities } = system;
    let mut columns = Columns::new(frame);
    let rows: Vec<_> = inequalities.iter().map(|&row| columns.coefficients(frame, row)).collect();
    let mut start = columns.gather(&values);
    let mut on_edge = equations(inequalities);
    let is_interior = rows.iter().zip(&on_edge).all(|(row, &on_edge)| {
        let height = row.at(&start);
        if on_edge { height.abs() < CLEAR } else { height > CLEAR }
    });
    if is_interior {
        return Ok(Proposal::Feasible { values, on_edge });
    }
    // On a larger scale, a step of 1 off an edge disturbs little else. A power of two rounds nothing.
    let largest = start.iter().fold(1.0, |largest, value| value.abs().max(largest));
    let growth = (1e6 / largest).log2().floor().exp2();
    for value in start.iter_mut().chain(&mut values) {
        *value *= growth;
    }

    let mut simplex = Simplex::new(rows, start);
    for (row, &on_edge) in on_edge.iter().enumerate() {
        simplex.activate(row as u32, f64::from(!on_edge));
    }
    loop {
        let conflict: Vec<_> = match simplex.check(budget)? {
            Check::Conflict(rows) => rows.into_iter().map(|row| row as usize).collect(),
            Check::Unsure => return Ok(Proposal::Failed),
            Check::Feasible => {
                columns.scatter(&simplex.values, &mut values);
                return Ok(Proposal::Feasible { values, on_edge });
            }
        };
        if conflict.iter().any(|&row| inequalities[row].side.strict) {
            return Ok(Proposal::Infeasible(conflict));
        }
        if conflict.iter().all(|&row| on_edge[row]) {
            return Ok(Proposal::Failed);
        }
        // Closed rows that cannot all be positive are implicit equalities.
        for row in conflict {
            on_edge[row] = true;
            simplex.set_bound(row as u32, 0.0);
        }
    }
}

//! Decides one system of inequalities, starting from a layout that may be near a solution.

use super::simplex::{Check, Coefficients, Simplex};
use crate::solver::linear::{Decision, Proposal, System, equations};
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Unknown};

/// A solution is in the relative interior: it lies on no edge that it could leave.
pub fn decide_from(
    system: System,
    guess: &[f64],
    arithmetic: &Arithmetic,
    budget: &Budget,
) -> Result<Decision, Unknown> {
    const CLEAR: f64 = 1e-6;
    let System { frame, inequalities } = system;
    let check = |proposal| system.decide_near(proposal, &|| guess.to_vec(), arithmetic, budget);
    let rows: Vec<_> =
        inequalities.iter().map(|&row| Coefficients::new(&frame.rounded_row(row))).collect();
    let mut on_edge = equations(inequalities);
    let is_interior = rows.iter().zip(&on_edge).all(|(row, &on_edge)| {
        let height = row.at(guess);
        if on_edge { height.abs() < CLEAR } else { height > CLEAR }
    });
    if is_interior {
        return check(Proposal::Feasible { values: guess.to_vec(), on_edge });
    }
    // On a larger scale, a step of 1 off an edge disturbs little else. A power of two rounds nothing.
    let largest = guess.iter().fold(1.0, |largest, value| value.abs().max(largest));
    let growth = (1e6 / largest).log2().floor().exp2();
    let mut simplex = Simplex::new(guess.iter().map(|value| value * growth).collect());
    for (coefficients, &on_edge) in rows.into_iter().zip(&on_edge) {
        let row = simplex.add_row(coefficients);
        simplex.activate(row, f64::from(!on_edge));
    }
    let mut has_sliver = false;
    loop {
        let conflict: Vec<_> = match simplex.check(budget)? {
            Check::Conflict(rows) => rows.into_iter().map(|row| row as usize).collect(),
            Check::Unsure => return check(Proposal::Failed),
            Check::Feasible => break,
        };
        if conflict.iter().any(|&row| inequalities[row].side.strict) {
            if let Some(multipliers) = system.check_conflict(&conflict, arithmetic, budget)? {
                return Ok(Decision::Infeasible(multipliers));
            }
            has_sliver = true;
        }
        if conflict.iter().all(|&row| on_edge[row]) {
            return check(Proposal::Failed);
        }
        // Closed rows that cannot all be positive are implicit equalities. The sides of a sliver
        // are so too, as far as floating point can tell.
        for row in conflict {
            on_edge[row] = true;
            simplex.set_bound(row as u32, 0.0);
        }
    }
    if !has_sliver {
        return check(Proposal::Feasible { values: simplex.values, on_edge });
    }
    let doubtful_rows = on_edge.iter().filter(|&&on_edge| on_edge).count();
    match system.mend(&simplex.values, doubtful_rows, arithmetic, budget)? {
        Some(decision) => Ok(decision),
        None => check(Proposal::Failed),
    }
}

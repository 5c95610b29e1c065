//! Decides one system of inequalities, starting from a layout that may be near a solution.

use super::fallback;
use super::simplex::{Check, Coefficients, Simplex};
use super::system::{Decision, System, equations};
use super::vertex_walk::Vertex;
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
    const MOST_SIDES_OF_A_SLIVER: usize = 40;
    let System { frame, inequalities } = system;
    let rows: Vec<_> =
        inequalities.iter().map(|&row| Coefficients::new(&frame.rounded_row(row))).collect();
    let mut on_edge = equations(inequalities);
    let is_interior = rows.iter().zip(&on_edge).all(|(row, &on_edge)| {
        let height = row.at(guess);
        if on_edge { height.abs() < CLEAR } else { height > CLEAR }
    });
    if is_interior
        && let Some(witness) = system.check_solution(guess, &on_edge, arithmetic, budget)?
    {
        return Ok(Decision::Feasible(witness));
    }
    // On a larger scale, a step of 1 off an edge disturbs little else. A power of two rounds nothing.
    let largest = guess.iter().fold(1.0, |largest, value| value.abs().max(largest));
    let growth = (1e6 / largest).log2().floor().exp2();
    let mut simplex = Simplex::new(guess.iter().map(|value| value * growth).collect());
    for (coefficients, &on_edge) in rows.into_iter().zip(&on_edge) {
        let row = simplex.add_row(coefficients);
        simplex.activate(row, f64::from(!on_edge));
    }
    // Where floating point fails, the slow arithmetic goes on from its basis.
    let go_on = |vertex: Vertex, values: &[f64]| match system.walk(
        vertex,
        values,
        10 + inequalities.len(),
        arithmetic,
        budget,
    )? {
        Some(decision) => Ok(decision),
        None => fallback::solve(system, guess, arithmetic, budget),
    };
    let mut first_doubt = None;
    loop {
        let conflict = match simplex.check(budget)? {
            Check::Conflict(conflict) => conflict,
            Check::Unsure(basis) => {
                let vertex = Vertex::of_basis(system, &basis, &on_edge);
                return fallback::solve_from(system, vertex, &simplex.values, arithmetic, budget);
            }
            Check::Feasible => break,
        };
        let indices = |rows: &[u32]| rows.iter().map(|&row| row as usize).collect::<Vec<_>>();
        let rows = indices(&conflict.rows);
        let vertex = || {
            let mut vertex = Vertex::of_basis(system, &simplex.basis(), &on_edge);
            vertex.first_row = rows[rows.len() - 1];
            vertex
        };
        if rows.iter().any(|&row| inequalities[row].side.strict) {
            let steps: Vec<_> = simplex.grounds(&conflict).into_iter().map(indices).collect();
            if let Some(multipliers) = system.check_steps(&steps, arithmetic, budget)? {
                return Ok(Decision::Infeasible(multipliers));
            }
            first_doubt.get_or_insert_with(|| (vertex(), simplex.values.clone()));
        }
        if rows.iter().all(|&row| on_edge[row]) {
            return go_on(vertex(), &simplex.values);
        }
        // Closed rows that cannot all be positive are implicit equalities. The sides of a sliver
        // are so too, as far as floating point can tell.
        for row in rows {
            on_edge[row] = true;
        }
        simplex.hold_at_zero(conflict);
    }
    let Some((vertex, values)) = first_doubt else {
        return match system.check_solution(&simplex.values, &on_edge, arithmetic, budget)? {
            Some(witness) => Ok(Decision::Feasible(witness)),
            None => go_on(Vertex::of_basis(system, &simplex.basis(), &on_edge), &simplex.values),
        };
    };
    // A sliver has few sides. Many doubtful rows are likelier to be a conflict with faint weights.
    let doubtful_rows =
        on_edge.iter().zip(equations(inequalities)).filter(|(own, known)| **own && !known);
    if doubtful_rows.count() <= MOST_SIDES_OF_A_SLIVER {
        let on_edge = on_edge.iter().filter(|&&on_edge| on_edge).count();
        if let Some(decision) = system.mend(&simplex.values, on_edge, arithmetic, budget)? {
            return Ok(decision);
        }
    }
    go_on(vertex, &values)
}

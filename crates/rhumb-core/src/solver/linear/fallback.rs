//! Solves a system without a usable proposal.

use super::certify::{multipliers, witness};
use super::vertex_walk::{Vertex, Walk, WalkResult};
use super::{Decision, System};
use crate::algebra::Angle;
use crate::solver::numbers::{Arithmetic, Computation, Field, Floats};
use crate::solver::{Budget, Unknown};

pub fn solve(
    system: System,
    guess: &[f64],
    arithmetic: &Arithmetic,
    budget: &Budget,
) -> Result<Decision, Unknown> {
    solve_from(system, Vertex::at_the_guess(system), guess, arithmetic, budget)
}

/// Most proposals fail because distances differ by many orders of magnitude. Floating point with
/// no fixed tolerance copes with that, so it walks first, and the slow arithmetic goes on from there.
pub fn solve_from(
    system: System,
    mut vertex: Vertex,
    guess: &[f64],
    arithmetic: &Arithmetic,
    budget: &Budget,
) -> Result<Decision, Unknown> {
    let rows = system.rows(&Floats, budget)?;
    let patience = 10 + 2 * rows.len();
    match (Walk { f: &Floats, system, rows: &rows, guess, budget }).run(&mut vertex, patience) {
        Err(Unknown::Stopped) => return Err(Unknown::Stopped),
        Ok(Some(WalkResult::Conflict(weights))) => {
            let indices: Vec<_> = weights.into_iter().map(|(index, _)| index).collect();
            if let Some(multipliers) = system.check_conflict(&indices, arithmetic, budget)? {
                return Ok(Decision::Infeasible(multipliers));
            }
        }
        Ok(_) | Err(_) => {}
    }
    // Rounding may have led to rows that do not meet in a point. The guess itself is always sound.
    for (start, most_steps) in [(vertex, patience), (Vertex::at_the_guess(system), usize::MAX)] {
        if let Some(decision) = system.walk(start, guess, most_steps, arithmetic, budget)? {
            return Ok(decision);
        }
    }
    Err(Unknown::CheckFailed)
}

impl System<'_> {
    /// Decides a system that the values solve but for rounding in a few rows, such as the sides of
    /// a sliver. On a vast scale every other row has room to spare, so the walk is short.
    pub fn mend(
        self,
        values: &[f64],
        doubtful_rows: usize,
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Option<Decision>, Unknown> {
        let largest = values.iter().fold(1e-100, |largest, value| value.abs().max(largest));
        let growth = (120.0 - largest.log2()).floor().exp2();
        let guess: Vec<_> = values.iter().map(|value| value * growth).collect();
        self.walk(Vertex::at_the_guess(self), &guess, 10 + 2 * doubtful_rows, arithmetic, budget)
    }

    /// Goes on from a vertex in the slow arithmetic, and gives up after so many steps.
    pub fn walk(
        self,
        start: Vertex,
        guess: &[f64],
        most_steps: usize,
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Option<Decision>, Unknown> {
        let walk = CheckedWalk { system: self, guess, start, most_steps, budget };
        self.run(&walk, Angle::ZERO, arithmetic, budget)
    }
}

struct CheckedWalk<'a> {
    system: System<'a>,
    guess: &'a [f64],
    start: Vertex,
    most_steps: usize,
    budget: &'a Budget<'a>,
}

impl Computation for CheckedWalk<'_> {
    type Output = Option<Decision>;

    fn run(&self, f: &impl Field) -> Result<Option<Decision>, Unknown> {
        let &Self { system, guess, budget, .. } = self;
        let rows = system.rows(f, budget)?;
        let walk = Walk { f, system, rows: &rows, guess, budget };
        Ok(match walk.run(&mut self.start.clone(), self.most_steps)? {
            Some(WalkResult::Solution(values)) => {
                witness(f, system, &rows, values, budget)?.map(Decision::Feasible)
            }
            Some(WalkResult::Conflict(weights)) => {
                multipliers(f, system, &rows, weights)?.map(Decision::Infeasible)
            }
            None => None,
        })
    }
}

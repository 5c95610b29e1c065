//! Decides a system: checks the proposal, and falls back on solving it afresh.

use super::certify::{CheckSolution, filtered_witness};
use super::fallback;
use super::system::{Decision, Proposal, System, Witness};
use crate::algebra::Angle;
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Unknown};

impl System<'_> {
    /// Checks the proposal, and solves the system afresh if it was wrong.
    pub fn decide(
        self,
        proposal: Proposal,
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Decision, Unknown> {
        self.decide_near(proposal, &|| vec![0.0; self.frame.column_count()], arithmetic, budget)
    }

    /// Decides the system, starting afresh from values that nearly solve it.
    pub fn decide_near(
        self,
        proposal: Proposal,
        guess: &dyn Fn() -> Vec<f64>,
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Decision, Unknown> {
        let checked = match &proposal {
            Proposal::Feasible { values, on_edge } => {
                self.check_solution(values, on_edge, arithmetic, budget)?.map(Decision::Feasible)
            }
            Proposal::Infeasible(indices) => {
                self.check_conflict(indices, arithmetic, budget)?.map(Decision::Infeasible)
            }
            Proposal::Failed => None,
        };
        match (checked, proposal) {
            (Some(decision), _) => Ok(decision),
            (None, Proposal::Feasible { values, .. }) => {
                fallback::solve(self, &values, arithmetic, budget)
            }
            (None, _) => fallback::solve(self, &guess(), arithmetic, budget),
        }
    }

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
}

//! Decides a system: checks the proposal, and falls back on solving it afresh.

use super::certify::{CheckSolution, filtered_witness};
use super::fallback;
use super::system::{Decision, Proposal, System};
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
                let check = CheckSolution { system: self, values, on_edge, budget };
                let witness = match filtered_witness(self, values) {
                    Some(witness) => Some(witness),
                    None => self.run(&check, Angle::ZERO, arithmetic, budget)?,
                };
                witness.map(Decision::Feasible)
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
}

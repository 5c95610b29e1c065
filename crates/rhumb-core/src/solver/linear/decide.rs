//! Decides a system: checks the proposal, and falls back on solving it afresh.

use super::proposal::decide_from;
use super::system::{Decision, Proposal, System};
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Unknown};

impl System<'_> {
    pub fn decide(
        self,
        proposal: Proposal,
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
                decide_from(self, &values, arithmetic, budget)
            }
            (None, _) => {
                decide_from(self, &vec![0.0; self.frame.column_count()], arithmetic, budget)
            }
        }
    }
}

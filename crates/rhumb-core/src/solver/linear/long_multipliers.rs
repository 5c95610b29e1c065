//! Farkas multipliers with enough digits for another program to check them.

use dashu_ratio::RBig;

use super::certify::cancel;
use super::{Decision, Multipliers, Proposal, System};
use crate::solver::numbers::{Arithmetic, Computation, Field};
use crate::solver::{Budget, Unknown};

const BITS: usize = 1_280;

impl System<'_> {
    /// Indices of inequalities, with the weights of their unit normals. They must conflict.
    pub fn long_multipliers(
        self,
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Vec<(usize, RBig)>, Unknown> {
        let all = Proposal::Infeasible((0..self.inequalities.len()).collect());
        let Decision::Infeasible(Multipliers(rounded)) = self.decide(all, arithmetic, budget)?
        else {
            return Err(Unknown::CheckFailed);
        };
        let (indices, rounded): (Vec<usize>, Vec<f64>) = rounded.into_iter().unzip();
        let inequalities: Vec<_> = indices.iter().map(|&index| self.inequalities[index]).collect();
        let system = System { inequalities: &inequalities, ..self };
        let edges = inequalities.iter().map(|row| row.side.edge);
        let refine = Refine { system, rounded, budget };
        Ok(indices
            .into_iter()
            .zip(arithmetic.run_in_balls(&refine, edges, BITS, budget)?)
            .collect())
    }
}

struct Refine<'a> {
    system: System<'a>,
    rounded: Vec<f64>,
    budget: &'a Budget<'a>,
}

impl Computation for Refine<'_> {
    type Output = Vec<RBig>;

    fn run(&self, f: &impl Field) -> Result<Vec<RBig>, Unknown> {
        let mut weights: Vec<_> = self.rounded.iter().map(|&weight| f.float(weight)).collect();
        cancel(f, &self.system.rows(f, self.budget)?, &mut weights, self.budget)?;
        Ok(f.approximations(&weights))
    }
}

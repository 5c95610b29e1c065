//! Systems of linear inequalities. Floating point proposes an answer, and better arithmetic checks
//! it or, failing that, finds one itself.

mod certify;
mod coordinates;
mod elimination;
mod exact_simplex;
mod frame;
mod library_simplex;
mod sparse;

use dashu_ratio::RBig;

pub use coordinates::{satisfies, solution};
pub use exact_simplex::equations;
pub use frame::Frame;
pub use library_simplex::propose_with_microlp;

use super::numbers::{Arithmetic, Computation, Field};
use super::{Budget, Inequality, Unknown};
use crate::algebra::Angle;
use certify::{CheckRefutation, CheckSolution, plain_witness};
use exact_simplex::ExactSimplex;
use sparse::Sparse;

#[derive(Clone, Copy)]
pub struct System<'a> {
    pub frame: &'a Frame,
    pub inequalities: &'a [Inequality],
}

/// What floating point believes.
pub enum Proposal {
    /// A value for each column, and for each inequality whether it can only hold as an equation.
    Feasible {
        values: Vec<f64>,
        on_edge: Vec<bool>,
    },
    /// The indices of inequalities that cannot all hold.
    Infeasible(Vec<usize>),
    Failed,
}

pub enum Decision {
    Feasible(Witness),
    Infeasible(Multipliers),
}

pub struct Witness {
    values: Values,
    on_edge: Vec<bool>,
}

enum Values {
    Plain(Vec<f64>),
    /// At scale 1, with the pins' columns filled in.
    Long(Vec<RBig>),
}

impl Witness {
    /// A value for each column, good enough to start another search from.
    pub fn rounded(&self) -> Vec<f64> {
        match &self.values {
            Values::Plain(values) => values.clone(),
            Values::Long(values) => {
                values.iter().map(|value| value.to_f64().value().clamp(-1e100, 1e100)).collect()
            }
        }
    }
}

/// Indices of inequalities, with the rounded weights that add their unit normals up to 0 > 0.
pub struct Multipliers(pub Vec<(usize, f64)>);

impl Multipliers {
    fn new<F: Field>(f: &F, system: System, weights: Sparse<F::Number>) -> Self {
        let largest =
            weights.iter().map(|(_, weight)| f.magnitude(weight)).fold(f64::MIN, f64::max);
        let round = |(index, weight): (usize, F::Number)| {
            let edge = system.inequalities[index].side.edge;
            let [x, y] = f.direction(edge).map(|part| f.to_f64(&part, 0));
            (index, f.to_f64(&weight, -largest as isize) * x.hypot(y))
        };
        Self(weights.into_iter().map(round).collect())
    }
}

impl System<'_> {
    /// Checks the proposal, and solves the system afresh if it was wrong.
    pub fn decide(
        self,
        proposal: Proposal,
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Decision, Unknown> {
        match proposal {
            Proposal::Feasible { values, on_edge } => {
                if let Some(witness) = plain_witness(self, &values) {
                    return Ok(Decision::Feasible(witness));
                }
                let check =
                    CheckSolution { system: self, values: &values, on_edge: &on_edge, budget };
                return match self.run(&check, Angle::ZERO, arithmetic, budget)? {
                    Some(witness) => Ok(Decision::Feasible(witness)),
                    None => self.solve_exactly(&values, arithmetic, budget),
                };
            }
            Proposal::Infeasible(indices) => {
                let inequalities: Vec<_> = indices.iter().map(|&i| self.inequalities[i]).collect();
                let part = System { inequalities: &inequalities, ..self };
                if let Some(Multipliers(weights)) = part.refute(arithmetic, budget)? {
                    let weights = weights.into_iter().map(|(i, weight)| (indices[i], weight));
                    return Ok(Decision::Infeasible(Multipliers(weights.collect())));
                }
            }
            Proposal::Failed => {}
        }
        self.solve_exactly(&vec![0.0; self.frame.column_count()], arithmetic, budget)
    }

    /// Decides a small system that is believed to be infeasible, with no inequality to spare.
    pub fn refute(
        self,
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Option<Multipliers>, Unknown> {
        // Without pins the plane may be turned, which makes the slopes of cones whole numbers.
        let turn = match (self.frame.scale_inequality, self.inequalities.first()) {
            (None, Some(first)) => first.side.edge,
            _ => Angle::ZERO,
        };
        let found =
            self.run(&CheckRefutation { system: self, budget }, turn, arithmetic, budget)?;
        if found.is_some() {
            return Ok(found);
        }
        Ok(match self.solve_exactly(&vec![0.0; self.frame.column_count()], arithmetic, budget)? {
            Decision::Feasible(_) => None,
            Decision::Infeasible(multipliers) => Some(multipliers),
        })
    }

    fn solve_exactly(
        self,
        guess: &[f64],
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Decision, Unknown> {
        self.run(&ExactSimplex { system: self, guess, budget }, Angle::ZERO, arithmetic, budget)
    }

    fn run<C: Computation>(
        self,
        computation: &C,
        turn: Angle,
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<C::Output, Unknown> {
        let edges = self.inequalities.iter().map(|inequality| inequality.side.edge);
        arithmetic.run(computation, edges, turn, budget)
    }

    fn rows<F: Field>(self, f: &F, budget: &Budget) -> Result<Vec<Sparse<F::Number>>, Unknown> {
        let cost = 4 * f.cost(&f.one());
        let row =
            |&inequality| budget.spend(cost).map(|()| self.frame.row(f, inequality).into_vec());
        self.inequalities.iter().map(row).collect()
    }
}

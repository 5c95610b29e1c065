//! Systems of linear inequalities. Floating point proposes an answer, and better arithmetic checks
//! it or, failing that, finds one itself.

mod certify;
mod coordinates;
mod elimination;
mod fallback;
mod frame;
mod library_simplex;
mod sparse;
mod vertex_walk;

use dashu_ratio::RBig;
use rustc_hash::FxHashSet;

pub use coordinates::solution;
pub use frame::Frame;
pub use library_simplex::propose_with_microlp;

use super::numbers::{Arithmetic, Computation, Field};
use super::{Budget, Inequality, Unknown};
use crate::algebra::{Angle, HalfPlane};
use certify::{CheckRefutation, CheckSolution, plain_witness};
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
        self.decide_near(proposal, &|| vec![0.0; self.frame.column_count()], arithmetic, budget)
    }

    /// The same, with values that nearly solve it to start afresh from.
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
                match plain_witness(self, values) {
                    None => self.run(&check, Angle::ZERO, arithmetic, budget)?,
                    found => found,
                }
                .map(Decision::Feasible)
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

    /// Multipliers for these inequalities, if they conflict and none of them is to spare.
    fn check_conflict(
        self,
        indices: &[usize],
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Option<Multipliers>, Unknown> {
        let inequalities: Vec<_> = indices.iter().map(|&index| self.inequalities[index]).collect();
        // Without pins the plane may be turned, which makes the slopes of cones whole numbers.
        let turn = match (self.frame.scale_inequality, inequalities.first()) {
            (None, Some(first)) => first.side.edge,
            _ => Angle::ZERO,
        };
        let system = System { inequalities: &inequalities, ..self };
        let mut found =
            system.run(&CheckRefutation { system, budget }, turn, arithmetic, budget)?;
        found
            .iter_mut()
            .flat_map(|found| &mut found.0)
            .for_each(|(index, _)| *index = indices[*index]);
        Ok(found)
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

/// Which inequalities come with their closed opposite, and so are equations.
pub fn equations(inequalities: &[Inequality]) -> Vec<bool> {
    let closed: FxHashSet<_> = inequalities.iter().filter(|row| !row.side.strict).collect();
    let is_equation = |&Inequality { pair, side }| {
        !side.strict
            && closed.contains(&Inequality { pair, side: HalfPlane::right_of(side.edge, true) })
    };
    inequalities.iter().map(is_equation).collect()
}

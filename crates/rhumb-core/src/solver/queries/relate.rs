//! The tightest relation between two points over all solutions: their edge in the minimal network.

use serde::{Deserialize, Serialize};

use super::projection::Projection;
use crate::algebra::{Angle, AtomSet, Calculus, Relation, Term};
use crate::network::Network;
use crate::solver::fast::{self, Answer};
use crate::solver::linear::Frame;
use crate::solver::linear::System;
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Pair, Progress, Proof, Unknown, unordered};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tightest {
    pub relation: Relation,
    /// Edges that are rounded outward, by less than 0.0001°. They never change which atoms it meets.
    pub approximate_edges: Vec<Angle>,
    pub cone: AtomSet,
    pub proj: AtomSet,
    pub proof: Proof,
}

impl Tightest {
    /// The relation in the `.rhumb` format, with `≈` before each approximate edge.
    pub fn notation(&self) -> String {
        let is_approximate = |angle: Angle| self.approximate_edges.contains(&angle);
        let edge = |angle| format!("{}{angle}", if is_approximate(angle) { "≈" } else { "" });
        let term = |term: &Term| match *term {
            Term::Sector(arc)
                if is_approximate(arc.start) && is_approximate(arc.end) && arc.width() < 1.5e-4 =>
            {
                Term::Ray(arc.start).notation(&edge)
            }
            _ => term.notation(&edge),
        };
        self.relation.sector_terms().iter().map(term).collect::<Vec<_>>().join(" | ")
    }
}

/// Gives `None` for an inconsistent network.
///
/// Each round asks for a solution outside the directions known so far, and then adds all the
/// directions of that solution's scenario.
pub fn relate(network: &Network, pair: Pair, budget: &Budget) -> Result<Option<Tightest>, Unknown> {
    let mut problem = Problem::whole(network);
    let mut stated = Relation::any();
    for constraint in &problem.constraints {
        if constraint.pair == pair {
            stated = stated.intersection(&constraint.relation);
        } else if unordered(constraint.pair) == unordered(pair) {
            stated = stated.intersection(&constraint.relation.converse());
        }
    }
    let grid = problem.grid();
    let frame = Frame::of(&problem.with(pair, Relation::any()));
    let arithmetic = Arithmetic::default();
    let mut relation = Relation::empty();
    let mut approximate_edges = Vec::new();
    for answered in 0.. {
        budget.report(Progress::Querying { answered });
        let wanted = stated.without(&relation);
        let found = match fast::answer(&problem.with(pair, wanted.clone()), budget)? {
            Answer::Feasible(found) => found,
            Answer::Infeasible(infeasible) => {
                arithmetic.rest_on(infeasible.proof);
                break;
            }
        };
        let mut inequalities = found.inequalities;
        inequalities.retain(|row| unordered(row.pair) != unordered(pair));
        inequalities.extend(frame.scale_inequality);
        let mut projection = Projection {
            scenario: System { frame: &frame, inequalities: &inequalities },
            pair,
            guess: found.witness.rounded(),
            grid: &grid,
            approximate_edges: &mut approximate_edges,
            arithmetic: &arithmetic,
            budget,
        };
        let added = projection.find(&wanted)?.intersection(&wanted);
        if added.is_empty() {
            return Err(Unknown::CheckFailed);
        }
        relation = relation.union(&added);
        problem.start_from(found.witness.rounded_places());
    }
    approximate_edges.retain(|&angle| relation.edges().any(|edge| edge == angle));
    let [cone, proj] = Calculus::BOTH.map(|calculus| calculus.atoms_meeting(&relation));
    let proof = arithmetic.proof();
    Ok((!relation.is_empty()).then_some(Tightest {
        relation,
        approximate_edges,
        cone,
        proj,
        proof,
    }))
}

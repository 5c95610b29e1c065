//! How far the points of a solution may move and still keep its scenario.

use crate::algebra::{Vector, offset};
use crate::solver::vectors::dot;
use crate::solver::{Pair, Solution};

/// The share of its distance from an edge that one move may use up.
const USABLE: f64 = 2.0 / 3.0;

/// An inequality of the scenario.
pub struct Edge {
    pub pair: Pair,
    pub normal: Vector,
    /// How far inside it the target is before any move. Without that, it must stay on the edge.
    pub inside: Option<f64>,
}

pub struct Room {
    pub edges: Vec<Edge>,
    pub is_fixed: Vec<bool>,
}

impl Room {
    pub fn new(solution: &Solution, places: &[Vector], is_fixed: Vec<bool>) -> Self {
        let mut edges = Vec::with_capacity(solution.scenario.len());
        for (row, &on_edge) in solution.scenario.iter().zip(&solution.on_edge) {
            let [a, b] = row.pair;
            if a != b && !(is_fixed[a] && is_fixed[b]) {
                let normal = row.side.normal();
                let inside = (!on_edge).then(|| dot(normal, offset(places[a], places[b])));
                edges.push(Edge { pair: row.pair, normal, inside });
            }
        }
        Self { edges, is_fixed }
    }
}

impl Edge {
    /// How far the moves take the target inwards.
    pub fn gain(&self, moves: &[Vector]) -> f64 {
        dot(self.normal, offset(moves[self.pair[0]], moves[self.pair[1]]))
    }

    /// How much nearer to the edge the next move may come, unless this is an equation.
    pub fn slack(&self, moves: &[Vector]) -> Option<f64> {
        self.inside.map(|inside| USABLE * (inside + self.gain(moves)).max(0.0))
    }
}

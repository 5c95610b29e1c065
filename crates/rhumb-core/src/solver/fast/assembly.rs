//! Joins the solutions of a network's blocks into one.
//!
//! A block with two different pins stays where they hold it. Any other is brought to a common size,
//! and moved to the point that it hangs from.

use std::ops::{Add, Mul, Sub};

use dashu_base::{Abs, EstimatedLog2};
use dashu_ratio::RBig;

use super::answer::{Answer, Refutations};
use super::blocks::Block;
use super::part::{Condition, Part, Start};
use super::verdict::{Solved, SolvedBlock};
use crate::algebra::{Piece, Vector};
use crate::network::{Decimal, PointId};
use crate::solver::linear::{self, Frame, LongPlace, System, equations, power_of_two};
use crate::solver::margins::satisfies;
use crate::solver::problem::{Link, Problem};
use crate::solver::{Budget, Inequality, Solution, Unknown};

/// The places of one block's points, in doubles or in fractions.
struct Figure<'a, N> {
    points: &'a [PointId],
    places: &'a [[N; 2]],
    /// What to scale it by. With none, it is held in place.
    growth: Option<N>,
}

impl<N: Clone + Add<Output = N> + Sub<Output = N> + Mul<Output = N>> Figure<'_, N> {
    fn hang_from(&self, top: PointId, problem: &Problem, all: &mut [[N; 2]]) {
        let own_top = self.points.iter().position(|&point| point == top).unwrap_or_default();
        for (&point, place) in self.points.iter().zip(self.places) {
            if point == top || problem.network.points[point].pin.is_some() {
                continue;
            }
            all[point] = [0, 1].map(|axis| match &self.growth {
                None => place[axis].clone(),
                Some(growth) => {
                    let from_top = place[axis].clone() - self.places[own_top][axis].clone();
                    all[top][axis].clone() + from_top * growth.clone()
                }
            });
        }
    }
}

impl Solved {
    pub fn solution(&self, problem: &Problem, budget: &Budget) -> Result<Solution, Unknown> {
        let frame = Frame::of(problem);
        let arithmetic = self.caches.arithmetic.fork();
        let mut scenario = Vec::from_iter(frame.scale_inequality);
        let mut on_edge = vec![false; scenario.len()];
        for (block, solved) in &self.blocks {
            let Some(solved) = solved else {
                let (link, piece) = self.bridge(block, problem);
                let rows: Vec<_> = Inequality::of_piece(link.pair, piece).collect();
                on_edge.extend(equations(&rows));
                scenario.extend(rows);
                continue;
            };
            arithmetic.rest_on(solved.found.proof);
            for (&row, &is_on) in solved.found.scenario.iter().zip(&solved.found.witness.on_edge) {
                if Some(row) != solved.frame.scale_inequality {
                    scenario.push(Inequality { pair: row.pair.map(|id| solved.points[id]), ..row });
                    on_edge.push(is_on);
                }
            }
        }
        arithmetic.rest_on_edges(scenario.iter().map(|row| row.side.edge));
        let proof = arithmetic.proof();
        let places = self.rounded_places(problem, &frame);
        if satisfies(problem, &places) {
            return Ok(Solution { proof, places, long_places: None, scenario, on_edge });
        }
        let long = self.long_places(problem, &frame, budget)?;
        let system = System { frame: &frame, inequalities: &scenario };
        linear::solution(problem, system, long, on_edge, proof, budget)
    }

    fn bridge(&self, block: &Block, problem: &Problem) -> (&Link, Piece) {
        let link = &self.links[block.links[0]];
        (link, problem.by_preference(link.pair, link.relation.pieces())[0])
    }

    /// Rounding may have spoilt them, but they will do to start a search from.
    pub fn rounded_places(&self, problem: &Problem, frame: &Frame) -> Vec<Vector> {
        let size = f64::from(frame.unit.log2_est()).round().exp2();
        let points = problem.network.points.iter();
        let mut all: Vec<_> = points.map(|point| point.pinned_at().unwrap_or_default()).collect();
        for (block, solved) in &self.blocks {
            let Some(solved) = solved else {
                let (link, piece) = self.bridge(block, problem);
                let places = [inside(piece), [0.0; 2]];
                Figure { points: &link.pair, places: &places, growth: Some(size) }
                    .hang_from(block.top, problem, &mut all);
                continue;
            };
            let SolvedBlock { points, frame, found, .. } = &**solved;
            let (places, growth) = if frame.scale_inequality.is_some() {
                (found.witness.rounded_places(frame), None)
            } else {
                let values = found.witness.rounded();
                let places: Vec<_> =
                    (0..points.len()).map(|id| frame.position(id, &values)).collect();
                let extent =
                    places.as_flattened().iter().fold(1e-100, |most, part| part.abs().max(most));
                (places, Some(size / extent.log2().round().exp2()))
            };
            Figure { points, places: &places, growth }.hang_from(block.top, problem, &mut all);
        }
        all
    }

    fn long_places(
        &self,
        problem: &Problem,
        frame: &Frame,
        budget: &Budget,
    ) -> Result<Vec<LongPlace>, Unknown> {
        let exact = |pin: &[Decimal; 2]| pin.each_ref().map(Decimal::to_rational);
        let points = problem.network.points.iter();
        let mut all: Vec<_> =
            points.map(|point| point.pin.as_ref().map(exact).unwrap_or_default()).collect();
        for (block, solved) in &self.blocks {
            let bridge;
            let solved = match solved {
                Some(solved) => &**solved,
                None => {
                    bridge = self.solve_bridge(block, problem, budget)?;
                    &bridge
                }
            };
            let places = solved.found.witness.places(&solved.frame);
            let growth = solved.frame.scale_inequality.is_none().then(|| {
                let from_first =
                    |place: &LongPlace| [0, 1].map(|i| (&place[i] - &places[0][i]).abs());
                let extent =
                    places.iter().flat_map(from_first).max().filter(|most| !most.is_zero());
                extent.map_or(RBig::ONE, |extent| &frame.unit / power_of_two(extent.log2_est()))
            });
            Figure { points: &solved.points, places: &places, growth }
                .hang_from(block.top, problem, &mut all);
        }
        Ok(all)
    }

    fn solve_bridge(
        &self,
        block: &Block,
        problem: &Problem,
        budget: &Budget,
    ) -> Result<SolvedBlock, Unknown> {
        let (link, piece) = self.bridge(block, problem);
        let relation = piece.relation();
        let only = Condition::new(link.pair, &relation);
        let start = Start::Drawing(&problem.hints);
        let mut part = Part::new(problem.network, &[only], &[], start, &self.caches);
        let Answer::Feasible(found) = part.solve(&[], Refutations::Checked, budget)? else {
            return Err(Unknown::Disagreement);
        };
        Ok(SolvedBlock { frame: part.frame().clone(), points: part.points, found, part: None })
    }
}

/// An offset in the middle of the piece.
fn inside(piece: Piece) -> Vector {
    match piece {
        Piece::Apex | Piece::Plane => [0.0; 2],
        Piece::Ray(angle) | Piece::Line(angle) => angle.unit(),
        Piece::Sector(arc) if arc.is_ray() => arc.start.unit(),
        Piece::Sector(arc) => {
            let (sin, cos) = (arc.start.to_degrees() + arc.width() / 2.0).to_radians().sin_cos();
            [cos, sin]
        }
    }
}

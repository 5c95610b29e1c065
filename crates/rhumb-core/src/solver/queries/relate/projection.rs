//! The directions that one pair takes over all the solutions of one scenario, where floating point
//! cannot tell. They form a convex set, so its edges are found by bisection, each step checked.

use super::grid::Grid;
use super::scenario::Scenario;
use super::stretch::Reach;
use crate::algebra::{Angle, Arc, Piece, Relation};
use crate::solver::Unknown;

pub struct Projection<'a> {
    pub scenario: Scenario<'a>,
    /// A solution of the scenario.
    pub guess: &'a [f64],
    pub grid: &'a Grid,
}

/// The end of a quadrant from which an edge is approached.
#[derive(Clone, Copy)]
enum End {
    Clockwise,
    Anticlockwise,
}

struct Edge {
    angle: Angle,
    is_closed: bool,
    is_rounded: bool,
}

impl Projection<'_> {
    /// The directions, at least wherever they meet `wanted`.
    pub fn find(&self, wanted: &Relation) -> Result<Reach, Unknown> {
        let mut directions = Relation::empty();
        let mut approximate_edges = Vec::new();
        for start in [0, 90, 180, 270].map(Angle::degrees) {
            if wanted.has_direction(start) && self.reaches(Piece::Ray(start))? {
                directions = directions.union(&Arc::ray(start).into());
            }
            let quadrant = Arc::open(start, start.turned(90));
            if wanted.meets(&quadrant.into()) && self.reaches(Piece::Sector(quadrant))? {
                let first = self.edge(quadrant, End::Clockwise)?;
                let last = self.edge(quadrant, End::Anticlockwise)?;
                let arc = Arc::new(first.angle, first.is_closed, last.angle, last.is_closed);
                directions = directions.union(&arc.into());
                let rounded = [first, last].into_iter().filter(|edge| edge.is_rounded);
                approximate_edges.extend(rounded.map(|edge| edge.angle));
            }
        }
        Ok(Reach { directions, approximate_edges, obstacles: Vec::new() })
    }

    /// Where the directions stop within the open quadrant.
    fn edge(&self, quadrant: Arc, end: End) -> Result<Edge, Unknown> {
        let [mut inner, boundary] = end.inner_and_outer(quadrant);
        let comes_near = |ray| self.scenario.comes_near(ray, Piece::Sector(quadrant), self.guess);
        let passes = |angle| self.reaches(Piece::Sector(end.arc(angle, boundary)));
        let exact = |angle| {
            let is_closed = angle != boundary && self.reaches(Piece::Ray(angle))?;
            Ok(Edge { angle, is_closed, is_rounded: false })
        };
        let mut outer = boundary;
        for fineness in 0.. {
            if comes_near(outer)? {
                return exact(outer);
            }
            let Some(steps) = self.grid.steps(end.arc(inner, outer), fineness) else { break };
            let mut steps = &steps[..];
            while let (below, [step, above @ ..]) = steps.split_at(steps.len() / 2) {
                let is_passed = passes(*step)?;
                if is_passed {
                    inner = *step;
                } else {
                    outer = *step;
                }
                steps = if is_passed == matches!(end, End::Anticlockwise) { above } else { below };
            }
        }
        match self.grid.simple_angle(end.arc(inner, outer)) {
            Some(simple) if comes_near(simple)? && !passes(simple)? => exact(simple),
            _ => Ok(Edge { angle: outer, is_closed: false, is_rounded: true }),
        }
    }

    fn reaches(&self, piece: Piece) -> Result<bool, Unknown> {
        self.scenario.reaches(piece, self.guess)
    }
}

impl End {
    fn inner_and_outer(self, arc: Arc) -> [Angle; 2] {
        match self {
            Self::Clockwise => [arc.end, arc.start],
            Self::Anticlockwise => [arc.start, arc.end],
        }
    }

    /// The open arc from an angle outward to another.
    fn arc(self, inner: Angle, outer: Angle) -> Arc {
        match self {
            Self::Clockwise => Arc::open(outer, inner),
            Self::Anticlockwise => Arc::open(inner, outer),
        }
    }
}

//! The directions that one pair takes over all the solutions of one scenario. They form a convex
//! set, so its edges are found by bisection, each step a checked linear system.

use dashu_ratio::RBig;

use crate::algebra::{Angle, Arc, HalfPlane, Piece, Relation};
use crate::solver::fast::propose;
use crate::solver::linear::{Decision, System};
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Inequality, Pair, Unknown};

/// An edge that is not found exactly is rounded outward to this many decimal places.
const PLACES: u32 = 4;

pub struct Projection<'a> {
    pub scenario: System<'a>,
    pub pair: Pair,
    /// A solution of the scenario.
    pub guess: Vec<f64>,
    /// Sorted angles, with the axes among them, at which an edge is likeliest.
    pub grid: &'a [Angle],
    pub approximate_edges: &'a mut Vec<Angle>,
    pub arithmetic: &'a Arithmetic,
    pub budget: &'a Budget<'a>,
}

/// The end of a quadrant from which an edge is approached.
#[derive(Clone, Copy)]
enum End {
    Clockwise,
    Anticlockwise,
}

impl Projection<'_> {
    /// The directions, at least wherever they meet `wanted`.
    pub fn find(&mut self, wanted: &Relation) -> Result<Relation, Unknown> {
        let mut found =
            Relation::empty().with_apex(wanted.has_apex() && self.reaches(Piece::Apex)?);
        for start in [0, 90, 180, 270].map(Angle::degrees) {
            if wanted.on_and_after(start).0 && self.reaches(Piece::Ray(start))? {
                found = found.union(&Arc::ray(start).into());
            }
            let quadrant = Arc::open(start, start.turned(90));
            if wanted.meets(&quadrant.into()) && self.reaches(Piece::Sector(quadrant))? {
                let (start, closed_start) = self.edge(quadrant, End::Clockwise)?;
                let (end, closed_end) = self.edge(quadrant, End::Anticlockwise)?;
                found = found.union(&Arc { start, end, closed_start, closed_end }.into());
            }
        }
        Ok(found)
    }

    /// Where the directions stop within the open quadrant, and whether that edge is among them.
    fn edge(&mut self, quadrant: Arc, end: End) -> Result<(Angle, bool), Unknown> {
        let (mut inner, rim) = match end {
            End::Clockwise => (quadrant.end, quadrant.start),
            End::Anticlockwise => (quadrant.start, quadrant.end),
        };
        // Some direction lies beyond `inner`, and none beyond `outer`.
        let mut outer = rim;
        for fineness in 0.. {
            if self.comes_near(quadrant, outer)? {
                return Ok((outer, outer != rim && self.reaches(Piece::Ray(outer))?));
            }
            let Some(steps) = self.steps(end.arc(inner, outer), fineness) else { break };
            let mut steps = &steps[..];
            while let Some(&step) = steps.get(steps.len() / 2) {
                let is_passed = self.reaches(Piece::Sector(end.arc(step, rim)))?;
                *if is_passed { &mut inner } else { &mut outer } = step;
                let goes_up = is_passed == matches!(end, End::Anticlockwise);
                steps =
                    if goes_up { &steps[steps.len() / 2 + 1..] } else { &steps[..steps.len() / 2] };
            }
            if fineness == PLACES + 1
                && let Some(simple) = self.simple_edge(quadrant, end, inner, outer)?
            {
                return Ok((simple, self.reaches(Piece::Ray(simple))?));
            }
        }
        self.approximate_edges.push(outer);
        Ok((outer, false))
    }

    /// The angles strictly within a narrow arc: first the grid's, then ever finer decimals.
    fn steps(&self, arc: Arc, fineness: u32) -> Option<Vec<Angle>> {
        let is_within =
            |angle: &Angle| arc.start < *angle && (*angle < arc.end || arc.end == Angle::ZERO);
        let Some(places) = fineness.checked_sub(1) else {
            return Some(self.grid.iter().copied().filter(is_within).collect());
        };
        let scale = 10u128.pow((places <= PLACES).then_some(places)?);
        let [low, high] =
            [0.0, arc.width()].map(|past| ((arc.start.to_degrees() + past) * scale as f64) as i128);
        Some(
            (low..=high + 1)
                .filter_map(|step| Angle::ratio(step, scale))
                .filter(is_within)
                .collect(),
        )
    }

    /// The simplest fraction of a degree between the two, such as 180/7, if it is the edge.
    fn simple_edge(
        &mut self,
        quadrant: Arc,
        end: End,
        inner: Angle,
        outer: Angle,
    ) -> Result<Option<Angle>, Unknown> {
        let arc = end.arc(inner, outer);
        let high = if arc.end == Angle::ZERO { 360.into() } else { arc.end.to_rational() };
        let (numerator, denominator) =
            RBig::simplest_in(arc.start.to_rational(), high).into_parts();
        let parts = i128::try_from(numerator).ok().zip(u128::try_from(denominator).ok());
        let Some(simple) = parts.and_then(|(above, below)| Angle::ratio(above, below)) else {
            return Ok(None);
        };
        // Another arithmetic keeps this denominator from burdening all later checks.
        let trial = Arithmetic::default();
        let mut projection = Projection {
            arithmetic: &trial,
            guess: self.guess.clone(),
            approximate_edges: &mut Vec::new(),
            ..*self
        };
        let is_edge = !projection.reaches(Piece::Sector(end.arc(simple, outer)))?
            && !projection.reaches(Piece::Ray(outer))?
            && projection.comes_near(quadrant, simple)?;
        self.arithmetic.rest_on(trial.proof());
        Ok(is_edge.then_some(simple))
    }

    fn reaches(&mut self, piece: Piece) -> Result<bool, Unknown> {
        let mut rows = self.scenario.inequalities.to_vec();
        rows.extend(Inequality::of_piece(self.pair, piece));
        self.is_feasible(&rows)
    }

    /// Whether directions within the quadrant come as near as one likes to the ray. The limits of a
    /// system's solutions are the solutions of the same system with every edge closed.
    fn comes_near(&mut self, quadrant: Arc, ray: Angle) -> Result<bool, Unknown> {
        let close =
            |row: Inequality| Inequality { side: HalfPlane { strict: false, ..row.side }, ..row };
        let within = Inequality::of_piece(self.pair, Piece::Sector(quadrant));
        let mut rows: Vec<_> =
            self.scenario.inequalities.iter().copied().chain(within).map(close).collect();
        rows.extend(Inequality::of_piece(self.pair, Piece::Ray(ray)));
        self.is_feasible(&rows)
    }

    fn is_feasible(&self, inequalities: &[Inequality]) -> Result<bool, Unknown> {
        let system = System { inequalities, ..self.scenario };
        let proposal = propose(system, self.guess.clone(), self.budget)?;
        Ok(matches!(system.decide(proposal, self.arithmetic, self.budget)?, Decision::Feasible(_)))
    }
}

impl End {
    /// The open arc from an angle outward to another.
    fn arc(self, inner: Angle, outer: Angle) -> Arc {
        match self {
            Self::Clockwise => Arc::open(outer, inner),
            Self::Anticlockwise => Arc::open(inner, outer),
        }
    }
}

//! The directions that one pair takes over all the solutions of one scenario. They form a convex
//! set, so its edges are found by bisection, each step a linear system.

use dashu_ratio::RBig;

use crate::algebra::{Angle, Arc, HalfPlane, Piece, Relation};
use crate::solver::fast::propose;
use crate::solver::linear::{Decision, Proposal, System};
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

#[derive(Clone, Copy, PartialEq)]
enum Trust {
    Proposals,
    Checks,
}

/// No direction lies beyond `outer`. Some lies beyond `inner`, or else `outer` is the very edge.
struct Bracket {
    inner: Option<Angle>,
    outer: Angle,
}

impl Projection<'_> {
    /// The directions, at least wherever they meet `wanted`.
    pub fn find(&mut self, wanted: &Relation) -> Result<Relation, Unknown> {
        let mut found =
            Relation::empty().with_apex(wanted.has_apex() && self.reaches(Piece::Apex)?);
        for start in [0, 90, 180, 270].map(Angle::degrees) {
            if wanted.has_direction(start) && self.reaches(Piece::Ray(start))? {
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
    /// Floating point finds it, and only what it comes to is checked.
    fn edge(&mut self, quadrant: Arc, end: End) -> Result<(Angle, bool), Unknown> {
        let [_, boundary] = end.inner_and_outer(quadrant);
        let mut found = self.bisect(quadrant, end, Trust::Proposals)?;
        let is_reached = match found.inner {
            Some(inner) => self.passes(inner, end, boundary, Trust::Checks)?,
            None => self.comes_near(quadrant, found.outer, Trust::Checks)?,
        };
        if !is_reached || self.passes(found.outer, end, boundary, Trust::Checks)? {
            found = self.bisect(quadrant, end, Trust::Checks)?;
        }
        if found.inner.is_some() {
            self.approximate_edges.push(found.outer);
        }
        let may_be_closed = found.inner.is_none() && found.outer != boundary;
        Ok((found.outer, may_be_closed && self.reaches(Piece::Ray(found.outer))?))
    }

    fn bisect(&self, quadrant: Arc, end: End, trust: Trust) -> Result<Bracket, Unknown> {
        let [mut inner, boundary] = end.inner_and_outer(quadrant);
        let mut outer = boundary;
        for fineness in 0.. {
            if self.comes_near(quadrant, outer, trust)? {
                return Ok(Bracket { inner: None, outer });
            }
            let Some(steps) = self.steps(end.arc(inner, outer), fineness) else { break };
            let mut steps = &steps[..];
            while let (below, [step, above @ ..]) = steps.split_at(steps.len() / 2) {
                let is_passed = self.passes(*step, end, boundary, trust)?;
                if is_passed {
                    inner = *step;
                } else {
                    outer = *step;
                }
                steps = if is_passed == matches!(end, End::Anticlockwise) { above } else { below };
            }
        }
        if let Some(simple) = self.simple_angle(end.arc(inner, outer))
            && self.comes_near(quadrant, simple, trust)?
            && !self.passes(simple, end, boundary, trust)?
        {
            return Ok(Bracket { inner: None, outer: simple });
        }
        Ok(Bracket { inner: Some(inner), outer })
    }

    /// The angles strictly within a narrow arc: first the grid's, then ever finer decimals.
    fn steps(&self, arc: Arc, fineness: u32) -> Option<Vec<Angle>> {
        let is_within =
            |angle: &Angle| arc.start < *angle && (*angle < arc.end || arc.end == Angle::ZERO);
        let Some(places) = fineness.checked_sub(1) else {
            return Some(self.grid.iter().copied().filter(is_within).collect());
        };
        if places > PLACES {
            return None;
        }
        let scale = 10u128.pow(places);
        let [low, high] =
            [0.0, arc.width()].map(|past| ((arc.start.to_degrees() + past) * scale as f64) as i128);
        Some(
            (low..=high + 1)
                .filter_map(|step| Angle::ratio(step, scale))
                .filter(is_within)
                .collect(),
        )
    }

    /// The simplest fraction of a degree in the arc, such as 450/7, if it is like the network's own.
    fn simple_angle(&self, arc: Arc) -> Option<Angle> {
        let high = if arc.end == Angle::ZERO { 360.into() } else { arc.end.to_rational() };
        let (above, below) = RBig::simplest_in(arc.start.to_rational(), high).into_parts();
        let below = u128::try_from(below).ok()?;
        let is_akin = |angle: &Angle| {
            let (_, denominator) = angle.fraction();
            (12 * u128::from(denominator)).is_multiple_of(below)
        };
        if !self.grid.iter().any(is_akin) {
            return None;
        }
        Angle::ratio(above.try_into().ok()?, below)
    }

    fn reaches(&self, piece: Piece) -> Result<bool, Unknown> {
        self.reaches_by(piece, Trust::Checks)
    }

    /// Whether some direction lies strictly between the angle and the quadrant's boundary.
    fn passes(
        &self,
        angle: Angle,
        end: End,
        boundary: Angle,
        trust: Trust,
    ) -> Result<bool, Unknown> {
        Ok(angle != boundary && self.reaches_by(Piece::Sector(end.arc(angle, boundary)), trust)?)
    }

    fn reaches_by(&self, piece: Piece, trust: Trust) -> Result<bool, Unknown> {
        let mut rows = self.scenario.inequalities.to_vec();
        rows.extend(Inequality::of_piece(self.pair, piece));
        self.is_feasible(&rows, trust)
    }

    /// Whether directions within the quadrant come as near as one likes to the ray. The limits of a
    /// system's solutions are the solutions of the same system with every edge closed.
    fn comes_near(&self, quadrant: Arc, ray: Angle, trust: Trust) -> Result<bool, Unknown> {
        let close =
            |row: Inequality| Inequality { side: HalfPlane { strict: false, ..row.side }, ..row };
        let within = Inequality::of_piece(self.pair, Piece::Sector(quadrant));
        let mut rows: Vec<_> =
            self.scenario.inequalities.iter().copied().chain(within).map(close).collect();
        rows.extend(Inequality::of_piece(self.pair, Piece::Ray(ray)));
        self.is_feasible(&rows, trust)
    }

    fn is_feasible(&self, inequalities: &[Inequality], trust: Trust) -> Result<bool, Unknown> {
        let system = System { inequalities, ..self.scenario };
        let proposal = propose(system, self.guess.clone(), self.budget)?;
        if trust == Trust::Proposals {
            // A failed proposal counts as feasible: it fails on slivers, which lie within the edge.
            return Ok(!matches!(proposal, Proposal::Infeasible(_)));
        }
        Ok(matches!(
            system.decide_near(proposal, &|| self.guess.clone(), self.arithmetic, self.budget)?,
            Decision::Feasible(_)
        ))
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

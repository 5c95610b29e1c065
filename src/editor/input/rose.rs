//! Where the parts of the compass rose are, for drawing it and for pointing at it.

use crate::editor::common::alternatives::{DirectionKind, Edge, Side, sector_of};
use crate::editor::common::geometry::{Vec2, nearest_within};
use crate::editor::selection::Hit;
use rhumb_core::algebra::{Angle, Calculus, Compass, Term};

pub const INNER_RADIUS: f64 = 18.0;
pub const OUTER_RADIUS: f64 = 66.0;
pub const BADGE_RADIUS: f64 = 8.0;
const BADGE_DISTANCE: f64 = 78.0;
pub const HANDLE_DISTANCE: f64 = 104.0;
/// A projection's rays have no width, but their petals must.
const RAY_PETAL_WIDTH: f64 = 26.0;

/// The controls round the selected statement's reference point.
pub struct Rose<'a> {
    pub centre: Vec2,
    pub kind: DirectionKind,
    pub terms: &'a [Term],
}

pub struct Handle {
    pub edge: Edge,
    pub at: Vec2,
    pub angle: Angle,
    pub is_closed: bool,
}

/// A petal's first angle and its width.
pub fn petal(calculus: Calculus, compass: Compass) -> (f64, f64) {
    let width = match calculus {
        Calculus::Cone => 45.0,
        Calculus::Projection if calculus.arc(compass).is_ray() => RAY_PETAL_WIDTH,
        Calculus::Projection => 90.0 - RAY_PETAL_WIDTH,
    };
    (compass.angle().to_degrees() - width / 2.0, width)
}

impl Rose<'_> {
    /// How far from its centre it has controls.
    pub fn reach(&self) -> f64 {
        BADGE_RADIUS
            + if self.kind == DirectionKind::Sector { HANDLE_DISTANCE } else { BADGE_DISTANCE }
    }

    /// The small plus or minus beyond a petal. The only alternative has none: it cannot go.
    pub fn badge(&self, calculus: Calculus, compass: Compass) -> Option<Vec2> {
        let is_only = self.terms == [Term::Atom(calculus, compass)];
        (!is_only).then(|| self.centre.out(compass.angle().to_degrees(), BADGE_DISTANCE))
    }

    pub fn handles(&self) -> Vec<Handle> {
        let mut handles = Vec::new();
        for (term, arc) in self.terms.iter().copied().map(sector_of).enumerate() {
            let Some(arc) = arc else { continue };
            // In a thin sector one handle would hide another, so some stand further out.
            let is_thin = arc.width() < 12.0 || arc.goes_all_round();
            let sides: &[(Side, bool)] = match self.terms[term] {
                Term::Ray(_) => &[(Side::Start, false)],
                Term::Bearing(bearing) if bearing.is_ray() => &[(Side::Middle, false)],
                Term::Bearing(_) if is_thin => &[(Side::Middle, false), (Side::End, true)],
                Term::Bearing(_) => {
                    &[(Side::Middle, false), (Side::Start, true), (Side::End, true)]
                }
                _ => &[(Side::Start, false), (Side::End, is_thin)],
            };
            for &(side, is_further_out) in sides {
                let distance = HANDLE_DISTANCE + if is_further_out { 26.0 } else { 0.0 };
                let (angle, is_closed) = side.of(arc);
                let at = self.centre.out(angle.to_degrees(), distance);
                handles.push(Handle {
                    edge: Edge { term_index: term, side },
                    at,
                    angle,
                    is_closed,
                });
            }
        }
        handles
    }

    /// `reach` is how far a pointer may miss, in pixels.
    pub fn hit(&self, at: Vec2, reach: f64) -> Option<Hit> {
        match self.kind {
            DirectionKind::Atoms(calculus) => self.hit_petal(calculus, at, reach),
            DirectionKind::Sector => self.hit_sector(at, reach),
        }
    }

    fn hit_petal(&self, calculus: Calculus, at: Vec2, reach: f64) -> Option<Hit> {
        let direction = self.centre.direction_to(at);
        let compass = Compass::ALL.into_iter().find(|&compass| {
            let (start, width) = petal(calculus, compass);
            (direction - start).rem_euclid(360.0) <= width
        })?;
        let term = Term::Atom(calculus, compass);
        if (INNER_RADIUS..=OUTER_RADIUS).contains(&at.distance(self.centre)) {
            return Some(Hit::Petal(term));
        }
        let badge = self.badge(calculus, compass)?;
        (badge.distance(at) <= BADGE_RADIUS + reach / 2.0).then_some(Hit::Badge(term))
    }

    fn hit_sector(&self, at: Vec2, reach: f64) -> Option<Hit> {
        let handles = self.handles();
        let nearest = |distance: &dyn Fn(&Handle) -> f64, limit: f64| {
            nearest_within(limit, handles.iter().map(|handle| (handle.edge, distance(handle))))
        };
        let to_edge = |handle: &Handle| {
            let along = |radius| self.centre.out(handle.angle.to_degrees(), radius);
            at.distance_to_segment(along(INNER_RADIUS), along(1e4))
        };
        let handle = nearest(&|handle| handle.at.distance(at), 4.0 + reach).map(Hit::Handle);
        handle.or_else(|| nearest(&to_edge, reach * 0.75).map(Hit::Edge))
    }
}

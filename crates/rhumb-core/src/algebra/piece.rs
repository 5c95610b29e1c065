//! Convex pieces: the relations that are exactly a conjunction of linear inequalities.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};
use smallvec::{SmallVec, smallvec};

use super::{Angle, Arc, Relation, Vector};

/// The vectors d to the left of `edge`: cos(edge)·dy − sin(edge)·dx > 0, or ≥ 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct HalfPlane {
    pub edge: Angle,
    pub strict: bool,
}

impl HalfPlane {
    pub fn left_of(edge: Angle, closed: bool) -> Self {
        Self { edge, strict: !closed }
    }

    pub fn right_of(edge: Angle, closed: bool) -> Self {
        Self::left_of(edge.opposite(), closed)
    }

    /// All the vectors that it does not hold.
    pub fn complement(self) -> Self {
        Self::right_of(self.edge, self.strict)
    }

    /// The unit vector that points into it, rounded.
    pub fn normal(self) -> Vector {
        self.edge.turned(90).unit()
    }

    /// Whether it holds a vector whose left-hand side has this sign.
    pub fn admits(self, sign: Ordering) -> bool {
        sign.is_gt() || (sign.is_eq() && !self.strict)
    }

    pub fn relation(self) -> Relation {
        let closed = !self.strict;
        Relation::from(Arc::new(self.edge, closed, self.edge.opposite(), closed)).with_apex(closed)
    }
}

/// A relation that equals the intersection of its half-planes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Piece {
    Apex,
    /// A ray without its apex.
    Ray(Angle),
    /// At most 180° wide, with the apex if both edges are closed. At 180° the edges are alike.
    Sector(Arc),
    Line(Angle),
    Plane,
}

impl Piece {
    pub fn half_planes(self) -> SmallVec<[HalfPlane; 4]> {
        let along = |angle| [HalfPlane::left_of(angle, true), HalfPlane::right_of(angle, true)];
        let ray = |angle: Angle, apex| {
            let [left, right] = along(angle);
            smallvec![left, right, HalfPlane::left_of(angle.turned(-90), apex)]
        };
        match self {
            Self::Plane => SmallVec::new(),
            Self::Apex => along(Angle::ZERO).into_iter().chain(along(Angle::degrees(90))).collect(),
            Self::Line(angle) => along(angle).into_iter().collect(),
            Self::Ray(angle) => ray(angle, false),
            Self::Sector(arc) if arc.is_ray() => ray(arc.start, true),
            Self::Sector(arc) => {
                let mut sides: SmallVec<_> =
                    smallvec![HalfPlane::left_of(arc.start, arc.closed_start)];
                if arc.against_half_turn() == Ordering::Less {
                    sides.push(HalfPlane::right_of(arc.end, arc.closed_end));
                }
                sides
            }
        }
    }

    pub fn relation(self) -> Relation {
        match self {
            Self::Apex => Relation::equal(),
            Self::Ray(angle) => Arc::ray(angle).into(),
            Self::Sector(arc) => Relation::from(arc).with_apex(arc.is_closed()),
            Self::Line(angle) => {
                let ray = Relation::from(Arc::ray(angle));
                ray.union(&ray.converse()).with_apex(true)
            }
            Self::Plane => Relation::any(),
        }
    }
}

impl Relation {
    /// Convex pieces whose union is the relation. No two share a direction.
    pub fn pieces(&self) -> Vec<Piece> {
        if self.is_any() {
            return vec![Piece::Plane];
        }
        let arcs = self.arcs();
        if let [a, b] = arcs[..]
            && self.has_apex()
            && a.is_ray()
            && b == Arc::ray(a.start.opposite())
        {
            return vec![Piece::Line(a.start)];
        }
        let mut pieces = Vec::new();
        for arc in arcs {
            split(arc, self.has_apex(), &mut pieces);
        }
        let holds_apex = |piece: &Piece| matches!(piece, Piece::Sector(arc) if arc.is_closed());
        if self.has_apex() && !pieces.iter().any(holds_apex) {
            pieces.push(Piece::Apex);
        }
        pieces
    }
}

/// Adds the arc as convex pieces. `apex` says whether they may include the apex.
fn split(arc: Arc, apex: bool, pieces: &mut Vec<Piece>) {
    let too_wide = match arc.against_half_turn() {
        Ordering::Less => false,
        Ordering::Equal => arc.closed_start != arc.closed_end || (arc.is_closed() && !apex),
        Ordering::Greater => true,
    };
    if too_wide {
        let middle = arc.start.turned((arc.width() / 180.0).round().max(1.0) as i32 * 90);
        split(Arc { end: middle, closed_end: false, ..arc }, apex, pieces);
        split(Arc { start: middle, closed_start: true, ..arc }, apex, pieces);
    } else if arc.is_closed() && !apex {
        if !arc.is_ray() {
            pieces.push(Piece::Sector(Arc { closed_end: false, ..arc }));
        }
        pieces.push(Piece::Ray(arc.end));
    } else {
        pieces.push(Piece::Sector(arc));
    }
}

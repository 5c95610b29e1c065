//! Sets of offsets in floating point, and how far an offset lies outside one.

use std::f64::consts::{PI, TAU};

use smallvec::SmallVec;

use super::plane::{across, cross, dot, norm, normalised, scaled, sum};
use super::wedge::Wedge;
use crate::algebra::{Vector, offset};

#[derive(Clone)]
pub enum Shape {
    /// Pieces of one ring, and perhaps its centre.
    Ring {
        wedges: SmallVec<[Wedge; 1]>,
        near: f64,
        far: f64,
        has_apex: bool,
    },
    /// The convex hull of one piece of a ring. A chord closes it, `chord` along the wedge's middle.
    Hull {
        wedge: Wedge,
        near: f64,
        far: f64,
        chord: f64,
    },
    /// Convex, and anticlockwise.
    Polygon(Vec<Vector>),
    Plane,
}

/// How an offset lies outside a shape.
#[derive(Clone, Copy)]
pub struct Miss {
    /// From the shape's nearest point to the offset.
    pub gap: Vector,
    /// A unit vector, and the curvature of half the squared gap along it and across it.
    pub axis: Vector,
    pub curvature: [f64; 2],
}

impl Miss {
    pub const NONE: Self = Self { gap: [0.0; 2], axis: [1.0, 0.0], curvature: [0.0; 2] };

    pub fn squared(&self) -> f64 {
        dot(self.gap, self.gap)
    }

    fn of_corner(corner: Vector, at: Vector) -> Self {
        Self { gap: offset(at, corner), axis: [1.0, 0.0], curvature: [1.0; 2] }
    }

    /// Of the stretch of a line that lies from `low` to `high` along it, and `height` to its left.
    fn of_segment(along: Vector, [low, high]: [f64; 2], height: f64, at: Vector) -> Self {
        let position = dot(along, at);
        let beyond = position - position.max(low).min(high);
        let gap = sum(scaled(across(along), cross(along, at) - height), scaled(along, beyond));
        Self { gap, axis: along, curvature: [f64::from(beyond != 0.0 || low == high), 1.0] }
    }

    fn of_band(near: f64, far: f64, at: Vector) -> Self {
        let (length, axis) = (norm(at), normalised(at));
        let beyond = length - length.max(near).min(far);
        if beyond == 0.0 && near < far {
            return Self::NONE;
        }
        // The near side curves the wrong way, which Newton's method is better off not knowing.
        let bend = if beyond > 0.0 { beyond / length } else { f64::from(far == 0.0) };
        Self { gap: scaled(axis, beyond), axis, curvature: [1.0, bend] }
    }

    fn or_nearer(self, other: Self) -> Self {
        if other.squared() < self.squared() { other } else { self }
    }
}

impl Shape {
    /// A convex set that holds the piece of a ring.
    pub fn hull(wedge: Wedge, near: f64, far: f64) -> Self {
        /// Without a far edge, a force must be clearly outside the true wedge to prove anything.
        const SPARE_RADIANS: f64 = 1e-7;
        let is_axis_half_plane = wedge.width == PI && wedge.start.contains(&0.0);
        let wedge = match far {
            f64::INFINITY if is_axis_half_plane => {
                return Self::Hull { wedge, near: 0.0, far, chord: 0.0 };
            }
            f64::INFINITY if wedge.width + 3.0 * SPARE_RADIANS >= PI => return Self::Plane,
            f64::INFINITY => wedge.narrowed([-SPARE_RADIANS; 2]),
            _ => wedge,
        };
        let near = if wedge.width < PI { near } else { far };
        Self::Hull { wedge, near, far, chord: near * dot(wedge.start, wedge.middle) }
    }

    pub fn miss(&self, at: Vector) -> Miss {
        match *self {
            Self::Plane => Miss::NONE,
            Self::Ring { ref wedges, near, far, has_apex } => {
                let mut nearest =
                    (has_apex || wedges.is_empty()).then(|| Miss::of_corner([0.0; 2], at));
                for wedge in wedges {
                    let own = if wedge.width > 0.0 && wedge.holds(at) && at != [0.0; 2] {
                        Miss::of_band(near, far, at)
                    } else {
                        Miss::of_segment(wedge.nearer_edge(at), [near, far], 0.0, at)
                    };
                    nearest = Some(nearest.map_or(own, |other| own.or_nearer(other)));
                }
                nearest.unwrap_or(Miss::NONE)
            }
            Self::Hull { ref wedge, near, far, chord } => hull_miss(wedge, near, far, chord, at),
            Self::Polygon(ref corners) => polygon_miss(corners, at),
        }
    }
}

fn hull_miss(wedge: &Wedge, near: f64, far: f64, chord: f64, at: Vector) -> Miss {
    let is_in_wedge = wedge.width > 0.0 && wedge.holds(at);
    if is_in_wedge && dot(at, at) > far * far {
        return Miss::of_band(0.0, far, at);
    }
    let is_past_chord = wedge.width >= TAU || dot(wedge.middle, at) >= chord;
    if is_past_chord && (is_in_wedge || wedge.width >= PI && dot(at, at) <= far * far) {
        return Miss::NONE;
    }
    let edge = Miss::of_segment(wedge.nearer_edge(at), [near, far], 0.0, at);
    if is_past_chord || wedge.width == 0.0 {
        return edge;
    }
    let half_chord = if near == 0.0 && wedge.width == PI {
        far
    } else {
        near * cross(wedge.start, wedge.middle).abs()
    };
    Miss::of_segment(across(wedge.middle), [-half_chord, half_chord], -chord, at).or_nearer(edge)
}

fn polygon_miss(corners: &[Vector], at: Vector) -> Miss {
    let mut nearest: Option<Miss> = None;
    for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let (side, from_corner) = (offset(to, from), offset(at, from));
        if cross(side, from_corner) < 0.0 {
            let own = Miss::of_segment(normalised(side), [0.0, norm(side)], 0.0, from_corner);
            nearest = Some(nearest.map_or(own, |other| own.or_nearer(other)));
        }
    }
    nearest.unwrap_or(Miss::NONE)
}

//! Vectors and rectangles, for the plane and for the screen alike.

use std::ops::{Add, Mul, Neg, Sub};

use rhumb_core::algebra::Arc;

/// In degrees. A spiral that turns by this at each step fills the plane evenly.
pub const GOLDEN_ANGLE: f64 = 137.507_764;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vec2 {
    pub x: f64,
    pub y: f64,
}

pub const fn vec2(x: f64, y: f64) -> Vec2 {
    Vec2 { x, y }
}

impl Vec2 {
    /// The unit vector so many degrees anticlockwise from east.
    pub fn towards(degrees: f64) -> Self {
        let (y, x) = degrees.to_radians().sin_cos();
        Self { x, y }
    }

    /// Degrees anticlockwise from east, from 0 to 360.
    pub fn degrees(self) -> f64 {
        self.y.atan2(self.x).to_degrees().rem_euclid(360.0)
    }

    /// Turns an offset in the plane, where y grows north, into one on the screen, and back.
    pub fn flipped(self) -> Self {
        vec2(self.x, -self.y)
    }

    pub fn length(self) -> f64 {
        let square = self.dot(self);
        // `hypot` never overflows, but is many times slower.
        if square.is_normal() { square.sqrt() } else { self.x.hypot(self.y) }
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// Drops the decimals that a pixel cannot tell apart, at `scale` pixels to a unit.
    pub fn rounded(self, scale: f64) -> Self {
        let decimals = scale.log10().ceil().clamp(0.0, 330.0) as usize;
        // Adding zero turns -0 into 0.
        let round = |value: f64| format!("{value:.decimals$}").parse().unwrap_or(value) + 0.0;
        vec2(round(self.x), round(self.y))
    }

    /// The sum, without the stray digits that adding short decimals leaves in binary.
    pub fn shifted(self, by: Self) -> Self {
        let add = |a: f64, b: f64| {
            if b == 0.0 { a } else { format!("{:.13e}", a + b).parse().unwrap_or(a + b) }
        };
        vec2(add(self.x, by.x), add(self.y, by.y))
    }

    pub fn lerp(self, other: Self, share: f64) -> Self {
        self * (1.0 - share) + other * share
    }

    pub fn distance_to_segment(self, from: Self, to: Self) -> f64 {
        let along = to - from;
        if along == Self::default() {
            return self.distance(from);
        }
        let share = (self - from).dot(along) / along.dot(along);
        self.distance(from.lerp(to, share.clamp(0.0, 1.0)))
    }

    /// The screen position `radius` pixels from this one, in a direction of the plane.
    pub fn out(self, degrees: f64, radius: f64) -> Self {
        self + Self::towards(degrees).flipped() * radius
    }

    /// The direction of the plane in which another screen position lies from this one.
    pub fn direction_to(self, other: Self) -> f64 {
        (other - self).flipped().degrees()
    }
}

impl From<[f64; 2]> for Vec2 {
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl From<Vec2> for [f64; 2] {
    fn from(vector: Vec2) -> Self {
        [vector.x, vector.y]
    }
}

impl Add for Vec2 {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        vec2(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Vec2 {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        vec2(self.x - other.x, self.y - other.y)
    }
}

impl Neg for Vec2 {
    type Output = Self;
    fn neg(self) -> Self {
        vec2(-self.x, -self.y)
    }
}

impl Mul<f64> for Vec2 {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        vec2(self.x * factor, self.y * factor)
    }
}

/// The direction half-way along an arc, in degrees.
pub fn middle(arc: &Arc) -> f64 {
    arc.start.to_degrees() + arc.width() / 2.0
}

/// How far a direction is from the arc's nearer edge, in degrees: negative if it is inside.
pub fn degrees_outside(arc: &Arc, direction: f64) -> f64 {
    turn_between(middle(arc), direction).abs() - arc.width() / 2.0
}

/// The shorter turn from one direction to another, from -180 to 180 degrees.
pub fn turn_between(from: f64, to: f64) -> f64 {
    to - from - 360.0 * ((to - from) / 360.0 + 0.5).floor()
}

/// The part of a polygon in which the linear function `depth` is positive (Sutherland–Hodgman).
pub fn cut(corners: &[Vec2], depth: &dyn Fn(Vec2) -> f64) -> Vec<Vec2> {
    let mut kept = Vec::new();
    for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let (from_depth, to_depth) = (depth(from), depth(to));
        if from_depth > 0.0 {
            kept.push(from);
        }
        if (from_depth > 0.0) != (to_depth > 0.0) {
            kept.push(from.lerp(to, from_depth / (from_depth - to_depth)));
        }
    }
    kept
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Vec2,
    pub max: Vec2,
}

impl Rect {
    pub fn around(centre: Vec2, size: Vec2) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    pub fn spanning(a: Vec2, b: Vec2) -> Self {
        Self { min: vec2(a.x.min(b.x), a.y.min(b.y)), max: vec2(a.x.max(b.x), a.y.max(b.y)) }
    }

    pub fn bounding(points: impl IntoIterator<Item = Vec2>) -> Option<Self> {
        let rects = points.into_iter().map(|point| Self { min: point, max: point });
        rects.reduce(|a, b| Self {
            min: vec2(a.min.x.min(b.min.x), a.min.y.min(b.min.y)),
            max: vec2(a.max.x.max(b.max.x), a.max.y.max(b.max.y)),
        })
    }

    pub fn centre(self) -> Vec2 {
        self.min.lerp(self.max, 0.5)
    }

    pub fn size(self) -> Vec2 {
        self.max - self.min
    }

    /// On the screen, they run anticlockwise from the top right.
    pub fn corners(self) -> [Vec2; 4] {
        [vec2(self.max.x, self.min.y), self.min, vec2(self.min.x, self.max.y), self.max]
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { min: self.min - vec2(margin, margin), max: self.max + vec2(margin, margin) }
    }

    pub fn contains(self, point: Vec2) -> bool {
        (self.min.x..=self.max.x).contains(&point.x) && (self.min.y..=self.max.y).contains(&point.y)
    }

    /// The position inside that is closest to `point`.
    pub fn nearest(self, point: Vec2) -> Vec2 {
        vec2(point.x.min(self.max.x).max(self.min.x), point.y.min(self.max.y).max(self.min.y))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.min.x < other.max.x
            && other.min.x < self.max.x
            && self.min.y < other.max.y
            && other.min.y < self.max.y
    }

    /// The part of a segment inside this rectangle (Liang–Barsky).
    pub fn clip(self, from: Vec2, to: Vec2) -> Option<(Vec2, Vec2)> {
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        let along = to - from;
        for (start, step, low, high) in
            [(from.x, along.x, self.min.x, self.max.x), (from.y, along.y, self.min.y, self.max.y)]
        {
            if step != 0.0 {
                let (a, b) = ((low - start) / step, (high - start) / step);
                enter = enter.max(a.min(b));
                leave = leave.min(a.max(b));
            } else if !(low..=high).contains(&start) {
                return None;
            }
        }
        (enter <= leave).then(|| (from.lerp(to, enter), from.lerp(to, leave)))
    }
}

/// Rounded to two decimals, and with no minus sign before a zero.
pub fn hundredths(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}

/// Starts and stops gently as `share` goes from 0 to 1 (smoothstep).
pub fn eased(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

/// The nearest of some things, each given with its distance, if any is within the limit.
pub fn nearest_within<T>(limit: f64, things: impl Iterator<Item = (T, f64)>) -> Option<T> {
    let near = things.filter(|&(_, distance)| distance <= limit);
    near.min_by(|(_, a), (_, b)| a.total_cmp(b)).map(|(thing, _)| thing)
}

//! What a painter draws. Positions are CSS pixels; angles are degrees anticlockwise from east.

use super::palette::Ink;
use crate::editor::common::geometry::{Rect, Vec2, cut};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    pub ink: Ink,
    pub opacity: f64,
}

impl Ink {
    pub fn at(self, opacity: f64) -> Paint {
        Paint { ink: self, opacity }
    }

    pub fn solid(self) -> Paint {
        self.at(1.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub paint: Paint,
    pub width: f64,
    pub dashed: bool,
}

impl Paint {
    pub fn stroke(self, width: f64) -> Stroke {
        Stroke { paint: self, width, dashed: false }
    }
}

impl Stroke {
    pub fn dashed_if(self, dashed: bool) -> Self {
        Self { dashed, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    Line(Vec2, Vec2),
    Polygon(Vec<Vec2>),
    Circle {
        centre: Vec2,
        radius: f64,
    },
    /// A slice of a ring, or of a disc when `inner` is 0.
    Wedge {
        centre: Vec2,
        inner: f64,
        outer: f64,
        start: f64,
        sweep: f64,
    },
    RoundedRect {
        rect: Rect,
        radius: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub size: f64,
    pub bold: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Fill(Figure, Paint),
    Outline(Figure, Stroke),
    /// The document's backdrop, which the painter has.
    Backdrop(Rect),
    /// `halo` rings the letters with the paper's colour, to lift them off lines beneath.
    Text {
        centre: Vec2,
        text: String,
        font: Font,
        paint: Paint,
        halo: bool,
    },
}

impl Shape {
    pub(super) fn fade(&mut self, share: f64) {
        match self {
            Self::Fill(_, paint)
            | Self::Outline(_, Stroke { paint, .. })
            | Self::Text { paint, .. } => paint.opacity *= share,
            Self::Backdrop(_) => {}
        }
    }
}

/// Shapes from the bottom up.
#[derive(Debug, PartialEq)]
pub struct Scene {
    /// What can be seen. Its top left corner is 0, 0.
    pub bounds: Rect,
    pub shapes: Vec<Shape>,
}

impl Scene {
    pub fn new(size: Vec2) -> Self {
        Self { bounds: Rect { min: Vec2::default(), max: size }, shapes: Vec::new() }
    }

    pub fn fill(&mut self, figure: Figure, paint: Paint) {
        self.shapes.push(Shape::Fill(figure, paint));
    }

    /// Fills polygons as one, so that no seam shows between them. One that runs the other way round
    /// is a hole. The ways from each to the next are walked back, and so cover nothing.
    pub fn fill_rings(&mut self, rings: &[Vec<Vec2>], paint: Paint) {
        let (mut corners, mut starts) = (Vec::new(), Vec::new());
        for ring in rings.iter().map(|ring| visible_part(ring, self.bounds)) {
            if let [first, _, _, ..] = ring[..] {
                corners.extend(ring.into_iter().chain([first]));
                starts.push(first);
            }
        }
        if starts.pop().is_some() {
            corners.extend(starts.into_iter().rev());
            self.fill(Figure::Polygon(corners), paint);
        }
    }

    pub fn outline(&mut self, figure: Figure, stroke: Stroke) {
        self.shapes.push(Shape::Outline(figure, stroke));
    }

    /// Only the visible part is drawn: a canvas is slow on, or wrong about, very long lines.
    pub fn line(&mut self, from: Vec2, to: Vec2, stroke: Stroke) {
        if let Some((from, to)) = self.bounds.grown(10.0).clip(from, to) {
            self.outline(Figure::Line(from, to), stroke);
        }
    }

    /// A line that stops short of the point at `to`, with a head.
    pub fn arrow(&mut self, from: Vec2, to: Vec2, stroke: Stroke) {
        const CLEARANCE: f64 = 8.0;
        let head = 5.0 + 2.0 * stroke.width;
        if from.distance(to) < 4.0 * head || !self.bounds.contains(to) {
            return self.line(from, to, stroke);
        }
        let back = to.direction_to(from);
        let tip = to.out(back, CLEARANCE);
        self.line(from, tip.out(back, head * 0.9), stroke);
        let corners = vec![tip, tip.out(back - 22.0, head), tip.out(back + 22.0, head)];
        self.fill(Figure::Polygon(corners), stroke.paint);
    }

    pub fn disc(&mut self, centre: Vec2, radius: f64, paint: Paint) {
        self.fill(Figure::Circle { centre, radius }, paint);
    }

    pub fn ring(&mut self, centre: Vec2, radius: f64, stroke: Stroke) {
        self.outline(Figure::Circle { centre, radius }, stroke);
    }

    pub fn text(&mut self, centre: Vec2, text: impl Into<String>, font: Font, paint: Paint) {
        self.shapes.push(Shape::Text { centre, text: text.into(), font, paint, halo: false });
    }

    pub fn haloed_text(&mut self, centre: Vec2, text: impl Into<String>, font: Font, paint: Paint) {
        self.shapes.push(Shape::Text { centre, text: text.into(), font, paint, halo: true });
    }
}

/// The polygon, cut off a little outside the bounds.
pub fn visible_part(corners: &[Vec2], bounds: Rect) -> Vec<Vec2> {
    let Rect { min, max } = bounds.grown(10.0);
    let sides: [&dyn Fn(Vec2) -> f64; 4] =
        [&|at| at.x - min.x, &|at| max.x - at.x, &|at| at.y - min.y, &|at| max.y - at.y];
    sides.into_iter().fold(corners.to_vec(), |corners, side| cut(&corners, side))
}

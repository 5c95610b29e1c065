//! Convex polygons, made by cutting a box along lines.

use crate::algebra::{Vector, offset};
use crate::solver::distances::plane::{across, cross, dot, norm, scaled, sum};
use crate::solver::distances::shape::Shape;

/// The places whose product with the unit normal is at most the level.
#[derive(Clone, Copy, PartialEq)]
pub struct Side {
    pub normal: Vector,
    pub level: f64,
}

impl Side {
    pub fn through(place: Vector, normal: Vector) -> Self {
        Self { normal, level: dot(normal, place) }
    }

    /// The other side of the very same line.
    pub fn flipped(self) -> Self {
        Self { normal: scaled(self.normal, -1.0), level: -self.level }
    }

    pub fn widened(self, by: f64) -> Self {
        Self { level: self.level + by, ..self }
    }

    fn excess(self, place: Vector) -> f64 {
        dot(self.normal, place) - self.level
    }
}

/// Its corners anticlockwise, each with the side that runs from it to the next.
#[derive(Clone)]
pub struct Cell(pub Vec<(Vector, Side)>);

impl Cell {
    pub fn square(centre: Vector, half_width: f64) -> Self {
        let normals = [[0.0, -1.0], [1.0, 0.0], [0.0, 1.0], [-1.0, 0.0]];
        let corner = |normal: Vector| {
            let place = sum(centre, scaled(offset(normal, across(normal)), half_width));
            (place, Side::through(place, normal))
        };
        Self(normals.map(corner).into())
    }

    pub fn corners(&self) -> impl Iterator<Item = Vector> + Clone {
        self.0.iter().map(|&(corner, _)| corner)
    }

    /// Each side, with its start and its end.
    pub fn edges(&self) -> impl Iterator<Item = (Side, [Vector; 2])> {
        let next = self.corners().cycle().skip(1);
        self.0.iter().zip(next).map(|(&(from, side), to)| (side, [from, to]))
    }

    pub fn cut(&self, by: Side) -> Option<Self> {
        let mut corners = Vec::with_capacity(self.0.len() + 1);
        for (side, [from, to]) in self.edges() {
            let (before, after) = (by.excess(from), by.excess(to));
            let crossing = || sum(from, scaled(offset(to, from), before / (before - after)));
            if before <= 0.0 {
                corners.push((from, if before == 0.0 && after > 0.0 { by } else { side }));
            }
            if before < 0.0 && after > 0.0 {
                corners.push((crossing(), by));
            } else if before > 0.0 && after < 0.0 {
                corners.push((crossing(), side));
            }
        }
        (corners.len() >= 3).then_some(Self(corners))
    }

    pub fn halves(&self, by: Side) -> impl Iterator<Item = Self> + use<> {
        [self.cut(by), self.cut(by.flipped())].into_iter().flatten()
    }

    pub fn holds(&self, place: Vector) -> bool {
        self.0.iter().all(|(_, side)| side.excess(place) <= 0.0)
    }

    pub fn distance_to(&self, place: Vector) -> f64 {
        norm(Shape::Polygon(self.corners().collect()).miss(place).gap)
    }

    pub fn area(&self) -> f64 {
        signed_area(self.corners()).max(0.0)
    }

    pub fn perimeter(&self) -> f64 {
        self.edges().map(|(_, [from, to])| norm(offset(to, from))).sum()
    }

    pub fn centre(&self) -> Vector {
        scaled(self.corners().fold([0.0; 2], sum), 1.0 / self.0.len() as f64)
    }

    /// The corner at which the value is greatest.
    pub fn corner_with_most(&self, value: &dyn Fn(Vector) -> f64) -> Vector {
        self.corners()
            .fold(self.0[0].0, |best, own| if value(own) > value(best) { own } else { best })
    }

    /// The place that three numbers from 0 to 1 choose. Random numbers give an even spread.
    pub fn place_at(&self, [which, along, out]: [f64; 3]) -> Vector {
        let first = self.0[0].0;
        let mut left = 2.0 * which * self.area();
        for (_, [from, to]) in self.edges() {
            left -= cross(offset(from, first), offset(to, first));
            if left < 0.0 {
                let on_edge = sum(from, scaled(offset(to, from), along));
                return sum(first, scaled(offset(on_edge, first), out.sqrt()));
            }
        }
        self.centre()
    }
}

/// Positive if the corners run anticlockwise.
pub fn signed_area(corners: impl Iterator<Item = Vector> + Clone) -> f64 {
    let Some(first) = corners.clone().next() else { return 0.0 };
    let from_first = corners.map(|corner| offset(corner, first));
    from_first.clone().zip(from_first.skip(1)).map(|(a, b)| cross(a, b)).sum::<f64>() / 2.0
}

/// The south-west and the north-east corner of the box round the places.
pub fn box_round(places: impl Iterator<Item = Vector>) -> [Vector; 2] {
    places.fold([[f64::INFINITY; 2], [f64::NEG_INFINITY; 2]], |[low, high], [x, y]| {
        [[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]
    })
}

/// The diagonal of the box round the cells.
pub fn extent(cells: &[Cell]) -> f64 {
    let [low, high] = box_round(cells.iter().flat_map(Cell::corners));
    norm(offset(high, low))
}

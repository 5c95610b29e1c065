//! Cells that hold a region, and the polygons that they make.

use serde::{Deserialize, Serialize};

use super::cell::{Cell, box_round};
use super::outline;
use crate::algebra::{Vector, offset};
use crate::solver::Unknown;
use crate::solver::distances::framework::Framework;
use crate::solver::distances::plane::{norm, scaled, sum};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Region {
    /// Each has an anticlockwise ring, and then a clockwise one for each hole. A ring does not repeat
    /// its first corner. One place is a ring of one corner, and a segment a ring of two. There are
    /// none if the point can be anywhere.
    pub polygons: Vec<Vec<Vec<Vector>>>,
    pub area: f64,
    /// If not, the polygons show only a part of it.
    pub is_bounded: bool,
    /// Whether the area is within 2% of the truth, or the region is known to have no end.
    pub is_tight: bool,
}

impl Region {
    pub const ANYWHERE: Self =
        Self { polygons: Vec::new(), area: 0.0, is_bounded: false, is_tight: true };

    pub fn at(place: Vector) -> Self {
        Self { polygons: vec![vec![vec![place]]], area: 0.0, is_bounded: true, is_tight: true }
    }

    /// The south-west and the north-east corner of the box round it.
    pub fn bounds(&self) -> [Vector; 2] {
        box_round(self.polygons.iter().flatten().flatten().copied())
    }
}

pub struct Found {
    pub cells: Vec<Cell>,
    pub is_bounded: bool,
    pub is_tight: bool,
    /// Cells that are all thinner than this are segments and single places, but for rounding.
    pub rounding: f64,
}

impl Found {
    pub fn region(self, framework: &Framework) -> Result<Region, Unknown> {
        let Self { cells, is_bounded, mut is_tight, rounding } = self;
        let mut area = cells.iter().map(Cell::area).sum::<f64>() * framework.unit.powi(2);
        let (mut broad, thin): (Vec<_>, Vec<_>) =
            cells.into_iter().partition(|cell| cell.area() > rounding * cell.perimeter());
        if broad.is_empty() {
            (area, is_tight) = (0.0, true);
        }
        // A sliver that lies against broad cells is a part of their outline.
        let is_against =
            |corner: Vector| broad.iter().any(|cell| cell.distance_to(corner) <= 1e3 * rounding);
        let (slivers, apart): (Vec<_>, Vec<_>) =
            thin.into_iter().partition(|cell| cell.corners().all(is_against));
        broad.extend(slivers.into_iter().filter(|cell| cell.perimeter() > 100.0 * rounding));
        let mut polygons = outline::polygons(&broad);
        polygons.extend(flat(&apart, rounding));
        for corner in polygons.iter_mut().flatten().flatten() {
            *corner = framework.place(*corner);
        }
        let is_finite = polygons.iter().flatten().flatten().flatten().all(|part| part.is_finite());
        if polygons.is_empty() || !is_finite || !area.is_finite() {
            return Err(Unknown::TooFine);
        }
        Ok(Region { polygons, area, is_bounded, is_tight })
    }
}

/// Each cell as the segment or the one place that it stands for.
fn flat(cells: &[Cell], rounding: f64) -> Vec<Vec<Vec<Vector>>> {
    let mut rings: Vec<Vec<Vector>> = Vec::new();
    for cell in cells {
        let farthest = |from: Vector| cell.corner_with_most(&|corner| norm(offset(corner, from)));
        let is_near = |a: Vector, b: Vector| norm(offset(a, b)) <= 20.0 * rounding;
        let middle_of_end = |end: Vector| {
            let [low, high] = box_round(cell.corners().filter(|&corner| is_near(corner, end)));
            scaled(sum(low, high), 0.5)
        };
        let first = farthest(cell.centre());
        let [start, end] = [first, farthest(first)].map(middle_of_end);
        if !is_near(start, end) {
            rings.push(vec![start, end]);
        } else if !rings.iter().flatten().any(|&other| is_near(other, start)) {
            rings.push(vec![cell.centre()]);
        }
    }
    rings.into_iter().map(|ring| vec![ring]).collect()
}

//! Somewhere to show the points that the text gives no place. The solver never sees these places.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::document::Drawing;
use super::geometry::{Rect, Vec2, middle};
use rhumb_core::algebra::Relation;
use rhumb_core::network::{Network, Point, PointId};

const DEFAULT_SPACING: f64 = 2.0;
const GOLDEN_ANGLE: f64 = 137.507_764;

/// Each point's place in the text, else where it was `earlier`, else a free spot by its neighbours.
pub fn places(network: &Network, earlier: &Drawing) -> Vec<Vec2> {
    let known =
        |point: &Point| point.place().map(Vec2::from).or_else(|| earlier.place_of(&point.name));
    let mut places: Vec<Option<Vec2>> = network.points.iter().map(known).collect();
    if places.contains(&None) {
        fill(network, &mut places);
    }
    places.into_iter().flatten().collect()
}

/// Works outwards from the placed points, along the statements.
fn fill(network: &Network, places: &mut [Option<Vec2>]) {
    let mut neighbours: Vec<Vec<(PointId, Vec2)>> = vec![Vec::new(); places.len()];
    for statement in &network.statements {
        let direction = typical_direction(&statement.relation);
        neighbours[statement.target].push((statement.reference, direction));
        neighbours[statement.reference].push((statement.target, -direction));
    }
    let mut spots = Spots::among(places);
    let placed = (0..places.len()).filter(|&point| places[point].is_some());
    let mut queue: VecDeque<_> = placed.flat_map(|point| &neighbours[point]).map(|n| n.0).collect();
    let mut roots = 0..places.len();
    while let Some(point) = queue.pop_front().or_else(|| roots.next()) {
        if places[point].is_some() {
            continue;
        }
        let wishes: Vec<_> = (neighbours[point].iter())
            .filter_map(|&(other, direction)| Some(places[other]? + direction * spots.spacing))
            .collect();
        let wish = Rect::bounding(wishes).map_or(spots.centre, Rect::centre);
        places[point] = Some(spots.take_near(wish));
        queue.extend(neighbours[point].iter().map(|&(other, _)| other));
    }
}

fn typical_direction(relation: &Relation) -> Vec2 {
    Vec2::towards(relation.arcs().first().map_or(0.0, middle))
}

type Cell = (i64, i64);

/// Hands out places that keep their distance from all the others.
struct Spots {
    centre: Vec2,
    spacing: f64,
    taken: FxHashSet<Cell>,
    /// How far the spiral round each cell has been searched, so that a crowd costs linear time.
    searched: FxHashMap<Cell, u32>,
}

impl Spots {
    fn among(places: &[Option<Vec2>]) -> Self {
        let known: Vec<_> = places.iter().flatten().copied().collect();
        let extent = Rect::bounding(known.iter().copied()).unwrap_or_default();
        let spacing = extent.size().length() / (known.len() as f64).sqrt() * 0.7;
        let spacing = if spacing.is_normal() { spacing } else { DEFAULT_SPACING };
        let (taken, searched) = Default::default();
        let mut spots = Self { centre: extent.centre(), spacing, taken, searched };
        known.into_iter().for_each(|place| spots.reserve(place));
        spots
    }

    fn cell(&self, place: Vec2) -> Cell {
        let scaled = (place - self.centre) * (3.0 / self.spacing);
        (scaled.x.round() as i64, scaled.y.round() as i64)
    }

    fn reserve(&mut self, place: Vec2) {
        let (x, y) = self.cell(place);
        let around = |middle: i64| middle.saturating_sub(1)..=middle.saturating_add(1);
        self.taken.extend(around(x).flat_map(|x| around(y).map(move |y| (x, y))));
    }

    fn take_near(&mut self, wish: Vec2) -> Vec2 {
        const MOST_TRIES: u32 = 2_000;
        let start = self.cell(wish);
        let first = self.searched.get(&start).copied().unwrap_or_default();
        let along_spiral = |turn: u32| {
            let radius = f64::from(turn).sqrt() * self.spacing * 0.3;
            wish + Vec2::towards(f64::from(turn) * GOLDEN_ANGLE) * radius
        };
        let last = first + MOST_TRIES;
        let is_free = |&turn: &u32| !self.taken.contains(&self.cell(along_spiral(turn)));
        let turn = (first..last).find(is_free).unwrap_or(last);
        // Short coordinates, in case an edit writes them down.
        let spot = along_spiral(turn).rounded(100.0 / self.spacing);
        self.searched.insert(start, turn);
        self.reserve(spot);
        spot
    }
}

#[cfg(test)]
mod tests {
    use crate::editor::document::Document;

    #[test]
    fn a_tree_is_drawn_as_it_is_stated() {
        let document = Document::new("A cone:N B\nC proj:SW B\nD [10, 40) A");
        assert_eq!(document.drawing.layout.broken_count(), 0);
    }

    #[test]
    fn points_that_want_the_same_spot_stand_apart() {
        let text: String = (0..200).map(|index| format!("p{index} cone:N Hub\n")).collect();
        let places = &Document::new(&text).drawing.layout.places;
        for (index, place) in places.iter().enumerate() {
            assert!(places[..index].iter().all(|other| other.distance(*place) > 0.6));
        }
    }

    #[test]
    fn typing_more_leaves_the_drawn_points_where_they_are() {
        let before = Document::new("A cone:N B");
        let after = before.retyped("C cone:E A\nA cone:S B");
        for name in ["A", "B"] {
            assert_eq!(after.drawing.place_of(name), before.drawing.place_of(name));
        }
    }
}

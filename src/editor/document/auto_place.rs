//! Somewhere to show the points that the text gives no place. The solver never sees these places.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::editor::common::geometry::{GOLDEN_ANGLE, Rect, Vec2, middle};
use rhumb_core::algebra::Relation;
use rhumb_core::network::{Network, Point, PointId};

const DEFAULT_SPACING: f64 = 2.0;

/// Each point's place in the text, else its earlier place by name, else a free spot by its neighbours.
pub fn places(network: &Network, earlier_place: impl Fn(&str) -> Option<Vec2>) -> Vec<Vec2> {
    let known =
        |point: &Point| point.place().map(Vec2::from).or_else(|| earlier_place(&point.name));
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
    let mut queue: VecDeque<_> =
        placed.flat_map(|point| &neighbours[point]).map(|&(neighbour, _)| neighbour).collect();
    let mut roots = 0..places.len();
    while let Some(point) = queue.pop_front().or_else(|| roots.next()) {
        if places[point].is_some() {
            continue;
        }
        let suggested: Vec<_> = (neighbours[point].iter())
            .filter_map(|&(other, direction)| Some(places[other]? + direction * spots.spacing))
            .collect();
        let wanted = Rect::bounding(suggested).map_or(spots.centre, Rect::centre);
        places[point] = Some(spots.take_near(wanted));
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

        let mut spots = Self {
            centre: extent.centre(),
            spacing,
            taken: FxHashSet::default(),
            searched: FxHashMap::default(),
        };
        for place in known {
            spots.reserve(place);
        }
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

    fn take_near(&mut self, wanted: Vec2) -> Vec2 {
        const MOST_TRIES: u32 = 2_000;
        let start = self.cell(wanted);
        let first = self.searched.get(&start).copied().unwrap_or_default();
        let along_spiral = |turn: u32| {
            let radius = f64::from(turn).sqrt() * self.spacing * 0.3;
            wanted + Vec2::towards(f64::from(turn) * GOLDEN_ANGLE) * radius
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

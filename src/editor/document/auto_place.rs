//! Somewhere to show the points that the text gives no place. The solver never sees these places.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::editor::common::geometry::{GOLDEN_ANGLE, Rect, Vec2, middle};
use crate::editor::common::lengths::typical_length;
use rhumb_core::algebra::Relation;
use rhumb_core::network::{Network, Point, PointId, Statement};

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
    let mut neighbours: Vec<Vec<(PointId, Vec2, &Statement)>> = vec![Vec::new(); places.len()];
    for statement in &network.statements {
        let direction = typical_direction(&statement.relation);
        neighbours[statement.target].push((statement.reference, direction, statement));
        neighbours[statement.reference].push((statement.target, -direction, statement));
    }
    let mut spots = Spots::among(places, network.statements.iter().find_map(stated_length));
    let placed = (0..places.len()).filter(|&point| places[point].is_some());
    let mut queue: VecDeque<_> =
        placed.flat_map(|point| &neighbours[point]).map(|&(neighbour, ..)| neighbour).collect();
    let mut roots = 0..places.len();
    while let Some(point) = queue.pop_front().or_else(|| roots.next()) {
        if places[point].is_some() {
            continue;
        }
        let placed: Vec<_> = (neighbours[point].iter())
            .filter_map(|&(other, direction, statement)| {
                Some((places[other]?, direction, statement))
            })
            .collect();
        places[point] = at_stated_distance(point, &placed, &mut spots).or_else(|| {
            let suggested =
                placed.iter().map(|&(other, direction, _)| other + direction * spots.spacing);
            let wanted = Rect::bounding(suggested).map_or(spots.centre, Rect::centre);
            Some(spots.take_near(wanted))
        });
        queue.extend(neighbours[point].iter().map(|&(other, ..)| other));
    }
}

fn stated_length(statement: &Statement) -> Option<f64> {
    typical_length(statement.band()?.rounded())
}

/// On the circle of the first distance from a placed neighbour: the spot that breaks the fewest of
/// the statements with the others, and if it can, one that is free.
fn at_stated_distance(
    point: PointId,
    placed: &[(Vec2, Vec2, &Statement)],
    spots: &mut Spots,
) -> Option<Vec2> {
    const TRIES: u8 = 24;
    let (centre, direction, statement, length) = placed
        .iter()
        .find_map(|&(at, direction, own)| Some((at, direction, own, stated_length(own)?)))?;
    let width = statement.relation.arcs().first().map_or(0.0, |arc| arc.width());
    let faults = |spot: Vec2| {
        let breaks = |&&(other, _, own): &&(Vec2, Vec2, &Statement)| {
            !own.holds(if own.target == point { spot - other } else { other - spot }.into())
        };
        2 * placed.iter().filter(breaks).count() + usize::from(!spots.is_free(spot))
    };
    let candidates = (0..TRIES).flat_map(|turn| {
        let share = (f64::from(turn) * GOLDEN_ANGLE / 360.0 + 0.5).fract() - 0.5;
        let middle = if width == 360.0 { 0.0 } else { direction.degrees() };
        let spot = centre + Vec2::towards(middle + share * width) * length;
        // Short coordinates, unless the distance is too exact for them.
        [spot.rounded(100.0 / length), spot.rounded(1e11 / length), spot]
    });
    let mut best = (usize::MAX, centre);
    for spot in candidates {
        let count = faults(spot);
        best = if count < best.0 { (count, spot) } else { best };
        if count == 0 {
            break;
        }
    }
    spots.reserve(best.1);
    Some(best.1)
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
    fn among(places: &[Option<Vec2>], stated_length: Option<f64>) -> Self {
        let known: Vec<_> = places.iter().flatten().copied().collect();
        let extent = Rect::bounding(known.iter().copied()).unwrap_or_default();
        let spacing = extent.size().length() / (known.len() as f64).sqrt() * 0.7;
        let spacing =
            [Some(spacing), stated_length].into_iter().flatten().find(|own| own.is_normal());
        let spacing = spacing.unwrap_or(DEFAULT_SPACING);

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

    fn is_free(&self, place: Vec2) -> bool {
        !self.taken.contains(&self.cell(place))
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
        let is_free = |&turn: &u32| self.is_free(along_spiral(turn));
        let turn = (first..last).find(is_free).unwrap_or(last);
        // Short coordinates, in case an edit writes them down.
        let spot = along_spiral(turn).rounded(100.0 / self.spacing);
        self.searched.insert(start, turn);
        self.reserve(spot);
        spot
    }
}

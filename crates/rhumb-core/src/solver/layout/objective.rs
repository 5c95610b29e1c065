//! What a good picture looks like, in units where a typical link is 1 long.

use super::vectors::{dot, length};
use crate::algebra::{Relation, Vector, offset};
use crate::network::{Network, Point};
use crate::solver::{Inequality, Pair, Solution};

/// The length of a link when nothing is drawn or pinned.
const USUAL_LENGTH: f64 = 2.0;

pub struct Objective {
    pub centre: Vector,
    pub unit: f64,
    pub hints: Vec<Option<Vector>>,
    pub is_pinned: Vec<bool>,
    /// The solution, moved and scaled as far as the pins allow.
    pub start: Vec<Vector>,
    pub links: Vec<LinkGoal>,
}

pub struct LinkGoal {
    pub pair: Pair,
    /// The offset to aim for, if the user has not drawn both points.
    pub offset: Option<Vector>,
    pub edges: Vec<EdgeGoal>,
}

pub struct EdgeGoal {
    pub normal: Vector,
    /// How far inside the edge the target would like to be. Without one, it must stay on the edge.
    pub clearance: Option<f64>,
}

impl Objective {
    pub fn new(network: &Network, solution: &Solution) -> Self {
        let drawn: Vec<_> = network.points.iter().map(Point::place).collect();
        let (centre, extent) = bounds(drawn.iter().flatten());
        let unit = typical_length(network, &drawn, extent);
        let scaled = |place: Vector| offset(place, centre).map(|part| part / unit);
        let hints: Vec<_> = drawn.iter().map(|hint| hint.map(scaled)).collect();
        let is_pinned: Vec<_> = network.points.iter().map(|point| point.pin.is_some()).collect();
        let mut rows = &solution.on_edge[..];
        let links = solution.scenario.chunk_by(|a, b| a.pair == b.pair).filter_map(|own| {
            let on_edge = rows.split_off(..own.len())?;
            let [a, b] = own[0].pair;
            (a != b && !(is_pinned[a] && is_pinned[b])).then(|| LinkGoal::new(own, on_edge, &hints))
        });
        let links: Vec<_> = links.collect();
        let start = start(solution, &links, &hints, &is_pinned, scaled);
        Self { centre, unit, hints, is_pinned, start, links }
    }
}

impl LinkGoal {
    fn new(rows: &[Inequality], on_edge: &[bool], hints: &[Option<Vector>]) -> Self {
        let pair = rows[0].pair;
        let drawn = hints[pair[0]].zip(hints[pair[1]]).map(|(a, b)| offset(a, b));
        let meet = |so_far: Relation, row: &Inequality| so_far.intersection(&row.side.relation());
        let arc = rows.iter().fold(Relation::any(), meet).arcs().first().copied();
        let width = arc.map_or(0.0, |arc| arc.width());
        let middle = arc.map(|arc| (arc.start.to_degrees() + width / 2.0).to_radians());
        let size = drawn.map_or(1.0, |drawn| length(drawn).clamp(0.8, 2.0));
        let room =
            if on_edge.contains(&true) { 0.6 } else { (width / 4.0).min(20.0).to_radians().sin() };
        let edge = |(row, &on_edge): (&Inequality, &bool)| {
            let normal = row.side.normal();
            let wanted = (size * room).max(1e-13);
            // A point that was drawn near an edge may stay nearer to it.
            let as_drawn = drawn.map(|drawn| dot(normal, drawn)).filter(|&as_drawn| as_drawn > 0.0);
            let clearance =
                as_drawn.map_or(wanted, |as_drawn| as_drawn.clamp(wanted / 3.0, wanted));
            EdgeGoal { normal, clearance: (!on_edge).then_some(clearance) }
        };
        Self {
            pair,
            offset: if drawn.is_some() {
                None
            } else {
                middle.map(|angle| [angle.cos(), angle.sin()])
            },
            edges: rows.iter().zip(on_edge).map(edge).collect(),
        }
    }
}

/// The middle of the places, and their larger extent.
pub fn bounds<'a>(places: impl Iterator<Item = &'a Vector> + Clone) -> (Vector, f64) {
    let [(middle_x, width), (middle_y, height)] = [0, 1].map(|axis| {
        let parts = places.clone().map(|place| place[axis]);
        let [low, high] =
            [f64::min, f64::max].map(|pick| parts.clone().reduce(pick).unwrap_or(0.0));
        ((low + high) / 2.0, high - low)
    });
    ([middle_x, middle_y], width.max(height))
}

fn typical_length(network: &Network, drawn: &[Option<Vector>], extent: f64) -> f64 {
    if extent == 0.0 {
        return USUAL_LENGTH;
    }
    let ends = network
        .statements
        .iter()
        .map(|statement| drawn[statement.target].zip(drawn[statement.reference]));
    let mut lengths: Vec<_> = ends.flatten().map(|(a, b)| length(offset(a, b))).collect();
    lengths.retain(|&length| length > 0.0);
    lengths.sort_by(f64::total_cmp);
    let evenly_spread = extent / (drawn.len() as f64).sqrt();
    lengths.get(lengths.len() / 2).map_or(evenly_spread, |median| median.min(1.5 * evenly_spread))
}

/// Newton's method does best when it starts small and grows, which it can unless pins fix the scale.
fn start(
    solution: &Solution,
    links: &[LinkGoal],
    hints: &[Option<Vector>],
    is_pinned: &[bool],
    scaled: impl Fn(Vector) -> Vector,
) -> Vec<Vector> {
    let mut is_linked = vec![false; hints.len()];
    for point in links.iter().flat_map(|link| link.pair) {
        is_linked[point] = true;
    }
    let linked = || (0..hints.len()).filter(|&point| is_linked[point]);
    let mut pins = linked().filter(|&point| is_pinned[point]).map(|point| solution.places[point]);
    let (middle, extent) = bounds(linked().map(|point| &solution.places[point]));
    let first_pin = pins.next();
    let is_rigid = pins.any(|pin| Some(pin) != first_pin);
    let (from, to) = first_pin.map_or((middle, [0.0; 2]), |pin| (pin, scaled(pin)));
    let place = |point: usize| {
        let found = solution.places[point];
        match hints[point] {
            Some(hint) if is_pinned[point] || !is_linked[point] => hint,
            None if !is_linked[point] => [0.0; 2],
            _ if is_rigid => scaled(found),
            _ => [0, 1].map(|axis| to[axis] + (found[axis] - from[axis]) / extent.max(1e-300)),
        }
    };
    (0..hints.len()).map(place).collect()
}

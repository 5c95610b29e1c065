//! What a good picture looks like, in units where a typical link is 1 long.

use super::apart::heaps;
use super::frame::Frame;
use super::neighbours::GAP;
use crate::algebra::{Relation, Vector, offset};
use crate::network::{Network, Point};
use crate::solver::vectors::{bounds, dot, length, push, sunflower};
use crate::solver::{Inequality, Pair, Solution};
use crate::sorting::Sort;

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
    pub frame: Option<Frame>,
}

pub struct LinkGoal {
    pub pair: Pair,
    /// The offset to aim for, if the user has not drawn both points.
    pub offset: Option<Vector>,
    /// How much that offset counts.
    pub weight: f64,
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
        let mut links: Vec<_> = links.collect();
        slacken_at_hubs(&mut links, hints.len());
        let start = start(solution, &links, &hints, &is_pinned, scaled);
        Self { centre, unit, hints, is_pinned, start, links, frame: None }
    }

    /// Sets a frame round the places, if they are crowded, and says whether it did.
    pub fn add_frame(&mut self, places: &[Vector], solution: &Solution) -> bool {
        self.frame = Frame::round(places, &self.hints, &solution.places);
        if self.frame.is_some() {
            for link in &mut self.links {
                link.narrow(offset(places[link.pair[0]], places[link.pair[1]]));
            }
        }
        self.frame.is_some()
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
            weight: 1.0,
            edges: rows.iter().zip(on_edge).map(edge).collect(),
        }
    }

    /// Adds an edge a little inside each, since a frame presses links hard against their edges.
    fn narrow(&mut self, between: Vector) {
        const SINE: f64 = 0.025;
        let size = length(between);
        let inner = |&EdgeGoal { mut normal, clearance }: &EdgeGoal| {
            let sine = SINE.min(0.7 * dot(normal, between) / size);
            push(&mut normal, between, -sine / size);
            (clearance.is_some() && size > 0.0).then_some(EdgeGoal { normal, clearance })
        };
        let inner: Vec<_> = self.edges.iter().filter_map(inner).collect();
        self.edges.extend(inner);
    }
}

/// Only so many points fit round one, and at full weight its links would crush the rest.
fn slacken_at_hubs(links: &mut [LinkGoal], point_count: usize) {
    const MOST_THAT_FIT: f64 = 12.0;
    let mut degrees = vec![0.0; point_count];
    for point in links.iter().flat_map(|link| link.pair) {
        degrees[point] += 1.0;
    }
    for link in links {
        let [a, b] = link.pair.map(|point| degrees[point]);
        link.weight = (MOST_THAT_FIT / MOST_THAT_FIT.max(a).max(b)).powi(2);
    }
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
    lengths.order_by(f64::total_cmp);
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
    let found: Vec<_> = linked().map(|point| solution.places[point]).collect();
    let (middle, extent) = bounds(found.iter());
    let first_pin = pins.next();
    let is_rigid = pins.any(|pin| Some(pin) != first_pin);
    let (from, to) = first_pin.map_or((middle, [0.0; 2]), |pin| (pin, scaled(pin)));
    let unit = starting_unit(&found, extent);
    let mut idle = 0..;
    let place = |point: usize| {
        let found = solution.places[point];
        match hints[point] {
            Some(hint) if is_pinned[point] || !is_linked[point] => hint,
            None if !is_linked[point] => sunflower(idle.next().unwrap_or(0)).map(|part| GAP * part),
            _ if is_rigid => scaled(found),
            _ => [0, 1].map(|axis| to[axis] + (found[axis] - from[axis]) / unit),
        }
    };
    (0..hints.len()).map(place).collect()
}

/// The length that starts as 1: the whole extent, or less if that would make a large heap, which
/// opens only from the outside in.
fn starting_unit(places: &[Vector], extent: f64) -> f64 {
    const SMALL_HEAP: usize = 24;
    let distinct = |side| {
        let hidden: usize = heaps(places, side).iter().map(|heap| heap.len() - 1).sum();
        places.len() - hidden
    };
    let wanted = (distinct(0.0) / 2).saturating_sub(SMALL_HEAP);
    let extent = extent.max(1e-300);
    let mut unit = extent;
    while unit * places.len() as f64 > extent && distinct(GAP * unit) < wanted {
        unit /= 1.5;
    }
    unit
}

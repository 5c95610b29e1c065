//! The objective as a sum of spring energies, with a logarithmic barrier at each edge.

use super::objective::Objective;
use super::vectors::{dot, length};
use crate::algebra::{Vector, offset};
use crate::solver::Pair;
use crate::solver::cholesky::Stiffness;

/// Stiffnesses, against 1 for the pull of a point's own hint.
const TO_THE_MIDDLE: f64 = 1e-3;
const TO_THE_SECTOR_AXIS: f64 = 0.3;
const FROM_AN_EDGE: f64 = 6.0;
const APART: f64 = 12.0;
pub const ONTO_AN_EDGE: f64 = 1e7;

pub enum Ends {
    Point(usize),
    /// An index into the objective's links.
    Link(usize),
    /// Two points that are too close.
    Crowded(Pair),
}

/// One term of the energy, with its force on the point, or on a pair's target.
pub struct Spring {
    pub ends: Ends,
    pub energy: f64,
    pub force: Vector,
    pub stiffness: Stiffness,
}

pub fn for_each_spring(objective: &Objective, places: &[Vector], mut visit: impl FnMut(Spring)) {
    for (point, hint) in objective.hints.iter().enumerate() {
        let (goal, weight) = hint.map_or(([0.0; 2], TO_THE_MIDDLE), |hint| (hint, 1.0));
        visit(pull(Ends::Point(point), offset(goal, places[point]), weight));
    }
    for (index, link) in objective.links.iter().enumerate() {
        let between = offset(places[link.pair[0]], places[link.pair[1]]);
        if let Some(goal) = link.offset {
            visit(pull(Ends::Link(index), offset(goal, between), TO_THE_SECTOR_AXIS));
        }
        for edge in &link.edges {
            let inside = dot(edge.normal, between);
            let (energy, force, stiffness) = match edge.clearance {
                None => {
                    (ONTO_AN_EDGE * inside * inside / 2.0, -ONTO_AN_EDGE * inside, ONTO_AN_EDGE)
                }
                Some(clearance) if inside < clearance => barrier(inside, clearance),
                Some(_) => continue,
            };
            visit(along(Ends::Link(index), edge.normal, energy, force, stiffness));
        }
    }
    for_each_crowded_pair(objective, places, visit);
}

fn pull(ends: Ends, towards: Vector, weight: f64) -> Spring {
    let energy = weight * dot(towards, towards) / 2.0;
    let force = towards.map(|part| weight * part);
    Spring { ends, energy, force, stiffness: Stiffness::isotropic(weight) }
}

fn along(ends: Ends, normal: Vector, energy: f64, force: f64, stiffness: f64) -> Spring {
    let force = normal.map(|part| force * part);
    let stiffness = Stiffness::along(normal, stiffness);
    Spring { ends, energy, force, stiffness }
}

/// Energy, force and stiffness: infinite on the edge, and fading smoothly to zero at the clearance.
fn barrier(inside: f64, clearance: f64) -> (f64, f64, f64) {
    let share = inside.max(0.0) / clearance;
    let energy = FROM_AN_EDGE * clearance * (share - 1.0 - share.ln());
    (energy, FROM_AN_EDGE * (1.0 / share - 1.0), FROM_AN_EDGE / (share * inside))
}

/// Sorts the points into horizontal strips, so that each is compared only with those near it.
fn for_each_crowded_pair(objective: &Objective, places: &[Vector], mut visit: impl FnMut(Spring)) {
    const GAP: f64 = 0.7;
    // A layout starts as one heap, in which every pair is crowded.
    const MOST_NEIGHBOURS: usize = 24;
    let strip = |point: usize| (places[point][1] / GAP).floor();
    let key = |point: usize| (strip(point), places[point][0]);
    let mut sorted: Vec<_> = (0..places.len()).map(|point| (key(point), point)).collect();
    sorted.sort_unstable_by(|((strip_a, x_a), _), ((strip_b, x_b), _)| {
        strip_a.total_cmp(strip_b).then(x_a.total_cmp(x_b))
    });
    for (position, &((own_strip, x), a)) in sorted.iter().enumerate() {
        let above = sorted.partition_point(|(key, _)| *key < (own_strip + 1.0, x - GAP));
        let near = [(position + 1, own_strip), (above, own_strip + 1.0)].map(|(first, strip)| {
            sorted[first..]
                .iter()
                .take(MOST_NEIGHBOURS)
                .take_while(move |(key, _)| *key < (strip, x + GAP))
        });
        for &(_, b) in near.into_iter().flatten() {
            let drawn =
                objective.hints[a].zip(objective.hints[b]).map(|(a, b)| length(offset(a, b)));
            let gap = drawn.map_or(GAP, |drawn| drawn.clamp(0.6 * GAP, GAP));
            let between = offset(places[a], places[b]);
            let distance = dot(between, between).sqrt();
            if distance < gap {
                // Coincident points have no direction between them, so any steady one will do.
                let (sin, cos) = ((a * 7 + b * 3) as f64).sin_cos();
                let normal =
                    if distance > 1e-5 { between.map(|part| part / distance) } else { [cos, sin] };
                let overlap = gap - distance;
                let energy = APART * overlap * overlap / 2.0;
                visit(along(Ends::Crowded([a, b]), normal, energy, APART * overlap, APART));
            }
        }
    }
}

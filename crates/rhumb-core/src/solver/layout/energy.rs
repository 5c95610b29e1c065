//! The objective as a sum of spring energies, with a logarithmic barrier at each edge.

use super::frame::Frame;
use super::neighbours::GAP;
use super::objective::Objective;
use crate::algebra::{Vector, offset};
use crate::solver::Pair;
use crate::solver::cholesky::Stiffness;
use crate::solver::vectors::{dot, length};

/// Stiffnesses, against 1 for the pull of a point's own hint.
const TO_THE_MIDDLE: f64 = 1e-3;
const TO_THE_SECTOR_AXIS: f64 = 0.3;
const FROM_AN_EDGE: f64 = 6.0;
const APART: f64 = 12.0;
const INTO_THE_FRAME: f64 = 100.0;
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

pub fn for_each_spring(
    objective: &Objective,
    places: &[Vector],
    close: &[Pair],
    mut visit: impl FnMut(Spring),
) {
    for (point, hint) in objective.hints.iter().enumerate() {
        let (goal, weight) = hint.map_or(([0.0; 2], TO_THE_MIDDLE), |hint| (hint, 1.0));
        visit(pull(Ends::Point(point), offset(goal, places[point]), weight));
    }
    for (index, link) in objective.links.iter().enumerate() {
        let between = offset(places[link.pair[0]], places[link.pair[1]]);
        if let Some(goal) = link.offset {
            visit(pull(Ends::Link(index), offset(goal, between), TO_THE_SECTOR_AXIS * link.weight));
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
    if let Some(frame) = &objective.frame {
        for_each_spring_of_frame(frame, objective, places, &mut visit);
    }
    for spring in close.iter().filter_map(|&pair| crowding(objective, places, pair)) {
        visit(spring);
    }
}

/// Holds in the points that the user has not drawn, and pushes them apart, the nearest hardest.
fn for_each_spring_of_frame(
    frame: &Frame,
    objective: &Objective,
    places: &[Vector],
    mut visit: impl FnMut(Spring),
) {
    for point in (0..places.len()).filter(|&point| objective.hints[point].is_none()) {
        let [x, y] = offset(places[point], frame.middle);
        let sides = [([-x.signum(), 0.0], x.abs()), ([0.0, -y.signum()], y.abs())];
        for ((inwards, out), half_size) in sides.into_iter().zip(frame.half_size) {
            if out > half_size {
                visit(squeezed(Ends::Point(point), inwards, out - half_size, INTO_THE_FRAME));
            }
        }
    }
    for &pair in &frame.pairs {
        let between = offset(places[pair[0]], places[pair[1]]);
        let distance = dot(between, between).sqrt();
        // The addition limits the force between points that have no room to part.
        let share = distance / frame.gap + 0.03;
        if distance > 0.0 && share < 1.0 {
            let energy = APART * frame.gap * (0.5 / share.powi(2) + share - 1.5);
            let force = APART * (1.0 / share.powi(3) - 1.0);
            let stiffness = 3.0 * APART / (frame.gap * share.powi(4));
            let normal = between.map(|part| part / distance);
            visit(along(Ends::Crowded(pair), normal, energy, force, stiffness));
        }
    }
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

fn squeezed(ends: Ends, normal: Vector, by: f64, stiffness: f64) -> Spring {
    along(ends, normal, stiffness * by * by / 2.0, stiffness * by, stiffness)
}

/// Energy, force and stiffness: infinite on the edge, and fading smoothly to zero at the clearance.
fn barrier(inside: f64, clearance: f64) -> (f64, f64, f64) {
    let share = inside.max(0.0) / clearance;
    let energy = FROM_AN_EDGE * clearance * (share - 1.0 - share.ln());
    (energy, FROM_AN_EDGE * (1.0 / share - 1.0), FROM_AN_EDGE / (share * inside))
}

/// Pushes two close points apart, but less far if they were drawn close.
fn crowding(objective: &Objective, places: &[Vector], [a, b]: Pair) -> Option<Spring> {
    let drawn = objective.hints[a].zip(objective.hints[b]).map(|(a, b)| length(offset(a, b)));
    let gap = drawn.map_or(GAP, |drawn| drawn.clamp(0.6 * GAP, GAP));
    let between = offset(places[a], places[b]);
    let distance = dot(between, between).sqrt();
    let normal = if distance > 1e-5 {
        between.map(|part| part / distance)
    } else {
        // Coincident points have no direction between them, so any steady one will do.
        let (sin, cos) = ((a * 7 + b * 3) as f64).sin_cos();
        [cos, sin]
    };
    (distance < gap).then(|| squeezed(Ends::Crowded([a, b]), normal, gap - distance, APART))
}

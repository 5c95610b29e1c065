//! A first layout for a large network in which most links have only one convex piece.
//!
//! Newton's method on the squared hinge loss moves all points at once, where the simplex method
//! would take thousands of pivots.

use super::encoding::{Encoding, Row};
use crate::algebra::{Vector, offset};
use crate::solver::cholesky::{Cholesky, Slot, Stiffness};
use crate::solver::linear::{Frame, equations};
use crate::solver::{Budget, Inequality, Pair, Unknown};

const FEWEST_LINKS: usize = 150;
const MOST_STEPS: usize = 30;
/// Once every edge is cleared by this much, growing the layout clears it by several steps of 1.
const LEAST_HEIGHT: f64 = 0.05;
const GROWTH: f64 = 100.0;
const LARGEST_VALUE: f64 = 5e7;
const MOST_WORK_PER_LINK: usize = 2_000;

/// Pushes a pair's offset to at least `goal` along the normal.
struct Hinge {
    pair: Pair,
    slot: Slot,
    normal: Vector,
    goal: f64,
}

impl Hinge {
    fn height(&self, places: &[Vector]) -> f64 {
        let [x, y] = offset(places[self.pair[0]], places[self.pair[1]]);
        self.normal[0] * x + self.normal[1] * y
    }
}

/// Unless it is the first, the layout has been grown already.
pub fn warm_start<'a>(
    encoding: &Encoding,
    rows: impl Iterator<Item = &'a Row>,
    frame: &Frame,
    values: &[f64],
    is_first: bool,
    budget: &Budget,
) -> Result<Option<Vec<f64>>, Unknown> {
    let links = &encoding.links;
    let definite = links.iter().filter(|link| link.relation.regions.len() == 1).count();
    if links.len() < FEWEST_LINKS || 2 * definite < links.len() {
        return Ok(None);
    }
    let rows = rows.filter(|row| row.link.is_some()).map(|row| row.inequality);
    let rows: Vec<_> = rows.filter(|row| row.pair[0] != row.pair[1]).collect();
    let pairs = rows.iter().map(|row| row.pair);
    let most_work = MOST_WORK_PER_LINK * links.len();
    let Some(mut cholesky) = Cholesky::plan(frame.point_count(), pairs, most_work, budget)? else {
        return Ok(None);
    };
    let hinge = |(row, is_equation): (&Inequality, bool)| Hinge {
        pair: row.pair,
        slot: cholesky.slot(row.pair),
        normal: row.side.normal(),
        goal: f64::from(!is_equation),
    };
    let hinges: Vec<_> = rows.iter().zip(equations(&rows)).map(hinge).collect();
    let shrunk = |value: &f64| if is_first { *value } else { value / GROWTH };
    let values = &values.iter().map(shrunk).collect::<Vec<_>>();
    let mut places: Vec<_> =
        (0..frame.point_count()).map(|point| frame.position(point, values)).collect();
    let mut scale = values[frame.scale_column()];
    for step in 0..MOST_STEPS {
        if hinges.iter().all(|hinge| hinge.goal == 0.0 || hinge.height(&places) > LEAST_HEIGHT) {
            break;
        }
        if scale > 0.0 {
            // Pins start close together, and part until they leave steps of 1 between the points.
            let factor = if step == 0 {
                1.0 / scale
            } else {
                (LARGEST_VALUE / GROWTH / 4.0 / scale).min(2.0)
            };
            for part in places.as_flattened_mut() {
                *part *= factor;
            }
            scale *= factor;
        }
        newton_step(&hinges, frame, &mut cholesky, &mut places, budget)?;
    }
    let grown: Vec<_> =
        places.as_flattened().iter().chain([&scale]).map(|part| part * GROWTH).collect();
    Ok(grown.iter().all(|value| value.abs() < LARGEST_VALUE).then_some(grown))
}

fn newton_step(
    hinges: &[Hinge],
    frame: &Frame,
    cholesky: &mut Cholesky,
    places: &mut [Vector],
    budget: &Budget,
) -> Result<(), Unknown> {
    budget.spend(hinges.len())?;
    cholesky.clear();
    for point in 0..places.len() {
        cholesky.add_anchor(point, Stiffness::isotropic(1e-9));
    }
    for pin in frame.pinned_points() {
        cholesky.add_anchor(pin, Stiffness::isotropic(1e20));
    }
    let mut forces = vec![[0.0; 2]; places.len()];
    let shortfalls: Vec<_> = hinges.iter().map(|hinge| hinge.goal - hinge.height(places)).collect();
    for (hinge, &shortfall) in hinges.iter().zip(&shortfalls) {
        // A hinge with room to spare still resists a little, lest a step run through it.
        let weight = if shortfall > 0.0 { 1.0 } else { 0.05 / (1.0 - shortfall).powi(2) };
        cholesky.add_link(hinge.slot, Stiffness::along(hinge.normal, weight));
        for (axis, part) in hinge.normal.into_iter().enumerate() {
            forces[hinge.pair[0]][axis] += part * shortfall.max(0.0);
            forces[hinge.pair[1]][axis] -= part * shortfall.max(0.0);
        }
    }
    cholesky.factor(budget)?;
    let moves = cholesky.solve(&forces);
    let rates: Vec<_> = hinges.iter().map(|hinge| hinge.height(&moves)).collect();
    // Line search: minimise the quadratic of the hinges that are active at this length, and repeat.
    let mut step_length = 1.0;
    for _ in 0..4 {
        let active = shortfalls
            .iter()
            .zip(&rates)
            .filter(|&(shortfall, rate)| *shortfall > step_length * rate);
        let (pull, stiffness) =
            active.fold((0.0, 1e-30), |(pull, stiffness), (shortfall, rate)| {
                (pull + shortfall * rate, stiffness + rate * rate)
            });
        if pull > 0.0 {
            step_length = pull / stiffness;
        }
    }
    for (place, step) in places.iter_mut().zip(moves) {
        *place = [0, 1].map(|axis| place[axis] + step_length * step[axis]);
    }
    Ok(())
}

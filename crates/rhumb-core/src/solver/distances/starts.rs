//! Layouts for Newton's method to start from.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use fastrand::Rng;

use super::bar::Bar;
use super::framework::{Framework, between};
use super::paths::Paths;
use super::plane::{across, dot, norm, normalised, scaled, sum, toward};
use crate::algebra::{Vector, offset};
use crate::solver::{Budget, Unknown};

/// Keeps the places given, and hangs every other point from a neighbour by the middle of their bar.
pub fn grown(framework: &Framework, mut places: Vec<Option<Vector>>, rng: &mut Rng) -> Vec<Vector> {
    let neighbours = framework.neighbours();
    let mut waiting: VecDeque<_> =
        (0..places.len()).filter(|&point| places[point].is_some()).collect();
    let mut roots = 0..places.len();
    loop {
        let Some(point) = waiting.pop_front() else {
            // A part that hangs from nothing goes to the east of all the rest.
            let Some(root) = roots.find(|&point| places[point].is_none()) else { break };
            let east = places.iter().flatten().map(|place| place[0]).fold(0.0, f64::max);
            places[root] = Some([east + 2.0, 0.0]);
            waiting.push_back(root);
            continue;
        };
        for &(bar, other) in &neighbours[point] {
            if let (Some(here), None) = (places[point], places[other]) {
                let bar = &framework.bars[bar];
                let sign = if bar.pair[0] == other { 1.0 } else { -1.0 };
                places[other] = Some(sum(here, scaled(bar.middle(any_direction(rng)), sign)));
                waiting.push_back(other);
            }
        }
    }
    places.into_iter().map(Option::unwrap_or_default).collect()
}

/// Brings the layout to the size that the bands ask for, if no two pins fix its size.
pub fn to_scale(framework: &Framework, mut layout: Vec<Vector>) -> Vec<Vector> {
    let needed = |bar: &Bar| {
        let length = norm(between(&layout, bar.pair));
        let wanted = if (bar.near..=bar.far).contains(&length) { length } else { bar.size };
        Some((wanted / length).ln()).filter(|growth| growth.is_finite() && !bar.band.is_any())
    };
    let growths: Vec<_> = framework.bars.iter().filter_map(needed).collect();
    if !growths.is_empty() && framework.has_one_place() {
        let growth = (growths.iter().sum::<f64>() / growths.len() as f64).exp();
        for place in &mut layout {
            *place = scaled(*place, growth);
        }
    }
    layout
}

/// Puts points as far apart as the shortest paths between them are long, by stochastic gradient
/// descent from random places. That unfolds a framework that has distances but no directions.
pub fn unfolded(
    framework: &Framework,
    rng: &mut Rng,
    budget: &Budget,
) -> Result<Vec<Vector>, Unknown> {
    const MOST_LANDMARKS: usize = 40;
    const SWEEPS: i32 = 12;
    let count = framework.points.len();
    let mut landmarks: Vec<_> = (0..count).collect();
    rng.shuffle(&mut landmarks);
    let mut paths = Paths::new(framework);
    let mut terms = Vec::new();
    for &landmark in landmarks.iter().take(MOST_LANDMARKS) {
        paths.spread(landmark, f64::MAX, &|bar| bar.size, budget)?;
        let ways = paths.ways.iter().enumerate().filter(|(_, way)| way.length.is_normal());
        terms.extend(ways.map(|(point, way)| ([landmark, point], way.length)));
    }
    terms.extend(framework.bars.iter().map(|bar| (bar.pair, bar.size)));
    rng.shuffle(&mut terms);
    let longest = terms.iter().map(|&(_, length)| length).fold(1.0, f64::max);
    let somewhere =
        |fixed: &Option<Vector>| fixed.unwrap_or(scaled(any_direction(rng), longest / 2.0));
    let mut layout: Vec<_> = framework.fixed.iter().map(somewhere).collect();
    for sweep in 0..SWEEPS {
        budget.spend(terms.len() / 2)?;
        let late = f64::from(sweep) / f64::from(SWEEPS - 1);
        let rate = (longest * longest).powf(1.0 - late) * 0.1f64.powf(late);
        for &(pair, length) in &terms {
            let apart = between(&layout, pair);
            let share = (rate / (length * length)).min(1.0) / 2.0;
            let step = scaled(normalised(apart), share * (length - norm(apart)));
            for (point, sign) in pair.into_iter().zip([1.0, -1.0]) {
                if framework.fixed[point].is_none() {
                    layout[point] = sum(layout[point], scaled(step, sign));
                }
            }
        }
    }
    Ok(layout)
}

/// Shakes the points near a bar out of a local minimum: they are mirrored, thrown or hung anew.
pub fn shaken(framework: &Framework, layout: &[Vector], bar: usize, rng: &mut Rng) -> Vec<Vector> {
    let neighbours = framework.neighbours();
    let bar = &framework.bars[bar];
    let most = 1 << rng.usize(0..5);
    let mut near = vec![bar.pair[rng.usize(..2)]];
    for _ in 0..4 * most {
        let from = &neighbours[near[rng.usize(..near.len())]];
        let (_, point) = from[rng.usize(..from.len())];
        if near.len() < most + 2 && !near.contains(&point) {
            near.push(point);
        }
    }
    let mut places: Vec<_> = layout.iter().copied().map(Some).collect();
    let hinge = [near.len() - 1, near.len().saturating_sub(2)].map(|index| layout[near[index]]);
    let normal = across(normalised(offset(hinge[0], hinge[1])));
    let (kind, throw) = (rng.usize(..3), scaled(any_direction(rng), 2.0 * bar.size * rng.f64()));
    for &point in near.iter().take(most).filter(|&&point| framework.fixed[point].is_none()) {
        let place = layout[point];
        places[point] = match kind {
            0 => Some(sum(place, scaled(normal, -2.0 * dot(normal, offset(place, hinge[0]))))),
            1 => Some(sum(place, throw)),
            _ => None,
        };
    }
    grown(framework, places, rng)
}

fn any_direction(rng: &mut Rng) -> Vector {
    toward(TAU * rng.f64())
}

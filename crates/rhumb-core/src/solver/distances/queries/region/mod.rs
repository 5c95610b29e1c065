//! The places that one point can take, over all solutions.
//!
//! It begins with a box, and cuts away only what no solution can reach. Sightings from known places
//! are cut by geometry. Whatever depends on other free points is put to the solver.

mod carving;
mod cell;
mod found;
mod outline;
mod sampling;

pub use found::Region;

use super::probe::{Probe, QUERY_WORK, Reply, ties_bearing_on};
use super::range::far_bound;
use crate::algebra::{Vector, offset};
use crate::network::PointId;
use crate::solver::distances::framework::Framework;
use crate::solver::distances::plane::{norm, scaled, sum};
use crate::solver::problem::Problem;
use crate::solver::{Budget, Unknown};
use carving::Sighting;
use cell::{Cell, box_round, extent};
use found::Found;

/// A region that has no end is given this many times as far out as the network reaches.
const SHOWN_REACH: f64 = 20.0;

/// The point is not pinned, and the places are those of a solution.
pub fn region(
    problem: &Problem,
    places: &[Vector],
    point: PointId,
    budget: &Budget,
) -> Result<Region, Unknown> {
    let points = &problem.network.points;
    let is_pinned = |&point: &PointId| points[point].pin.is_some();
    let Some(any_pin) = (0..points.len()).find(is_pinned) else { return Ok(Region::ANYWHERE) };
    let ties = ties_bearing_on(problem, [point, any_pin]);
    let Some(first_pin) = ties.iter().flat_map(|tie| tie.link.pair).filter(is_pinned).min() else {
        return Ok(Region::ANYWHERE);
    };
    let framework = Framework::new(problem.network, &ties.iter().collect::<Vec<_>>());
    let local = framework.local(point).ok_or(Unknown::CheckFailed)?;
    let known = known_places(&framework);
    if let Some(place) = known[local] {
        return Ok(Region::at(framework.place(place)));
    }
    let own_bars = framework.bars.iter().filter(|bar| bar.pair.contains(&local));
    let sightings: Vec<_> = own_bars
        .clone()
        .filter_map(|bar| {
            let (relation, other) = if bar.pair[0] == local {
                (bar.relation.clone(), 1)
            } else {
                (bar.relation.converse(), 0)
            };
            Some(Sighting::new(known[bar.pair[other]]?, &relation, bar.near, bar.far))
        })
        .collect();
    let reach = sightings.iter().map(|own| norm(own.from) + own.near).fold(1.0, f64::max);
    let found = if sightings.len() == own_bars.count() {
        by_sightings(&sightings, reach, budget)?
    } else {
        let mut probe = Probe::new(problem, &ties, [point, first_pin], places, budget)?;
        by_solving(&mut probe, &sightings, budget)?
    };
    found.region(&framework)
}

/// The pins, and the points that a chain of exact rays and lengths ties to them.
fn known_places(framework: &Framework) -> Vec<Option<Vector>> {
    let (mut known, neighbours) = (framework.fixed.clone(), framework.neighbours());
    let mut waiting: Vec<_> = (0..known.len()).filter(|&point| known[point].is_some()).collect();
    while let Some(point) = waiting.pop() {
        for &(bar, other) in &neighbours[point] {
            let bar = &framework.bars[bar];
            let is_rigid = bar.arcs().is_empty()
                || bar.is_ray() && bar.band.far.as_ref() == Some(&bar.band.near);
            if let (Some(here), None, true) = (known[point], known[other], is_rigid) {
                let sign = if bar.pair[0] == other { 1.0 } else { -1.0 };
                known[other] = Some(sum(here, scaled(bar.middle([1.0, 0.0]), sign)));
                waiting.push(other);
            }
        }
    }
    known
}

/// The box's part in every sighting's directions.
fn in_directions(
    sightings: &[Sighting],
    square: Cell,
    spare: f64,
    budget: &Budget,
) -> Result<Vec<Cell>, Unknown> {
    // A region that is as thin as the spare length needs its open edges too.
    for at_open in [-spare, spare] {
        let mut cells = vec![square.clone()];
        for sighting in sightings {
            budget.spend(50 * cells.len())?;
            for cell in std::mem::take(&mut cells) {
                sighting.within_directions(&cell, [spare, at_open], &mut cells);
            }
        }
        if !cells.is_empty() {
            return Ok(cells);
        }
    }
    Err(Unknown::TooFine)
}

/// Cuts the circles ever finer, and gives whether what they leave over is a small part of the area.
fn in_bands(
    sightings: &[Sighting],
    cells: &mut Vec<Cell>,
    finest: f64,
    budget: &Budget,
) -> Result<bool, Unknown> {
    let circles: Vec<_> =
        sightings.iter().filter(|own| own.near > 0.0 || own.far.is_finite()).collect();
    // A curve has no area to come near, however finely it is cut.
    let most_cells = if circles.iter().any(|own| own.near == own.far) { 200 } else { 3_000 };
    let radii = circles.iter().map(|own| if own.far.is_finite() { own.far } else { own.near });
    let mut error = radii.fold(0.0, f64::max).min(extent(cells)) / 8.0;
    while !circles.is_empty() && cells.len() < most_cells && error > finest {
        error = (error / 4.0).max(finest);
        for circle in &circles {
            budget.spend(200 * cells.len())?;
            for cell in std::mem::take(cells) {
                circle.within_band(cell, error, cells);
            }
        }
        let edges =
            outline::boundary(cells, finest).into_iter().map(|[from, to]| norm(offset(to, from)));
        if error * edges.sum::<f64>() <= 0.005 * cells.iter().map(Cell::area).sum::<f64>() {
            return Ok(true);
        }
    }
    Ok(circles.is_empty())
}

fn by_sightings(sightings: &[Sighting], reach: f64, budget: &Budget) -> Result<Found, Unknown> {
    // A vast box tells whether there is an end, and roughly where. Its rounding is too coarse for more.
    let vast = 1e7 * reach;
    let disc = sightings
        .iter()
        .filter(|own| own.far.is_finite())
        .reduce(|a, b| if a.far <= b.far { a } else { b });
    let (centre, half_width, is_bounded) = match disc {
        Some(disc) => (disc.from, 1.01 * disc.far, true),
        None => {
            let rough =
                in_directions(sightings, Cell::square([0.0; 2], vast), 1e-14 * vast, budget)?;
            let [low, high] = box_round(rough.iter().flat_map(Cell::corners));
            let nearest = rough
                .iter()
                .flat_map(Cell::corners)
                .map(norm)
                .filter(|&own| own < vast / 2.0)
                .fold(reach, f64::max);
            if norm(low).max(norm(high)) < vast / 2.0 {
                (scaled(sum(low, high), 0.5), extent(&rough) + 1e-6 * reach, true)
            } else {
                ([0.0; 2], (SHOWN_REACH * reach).max(2.0 * nearest), false)
            }
        }
    };
    let spare = 1e-13 * (reach + norm(centre) + half_width);
    let mut cells = in_directions(sightings, Cell::square(centre, half_width), spare, budget)?;
    let is_tight = in_bands(sightings, &mut cells, 16.0 * spare, budget)? || !is_bounded;
    Ok(Found { cells, is_bounded, is_tight, rounding: 200.0 * spare })
}

fn by_solving(
    probe: &mut Probe,
    sightings: &[Sighting],
    budget: &Budget,
) -> Result<Found, Unknown> {
    let bound = far_bound(probe, budget)?;
    let shown = (SHOWN_REACH * probe.reach()).max(2.0 * norm(probe.first_offset()));
    let half_width = bound.map_or(shown, |length| 1.01 * length);
    let spare = 1e-13 * half_width;
    let mut cells = in_directions(sightings, Cell::square([0.0; 2], half_width), spare, budget)?;
    // The solver cannot cut an exact circle any better, and would have many more cells to ask about.
    in_bands(sightings, &mut cells, 1e-3 * probe.usual, budget)?;
    let most_work = if bound.is_ok() { QUERY_WORK } else { QUERY_WORK / 20 };
    let is_near_truth =
        budget.within(most_work, |budget| sampling::trim(probe, &mut cells, budget))? == Some(true);
    let is_tight = bound.map_or_else(|reply| reply != Reply::Maybe, |_| is_near_truth);
    let thinnest = sampling::THINNEST * probe.usual;
    if is_near_truth
        && bound.is_ok()
        && cells.iter().any(|cell| cell.area() > thinnest * cell.perimeter())
    {
        budget.within(QUERY_WORK / 8, |budget| sampling::tidy(probe, &mut cells, budget))?;
    }
    if let Some(&place) = probe.seen.first().filter(|_| extent(&cells) < 10.0 * thinnest) {
        cells = vec![Cell::square(place, spare)];
    }
    Ok(Found {
        cells,
        is_bounded: bound.is_ok(),
        is_tight,
        rounding: if is_near_truth { thinnest / 2.0 } else { 200.0 * spare },
    })
}

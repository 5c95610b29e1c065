//! Trims cells to the places that a point can take, where it depends on other free points.
//!
//! Places are drawn at random from the cells. One that no solution is found for shows where to cut,
//! and only what is proved empty is cut away. It ends when nearly every place drawn is reached.

use std::collections::VecDeque;

use fastrand::Rng;

use super::cell::{Cell, Side, box_round, extent};
use crate::algebra::{Vector, offset};
use crate::solver::distances::plane::{across, dot, norm, normalised, scaled, sum};
use crate::solver::distances::queries::probe::{Bounds, Effort, Goal, Probe, Reply};
use crate::solver::{Budget, Unknown};

/// If 2% of the area could not be reached, so few misses would come about one time in 350.
const DRAWS: usize = 400;
const MOST_MISSES: usize = 1;
const MOST_CELLS: usize = 1_500;
/// As a share of the usual length. Forces cannot tell much finer.
pub const THINNEST: f64 = 1e-5;

/// Gives whether the cells' area is within 2% of the truth. They hold the region even if it is stopped.
pub fn trim(probe: &mut Probe, cells: &mut Vec<Cell>, budget: &Budget) -> Result<bool, Unknown> {
    flatten(probe, cells, budget)?;
    let mut rng = Rng::with_seed(1);
    let mut were_missed = VecDeque::new();
    while cells.len() < MOST_CELLS {
        budget.spend(20 * cells.len())?;
        let areas: Vec<_> = cells.iter().map(Cell::area).collect();
        let area: f64 = areas.iter().sum();
        let thickness = 2.0 * area / cells.iter().map(Cell::perimeter).sum::<f64>();
        if thickness < THINNEST * probe.usual || thickness.is_nan() {
            return square_off(probe, cells, budget).map(|()| true);
        }
        let mut left = rng.f64() * area;
        let drawn = areas.iter().position(|own| {
            left -= own;
            left < 0.0
        });
        let index = drawn.unwrap_or(0);
        let place = cells[index].place_at([rng.f64(), rng.f64(), rng.f64()]);
        let spot = probe.window(Cell::square(place, 1e-3 * thickness).corners().collect());
        let is_missed = probe.ask(spot, Effort::Glance, budget)? == Reply::Maybe
            && !mend(probe, cells, index, place, thickness, budget)?;
        were_missed.push_back(is_missed);
        if were_missed.len() > DRAWS {
            were_missed.pop_front();
            if were_missed.iter().filter(|&&is_missed| is_missed).count() <= MOST_MISSES {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Drops stray cells that have no solution, and brings in the four sides of the box. Neither would
/// show in the area.
pub fn tidy(probe: &mut Probe, cells: &mut Vec<Cell>, budget: &Budget) -> Result<(), Unknown> {
    let (size, [low, high]) = (extent(cells), box_round(cells.iter().flat_map(Cell::corners)));
    let whole = Cell::square(scaled(sum(low, high), 0.5), size);
    for (corner, normal) in
        [(high, [1.0, 0.0]), (high, [0.0, 1.0]), (low, [-1.0, 0.0]), (low, [0.0, -1.0])]
    {
        let rest = cut_back(probe, &whole, Side::through(corner, normal), 2e-4 * size, budget)?;
        let Some((_, side)) =
            rest.and_then(|rest| rest.0.into_iter().find(|(_, side)| side.normal == normal))
        else {
            continue;
        };
        *cells = cells.iter().filter_map(|cell| cell.cut(side)).collect();
    }
    for index in (0..cells.len()).rev() {
        budget.spend(probe.seen.len())?;
        if !probe.seen.iter().any(|&place| cells[index].holds(place))
            && probe.ask(probe.window(cells[index].corners().collect()), Effort::Short, budget)?
                == Reply::No
        {
            cells.remove(index);
        }
    }
    Ok(())
}

/// If solutions seem to keep to one line, tries to cut away all that is off it. Chance would never
/// find so thin a region.
fn flatten(probe: &mut Probe, cells: &mut Vec<Cell>, budget: &Budget) -> Result<(), Unknown> {
    let Some(&first) = probe.seen.first() else { return Ok(()) };
    let half_thickness = 0.3 * THINNEST * probe.usual;
    let whole = Cell::square(first, extent(cells));
    let beyond = |probe: &Probe, side: Side| {
        whole.cut(side.flipped()).map(|cell| probe.window(cell.corners().collect()))
    };
    for normal in [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]] {
        for share in [0.1, 1e-3] {
            if let Some(bar) =
                beyond(probe, Side::through(first, normal).widened(share * probe.usual))
            {
                probe.ask(bar, Effort::Glance, budget)?;
            }
        }
    }
    let offsets = probe.seen.iter().map(|&place| offset(place, first));
    let farthest =
        offsets.clone().fold([0.0; 2], |best, own| if norm(own) > norm(best) { own } else { best });
    let normal =
        across(normalised(if norm(farthest) > half_thickness { farthest } else { [0.0; 2] }));
    if offsets.map(|own| dot(normal, own).abs()).any(|height| height > half_thickness / 2.0) {
        return Ok(());
    }
    for side in [normal, scaled(normal, -1.0)]
        .map(|normal| Side::through(first, normal).widened(half_thickness))
    {
        if let Some(bar) = beyond(probe, side)
            && probe.ask(bar, Effort::Long, budget)? == Reply::No
        {
            *cells = cells.iter().filter_map(|cell| cell.cut(side)).collect();
        }
    }
    Ok(())
}

/// Cuts or splits the cell of a place that a glance did not reach. Gives whether it is reached after all.
fn mend(
    probe: &mut Probe,
    cells: &mut Vec<Cell>,
    index: usize,
    place: Vector,
    thickness: f64,
    budget: &Budget,
) -> Result<bool, Unknown> {
    let cell = cells[index].clone();
    // The springs held the point back square to the region's edge.
    let outward = normalised(offset(place, probe.nearest_offset().unwrap_or(cell.centre())));
    let side = Side::through(place, outward);
    let Some(beyond) = cell.cut(side.flipped()) else { return Ok(false) };
    let parting = match probe.ask(probe.window(beyond.corners().collect()), Effort::Long, budget)? {
        Reply::No => {
            let rest = cut_back(probe, &cell, side, 2e-3 * thickness, budget)?;
            cells.splice(index..=index, rest);
            return Ok(false);
        }
        Reply::Yes(other) => {
            let spot = probe.window(Cell::square(place, 1e-3 * thickness).corners().collect());
            if let Reply::Yes(_) = probe.ask(spot, Effort::Short, budget)? {
                return Ok(true);
            }
            Side::through(scaled(sum(place, other), 0.5), normalised(offset(other, place)))
        }
        Reply::Maybe => {
            let far_corner = cell.corner_with_most(&|corner| norm(offset(corner, cell.centre())));
            Side::through(cell.centre(), normalised(offset(far_corner, cell.centre())))
        }
    };
    cells.splice(index..=index, cell.halves(parting));
    Ok(false)
}

/// The cell, less as much as can be proved empty in the direction of a side that holds its solutions.
fn cut_back(
    probe: &mut Probe,
    cell: &Cell,
    Side { normal, level }: Side,
    tolerance: f64,
    budget: &Budget,
) -> Result<Option<Cell>, Unknown> {
    let height = |place: Vector| dot(normal, place);
    let lowest = height(cell.corner_with_most(&|corner| -height(corner)));
    let seen = probe.seen.iter().filter(|&&place| cell.holds(place)).map(|&place| height(place));
    let seen = seen.reduce(f64::max);
    let goal = Goal {
        value_of: &height,
        at_least: &|probe, level| {
            Some(probe.window(cell.cut(Side { normal, level }.flipped())?.corners().collect()))
        },
        tolerance: &|_| tolerance,
        finest: 1.0,
    };
    let mut bounds = Bounds { inner: seen.unwrap_or(lowest), outer: level };
    if seen.is_none()
        && probe.try_value(&goal, lowest - tolerance, Effort::Short, &mut bounds, budget)?
            == Reply::No
    {
        return Ok(None);
    }
    probe.maximise(&goal, &mut bounds, budget)?;
    Ok(cell.cut(Side { normal, level: bounds.outer }))
}

/// Shortens cells that have no thickness to speak of, since chance would never find their ends.
fn square_off(probe: &mut Probe, cells: &mut Vec<Cell>, budget: &Budget) -> Result<(), Unknown> {
    let tolerance = THINNEST * probe.usual;
    for index in (0..cells.len()).rev() {
        let centre = cells[index].centre();
        let end = cells[index].corner_with_most(&|corner| norm(offset(corner, centre)));
        let mut rest = Some(cells[index].clone());
        for sense in [1.0, -1.0] {
            let Some(cell) = rest else { break };
            let normal = scaled(normalised(offset(end, centre)), sense);
            let side = Side::through(cell.corner_with_most(&|corner| dot(normal, corner)), normal);
            rest = cut_back(probe, &cell, side.widened(tolerance), tolerance, budget)?;
        }
        cells.splice(index..=index, rest);
    }
    Ok(())
}

//! From a witness to coordinates that still satisfy the statements once they are printed.

use dashu_base::{Abs, EstimatedLog2};
use dashu_ratio::RBig;

use super::frame::Frame;
use super::system::{Decision, LongPlace, Proposal, System, Witness, rounded};
use crate::algebra::{Angle, HalfPlane, Vector};
use crate::network::{Decimal, Point};
use crate::solver::margins::{AIMED_MARGIN, satisfies};
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Inequality, Pair, Proof, Solution, Unknown};

/// From places that solve the system, and lie on the edges marked.
pub fn solution(
    problem: &Problem,
    system: System,
    long: Vec<LongPlace>,
    on_edge: Vec<bool>,
    proof: Proof,
    budget: &Budget,
) -> Result<Solution, Unknown> {
    let frame = system.frame;
    let found = |places, long_places| Solution {
        proof,
        places,
        long_places,
        scenario: system.inequalities.to_vec(),
        on_edge: on_edge.clone(),
    };
    let long = with_all_pins(problem, long);
    if let Some(places) = printable(problem, frame, &long) {
        return Ok(found(places, None));
    }
    let places_of = |witness: Witness| with_all_pins(problem, witness.places(frame));
    let edge_count = on_edge.iter().filter(|&&on_edge| on_edge).count();
    if let Some(witness) = nudged_off_edges(system, &long, edge_count, budget)?
        && let Some(places) = printable(problem, frame, &places_of(witness))
    {
        return Ok(found(places, None));
    }
    let long = witness_with_margins(system, budget)?.map_or(long, places_of);
    if let Some(places) = printable(problem, frame, &long) {
        return Ok(found(places, None));
    }
    let places = long.iter().map(|place| rounded(place).map(|part| part.clamp(-1e300, 1e300)));
    Ok(found(
        places.collect(),
        Some(decimals(problem, system.inequalities.iter().map(|row| row.pair), &long)),
    ))
}

/// A frame knows only the pins that some constraint mentions.
fn with_all_pins(problem: &Problem, mut long: Vec<LongPlace>) -> Vec<LongPlace> {
    for (place, point) in long.iter_mut().zip(&problem.network.points) {
        if let Some(pin) = &point.pin {
            *place = pin.each_ref().map(Decimal::to_rational);
        }
    }
    long
}

/// A solution close to these places that just meets the margins, if a few steps lead to one.
fn nudged_off_edges(
    system: System,
    long: &[LongPlace],
    edge_count: usize,
    budget: &Budget,
) -> Result<Option<Witness>, Unknown> {
    let guess = system.frame.values_near(long.iter().map(|place| Some(rounded(place))), 1.0);
    let inequalities = with_margins(system, 2.0 * AIMED_MARGIN);
    let narrowed = System { inequalities: &inequalities, ..system };
    proposed(narrowed.mend(&guess, edge_count + 4, &Arithmetic::default(), budget))
}

/// A witness clears open edges by a distance, which far away is a tiny angle. This one clears
/// them by an angle.
fn witness_with_margins(system: System, budget: &Budget) -> Result<Option<Witness>, Unknown> {
    for margin in [0.1, 1e-4, 1e-7, 2.0 * AIMED_MARGIN, AIMED_MARGIN] {
        let narrowed = System { inequalities: &with_margins(system, margin), ..system };
        let decision = narrowed.decide(Proposal::Failed, &Arithmetic::default(), budget);
        if let Some(witness) = proposed(decision.map(Some))? {
            return Ok(Some(witness));
        }
    }
    Ok(None)
}

/// Such a witness only proposes places, which are checked as they are printed. So it may fail.
fn proposed(decision: Result<Option<Decision>, Unknown>) -> Result<Option<Witness>, Unknown> {
    match decision {
        Ok(Some(Decision::Feasible(witness))) => Ok(Some(witness)),
        Err(Unknown::Stopped) => Err(Unknown::Stopped),
        Ok(_) | Err(_) => Ok(None),
    }
}

fn with_margins(system: System, degrees: f64) -> Vec<Inequality> {
    system.inequalities.iter().flat_map(|&row| with_margin(row, degrees)).collect()
}

fn with_margin(row: Inequality, degrees: f64) -> Vec<Inequality> {
    let turned = |by: f64| {
        let edge = Angle::rounded(row.side.edge.to_degrees() + by, 12);
        Inequality { side: HalfPlane { edge, ..row.side }, ..row }
    };
    if row.side.strict { vec![turned(degrees), turned(-degrees)] } else { vec![row] }
}

/// The places as doubles, if those satisfy the problem. Without pins they may be moved for that.
pub fn printable(problem: &Problem, frame: &Frame, long: &[LongPlace]) -> Option<Vec<Vector>> {
    let checked = |places: Vec<Vector>| satisfies(problem, &places).then_some(places);
    if let Some(places) = checked(long.iter().map(rounded).collect()) {
        return Some(places);
    }
    if frame.pin_count() > 0 {
        return None;
    }
    // Floating point is finest near 0, 0, so that is the place for the closest pair.
    let gaps = problem
        .constraints
        .iter()
        .map(|constraint| (gap(long, constraint.pair), constraint.pair[0]));
    let (_, centre) = gaps.filter(|(gap, _)| !gap.is_zero()).min()?;
    let moved = long.iter().zip(&problem.network.points).map(|(place, point)| {
        let from_centre = || rounded(&[0, 1].map(|axis| &place[axis] - &long[centre][axis]));
        point.pinned_at().unwrap_or_else(from_centre)
    });
    checked(moved.collect())
}

fn gap(places: &[LongPlace], [a, b]: [usize; 2]) -> RBig {
    let [dx, dy] = [0, 1].map(|axis| (&places[a][axis] - &places[b][axis]).abs());
    dx.max(dy)
}

/// Keeps enough decimals to resolve the closest pair far more finely than any angle can be written.
pub fn decimals(
    problem: &Problem,
    pairs: impl Iterator<Item = Pair>,
    places: &[LongPlace],
) -> Vec<[Decimal; 2]> {
    const SPARE_DIGITS: i32 = 40;
    let gaps = pairs.map(|pair| gap(places, pair));
    let bits = gaps.filter(|gap| !gap.is_zero()).min().map_or(0.0, |least| least.log2_est());
    let exponent = (bits * std::f32::consts::LOG10_2).min(0.0) as i32 - SPARE_DIGITS;
    let print = |(place, point): (&LongPlace, &Point)| match &point.pin {
        Some(pin) => pin.clone(),
        None => place.each_ref().map(|part| Decimal::rounded(part, exponent)),
    };
    places.iter().zip(&problem.network.points).map(print).collect()
}

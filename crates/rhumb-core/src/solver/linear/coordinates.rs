//! From a witness to coordinates that still satisfy the statements once they are printed.

use dashu_base::{Abs, EstimatedLog2};
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::frame::Frame;
use super::system::{Decision, Proposal, System, Values, Witness};
use crate::algebra::{Angle, HalfPlane, Vector};
use crate::network::{Decimal, Point};
use crate::solver::margins::{AIMED_MARGIN, satisfies};
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Inequality, Proof, Solution, Unknown};

type LongPlace = [RBig; 2];

pub fn solution(
    problem: &Problem,
    system: System,
    witness: Witness,
    proof: Proof,
    budget: &Budget,
) -> Result<Solution, Unknown> {
    let found = |places, long_places| Solution {
        proof,
        places,
        long_places,
        scenario: system.inequalities.to_vec(),
        on_edge: witness.on_edge.clone(),
    };
    if let Some(places) = printable(problem, system.frame, &witness) {
        return Ok(found(places, None));
    }
    let with_margins = witness_with_margins(system, budget)?;
    if let Some(places) = with_margins
        .as_ref()
        .and_then(|with_margins| printable(problem, system.frame, with_margins))
    {
        return Ok(found(places, None));
    }
    let long = long_places(problem, system.frame, with_margins.as_ref().unwrap_or(&witness));
    let places = long.iter().map(|place| rounded(place).map(|part| part.clamp(-1e300, 1e300)));
    Ok(found(places.collect(), Some(decimals(problem, system, &long))))
}

/// A witness clears open edges by a distance, which far away is a tiny angle. This one clears
/// them by an angle.
fn witness_with_margins(system: System, budget: &Budget) -> Result<Option<Witness>, Unknown> {
    for margin in [0.1, 1e-4, 1e-7, 2.0 * AIMED_MARGIN, AIMED_MARGIN] {
        let inequalities: Vec<_> =
            system.inequalities.iter().flat_map(|&row| with_margin(row, margin)).collect();
        let with_margins = System { inequalities: &inequalities, ..system };
        // It only proposes places, which are checked as they are printed.
        match with_margins.decide(Proposal::Failed, &Arithmetic::default(), budget) {
            Ok(Decision::Feasible(witness)) => return Ok(Some(witness)),
            Err(Unknown::Stopped) => return Err(Unknown::Stopped),
            Ok(Decision::Infeasible(_)) | Err(_) => {}
        }
    }
    Ok(None)
}

fn with_margin(row: Inequality, degrees: f64) -> Vec<Inequality> {
    let turned = |by: f64| {
        let edge = Angle::rounded(row.side.edge.to_degrees() + by, 12);
        Inequality { side: HalfPlane { edge, ..row.side }, ..row }
    };
    if row.side.strict { vec![turned(degrees), turned(-degrees)] } else { vec![row] }
}

fn printable(problem: &Problem, frame: &Frame, witness: &Witness) -> Option<Vec<Vector>> {
    let checked = |places: Vec<Vector>| satisfies(problem, &places).then_some(places);
    if problem.network.points.iter().all(|point| point.pin.is_none())
        && let Some(places) = checked(witness.rounded_places())
    {
        return Some(places);
    }
    let long = long_places(problem, frame, witness);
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
        .map(|constraint| (gap(&long, constraint.pair), constraint.pair[0]));
    let (_, centre) = gaps.filter(|(gap, _)| !gap.is_zero()).min()?;
    let moved = long.iter().zip(&problem.network.points).map(|(place, point)| {
        let from_centre = || rounded(&[0, 1].map(|axis| &place[axis] - &long[centre][axis]));
        point.pinned_at().unwrap_or_else(from_centre)
    });
    checked(moved.collect())
}

fn long_places(problem: &Problem, frame: &Frame, witness: &Witness) -> Vec<LongPlace> {
    let values = match &witness.values {
        Values::Long(values) => values.clone(),
        Values::Plain(values) => {
            let exact = |&value: &f64| RBig::try_from(value).unwrap_or_default();
            let scale =
                frame.scale_inequality.map_or(RBig::ONE, |_| exact(&values[frame.scale_column()]));
            values.iter().map(|value| exact(value) / &scale).collect()
        }
    };
    let exact_pin = |point: usize| {
        Some(problem.network.points[point].pin.as_ref()?.each_ref().map(Decimal::to_rational))
    };
    // A long value is close to exact, but one that equals a pin's must give the pin's very digits.
    let mut pinned: [FxHashMap<&RBig, RBig>; 2] = Default::default();
    if matches!(witness.values, Values::Long(_)) {
        for point in (0..frame.point_count()).filter(|&point| frame.pin(point).is_some()) {
            for (axis, part) in exact_pin(point).into_iter().flatten().enumerate() {
                pinned[axis].insert(&values[2 * point + axis], part);
            }
        }
    }
    let coordinate = |point: usize, axis: usize| {
        let value = &values[2 * point + axis];
        pinned[axis]
            .get(value)
            .cloned()
            .unwrap_or_else(|| value * &frame.unit + &frame.anchor[axis])
    };
    let place =
        |point| exact_pin(point).unwrap_or_else(|| [0, 1].map(|axis| coordinate(point, axis)));
    (0..frame.point_count()).map(place).collect()
}

fn rounded(place: &LongPlace) -> Vector {
    place.each_ref().map(|part| part.to_f64().value())
}

fn gap(places: &[LongPlace], [a, b]: [usize; 2]) -> RBig {
    let [dx, dy] = [0, 1].map(|axis| (&places[a][axis] - &places[b][axis]).abs());
    dx.max(dy)
}

/// Keeps enough decimals to resolve the closest pair far more finely than any angle can be written.
fn decimals(problem: &Problem, system: System, places: &[LongPlace]) -> Vec<[Decimal; 2]> {
    const SPARE_DIGITS: i32 = 40;
    let gaps = system.inequalities.iter().map(|row| gap(places, row.pair));
    let bits = gaps.filter(|gap| !gap.is_zero()).min().map_or(0.0, |least| least.log2_est());
    let exponent = (bits * std::f32::consts::LOG10_2).min(0.0) as i32 - SPARE_DIGITS;
    let print = |(place, point): (&LongPlace, &Point)| match &point.pin {
        Some(pin) => pin.clone(),
        None => place.each_ref().map(|part| Decimal::rounded(part, exponent)),
    };
    places.iter().zip(&problem.network.points).map(print).collect()
}

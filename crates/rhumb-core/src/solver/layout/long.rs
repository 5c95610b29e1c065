//! Parts the points of a solution whose places are long decimals.

use dashu_ratio::RBig;

use super::apart;
use crate::algebra::offset;
use crate::network::{Decimal, Network, PointId};
use crate::solver::vectors::{dot, length};
use crate::solver::{Budget, Margins, Places, Solution, Unknown};

/// Each costs a pass over the whole network, and the first usually parts all the heaps.
const MOST_CENTRES: usize = 8;

/// Moves are worked out in doubles, which are finest near 0, 0. So heaps take turns to stand there.
pub fn part(network: &Network, solution: &mut Solution, budget: &Budget) -> Result<(), Unknown> {
    for heap in apart::heaps(&solution.places, 0.0).iter().take(MOST_CENTRES) {
        part_round(heap[0], network, solution, budget)?;
    }
    Ok(())
}

fn part_round(
    centre: PointId,
    network: &Network,
    solution: &mut Solution,
    budget: &Budget,
) -> Result<(), Unknown> {
    let Some(long) = &solution.long_places else { return Ok(()) };
    let origin = long[centre].each_ref().map(Decimal::to_rational);
    let from_centre = |place: &[Decimal; 2]| {
        [0, 1].map(|axis| (place[axis].to_rational() - &origin[axis]).to_f64().value())
    };
    let places: Vec<_> = long.iter().map(from_centre).collect();
    if !places.as_flattened().iter().all(|part| part.abs() < 1e300) {
        return Ok(());
    }
    // The ends of a link that is still too fine for doubles stay put.
    let mut is_fixed = apart::pins(network);
    for (row, &on_edge) in solution.scenario.iter().zip(&solution.on_edge) {
        let [to, from] = row.pair.map(|point| places[point]);
        let inside = dot(row.side.normal(), offset(to, from));
        if !on_edge && inside <= 1e-12 * (length(to) + length(from)) {
            for point in row.pair {
                is_fixed[point] = true;
            }
        }
    }
    let Some(moves) = apart::parting_moves(solution, &places, is_fixed, budget)? else {
        return Ok(());
    };
    let (mut doubles, mut long) = (solution.places.clone(), long.clone());
    for (point, step) in moves.into_iter().enumerate() {
        for axis in (0..2).filter(|&axis| step[axis] != 0.0) {
            long[point][axis] = sum(&long[point][axis], step[axis]);
            doubles[point][axis] = long[point][axis].to_f64();
        }
    }
    let before = solution.places_in(network).margins();
    let after = Places { network, doubles: &doubles, long: Some(&long) }.margins();
    if after == before || !matches!(after, Margins::Missed { .. }) {
        (solution.places, solution.long_places) = (doubles, Some(long));
    }
    Ok(())
}

/// With far more decimals than the step has.
fn sum(part: &Decimal, step: f64) -> Decimal {
    const SPARE_DIGITS: i32 = 40;
    let exact = part.to_rational() + RBig::try_from(step).unwrap_or_default();
    Decimal::rounded(&exact, step.abs().log10().min(0.0) as i32 - SPARE_DIGITS)
}

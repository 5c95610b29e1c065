//! Refutes a case by forces on its bars that balance at every free point.
//!
//! Balanced forces do the same work on the offsets of any layout: that which the pins give. If the
//! bars' shapes allow only less, there is no layout. Springs that cannot all relax exert such forces.

use super::framework::Framework;
use super::plane::{dot, norm};
use super::shape::Miss;
use crate::algebra::Vector;
use crate::sorting::Sort;

/// Each bar's force is a pair of whole numbers, so that the balance is exact.
#[derive(Clone)]
pub struct Forces {
    pub on_bars: Vec<(usize, Vector)>,
    /// By how much the work that the bars allow falls short, beyond any error of rounding.
    pub shortfall: f64,
}

/// The springs' forces, made to balance, if they refute the framework.
pub fn refuting_forces(framework: &Framework, misses: &[Miss], weights: &[f64]) -> Option<Forces> {
    /// Leaves room for any sum of them to be exact in a double.
    const LARGEST: f64 = (1u64 << 42) as f64;
    const FAINT: f64 = 1e-7;
    let pulls = misses.iter().zip(weights).map(|(miss, weight)| miss.gap.map(|part| part * weight));
    let strongest = pulls.clone().map(norm).fold(0.0, f64::max);
    let whole = |pull: Vector| pull.map(|part| (part / strongest * LARGEST).round());
    let mut on_bars: Vec<_> = pulls
        .enumerate()
        .filter(|&(_, pull)| norm(pull) > FAINT * strongest)
        .map(|(bar, pull)| (bar, whole(pull)))
        .collect();
    let at_points = balance(framework, &mut on_bars)?;
    on_bars.retain(|(_, force)| *force != [0.0; 2]);

    let (mut shortfall, mut size) = (0.0, 0.0);
    for (&force, place) in at_points.iter().zip(&framework.fixed) {
        if let &Some(place) = place {
            shortfall += dot(force, place);
            size += norm(force) * norm(place);
        }
    }
    for &(bar, force) in &on_bars {
        let [most, own_size] = framework.bars[bar].support(force);
        shortfall -= most;
        size += own_size;
    }
    shortfall -= rounding_error(size, on_bars.len());
    (shortfall > 0.0).then_some(Forces { on_bars, shortfall })
}

/// A bound on the error in a sum of so many terms, whose sizes add up to `size`.
pub fn rounding_error(size: f64, terms: usize) -> f64 {
    size * (1e-13 + 4.0 * f64::EPSILON * terms as f64)
}

/// Passes what is left over at each free point along a tree of the bars, towards the fixed points.
/// Gives the total on each point, unless some sum was too large to be exact.
fn balance(framework: &Framework, on_bars: &mut [(usize, Vector)]) -> Option<Vec<Vector>> {
    const MOST_EXACT: f64 = (1u64 << 52) as f64;
    let mut at_points = vec![[0.0; 2]; framework.points.len()];
    let mut is_exact = true;
    let mut apply = |at_points: &mut [Vector], bar: usize, force: Vector| {
        for (point, sign) in framework.bars[bar].pair.into_iter().zip([1.0, -1.0]) {
            at_points[point] = [0, 1].map(|axis| at_points[point][axis] + sign * force[axis]);
            is_exact &= norm(at_points[point]) < MOST_EXACT && norm(force) < MOST_EXACT;
        }
    };
    for &(bar, force) in on_bars.iter() {
        apply(&mut at_points, bar, force);
    }
    for (point, index) in tree(framework, on_bars).into_iter().rev() {
        let (bar, force) = &mut on_bars[index];
        let sign = if framework.bars[*bar].pair[0] == point { -1.0 } else { 1.0 };
        let change = at_points[point].map(|part| sign * part);
        *force = [force[0] + change[0], force[1] + change[1]];
        apply(&mut at_points, *bar, change);
    }
    let is_balanced = at_points
        .iter()
        .zip(&framework.fixed)
        .all(|(total, fixed)| fixed.is_some() || *total == [0.0; 2]);
    (is_exact && is_balanced).then_some(at_points)
}

/// Points with the bar that leads to each, as an index among the forces. Each comes after the point
/// that it hangs from. Bounded bars are taken first, since only they can bear a force in any direction.
fn tree(framework: &Framework, on_bars: &[(usize, Vector)]) -> Vec<(usize, usize)> {
    let mut leaders: Vec<_> = (0..framework.points.len()).collect();
    for (leader, fixed) in leaders.iter_mut().zip(&framework.fixed) {
        if fixed.is_some() {
            *leader = framework.anchor;
        }
    }
    let strength = |index: usize| {
        let (bar, force) = (&framework.bars[on_bars[index].0], on_bars[index].1);
        if bar.far.is_finite() || bar.window.is_some() { f64::INFINITY } else { dot(force, force) }
    };
    let mut order: Vec<_> = (0..on_bars.len()).collect();
    order.order_by(|&a, &b| strength(b).total_cmp(&strength(a)));
    let mut branches = vec![Vec::new(); leaders.len()];
    for index in order {
        let [a, b] = framework.bars[on_bars[index].0].pair;
        let [first, second] = [a, b].map(|point| leader(&mut leaders, point));
        if first != second {
            leaders[first] = second;
            branches[a].push((b, index));
            branches[b].push((a, index));
        }
    }
    let mut is_reached: Vec<_> = framework.fixed.iter().map(Option::is_some).collect();
    let mut waiting: Vec<_> = (0..leaders.len()).filter(|&point| is_reached[point]).collect();
    let mut tree = Vec::new();
    let mut roots = 0..leaders.len();
    while let Some(point) = waiting.pop().or_else(|| roots.find(|&root| !is_reached[root])) {
        is_reached[point] = true;
        for &(other, index) in &branches[point] {
            if !std::mem::replace(&mut is_reached[other], true) {
                tree.push((other, index));
                waiting.push(other);
            }
        }
    }
    tree
}

fn leader(leaders: &mut [usize], mut point: usize) -> usize {
    while leaders[point] != point {
        leaders[point] = leaders[leaders[point]];
        point = leaders[point];
    }
    point
}

//! The direction from one pinned point to another, placed exactly among given angles.

use std::cmp::Ordering;

use dashu_base::Abs;
use dashu_ratio::RBig;

use super::numbers::{Arithmetic, Computation, Field};
use super::{Budget, Pair, Unknown};
use crate::algebra::{Angle, Arc, Relation};
use crate::network::Network;

/// If both points are pinned: the apex, the ray of the grid or the gap in it where the target lies.
/// The grid is sorted, and includes the four axes.
pub fn pinned_relation(
    network: &Network,
    [target, reference]: Pair,
    grid: &[Angle],
    budget: &Budget,
) -> Result<Option<Relation>, Unknown> {
    let (Some(to), Some(from)) = (&network.points[target].pin, &network.points[reference].pin)
    else {
        return Ok(None);
    };
    budget.spend(200)?;
    if to == from {
        return Ok(Some(Relation::equal()));
    }
    let offset = [0, 1].map(|axis| to[axis].to_rational() - from[axis].to_rational());
    let size = offset[0].clone().abs().max(offset[1].clone().abs());
    let [x, y] = offset.each_ref().map(|part| (part / &size).to_f64().value());
    // Start safely clockwise of the direction, and walk until it is passed.
    let before = (y.atan2(x).to_degrees() - 1e-9).rem_euclid(360.0);
    let mut index = grid.partition_point(|angle| angle.to_degrees() < before) + grid.len() - 1;
    // Signs other than zero are proved in any field, and a rational direction can only equal a
    // multiple of 45°. So this arithmetic is exact, whatever it would call itself.
    let arithmetic = Arithmetic::default();
    loop {
        let [passed, edge] = [index, index + 1].map(|index| grid[index % grid.len()]);
        let [cos, sin] = edge.unit();
        let rough = cos * y - sin * x;
        let side = if rough.abs() > 1e-9 {
            rough.total_cmp(&0.0)
        } else {
            arithmetic.run(
                &Side { edge, offset: &offset },
                [edge].into_iter(),
                Angle::ZERO,
                budget,
            )?
        };
        match side {
            Ordering::Greater => index += 1,
            Ordering::Equal => return Ok(Some(Arc::ray(edge).into())),
            Ordering::Less => return Ok(Some(Arc::open(passed, edge).into())),
        }
    }
}

/// Whether the offset is left of the edge.
struct Side<'a> {
    edge: Angle,
    offset: &'a [RBig; 2],
}

impl Computation for Side<'_> {
    type Output = Ordering;

    fn run(&self, f: &impl Field) -> Result<Ordering, Unknown> {
        let [cos, sin] = f.direction(self.edge);
        let [x, y] = self.offset.each_ref().map(|part| f.rational(part));
        f.sign(&f.sum(&f.product(&cos, &y), &f.negated(&f.product(&sin, &x))))
    }
}

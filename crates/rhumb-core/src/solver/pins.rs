//! The direction from one pinned point to another, placed exactly among given angles.

use std::cmp::Ordering;

use dashu_base::Abs;

use super::numbers::side_of_edge;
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
    loop {
        let [passed, edge] = [index, index + 1].map(|index| grid[index % grid.len()]);
        let [cos, sin] = edge.unit();
        let rough = cos * y - sin * x;
        let side = if rough.abs() > 1e-9 {
            rough.total_cmp(&0.0)
        } else {
            side_of_edge(edge, &offset, budget)?
        };
        match side {
            Ordering::Greater => index += 1,
            Ordering::Equal => return Ok(Some(Arc::ray(edge).into())),
            Ordering::Less => return Ok(Some(Arc::open(passed, edge).into())),
        }
    }
}

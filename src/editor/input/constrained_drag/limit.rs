//! A straight edge that the offset between two points may not cross.

use super::projection::{Row, project};
use crate::editor::common::geometry::{Vec2, vec2};
use rhumb_core::network::PointId;

/// The target's movement less the reference's must have at least `least` along `normal`, in pixels.
#[derive(Clone, Copy)]
pub struct Limit {
    /// The target and the reference.
    pub ends: [PointId; 2],
    pub normal: Vec2,
    pub least: f64,
}

impl Limit {
    /// By how much these movements fall short of it.
    #[inline(always)]
    pub fn shortfall(&self, moves: &[Vec2]) -> f64 {
        let (target, reference) = (&moves[self.ends[0]], &moves[self.ends[1]]);
        self.least
            - self.normal.x * (target.x - reference.x)
            - self.normal.y * (target.y - reference.y)
    }

    /// The unknowns are each point's movement divided by its mobility: x and y of point `p` are
    /// unknowns `2p` and `2p + 1`.
    fn row(self, mobility: &[f64]) -> Row {
        let movable =
            self.ends.into_iter().zip([1.0, -1.0]).filter(|&(point, _)| mobility[point] > 0.0);
        let terms = movable.flat_map(|(point, sign)| {
            let weighted = self.normal * (sign * mobility[point]);
            [(2 * point, weighted.x), (2 * point + 1, weighted.y)]
        });
        Row { terms: terms.collect(), least: self.least }
    }
}

/// The movements nearest to those `wanted` that keep the limits. A point gives way by the square of
/// its mobility. Adds to `work` what that took.
pub fn cheapest_step(
    wanted: &[Vec2],
    mobility: &[f64],
    limits: &[Limit],
    work: &mut usize,
) -> Option<Vec<Vec2>> {
    let unknowns = |(&wanted, &mobility): (&Vec2, &f64)| {
        if mobility > 0.0 { [wanted.x / mobility, wanted.y / mobility] } else { [0.0; 2] }
    };
    let rows: Vec<_> = limits.iter().map(|limit| limit.row(mobility)).collect();
    let mut own_work = 0;
    let found =
        project(wanted.iter().zip(mobility).flat_map(unknowns).collect(), &rows, &mut own_work);
    *work += own_work;
    Some(
        found?
            .chunks(2)
            .zip(mobility)
            .map(|(own, &mobility)| vec2(own[0], own[1]) * mobility)
            .collect(),
    )
}

//! Where to cut a bar's directions in two.

use std::cmp::Ordering;

use super::bar::Bar;
use super::plane::norm;
use super::rows::middle_of;
use super::wedge::Wedge;
use crate::algebra::{Angle, Arc, HalfPlane, Vector};

/// A half-plane that has some of the bar's offsets and lacks others, chosen to rule out this one.
pub fn cut(bar: &Bar, offset: Vector) -> Option<HalfPlane> {
    /// In degrees. The hull of a narrower piece is within rounding of the piece.
    const NARROWEST: f64 = 1e-5;
    let left_of = |edge| HalfPlane::left_of(edge, false);
    let span = bar.span().filter(|_| bar.window.is_none())?;
    let arcs: Vec<_> = bar.arcs().iter().map(|&(arc, _)| arc).collect();
    let is_near_apex = bar.relation.has_apex() && norm(offset) < 1e-3 * bar.size;
    if let [arc] = arcs[..] {
        let is_convex = arc.against_half_turn() == Ordering::Less;
        return match middle_of(arc) {
            _ if arc == Arc::FULL => {
                let degrees = offset[1].atan2(offset[0]).to_degrees();
                Some(left_of(Angle::rounded(degrees - 90.0, 0)))
            }
            Some(middle) if is_convex && is_near_apex && !arc.is_closed() => {
                Some(left_of(middle.turned(-90)))
            }
            middle => middle.filter(|_| arc.width() > NARROWEST).map(left_of),
        };
    }
    // The gap that the offset is in, or else the widest, of those inside the span.
    let gaps = arcs.iter().zip(arcs.iter().cycle().skip(1));
    let gaps = gaps
        .filter(|(_, next)| next.start != span.start)
        .map(|(arc, next)| Arc::new(arc.end, true, next.start, true));
    let merit = |gap: &Arc| gap.width() + if Wedge::of(*gap).holds(offset) { 360.0 } else { 0.0 };
    let gap = gaps.max_by(|a, b| merit(a).total_cmp(&merit(b)))?;
    Some(left_of(middle_of(gap).unwrap_or(gap.start)))
}

//! The angles at which an edge of the tightest relation is looked for.

use dashu_ratio::RBig;

use crate::algebra::{Angle, Arc};

/// An edge that is not found exactly is rounded outward to this many decimal places.
pub const PLACES: u32 = 4;

/// The network's own edges, their opposites and the multiples of 22.5°, in order.
pub struct Grid(pub Vec<Angle>);

impl Grid {
    /// The angles strictly within an arc of one quadrant: first the grid's, then ever finer decimals.
    pub fn steps(&self, arc: Arc, fineness: u32) -> Option<Vec<Angle>> {
        let is_within =
            |angle: &Angle| arc.start < *angle && (*angle < arc.end || arc.end == Angle::ZERO);
        let Some(places) = fineness.checked_sub(1) else {
            return Some(self.0.iter().copied().filter(is_within).collect());
        };
        if places > PLACES {
            return None;
        }
        let scale = 10u128.pow(places);
        let [low, high] =
            [0.0, arc.width()].map(|past| ((arc.start.to_degrees() + past) * scale as f64) as i128);
        Some(
            (low..=high + 1)
                .filter_map(|step| Angle::ratio(step, scale))
                .filter(is_within)
                .collect(),
        )
    }

    /// The simplest fraction of a degree in the arc, such as 450/7, if it is like the network's own.
    pub fn simple_angle(&self, arc: Arc) -> Option<Angle> {
        let high = if arc.end == Angle::ZERO { 360.into() } else { arc.end.to_rational() };
        let (above, below) = RBig::simplest_in(arc.start.to_rational(), high).into_parts();
        let below = u128::try_from(below).ok()?;
        let is_akin = |angle: &Angle| {
            let (_, denominator) = angle.fraction();
            (12 * u128::from(denominator)).is_multiple_of(below)
        };
        if !self.0.iter().any(is_akin) {
            return None;
        }
        Angle::ratio(above.try_into().ok()?, below)
    }

    /// The gap round a direction, between neighbours that are on the grid or have few decimals.
    pub fn cell(&self, degrees: f64) -> Arc {
        let degrees = degrees.rem_euclid(360.0).min(360.0_f64.next_down());
        let scale = 10u128.pow(PLACES);
        let step = (degrees * scale as f64) as i128;
        let [low, high] = [step, step + 1].map(|step| Angle::ratio(step, scale));
        let [low, high] = [low, high].map(|angle| angle.unwrap_or(Angle::ZERO));
        let next = self.0.partition_point(|angle| angle.to_degrees() <= degrees);
        let end = match self.0.get(next) {
            Some(&own) if own < high || high == Angle::ZERO => own,
            _ => high,
        };
        Arc::open(low.max(self.0[next - 1]), end)
    }
}

//! Where the handles of the selected statement's distance are, and what dragging one does.

use super::pointer::Pointer;
use crate::editor::common::geometry::{Vec2, nearest_within};
use crate::editor::common::lengths::{Rim, round_length, round_step, unit_size};
use crate::editor::selection::Hit;
use rhumb_core::network::{Distance, Measure, Unit};

/// In pixels along the rim. A handle stands aside, since the target may be right on that edge.
const ASIDE: f64 = 34.0;
/// An edge nearer to the centre than this has no room for a handle.
const LEAST_RADIUS: f64 = 14.0;

/// The band round the selected statement's reference point.
pub struct Ring<'a> {
    pub centre: Vec2,
    /// In which the handles lie, but for their step aside.
    pub direction: f64,
    pub measure: &'a Measure,
    /// Pixels to a unit of the document.
    pub scale: f64,
}

pub struct RimHandle {
    pub rim: Rim,
    pub at: Vec2,
    pub radius: f64,
    /// The degrees from the ring's direction to the handle's.
    pub aside: f64,
}

impl Ring<'_> {
    pub fn handles(&self) -> Vec<RimHandle> {
        let [near, far] = self.measure.band.rounded().map(|edge| edge * self.scale);
        let rims: &[(Rim, f64, f64)] = if near == far {
            &[(Rim::Both, far, 1.0)]
        } else {
            &[(Rim::Near, near, -1.0), (Rim::Far, far, 1.0)]
        };
        let handle = |&(rim, radius, side): &(Rim, f64, f64)| {
            let aside = side * (ASIDE / radius).to_degrees().min(70.0);
            let at = self.centre.out(self.direction + aside, radius);
            (LEAST_RADIUS..1e12).contains(&radius).then_some(RimHandle { rim, at, radius, aside })
        };
        rims.iter().filter_map(handle).collect()
    }

    /// `reach` is how far a pointer may miss, in pixels.
    pub fn hit(&self, at: Vec2, reach: f64) -> Option<Hit> {
        let distances = self.handles().into_iter().map(|own| (own.rim, own.at.distance(at)));
        nearest_within(4.0 + reach, distances).map(Hit::Rim)
    }

    /// The distance as it was at the start of a drag, with the edge at a round length by the pointer.
    pub(super) fn stretched(
        &self,
        start: &Distance,
        rim: Rim,
        pointer: Pointer,
        unit: Option<Unit>,
    ) -> Option<Distance> {
        let pixel = (self.scale * unit_size(start, unit)).recip();
        let step = round_step(pixel * if pointer.shift || pointer.alt { 1.0 } else { 6.0 });
        let length = self.centre.distance(pointer.at) * pixel;
        let length = if rim == Rim::Near { length } else { length.max(step) };
        rim.moved(start, round_length(length, step)).checked().ok()
    }
}

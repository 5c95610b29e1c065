//! A direction with a tolerance.

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::convention::{degrees_text, three_figures};
use super::{Angle, Arc, Convention};

/// It has both its edges but not the apex, so points cannot hide an error by coinciding. With no
/// tolerance it is one ray.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Bearing {
    start: Angle,
    end: Angle,
}

impl Bearing {
    /// Anticlockwise from `start` to `end`.
    pub fn between(start: Angle, end: Angle) -> Self {
        Self { start, end }
    }

    /// The error is a cause, for a message.
    pub fn around(middle: &RBig, tolerance: &RBig, convention: Convention) -> Result<Self, String> {
        if *tolerance < RBig::ZERO || *tolerance >= RBig::from(180) {
            return Err("a tolerance must be at least 0° and under 180°".into());
        }
        let middle = convention.convert_degrees(middle);
        match [&middle - tolerance, &middle + tolerance].each_ref().map(Angle::from_degrees) {
            [Some(start), Some(end)] => Ok(Self { start, end }),
            _ => Err(Angle::too_fine()),
        }
    }

    pub fn with_tolerance(self, tolerance: &RBig) -> Result<Self, String> {
        Self::around(&self.middle(Convention::FromEast), tolerance, Convention::FromEast)
    }

    /// With the same tolerance, unless its edges would then be too fine.
    pub fn turned_to(self, middle: Angle) -> Option<Self> {
        Self::around(&middle.to_rational(), &self.tolerance(), Convention::FromEast).ok()
    }

    /// With the same middle, and one edge at this angle.
    pub fn reaching(self, edge: Angle) -> Option<Self> {
        let turn = Convention::FromEast
            .convert_degrees(&(edge.to_rational() - self.middle(Convention::FromEast)));
        self.with_tolerance(&(RBig::from(360) - &turn).min(turn)).ok()
    }

    pub fn arc(self) -> Arc {
        Arc::new(self.start, true, self.end, true)
    }

    pub fn is_ray(self) -> bool {
        self.start == self.end
    }

    pub fn opposite(self) -> Self {
        Self { start: self.start.opposite(), end: self.end.opposite() }
    }

    /// In degrees.
    pub fn tolerance(self) -> RBig {
        let width = self.end.to_rational() - self.start.to_rational();
        Convention::FromEast.convert_degrees(&width) / RBig::from(2)
    }

    /// In degrees.
    pub fn middle(self, convention: Convention) -> RBig {
        convention.convert_degrees(&(self.start.to_rational() + self.tolerance()))
    }

    /// The middle and the tolerance. If either needs minutes, both have them.
    pub fn numbers(self, convention: Convention) -> [String; 2] {
        let values = [self.middle(convention), self.tolerance()];
        let has_minutes = values.iter().any(|value| degrees_text(value, false).contains('°'));
        let [middle, tolerance] = values.map(|value| degrees_text(&value, has_minutes));
        match convention {
            Convention::FromEast => [middle, tolerance],
            Convention::Bearings => [three_figures(&middle), tolerance],
        }
    }
}

//! How far apart a statement puts its two points.

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::{Decimal, Unit};

/// The numbers of a distance, in the form in which they were written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lengths {
    Exactly(Decimal),
    Around { middle: Decimal, tolerance: Decimal },
    Between { near: Option<Decimal>, far: Option<Decimal> },
}

/// A distance as it was written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Distance {
    pub lengths: Lengths,
    /// With none, the lengths are in the document's unit.
    pub unit: Option<Unit>,
}

impl Distance {
    /// What it allows, in the document's unit.
    pub fn band(&self, document: Option<Unit>) -> Band {
        let factor = self.unit.zip(document).map(|(own, document)| own.in_units_of(document));
        let exact = |length: &Decimal| match &factor {
            Some(factor) => length.to_rational() * factor,
            None => length.to_rational(),
        };
        let (near, far) = match &self.lengths {
            Lengths::Exactly(length) => (exact(length), Some(exact(length))),
            Lengths::Around { middle, tolerance } => {
                let [middle, tolerance] = [middle, tolerance].map(exact);
                (&middle - &tolerance, Some(middle + tolerance))
            }
            Lengths::Between { near, far } => {
                (near.as_ref().map(exact).unwrap_or_default(), far.as_ref().map(exact))
            }
        };
        Band { near: near.max(RBig::ZERO), far }
    }
}

/// The distances from `near` to `far`, both included. The default holds them all.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Band {
    pub near: RBig,
    pub far: Option<RBig>,
}

impl Band {
    /// The share of a distance by which a layout may miss it.
    pub const TOLERANCE: f64 = 1e-9;

    pub fn is_any(&self) -> bool {
        self.near.is_zero() && self.far.is_none()
    }

    pub fn is_empty(&self) -> bool {
        self.far.as_ref().is_some_and(|far| *far < self.near)
    }

    pub fn intersection(&self, other: &Self) -> Self {
        let far = self.far.iter().chain(&other.far).min().cloned();
        Self { near: (&self.near).max(&other.near).clone(), far }
    }

    /// Its near and far edge. With no far edge, that is infinite.
    pub fn rounded(&self) -> [f64; 2] {
        let round = |length: &RBig| length.to_f64().value();
        [round(&self.near), self.far.as_ref().map_or(f64::INFINITY, round)]
    }

    /// Whether a drawing satisfies it, up to the tolerance.
    pub fn holds(&self, length: f64) -> bool {
        let [near, far] = self.rounded();
        (near * (1.0 - Self::TOLERANCE)..=far * (1.0 + Self::TOLERANCE)).contains(&length)
    }
}

/// A statement's distance: as it was written, and as the solver takes it.
#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    pub written: Distance,
    pub band: Band,
}

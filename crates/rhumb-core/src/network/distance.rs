//! How far apart a statement puts its two points.

use std::fmt;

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

/// One of the numbers that a distance is made from.
#[derive(Clone, Debug, PartialEq)]
pub struct Length {
    pub value: Decimal,
    pub unit: Option<Unit>,
}

/// The two numbers in one unit: the first's if that is exact, else the second's, else metres. One
/// that has no unit takes the other's.
fn in_one_unit(lengths: [Length; 2]) -> ([Decimal; 2], Option<Unit>) {
    if let [Some(first), Some(second)] = [lengths[0].unit, lengths[1].unit]
        && first != second
    {
        for unit in [first, second, Unit::Metre] {
            let converted = |length: &Length, own: Unit| {
                Decimal::exact(&(length.value.to_rational() * own.in_units_of(unit)))
            };
            if let Some(values) = converted(&lengths[0], first).zip(converted(&lengths[1], second))
            {
                return (values.into(), Some(unit));
            }
        }
    }
    let unit = lengths[0].unit.or(lengths[1].unit);
    (lengths.map(|length| length.value), unit)
}

/// These refuse what a text may not hold, and say why.
impl Distance {
    pub const OUT_OF_RANGE: &str = "a length must be 0, or from 1e-100 to 1e100";

    pub fn exactly(length: Length) -> Result<Self, String> {
        Self { lengths: Lengths::Exactly(length.value), unit: length.unit }.checked()
    }

    pub fn around(middle: Length, tolerance: Length) -> Result<Self, String> {
        let ([middle, tolerance], unit) = in_one_unit([middle, tolerance]);
        Self { lengths: Lengths::Around { middle, tolerance }, unit }.checked()
    }

    pub fn between(near: Option<Length>, far: Option<Length>) -> Result<Self, String> {
        let (near, far, unit) = match (near, far) {
            (Some(near), Some(far)) => {
                let ([near, far], unit) = in_one_unit([near, far]);
                (Some(near), Some(far), unit)
            }
            (Some(near), None) => (Some(near.value), None, near.unit),
            (None, Some(far)) => (None, Some(far.value), far.unit),
            (None, None) => (Some(Decimal::default()), None, None),
        };
        Self { lengths: Lengths::Between { near, far }, unit }.checked()
    }

    pub fn checked(self) -> Result<Self, String> {
        let numbers = match &self.lengths {
            Lengths::Exactly(length) => [Some(length), None],
            Lengths::Around { middle, tolerance } => [Some(middle), Some(tolerance)],
            Lengths::Between { near, far } => [near.as_ref(), far.as_ref()],
        };
        for number in numbers.into_iter().flatten() {
            if number.is_negative() {
                return Err("a length cannot be negative".into());
            } else if !number.has_size_within(100) {
                return Err(Self::OUT_OF_RANGE.into());
            }
        }
        match &self.lengths {
            Lengths::Between { near: Some(near), far: Some(far) } if near.exceeds(far) => {
                Err(format!("the near edge, {near}, is beyond the far edge, {far}"))
            }
            _ => Ok(self),
        }
    }
}

/// What follows `dist:` in the notation.
impl fmt::Display for Distance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unit = self.unit.map_or("", Unit::short_name);
        match &self.lengths {
            Lengths::Exactly(length) => write!(f, "{length}{unit}"),
            Lengths::Around { middle, tolerance } => write!(f, "{middle}±{tolerance}{unit}"),
            Lengths::Between { near: Some(near), far: Some(far) } => {
                write!(f, "{near}..{far}{unit}")
            }
            Lengths::Between { near: None, far: Some(far) } => write!(f, "..{far}{unit}"),
            Lengths::Between { near, far: None } => {
                write!(f, "{}{unit}..", near.clone().unwrap_or_default())
            }
        }
    }
}

impl Distance {
    /// What it allows, in the document's unit.
    pub fn band(&self, document: Option<Unit>) -> Band {
        let exact = |length: &Decimal| match self.unit.zip(document) {
            Some((own, document)) if own != document => {
                length.times(own.micrometres(), document.micrometres())
            }
            _ => length.to_rational(),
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

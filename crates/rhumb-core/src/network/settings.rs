//! What a document says about how it is to be read and shown.

use serde::{Deserialize, Serialize};

use super::Unit;
use crate::algebra::{Calculus, Convention};

/// How literally a sentence is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reading {
    /// For hearsay and field notes: "north" is the cone, and a number has its last digit's doubt.
    #[default]
    Rough,
    /// For puzzles: "north" is the ray, and a number is exact.
    Exact,
}

impl Reading {
    pub const BOTH: [Self; 2] = [Self::Rough, Self::Exact];

    pub fn keyword(self) -> &'static str {
        match self {
            Self::Rough => "rough",
            Self::Exact => "exact",
        }
    }

    /// The calculus of a plain direction.
    pub fn calculus(self) -> Calculus {
        match self {
            Self::Rough => Calculus::Cone,
            Self::Exact => Calculus::Projection,
        }
    }
}

/// A document's `reading`, `angles` and `unit` lines, where it has them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    pub reading: Option<Reading>,
    pub angles: Option<Convention>,
    pub unit: Option<Unit>,
}

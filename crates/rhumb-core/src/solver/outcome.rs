//! What the solver answers.

use serde::{Deserialize, Serialize};

use super::Inequality;
use crate::algebra::Vector;
use crate::network::Decimal;

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Consistent(Solution),
    Inconsistent(Refutation),
    Unknown(Unknown),
}

/// The arithmetic in which a verdict was checked. Later variants and more bits rank higher, so the
/// maximum over its parts describes a whole proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Proof {
    Exact,
    Checked {
        bits: usize,
    },
    /// A layout that meets some distance only to within [`Band::TOLERANCE`](crate::network::Band).
    Tolerance,
}

impl Proof {
    /// In doubles, with a bound on their rounding.
    pub const IN_DOUBLES: Self = Self::Checked { bits: f64::MANTISSA_DIGITS as usize };
}

#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    pub proof: Proof,
    /// A place for every point. They satisfy the statements, but are seldom a good picture.
    pub places: Vec<Vector>,
    /// The same places as long decimals, in the rare case that `f64` is too coarse for them.
    pub long_places: Option<Vec<[Decimal; 2]>>,
    /// Inequalities that the places satisfy, and that imply the statements. With distances there
    /// are none.
    pub scenario: Vec<Inequality>,
    /// For each of those, whether the places lie on its edge.
    pub on_edge: Vec<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Refutation {
    pub proof: Proof,
    pub decided_by: DecidedBy,
}

/// The stage that refuted a network.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum DecidedBy {
    /// Path consistency on the atoms of one calculus.
    Qualitative,
    /// Intersecting sectors, or composing them.
    Quantitative,
    /// The linear inequalities, with no choice among alternatives.
    Simplex,
    /// Every choice among alternatives failed.
    Search,
    /// The distances were needed.
    Distances,
}

/// Why there is no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Unknown {
    #[error("stopped before an answer was found")]
    Stopped,
    #[error("the run is too long to follow step by step")]
    TooLong,
    #[error("only path-consistent, since the simplex stage is off")]
    OnlyPathConsistent,
    #[error("without propagation and the simplex stage, the pairs were never checked together")]
    Unchecked,
    #[error("the sign of a number was still unclear at {bits} bits")]
    SignUnclear { bits: usize },
    #[error("the angles have too many different denominators for coincidences to be checked")]
    AnglesTooVaried,
    #[error("no layout was found that meets the distances, and no proof that there is none")]
    Distances,
    #[error("the region is too fine, or too far from 0, 0, to be worked out")]
    TooFine,
    #[error("an answer failed its own check, which is a fault in Rhumb")]
    CheckFailed,
    #[error("two ways of solving gave different verdicts, which is a fault in Rhumb")]
    Disagreement,
}

//! How a textbook run is to go: the parts of the procedure that are changed, and a learner's picks.

use serde::{Deserialize, Serialize};

use crate::network::PointId;
use crate::solver::Pair;

/// One way to depart from the paper's procedure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variation {
    NoQualitative,
    NoPropagation,
    NoSimplex,
    /// Search splits a pair into the alternatives as written, even where they join into one sector.
    Atoms,
    /// Search takes the first pair that is open, and not the one with the fewest cases.
    WrittenOrder,
}

impl Variation {
    pub const ALL: [Self; 5] = [
        Self::NoQualitative,
        Self::NoPropagation,
        Self::NoSimplex,
        Self::Atoms,
        Self::WrittenOrder,
    ];

    /// The name used in links and lessons.
    pub fn keyword(self) -> &'static str {
        ["no-qualitative", "no-propagation", "no-simplex", "atoms", "written-order"][self as usize]
    }
}

/// A set of variations. The default is the paper's procedure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Method(u8);

impl Method {
    pub fn has(self, variation: Variation) -> bool {
        self.0 >> variation as u8 & 1 == 1
    }

    pub fn toggled(self, variation: Variation) -> Self {
        Self(self.0 ^ 1 << variation as u8)
    }

    pub fn variations(self) -> impl Iterator<Item = Variation> {
        Variation::ALL.into_iter().filter(move |&variation| self.has(variation))
    }
}

/// What a learner wants done next. A pick that does not fit the run is passed over.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Pick {
    /// Revise `[target, via, reference]`.
    Triangle([PointId; 3]),
    /// Try the pair's case with this index in [`Split::cases`](super::Split::cases).
    Case(Pair, usize),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub method: Method,
    /// In order, each with the index of the step that it is to be.
    pub picks: Vec<(usize, Pick)>,
}

impl Plan {
    pub fn pick_at(&self, step: usize) -> Option<Pick> {
        let index = self.picks.binary_search_by_key(&step, |&(own, _)| own).ok()?;
        let (_, pick) = self.picks[index];
        Some(pick)
    }
}

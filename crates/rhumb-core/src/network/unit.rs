//! Units of length, with exact factors.

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Unit {
    Metre,
    Kilometre,
    Mile,
    NauticalMile,
    Foot,
    Yard,
    Chain,
    /// Also called a rod or a perch.
    Pole,
    Link,
}

impl Unit {
    pub const ALL: [Self; 9] = [
        Self::Metre,
        Self::Kilometre,
        Self::Mile,
        Self::NauticalMile,
        Self::Foot,
        Self::Yard,
        Self::Chain,
        Self::Pole,
        Self::Link,
    ];

    /// As the notation and the JSON write it.
    pub fn short_name(self) -> &'static str {
        ["m", "km", "mi", "nmi", "ft", "yd", "chains", "poles", "links"][self as usize]
    }

    /// For messages.
    pub const NAMES: &str = "m, km, mi, nmi, ft, yd, chains, poles or links";

    /// The short name as it follows this number: "1 chain".
    pub fn after(self, number: &str) -> &'static str {
        let name = self.short_name();
        if number == "1" { name.trim_end_matches('s') } else { name }
    }

    /// Short or spelled out, and in any case. But a chart's `M` is a nautical mile, so that is none.
    pub fn named(name: &str) -> Option<Self> {
        Some(match &*name.to_ascii_lowercase() {
            "m" if name == "M" => return None,
            "m" | "metre" | "metres" | "meter" | "meters" => Self::Metre,
            "km" | "kms" | "kilometre" | "kilometres" | "kilometer" | "kilometers" => {
                Self::Kilometre
            }
            "mi" | "mile" | "miles" | "statute mile" | "statute miles" => Self::Mile,
            "nmi" | "nm" | "nautical mile" | "nautical miles" | "sea mile" | "sea miles" => {
                Self::NauticalMile
            }
            "ft" | "foot" | "feet" => Self::Foot,
            "yd" | "yds" | "yard" | "yards" => Self::Yard,
            "ch" | "chain" | "chains" => Self::Chain,
            "pole" | "poles" | "rod" | "rods" | "perch" | "perches" => Self::Pole,
            "link" | "links" => Self::Link,
            _ => return None,
        })
    }

    /// How many of the other unit make one of this.
    pub fn in_units_of(self, other: Self) -> RBig {
        RBig::from(self.micrometres()) / RBig::from(other.micrometres())
    }

    pub(super) fn micrometres(self) -> u64 {
        const FOOT: u64 = 304_800;
        match self {
            Self::Metre => 1_000_000,
            Self::Kilometre => 1_000_000_000,
            Self::Mile => 5_280 * FOOT,
            Self::NauticalMile => 1_852_000_000,
            Self::Foot => FOOT,
            Self::Yard => 3 * FOOT,
            Self::Chain => 66 * FOOT,
            Self::Pole => 66 * FOOT / 4,
            Self::Link => 66 * FOOT / 100,
        }
    }
}

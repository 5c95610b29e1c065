//! The scene's colours, named by what they mean. static/styles/base.css has the same ones.

use crate::editor::common::alternatives::{DirectionKind, is_dimension};
use crate::editor::playback::plain::Subject;
use crate::editor::preferences::Theme;
use rhumb_core::algebra::Term;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Paper,
    Surface,
    Text,
    Muted,
    Accent,
    Good,
    Warning,
    Bad,
    Cone,
    Projection,
    Sector,
}

/// In a run: a triangle's two legs in the order walked, and what search supposes.
pub const LEG_INKS: [Ink; 2] = [Ink::Projection, Ink::Warning];
pub const CHOICE_INK: Ink = Ink::Sector;

impl Ink {
    /// Of the thing that a clause of a caption is about.
    pub fn of(subject: Subject) -> Self {
        match subject {
            Subject::FirstLeg => LEG_INKS[0],
            Subject::SecondLeg => LEG_INKS[1],
            Subject::Finding => Self::Accent,
            Subject::Choice => CHOICE_INK,
            Subject::Fault => Self::Bad,
        }
    }

    pub fn colour(self, theme: Theme) -> &'static str {
        let (light, dark) = match self {
            Self::Paper => ("#fbfaf7", "#15161b"),
            Self::Surface => ("#ffffff", "#1f2129"),
            Self::Text => ("#22242c", "#e9e9ee"),
            Self::Muted => ("#636775", "#a3a7b5"),
            Self::Accent => ("#4f4bd0", "#a9a6ff"),
            Self::Good => ("#17753f", "#62d291"),
            Self::Warning => ("#b86a00", "#f2b459"),
            Self::Bad => ("#c42b35", "#ff8a8f"),
            Self::Cone => ("#2767c9", "#7db2ff"),
            Self::Projection => ("#0a7d73", "#4fd1c0"),
            Self::Sector => ("#9640b8", "#d79bf2"),
        };
        match theme {
            Theme::Light => light,
            Theme::Dark => dark,
        }
    }
}

impl DirectionKind {
    pub(super) fn ink(self) -> Ink {
        match self {
            Self::CONE => Ink::Cone,
            Self::PROJECTION => Ink::Projection,
            Self::Sector => Ink::Sector,
        }
    }
}

/// A distance with no direction has no colour.
pub fn statement_ink(terms: &[Term], has_distance: bool) -> Ink {
    if is_dimension(terms, has_distance) { Ink::Muted } else { DirectionKind::of(terms).ink() }
}

/// The same, for one that is being worked on.
pub fn active_ink(terms: &[Term], has_distance: bool) -> Ink {
    if is_dimension(terms, has_distance) { Ink::Accent } else { DirectionKind::of(terms).ink() }
}

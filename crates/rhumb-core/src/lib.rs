//! The reasoning behind Rhumb: its algebra, solver and file formats.
//!
//! Depend on the crate `rhumb`, which re-exports all that is documented here. The hidden modules
//! serve Rhumb's own programs, and may change in any release.

/// The text of a file under the workspace's `tests/cases`.
#[cfg(test)]
macro_rules! case {
    ($path:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases/", $path))
    };
}

/// The text of a file under the workspace's `tests/faults`.
#[cfg(test)]
macro_rules! fault {
    ($name:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/faults/", $name))
    };
}

#[doc(hidden)]
pub mod algebra;
mod api;
#[doc(hidden)]
pub mod explain;
#[doc(hidden)]
pub mod formats;
#[cfg(any(test, feature = "fuzzing"))]
#[doc(hidden)]
pub mod fuzzing;
#[doc(hidden)]
pub mod language;
#[doc(hidden)]
pub mod network;
#[doc(hidden)]
pub mod solver;
#[doc(hidden)]
pub mod sorting;

pub use api::{Layout, Network, Undecided, Verdict};
pub use formats::ParseError;

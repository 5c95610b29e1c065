//! SparQ's networks, for its calculus `cardir`. They are Lisp lists.

mod read;
mod write;

pub use read::{after_command, is_preamble, is_refutation, read};
pub use write::write;

use crate::network::canonical_name;

/// What Lisp would make of a symbol or a whole number.
fn identity(symbol: &str) -> String {
    symbol
        .parse::<i128>()
        .map_or_else(|_| canonical_name(symbol).to_lowercase(), |number| number.to_string())
}

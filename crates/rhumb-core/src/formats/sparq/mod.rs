//! SparQ's networks, for its calculus `cardir`. They are Lisp lists.

mod read;
mod symbol;
mod write;

pub use read::{after_command, is_preamble, is_refutation, read};
pub use write::write;

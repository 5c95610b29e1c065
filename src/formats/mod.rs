//! Networks and answers as text.

pub mod argument;
pub mod rhumb;
pub mod sentences;
#[cfg(not(target_arch = "wasm32"))]
pub mod smtlib;

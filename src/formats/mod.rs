//! Networks and answers as text.

pub mod rhumb;
pub mod sentences;

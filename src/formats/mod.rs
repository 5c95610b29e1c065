//! Networks and answers as text.

pub mod argument;
pub mod rhumb;
pub mod sentences;
pub mod smtlib;

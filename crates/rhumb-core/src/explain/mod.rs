//! Statements and answers in words, for people.

pub mod argument;
pub mod sentences;

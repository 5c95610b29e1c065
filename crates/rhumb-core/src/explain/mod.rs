//! Statements and answers in words, for people.

pub mod answers;
pub mod argument;
mod lengths;
pub mod measures;
mod phrases;
pub mod sentences;
#[cfg(test)]
mod tests;
mod wording;

pub use lengths::{area_words, length_words};
pub use wording::Wording;

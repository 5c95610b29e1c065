//! Statements and answers in words, for people.

pub mod answers;
pub mod argument;
mod phrases;
pub mod sentences;
#[cfg(test)]
mod tests;
mod wording;

pub use wording::Wording;

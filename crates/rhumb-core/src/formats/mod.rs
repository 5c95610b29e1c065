//! Networks and answers as text.

pub mod argument;
mod decode;
mod error;
pub mod export;
mod gatherer;
mod geojson;
mod globe;
mod gqr;
pub mod import;
pub mod limits;
mod projective;
pub mod rhumb;
pub mod sentences;
mod smtlib;
mod sparq;
mod table;
#[cfg(test)]
mod tests;

pub use error::{ParseError, lines};

//! Reads and writes networks, in each file format.

mod builder;
mod decode;
mod error;
pub mod export;
mod exported;
mod failure;
mod geojson;
mod gqr;
pub mod import;
pub mod limits;
mod other_unit;
mod places;
mod projection_calculus;
pub mod prose;
pub mod rhumb;
mod smtlib;
mod sparq;
mod table;
#[cfg(test)]
mod tests;
mod text;

pub use error::ParseError;
pub use text::lines;

//! Reads and writes networks, in each file format.

mod crs;
mod decode;
mod degrees;
mod error;
pub mod export;
mod gatherer;
mod geojson;
mod globe;
mod gqr;
pub mod import;
pub mod limits;
mod places;
mod projective;
pub mod rhumb;
mod smtlib;
mod sparq;
mod table;
#[cfg(test)]
mod tests;

pub use error::{ParseError, lines};

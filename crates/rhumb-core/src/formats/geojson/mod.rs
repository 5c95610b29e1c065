//! The points of a GeoJSON file, or of a sequence of GeoJSON texts, as pinned places.

mod crs;
mod read;

pub use read::{is_json, read};

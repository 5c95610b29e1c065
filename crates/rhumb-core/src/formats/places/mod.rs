//! Named coordinates, as tables and GeoJSON files give them.

mod add;
mod mercator;
mod place;

pub use add::add_places;
pub use place::{Place, Surface, look_like_degrees};

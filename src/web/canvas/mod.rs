//! Paints the editor's scene on a canvas.

mod frames;
mod painter;

pub use frames::Frames;
pub use painter::{Painter, new_canvas};

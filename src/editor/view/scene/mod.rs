//! The picture of the editor's state, as a list of shapes that the canvas, SVG and TikZ all draw.

mod caption;
mod chart;
mod compose;
mod composer;
mod conflict;
mod controls;
mod dimensions;
pub mod figures;
mod ghosts;
mod grid;
mod labels;
mod palette;
mod points;
mod region;
mod rings;
mod run;
mod shape;
mod statements;
pub mod svg;
mod tex;
pub mod tikz;
mod wedges;

pub use compose::{contents, framed, picture, scene, video_frame};
pub use palette::Ink;
pub use shape::{Figure, Font, Scene, Shape};

//! Small pieces that several regions share.

pub mod commands;
pub mod controls;
pub mod dial;
pub mod glyph;

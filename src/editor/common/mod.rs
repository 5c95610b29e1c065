//! Values and helpers that many parts need. Nothing here has state, or knows of any part.

pub mod alternatives;
pub mod geometry;
pub mod messages;
#[cfg(test)]
pub mod testing;
pub mod wording;

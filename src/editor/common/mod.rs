//! Values and helpers that many parts need. Nothing here has state, or knows of any part.

pub mod alternatives;
pub mod geometry;
pub mod lengths;
pub mod messages;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub mod testing;
pub mod wording;

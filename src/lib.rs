//! Reasoning about directions between points in the plane.

mod algebra;
mod formats;
mod network;
mod solver;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "only the page calls it"))]
mod editor;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod web;

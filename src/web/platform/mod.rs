//! Thin wrappers round the browser's own interfaces.

pub mod browser;
pub mod clipboard;
pub mod download;
pub mod events;
pub mod rendering;
pub mod storage;

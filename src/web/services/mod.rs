//! What runs the editor's effects. A service reads the editor and answers with actions, through a
//! `Model`; none knows of the page or of its components.

pub mod address;
pub mod autosave;
pub mod clipboard;
pub mod documents;
pub mod exports;
pub mod files;
pub mod offline;
pub mod pictures;
pub mod settings;
pub mod solver;
pub mod video;

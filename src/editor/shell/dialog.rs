//! The menus and dialogs. One at most is open, and it covers the editor.

use std::rc::Rc;

use super::mode::Mode;
use crate::editor::common::geometry::Vec2;

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Menu,
    /// The menu of a right click, at this position in the window.
    ContextMenu(Vec2),
    Examples,
    Help,
    Lessons,
    Export,
    Import(Rc<ChosenFile>, ImportQuestion),
    Share(Sharing),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sharing {
    pub mode: Mode,
    pub at_step: bool,
    /// The address, or for a frame the HTML that shows it.
    pub link: String,
}

#[derive(Debug, PartialEq)]
pub struct ChosenFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// What the user must settle before a file can be opened.
#[derive(Clone, Debug, PartialEq)]
pub enum ImportQuestion {
    /// Cones or projections? Holds the first direction that could be either, and its place.
    Calculus(String),
    /// Which of the file's networks? Holds their titles.
    Network(Vec<String>),
    /// A `.rhumb` text and its mistake, which the user may wish to correct here.
    Mistake { text: String, mistake: String },
}

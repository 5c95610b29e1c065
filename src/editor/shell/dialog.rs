//! The menus and dialogs. One at most is open, and it covers the editor.

use std::rc::Rc;

use super::mode::Mode;
use crate::editor::common::geometry::Vec2;

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Menu,
    /// At a position in the window.
    ContextMenu(Vec2),
    Examples,
    Help,
    Lessons,
    Export,
    Import(Rc<ChosenFile>, Doubt),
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
pub enum Doubt {
    /// With the first direction that needs one, and its place.
    Calculus(String),
    /// With the titles of the file's networks.
    Network(Vec<String>),
    /// A `.rhumb` text and its mistake, which the user may wish to correct here.
    Mistake { text: String, mistake: String },
}

//! The messages that the tools take, and those that they send.

use super::pointer::{Pointer, Wheel};
use super::tool::Tool;
use crate::editor::camera::CameraMessage;
use crate::editor::common::geometry::Vec2;
use crate::editor::common::messages::{Rerender, Sends};
use crate::editor::document::DocumentMessage;
use crate::editor::editing::Edit;
use crate::editor::selection::SelectionMessage;

#[derive(Clone, Copy, Debug)]
pub enum InputMessage {
    Choose(Tool),

    Press(Pointer),
    Move(Pointer),
    Release(Pointer),
    /// Looks again at what lies under a pointer that has not moved.
    Hover(Pointer),
    Leave,
    DoubleClick(Pointer),
    /// A context menu is about to open.
    ContextClick(Pointer),
    Wheel(Wheel),
    HoldSpace(bool),
    /// Calls off the gesture in progress.
    Cancel,
    /// The browser has taken the pointer away, or the window has lost the focus.
    Interrupt,

    /// Moves the selected points by so many pixels, as a drag would.
    Nudge(Vec2),
    /// Goes to the next point or the previous, in place of the selection or in addition to it.
    SelectNextPoint {
        backwards: bool,
        adds_to_selection: bool,
    },
    /// The keyboard's click.
    Enter,
    /// Exchanges the two points of the statement that is being drawn.
    FlipConnection,
}

pub trait Outbox:
    Sends<InputMessage>
    + Sends<Edit>
    + Sends<DocumentMessage>
    + Sends<SelectionMessage>
    + Sends<CameraMessage>
    + Sends<Rerender>
{
}

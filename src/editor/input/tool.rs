//! The tools in the toolbar.

use super::canvas::Canvas;
use super::pointer::Pointer;
use crate::editor::common::alternatives::DirectionKind;
use crate::editor::selection::Hit;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tool {
    #[default]
    Select,
    Point,
    /// Draws a statement from one point to another.
    Connect(DirectionKind),
    /// Draws a line between two points, and asks for its length.
    Distance,
    Pan,
}

impl Tool {
    /// The kind of direction that it states, if it states one.
    pub(super) fn kind(self) -> Option<DirectionKind> {
        if let Self::Connect(kind) = self { Some(kind) } else { None }
    }

    /// What lies under the pointer, of the things that this tool acts on. The rose lies on top, and
    /// its petals and handles work alike with every tool that can hit them.
    pub(super) fn hit(self, pointer: Pointer, canvas: Canvas) -> Hit {
        match self {
            Self::Select | Self::Connect(_) | Self::Distance => canvas.hit(pointer),
            Self::Point => match canvas.hit(pointer) {
                Hit::Statement(_) => Hit::Nothing,
                hit => hit,
            },
            Self::Pan => Hit::Nothing,
        }
    }
}

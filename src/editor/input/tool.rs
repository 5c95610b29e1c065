//! The tools in the toolbar.

use super::canvas::Canvas;
use super::pointer::Pointer;
use crate::editor::common::alternatives::Kind;
use crate::editor::selection::Hit;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tool {
    #[default]
    Select,
    Point,
    /// Draws a statement from one point to another.
    Link(Kind),
    Pan,
}

impl Tool {
    /// What lies under the pointer, of the things that this tool acts on.
    pub(super) fn hit(self, pointer: Pointer, canvas: Canvas) -> Hit {
        if self == Self::Pan {
            return Hit::Nothing;
        }
        match canvas.hit(pointer) {
            Hit::Statement(_) if self == Self::Point => Hit::Nothing,
            hit => hit,
        }
    }
}

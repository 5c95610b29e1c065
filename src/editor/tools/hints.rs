//! What the tool in hand can do next, in a line and as a cursor.

use super::{Gesture, Tool};
use crate::editor::Editor;
use crate::editor::alternatives::Kind;
use crate::editor::hit::Hit;
use crate::editor::selection::Selection;

impl Editor {
    pub fn hint(&self) -> &'static str {
        match (&self.gesture, &self.selection, self.tool) {
            (Gesture::Linking(_), ..) => {
                "Now choose the other point. F flips the sentence; Esc cancels"
            }
            (Gesture::Moving(_), ..) if self.is_keeping() => {
                "The statements are kept. Hold Alt to move freely"
            }
            (Gesture::Moving(_), ..) => "Hold Alt to move without snapping. Esc cancels",
            (Gesture::Turning(_), ..) => {
                "Hold Shift for single degrees. Make the edges meet for a ray"
            }
            (.., Tool::Pan) => "Drag to look around. Scroll or pinch to zoom",
            (.., Tool::Point) => "Click to add a point. Double-click one to rename it",
            (_, Selection::Statement(_), _) if self.rose_kind == Kind::Sector => {
                "Drag a handle to turn an edge. Click an edge to open or close it"
            }
            (_, Selection::Statement(_), _) => {
                "Click a petal to change the direction, or its + to add an alternative"
            }
            (.., Tool::Link(Kind::CONE)) => {
                "Drag from one point to another: one of eight 45° cones"
            }
            (.., Tool::Link(Kind::PROJECTION)) => {
                "Drag from one point to another: a quadrant, or due north, east, south or west"
            }
            (.., Tool::Link(Kind::Sector)) => "Drag from one point to another: any range of angles",
            (_, Selection::Points(points), _) if points.len() == 1 => {
                "Shading shows where it may stand. Shift-click or tap another to relate the two"
            }
            _ if self.playback.as_ref().is_some_and(|it| it.points_in_use().len() == 3) => {
                "In each triangle, the two green sides narrow the violet one"
            }
            _ if self.playback.as_ref().is_some_and(|it| it.stop().is_some()) => {
                "The arrow keys step through the run, and K plays it"
            }
            _ => "Drag a point to move it. Click a line to edit its statement",
        }
    }

    /// As CSS names it.
    pub fn cursor(&self) -> &'static str {
        match (&self.gesture, self.hover, self.tool) {
            (Gesture::Panning { .. } | Gesture::Moving(_) | Gesture::Turning(_), ..) => "grabbing",
            _ if self.space_held => "grab",
            (.., Tool::Pan) | (_, Hit::Handle(_), _) => "grab",
            (Gesture::Linking(_), ..) | (_, Hit::Point(_), Tool::Link(_)) => "crosshair",
            (_, Hit::Point(_), _) => "move",
            (_, Hit::Nothing, Tool::Select) => "default",
            (_, Hit::Nothing, _) => "crosshair",
            _ => "pointer",
        }
    }
}

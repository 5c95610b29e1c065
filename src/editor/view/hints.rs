//! What the tool in hand can do next, in a line and as a cursor.

use crate::editor::Editor;
use crate::editor::common::alternatives::DirectionKind;
use crate::editor::input::rose::Rose;
use crate::editor::input::{Gesture, Tool};
use crate::editor::selection::Hit;
use rhumb_core::algebra::{Convention, Term};

pub fn hint(editor: &Editor) -> &'static str {
    match (editor.input.gesture(), editor.input.tool()) {
        _ if editor.selection.is_renaming() => "Type a name and press Enter, or Esc to leave it",
        _ if editor.selection.is_pairing() && editor.selection.is_empty() => {
            "Choose the point to look from"
        }
        _ if editor.selection.is_pairing() => "Now choose the point to look at",
        (Gesture::Measuring(_), _) => "Type a length: 3 km, 3 to 5, 4 ± 0.5 or at most 2",
        (Gesture::Stretching { .. }, _) => "Hold Shift for finer steps. Esc cancels",
        (Gesture::Connecting(_), Tool::Distance) => "Now choose the other point. Esc cancels",
        (Gesture::Connecting(_), _) => {
            "Now choose the other point. F flips the sentence; Esc cancels"
        }
        (Gesture::Moving(_), _) if editor.canvas().keeps_constraints() => {
            "What holds is kept. Hold Alt to move freely"
        }
        (Gesture::Moving(_), _) => "Hold Alt to move without snapping. Esc cancels",
        (Gesture::Turning { edge, terms }, _)
            if matches!(terms.get(edge.term_index), Some(Term::Bearing(_))) =>
        {
            "Esc cancels"
        }
        (Gesture::Turning { .. }, _) => {
            "Hold Shift for single degrees. Make the edges meet for a ray"
        }
        (_, Tool::Pan) => "Drag to look around. Scroll or pinch to zoom",
        (_, Tool::Distance) => "Drag from one point to another, then type how far apart they are",
        (_, Tool::Point) => "Click to add a point. Double-click one to rename it",
        (_, Tool::Select | Tool::Connect(_)) if let Some(rose) = editor.canvas().rose() => {
            rose_hint(&rose)
        }
        (_, Tool::Connect(DirectionKind::CONE)) => {
            "Drag from one point to another: one of eight 45° cones"
        }
        (_, Tool::Connect(DirectionKind::PROJECTION)) => {
            "Drag from one point to another: a quadrant, or due north, east, south or west"
        }
        (_, Tool::Connect(DirectionKind::Sector))
            if editor.wording().convention == Convention::Bearings =>
        {
            "Drag from one point to another: a bearing, with a tolerance"
        }
        (_, Tool::Connect(DirectionKind::Sector)) => {
            "Drag from one point to another: any range of angles"
        }
        (_, Tool::Select) if editor.canvas().ring().is_some() => {
            "Drag a grip to change the distance, or double-click the line to type it"
        }
        (_, Tool::Select) => selecting_hint(editor),
    }
}

/// What Rhumb is for, until the visitor has done something.
pub fn purpose(editor: &Editor) -> Option<&'static str> {
    let is_untouched = editor.shell.documents_opened() <= 1 && !editor.document.can_undo();
    (is_untouched
        && editor.playback().is_none()
        && editor.selection.is_empty()
        && editor.input.tool() == Tool::Select)
        .then_some("Say how places lie from each other, and Rhumb tells you if it can all be true.")
}

fn rose_hint(rose: &Rose) -> &'static str {
    match rose.kind {
        DirectionKind::Atoms(_) => {
            "Click a petal to change the direction, or its + to add an alternative"
        }
        DirectionKind::Sector if rose.handles().is_empty() => {
            "Add a sector in the panel, to turn its edges here"
        }
        DirectionKind::Sector if rose.terms.iter().all(|term| matches!(term, Term::Bearing(_))) => {
            "Drag the inner handle to turn the bearing, and an outer one for its tolerance"
        }
        DirectionKind::Sector => "Drag a handle to turn an edge. Click an edge to open or close it",
    }
}

fn selecting_hint(editor: &Editor) -> &'static str {
    match editor.playback() {
        _ if editor.selection.point().is_some() => {
            "Shading shows where it may stand. Shift-click or tap another to relate the two"
        }
        Some(playback) if !playback.is_at_end() => {
            "The arrow keys step through the run, and K plays it"
        }
        _ if editor.network().points.is_empty() => "Double-click to add a point",
        _ => "Drag a point to move it. Click a line to edit its statement",
    }
}

/// The pointer's shape, as CSS names it.
pub fn cursor(editor: &Editor) -> &'static str {
    match (editor.input.gesture(), editor.selection.hover(), editor.input.tool()) {
        (
            Gesture::Panning { .. }
            | Gesture::Moving(_)
            | Gesture::Turning { .. }
            | Gesture::Stretching { .. },
            ..,
        ) => "grabbing",
        _ if editor.input.is_space_held() => "grab",
        (.., Tool::Pan) | (_, Hit::Handle(_) | Hit::Rim(_), _) => "grab",
        (Gesture::Connecting(_), ..) | (_, Hit::Point(_), Tool::Connect(_) | Tool::Distance) => {
            "crosshair"
        }
        (_, Hit::Point(_), Tool::Select | Tool::Point) => "move",
        (_, Hit::Nothing, Tool::Select) => "default",
        (_, Hit::Nothing, Tool::Point | Tool::Connect(_) | Tool::Distance) => "crosshair",
        (_, Hit::Statement(_) | Hit::Petal(_) | Hit::Badge(_) | Hit::Edge(_), _) => "pointer",
    }
}

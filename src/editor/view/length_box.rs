//! The small field on the canvas in which a distance is typed.

use crate::editor::common::geometry::Vec2;
use crate::editor::common::lengths::{drawn_distance, field_words};
use crate::editor::editing::{Edit, Span, names_of};
use crate::editor::input::{Gesture, InputMessage};
use crate::editor::{Action, Editor};

pub struct LengthBox {
    span: Span,
    /// On the screen, half-way between the two points.
    pub at: Vec2,
    /// What it opens with: the statement's distance, or else the drawn length.
    pub text: String,
    /// The target's and the reference's.
    pub names: [String; 2],
}

impl LengthBox {
    /// `None` while it is closed.
    pub fn of(editor: &Editor) -> Option<Self> {
        let Gesture::Measuring(span) = *editor.input.gesture() else { return None };
        let (drawing, network) = (editor.drawing(), editor.network());
        let [target, reference] = span.ends.map(|end| end.place(drawing));
        let drawn = drawn_distance(target.distance(reference));
        let stated = span.statement.and_then(|id| network.statements[id].distance());
        Some(Self {
            span,
            at: editor.camera.viewport().screen(target.lerp(reference, 0.5)),
            text: field_words(stated.unwrap_or(&drawn), network.unit()),
            names: names_of(span.ends, drawing),
        })
    }

    /// It stays open if the text is refused.
    pub fn enter(&self, text: String) -> Action {
        Action::from(Edit::Measure(self.span, text)).then(InputMessage::Cancel)
    }
}

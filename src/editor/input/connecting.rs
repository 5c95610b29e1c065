//! Drawing a statement from its reference point to its target.

use super::canvas::Canvas;
use super::messages::Outbox;
use super::pointer::Pointer;
use crate::editor::common::alternatives::DirectionKind;
use crate::editor::common::lengths::drawn_distance;
use crate::editor::common::messages::Notice;
use crate::editor::document::Drawing;
use crate::editor::editing::{Edit, End, Span, names_of};
use crate::editor::selection::{Selected, SelectionMessage};
use rhumb_core::algebra::Term;
use rhumb_core::network::{Distance, PointId};

/// A drag shorter than this, in pixels, that ends on no point is taken for a slip.
const SHORTEST_DRAG: f64 = 24.0;

pub struct Connecting {
    /// `None` for a distance.
    pub kind: Option<DirectionKind>,
    pub from: End,
    /// `None` while the pointer is still at the start.
    pub to: Option<End>,
    pub is_flipped: bool,
}

/// The statement that would be made if the gesture ended now.
#[derive(PartialEq)]
pub struct Preview {
    pub target: String,
    pub term: Term,
    pub distance: Option<Distance>,
    pub reference: String,
}

impl Connecting {
    pub(super) fn start(
        kind: Option<DirectionKind>,
        from: End,
        canvas: Canvas,
        out: &mut dyn Outbox,
    ) -> Result<Self, Notice> {
        canvas.document.require_no_mistake()?;
        out.send(SelectionMessage::Select(Selected::Nothing));
        Ok(Self { kind, from, to: None, is_flipped: false })
    }

    /// The target and the reference.
    pub fn ends(&self) -> Option<[End; 2]> {
        self.to.map(|to| if self.is_flipped { [self.from, to] } else { [to, self.from] })
    }

    pub fn preview(&self, drawing: &Drawing) -> Option<Preview> {
        let ends @ [target, reference] = self.ends()?;
        let offset = target.place(drawing) - reference.place(drawing);
        let (term, distance) = match self.kind {
            Some(kind) => (kind.term_in(drawing.network.convention(), offset), None),
            None => (Term::Any, Some(drawn_distance(offset.length()))),
        };
        let [target, reference] = names_of(ends, drawing);
        Some(Preview { target, term, distance, reference })
    }

    pub(super) fn aim(&mut self, pointer: Pointer, canvas: Canvas) {
        let start = canvas.viewport().screen(self.from.place(canvas.drawing()));
        match canvas.point_at(pointer.at, pointer.reach() * 1.5) {
            Some(point) => self.aim_at_point(point),
            None if start.distance(pointer.at) < SHORTEST_DRAG => self.to = None,
            None => self.to = Some(End::New(canvas.snapped(pointer, &[]))),
        }
    }

    pub(super) fn aim_at_point(&mut self, point: PointId) {
        let end = End::Point(point);
        self.to = (end != self.from).then_some(end);
    }

    /// Returns the two ends if their length is yet to be typed.
    pub(super) fn finish(&self, canvas: Canvas, out: &mut dyn Outbox) -> Option<Span> {
        let ends = self.ends()?;
        let Some(kind) = self.kind else {
            out.send(SelectionMessage::Select(Selected::Nothing));
            return Some(Span::between(ends, canvas.network()));
        };
        out.send(Edit::AddStatement(kind, ends));
        None
    }
}

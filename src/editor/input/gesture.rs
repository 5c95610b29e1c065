//! What a pointer is in the middle of: which drag each tool starts, and how each drag goes on.

use super::canvas::Canvas;
use super::connecting::Connecting;
use super::messages::Outbox;
use super::moving::Moving;
use super::pointer::Pointer;
use super::tool::Tool;
use crate::editor::camera::CameraMessage;
use crate::editor::common::alternatives::{Edge, round_angle};
use crate::editor::common::geometry::{Rect, Vec2};
use crate::editor::common::lengths::Rim;
use crate::editor::common::messages::{Notice, Rerender};
use crate::editor::document::{DocumentMessage, Transaction};
use crate::editor::editing::{Edit, End, Span};
use crate::editor::selection::{Hit, Selected, SelectionMessage};
use rhumb_core::algebra::Term;
use rhumb_core::network::{Distance, PointId};

#[derive(Default)]
pub enum Gesture {
    #[default]
    Idle,
    /// Down, but not yet moved far enough to tell a click from a drag.
    Pressed {
        on: Hit,
        at: Vec2,
    },
    Panning {
        last: Vec2,
    },
    /// A box that selects the points inside it, besides those that were `kept`.
    Marquee {
        from: Vec2,
        to: Vec2,
        kept: Vec<PointId>,
    },
    Moving(Moving),
    Connecting(Connecting),
    /// An edge of the selected sector, with the alternatives as they were at the start.
    Turning {
        edge: Edge,
        terms: Vec<Term>,
    },
    /// An edge of the selected statement's distance, with that as it was at the start.
    Stretching {
        rim: Rim,
        distance: Distance,
    },
    /// The box for a length is open.
    Measuring(Span),
}

impl Gesture {
    /// `pointer` is where the drag began.
    pub(super) fn start_drag(
        on: Hit,
        pointer: Pointer,
        tool: Tool,
        canvas: Canvas,
        out: &mut dyn Outbox,
    ) -> Result<Self, Notice> {
        let from = pointer.at;
        Ok(match (tool, on) {
            (_, Hit::Handle(edge) | Hit::Edge(edge)) => {
                canvas.document.require_no_mistake()?;
                out.send(DocumentMessage::Begin(Transaction::EdgeDrag));
                Self::Turning {
                    edge,
                    terms: canvas.rose().map(|rose| rose.terms.to_vec()).unwrap_or_default(),
                }
            }
            (_, Hit::Rim(rim)) => {
                canvas.document.require_no_mistake()?;
                let Some(ring) = canvas.ring() else { return Ok(Self::Idle) };
                out.send(DocumentMessage::Begin(Transaction::EdgeDrag));
                Self::Stretching { rim, distance: ring.measure.written.clone() }
            }
            (Tool::Connect(_) | Tool::Distance, _) => {
                let from = match on {
                    Hit::Point(point) => End::Point(point),
                    _ => End::New(canvas.snapped(pointer, &[])),
                };
                Self::Connecting(Connecting::start(tool.kind(), from, canvas, out)?)
            }
            (Tool::Select | Tool::Point, Hit::Point(point)) => {
                Moving::start(point, pointer, canvas, out)?.map_or(Self::Idle, Self::Moving)
            }
            (Tool::Select, _) if !pointer.is_finger => {
                let kept =
                    if pointer.shift { canvas.selection.points().to_vec() } else { Vec::new() };
                Self::Marquee { from, to: from, kept }
            }
            (Tool::Select | Tool::Point | Tool::Pan, _) => Self::Panning { last: from },
        })
    }

    pub(super) fn drag(&mut self, pointer: Pointer, canvas: Canvas, out: &mut dyn Outbox) {
        match self {
            Self::Idle | Self::Pressed { .. } | Self::Measuring(_) => {}
            Self::Panning { last } => {
                out.send(CameraMessage::Pan(pointer.at - *last));
                *last = pointer.at;
            }
            Self::Marquee { from, to, kept } => {
                *to = pointer.at;
                select_inside(Rect::spanning(*from, *to), kept, canvas, out);
            }
            Self::Moving(moving) => moving.drag(pointer, canvas, out),
            Self::Connecting(connecting) => {
                let sentence = connecting.preview(canvas.drawing());
                connecting.aim(pointer, canvas);
                if connecting.preview(canvas.drawing()) != sentence {
                    out.send(Rerender);
                }
            }
            Self::Stretching { rim, distance } => {
                let Some(ring) = canvas.ring() else { return };
                let stretched = ring.stretched(distance, *rim, pointer, canvas.network().unit());
                if let Some(stretched) = stretched.filter(|own| *own != ring.measure.written) {
                    out.send(Edit::DragDistance(stretched));
                }
            }
            Self::Turning { edge, terms } => {
                let Some(rose) = canvas.rose() else { return };
                let is_bearing = matches!(terms.get(edge.term_index), Some(Term::Bearing(_)));
                let is_fine = is_bearing || pointer.shift || pointer.alt;
                let angle = round_angle(rose.centre.direction_to(pointer.at), is_fine);
                let turned = edge.moved(terms, angle);
                if turned != rose.terms {
                    out.send(Edit::DragTerms(turned));
                }
            }
        }
    }
}

fn select_inside(area: Rect, kept: &[PointId], canvas: Canvas, out: &mut dyn Outbox) {
    let all = 0..canvas.network().points.len();
    let inside = all.filter(|point| area.contains(canvas.screen(*point)) && !kept.contains(point));
    let selected = Selected::of_points(kept.iter().copied().chain(inside).collect());
    if selected != *canvas.selection.selected() {
        out.send(SelectionMessage::Select(selected));
    }
}

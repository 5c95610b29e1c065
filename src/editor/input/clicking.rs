//! What a click, a double click and a right click do with each tool.

use super::canvas::Canvas;
use super::connecting::Connecting;
use super::gesture::Gesture;
use super::messages::Outbox;
use super::pointer::Pointer;
use super::tool::Tool;
use crate::editor::common::messages::Notice;
use crate::editor::editing::{Edit, End, Span};
use crate::editor::selection::{Hit, Selected, SelectionMessage};
use rhumb_core::algebra::Term;
use rhumb_core::network::{PointId, StatementId};

/// Returns the gesture that follows: a click on a point can start a statement.
pub fn click(
    on: Hit,
    pointer: Pointer,
    tool: Tool,
    canvas: Canvas,
    out: &mut dyn Outbox,
) -> Result<Gesture, Notice> {
    match (tool, on) {
        (_, Hit::Petal(term)) if !pointer.shift && !is_one_of_several(term, canvas) => {
            out.send(Edit::SetTerms(vec![term]))
        }
        (_, Hit::Petal(term) | Hit::Badge(term)) => out.send(Edit::ToggleTerm(term)),
        (_, Hit::Handle(edge) | Hit::Edge(edge)) => out.send(Edit::ToggleEdge(edge)),
        (_, Hit::Rim(_)) => return measure(canvas.selection.statement(), canvas),
        (Tool::Distance, Hit::Statement(id)) => return measure(Some(id), canvas),
        (Tool::Connect(_) | Tool::Distance, Hit::Point(point)) => {
            return Connecting::start(tool.kind(), End::Point(point), canvas, out)
                .map(Gesture::Connecting);
        }
        (Tool::Select | Tool::Point, Hit::Point(point)) => {
            select(after_click_on(point, pointer, canvas), out)
        }
        (Tool::Select | Tool::Point | Tool::Connect(_), Hit::Statement(id)) => {
            select(Selected::Statement(id), out)
        }
        (Tool::Point, Hit::Nothing) => out.send(Edit::AddPoint(canvas.snapped(pointer, &[]))),
        (Tool::Select | Tool::Connect(_) | Tool::Distance, Hit::Nothing) | (Tool::Pan, _) => {
            select(Selected::Nothing, out)
        }
    }
    Ok(Gesture::Idle)
}

/// Renames the point under the pointer, or adds one there. On a distance, it opens the box for that.
pub fn double_click(
    pointer: Pointer,
    tool: Tool,
    gesture: &mut Gesture,
    canvas: Canvas,
    out: &mut dyn Outbox,
) -> Result<(), Notice> {
    match (tool, canvas.hit(pointer)) {
        (Tool::Select | Tool::Point | Tool::Connect(_) | Tool::Distance, Hit::Point(point))
            if !matches!(gesture, Gesture::Measuring(_)) =>
        {
            *gesture = Gesture::Idle;
            select(Selected::Points(vec![point]), out)
        }
        (Tool::Select, Hit::Nothing) => out.send(Edit::AddPoint(canvas.snapped(pointer, &[]))),
        (Tool::Select, Hit::Statement(id))
            if canvas.network().statements[id].measure.is_some()
                && matches!(gesture, Gesture::Idle) =>
        {
            *gesture = measure(Some(id), canvas)?;
            return Ok(());
        }
        _ => return Ok(()),
    }
    out.send(SelectionMessage::StartRenaming);
    Ok(())
}

/// Opens the box for the statement's length.
pub fn measure(statement: Option<StatementId>, canvas: Canvas) -> Result<Gesture, Notice> {
    canvas.document.require_no_mistake()?;
    Ok(statement.map_or(Gesture::Idle, |id| Gesture::Measuring(Span::of(id, canvas.network()))))
}

/// Selects what a context menu is to be about, unless that is selected already.
pub fn context_click(pointer: Pointer, canvas: Canvas, out: &mut dyn Outbox) {
    match canvas.hit(pointer) {
        Hit::Point(point) if !canvas.selection.points().contains(&point) => {
            select(Selected::Points(vec![point]), out)
        }
        Hit::Statement(id) => select(Selected::Statement(id), out),
        Hit::Nothing => select(Selected::Nothing, out),
        _ => {}
    }
}

fn select(selected: Selected, out: &mut dyn Outbox) {
    out.send(SelectionMessage::Select(selected));
}

fn is_one_of_several(term: Term, canvas: Canvas) -> bool {
    canvas.rose().is_some_and(|rose| rose.terms.len() > 1 && rose.terms.contains(&term))
}

fn after_click_on(point: PointId, pointer: Pointer, canvas: Canvas) -> Selected {
    // A finger has no Shift key, so its second tap makes a pair.
    let is_second = canvas.selection.point().is_some_and(|first| first != point);
    if pointer.shift || is_second && (pointer.is_finger || canvas.selection.is_pairing()) {
        canvas.selection.selected().toggled(point)
    } else {
        Selected::Points(vec![point])
    }
}

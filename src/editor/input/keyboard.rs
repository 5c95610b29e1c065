//! Using the tools without a pointer: going from point to point, and Enter in place of a click.

use super::canvas::Canvas;
use super::clicking::measure;
use super::connecting::Connecting;
use super::gesture::Gesture;
use super::messages::Outbox;
use super::tool::Tool;
use crate::editor::common::geometry::{GOLDEN_ANGLE, Vec2};
use crate::editor::common::messages::Notice;
use crate::editor::editing::{Edit, End};
use crate::editor::selection::{Selected, SelectionMessage};

pub fn select_next_point(
    backwards: bool,
    adds_to_selection: bool,
    gesture: &mut Gesture,
    canvas: Canvas,
    out: &mut dyn Outbox,
) {
    let (count, selected) = (canvas.network().points.len(), canvas.selection.points());
    let next = match selected.last() {
        _ if count == 0 => return,
        Some(point) if backwards => (point + count - 1) % count,
        Some(point) => (point + 1) % count,
        None if backwards => count - 1,
        None => 0,
    };
    match gesture {
        Gesture::Idle => {}
        Gesture::Connecting(connecting) => connecting.aim_at_point(next),
        _ => return,
    }
    // The first point stays while the second roams, so that any pair can be reached.
    let points = match selected.first() {
        Some(&first) if adds_to_selection && first != next => vec![first, next],
        _ => vec![next],
    };
    out.send(SelectionMessage::SelectAndReveal(Selected::Points(points)));
}

pub fn enter(
    tool: Tool,
    gesture: &mut Gesture,
    canvas: Canvas,
    out: &mut dyn Outbox,
) -> Result<(), Notice> {
    if let Gesture::Connecting(connecting) = gesture {
        *gesture = connecting.finish(canvas, out).map_or(Gesture::Idle, Gesture::Measuring);
        return Ok(());
    }
    if !matches!(gesture, Gesture::Idle) {
        return Ok(());
    }
    match (tool, canvas.selection.point()) {
        (Tool::Point, _) => out.send(Edit::AddPoint(free_place(canvas))),
        (Tool::Connect(_) | Tool::Distance, Some(point)) => {
            *gesture = Gesture::Connecting(Connecting::start(
                tool.kind(),
                End::Point(point),
                canvas,
                out,
            )?);
            // It stays selected, since the next point is reached from there.
            out.send(SelectionMessage::Select(Selected::Points(vec![point])));
        }
        (Tool::Distance, None) => *gesture = measure(canvas.selection.statement(), canvas)?,
        (Tool::Connect(_), None) => {}
        (Tool::Select | Tool::Pan, _) => out.send(SelectionMessage::StartRenaming),
    }
    Ok(())
}

/// A spot near the middle of the canvas with no point close by.
fn free_place(canvas: Canvas) -> Vec2 {
    let centre = canvas.viewport().bounds().centre();
    let mut spiral =
        (0..500).map(f64::from).map(|turn| centre.out(turn * GOLDEN_ANGLE, 70.0 * turn.sqrt()));
    let spot = spiral.find(|&at| canvas.point_at(at, 55.0).is_none()).unwrap_or(centre);
    canvas.viewport().tidy_place(spot)
}

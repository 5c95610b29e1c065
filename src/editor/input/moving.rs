//! Dragging points, or nudging them with the arrow keys.

use super::canvas::Canvas;
use super::constrained_drag::ConstrainedDrag;
use super::messages::Outbox;
use super::pointer::Pointer;
use crate::editor::camera::CameraMessage;
use crate::editor::common::geometry::Vec2;
use crate::editor::common::messages::{Notice, Rerender};
use crate::editor::document::Layout;
use crate::editor::editing::{Edit, changeable_points};
use crate::editor::selection::{Selected, SelectionMessage};
use rhumb_core::network::PointId;

pub struct Moving {
    /// The point under the pointer.
    pub held: PointId,
    pub layout: Layout,
    /// From the pointer to the held point, in pixels.
    grip: Vec2,
    /// All that follow the pointer.
    points: Vec<PointId>,
    /// The layout was made under the constraints, and not freely.
    is_constrained: bool,
}

impl Moving {
    /// `None` if the point cannot move.
    pub(super) fn start(
        held: PointId,
        pointer: Pointer,
        canvas: Canvas,
        out: &mut dyn Outbox,
    ) -> Result<Option<Self>, Notice> {
        canvas.document.require_no_mistake()?;
        let selected = match canvas.selection.selected() {
            selected if selected.points().contains(&held) => selected.clone(),
            selected if pointer.shift => selected.toggled(held),
            _ => Selected::Points(vec![held]),
        };
        out.send(SelectionMessage::Select(selected.clone()));
        let points = movable_points(selected.points(), held, canvas)?;
        Ok(points.contains(&held).then(|| Self {
            held,
            layout: canvas.drawing().layout.clone(),
            grip: canvas.screen(held) - pointer.at,
            points,
            is_constrained: false,
        }))
    }

    pub(super) fn drag(&mut self, pointer: Pointer, canvas: Canvas, out: &mut dyn Outbox) {
        let start = &canvas.drawing().layout;
        let goal = canvas.snapped(Pointer { at: pointer.at + self.grip, ..pointer }, &self.points);
        let mut wanted = shifted_places(&self.points, goal - start.places[self.held], canvas);
        wanted[self.held] = goal;
        let is_constrained = canvas.keeps_constraints() && !pointer.alt;
        let layout = if is_constrained {
            let from = if self.is_constrained { &self.layout } else { start };
            constrained(&self.points, canvas).toward(&wanted, from).unwrap_or_else(|| from.clone())
        } else {
            Layout::new(canvas.network(), wanted)
        };
        if layout.broken != self.layout.broken {
            out.send(Rerender);
        }
        self.layout = layout;
        self.is_constrained = is_constrained;
    }

    /// Writes the places into the text. A view of the whole drawing takes in what was pushed out of it.
    pub(super) fn finish(self, canvas: Canvas, out: &mut dyn Outbox) {
        let viewport = canvas.viewport();
        let is_in_sight = |&place: &Vec2| viewport.bounds().contains(viewport.screen(place));
        let was_whole = canvas.drawing().layout.places.iter().all(is_in_sight);
        let places = if self.is_constrained {
            constrained(&self.points, canvas).tidied(&self.layout)
        } else {
            self.layout.places
        };
        let is_pushed_out =
            |point: PointId| !self.points.contains(&point) && !is_in_sight(&places[point]);
        let refits = was_whole && (0..places.len()).any(is_pushed_out);
        out.send(Edit::MovePoints(places));
        if refits {
            out.send(CameraMessage::Fit);
        }
    }
}

pub fn nudge(pixels: Vec2, canvas: Canvas, out: &mut dyn Outbox) -> Result<(), Notice> {
    let Some(&held) = canvas.selection.points().last() else { return Ok(()) };
    let points = movable_points(canvas.selection.points(), held, canvas)?;
    let mut places = shifted_places(&points, canvas.viewport().tidy_offset(pixels), canvas);
    if canvas.keeps_constraints() {
        let drag = constrained(&points, canvas);
        let Some(layout) = drag.toward(&places, canvas.layout) else { return Ok(()) };
        places = drag.tidied(&layout);
    }
    out.send(Edit::NudgePoints(places));
    Ok(())
}

/// The selected points that move with `held`. A pin moves only when it is held itself.
fn movable_points(
    selected: &[PointId],
    held: PointId,
    canvas: Canvas,
) -> Result<Vec<PointId>, Notice> {
    let mut points = changeable_points(selected, canvas.network())?;
    points.retain(|&point| point == held || !canvas.drawing().is_pinned(point));
    Ok(points)
}

fn constrained<'a>(held: &'a [PointId], canvas: Canvas<'a>) -> ConstrainedDrag<'a> {
    ConstrainedDrag { drawing: canvas.drawing(), held, scale: canvas.viewport().scale() }
}

fn shifted_places(points: &[PointId], shift: Vec2, canvas: Canvas) -> Vec<Vec2> {
    let mut places = canvas.drawing().layout.places.clone();
    for &point in points {
        places[point] = places[point].shifted(shift);
    }
    places
}

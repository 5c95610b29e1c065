//! Edits of points: adding, moving, renaming and pinning them.

use super::context::Context;
use crate::editor::camera::CameraMessage;
use crate::editor::common::geometry::Vec2;
use crate::editor::common::messages::Notice;
use crate::editor::document::{Cause, without_dust};
use crate::editor::selection::{Selected, SelectionMessage};
use rhumb_core::algebra::Vector;
use rhumb_core::network::{Decimal, Network, ORIGIN, PointId, canonical_name};
use rhumb_core::solver::{Margins, Places};

/// The points less the origin, which cannot be changed. The origin by itself is refused.
pub fn changeable_points(points: &[PointId], network: &Network) -> Result<Vec<PointId>, Notice> {
    let Some(origin) = network.find(ORIGIN) else { return Ok(points.to_vec()) };
    if points == [origin] {
        return Err(Notice::new("The origin keeps its name, and is always pinned at 0, 0."));
    }
    Ok(points.iter().copied().filter(|&point| point != origin).collect())
}

fn selected_points(context: &Context) -> Result<Vec<PointId>, Notice> {
    changeable_points(context.selected.points(), &context.drawing().network)
}

pub fn add(place: Vec2, context: &mut Context) -> Result<(), Notice> {
    let name = context.drawing().unused_names().next().unwrap_or_default();
    context.rewrite(|lines| lines.add_point(&name, place))?;
    context.out.send(SelectionMessage::SelectNamed(vec![name]));
    Ok(())
}

/// Writes down the places that differ from the drawing's.
pub fn move_to(places: &[Vec2], cause: Cause, context: &mut Context) -> Result<(), Notice> {
    let drawing = context.drawing();
    if places == drawing.layout.places {
        return Ok(());
    }
    context.rewrite_as(cause, |lines| {
        for (point, &place) in places.iter().enumerate() {
            if place != drawing.layout.places[point] {
                lines.place(point, place, drawing.is_pinned(point));
            }
        }
    })
}

pub fn show_solution(places: &[Vector], cause: Cause, context: &mut Context) -> Result<(), Notice> {
    let drawing = context.drawing();
    let cleaned =
        without_dust(&drawing.network, places.iter().map(|&place| place.into()).collect());
    context.rewrite_as(cause, |lines| {
        for (point, &place) in cleaned.iter().enumerate() {
            if !drawing.is_pinned(point) {
                lines.place(point, place, false);
            }
        }
    })?;
    let margins = Places { network: &drawing.network, doubles: places, long: None }.margins();
    if let Margins::MetAsPrinted { line } | Margins::Missed { line } = margins {
        let fine = drawing.network.statements.iter().position(|own| own.line == line);
        let cited = drawing.cite(fine.as_slice());
        context.out.send(Notice(format!(
            "The statements can all hold, but {cited} is finer than the drawing can show."
        )));
    }
    Ok(())
}

/// What is selected stays so.
pub fn rename(point: PointId, name: &str, context: &mut Context) -> Result<(), Notice> {
    changeable_points(&[point], &context.drawing().network)?;
    let name = canonical_name(name);
    let drawing = context.drawing();
    let old = drawing.network.name(point);
    if drawing.has_sentences()
        && let Some(alike) = drawing.context.names.same_place_as(&name).find(|&other| other != old)
    {
        return Err(Notice(format!("There is already a point called {alike}.")));
    }
    match drawing.network.find(&name) {
        Some(same) if same == point => Ok(()),
        Some(_) => Err(Notice(format!("There is already a point called {name}."))),
        None if name.is_empty() => Err(Notice::new("A point needs a name.")),
        None if name == ORIGIN => Err(Notice::new("That name is kept for the point at 0, 0.")),
        None => {
            context.rewrite(|lines| lines.rename(point, &name))?;
            context.out.send(match context.selected {
                Selected::Statement(_) => SelectionMessage::Select(context.selected.clone()),
                _ => SelectionMessage::SelectNamed(vec![name.into()]),
            });
            Ok(())
        }
    }
}

pub fn set_coordinate(axis: usize, text: &str, context: &mut Context) -> Result<(), Notice> {
    let [point] = selected_points(context)?[..] else { return Ok(()) };
    let typed = text.trim().replace('−', "-");
    let value: Decimal =
        typed.parse().map_err(|error| Notice(format!("That coordinate {error}.")))?;
    context.rewrite(|lines| lines.set_coordinate(point, axis, value))?;
    context.out.send(CameraMessage::KeepInView);
    Ok(())
}

/// Pins the selected points, or unpins them if all are pinned.
pub fn toggle_pin(context: &mut Context) -> Result<(), Notice> {
    let (drawing, points) = (context.drawing(), selected_points(context)?);
    let pins = !points.iter().all(|&point| drawing.is_pinned(point));
    context.rewrite(|lines| {
        for &point in points.iter().filter(|&&point| drawing.is_pinned(point) != pins) {
            lines.place(point, drawing.layout.places[point], pins);
        }
    })
}

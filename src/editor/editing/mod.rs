//! What each [`Edit`] does to the lines of the text. This part has no state: it works out the new
//! text, and sends it to the document.

mod context;
mod copy;
mod describe;
mod distances;
mod edit;
mod paste;
mod points;
mod sentences;
mod settings;
mod statements;

pub use context::{Context, Outbox};
pub use copy::{Transfer, clipboard_text};
pub use edit::{Edit, End, Pairs, Row, Span, names_of};
pub use paste::is_paragraph;
pub use points::changeable_points;
pub use sentences::read as read_sentences;

use super::common::alternatives::toggled;
use super::common::geometry::{Rect, Vec2, vec2};
use super::common::messages::Notice;
use super::document::{Backdrop, Cause, LineEdits, Transaction};
use super::selection::Selected;
use rhumb_core::algebra::Term;

pub fn apply(edit: Edit, context: &mut Context) -> Result<(), Notice> {
    let (drawing, selected) = (context.drawing(), context.selected);
    let statement_count = drawing.network.statements.len();
    let selected_span = || selected.statement().map(|id| Span::of(id, &drawing.network));
    match edit {
        Edit::SetTitle(title) => context.rewrite(|lines| lines.set_title(title.trim())),
        Edit::SetBackdrop(id, size) => set_backdrop(&id, size, context),
        Edit::RemoveBackdrop => context.rewrite(|lines| {
            if let Some(backdrop) = &drawing.backdrop {
                lines.remove_line(backdrop.line);
            }
        }),
        Edit::Delete | Edit::Cut if *selected == Selected::Nothing => Ok(()),
        Edit::Delete => context.rewrite(|lines| delete(selected, lines)),
        Edit::Cut => context.rewrite(|lines| {
            delete(selected, lines);
            for line in copy::lines_of(drawing, selected, Transfer::Cut) {
                lines.remove_line(line);
            }
        }),
        Edit::Duplicate if selected.points().is_empty() => Ok(()),
        Edit::Duplicate => {
            paste::paste(&clipboard_text(drawing, selected, Transfer::Copy), context)
        }
        Edit::Paste(text) => paste::paste(&text, context),
        Edit::Say(text, replaced) => sentences::add_typed(&text, replaced, context),
        Edit::RemoveUnread(index) => context.rewrite(|lines| {
            if let Some(unread) = drawing.unread.get(index) {
                lines.remove_line(unread.line);
            }
        }),
        Edit::SetReading(reading) => settings::set_reading(reading, context),
        Edit::SetConvention(convention) => settings::set_convention(convention, context),
        Edit::Describe(kind, pairs) => describe::describe(kind, pairs, context),

        Edit::AddPoint(place) => points::add(place, context),
        Edit::MovePoints(places) => points::move_to(&places, Cause::Edit, context),
        Edit::NudgePoints(places) => points::move_to(&places, Cause::Nudge, context),
        Edit::ShowSolution(places) => points::show_solution(&places, Cause::Solution, context),
        Edit::ShowArrangement(places) => {
            points::show_solution(&places, Cause::Arrangement, context)
        }
        Edit::ShowRunEnd(places) => {
            points::show_solution(&places, Cause::Within(Transaction::RunEnd), context)
        }
        Edit::Rename(name) => {
            selected.point().map_or(Ok(()), |point| points::rename(point, name.trim(), context))
        }
        Edit::RenamePoint(point, _) if point >= drawing.network.points.len() => Ok(()),
        Edit::RenamePoint(point, name) => points::rename(point, name.trim(), context),
        Edit::SetCoordinate(axis, text) => points::set_coordinate(axis, &text, context),
        Edit::TogglePin => points::toggle_pin(context),

        Edit::AddStatement(kind, ends) => statements::add(kind, ends, context),
        Edit::SetTerms(terms) => statements::change_terms(Cause::Edit, |_| terms, context),
        Edit::DragTerms(terms) => {
            statements::change_terms(Cause::Within(Transaction::EdgeDrag), |_| terms, context)
        }
        Edit::ToggleTerm(term) => {
            statements::change_terms(Cause::Edit, |old| toggled(old, term), context)
        }
        Edit::ToggleEdge(edge) => {
            statements::change_terms(Cause::Edit, |old| edge.toggled(old), context)
        }
        Edit::SetRelation(text) => statements::set_relation(&text, context),
        Edit::SetAngle(edge, text) => statements::set_angle(edge, &text, context),
        Edit::SetTolerance(index, text) => statements::set_tolerance(index, &text, context),
        Edit::SetDistance(text) => {
            selected_span().map_or(Ok(()), |span| distances::set_typed(span, &text, context))
        }
        Edit::Measure(span, text) => distances::set_typed(span, &text, context),
        Edit::DragDistance(distance) => {
            selected_span().map_or(Ok(()), |span| distances::set(span, distance, true, context))
        }
        Edit::Flip => statements::exchange_points(Term::converse, context),
        Edit::Swap => statements::exchange_points(|term| term, context),

        // From a button that an earlier click has already made stale.
        Edit::DeleteStatement(id)
        | Edit::Widen(id, _)
        | Edit::WidenDistance(id, _)
        | Edit::SwitchOff(id)
            if id >= statement_count =>
        {
            Ok(())
        }
        Edit::SwitchOn(index) if index >= drawing.switched_off.len() => Ok(()),
        Edit::DeleteStatement(id) => context.rewrite(|lines| lines.remove_statement(id)),
        Edit::Widen(id, terms) => context.rewrite(|lines| lines.set_terms(id, &terms)),
        Edit::WidenDistance(id, distance) => {
            context.rewrite(|lines| lines.set_distance(id, Some(&distance)))
        }
        Edit::SwitchOff(id) => context.rewrite(|lines| lines.switch_off(id)),
        Edit::SwitchOn(index) => context.rewrite(|lines| lines.switch_on(index)),
    }
}

fn delete(selected: &Selected, lines: &mut LineEdits) {
    match selected {
        Selected::Nothing => {}
        Selected::Statement(id) => lines.remove_statement(*id),
        Selected::Points(points) => lines.remove_points(points),
    }
}

/// Lays a picture of so many pixels over as much of the view as its shape allows.
fn set_backdrop(id: &str, size: Vec2, context: &mut Context) -> Result<(), Notice> {
    let (drawing, viewport) = (context.drawing(), context.viewport);
    let area = viewport.clear_area(false).grown(30.0);
    let scale = (area.size().x / size.x).min(area.size().y / size.y);
    let Rect { min, max } = Rect::around(area.centre(), size * scale);
    // On the screen y grows downwards, and in the plane upwards.
    let extent = Rect {
        min: viewport.tidy_place(vec2(min.x, max.y)),
        max: viewport.tidy_place(vec2(max.x, min.y)),
    };
    context.rewrite(|lines| {
        if let Some(old) = &drawing.backdrop {
            lines.remove_line(old.line);
        }
        lines.append(Backdrop::line_for(id, extent));
    })
}

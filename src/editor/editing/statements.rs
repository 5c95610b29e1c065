//! Edits of statements: adding one, and changing the selected one.

use super::context::Context;
use super::edit::{End, names_of};
use crate::editor::common::alternatives::{DirectionKind, Edge};
use crate::editor::common::messages::Notice;
use crate::editor::common::wording::capitalised;
use crate::editor::document::Cause;
use crate::editor::selection::{Selected, SelectionMessage};
use rhumb_core::algebra::Term;
use rhumb_core::formats::rhumb::{parse_angle, parse_relation};

pub fn add(
    kind: DirectionKind,
    [target, reference]: [End; 2],
    context: &mut Context,
) -> Result<(), Notice> {
    let drawing = context.drawing();
    let term = kind.term_containing(target.place(drawing) - reference.place(drawing));
    let [target_name, reference_name] = names_of([target, reference], drawing);
    context.rewrite(|lines| {
        for (end, name) in [(reference, &reference_name), (target, &target_name)] {
            if let End::New(place) = end {
                lines.add_point(name, place);
            }
        }
        lines.add_statement(&target_name, &[term], &reference_name);
    })?;
    let added = Selected::Statement(drawing.network.statements.len());
    context.out.send(SelectionMessage::Select(added));
    context.out.send(SelectionMessage::ShowRose(kind));
    Ok(())
}

pub fn change_terms(
    cause: Cause,
    change: impl FnOnce(&[Term]) -> Vec<Term>,
    context: &mut Context,
) -> Result<(), Notice> {
    let Some(id) = context.selected.statement() else { return Ok(()) };
    let old = &context.drawing().network.statements[id].terms[..];
    let terms = change(old);
    if terms.is_empty() {
        return Err(Notice::new(
            "A statement needs at least one alternative. To be rid of it, delete it.",
        ));
    }
    if terms == old {
        return Ok(());
    }
    context.rewrite_as(cause, |lines| lines.set_terms(id, &terms))
}

pub fn set_relation(text: &str, context: &mut Context) -> Result<(), Notice> {
    let terms = parse_relation(text)
        .map_err(|mistake| Notice(format!("That is not a relation: {}.", mistake.cause)))?;
    context.out.send(SelectionMessage::ShowRose(DirectionKind::of(&terms)));
    change_terms(Cause::Edit, |_| terms, context)
}

/// The angle is typed as the user sees angles, which may be as a bearing.
pub fn set_angle(edge: Edge, text: &str, context: &mut Context) -> Result<(), Notice> {
    let typed = parse_angle(text.trim()).map_err(|cause| Notice(capitalised(&cause) + "."))?;
    let angle = context.wording.convert(typed);
    change_terms(Cause::Edit, |old| edge.moved(old, angle), context)
}

pub fn exchange_points(change_term: fn(Term) -> Term, context: &mut Context) -> Result<(), Notice> {
    let Some(id) = context.selected.statement() else { return Ok(()) };
    let statement = &context.drawing().network.statements[id];
    let terms: Vec<_> = statement.terms.iter().copied().map(change_term).collect();
    context.rewrite(|lines| lines.restate(id, statement.reference, &terms, statement.target))
}

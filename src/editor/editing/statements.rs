//! Edits of statements: adding one, and changing the selected one.

use super::context::Context;
use super::edit::{End, names_of, new_names, statements_between};
use crate::editor::common::alternatives::{DirectionKind, Edge, is_only_distance};
use crate::editor::common::messages::Notice;
use crate::editor::common::wording::capitalised;
use crate::editor::document::Cause;
use crate::editor::selection::{Selected, SelectionMessage};
use rhumb_core::algebra::Term;
use rhumb_core::formats::rhumb::{parse_angle, parse_degrees, parse_relation_in};
use rhumb_core::language::{read_bearing, read_direction};
use rhumb_core::network::Settings;

pub fn add(
    kind: DirectionKind,
    [target, reference]: [End; 2],
    context: &mut Context,
) -> Result<(), Notice> {
    let drawing = context.drawing();
    let term = kind
        .term_in(drawing.network.convention(), target.place(drawing) - reference.place(drawing));
    let [target_name, reference_name] = names_of([target, reference], drawing);
    // A second line between the two would hide the first, so a plain distance takes the direction.
    let statements = &drawing.network.statements;
    let dimension = statements_between([target, reference], &drawing.network)
        .find(|&id| is_only_distance(&statements[id]));
    context.rewrite(|lines| {
        if let (Some(id), End::Point(target), End::Point(reference)) =
            (dimension, target, reference)
        {
            return lines.restate(id, target, &[term], statements[id].distance(), reference);
        }
        for (end, name) in [(reference, &reference_name), (target, &target_name)] {
            if let End::New(place) = end {
                lines.add_point(name, place);
            }
        }
        lines.add_statement(&target_name, &[term], None, &reference_name);
    })?;
    let added = Selected::Statement(dimension.unwrap_or(statements.len()));
    context.out.send(SelectionMessage::Select(added));
    context.out.send(SelectionMessage::ShowRose(kind));
    context.out.send(SelectionMessage::AskNames(new_names([target, reference], drawing)));
    Ok(())
}

pub fn change_terms(
    cause: Cause,
    change: impl FnOnce(&[Term]) -> Vec<Term>,
    context: &mut Context,
) -> Result<(), Notice> {
    let Some(id) = context.selected.statement() else { return Ok(()) };
    let statement = &context.drawing().network.statements[id];
    let old = &statement.terms[..];
    let mut terms = change(old);
    if terms.is_empty() && statement.measure.is_some() {
        terms.push(Term::Any);
    }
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
    let network = &context.drawing().network;
    let settings = Settings { angles: Some(network.convention()), ..network.settings };
    let terms = parse_relation_in(text, network.convention()).or_else(|mistake| {
        let in_degrees = || read_direction(&format!("{text}°"), settings);
        let in_words = read_direction(text, settings).or_else(in_degrees).ok_or(mistake.cause)?;
        in_words.map_err(|refusal| refusal.cause)
    });
    let terms = terms.map_err(|cause| Notice(format!("That is not a relation: {cause}.")))?;
    context.out.send(SelectionMessage::ShowRose(DirectionKind::of(&terms)));
    change_terms(Cause::Edit, |_| terms, context)
}

fn refusal(cause: String) -> Notice {
    Notice(capitalised(&cause) + ".")
}

/// The angle is typed as the document counts angles, or as a quadrant bearing or a point of the compass.
pub fn set_angle(edge: Edge, text: &str, context: &mut Context) -> Result<(), Notice> {
    let convention = context.drawing().network.convention();
    let by_compass = || {
        read_bearing(text)
            .ok()
            .filter(|own| own.is_ray() && text.trim().starts_with(char::is_alphabetic))
    };
    let angle = match parse_angle(text.trim()) {
        Ok(typed) => convention.convert(typed),
        Err(cause) => by_compass().ok_or_else(|| refusal(cause))?.arc().start,
    };
    change_terms(Cause::Edit, |old| edge.moved(old, angle), context)
}

pub fn set_tolerance(index: usize, text: &str, context: &mut Context) -> Result<(), Notice> {
    let Some(id) = context.selected.statement() else { return Ok(()) };
    let mut terms = context.drawing().network.statements[id].terms.to_vec();
    let Some(Term::Bearing(bearing)) = terms.get_mut(index) else { return Ok(()) };
    let tolerance = parse_degrees(text.trim().trim_start_matches(['±', ' '])).map_err(refusal)?;
    *bearing = bearing.with_tolerance(&tolerance).map_err(refusal)?;
    change_terms(Cause::Edit, |_| terms, context)
}

pub fn exchange_points(change_term: fn(Term) -> Term, context: &mut Context) -> Result<(), Notice> {
    let Some(id) = context.selected.statement() else { return Ok(()) };
    let statement = &context.drawing().network.statements[id];
    let terms: Vec<_> = statement.terms.iter().copied().map(change_term).collect();
    context.rewrite(|lines| {
        lines.restate(id, statement.reference, &terms, statement.distance(), statement.target)
    })
}

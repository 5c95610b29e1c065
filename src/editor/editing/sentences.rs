//! Adds what was typed or pasted in words, or puts it in the place of a row of the list.

use super::context::Context;
use super::edit::Row;
use crate::editor::camera::CameraMessage;
use crate::editor::common::messages::Notice;
use crate::editor::document::{Cause, Document, Drawing, LineEdits};
use crate::editor::selection::SelectionMessage;
use rhumb_core::formats::prose::{self, Content, Destination, Stated};
use rhumb_core::language::{Name, Sentence};
use rhumb_core::network::ORIGIN;

/// The text as lines for the document.
pub fn read(text: &str, document: &Document, is_typed: bool) -> Vec<Content> {
    let drawing = document.drawing();
    let destination = Destination {
        context: &drawing.context,
        convention: drawing.network.convention(),
        takes_settings: is_typed || document.is_blank(),
        is_typed,
    };
    prose::read(text.trim_end(), destination).into_iter().map(|passage| passage.content).collect()
}

pub fn add_typed(text: &str, replaced: Option<Row>, context: &mut Context) -> Result<(), Notice> {
    add(&read(text, context.document, true), replaced, context)
}

/// One statement puts its new points where its ghost was. More leave them to the solver.
pub fn add(
    contents: &[Content],
    replaced: Option<Row>,
    context: &mut Context,
) -> Result<(), Notice> {
    let drawing = context.drawing();
    let stated: Vec<_> = contents.iter().filter_map(Content::statement).collect();
    if contents.iter().any(|content| !matches!(content, Content::Question(..))) {
        // A drawing that is wrong already is left for Solve, unless much is being added.
        let arranges = stated.len() > 1 || drawing.layout.broken_count() == 0;
        let cause = if arranges && !stated.is_empty() { Cause::EditToArrange } else { Cause::Edit };
        let new_lines = contents.iter().map(Content::line).collect();
        let old_line = replaced.and_then(|row| row.line(drawing));
        context.rewrite_as(cause, |lines| {
            if let [only] = stated[..] {
                place_new_points(only, drawing, lines);
            }
            match old_line {
                Some(line) => lines.replace_by(line, new_lines, &stated),
                None => lines.add_lines(new_lines),
            }
        })?;
        context.out.send(CameraMessage::KeepInView);
    }
    ask(contents, context);
    Ok(())
}

fn place_new_points(stated: &Stated, drawing: &Drawing, lines: &mut LineEdits) {
    let places = drawing.places_with(&[stated])[0];
    let count = if stated.names[0] == stated.names[1] { 1 } else { 2 };
    for (name, place) in stated.names.iter().zip(places).take(count) {
        if drawing.network.find(name).is_none() && name != ORIGIN {
            lines.add_point(name, place);
        }
    }
}

fn ask(contents: &[Content], context: &mut Context) {
    let about = |names: &[Name; 2], claim| {
        SelectionMessage::Ask(names.clone().map(|name| name.text), claim)
    };
    let question = contents.iter().rev().find_map(|content| match content {
        Content::Question(_, Sentence::Where(names)) => Some(about(names, None)),
        Content::Question(_, Sentence::Whether(said)) => {
            Some(about(&said.names, Some(said.terms.clone())))
        }
        Content::Question(_, Sentence::Locate(name)) => {
            Some(SelectionMessage::Locate(name.text.clone()))
        }
        _ => None,
    });
    if let Some(question) = question {
        context.out.send(question);
    }
}

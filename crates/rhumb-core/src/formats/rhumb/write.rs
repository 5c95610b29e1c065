//! Writes whole networks, and single lines so that an edit leaves the rest of a text as it was.

use std::borrow::Cow;
use std::fmt::Write;

use super::cursor::Cursor;
use super::syntax::{QUOTES, is_delimiter, is_keyword};
use crate::algebra::{Term, Vector};
use crate::network::{Decimal, Network, ORIGIN, Point};

/// The name as it must be written. A name cannot be empty or hold a line break.
pub fn quote(name: &str) -> Cow<'_, str> {
    let is_reserved = |character| QUOTES.contains(&character) || is_delimiter(character);
    if is_keyword(name) || name.contains(is_reserved) {
        format!("\"{}\"", name.replace('"', "\"\"")).into()
    } else {
        name.into()
    }
}

pub fn write(network: &Network) -> String {
    let mut is_mentioned = vec![false; network.points.len()];
    for statement in &network.statements {
        is_mentioned[statement.target] = true;
        is_mentioned[statement.reference] = true;
    }
    let mut text = String::new();
    if let Some(title) = &network.title {
        _ = writeln!(text, "{}", title_line(title));
    }
    for (point, is_mentioned) in network.points.iter().zip(is_mentioned) {
        if let Some(line) = declaration(point, is_mentioned) {
            _ = writeln!(text, "{line}");
        }
    }
    for statement in &network.statements {
        let target = network.name(statement.target);
        let reference = network.name(statement.reference);
        _ = writeln!(text, "{}", statement_line(target, &statement.terms, reference));
    }
    text
}

/// The point's `pin` or `point` line, unless the statements that mention it say all there is.
fn declaration(point: &Point, is_mentioned: bool) -> Option<String> {
    if point.name == ORIGIN && is_mentioned {
        None
    } else if let Some([x, y]) = &point.pin {
        Some(format!("pin {} at {x}, {y}", quote(&point.name)))
    } else if let Some(hint) = point.hint {
        Some(point_line(&point.name, hint, false))
    } else if is_mentioned {
        None
    } else {
        Some(format!("point {}", quote(&point.name)))
    }
}

pub fn title_line(title: &str) -> String {
    format!("title \"{}\"", title.replace(char::is_whitespace, " ").replace('"', "\"\""))
}

pub fn statement_line(target: &str, terms: &[Term], reference: &str) -> String {
    let from_origin = format!("{} {}", quote(target), Term::list(terms));
    if reference == ORIGIN { from_origin } else { format!("{from_origin} {}", quote(reference)) }
}

/// A `point` or `pin` line whose coordinates read back as the same `f64`s, if those are in range.
pub fn point_line(name: &str, place: Vector, pinned: bool) -> String {
    let [x, y] = place.map(Decimal::writable);
    format!("{} {} at {x}, {y}", if pinned { "pin" } else { "point" }, quote(name))
}

/// `new` in place of the line `old`, whose indentation and comment it keeps.
pub fn with_comment_of(old: &str, new: &str) -> String {
    let mut cursor = Cursor::new(old, 0);
    let indentation = &old[..old.len() - cursor.rest().len()];
    while !cursor.at_end() {
        let is_quoted = cursor.at_quote() && cursor.quoted().is_ok();
        if !is_quoted && cursor.word().is_empty() {
            cursor.advance(1);
        }
    }
    let code = old[..old.len() - cursor.rest().len()].trim_end();
    let comment = if cursor.rest().is_empty() { "" } else { &old[code.len()..] };
    format!("{indentation}{new}{comment}")
}

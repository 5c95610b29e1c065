//! Writes whole networks, and single lines so that an edit leaves the rest of a text as it was.

use std::borrow::Cow;

use super::cursor::Cursor;
use super::{QUOTES, is_delimiter, is_keyword};
use crate::algebra::{Term, Vector};
use crate::network::{Decimal, Network, ORIGIN};

/// The name as it must be written. A name cannot be empty or hold a line break.
pub fn quote(name: &str) -> Cow<'_, str> {
    if is_keyword(name) || name.contains(|c| QUOTES.contains(&c) || is_delimiter(c)) {
        format!("\"{}\"", name.replace('"', "\"\"")).into()
    } else {
        name.into()
    }
}

pub fn write(network: &Network) -> String {
    let mut is_mentioned = vec![false; network.points.len()];
    let mut statements = String::new();
    for statement in &network.statements {
        let [target, reference] = [statement.target, statement.reference].map(|point| {
            is_mentioned[point] = true;
            network.name(point)
        });
        statements += &(statement_line(target, &statement.terms, reference) + "\n");
    }
    let placements = network.points.iter().zip(is_mentioned).filter_map(|(point, is_mentioned)| {
        match (&point.pin, point.hint) {
            _ if point.name == ORIGIN && is_mentioned => None,
            (Some([x, y]), _) => Some(format!("pin {} at {x}, {y}", quote(&point.name))),
            (_, Some(place)) => Some(point_line(&point.name, place, false)),
            _ => (!is_mentioned).then(|| format!("point {}", quote(&point.name))),
        }
    });
    let head = network.title.as_deref().map(title_line).into_iter().chain(placements);
    head.map(|line| line + "\n").collect::<String>() + &statements
}

pub fn title_line(title: &str) -> String {
    format!("title \"{}\"", title.replace(char::is_whitespace, " ").replace('"', "\"\""))
}

pub fn statement_line(target: &str, terms: &[Term], reference: &str) -> String {
    let unary = format!("{} {}", quote(target), Term::list(terms));
    if reference == ORIGIN { unary } else { format!("{unary} {}", quote(reference)) }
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

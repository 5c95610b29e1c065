//! Writes single lines, so that an edit leaves the rest of a text as it was.

use std::borrow::Cow;

use super::cursor::Cursor;
use super::{is_delimiter, is_keyword};
use crate::algebra::{Term, Vector};
use crate::network::{Decimal, ORIGIN};

/// The name as it must be written. A name cannot be empty or hold a line break.
pub fn quote(name: &str) -> Cow<'_, str> {
    if is_keyword(name) || name.contains(|c| matches!(c, '"' | '\u{feff}') || is_delimiter(c)) {
        format!("\"{}\"", name.replace('"', "\"\"")).into()
    } else {
        name.into()
    }
}

pub fn statement_line(target: &str, terms: &[Term], reference: &str) -> String {
    let unary = format!("{} {}", quote(target), Term::list(terms));
    if reference == ORIGIN { unary } else { format!("{unary} {}", quote(reference)) }
}

/// A `point` or `pin` line whose coordinates read back as the same `f64`s, if those are in range.
pub fn point_line(name: &str, place: Vector, pinned: bool) -> String {
    let decimal = |value: f64| format!("{:e}", value.clamp(-1e300, 1e300)).parse::<Decimal>();
    let [x, y] = place.map(|value| decimal(value).unwrap_or_default());
    format!("{} {} at {x}, {y}", if pinned { "pin" } else { "point" }, quote(name))
}

/// `new` in place of the line `old`, whose indentation and comment it keeps.
pub fn with_comment_of(old: &str, new: &str) -> String {
    let mut cursor = Cursor::new(old, 0);
    let indentation = &old[..old.len() - cursor.rest().len()];
    while !cursor.at_end() {
        let is_quoted = cursor.rest().starts_with('"') && cursor.quoted().is_ok();
        if !is_quoted && cursor.word().is_empty() {
            cursor.advance(1);
        }
    }
    let code = old[..old.len() - cursor.rest().len()].trim_end();
    let comment = if cursor.rest().is_empty() { "" } else { &old[code.len()..] };
    format!("{indentation}{new}{comment}")
}

//! Reads a network, line by line.

use super::cursor::Cursor;
use super::terms::{alternatives, is_term_next, starts_term};
use crate::formats::builder::NetworkBuilder;
use crate::formats::error::excerpt;
use crate::formats::limits::{MOST_BYTES, too_large};
use crate::formats::{ParseError, lines};
use crate::network::{Decimal, Network, ORIGIN, PointId};

const VERSION: u32 = 1;

pub fn parse(text: &str) -> Result<Network, ParseError> {
    if text.len() > MOST_BYTES {
        return Err(ParseError {
            is_over_limit: true,
            ..ParseError::new(1, 1, format!("the text {}", too_large()))
        });
    }
    let mut builder = NetworkBuilder::new(text);
    for (line, number) in lines(text).zip(1..) {
        let mut cursor = Cursor::new(line, number);
        if cursor.at_end() {
            continue;
        }
        read_line(&mut cursor, &mut builder)?;
        if !cursor.at_end() {
            let hint = "the end of the line (a name with spaces needs double quotes)";
            return Err(cursor.expected(hint));
        }
        let (code, comment) = line.split_at(line.len() - cursor.rest().len());
        if looks_like_rest_of_name(code, comment) {
            builder.network.line_with_cut_name.get_or_insert(number);
        }
    }
    Ok(builder.network)
}

/// Whether the `#` that starts `comment` was probably meant as part of a name, as in `Pier#2`.
fn looks_like_rest_of_name(code: &str, comment: &str) -> bool {
    let Some(first) = comment.chars().nth(1) else { return false };
    first.is_numeric() || (first.is_alphabetic() && code.ends_with(char::is_alphanumeric))
}

/// Reads a name that stands by itself.
pub fn parse_name(text: &str) -> Option<String> {
    let mut cursor = Cursor::new(text, 1);
    let name = cursor.name().ok()?;
    if name.is_empty() || !cursor.rest().is_empty() { None } else { Some(name.into()) }
}

fn read_line(cursor: &mut Cursor, builder: &mut NetworkBuilder) -> Result<(), ParseError> {
    let mut after_word = *cursor;
    let word = after_word.word();
    let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
    let is_directive = is("rhumb") || is("point") || is("pin") || is("title");
    // A statement's second word is a relation and a directive's never is, so a later version can
    // add directives without taking any name away.
    // Of the directives, only `title` can be a name without quotes, so any term may follow it.
    if !is_directive || starts_term(after_word) || (is("title") && is_term_next(after_word)) {
        return statement(cursor, builder);
    }
    *cursor = after_word;
    if is("rhumb") {
        version(cursor)
    } else if is("title") {
        if !cursor.at_quote() {
            return Err(cursor.expected("the title in double quotes"));
        }
        builder.network.title = Some(cursor.quoted()?);
        Ok(())
    } else {
        placement(cursor, builder, is("pin"))
    }
}

fn version(cursor: &mut Cursor) -> Result<(), ParseError> {
    let start = *cursor;
    let written = cursor.word();
    match written.parse::<f64>() {
        Ok(version) if version == f64::from(VERSION) => Ok(()),
        Ok(version) if version > f64::from(VERSION) => Err(start.error(format!(
            "this network is in format version {}, and this Rhumb reads version {VERSION}: \
             it needs a newer Rhumb",
            excerpt(written)
        ))),
        _ => Err(start.expected(&format!("the format version, {VERSION}"))),
    }
}

fn point(cursor: &mut Cursor, builder: &mut NetworkBuilder) -> Result<PointId, ParseError> {
    let start = cursor.rest();
    builder.point(&cursor.name()?, start)
}

fn statement(cursor: &mut Cursor, builder: &mut NetworkBuilder) -> Result<(), ParseError> {
    let start = cursor.rest();
    let target = point(cursor, builder)?;
    let terms = alternatives(cursor)?;
    if starts_term(*cursor) {
        return Err(cursor.expected("`|` between alternatives, or a name"));
    }
    let reference =
        if cursor.at_end() { builder.point(ORIGIN, start) } else { point(cursor, builder) }?;
    builder.add_statement([target, reference], &terms, start)
}

/// The rest of a `pin` or `point` line.
fn placement(
    cursor: &mut Cursor,
    builder: &mut NetworkBuilder,
    is_pin: bool,
) -> Result<(), ParseError> {
    let id = point(cursor, builder)?;
    let point = &mut builder.network.points[id];
    let line = Some(cursor.line_number());
    if cursor.at_end() && !is_pin {
        point.line = point.line.or(line);
        return Ok(());
    }
    if !cursor.eat_keyword("at") {
        return Err(cursor.expected("`at` and a place, as in `at 4.5, 3`"));
    }
    let start = *cursor;
    let x = coordinate(cursor)?;
    if !cursor.eat(',') {
        return Err(cursor.expected("a comma between x and y"));
    }
    let place = [x, coordinate(cursor)?];
    if cursor.rest().starts_with(',') {
        return Err(cursor.error(
            "a place has two numbers, with a point before the decimals, as in `at 4.5, 3`",
        ));
    }
    if is_pin {
        if let Some(pin) = &point.pin
            && *pin != place
        {
            let by = point.line.map(|line| format!(" by line {line}")).unwrap_or_default();
            let name = excerpt(&point.name);
            let [x, y] = pin;
            return Err(start.error(format!("{name} is already pinned at {x}, {y}{by}")));
        }
        point.pin = Some(place);
        point.line = line;
    } else if point.pin.is_none() {
        point.hint = Some(place.map(|coordinate| coordinate.to_f64()));
        point.line = line;
    }
    Ok(())
}

fn coordinate(cursor: &mut Cursor) -> Result<Decimal, ParseError> {
    let start = *cursor;
    match cursor.list_item() {
        "" => Err(start.expected("a coordinate")),
        text => text
            .parse()
            .map_err(|error| start.error(format!("the coordinate {} {error}", excerpt(text)))),
    }
}

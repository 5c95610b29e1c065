//! Reads a network, line by line.

use super::cursor::Cursor;
use super::terms::{alternatives, starts_term};
use super::{ParseError, lines};
use crate::formats::error::excerpt;
use crate::formats::gatherer::Gatherer;
use crate::formats::limits::{MOST_BYTES, too_large};
use crate::network::{Decimal, Network, ORIGIN, PointId};

const VERSION: u32 = 1;

pub fn parse(text: &str) -> Result<Network, ParseError> {
    if text.len() > MOST_BYTES {
        return Err(ParseError {
            is_over_limit: true,
            ..ParseError::new(1, 1, format!("the text {}", too_large()))
        });
    }
    let mut gatherer = Gatherer::new(text);
    for (line, number) in lines(text).zip(1..) {
        let mut cursor = Cursor::new(line, number);
        if cursor.at_end() {
            continue;
        }
        read_line(&mut cursor, &mut gatherer)?;
        if !cursor.at_end() {
            let hint = "the end of the line (a name with spaces needs double quotes)";
            return Err(cursor.expected(hint));
        }
        let (code, comment) = line.split_at(line.len() - cursor.rest().len());
        let follows = |test: fn(char) -> bool| comment.chars().nth(1).is_some_and(test);
        if follows(char::is_numeric)
            || (follows(char::is_alphabetic) && code.ends_with(char::is_alphanumeric))
        {
            gatherer.network.line_with_cut_name.get_or_insert(number);
        }
    }
    Ok(gatherer.network)
}

/// Reads a name that stands by itself.
pub fn parse_name(text: &str) -> Option<String> {
    let mut cursor = Cursor::new(text, 1);
    cursor.name().ok().filter(|name| !name.is_empty() && cursor.rest().is_empty()).map(Into::into)
}

fn read_line(cursor: &mut Cursor, gatherer: &mut Gatherer) -> Result<(), ParseError> {
    let mut after_word = *cursor;
    let word = after_word.word();
    let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
    let is_directive = is("rhumb") || is("point") || is("pin") || is("title");
    // A statement's second word is a relation and a directive's never is, so a later version can
    // add directives without taking any name away.
    if !is_directive || starts_term(after_word) {
        return statement(cursor, gatherer);
    }
    *cursor = after_word;
    if is("rhumb") {
        version(cursor)
    } else if is("title") {
        if !cursor.at_quote() {
            return Err(cursor.expected("the title in double quotes"));
        }
        gatherer.network.title = Some(cursor.quoted()?);
        Ok(())
    } else {
        placement(cursor, gatherer, is("pin"))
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

fn point(cursor: &mut Cursor, gatherer: &mut Gatherer) -> Result<PointId, ParseError> {
    let start = cursor.rest();
    gatherer.point(&cursor.name()?, start)
}

fn statement(cursor: &mut Cursor, gatherer: &mut Gatherer) -> Result<(), ParseError> {
    let (start, target) = (cursor.rest(), point(cursor, gatherer)?);
    let terms = alternatives(cursor)?;
    if starts_term(*cursor) {
        return Err(cursor.expected("`|` between alternatives, or a name"));
    }
    let reference =
        if cursor.at_end() { gatherer.point(ORIGIN, start) } else { point(cursor, gatherer) }?;
    gatherer.statement([target, reference], &terms, start)
}

fn placement(cursor: &mut Cursor, gatherer: &mut Gatherer, pinned: bool) -> Result<(), ParseError> {
    let id = point(cursor, gatherer)?;
    let point = &mut gatherer.network.points[id];
    let line = Some(cursor.line_number());
    if cursor.at_end() && !pinned {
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
    match (&point.pin, pinned) {
        (Some(pin), true) if *pin != place => {
            let by = point.line.map(|line| format!(" by line {line}")).unwrap_or_default();
            let (name, [x, y]) = (excerpt(&point.name), pin);
            return Err(start.error(format!("{name} is already pinned at {x}, {y}{by}")));
        }
        (_, true) => (point.pin, point.line) = (Some(place), line),
        (None, false) => (point.hint, point.line) = (Some(place.map(|n| n.to_f64())), line),
        (Some(_), false) => {}
    }
    Ok(())
}

fn coordinate(cursor: &mut Cursor) -> Result<Decimal, ParseError> {
    let start = *cursor;
    match cursor.item() {
        "" => Err(start.expected("a coordinate")),
        text => text
            .parse()
            .map_err(|error| start.error(format!("the coordinate {} {error}", excerpt(text)))),
    }
}

//! Reads a network, line by line.

use std::str::FromStr;

use super::cursor::{Cursor, excerpt};
use super::terms::{alternatives, starts_term};
use super::{ParseError, lines};
use crate::network::{Decimal, Network, ORIGIN, Statement};

const VERSION: u32 = 1;

pub fn parse(text: &str) -> Result<Network, ParseError> {
    let mut network = Network::default();
    for (line, number) in lines(text).zip(1..) {
        let mut cursor = Cursor::new(line, number);
        if cursor.at_end() {
            continue;
        }
        read_line(&mut cursor, &mut network)?;
        if !cursor.at_end() {
            let hint = "the end of the line (a name with spaces needs double quotes)";
            return Err(cursor.expected(hint));
        }
    }
    Ok(network)
}

/// Reads the `.rhumb` format.
impl FromStr for Network {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse(text)
    }
}

fn read_line(cursor: &mut Cursor, network: &mut Network) -> Result<(), ParseError> {
    let mut after_word = *cursor;
    let word = after_word.word();
    let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
    let is_directive = is("rhumb") || is("point") || is("pin") || is("title");
    // A statement's second word is a relation and a directive's never is, so a later version can
    // add directives without taking any name away.
    if !is_directive || starts_term(after_word) {
        return statement(cursor, network);
    }
    *cursor = after_word;
    if is("rhumb") {
        version(cursor)
    } else if is("title") {
        if !cursor.rest().starts_with('"') {
            return Err(cursor.expected("the title in double quotes"));
        }
        network.title = Some(cursor.quoted()?);
        Ok(())
    } else {
        placement(cursor, network, is("pin"))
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

fn statement(cursor: &mut Cursor, network: &mut Network) -> Result<(), ParseError> {
    let target = network.mention(&cursor.name()?);
    let terms = alternatives(cursor)?;
    if starts_term(*cursor) {
        return Err(cursor.expected("`|` between alternatives, or a name"));
    }
    let name = if cursor.at_end() { ORIGIN.into() } else { cursor.name()? };
    let reference = network.mention(&name);
    network.statements.push(Statement::new(target, &terms, reference, cursor.line_number()));
    Ok(())
}

fn placement(cursor: &mut Cursor, network: &mut Network, pinned: bool) -> Result<(), ParseError> {
    let id = network.mention(&cursor.name()?);
    let point = &mut network.points[id];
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
        text => (text.replace('−', "-").parse())
            .map_err(|error| start.error(format!("the coordinate {} {error}", excerpt(text)))),
    }
}

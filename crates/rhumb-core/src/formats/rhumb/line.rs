//! What one line says: in notation if it can be read so, and otherwise as a sentence.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::cursor::Cursor;
use super::distance::{parse_distance, parse_unit};
use super::syntax::{is_delimiter, is_keyword, looks_like_term};
use super::terms::{BEARING, alternatives, is_term_next, starts_term};
use crate::algebra::{Convention, Term};
use crate::formats::ParseError;
use crate::formats::error::excerpt;
use crate::language::{self, CompassPoint, Context, Refusal, Said, Sentence, comment_start};
use crate::network::{Decimal, Distance, ORIGIN, Reading, Unit, after_prefix};

pub const VERSION: u32 = 2;
pub const DISTANCE: &str = "dist:";

#[allow(clippy::large_enum_variant, reason = "a box would cost an allocation for most lines")]
pub enum Item<'a> {
    /// A blank line or a comment.
    Nothing,
    Version,
    Title(String),
    Reading(Reading),
    Angles(Convention),
    Unit(Unit),
    Placement(Placement<'a>),
    Notation(Notation<'a>),
    Sentence(Said),
}

/// A name, and the rest of the line from where it starts.
pub type Mention<'a> = (Cow<'a, str>, &'a str);

/// A `pin` or `point` line.
pub struct Placement<'a> {
    pub name: Mention<'a>,
    pub is_pin: bool,
    /// With the rest of the line from where it starts.
    pub place: Option<([Decimal; 2], &'a str)>,
}

/// A statement in notation.
pub struct Notation<'a> {
    pub names: [Mention<'a>; 2],
    pub terms: SmallVec<[Term; 4]>,
    pub distance: Option<Distance>,
    pub has_bearing: bool,
}

pub fn read_line<'a>(line: &'a str, context: &Context) -> Result<Item<'a>, ParseError> {
    match in_notation(line, 1, Convention::FromEast) {
        Ok((item, _comment)) => Ok(item),
        Err(mistake) => as_sentence(line, mistake, context).map(Item::Sentence),
    }
}

/// Also gives the comment. `convention` is for angles that do not say how they are counted.
pub fn in_notation(
    line: &str,
    number: usize,
    convention: Convention,
) -> Result<(Item<'_>, &str), ParseError> {
    let mut cursor = Cursor::new(line, number);
    let item = if cursor.at_end() { Item::Nothing } else { item(&mut cursor, convention)? };
    if !cursor.at_end() {
        return Err(cursor.expected("the end of the line (a name with spaces needs double quotes)"));
    }
    Ok((item, cursor.rest()))
}

/// `mistake` is why the line is not notation, and stays the error if it looks meant to be.
pub fn as_sentence(line: &str, mistake: ParseError, context: &Context) -> Result<Said, ParseError> {
    if mistake.is_over_limit {
        return Err(mistake);
    }
    let is_notation = is_meant_as_notation(line);
    // Finding out why a sentence is refused takes far longer than refusing it.
    if is_notation && !language::is_readable(&line[..comment_start(line)], context) {
        return Err(mistake);
    }
    match only_statement(line, context) {
        Ok(said) => Ok(said),
        Err(_) if is_notation => Err(mistake),
        Err(refusal) => {
            let column = line[..refusal.span.start].chars().count() + 1;
            Err(ParseError::new(mistake.line, column, refusal.to_string()))
        }
    }
}

fn only_statement(line: &str, context: &Context) -> Result<Said, Refusal> {
    let (text, comment) = line.split_at(comment_start(line));
    if looks_like_rest_of_name(text, comment) {
        return Err(Refusal::new(
            text.len()..line.len(),
            "`#` starts a comment. A name with `#` needs double quotes",
        ));
    }
    let whole = |cause: &str| Refusal::new(text.len() - text.trim_start().len()..text.len(), cause);
    let several = || {
        whole(
            "this makes several statements, and a line holds one. Give each a line, or read the text as prose",
        )
    };
    match language::read(text, context) {
        Ok(Sentence::Statements(said)) => {
            <[Said; 1]>::try_from(said).map(|[only]| only).map_err(|_| several())
        }
        Ok(Sentence::Where(_) | Sentence::Locate(_) | Sentence::Whether(_)) => {
            Err(whole(IS_QUESTION))
        }
        Err(_) if language::split(&[text], context).len() > 1 => Err(several()),
        Err(refusal) => Err(refusal),
    }
}

pub const IS_QUESTION: &str =
    "this is a question, not a statement. Ask it in `Add a statement`, or with `rhumb relate`";

pub fn is_meant_as_notation(line: &str) -> bool {
    let text = &line[..comment_start(line)];
    let words: Vec<_> = text.split(is_delimiter).filter(|word| !word.is_empty()).collect();
    let has_term = words
        .iter()
        .any(|word| word.contains(':') && (looks_like_term(word) || has_new_prefix(word)));
    if has_term || text.contains('|') || matches!(words[..], ["title" | "pin" | "rhumb", ..]) {
        return true;
    }
    let has_sign = text.contains(['[', ']'])
        || words
            .iter()
            .any(|word| looks_like_term(word) || word.trim_end_matches(':').contains(':'));
    let has_shape = match words[..] {
        [first, ..] if is_directive(first) => true,
        [_, middle, ..] => {
            text.contains('(') && middle.starts_with(|first: char| first.is_ascii_digit())
                || words.len() == 3 && CompassPoint::named(middle).is_some()
        }
        _ => false,
    };
    (has_sign || has_shape) && !language::has_verb(text)
}

/// Whether the `#` that starts `comment` was probably meant as part of a name, as in `Pier#2`.
pub fn looks_like_rest_of_name(code: &str, comment: &str) -> bool {
    let Some(first) = comment.chars().nth(1) else { return false };
    !code.trim().is_empty()
        && (first.is_numeric() || (first.is_alphabetic() && code.ends_with(char::is_alphanumeric)))
}

fn has_new_prefix(word: &str) -> bool {
    [BEARING, DISTANCE].iter().any(|prefix| after_prefix(word, prefix).is_some())
}

fn is_directive(word: &str) -> bool {
    ["rhumb", "point", "pin", "title", "reading", "angles", "unit"]
        .iter()
        .any(|own| word.eq_ignore_ascii_case(own))
}

fn item<'a>(cursor: &mut Cursor<'a>, convention: Convention) -> Result<Item<'a>, ParseError> {
    let mut after_word = *cursor;
    let word = after_word.word();
    // A statement's second word is a relation and a directive's never is, so a later version can
    // add directives without taking any name away.
    // But `point` is a name only in quotes, so `point bearing:047` stays a point with an odd name.
    if !is_directive(word)
        || starts_term(after_word)
        || !is_keyword(word) && is_term_next(after_word)
    {
        return statement(cursor, convention).map(Item::Notation);
    }
    *cursor = after_word;
    match &*word.to_ascii_lowercase() {
        "rhumb" => version(cursor).map(|()| Item::Version),
        "title" if cursor.at_quote() => cursor.quoted().map(Item::Title),
        "title" => Err(cursor.expected("the title in double quotes")),
        "reading" => {
            let reading =
                Reading::BOTH.into_iter().find(|reading| cursor.eat_keyword(reading.keyword()));
            reading.map(Item::Reading).ok_or_else(|| cursor.expected("`rough` or `exact`"))
        }
        "angles" => angles(cursor).map(Item::Angles),
        "unit" if cursor.at_end() => Err(cursor.expected(&format!("a unit ({})", Unit::NAMES))),
        "unit" => {
            parse_unit(cursor.remainder()).map(Item::Unit).map_err(|cause| after_word.error(cause))
        }
        keyword => placement(cursor, keyword == "pin").map(Item::Placement),
    }
}

fn version(cursor: &mut Cursor) -> Result<(), ParseError> {
    let start = *cursor;
    let written = cursor.word();
    match written.parse::<f64>() {
        Ok(version) if (1..=VERSION).any(|known| version == f64::from(known)) => Ok(()),
        Ok(version) if version > f64::from(VERSION) => Err(start.error(format!(
            "this network is in format version {}, and this Rhumb reads up to version {VERSION}: \
             it needs a newer Rhumb",
            excerpt(written)
        ))),
        _ => Err(start.expected(&format!("the format version, from 1 to {VERSION}"))),
    }
}

fn angles(cursor: &mut Cursor) -> Result<Convention, ParseError> {
    let start = *cursor;
    if cursor.eat_keyword("bearings") {
        Ok(Convention::Bearings)
    } else if cursor.eat_keyword("from") && cursor.eat_keyword("east") {
        Ok(Convention::FromEast)
    } else {
        Err(start.expected("`bearings` or `from east`"))
    }
}

fn mention<'a>(cursor: &mut Cursor<'a>) -> Result<Mention<'a>, ParseError> {
    let start = cursor.rest();
    Ok((cursor.name()?, start))
}

fn statement<'a>(
    cursor: &mut Cursor<'a>,
    convention: Convention,
) -> Result<Notation<'a>, ParseError> {
    let target = mention(cursor)?;
    let (terms, has_bearing) = alternatives(cursor, convention)?;
    if starts_term(*cursor) {
        return Err(cursor.expected("`|` between alternatives, or a name"));
    }
    let after_terms = *cursor;
    let reference = if cursor.at_end() { (ORIGIN.into(), target.1) } else { mention(cursor)? };
    let start = *cursor;
    let distance = if after_prefix(cursor.rest(), DISTANCE).is_some() {
        let written = &cursor.remainder()[DISTANCE.len()..];
        Some(parse_distance(written).map_err(|cause| start.error(cause))?)
    } else if !cursor.at_end() && after_prefix(after_terms.rest(), DISTANCE).is_some() {
        return Err(after_terms.error("a distance follows the reference, as in `A any B dist:3`"));
    } else {
        None
    };
    Ok(Notation { names: [target, reference], terms, distance, has_bearing })
}

fn placement<'a>(cursor: &mut Cursor<'a>, is_pin: bool) -> Result<Placement<'a>, ParseError> {
    let name = mention(cursor)?;
    if cursor.at_end() && !is_pin {
        return Ok(Placement { name, is_pin, place: None });
    }
    if !cursor.eat_keyword("at") {
        return Err(cursor.expected("`at` and a place, as in `at 4.5, 3`"));
    }
    let start = cursor.rest();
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
    Ok(Placement { name, is_pin, place: Some((place, start)) })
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

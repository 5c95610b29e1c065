//! Writes whole networks, and single lines so that an edit leaves the rest of a text as it was.

use std::borrow::Cow;
use std::fmt::Write;

use super::cursor::Cursor;
use super::line::{DISTANCE, Item, read_line};
use super::syntax::{is_delimiter, is_keyword};
use crate::algebra::{Convention, Term, Vector};
use crate::explain::Wording;
use crate::language::{Context, Names, QUOTES, Said, comment_start, in_quotes, name_in_sentence};
use crate::network::{Decimal, Distance, Network, ORIGIN, Point, Reading, Unit};
use crate::sorting::Sort;

/// The name as it must be written. A name cannot be empty or hold a line break.
pub fn quote(name: &str) -> Cow<'_, str> {
    let is_reserved = |character| QUOTES.contains(&character) || is_delimiter(character);
    if is_keyword(name) || name.contains(is_reserved) {
        in_quotes(name).into()
    } else {
        name.into()
    }
}

/// In notation throughout.
pub fn write(network: &Network) -> String {
    let mut is_mentioned = vec![false; network.points.len()];
    for statement in &network.statements {
        is_mentioned[statement.target] = true;
        is_mentioned[statement.reference] = true;
    }
    let mut text = String::new();
    let convention = network.convention();
    let is_bearing = |term: &Term| matches!(term, Term::Bearing(_));
    let has_bearings = convention == Convention::Bearings
        || network.statements.iter().flat_map(|own| &own.terms).any(is_bearing);
    let unit = network.unit();
    if has_bearings || unit.is_some() || network.has_distances() {
        _ = writeln!(text, "{}", version_line(2));
    }
    if has_bearings {
        _ = writeln!(text, "{}", angles_line(convention));
    }
    if let Some(unit) = unit {
        _ = writeln!(text, "{}", unit_line(unit));
    }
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
        let line =
            statement_line(target, &statement.terms, statement.distance(), reference, convention);
        _ = writeln!(text, "{line}");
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

pub fn version_line(version: u32) -> String {
    format!("rhumb {version}")
}

pub fn reading_line(reading: Reading) -> String {
    format!("reading {}", reading.keyword())
}

pub fn angles_line(convention: Convention) -> String {
    format!("angles {}", if convention == Convention::Bearings { "bearings" } else { "from east" })
}

pub fn unit_line(unit: Unit) -> String {
    format!("unit {}", unit.short_name())
}

pub fn statement_line(
    target: &str,
    terms: &[Term],
    distance: Option<&Distance>,
    reference: &str,
    convention: Convention,
) -> String {
    let from_origin = format!("{} {}", quote(target), Term::list_in(terms, convention));
    let is_like_a_bearing =
        reference.starts_with(['±', '°', '+']) || reference.contains(['\'', '′', '″']);
    let reference = if reference == ORIGIN && distance.is_none() {
        return from_origin;
    } else if is_like_a_bearing && from_origin.contains("bearing:") {
        in_quotes(reference).into()
    } else {
        quote(reference)
    };
    match distance {
        Some(distance) => format!("{from_origin} {reference} {DISTANCE}{distance}"),
        None => format!("{from_origin} {reference}"),
    }
}

/// A statement as a sentence, for a document with these names.
pub fn sentence_line(
    target: &str,
    terms: &[Term],
    distance: Option<&Distance>,
    reference: &str,
    wording: Wording,
    names: &Names,
) -> String {
    let [target, reference] = [target, reference].map(|name| name_in_sentence(name, names));
    format!("{target} is {} {reference}", wording.predicate(terms, distance))
}

/// The sentence on this line with other names, and with its own words if they then say the same.
pub fn renamed_sentence(
    line: &str,
    said: &Said,
    new: [&str; 2],
    wording: Wording,
    names: &Names,
) -> String {
    let mut ends = [0, 1];
    ends.order_by_key(|&end| std::cmp::Reverse(said.names[end].bytes.start));
    let mut sentence = line[..comment_start(line)].to_owned();
    for end in ends {
        sentence.replace_range(said.names[end].bytes.clone(), &name_in_sentence(new[end], names));
    }
    own_words_or_ours(sentence.trim(), said, new, wording, names)
}

/// `own` if it says what was said of these two, whatever other lines come and go in the document.
pub fn own_words_or_ours(
    own: &str,
    said: &Said,
    ends @ [target, reference]: [&str; 2],
    wording: Wording,
    names: &Names,
) -> String {
    let alone = Context { settings: wording.settings, ..Context::default() };
    let is_same = |read: &Said| {
        read.name_texts() == ends && read.terms == said.terms && read.distance == said.distance
    };
    if matches!(read_line(own, &alone), Ok(Item::Sentence(read)) if is_same(&read)) {
        return own.into();
    }
    let convention = if said.has_bearing {
        wording.settings.angles.unwrap_or(Convention::Bearings)
    } else {
        wording.convention
    };
    sentence_line(
        target,
        &said.terms,
        said.distance.as_ref(),
        reference,
        Wording { convention, ..wording },
        names,
    )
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

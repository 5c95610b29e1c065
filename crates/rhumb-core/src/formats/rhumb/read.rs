//! Reads a network, line by line.

use super::cursor::Cursor;
use super::line::{Item, Notation, Placement, as_sentence, in_notation, looks_like_rest_of_name};
use super::syntax::UNREAD_MARK;
use crate::algebra::Convention;
use crate::formats::builder::NetworkBuilder;
use crate::formats::error::excerpt;
use crate::formats::limits::{MOST_BYTES, MOST_MISTAKES, too_large};
use crate::formats::{ParseError, lines};
use crate::language::{Context, Said};
use crate::network::{Network, Reading, canonical_name};

pub const SECOND_UNIT: &str = "an earlier line gives another unit, and a document has one";

pub fn parse(text: &str) -> Result<Network, ParseError> {
    read(text, None, 1).map_err(|mut mistakes| mistakes.remove(0))
}

/// Gives every mistake. `reading` holds unless the text says otherwise.
pub fn parse_all(text: &str, reading: Option<Reading>) -> Result<Network, Vec<ParseError>> {
    read(text, reading, MOST_MISTAKES)
}

fn read(
    text: &str,
    reading: Option<Reading>,
    most_mistakes: usize,
) -> Result<Network, Vec<ParseError>> {
    if text.len() > MOST_BYTES {
        let mistake = ParseError::new(1, 1, format!("the text {}", too_large()));
        return Err(vec![ParseError { is_over_limit: true, ..mistake }]);
    }
    let mut reader = Reader { builder: NetworkBuilder::new(text), reading, context: None };
    let mut mistakes = Vec::new();
    for (line, number) in lines(text).zip(1..) {
        if let Err(mistake) = reader.read(line, number) {
            let is_last = mistake.is_over_limit || mistakes.len() + 1 == most_mistakes;
            mistakes.push(mistake);
            if is_last {
                break;
            }
        }
    }
    reader.builder.set_distances();
    let mut network = reader.builder.network;
    if reader.context.is_some() {
        network.settings.reading = network.settings.reading.or(reading);
    }
    if mistakes.is_empty() { Ok(network) } else { Err(mistakes) }
}

/// Adds the settings and the names of the lines in notation, which hold for sentences above them too.
pub fn survey(text: &str, context: &mut Context) {
    for line in lines(text) {
        match in_notation(line, 1, Convention::FromEast).map(|(item, _)| item) {
            Ok(Item::Reading(reading)) => context.settings.reading = Some(reading),
            Ok(Item::Angles(convention)) => context.settings.angles = Some(convention),
            Ok(Item::Unit(unit)) => context.settings.unit = Some(unit),
            Ok(Item::Placement(Placement { name: (name, _), .. })) => {
                context.names.add(&canonical_name(&name))
            }
            Ok(Item::Notation(Notation { names, .. })) => {
                for (name, _) in names {
                    context.names.add(&canonical_name(&name));
                }
            }
            _ => {}
        }
    }
}

/// Reads a name that stands by itself.
pub fn parse_name(text: &str) -> Option<String> {
    let mut cursor = Cursor::new(text, 1);
    let name = cursor.name().ok()?;
    if name.is_empty() || !cursor.rest().is_empty() { None } else { Some(name.into()) }
}

struct Reader<'a> {
    builder: NetworkBuilder<'a>,
    reading: Option<Reading>,
    /// Made at the first sentence, so that a text in notation is read only once.
    context: Option<Context>,
}

impl<'a> Reader<'a> {
    fn read(&mut self, line: &'a str, number: usize) -> Result<(), ParseError> {
        let (item, comment) = match in_notation(line, number, Convention::FromEast) {
            Ok(read) => read,
            Err(mistake) => (Item::Sentence(as_sentence(line, mistake, self.context())?), ""),
        };
        let network = &mut self.builder.network;
        if looks_like_rest_of_name(&line[..line.len() - comment.len()], comment) {
            network.line_with_cut_name.get_or_insert(number);
        }
        let contradiction =
            || Err(Cursor::new(line, number).error("an earlier line says otherwise"));
        match item {
            Item::Nothing => network.unread_count += usize::from(comment.starts_with(UNREAD_MARK)),
            Item::Version => {}
            Item::Title(title) => network.title = Some(title),
            Item::Reading(reading)
                if *network.settings.reading.get_or_insert(reading) != reading =>
            {
                return contradiction();
            }
            Item::Angles(angles) if *network.settings.angles.get_or_insert(angles) != angles => {
                return contradiction();
            }
            Item::Unit(unit) if *network.settings.unit.get_or_insert(unit) != unit => {
                return Err(Cursor::new(line, number).error(SECOND_UNIT));
            }
            Item::Reading(_) | Item::Angles(_) | Item::Unit(_) => {}
            Item::Placement(placement) => self.place(placement, number)?,
            Item::Notation(Notation {
                names: [target, reference],
                terms,
                distance,
                has_bearing,
            }) => {
                network.has_bearing |= has_bearing;
                let pair = [
                    self.builder.point(&target.0, target.1)?,
                    self.builder.point(&reference.0, reference.1)?,
                ];
                self.builder.add_statement(pair, &terms, target.1)?;
                self.builder.add_distance(distance);
            }
            Item::Sentence(said) => self.add_sentence(said, line, number)?,
        }
        Ok(())
    }

    fn context(&mut self) -> &mut Context {
        self.context.get_or_insert_with(|| {
            let mut context = Context::default();
            context.settings.reading = self.reading;
            survey(self.builder.text, &mut context);
            context
        })
    }

    fn add_sentence(&mut self, said: Said, line: &'a str, number: usize) -> Result<(), ParseError> {
        let mut pair = [0; 2];
        for (end, name) in pair.iter_mut().zip(&said.names) {
            *end = self.builder.point(&name.text, &line[name.bytes.start..])?;
            self.context().names.add(&name.text);
        }
        self.builder.add_statement(pair, &said.terms, line)?;
        self.builder.add_distance(said.distance);
        let network = &mut self.builder.network;
        network.has_bearing |= said.has_bearing;
        if said.assumes_east {
            network.line_with_bare_angle.get_or_insert(number);
        }
        if let Some(statement) = network.statements.last_mut() {
            statement.is_sentence = true;
        }
        Ok(())
    }

    fn place(&mut self, placement: Placement<'a>, number: usize) -> Result<(), ParseError> {
        let Placement { name: (name, start), is_pin, place } = placement;
        let id = self.builder.point(&name, start)?;
        let point = &mut self.builder.network.points[id];
        let Some((place, start)) = place else {
            point.line = point.line.or(Some(number));
            return Ok(());
        };
        if is_pin {
            if let Some(pin @ [x, y]) = &point.pin
                && *pin != place
            {
                let by = point.line.map(|line| format!(" by line {line}")).unwrap_or_default();
                let cause = format!("{} is already pinned at {x}, {y}{by}", excerpt(&point.name));
                return Err(self.builder.error(start, cause));
            }
            point.pin = Some(place);
            point.line = Some(number);
        } else if point.pin.is_none() {
            point.hint = Some(place.map(|coordinate| coordinate.to_f64()));
            point.line = Some(number);
        }
        Ok(())
    }
}

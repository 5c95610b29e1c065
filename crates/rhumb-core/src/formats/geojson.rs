//! The points of a GeoJSON file, or of a sequence of GeoJSON texts, as pinned places.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::ParseError;
use super::crs::System;
use super::error::excerpt;
use super::gatherer::Gatherer;
use super::limits::MOST_POINTS;
use super::places::{self, Place, Surface, look_like_degrees};
use crate::network::Decimal;

/// What starts each text of a sequence, in RFC 8142.
const RECORD_SEPARATOR: char = '\u{1e}';
/// The properties that can name a point, the best first.
const NAME_KEYS: [&str; 6] = ["name", "Name", "NAME", "title", "label", "id"];

/// Any GeoJSON object. Its parts stay as text until they are needed, which keeps their places, and
/// takes no memory for the shapes that are passed over.
#[derive(Deserialize)]
struct Object<'a> {
    #[serde(rename = "type")]
    kind: Cow<'a, str>,
    #[serde(borrow)]
    features: Option<&'a RawValue>,
    geometry: Option<&'a RawValue>,
    geometries: Option<&'a RawValue>,
    coordinates: Option<&'a RawValue>,
    properties: Option<&'a RawValue>,
    id: Option<&'a RawValue>,
    crs: Option<&'a RawValue>,
}

struct Reader<'a, 'g> {
    gatherer: &'g Gatherer<'a>,
    places: Vec<Place<'a>>,
    /// The system that the file names, and where it does.
    system: Option<(System, &'a str)>,
    feature_count: usize,
    left_out: usize,
    unnamed: usize,
    has_other_properties: bool,
}

fn is_between_texts(character: char) -> bool {
    character.is_whitespace() || character == RECORD_SEPARATOR
}

/// Whether the text starts with a JSON object, or with a list of them.
pub fn is_json(text: &str) -> bool {
    let start =
        text.trim_start_matches(|character| is_between_texts(character) || character == '[');
    start.strip_prefix('{').is_some_and(|inside| inside.trim_start().starts_with('"'))
}

pub fn read(gatherer: &mut Gatherer) -> Result<(), ParseError> {
    let text = gatherer.text;
    let mut reader = Reader {
        gatherer,
        places: Vec::new(),
        system: None,
        feature_count: 0,
        left_out: 0,
        unnamed: 0,
        has_other_properties: false,
    };
    let mut rest = text.trim_start_matches(is_between_texts);
    while !rest.is_empty() {
        let whole = reader.parse::<&RawValue>(rest)?.get();
        reader.text(whole)?;
        rest = rest[whole.len()..].trim_start_matches(is_between_texts);
    }
    let Reader { mut places, system, left_out, unnamed, has_other_properties, .. } = reader;
    if places.is_empty() {
        let cause = "there is no Point here, and other shapes are not read";
        return Err(gatherer.error(text.trim_start(), cause));
    }
    if left_out > 0 {
        gatherer.notes.push(format!("Features that are not points are left out: {left_out}."));
    }
    if unnamed > 0 {
        gatherer.notes.push(format!("Points with no `name` property are numbered: {unnamed}."));
    }
    if has_other_properties {
        gatherer.notes.push("No statement was read: properties are used only for names.".into());
    }
    let surface = match system {
        Some((system, part)) => convert(gatherer, &mut places, system, part)?,
        None => Surface::Globe,
    };
    places::gather(gatherer, places, surface)
}

/// Makes the coordinates degrees, or makes them run east and north, and says what was assumed.
fn convert(
    gatherer: &mut Gatherer,
    places: &mut [Place],
    system: System,
    part: &str,
) -> Result<Surface, ParseError> {
    let coordinates = places.iter_mut().flat_map(|place| place.coordinates.iter_mut().flatten());
    let note = match system {
        System::Degrees => return Ok(Surface::Globe),
        System::Grads => {
            coordinates.for_each(|grads| *grads = Decimal::shortest(grads.to_f64() * 0.9));
            return Ok(Surface::Globe);
        }
        System::Geocentric => {
            let cause = "this system measures from the centre of the Earth: save the file in \
                         longitude and latitude, or on a map grid";
            return Err(gatherer.error(part, cause));
        }
        System::WestSouth => {
            coordinates.for_each(|coordinate| *coordinate = coordinate.negated());
            "The file's coordinate system counts west and south, so its numbers are negated to \
             give x and y."
        }
        System::OtherAxes => {
            "The axes of the file's coordinate system do not run east and north, but its numbers \
             are taken as if they did. For true directions, save it in longitude and latitude."
        }
        System::Plane => {
            "The file names its own coordinate system, so its numbers are taken as x and y. The \
             axes are assumed to run east and north."
        }
    };
    gatherer.notes.push(note.into());
    if system == System::Plane && look_like_degrees(places) {
        let note = "The numbers look like degrees. If they are, remove the member `crs`.";
        gatherer.notes.push(note.into());
    }
    Ok(Surface::Plane)
}

impl<'a> Reader<'a, '_> {
    /// The JSON value at the start of `part`.
    fn parse<T: Deserialize<'a>>(&self, part: &'a str) -> Result<T, ParseError> {
        T::deserialize(&mut serde_json::Deserializer::from_str(part)).map_err(|error| {
            let line = part.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(part);
            let place = &line[line.floor_char_boundary(error.column().saturating_sub(1))..];
            let message = error.to_string();
            let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
            let cause = if cause.starts_with("invalid type") {
                "`type` must be a word in quotes, such as \"Point\""
            } else if cause.starts_with("EOF") {
                "the file ends before its brackets or quotes are closed"
            } else {
                cause
            };
            self.gatherer.error(place, format!("this is not GeoJSON: {cause}"))
        })
    }

    fn expect(&self, part: &str, opener: char, what: &str) -> Result<(), ParseError> {
        if part.starts_with(opener) {
            return Ok(());
        }
        let cause = format!("this is not GeoJSON: expected {what}, found {}", excerpt(part));
        Err(self.gatherer.error(part, cause))
    }

    fn list(&self, part: Option<&'a str>) -> Result<Vec<&'a RawValue>, ParseError> {
        let Some(part) = part else { return Ok(Vec::new()) };
        self.expect(part, '[', "a list in square brackets")?;
        self.parse(part)
    }

    /// Any object may name the coordinate system, but all must agree.
    fn object(&mut self, part: &'a str) -> Result<Object<'a>, ParseError> {
        self.expect(part, '{', "an object in curly brackets")?;
        let object: Object = self.parse(part)?;
        match (object.crs.map(RawValue::get), self.system) {
            (Some(crs), None) => self.system = Some((System::of(crs), crs)),
            (Some(crs), Some((_, first))) if !are_alike(crs, first) => {
                let cause = "this is a second coordinate system: save all the places in one";
                return Err(self.gatherer.error(crs, cause));
            }
            _ => {}
        }
        Ok(object)
    }

    /// One text of the sequence: a collection, a feature, a geometry, or a bare list of features.
    fn text(&mut self, part: &'a str) -> Result<(), ParseError> {
        let features = if part.starts_with('[') {
            Some(part)
        } else {
            let object = self.object(part)?;
            if object.kind != "FeatureCollection" {
                return self.feature(part);
            }
            object.features.map(RawValue::get)
        };
        self.list(features)?.into_iter().try_for_each(|feature| self.feature(feature.get()))
    }

    fn feature(&mut self, part: &'a str) -> Result<(), ParseError> {
        self.feature_count += 1;
        let feature = self.object(part)?;
        let geometry = feature.geometry.map_or(part, RawValue::get);
        let positions = self.positions(geometry, true)?;
        if positions.is_empty() {
            self.left_out += 1;
            return Ok(());
        }
        if self.places.len() + positions.len() > MOST_POINTS {
            return Err(self.gatherer.over_limit(part, "points", MOST_POINTS));
        }
        let name = self.name(&feature)?.unwrap_or_else(|| {
            self.unnamed += 1;
            format!("#{}", self.feature_count)
        });
        for position in positions {
            let coordinates = position.map(|it| self.coordinates(it.get())).transpose()?.flatten();
            let part = position.map_or(geometry, RawValue::get);
            self.places.push(Place { name: name.clone(), coordinates, is_pinned: true, part });
        }
        Ok(())
    }

    /// Those of the geometry's points. Collections within collections are passed over.
    fn positions(
        &mut self,
        geometry: &'a str,
        is_outermost: bool,
    ) -> Result<Vec<Option<&'a RawValue>>, ParseError> {
        let geometry = self.object(geometry)?;
        let mut positions = Vec::new();
        match &*geometry.kind {
            "Point" => positions.push(geometry.coordinates),
            "MultiPoint" => {
                let list = self.list(geometry.coordinates.map(RawValue::get))?;
                positions.extend(list.into_iter().map(Some));
            }
            "GeometryCollection" if is_outermost => {
                for member in self.list(geometry.geometries.map(RawValue::get))? {
                    positions.extend(self.positions(member.get(), false)?);
                }
            }
            _ => {}
        }
        Ok(positions)
    }

    fn name(&mut self, feature: &Object<'a>) -> Result<Option<String>, ParseError> {
        // Some programs write an empty list for no properties.
        let properties: BTreeMap<String, &RawValue> = match feature.properties.map(RawValue::get) {
            Some(properties) if properties.starts_with('{') => self.parse(properties)?,
            _ => BTreeMap::new(),
        };
        self.has_other_properties |= properties.keys().any(|key| !NAME_KEYS.contains(&&**key));
        let text = |value: &RawValue| match value.get() {
            number if number.parse::<Decimal>().is_ok() => Some(number.to_owned()),
            other => serde_json::from_str::<String>(other).ok().map(|name| name.trim().to_owned()),
        };
        let values = NAME_KEYS.iter().filter_map(|&key| properties.get(key).copied());
        Ok(values.chain(feature.id).filter_map(text).find(|name| !name.is_empty()))
    }

    /// `None` for an empty point.
    fn coordinates(&self, position: &str) -> Result<Option<[Decimal; 2]>, ParseError> {
        let inside = position.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let mut numbers = inside.unwrap_or(position).split(',').map(str::trim);
        let coordinate = |number: &str| {
            number.parse().map_err(|error| {
                self.gatherer.error(number, format!("the coordinate {} {error}", excerpt(number)))
            })
        };
        match [numbers.next(), numbers.next()] {
            [Some(""), None] | [Some("null"), _] | [_, Some("null")] => Ok(None),
            [Some(x), Some(y)] => Ok(Some([coordinate(x)?, coordinate(y)?])),
            [only, _] => {
                coordinate(only.unwrap_or(position))?;
                let cause = "a Point needs `coordinates`: a longitude and then a latitude";
                Err(self.gatherer.error(position, cause))
            }
        }
    }
}

/// Whether two `crs` members are written the same, or both mean degrees.
fn are_alike(first: &str, second: &str) -> bool {
    let marks = |crs: &str| crs.replace(char::is_whitespace, "");
    marks(first) == marks(second) || [first, second].map(System::of) == [System::Degrees; 2]
}

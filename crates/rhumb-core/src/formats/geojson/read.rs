//! Finds the points among GeoJSON's features and geometries, and their names.

use std::borrow::Cow;

use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::crs::{System, are_alike, convert};
use crate::formats::ParseError;
use crate::formats::builder::NetworkBuilder;
use crate::formats::error::excerpt;
use crate::formats::limits::MOST_POINTS;
use crate::formats::places::{Place, Surface, add_places};
use crate::network::Decimal;

/// What starts each text of a sequence, in RFC 8142.
const RECORD_SEPARATOR: char = '\u{1e}';
/// The properties that can name a point, the best first.
const NAME_KEYS: [&str; 6] = ["name", "Name", "NAME", "title", "label", "id"];

/// Any GeoJSON object. Its members stay slices of the text until they are needed, so that errors
/// can point at them, and shapes that are skipped take no memory.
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

struct Reader<'a, 'b> {
    builder: &'b NetworkBuilder<'a>,
    places: Vec<Place<'a>>,
    /// The coordinate system that the file names, and the `crs` member that names it.
    system: Option<(System, &'a str)>,
    feature_count: usize,
    skipped_count: usize,
    unnamed_count: usize,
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

pub fn read(builder: &mut NetworkBuilder) -> Result<(), ParseError> {
    let text = builder.text;
    let mut reader = Reader {
        builder,
        places: Vec::new(),
        system: None,
        feature_count: 0,
        skipped_count: 0,
        unnamed_count: 0,
        has_other_properties: false,
    };
    let mut rest = text.trim_start_matches(is_between_texts);
    while !rest.is_empty() {
        let whole = reader.parse::<&RawValue>(rest)?.get();
        reader.top_level(whole)?;
        rest = rest[whole.len()..].trim_start_matches(is_between_texts);
    }
    let Reader { mut places, system, skipped_count, unnamed_count, has_other_properties, .. } =
        reader;
    if places.is_empty() {
        let cause = "there is no Point here, and other shapes are not read";
        return Err(builder.error(text.trim_start(), cause));
    }
    if skipped_count > 0 {
        builder.note(format!("Features that are not points are left out: {skipped_count}."));
    }
    if unnamed_count > 0 {
        builder.note(format!("Points with no `name` property are numbered: {unnamed_count}."));
    }
    if has_other_properties {
        builder.note("No statement was read: properties are used only for names.");
    }
    let surface = match system {
        Some((system, span)) => convert(builder, &mut places, system, span)?,
        None => Surface::Globe,
    };
    add_places(builder, places, surface)
}

impl<'a> Reader<'a, '_> {
    /// The JSON value at the start of `json`.
    fn parse<T: Deserialize<'a>>(&self, json: &'a str) -> Result<T, ParseError> {
        T::deserialize(&mut serde_json::Deserializer::from_str(json)).map_err(|error| {
            let line = json.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(json);
            let span = &line[line.floor_char_boundary(error.column().saturating_sub(1))..];
            let message = error.to_string();
            let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
            let cause = if cause.starts_with("invalid type") {
                "`type` must be a word in quotes, such as \"Point\""
            } else if cause.starts_with("EOF") {
                "the file ends before its brackets or quotes are closed"
            } else {
                cause
            };
            self.builder.error(span, format!("this is not GeoJSON: {cause}"))
        })
    }

    fn expect(&self, json: &str, opener: char, what: &str) -> Result<(), ParseError> {
        if json.starts_with(opener) {
            return Ok(());
        }
        let cause = format!("this is not GeoJSON: expected {what}, found {}", excerpt(json));
        Err(self.builder.error(json, cause))
    }

    fn list(&self, json: Option<&'a str>) -> Result<Vec<&'a RawValue>, ParseError> {
        let Some(json) = json else { return Ok(Vec::new()) };
        self.expect(json, '[', "a list in square brackets")?;
        self.parse(json)
    }

    /// Any object may name the coordinate system, but all must agree.
    fn object(&mut self, json: &'a str) -> Result<Object<'a>, ParseError> {
        self.expect(json, '{', "an object in curly brackets")?;
        let object: Object = self.parse(json)?;
        match (object.crs.map(RawValue::get), self.system) {
            (Some(crs), None) => self.system = Some((System::of(crs), crs)),
            (Some(crs), Some((_, first))) if !are_alike(crs, first) => {
                let cause = "this is a second coordinate system: save all the places in one";
                return Err(self.builder.error(crs, cause));
            }
            _ => {}
        }
        Ok(object)
    }

    /// One text of the sequence: a collection, a feature, a geometry, or a bare list of features.
    fn top_level(&mut self, json: &'a str) -> Result<(), ParseError> {
        let features = if json.starts_with('[') {
            Some(json)
        } else {
            let object = self.object(json)?;
            if object.kind != "FeatureCollection" {
                return self.feature(json);
            }
            object.features.map(RawValue::get)
        };
        for feature in self.list(features)? {
            self.feature(feature.get())?;
        }
        Ok(())
    }

    fn feature(&mut self, json: &'a str) -> Result<(), ParseError> {
        self.feature_count += 1;
        let feature = self.object(json)?;
        let geometry = feature.geometry.map_or(json, RawValue::get);
        let positions = self.positions(geometry, true)?;
        if positions.is_empty() {
            self.skipped_count += 1;
            return Ok(());
        }
        if self.places.len() + positions.len() > MOST_POINTS {
            return Err(self.builder.over_limit(json, "points", MOST_POINTS));
        }
        let name = match self.name(&feature)? {
            Some(name) => name,
            None => {
                self.unnamed_count += 1;
                format!("#{}", self.feature_count)
            }
        };
        for position in positions {
            let (coordinates, span) = match position {
                Some(position) => (self.coordinates(position.get())?, position.get()),
                None => (None, geometry),
            };
            self.places.push(Place { name: name.clone(), coordinates, is_pinned: true, span });
        }
        Ok(())
    }

    /// The coordinates of each of the geometry's points, or `None` where a point has none.
    /// Collections within collections are skipped.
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
        let properties: FxHashMap<String, &RawValue> = match feature.properties.map(RawValue::get) {
            Some(properties) if properties.starts_with('{') => self.parse(properties)?,
            _ => FxHashMap::default(),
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
                self.builder.error(number, format!("the coordinate {} {error}", excerpt(number)))
            })
        };
        match [numbers.next(), numbers.next()] {
            [Some(""), None] | [Some("null"), _] | [_, Some("null")] => Ok(None),
            [Some(x), Some(y)] => Ok(Some([coordinate(x)?, coordinate(y)?])),
            [only, _] => {
                coordinate(only.unwrap_or(position))?;
                let cause = "a Point needs `coordinates`: a longitude and then a latitude";
                Err(self.builder.error(position, cause))
            }
        }
    }
}

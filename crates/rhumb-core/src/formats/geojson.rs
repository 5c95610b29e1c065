//! The points of a GeoJSON file, as pinned places.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::ParseError;
use super::error::excerpt;
use super::gatherer::Gatherer;
use super::globe::{self, Place};
use super::limits::MOST_POINTS;
use crate::network::Decimal;

/// Any GeoJSON object. Its parts stay as text until they are needed, which keeps their places, and
/// takes no memory for the shapes that are passed over.
#[derive(Deserialize)]
struct Object<'a> {
    #[serde(rename = "type")]
    kind: Cow<'a, str>,
    #[serde(borrow, default)]
    features: Vec<&'a RawValue>,
    geometry: Option<&'a RawValue>,
    coordinates: Option<&'a RawValue>,
    properties: Option<&'a RawValue>,
    id: Option<&'a RawValue>,
    crs: Option<&'a RawValue>,
}

#[derive(Deserialize)]
struct Properties<'a> {
    #[serde(borrow)]
    name: Option<&'a RawValue>,
    #[serde(rename = "Name")]
    capitalised: Option<&'a RawValue>,
    #[serde(rename = "NAME")]
    shouted: Option<&'a RawValue>,
    title: Option<&'a RawValue>,
    label: Option<&'a RawValue>,
    id: Option<&'a RawValue>,
}

fn parse<'a, T: Deserialize<'a>>(gatherer: &Gatherer, part: &'a str) -> Result<T, ParseError> {
    serde_json::from_str(part).map_err(|error| {
        let line = part.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(part);
        let (place, cause) = (
            &line[line.floor_char_boundary(error.column().saturating_sub(1))..],
            error.to_string(),
        );
        let cause: String =
            cause.rsplit_once(" at line ").map_or(&*cause, |it| it.0).chars().take(120).collect();
        gatherer.error(
            place,
            format!(
                "this is not GeoJSON: {}",
                cause.replace("struct ", "").replace("EOF", "the file ends")
            ),
        )
    })
}

pub fn read(gatherer: &mut Gatherer) -> Result<(), ParseError> {
    let text = gatherer.text;
    let whole: Object = parse(gatherer, text)?;
    let features = if whole.kind == "FeatureCollection" {
        whole.features.iter().map(|it| it.get()).collect()
    } else {
        vec![text]
    };
    let (mut places, mut unnamed) = (Vec::new(), 0);
    for (index, &part) in features.iter().enumerate() {
        let feature: Object = parse(gatherer, part)?;
        let geometry =
            feature.geometry.map(|it| parse::<Object>(gatherer, it.get())).transpose()?;
        let geometry = geometry.as_ref().unwrap_or(&feature);
        if geometry.kind != "Point" {
            continue;
        } else if places.len() == MOST_POINTS {
            return Err(gatherer.over_limit(part, "points", MOST_POINTS));
        }
        let name = name(gatherer, &feature)?.unwrap_or_else(|| {
            unnamed += 1;
            format!("#{}", index + 1)
        });
        let coordinates = geometry.coordinates.map_or(part, RawValue::get);
        places.push((name, position(gatherer, coordinates)?, coordinates));
    }
    if places.is_empty() {
        return Err(gatherer
            .error(text.trim_start(), "there is no Point here, and other shapes are not read"));
    }
    let others = features.len() - places.len();
    gatherer.notes.extend(
        (others > 0).then(|| format!("Features that are not points are left out: {others}.")),
    );
    gatherer.notes.extend(
        (unnamed > 0).then(|| format!("Points with no `name` property are numbered: {unnamed}.")),
    );
    // Early GeoJSON could name a system of its own, whose coordinates are already on a plane.
    if whole.crs.is_some_and(|crs| !is_in_degrees(crs.get())) {
        gatherer.notes.push(
            "The file names its own coordinate system, so its numbers are taken as x and y.".into(),
        );
        return places
            .into_iter()
            .try_for_each(|(name, place, part)| gatherer.place(&name, place, true, part));
    }
    let on_globe = |(name, place, part): (String, [Decimal; 2], _)| Place {
        name,
        degrees: place.map(|it| it.to_f64()),
        is_pinned: true,
        part,
    };
    globe::gather(gatherer, &places.into_iter().map(on_globe).collect::<Vec<_>>())
}

/// EPSG's codes for longitude and latitude are in the 4000s.
fn is_in_degrees(crs: &str) -> bool {
    let code =
        crs.rsplit(|it: char| !it.is_ascii_digit()).find_map(|digits| digits.parse::<u32>().ok());
    crs.contains("CRS8") || code.is_some_and(|code| (4000..5000).contains(&code))
}

fn name(gatherer: &Gatherer, feature: &Object) -> Result<Option<String>, ParseError> {
    let properties =
        feature.properties.map(|it| parse::<Properties>(gatherer, it.get())).transpose()?;
    let own = properties
        .into_iter()
        .flat_map(|it| [it.name, it.capitalised, it.shouted, it.title, it.label, it.id]);
    let text = |value: &RawValue| match value.get() {
        number if number.parse::<Decimal>().is_ok() => Some(number.to_owned()),
        other => serde_json::from_str::<String>(other).ok().map(|name| name.trim().to_owned()),
    };
    Ok(own.chain([feature.id]).flatten().filter_map(text).find(|name| !name.is_empty()))
}

fn position(gatherer: &Gatherer, part: &str) -> Result<[Decimal; 2], ParseError> {
    let mut numbers = part.strip_prefix('[').unwrap_or_default().split([',', ']']).map(str::trim);
    let mut next =
        || match numbers.next().filter(|number| !number.is_empty()) {
            Some(number) => number.parse().map_err(|error| {
                gatherer.error(number, format!("the coordinate {} {error}", excerpt(number)))
            }),
            None => Err(gatherer
                .error(part, "a Point needs `coordinates`: a longitude and then a latitude")),
        };
    Ok([next()?, next()?])
}

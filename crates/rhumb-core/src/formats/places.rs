//! Adds the places of a table or a GeoJSON file to a network.

use rustc_hash::{FxHashMap, FxHashSet};

use super::error::excerpts;
use super::gatherer::Gatherer;
use super::{ParseError, globe};
use crate::network::{Decimal, canonical_name};

pub struct Place<'a> {
    pub name: String,
    /// Eastward, then northward. `None` if the file leaves them blank.
    pub coordinates: Option<[Decimal; 2]>,
    pub is_pinned: bool,
    /// Where the text has it.
    pub part: &'a str,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Surface {
    Plane,
    /// The coordinates are longitude and latitude, in degrees.
    Globe,
}

pub fn gather(
    gatherer: &mut Gatherer,
    mut places: Vec<Place>,
    surface: Surface,
) -> Result<(), ParseError> {
    drop_repeats(&mut places, &mut gatherer.notes);
    number_namesakes(&mut places, &mut gatherer.notes);
    if surface == Surface::Globe {
        globe::project(gatherer, &mut places)?;
    }
    let mut unplaced = Vec::new();
    for Place { name, coordinates, is_pinned, part } in places {
        match coordinates {
            Some(coordinates) => gatherer.place(&name, coordinates, is_pinned, part)?,
            None => {
                gatherer.point(&name, part)?;
                unplaced.push(name);
            }
        }
    }
    if !unplaced.is_empty() {
        let names = excerpts(&unplaced);
        gatherer.notes.push(format!("Places that lack a coordinate are left unpinned: {names}."));
    }
    Ok(())
}

/// Whether numbers that are said to be on a plane could well be longitudes and latitudes. Small
/// figures with round numbers, as in a drawing or an exercise, do not count.
pub fn look_like_degrees(places: &[Place]) -> bool {
    let coordinates = places.iter().filter_map(|place| place.coordinates.as_ref());
    let points: Vec<_> = coordinates.map(|pair| pair.each_ref().map(Decimal::to_f64)).collect();
    let numbers = points.as_flattened();
    let is_in_range = points.iter().all(|[x, y]| x.abs() <= 180.0 && y.abs() <= 90.0);
    let has_more_decimals_than = |decimals: i32| {
        let scale = 10f64.powi(decimals);
        numbers.iter().any(|number| (number * scale).round() / scale != *number)
    };
    let largest = numbers.iter().fold(0.0, |largest, number| number.abs().max(largest));
    let is_huddled =
        points.iter().all(|[x, y]| (x - points[0][0]).hypot(y - points[0][1]) < largest / 2.0);
    is_in_range
        && (has_more_decimals_than(2)
            || (largest > 10.0 && (has_more_decimals_than(0) || is_huddled)))
}

fn drop_repeats(places: &mut Vec<Place>, notes: &mut Vec<String>) {
    let mut seen = FxHashSet::default();
    let count = places.len();
    places.retain(|place| {
        let name = canonical_name(&place.name).into_owned();
        seen.insert((name, place.coordinates.clone(), place.is_pinned))
    });
    if places.len() < count {
        let repeats = count - places.len();
        notes.push(format!("Repeats of a name with the same coordinates are left out: {repeats}."));
    }
}

/// The second place called Neustadt becomes "Neustadt (2)", unless that is taken too.
fn number_namesakes(places: &mut [Place], notes: &mut Vec<String>) {
    let taken: FxHashSet<_> =
        places.iter().map(|place| canonical_name(&place.name).into_owned()).collect();
    let mut last_numbers = FxHashMap::default();
    let mut renamed = Vec::new();
    for place in places {
        let name = canonical_name(&place.name).into_owned();
        let number = last_numbers.entry(name.clone()).or_insert(0);
        *number += 1;
        if *number == 1 {
            continue;
        }
        while taken.contains(&format!("{name} ({number})")) {
            *number += 1;
        }
        place.name = format!("{name} ({number})");
        renamed.push(place.name.clone());
    }
    if !renamed.is_empty() {
        notes.push(format!("Places that share a name are told apart: {}.", excerpts(&renamed)));
    }
}

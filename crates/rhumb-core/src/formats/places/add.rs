//! Adds the places of a table or a GeoJSON file to a network.

use rustc_hash::{FxHashMap, FxHashSet};

use super::mercator;
use super::place::{Place, Surface};
use crate::formats::ParseError;
use crate::formats::builder::NetworkBuilder;
use crate::formats::error::excerpts;
use crate::network::canonical_name;

pub fn add_places(
    builder: &mut NetworkBuilder,
    mut places: Vec<Place>,
    surface: Surface,
) -> Result<(), ParseError> {
    drop_repeats(&mut places, &mut builder.notes);
    number_shared_names(&mut places, &mut builder.notes);
    if surface == Surface::Globe {
        mercator::project(builder, &mut places)?;
    }
    let mut unplaced = Vec::new();
    for Place { name, coordinates, is_pinned, span } in places {
        match coordinates {
            Some(coordinates) => builder.add_place(&name, coordinates, is_pinned, span)?,
            None => {
                builder.point(&name, span)?;
                unplaced.push(name);
            }
        }
    }
    if !unplaced.is_empty() {
        let names = excerpts(&unplaced);
        builder.note(format!("Places that lack a coordinate are left unpinned: {names}."));
    }
    Ok(())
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
fn number_shared_names(places: &mut [Place], notes: &mut Vec<String>) {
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

//! From longitudes and latitudes to the plane.
//!
//! Mercator's projection keeps compass bearings: a line of constant bearing, a rhumb line, is straight.

use super::ParseError;
use super::gatherer::Gatherer;
use super::places::Place;
use crate::network::Decimal;

const EARTH_RADIUS_KM: f64 = 6371.0;

/// Turns degrees into kilometres, true at the middle latitude, from the middle of all the places.
pub fn project(gatherer: &mut Gatherer, places: &mut [Place]) -> Result<(), ParseError> {
    let mut all_degrees = Vec::new();
    for place in places.iter() {
        let Some(coordinates) = &place.coordinates else { continue };
        let [longitude, latitude] = coordinates.each_ref().map(Decimal::to_f64);
        all_degrees.push([longitude, latitude]);
        let cause = if !(-180.0..=360.0).contains(&longitude) {
            format!("the longitude {longitude:?} is not between −180 and 360")
        } else if latitude.abs() > 90.0 {
            format!(
                "the latitude {latitude:?} is not between −90 and 90: are the two the wrong way round?"
            )
        } else if latitude.abs() > 89.9 {
            "at a pole there is no east or west: a latitude must be within ±89.9".into()
        } else {
            continue;
        };
        return Err(gatherer.error(place.part, cause));
    }
    if all_degrees.is_empty() {
        return Ok(());
    }
    let (west, span) = western_edge_and_span(&all_degrees);
    let latitudes = || all_degrees.iter().map(|degrees| degrees[1]);
    let middle = (latitudes().fold(90.0, f64::min) + latitudes().fold(-90.0, f64::max)) / 2.0;
    let stretched = |latitude: f64| latitude.to_radians().tan().asinh();
    for coordinates in places.iter_mut().filter_map(|place| place.coordinates.as_mut()) {
        let [longitude, latitude] = coordinates.each_ref().map(Decimal::to_f64);
        let east = (longitude.rem_euclid(360.0) - west).rem_euclid(360.0) - span / 2.0;
        let radians = [east.to_radians(), stretched(latitude) - stretched(middle)];
        let kilometres = radians.map(|it| it * EARTH_RADIUS_KM * middle.to_radians().cos());
        *coordinates =
            kilometres.map(|it| format!("{it:.6}").parse::<Decimal>().unwrap_or_default());
    }
    gatherer
        .notes
        .push("Longitudes and latitudes are now kilometres on Mercator's projection.".into());
    if span > 180.0 {
        let edge = (west + 180.0).rem_euclid(360.0) - 180.0;
        gatherer.notes.push(format!(
            "The places span over half the globe. The map's western edge is at longitude {edge:.1}."
        ));
    }
    Ok(())
}

/// The globe is cut in the widest gap between the places, which need not be the date line.
fn western_edge_and_span(all_degrees: &[[f64; 2]]) -> (f64, f64) {
    let mut longitudes: Vec<_> =
        all_degrees.iter().map(|degrees| degrees[0].rem_euclid(360.0)).collect();
    longitudes.sort_unstable_by(f64::total_cmp);
    let before =
        longitudes.last().map(|last| last - 360.0).into_iter().chain(longitudes.iter().copied());
    let gaps =
        longitudes.iter().zip(before).map(|(&longitude, before)| (longitude, longitude - before));
    gaps.max_by(|a, b| a.1.total_cmp(&b.1)).map_or((0.0, 0.0), |(west, gap)| (west, 360.0 - gap))
}

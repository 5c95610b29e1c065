//! From longitudes and latitudes to the plane.
//!
//! Mercator's projection keeps compass bearings: a line of constant bearing, a rhumb line, is
//! straight.

use super::place::Place;
use crate::formats::ParseError;
use crate::formats::builder::NetworkBuilder;
use crate::network::Decimal;
use crate::sorting::Sort;

const EARTH_RADIUS_KM: f64 = 6371.0;

/// Turns degrees into kilometres from the middle of the places. The scale is true at that latitude.
pub fn project(builder: &mut NetworkBuilder, places: &mut [Place]) -> Result<(), ParseError> {
    let mut longitudes = Vec::new();
    let mut southmost = f64::INFINITY;
    let mut northmost = f64::NEG_INFINITY;
    for place in places.iter() {
        let Some(coordinates) = &place.coordinates else { continue };
        let [longitude, latitude] = coordinates.each_ref().map(Decimal::to_f64);
        check_range(longitude, latitude).map_err(|cause| builder.error(place.span, cause))?;
        longitudes.push(longitude.rem_euclid(360.0));
        southmost = southmost.min(latitude);
        northmost = northmost.max(latitude);
    }
    let Some(Extent { west, width }) = narrowest_extent(longitudes) else { return Ok(()) };
    let middle = (southmost + northmost) / 2.0;
    let mercator_y = |latitude: f64| latitude.to_radians().tan().asinh();
    for coordinates in places.iter_mut().filter_map(|place| place.coordinates.as_mut()) {
        let [longitude, latitude] = coordinates.each_ref().map(Decimal::to_f64);
        let east = (longitude.rem_euclid(360.0) - west).rem_euclid(360.0) - width / 2.0;
        *coordinates =
            [east.to_radians(), mercator_y(latitude) - mercator_y(middle)].map(|radians| {
                let kilometres = radians * EARTH_RADIUS_KM * middle.to_radians().cos();
                format!("{kilometres:.6}").parse().unwrap_or_default()
            });
    }
    builder.note("Longitudes and latitudes are now kilometres on Mercator's projection.");
    if width > 180.0 {
        let edge = (west + 180.0).rem_euclid(360.0) - 180.0;
        builder.note(format!(
            "The places span over half the globe. The map's western edge is at longitude {edge:.1}."
        ));
    }
    Ok(())
}

fn check_range(longitude: f64, latitude: f64) -> Result<(), String> {
    if !(-180.0..=360.0).contains(&longitude) {
        Err(format!("the longitude {longitude:?} is not between −180 and 360"))
    } else if latitude.abs() > 90.0 {
        Err(format!(
            "the latitude {latitude:?} is not between −90 and 90: are the two the wrong way round?"
        ))
    } else if latitude.abs() > 89.9 {
        Err("at a pole there is no east or west: a latitude must be within ±89.9".into())
    } else {
        Ok(())
    }
}

/// A range of longitudes, in degrees.
struct Extent {
    west: f64,
    width: f64,
}

/// Cuts the globe in the widest gap between the longitudes, which need not be at the date line.
/// They must be from 0 to 360.
fn narrowest_extent(mut longitudes: Vec<f64>) -> Option<Extent> {
    longitudes.order_by(f64::total_cmp);
    let mut previous = longitudes.last()? - 360.0;
    let mut west = 0.0;
    let mut widest_gap = 0.0;
    for longitude in longitudes {
        let gap = longitude - previous;
        if gap >= widest_gap {
            widest_gap = gap;
            west = longitude;
        }
        previous = longitude;
    }
    Some(Extent { west, width: 360.0 - widest_gap })
}

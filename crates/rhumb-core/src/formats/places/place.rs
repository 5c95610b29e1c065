//! A place as a file gives it, before it becomes a point.

use crate::network::Decimal;

pub struct Place<'a> {
    pub name: String,
    /// Eastward, then northward. `None` if the file leaves them blank.
    pub coordinates: Option<[Decimal; 2]>,
    pub is_pinned: bool,
    /// Where it stands in the file's text.
    pub span: &'a str,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Surface {
    Plane,
    /// The coordinates are longitude and latitude, in degrees.
    Globe,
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
    // A region's places lie close together, far from 0, 0.
    let is_clustered =
        points.iter().all(|[x, y]| (x - points[0][0]).hypot(y - points[0][1]) < largest / 2.0);
    is_in_range
        && (has_more_decimals_than(2)
            || (largest > 10.0 && (has_more_decimals_than(0) || is_clustered)))
}

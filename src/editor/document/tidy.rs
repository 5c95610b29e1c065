//! Short coordinates for places that were computed.

use super::drawing::{Layout, holds_at};
use crate::editor::common::geometry::{Rect, Vec2, vec2};
use rhumb_core::network::Network;

/// The layout's places, with as few decimals as break no further statement. A point that has hardly
/// moved goes back to `start`. `scale` is the pixels to a unit.
pub fn tidied(network: &Network, layout: &Layout, start: &[Vec2], scale: f64) -> Vec<Vec2> {
    let rounded = |point: usize, more_decimals: i32| {
        let (place, scale) = (layout.places[point], scale * 10_f64.powi(more_decimals));
        if place.distance(start[point]) * scale < 0.1 { start[point] } else { place.rounded(scale) }
    };
    let keeps =
        |id: usize, places: &[Vec2]| layout.broken[id] || holds_at(&network.statements[id], places);
    let has_distances = network.has_distances();
    let together: &[i32] = if has_distances { &[0, 1, 2] } else { &[0, 1, 2, 4, 9] };
    for &more_decimals in together {
        let places: Vec<_> = (0..start.len()).map(|point| rounded(point, more_decimals)).collect();
        if (0..network.statements.len()).all(|id| keeps(id, &places)) {
            return places;
        }
    }
    let mut places = layout.places.clone();
    if !has_distances {
        return places;
    }
    // One at a time, so that only the ends of an exact distance get the many digits that it needs.
    let mut statements_of = vec![Vec::new(); places.len()];
    for (id, statement) in network.statements.iter().enumerate() {
        statements_of[statement.target].push(id);
        statements_of[statement.reference].push(id);
    }
    for (point, own) in statements_of.iter().enumerate() {
        let exact = places[point];
        let shorter = [0, 1, 2, 9].into_iter().map(|more_decimals| rounded(point, more_decimals));
        for place in shorter.chain([exact]) {
            places[point] = place;
            if own.iter().all(|&id| keeps(id, &places)) {
                break;
            }
        }
    }
    places
}

/// The places, with 0 for each coordinate that is only what rounding has left of it, unless that
/// would break a statement.
pub fn without_dust(network: &Network, places: Vec<Vec2>) -> Vec<Vec2> {
    let extent = Rect::bounding(places.iter().copied()).unwrap_or_default().size().length();
    let clean = |value: f64| if value.abs() < 1e-13 * extent { 0.0 } else { value };
    let cleaned = places.iter().zip(&network.points).map(|(&place, point)| match point.pin {
        Some(_) => place,
        None => vec2(clean(place.x), clean(place.y)),
    });
    let cleaned: Vec<_> = cleaned.collect();
    let is_harmless = |statement| holds_at(statement, &cleaned) || !holds_at(statement, &places);
    if cleaned != places && network.statements.iter().all(is_harmless) { cleaned } else { places }
}

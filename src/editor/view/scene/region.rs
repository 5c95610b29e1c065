//! Shades where the selected point may stand, given where the others are.

use super::composer::Composer;
use super::palette::Ink;
use super::rings::radii;
use super::shape::Figure;
use crate::editor::common::geometry::{Vec2, cut, turn_between};
use crate::editor::view::regions::is_shown;
use rhumb_core::algebra::{Piece, Relation};
use rhumb_core::network::{PointId, Statement};

/// Half the width, in pixels, that a ray gets so that it can be seen.
const RAY_WIDTH: f64 = 1.5;
const MOST_POLYGONS: usize = 500;
/// In degrees. A ring is taken as four-sided pieces no wider than this.
const WIDEST_PIECE: f64 = 5.0;

pub fn draw_region(composer: &mut Composer) {
    let editor = composer.editor;
    let is_pinned = |point| editor.drawing().is_pinned(point);
    // Seen from pins alone, the region is all that a pair's target can reach in any solution.
    let is_among_pins = |&target: &PointId| {
        let mut ends = editor
            .network()
            .statements
            .iter()
            .map(|statement| [statement.target, statement.reference]);
        ends.all(|ends| !ends.contains(&target) || ends.iter().any(|&end| is_pinned(end)))
    };
    let target = editor.selection.pair().map(|[target, _]| target).filter(is_among_pins);
    let Some(point) = editor.selection.point().or(target).filter(|&point| !is_pinned(point)) else {
        return;
    };
    if editor.camera.has_stand_in() || is_shown(editor, point) {
        return;
    }
    let seen_from_other =
        |statement: &Statement| match (statement.target == point, statement.reference == point) {
            (true, false) => Some((composer.at[statement.reference], statement.relation.clone())),
            (false, true) => Some((composer.at[statement.target], statement.relation.converse())),
            _ => None,
        };
    let bounds: Vec<_> = editor.network().statements.iter().filter_map(seen_from_other).collect();
    if bounds.is_empty() {
        return;
    }
    let mut polygons = region(composer.bounds.corners().into(), &bounds);
    let scale = editor.camera.viewport().scale();
    let mut has_rings = false;
    for statement in editor.network().statements.iter().filter(|own| own.measure.is_some()) {
        if let Some(((centre, _), radii)) =
            seen_from_other(statement).zip(radii(statement.band(), scale))
        {
            polygons = polygons
                .iter()
                .flat_map(|own| in_ring(own, centre, radii))
                .take(MOST_POLYGONS)
                .collect();
            has_rings = true;
        }
    }
    if has_rings {
        return composer.scene.fill_rings(&polygons, Ink::Good.at(0.24));
    }
    for polygon in polygons {
        composer.scene.fill(Figure::Polygon(polygon.clone()), Ink::Good.at(0.17));
        composer.scene.outline(Figure::Polygon(polygon), Ink::Good.at(0.5).stroke(1.0));
    }
}

/// The parts of a convex polygon that lie between two radii.
fn in_ring(polygon: &[Vec2], centre: Vec2, [near, far]: [f64; 2]) -> Vec<Vec<Vec2>> {
    let slack = (RAY_WIDTH - (far - near) / 2.0).max(0.0);
    let (near, far) = (near - slack, far + slack);
    let (mut nearest, mut furthest) = (f64::INFINITY, 0.0_f64);
    for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        nearest = nearest.min(centre.distance_to_segment(from, to));
        furthest = furthest.max(centre.distance(from));
    }
    let [mut first, mut last] = directions_spanned(polygon, centre);
    if last - first > 179.0 {
        (first, last, nearest) = (0.0, 360.0, 0.0);
    }
    if furthest <= near || nearest >= far {
        return Vec::new();
    }
    if nearest >= near && furthest <= far {
        return vec![polygon.to_vec()];
    }
    let count = ((last - first) / WIDEST_PIECE).ceil().max(1.0);
    let half = (last - first) / count / 2.0;
    let piece = |index: u8| {
        let middle = first + half * (2.0 * f64::from(index) + 1.0);
        let towards = |turn: f64| Vec2::towards(middle + turn).flipped();
        let out = towards(0.0);
        let part = cut(polygon, &|at| (at - centre).dot(out) - near);
        let part =
            if far.is_finite() { cut(&part, &|at| far - (at - centre).dot(out)) } else { part };
        if count == 1.0 {
            return part;
        }
        let (left, right) = (towards(90.0 - half), towards(half - 90.0));
        cut(&cut(&part, &|at| (at - centre).dot(left)), &|at| (at - centre).dot(right))
    };
    (0..count as u8).map(piece).filter(|part| part.len() > 2).collect()
}

/// The least and the greatest direction of its corners. They are over half a turn apart if the
/// centre is inside.
fn directions_spanned(polygon: &[Vec2], centre: Vec2) -> [f64; 2] {
    let ahead = centre.direction_to(polygon[0]);
    let (mut least, mut most) = (0.0_f64, 0.0_f64);
    for &corner in &polygon[1..] {
        let turn = turn_between(ahead, centre.direction_to(corner));
        (least, most) = (least.min(turn), most.max(turn));
    }
    [ahead + least, ahead + most]
}

/// The parts of `canvas` that stand in each relation to its screen position.
fn region(canvas: Vec<Vec2>, bounds: &[(Vec2, Relation)]) -> Vec<Vec<Vec2>> {
    bounds.iter().fold(vec![canvas], |polygons, (apex, relation)| {
        let pieces = relation.pieces();
        let parts = polygons
            .iter()
            .flat_map(|polygon| pieces.iter().map(|&piece| within(polygon, *apex, piece)));
        parts.filter(|part| part.len() > 2).take(MOST_POLYGONS).collect()
    })
}

fn within(polygon: &[Vec2], apex: Vec2, piece: Piece) -> Vec<Vec2> {
    let has_area = matches!(piece, Piece::Sector(arc) if !arc.is_ray());
    let slack = if has_area { 0.0 } else { RAY_WIDTH };
    piece.half_planes().iter().fold(polygon.to_vec(), |corners, side| {
        cut(&corners, &|at| (at - apex).flipped().dot(side.normal().into()) + slack)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::editor::common::geometry::{Rect, vec2};
    use rhumb_core::algebra::{Calculus, Compass};

    #[test]
    fn a_ring_cuts_a_square_to_the_right_area_wherever_its_centre_is() {
        let square = Rect::around(vec2(0.0, 0.0), vec2(200.0, 200.0)).corners();
        let area = |corners: &Vec<Vec2>| {
            let sides = corners.iter().zip(corners.iter().cycle().skip(1));
            sides.map(|(a, b)| a.x * b.y - a.y * b.x).sum::<f64>().abs() / 2.0
        };
        let ring = std::f64::consts::PI * (80.0 * 80.0 - 40.0 * 40.0);
        for (centre, radii, wanted) in [
            (vec2(5.0, -9.0), [40.0, 80.0], ring),
            (vec2(100.0, 0.0), [40.0, 80.0], ring / 2.0),
            (vec2(-100.001, 100.001), [40.0, 80.0], ring / 4.0),
            (vec2(900.0, 0.0), [700.0, 1100.0], 40_000.0),
            (vec2(1e5, 0.0), [1e5, f64::INFINITY], 20_000.0),
            (vec2(900.0, 0.0), [0.0, 700.0], 0.0),
            (vec2(0.0, 0.0), [150.0, 700.0], 0.0),
        ] {
            let found: f64 = in_ring(&square, centre, radii).iter().map(area).sum();
            assert!((found - wanted).abs() <= 0.01 * wanted, "{centre:?}: {found}");
        }
    }

    #[test]
    fn two_sightings_shade_where_they_cross() {
        let canvas = vec![vec2(0.0, 0.0), vec2(900.0, 0.0), vec2(900.0, 900.0), vec2(0.0, 900.0)];
        let cone = |compass| Relation::from(Calculus::Cone.arc(compass));
        let sightings = [
            (vec2(300.0, 800.0), cone(Compass::NorthEast)),
            (vec2(500.0, 800.0), cone(Compass::NorthWest)),
        ];
        let [kite] = &region(canvas, &sightings)[..] else { panic!("not one polygon") };
        let extent = Rect::bounding(kite.iter().copied()).unwrap();
        let height = |degrees: f64| 800.0 - 100.0 * degrees.to_radians().tan();
        assert_eq!(kite.len(), 4);
        assert!(
            (extent.max.y - height(22.5)).abs() < 1e-9
                && (extent.min.y - height(67.5)).abs() < 1e-9
        );
    }
}

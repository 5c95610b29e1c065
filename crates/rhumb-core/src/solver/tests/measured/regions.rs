//! Regions whose shape and area geometry can tell.

use std::f64::consts::PI;

use super::*;

fn region_of_x(text: &str) -> Region {
    let network = network(&format!("pin A at 0, 0\npin B at 6, 0\n{text}"));
    region(&network, network.find("X").unwrap())
}

/// `rings` has each piece's count of them.
fn assert_area(text: &str, area: f64, rings: &[usize]) {
    let region = region_of_x(text);
    assert!(region.is_bounded && region.is_tight, "{text}");
    assert!(
        (area * (1.0 - 1e-9)..=1.02 * area).contains(&region.area),
        "{} is not {area} in\n{text}",
        region.area
    );
    assert_eq!(region.polygons.iter().map(Vec::len).collect::<Vec<_>>(), rings, "{text}");
    let edges = region
        .polygons
        .iter()
        .flatten()
        .flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let enclosed: f64 = edges.map(|(from, to)| (from[0] * to[1] - from[1] * to[0]) / 2.0).sum();
    assert!((enclosed / region.area - 1.0).abs() < 1e-6, "the rings enclose {enclosed} in\n{text}");
}

#[test]
fn sightings_from_pins_give_discs_rings_wedges_and_pieces() {
    assert_area("X any A dist:..2", 4.0 * PI, &[1]);
    assert_area("X any A dist:3..4", 7.0 * PI, &[2]);
    assert_area("X any A dist:99..100", 199.0 * PI, &[2]);
    assert_area("X cone:N | cone:SE A dist:1..3", 2.0 * PI, &[1, 1]);
    assert_area("X (10, 280) A dist:..2", 3.0 * PI, &[1]);
    assert_area("X [0, 45] A\nX [135, 180] B", 9.0, &[1]);
}

#[test]
fn a_point_that_hangs_from_a_free_one_has_the_sum_of_their_shapes() {
    assert_area("Y any A dist:3\nX any Y dist:4", 48.0 * PI, &[2]);
    assert_area("Y proj:E A dist:1..3\nX any Y dist:..1", 4.0 + PI, &[1]);
    assert_area("Y proj:E | proj:W A dist:5\nX any Y dist:..1", 2.0 * PI, &[1, 1]);
    assert_area("Y proj:E A dist:1..3\nX proj:N Y dist:2..5", 6.0, &[1]);
}

#[test]
fn a_region_may_be_a_segment_or_single_places() {
    let corners = |text: &str| {
        let region = region_of_x(text);
        assert!(region.is_bounded && region.is_tight && region.area == 0.0, "{region:?}");
        let rounded = |ring: &Vec<Vector>| {
            ring.iter().map(|corner| corner.map(|part| (part * 1e6).round() / 1e6)).collect()
        };
        let mut rings: Vec<Vec<Vector>> = region.polygons.iter().flatten().map(rounded).collect();
        for ring in &mut rings {
            ring.sort_by(|a, b| a.partial_cmp(b).unwrap());
        }
        rings.sort_by(|a, b| a.partial_cmp(b).unwrap());
        rings
    };
    assert_eq!(corners("X proj:N A dist:1..2"), [[[0.0, 1.0], [0.0, 2.0]]]);
    assert_eq!(corners("X ray:45 A\nX ray:135 B"), [[[3.0, 3.0]]]);
    assert_eq!(corners("X any A dist:5\nX any B dist:5"), [[[3.0, -4.0]], [[3.0, 4.0]]]);
    assert_eq!(corners("Y proj:E A dist:4\nX proj:N Y dist:3"), [[[4.0, 3.0]]]);
}

#[test]
fn open_edges_on_one_line_leave_nothing_and_closed_ones_a_segment() {
    assert_area(
        "X proj:NE A\nX proj:SE | [135, 150] B",
        18.0 - 18.0 * 30f64.to_radians().tan(),
        &[1],
    );
    let region = region_of_x("X [0, 90] A dist:..10\nX [270, 360] | [135, 150] B");
    assert!(is_in_region(&region, [9.0, 0.0]) && is_in_region(&region, [1.0, 4.0]), "{region:?}");
    assert_area("X cone:N | eq A dist:..2", PI / 2.0, &[1]);
}

#[test]
fn a_circle_is_held_but_not_called_tight() {
    let region = region_of_x("X any A dist:5");
    assert!(
        crate::explain::measures::region_words(&region, None)
            .starts_with("on or very near a curve")
    );
    assert!(
        !region.is_tight && is_in_region(&region, [3.0, 4.0]) && !is_in_region(&region, [3.0, 3.9])
    );
}

#[test]
fn a_region_has_no_end_without_a_far_edge_or_a_crossing() {
    for text in [
        "X cone:N A dist:2..",
        "X cone:N A\nX cone:N B",
        "Y any A dist:1\nX cone:E Y",
        "X any Y dist:1",
    ] {
        let region = region_of_x(text);
        assert!(!region.is_bounded && region.is_tight, "{text}");
    }
}

#[test]
fn one_bad_fix_does_not_hide_another() {
    let network = network(
        "pin A at 0, 0\npin B at 6, 0\nX any A dist:..1\nX any B dist:..1\nY any A dist:..1",
    );
    let budget = Budget::unlimited();
    let parts = Parts::decide(&network, &budget).unwrap();
    assert!(matches!(parts.verdict(), Ok(Err(_))));
    assert_eq!(parts.locate(2, &budget), Ok(Location::Nowhere));
    assert!(matches!(parts.locate(3, &budget), Ok(Location::Within(region)) if region.is_bounded));
}

//! Places that doubles are too coarse for.

use super::*;
use crate::{Network as PublicNetwork, Verdict};

/// The solution as the command line prints it, which must pass [`judged`].
fn solved(text: &str) -> (Network, Solution) {
    let network = network(text);
    let Outcome::Consistent(mut solution) = decide(&network, &Budget::unlimited()) else {
        panic!("no solution to\n{text}")
    };
    assert!(judged(&network, &Outcome::Consistent(solution.clone()), text));
    rearrange(&network, &mut solution, FULL_EFFORT, &Budget::unlimited());
    assert!(judged(&network, &Outcome::Consistent(solution.clone()), text));
    (network, solution)
}

fn margins(text: &str) -> Margins {
    let (network, solution) = solved(text);
    solution.places_in(&network).margins()
}

const CLOSE_PINS: &str = "pin A at 1, 1\npin B at 1.00000000000000000002, 1.00000000000000000002\nC ray:0 A\nC ray:315 B";

#[test]
fn places_too_fine_for_f64_come_as_long_decimals() {
    let (network, solution) = solved(CLOSE_PINS);
    let places = solution.places_in(&network);
    assert_eq!(places.printed(2).map(|part| part.to_string()), ["1.00000000000000000004", "1"]);
    assert_eq!(places.margins(), Margins::MetAsPrinted { line: 3 });
}

#[test]
fn close_points_on_a_national_grid_meet_the_margins_as_printed() {
    assert!(!matches!(margins(fault!("grid-coordinates.rhumb")), Margins::Missed { .. }));

    let mut long_count = 0;
    let pins = (0..1u64 << 30, 0..1u64 << 30, 1..200u64);
    for_all(200, (pins, 1..89, 91..179), |((x, y, gap), left, right)| {
        let text = format!(
            "pin A at {x}e-2, {y}e-2\npin B at {}e-2, {y}e-2\nC ray:{left} A\nC ray:{right} B\n\
             D ({left}, {left}.00001) C\nD proj:NE B",
            x + gap
        );
        let (network, solution) = solved(&text);
        assert!(
            !matches!(solution.places_in(&network).margins(), Margins::Missed { .. }),
            "{text}"
        );
        long_count += usize::from(solution.long_places.is_some());
    });
    assert!((10..190).contains(&long_count), "{long_count}");
}

#[test]
fn a_short_distance_beside_long_ones_is_printed_with_its_direction() {
    for exponent in (20..130).step_by(3) {
        let text = format!(
            "pin Far at 0, 0\npin A at 1, 1\npin B at 1.{}1, 1\nC ray:51 A\nC ray:154 B\nC proj:NE Far",
            "0".repeat(exponent)
        );
        assert_eq!(margins(&text), Margins::MetAsPrinted { line: 4 }, "{exponent}");
    }
}

#[test]
fn margins_that_no_places_can_meet_are_reported() {
    assert_eq!(margins("A cone:N C\nA (30, 30.000000000001) B"), Margins::Missed { line: 2 });
    assert_eq!(margins(fault!("pins-false-sector.rhumb")), Margins::Missed { line: 3 });
    assert_eq!(margins("A (30, 30.00000001) B"), Margins::Met);
}

#[test]
fn the_library_says_whether_its_doubles_meet_the_margins() {
    let meets = |text: &str| match text.parse::<PublicNetwork>().unwrap().solve() {
        Verdict::Consistent(layout) => layout.meets_margins(),
        other => panic!("{other:?}"),
    };
    assert!(meets("pin A at 0, 0\npin B at 0.1, 0\nC ray:51 A\nC ray:154 B"));
    assert!(!meets(CLOSE_PINS));
}

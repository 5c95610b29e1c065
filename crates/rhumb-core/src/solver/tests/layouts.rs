use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::random::{read_off_a_grid, small_network};
use super::*;
use crate::solver::layout::picture;

/// None, the command line's and the page's.
const EFFORTS: [usize; 3] = [0, 2_000_000, FULL_EFFORT];

fn arranged(text: &str) -> (Network, Vec<Vector>) {
    let network = network(text);
    let Outcome::Consistent(solution) = decide(&network, &Budget::unlimited()) else {
        panic!("{text}")
    };
    let places = picture(&network, &solution, usize::MAX / 2, &Budget::unlimited()).unwrap();
    let places = places.unwrap_or_else(|| panic!("no layout for\n{text}"));
    assert_satisfies(&network, &places, text);
    (network, places)
}

fn distance(a: Vector, b: Vector) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

#[test]
fn random_networks_get_a_layout() {
    let mut layouts = 0;
    for_all(600, small_network(), |sketch| {
        let text = sketch.text();
        if is_consistent(&text) {
            arranged(&text);
            layouts += 1;
        }
    });
    assert!(layouts > 100);
}

#[test]
fn a_drawing_that_satisfies_the_statements_stays_as_it_is() {
    let (_, places) = arranged(
        "point A at 0.125, 7\npoint B at 0, 1\npoint C at -9, 7\nA cone:S | cone:N B\nA proj:W | proj:E C",
    );
    assert_eq!(places, [[0.125, 7.0], [0.0, 1.0], [-9.0, 7.0]]);
}

#[test]
fn only_the_points_in_trouble_move_far() {
    let (_, places) = arranged(
        "point A at 4, 4\npoint B at 0, 0\npoint C at 50, 0\npoint D at 54, 0\nA cone:N B\nD cone:E C",
    );
    assert!(
        distance(places[0], [4.0, 4.0]) < 2.5 && distance(places[1], [0.0, 0.0]) < 2.5,
        "{places:?}"
    );
    assert!(
        distance(places[2], [50.0, 0.0]) < 0.2 && distance(places[3], [54.0, 0.0]) < 0.2,
        "{places:?}"
    );
}

#[test]
fn towns_stand_apart_and_well_inside_their_sectors() {
    let (network, places) = arranged(case!("places/towns-de.rhumb"));
    let gaps = || {
        places
            .iter()
            .enumerate()
            .flat_map(|(index, &a)| places[..index].iter().map(move |&b| distance(a, b)))
    };
    assert!(gaps().fold(f64::MAX, f64::min) > gaps().fold(0.0, f64::max) / 25.0);
    for statement in &network.statements {
        let between = offset(places[statement.target], places[statement.reference]);
        assert!(
            statement.relation.without_edges().holds_clear_of_open_edges(between, 0.5),
            "line {}",
            statement.line
        );
    }
}

fn rearranged(text: &str, effort: usize) -> Option<(Network, Solution)> {
    let network = network(text);
    let Outcome::Consistent(mut solution) = decide(&network, &Budget::unlimited()) else {
        return None;
    };
    rearrange(&network, &mut solution, effort, &Budget::unlimited());
    assert!(judged(&network, &Outcome::Consistent(solution.clone()), text));
    Some((network, solution))
}

fn least_gap(places: &[Vector]) -> f64 {
    let mut sorted = places.to_vec();
    // No test has many points in line across this direction.
    let along = |[x, y]: Vector| 0.28 * x + 0.96 * y;
    sorted.sort_by(|&a, &b| along(a).total_cmp(&along(b)));
    let mut least = f64::MAX;
    for (index, &a) in sorted.iter().enumerate() {
        for &b in &sorted[index + 1..] {
            if along(b) - along(a) >= least {
                break;
            }
            least = least.min(distance(a, b));
        }
    }
    least
}

/// The least gap, as a share of the distance from the first point to the farthest.
fn gap_share(text: &str, effort: usize) -> f64 {
    let (_, Solution { places, .. }) = rearranged(text, effort).unwrap();
    least_gap(&places) / places.iter().map(|&place| distance(place, places[0])).fold(0.0, f64::max)
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

#[test]
fn a_star_is_spread_as_evenly_as_its_sector_allows() {
    for (relation, least) in [
        ("cone:NE", 1e-2),
        ("proj:SW", 1e-2),
        ("(10, 10.01)", 5e-4),
        ("ray:17", 1e-3),
        ("proj:N", 1e-3),
    ] {
        let star = lines(500, |point| format!("p{point} {relation} hub"));
        for pins in ["", "pin hub at 3, 4\n"] {
            for effort in EFFORTS {
                let share = gap_share(&format!("{pins}{star}"), effort);
                assert!(share > least, "{share} for {pins}{relation} with {effort}");
            }
        }
    }
}

#[test]
fn thousands_of_points_stand_apart() {
    let relations = ["cone:N", "cone:SE", "proj:W", "proj:NE", "proj:S", "cone:W"];
    for parent in [|_| 0, |point| point / 2, |point: usize| point.saturating_sub(150)] {
        let line = |point| format!("p{} {} p{}", point + 1, relations[point % 6], parent(point));
        let share = gap_share(&lines(9_000, line), 0);
        assert!(share > 1e-9, "{share}");
    }
}

#[test]
fn a_large_picture_is_not_left_in_a_heap() {
    let grid = lines(400, |point| {
        let (x, y) = (point % 20, point / 20);
        format!("p{}_{y} cone:E p{x}_{y}\np{x}_{} cone:N p{x}_{y}", x + 1, y + 1)
    });
    let towers = lines(100, |point| format!("p{} cone:N p{point}", point + 4))
        + &lines(4, |point| format!("p{point} cone:N A\nB cone:N p{}", point + 100));
    let unmentioned = lines(400, |point| format!("point p{point}"));
    for text in [grid, format!("pin A at 0, 0\npin B at 0, 10\n{towers}"), unmentioned] {
        let share = gap_share(&text, FULL_EFFORT);
        assert!(share > 1e-2, "{share} in\n{text}");
    }
}

#[test]
fn clusters_of_towns_open_up() {
    // The statements keep Paris small beside its distance from Lille.
    for (text, least) in [
        (case!("places/towns-br.rhumb"), 0.07),
        (case!("places/towns-de.rhumb"), 0.07),
        (case!("places/towns-fr.rhumb"), 0.025),
        (case!("places/towns-jp.rhumb"), 0.07),
    ] {
        let (_, places) = arranged(text);
        let heights = || places.iter().map(|place| place[1]);
        let height = heights().fold(f64::MIN, f64::max) - heights().fold(f64::MAX, f64::min);
        let share = least_gap(&places) / height;
        assert!(share > least, "{share} in\n{text}");
    }
}

#[test]
fn points_that_cannot_move_alone_are_parted_together() {
    let elbows = lines(200, |arm| format!("a{arm} ray:17 hub\nb{arm} ray:100 a{arm}"));
    let triangles =
        lines(200, |arm| format!("a{arm} proj:E hub\nb{arm} proj:N a{arm}\nb{arm} ray:30 hub"));
    for text in [elbows, triangles] {
        // One thin sector must not hold the others back.
        let [plain, with_thin] = ["", "thin (5, 5.000001) a0"]
            .map(|line| least_gap(&rearranged(&format!("{text}{line}"), 0).unwrap().1.places));
        assert!(gap_share(&text, 0) > 1e-6);
        assert!(with_thin > plain / 100.0, "{with_thin} against {plain}");
    }
}

#[test]
fn a_heap_between_pins_fills_the_room_that_it_has() {
    let heap = lines(300, |point| format!("p{point} proj:NE A\np{point} proj:SW B"));
    let share = gap_share(&format!("pin A at 0, 0\npin B at 1, 1\n{heap}"), 0);
    assert!(share > 1e-3, "{share}");
}

#[test]
fn no_free_point_stands_on_a_pin() {
    for effort in EFFORTS {
        let share = gap_share(fault!("point-on-a-pin.rhumb"), effort);
        assert!(share > 1e-3, "{share} with {effort}");
    }
}

#[test]
fn points_drawn_on_top_of_each_other_are_parted() {
    let drawn = "pin hub at 0, 0\npin alone at 1, 1\npoint idle at 0, 0\n".to_string()
        + &lines(3, |point| format!("point p{point} at 1, 1\np{point} cone:NE hub"));
    for effort in EFFORTS {
        assert!(gap_share(&drawn, effort) > 0.02, "with {effort}");
    }
}

#[test]
fn a_drawing_may_have_points_on_top_of_each_other_that_must_be() {
    let (_, places) = arranged("point A at 1.234, 2\npoint B at 1.234, 2\nA eq B");
    assert_eq!(places, [[1.234, 2.0]; 2]);
}

#[test]
fn long_decimals_are_parted_too() {
    let text = "pin A at 1, 1\npin B at 1.00000000000000000002, 1.00000000000000000002\n\
                C ray:0 A\nC ray:315 B\nD ray:17 C\nE ray:17 C\nF cone:N A\nG cone:N A";
    let (network, solution) = rearranged(text, 0).unwrap();
    let printed: Vec<_> = (0..7).map(|point| solution.places_in(&network).printed(point)).collect();
    assert!((0..7).all(|point| !printed[..point].contains(&printed[point])), "{printed:?}");
}

/// Few kinds of statement and few cycles, so that many points start in one place.
fn repetitive_network() -> impl Strategy<Value = String> {
    let relations = select(&["cone:N", "proj:E", "proj:N", "ray:45", "ray:17", "[0, 90]", "eq"]);
    let tree = vec((0..5usize, relations.clone()), 1..14);
    let others = vec((0..14, relations, 0..14), 0..4);
    (tree, others, 0..3usize).prop_map(|(tree, others, pins)| {
        let branch = |index: usize| {
            format!("p{} {} p{}", index + 1, tree[index].1, tree[index].0.min(index))
        };
        let other = |index: usize| {
            let (target, relation, reference) = others[index];
            format!("p{target} {relation} p{reference}")
        };
        lines(pins, |pin| format!("pin p{} at {pin}, {pin}", 7 * pin))
            + &lines(tree.len(), branch)
            + &lines(others.len(), other)
    })
}

/// Whether the solver finds no places that keep the scenario and part the pair.
fn must_coincide(network: &Network, solution: &Solution, pair: Pair) -> bool {
    let problem = solution
        .scenario
        .iter()
        .fold(Problem::whole(network), |problem, row| problem.with(row.pair, row.side.relation()));
    let parted = problem.with(pair, Relation::any().with_apex(false));
    matches!(fast::decide(&parted, &Budget::unlimited()), Outcome::Inconsistent(_))
}

#[test]
fn points_share_a_place_only_if_they_must() {
    let networks = prop_oneof![
        2 => repetitive_network(),
        1 => small_network().prop_map(|sketch| sketch.text()),
        1 => read_off_a_grid().prop_map(|sketch| sketch.text()),
    ];
    let mut forced = 0;
    for_all(1000, (networks, select(&EFFORTS)), |(text, effort)| {
        let Some((network, solution)) = rearranged(&text, effort) else { return };
        for (a, &place) in solution.places.iter().enumerate() {
            for b in (0..a).filter(|&b| distance(place, solution.places[b]) < 1e-7) {
                assert!(must_coincide(&network, &solution, [a, b]), "{a} and {b} in\n{text}");
                assert_eq!(place, solution.places[b], "{a} and {b} in\n{text}");
                forced += 1;
            }
        }
    });
    assert!(forced > 100);
}

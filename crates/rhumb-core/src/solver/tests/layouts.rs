use super::random::small_network;
use super::*;
use crate::solver::layout::arrange_within;

fn arranged(text: &str) -> (Network, Vec<Vector>) {
    let network = network(text);
    let Outcome::Consistent(solution) = decide(&network, &Budget::unlimited()) else {
        panic!("{text}")
    };
    let places = arrange_within(&network, &solution, usize::MAX / 2, &Budget::unlimited());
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

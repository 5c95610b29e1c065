//! Networks that hold only if points coincide.

use proptest::prelude::*;

use super::random::{Sketch, any_network};
use super::*;
use crate::algebra::{Arc, Term};
use crate::explain::sentences::coincidences_note;

fn spread(network: &Network) -> Option<(Solution, Coincidences)> {
    let Outcome::Consistent(mut solution) = decide(network, &Budget::unlimited()) else {
        return None;
    };
    let found = spread_out(network, &mut solution, 0, &Budget::unlimited()).unwrap();
    Some((solution, found))
}

fn note(text: &str) -> Option<String> {
    let network = network(text);
    let (_, found) = spread(&network).unwrap();
    coincidences_note(&network, &found)
}

#[test]
fn a_wrong_bearing_shrinks_thirteen_points_to_one_and_they_are_named() {
    let network = network(fault!("consistent-by-collapsing.rhumb"));
    let (solution, found) = spread(&network).unwrap();
    let [group] = &found.groups[..] else { panic!("{found:?}") };
    assert_eq!((group.len(), found.unexamined), (13, 0));
    assert!(group.iter().all(|&point| solution.places[point] == solution.places[group[0]]));
}

#[test]
fn the_note_names_what_no_statement_has_said() {
    let says = |text: &str, names: &str| {
        let expected = format!(
            "The statements hold only if {names} are at one place. That often means that one is wrong."
        );
        assert_eq!(note(text), Some(expected));
    };
    says("A [10, 20] B\nB [10, 20] C\nC [10, 20] A", "A, B and C");
    says(
        "pin P at 0, 0\npin Q at 2, 0\nA ray:45 P\nA ray:135 Q\nB ray:45 P\nB ray:135 Q",
        "A and B",
    );
    assert_eq!(note("A eq B\nB eq C\nD cone:N A"), None);
    assert_eq!(note("A [10, 20] B\nB [10, 20] C\nA [10, 20] C"), None);
    assert_eq!(note("pin A at 1, 1\npin B at 1, 1\nC cone:N A"), None);
}

#[test]
fn a_choice_of_coincidences_is_not_reported_as_one_of_them() {
    let pins = "pin P at 0, 0\npin L at -1, 1\npin R at 1, 1\n";
    let text = format!("{pins}A ray:45 | ray:135 P\nA [0, 0] | [180, 180] L");
    let network = network(&text);
    let (_, found) = spread(&network).unwrap();
    assert!(found.groups.is_empty());
    assert!(note(&text).unwrap().contains(", or "), "{found:?}");
}

/// With every sector closed, so that it holds its apex.
fn closed(mut sketch: Sketch) -> Sketch {
    for term in sketch.statements.iter_mut().flat_map(|line| &mut line.terms) {
        if let [arc] = term.relation().arcs()[..] {
            *term = Term::Sector(Arc { closed_start: true, closed_end: true, ..arc });
        }
    }
    sketch
}

#[test]
fn the_other_strategy_confirms_every_coincidence_that_is_named() {
    let mut named = 0;
    for_all(400, any_network().prop_map(closed), |sketch| {
        let text = sketch.text();
        let network = network(&text);
        let Some((solution, found)) = spread(&network) else { return };
        assert!(judged(&network, &Outcome::Consistent(solution), &text));
        assert_eq!(found.unexamined, 0, "\n{text}");
        let pairs = found.groups.iter().flat_map(|group| group.array_windows());
        for pairs in pairs.map(|&pair| vec![pair]).chain(found.choices) {
            let mut parted = Problem::whole(&network);
            for pair in pairs {
                parted.add(pair, Relation::any().with_apex(false));
            }
            let outcome = textbook::decide(&parted, None, &Budget::unlimited());
            assert!(matches!(outcome, Outcome::Inconsistent(_)), "\n{text}");
            named += 1;
        }
    });
    assert!(named > 100, "{named}");
}

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::random::any_network;
use super::*;
use crate::algebra::{Angle, Arc, Atom, Calculus, Term};
use crate::network::Statement;

/// By the other strategy.
fn can_hold(network: &Network, statements: impl Iterator<Item = StatementId>) -> bool {
    let mut part = network.clone();
    part.statements = statements.map(|id| network.statements[id].clone()).collect();
    judged(&part, &decide_by_textbook(&part, &Budget::unlimited()), "a part")
}

fn with_statement(network: &Network, [target, reference]: Pair, relation: &Relation) -> Network {
    let mut network = network.clone();
    let (terms, relation) = (relation.sector_terms().into(), relation.clone());
    network.statements.push(Statement {
        target,
        reference,
        relation,
        terms,
        line: 0,
        is_sentence: false,
        measure: None,
    });
    network
}

#[test]
fn a_conflict_is_inconsistent_and_minimal_and_each_repair_settles_it() {
    let mut widened = 0;
    for_all(300, any_network(), |sketch| {
        let text = sketch.text();
        let mut network = network(&text);
        let Some(conflict) = minimal_conflict(&network, &Budget::unlimited()).unwrap() else {
            assert!(is_consistent(&text));
            return;
        };
        let culprits = || conflict.statements.iter().copied();
        assert!(!can_hold(&network, culprits()), "\n{text}");
        for Repair { statement, widened: terms, settles_all, .. } in
            repairs(&network, &conflict, &Budget::unlimited()).unwrap()
        {
            assert!(can_hold(&network, culprits().filter(|&id| id != statement)), "\n{text}");
            let all = 0..network.statements.len();
            assert_eq!(
                can_hold(&network, all.clone().filter(|&id| id != statement)),
                settles_all,
                "\n{text}"
            );
            let Some(terms) = terms else { continue };
            let narrow =
                std::mem::replace(&mut network.statements[statement].relation, Term::union(&terms));
            assert!(
                Term::union(&terms).includes(&narrow) && can_hold(&network, culprits()),
                "\n{text}"
            );
            assert_eq!(can_hold(&network, all), settles_all, "\n{text}");
            network.statements[statement].relation = narrow;
            widened += 1;
        }
    });
    assert!(widened > 200);
}

#[test]
fn among_separate_conflicts_the_choice_does_not_depend_on_the_order_of_lines() {
    let lines = [
        "A cone:N B",
        "B cone:N C",
        "C cone:N A",
        "D proj:E E",
        "E proj:E F",
        "F proj:E D",
        "A cone:W D",
    ];
    let conflict_in = |lines: [&'static str; 7]| -> BTreeSet<_> {
        let conflict =
            minimal_conflict(&network(&lines.join("\n")), &Budget::unlimited()).unwrap().unwrap();
        conflict.statements.iter().map(|&id| lines[id]).collect()
    };
    let expected = conflict_in(lines);
    assert_eq!(expected.len(), 3);
    for_all(20, Just(lines).prop_shuffle(), |shuffled| assert_eq!(conflict_in(shuffled), expected));
}

#[test]
fn a_short_chain_is_preferred_to_a_long_weighted_sum() {
    let network = network(case!("places/towns-fr-false-claim.rhumb"));
    let conflict = minimal_conflict(&network, &Budget::unlimited()).unwrap().unwrap();
    assert!(conflict.statements.len() <= 10, "{conflict:?}");
}

#[test]
fn a_repair_widens_to_the_nearest_direction_that_works() {
    let last_widened = |text: &str| {
        let network = network(text);
        let conflict = minimal_conflict(&network, &Budget::unlimited()).unwrap().unwrap();
        Term::list(
            &repairs(&network, &conflict, &Budget::unlimited())
                .unwrap()
                .pop()
                .unwrap()
                .widened
                .unwrap(),
        )
    };
    assert_eq!(last_widened("A cone:N B\nB cone:NE C\nA cone:SE C"), "cone:SE | cone:NE");
    assert_eq!(last_widened("A (50, 60) B\nB (50, 70) C\nA [10, 20) C"), "[10, 51)");
}

fn related(text: &str, names: [&str; 2]) -> String {
    let network = network(text);
    let pair = names.map(|name| network.find(name).unwrap());
    relate(&network, pair).notation()
}

#[test]
fn relate_finds_exact_edges_and_marks_the_others() {
    let langley = "C ray:0 B\nE ray:60 B\nE ray:100 C\nF ray:80 B\nF ray:130 C";
    assert_eq!(related(langley, ["E", "F"]), "ray:30");
    assert_eq!(related("A cone:NE B\nB proj:N C", ["A", "C"]), "(22.5, 90)");
    assert_eq!(related("A proj:E B\nC proj:E B", ["A", "C"]), "ray:0 | ray:180 | eq");
    assert_eq!(related("A proj:E B\nC any D", ["A", "C"]), "any");
    assert_eq!(related("A proj:E B", ["A", "A"]), "eq");
    assert_eq!(
        related("B ray:0 A\nC ray:2pi/7 A\nC ray:3pi/7 B\nI ray:pi/7 A\nI ray:5pi/7 B", ["C", "I"]),
        "ray:5pi/14"
    );
    let pins = "pin A at 0, 0\npin B at 1, 2\n";
    assert_eq!(related(pins, ["B", "A"]), "ray:≈63.4349");
    assert_eq!(related(&format!("{pins}C proj:E B"), ["C", "A"]), "(0, ≈63.435)");
    assert_eq!(related(&format!("{pins}C proj:S B"), ["C", "A"]), "(270, ≈63.435)");
}

#[test]
fn relate_holds_just_the_directions_that_some_solution_has() {
    let mut count = 0;
    for_all(120, any_network(), |sketch| {
        let text = sketch.text();
        if !is_consistent(&text) {
            return;
        }
        let network = network(&text);
        let pair = [0, network.points.len() - 1];
        let tightest = relate(&network, pair);
        let edges =
            tightest.relation.edges().filter(|edge| !tightest.approximate_edges.contains(edge));
        let near_edges = edges.flat_map(|edge| {
            [
                edge,
                Angle::rounded(edge.to_degrees() - 0.01, 2),
                Angle::rounded(edge.to_degrees() + 0.01, 2),
            ]
        });
        let rays = (0..48).filter_map(|step| Angle::ratio(15 * step, 2)).chain(near_edges);
        for probe in rays.map(|ray| Arc::ray(ray).into()).chain([Relation::equal()]) {
            let outcome = decide_with(&network, pair, &probe, &Budget::unlimited());
            assert_eq!(
                judged(&with_statement(&network, pair, &probe), &outcome, &text),
                tightest.relation.meets(&probe),
                "{probe} of {pair:?} in\n{text}"
            );
        }
        count += 1;
    });
    assert!(count > 30);
}

#[test]
fn implied_statements_are_those_that_follow_from_the_rest() {
    let implied_in =
        |text: &str| Solver::new(&network(text)).implied(&Budget::unlimited()).unwrap();
    assert_eq!(
        implied_in("A cone:N B\nB cone:N C\nA cone:N C\nD any A\nD cone:E B"),
        Some(vec![2, 3])
    );
    assert_eq!(implied_in("A proj:N B\nB proj:S A"), Some(vec![0, 1]));
    assert_eq!(implied_in("A proj:N B\nB proj:N A\nA any B"), None);
}

#[test]
fn another_solution_visits_each_kind_once() {
    let cone_of = |between| {
        Atom::all().find(|&atom| Calculus::Cone.atom(atom).holds(between)).unwrap().abbreviation()
    };
    let kinds = |text: &str, [a, b]: Pair| {
        let network = network(text);
        let mut seen = Vec::new();
        while let Some(solution) = another_solution(&network, &seen, &Budget::unlimited()).unwrap()
        {
            seen.push(arrange(&network, &solution, &Budget::unlimited()));
            assert_satisfies(&network, seen.last().unwrap(), text);
            assert!(seen.len() < 20);
        }
        let mut cones: Vec<_> =
            seen.iter().map(|places| cone_of(offset(places[a], places[b]))).collect();
        cones.sort_unstable();
        cones.join(" ")
    };
    assert_eq!(
        kinds("point A at 0, 5\npoint B at 0, 0\nA cone:N | cone:S | eq B", [0, 1]),
        "N S eq"
    );
    assert_eq!(kinds("A proj:NE B", [0, 1]), "E N NE");
    assert_eq!(kinds("A proj:N B\nC proj:N B", [0, 2]), "N S eq");
}

#[test]
fn a_statement_is_implied_just_if_the_others_fail_with_its_complement() {
    let mut count = 0;
    for_all(150, any_network(), |sketch| {
        let network = network(&sketch.text());
        let Some(implied) = Solver::new(&network).implied(&Budget::unlimited()).unwrap() else {
            return;
        };
        for id in 0..network.statements.len() {
            let mut denied = network.clone();
            let Statement { target, reference, relation, .. } = denied.statements.remove(id);
            let denied = with_statement(&denied, [target, reference], &relation.complement());
            let can_be_denied = can_hold(&denied, 0..denied.statements.len());
            assert_eq!(implied.contains(&id), !can_be_denied, "{id} of\n{}", sketch.text());
        }
        count += implied.len();
    });
    assert!(count > 20);
}

#[test]
fn a_collapse_that_spreads_to_both_pins_is_explained() {
    // A strip of triangles, each rigid but for 4° of play, with one wrong bearing in the middle.
    let place = |point: usize| [point as f64, (point % 2) as f64 + 0.1 * (point % 3) as f64];
    let mut text = "pin p0 at 0, 0\npin p39 at 39, 1\n".to_owned();
    for [a, b] in (1..40).flat_map(|a| (1..=a.min(2)).map(move |back| [a, a - back])) {
        let [x, y] = offset(place(a), place(b));
        let degrees =
            y.atan2(x).to_degrees().round() + if [a, b] == [21, 20] { 180.0 } else { 0.0 };
        text +=
            &format!("p{a} [{}, {}] p{b}\n", (degrees + 358.0) % 360.0, (degrees + 362.0) % 360.0);
    }
    assert!(!is_consistent(&text));
    let network = network(&text);
    let conflict = minimal_conflict(&network, &Budget::unlimited()).unwrap().unwrap();
    let is_consistent_without = |spared: Option<StatementId>| {
        let mut part = network.clone();
        let kept = conflict.statements.iter().filter(|&&id| Some(id) != spared);
        part.statements = kept.map(|&id| network.statements[id].clone()).collect();
        matches!(decide(&part, &Budget::unlimited()), Outcome::Consistent(_))
    };
    assert!(!is_consistent_without(None) && conflict.pins.len() == 2);
    assert!(conflict.statements.iter().all(|&id| is_consistent_without(Some(id))));
}

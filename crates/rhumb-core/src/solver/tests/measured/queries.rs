//! Ranges, relations, implied statements, repairs and suspects.

use super::*;
use crate::algebra::Term;
use crate::explain::argument::{Style, argue};
use crate::explain::measures::allowance_sentence;

fn assert_range(text: &str, names: [&str; 2], least: f64, greatest: Option<f64>) {
    let network = network(text);
    let found = range(&network, pair(&network, names));
    let context = format!("{found:?} in\n{text}");
    assert!(found.is_tight && found.least <= least && found.least >= 0.999 * least, "{context}");
    match (found.greatest, greatest) {
        (Some(found), Some(truth)) => {
            assert!(truth <= found && found <= 1.001 * truth, "{context}")
        }
        (found, truth) => assert_eq!(found, truth, "{context}"),
    }
}

#[test]
fn a_range_holds_the_truth_and_is_tight() {
    let cones = "B cone:N A dist:3\nC cone:E B dist:4";
    let by_cosines = |degrees: f64| (25.0 - 24.0 * degrees.to_radians().cos()).sqrt();
    assert_range(cones, ["C", "A"], by_cosines(45.0), Some(by_cosines(135.0)));
    assert_range("A any B dist:3\nB any C dist:3", ["A", "C"], 0.0, Some(6.0));
    assert_range("A any B dist:3\nB any C dist:10..", ["A", "C"], 7.0, None);
    assert_range("A any B dist:3\nC any D dist:1", ["A", "C"], 0.0, None);
    assert_range("pin A at 0, 0\npin B at 3, 4", ["A", "B"], 5.0, Some(5.0));
    // Pins give a size to a network that has no distances.
    let fix = "pin A at 0, 0\npin B at 10, 0\nX [45, 60] A\nX ray:90 B";
    assert_range(fix, ["X", "B"], 10.0, Some(300f64.sqrt()));
    let nearly_parallel = "pin A at 0, 0\npin B at 1, 0\nX ray:89.9 A\nX ray:90 B";
    assert_range(
        nearly_parallel,
        ["X", "B"],
        89.9f64.to_radians().tan(),
        Some(89.9f64.to_radians().tan()),
    );
}

#[test]
fn distances_narrow_directions() {
    let related = |text: &str, names| {
        let network = network(text);
        relate(&network, pair(&network, names))
    };
    let diagonal = related("B proj:E A dist:3\nC proj:N B dist:3", ["C", "A"]);
    assert!(diagonal.is_exact());
    assert_eq!(diagonal.notation(), "ray:45");
    // A disc of radius 1 at a distance of 2 is 60° wide.
    let disc = related("B proj:E A dist:2\nC any B dist:..1", ["C", "A"]);
    let [arc] = disc.relation.arcs()[..] else { panic!("{}", disc.notation()) };
    assert!(disc.is_finished() && (60.0..60.001).contains(&arc.width()), "{}", disc.notation());
    let mirrored = related("B proj:E A dist:6\nC any A dist:5\nC any B dist:5", ["C", "A"]);
    let [north, south] = mirrored.relation.arcs()[..] else { panic!("{}", mirrored.notation()) };
    assert!(mirrored.relation.holds([3.0, 4.0]) && mirrored.relation.holds([3.0, -4.0]));
    assert!(north.width() < 3e-4 && south.width() < 3e-4, "{}", mirrored.notation());
}

#[test]
fn a_statement_is_implied_only_with_both_its_direction_and_its_distance() {
    let legs = "B cone:N A dist:..3\nC cone:N B dist:..4\n";
    for (last, is_implied) in [
        ("C any A dist:..7", true),
        ("C cone:N A dist:..8", true),
        ("C any A dist:..6.9", false),
        ("C any A dist:0.1..7", false),
        ("C proj:N A dist:..8", false),
    ] {
        let implied = Solver::new(&network(&format!("{legs}{last}"))).implied(&Budget::unlimited());
        assert_eq!(implied.unwrap().unwrap().contains(&2), is_implied, "{last}");
    }
}

const PLOT: &str = "unit m
B bearing:090±1 A dist:100±1
C bearing:000±1 B dist:50±1
D bearing:270±1 C dist:100±1
A bearing:200±1 D dist:50±1
C bearing:063±1 A dist:112±1";

fn conflict(network: &Network) -> Conflict {
    minimal_conflict(network, &Budget::unlimited()).unwrap().unwrap()
}

#[test]
fn a_statement_that_cannot_hold_is_a_conflict_by_itself() {
    for (text, alone) in [
        ("A any B dist:..5\nA cone:N B dist:0", 1),
        ("A (5, 5) B\nB any C dist:1\nC any A dist:1", 0),
    ] {
        assert_eq!(conflict(&network(text)).statements, [alone]);
    }
}

#[test]
fn suspects_are_fewer_than_the_conflict_and_are_told_what_the_rest_allow() {
    let (network, budget) = (network(PLOT), Budget::unlimited());
    let conflict = conflict(&network);
    let found = suspects(&network, &conflict, &budget).unwrap();
    assert_eq!((found.statements, found.undecided), (vec![2, 3], vec![]));
    let allowed = allowance(&network, 3, 0..5, &budget).unwrap().unwrap();
    assert_eq!(
        allowance_sentence(&network, &allowed).unwrap(),
        "The rest put A at 176.7° to 183.1° from D"
    );
}

#[test]
fn a_distance_in_a_gap_is_told_both_sides_of_it() {
    let network = network(
        "A any B dist:1\nA any C dist:1\nB any C dist:1\nD any A dist:1\nD any B dist:1.5\nD any C dist:1",
    );
    let allowed = allowance(&network, 5, 0..6, &Budget::unlimited()).unwrap().unwrap();
    assert_eq!(
        allowance_sentence(&network, &allowed).unwrap(),
        "The rest put D 0.6376 units or 1.96 units from C"
    );
}

#[test]
fn a_distance_that_is_ruled_out_is_told_what_its_own_direction_allows() {
    let network = network("B proj:E A dist:3\nC any B dist:5\nC proj:N A dist:1");
    let allowed = allowance(&network, 2, 0..3, &Budget::unlimited()).unwrap().unwrap();
    assert_eq!(
        allowance_sentence(&network, &allowed).unwrap(),
        "The rest put C 4 units from A, in that direction"
    );
}

#[test]
fn each_repair_settles_the_conflict_and_a_distance_moves_no_more_than_it_must() {
    let budget = Budget::unlimited();
    for text in [PLOT, "unit km\nA any B dist:..3\nB cone:N C dist:..4\nA any C dist:7500..9000m"] {
        let network = network(text);
        for repair in repairs(&network, &conflict(&network), &budget)
            .unwrap()
            .into_iter()
            .filter(|own| own.settles_all)
        {
            let settles = |change: &dyn Fn(&mut crate::network::Statement)| {
                let mut changed = network.clone();
                change(&mut changed.statements[repair.statement]);
                judged(&changed, &decide(&changed, &budget), text)
            };
            if let Some(terms) = &repair.widened {
                assert!(settles(&|own| own.relation = Term::union(terms)));
            }
            if let Some(distance) = &repair.distance {
                assert!(settles(
                    &|own| own.measure.as_mut().unwrap().band = distance.band(network.unit())
                ));
            }
            assert!(repair.widened.is_some() || repair.distance.is_some(), "{repair:?}");
        }
    }
    let network = network("unit km\nA any B dist:..3\nB any C dist:..4\nA any C dist:7505..9000m");
    let repairs = repairs(&network, &conflict(&network), &budget).unwrap();
    let bands: Vec<_> = repairs
        .iter()
        .map(|own| own.distance.as_ref().unwrap().band(network.unit()).rounded())
        .collect();
    assert_eq!(bands, [[0.0, 3.51], [0.0, 4.51], [7.0, 9.0]]);
}

#[test]
fn an_argument_adds_up_the_legs_of_a_shortcut() {
    let network = network("unit km\nA any B dist:..3\nB any C dist:..4\nA any C dist:8..");
    let remarks = argue(&network, &conflict(&network), Style::Plain, &Budget::unlimited()).unwrap();
    assert_eq!(
        remarks.iter().map(|remark| remark.text(&network)).collect::<Vec<_>>(),
        [
            "A is within 3 km of B (line 2) and B within 4 km of C (line 3), so A is within 7 km of C.",
            "But A is at least 8 km from C (line 4).",
        ]
    );
}

#[test]
fn a_solver_forgets_its_verdict_when_only_a_distance_changes() {
    let with =
        |last: &str| network(&format!("A any B dist:3\nB any C dist:4\nA any C dist:{last}"));
    let mut solver = Solver::default();
    for (last, is_consistent) in [("5", true), ("8", false), ("6", true)] {
        solver.update(with(last));
        assert_eq!(
            matches!(solver.decide(&Budget::unlimited()), Outcome::Consistent(_)),
            is_consistent
        );
    }
}

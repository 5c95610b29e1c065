//! The networks under `tests/cases`, each of which states its answer.

use super::*;

pub fn cases() -> Vec<(String, String)> {
    let folders =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases")).unwrap();
    let files =
        folders.flat_map(|folder| std::fs::read_dir(folder.unwrap().path()).into_iter().flatten());
    let paths = files
        .map(|file| file.unwrap().path())
        .filter(|path| path.extension() == Some("rhumb".as_ref()));
    let cases: Vec<_> = paths
        .map(|path| (path.display().to_string(), std::fs::read_to_string(path).unwrap()))
        .collect();
    assert!(cases.len() > 130);
    cases
}

fn note<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    text.lines().find_map(|line| line.strip_prefix("# ")?.strip_prefix(key)?.strip_prefix(": "))
}

#[test]
fn both_strategies_give_each_case_its_verdict() {
    for (name, text) in cases() {
        let network = network(&text);
        let mut edges = network.statements.iter().flat_map(|statement| statement.relation.edges());
        let is_on_compass = edges.all(|edge| edge.sixteenths_from(Angle::ZERO).is_some());
        for outcome in
            [decide, decide_by_textbook].map(|strategy| strategy(&network, &Budget::unlimited()))
        {
            let verdict =
                if judged(&network, &outcome, &name) { "consistent" } else { "inconsistent" };
            assert_eq!(Some(verdict), note(&text, "expect"), "{name}");
            if network.has_distances() {
                continue;
            }
            let (proof, must_be_exact) = match outcome {
                Outcome::Consistent(solution) => {
                    assert_eq!(solution.long_places, None, "{name}");
                    (solution.proof, is_on_compass)
                }
                Outcome::Inconsistent(Refutation { proof, decided_by }) => (
                    proof,
                    is_on_compass
                        || matches!(decided_by, DecidedBy::Qualitative | DecidedBy::Quantitative),
                ),
                Outcome::Unknown(_) => unreachable!(),
            };
            assert!(
                proof == Proof::Exact || (!must_be_exact && proof >= Proof::Checked { bits: 320 }),
                "{name}"
            );
        }
    }
}

#[test]
fn each_stage_refutes_what_the_earlier_ones_cannot() {
    let stages = [
        (case!("classic/cycle.rhumb"), DecidedBy::Qualitative),
        (case!("classic/calculi-disagree.rhumb"), DecidedBy::Quantitative),
        (case!("classic/path-consistent-but-impossible.rhumb"), DecidedBy::Simplex),
    ];
    for (text, decided_by) in stages {
        for strategy in [decide, decide_by_textbook] {
            let expected = Outcome::Inconsistent(Refutation { proof: Proof::Exact, decided_by });
            assert_eq!(strategy(&network(text), &Budget::unlimited()), expected);
        }
    }
}

#[test]
fn a_long_cycle_of_odd_angles_is_refuted_exactly() {
    let text: String = (0..30)
        .map(|point| format!("p{point} ({point}.1, 99.7) p{}\n", (point + 1) % 30))
        .collect();
    let expected = Refutation { proof: Proof::Exact, decided_by: DecidedBy::Quantitative };
    assert_eq!(decide(&network(&text), &Budget::unlimited()), Outcome::Inconsistent(expected));
}

#[test]
fn relate_gives_each_case_its_atoms() {
    let mut count = 0;
    for (name, text) in cases() {
        let Some(wanted) = note(&text, "relate") else { continue };
        let wanted: serde_json::Value = serde_json::from_str(wanted).unwrap();
        let network = network(&text);
        let pair = [0, 1].map(|end| network.find(wanted["pair"][end].as_str().unwrap()).unwrap());
        let tightest = relate(&network, pair);
        for (key, atoms) in [("cone", tightest.cone), ("proj", tightest.proj)] {
            let Some(names) = wanted[key].as_array() else {
                assert!(network.has_distances(), "{name}");
                continue;
            };
            let listed = crate::algebra::Atom::all()
                .filter(|atom| names.iter().any(|name| name == atom.abbreviation()));
            assert_eq!(atoms, listed.collect(), "{name}");
        }
        if let Some(ends) = wanted["distance"].as_array() {
            let mut solver = Solver::new(&network);
            let range =
                solver.distance(pair, &tightest.relation, &Budget::unlimited()).unwrap().unwrap();
            for (found, end) in [Some(range.least), range.greatest].into_iter().zip(ends) {
                let is_close = |(found, end): (f64, f64)| (found - end).abs() <= 1e-3 * end;
                let is_right = found.zip(end.as_f64()).map_or(found == end.as_f64(), is_close);
                assert!(is_right && range.is_tight, "{name}: {range:?}");
            }
        }
        count += 1;
    }
    assert!(count > 30);
}

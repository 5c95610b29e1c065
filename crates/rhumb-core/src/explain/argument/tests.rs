use super::*;
use crate::algebra::property::for_all;
use crate::formats::rhumb::parse;
use crate::solver::minimal_conflict;
use crate::solver::tests::random::any_network;

fn remarks(text: &str) -> Option<(Conflict, Vec<Remark>)> {
    let network = parse(text).unwrap();
    let conflict = minimal_conflict(&network, &Budget::unlimited()).unwrap()?;
    let remarks = argue(&network, &conflict, Style::Intervals, &Budget::unlimited()).unwrap();
    Some((conflict, remarks))
}

fn argument(text: &str) -> Vec<String> {
    let network = parse(text).unwrap();
    let (_, remarks) = remarks(text).unwrap();
    remarks.iter().map(|remark| "  ".repeat(remark.depth) + &remark.text(&network)).collect()
}

#[test]
fn a_chain_is_told_in_one_sentence() {
    assert_eq!(
        argument("Mill cone:N Bridge\nBridge cone:N Farm\nWell cone:E Farm\nMill cone:S Farm"),
        [
            "Mill is north of Bridge (line 1) and Bridge is north of Farm (line 2), so Mill is north of Farm; but line 4 says south."
        ]
    );
}

#[test]
fn pins_and_the_other_calculus_are_cited() {
    assert_eq!(
        argument("pin A at 0, 0\npin B at 3, 0\nB cone:N A"),
        ["By their pins, B is due east of A; but line 3 says north."]
    );
    assert_eq!(
        argument("A proj:NE B\nB proj:N C\nA cone:SE C"),
        [
            "A is north and east of B (line 1) and B is due north of C (line 2), so A is north and east of C; but line 3 says south-east."
        ]
    );
}

#[test]
fn the_simplex_stage_is_told_as_a_weighted_sum() {
    let told = argument(case!("classic/path-consistent-but-impossible.rhumb"));
    assert_eq!(told.iter().filter(|line| line.contains(" × how far ")).count(), 6, "{told:#?}");
    assert!(told[0].contains("distances") && told[7].contains("0 > 0"), "{told:#?}");
}

/// A conflict is minimal, so an argument that leaves a statement out has a gap.
#[test]
fn every_argument_uses_every_culprit_and_closes_every_case() {
    let mut by_cases = 0;
    for_all(800, any_network(), |sketch| {
        let text = sketch.text();
        let Some((conflict, remarks)) = remarks(&text) else { return };
        for id in &conflict.statements {
            assert!(
                remarks.iter().any(|remark| remark.statements.contains(id)),
                "{id} in\n{text}{remarks:#?}"
            );
        }
        let count = |words: &[&str]| {
            remarks
                .iter()
                .filter(|remark| words.iter().any(|word| remark.template.contains(word)))
                .count()
        };
        let splits = count(&["cases for where"]);
        let cases = count(&["Suppose"]);
        assert_eq!(
            count(&["; but ", "0 > 0", "cannot be"]) + splits,
            cases + 1,
            "\n{text}{remarks:#?}"
        );
        by_cases += usize::from(splits > 0);
    });
    assert!(by_cases > 5, "{by_cases}");
}

#[test]
fn a_conflict_that_can_hold_gets_no_argument() {
    let network = parse("A cone:N B\nB cone:N C").unwrap();
    let conflict = Conflict { statements: vec![0, 1], pins: Vec::new(), is_minimal: true };
    assert_eq!(
        argue(&network, &conflict, Style::Intervals, &Budget::unlimited()),
        Err(Unknown::Disagreement)
    );
}

#[test]
fn a_run_that_is_stopped_claims_nothing() {
    let network = parse(case!("places/towns-de.rhumb")).unwrap();
    let conflict = Conflict {
        statements: (0..network.statements.len()).collect(),
        pins: Vec::new(),
        is_minimal: true,
    };
    assert_eq!(
        argue(&network, &conflict, Style::Intervals, &Budget::new(&|_| false)),
        Err(Unknown::Stopped)
    );
}

#[test]
fn an_argument_cites_the_lines_that_its_statements_have_now() {
    let text = "7 cone:N 8\n7 cone:S 8\n";
    let (_, argued) = remarks(text).unwrap();
    let moved = format!("title \"T\"\n# Why\n{text}");
    let network = parse(&moved).unwrap();
    let retold: Vec<_> = argued.iter().map(|remark| remark.text(&network)).collect();
    assert_eq!(retold, ["Line 4 says that 7 is south of 8; but line 3 says north."]);
}

#[test]
fn in_plain_words_the_intervals_go_to_a_second_line() {
    let network =
        parse("Ship bearing:047±3 Light\nLight is due north of Quay\nShip is east of Quay")
            .unwrap();
    let conflict = minimal_conflict(&network, &Budget::unlimited()).unwrap().unwrap();
    let remarks = argue(&network, &conflict, Style::Plain, &Budget::unlimited()).unwrap();
    let lines: Vec<_> = remarks
        .iter()
        .flat_map(|own| [Some(own.text(&network)), own.second_line(&network)])
        .flatten()
        .collect();
    assert_eq!(
        lines,
        [
            "Ship is on a bearing between 044° and 050° from Light (line 1) and Light is due north of Quay (line 2), so Ship is on a bearing between 000° and 050° from Quay; but line 3 says east.",
            "Exactly, clockwise from north: Ship from Light [044°, 050°]; Ship from Quay (000°, 050°).",
        ]
    );
}

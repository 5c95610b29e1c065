use super::Wording;
use super::answers::{answer_sentence, exact_angles, loose_predicate};
use crate::formats::rhumb::parse;
use crate::solver::{Budget, Solver};

/// The lines of `settings` go above a statement of A and B.
fn worded(settings: &str, relation: &str) -> String {
    let network = parse(&format!("{settings}\nA {relation} B")).unwrap();
    Wording::of(&network).statement(&network, 0)
}

#[test]
fn statements_read_as_sentences() {
    let cases = [
        ("", "cone:N | cone:NE", "north or north-east of"),
        ("", "proj:N | proj:SW | eq", "due north, south and west of or at the same place as"),
        ("", "proj:N | cone:E", "due north or roughly east of"),
        ("", "[30, 60) | ray:pi/7", "in [30°, 60°) or at exactly π/7 from"),
        ("", "(proj:N]", "nowhere relative to"),
        ("", "(0, 180)", "further north than"),
        ("", "ray:45", "exactly north-east of"),
        ("", "[56.25, 78.75)", "north-north-east of"),
        ("", "bearing:047±3", "on a bearing of 047° ± 3° from"),
        ("", "bearing:N45°20'E±1", "on a bearing of 045°20' ± 1°00' from"),
        ("reading exact", "cone:N | proj:E", "roughly north or due east of"),
        ("angles bearings", "[10, 60)", "on bearings (030°, 080°] from"),
        ("angles bearings", "cone:N | ray:10", "north of or on a bearing of exactly 080° from"),
        ("angles from east", "bearing:047±3", "at 43° ± 3° from"),
        ("", "is not north of", "not north of"),
        ("", "is not further east than", "not further east than"),
    ];
    for (settings, relation, words) in cases {
        assert_eq!(worded(settings, relation), format!("A is {words} B"));
    }
}

#[test]
fn a_derived_relation_is_put_in_few_words_or_loosely_in_plain_ones() {
    let cases = [
        (
            "[30, 60) | ray:60",
            "in [30°, 60°] (but not at the same place)",
            "between 30° and 60° from",
        ),
        ("(0, 360) | ray:0", "anywhere (but not at the same place)", "in any direction from"),
        ("[30, 60]", "in [30°, 60°]", "between 30° and 60° from or at the same place as"),
        ("(22.5, 90)", "in (22.5°, 90°)", "between north and east-north-east of"),
        ("(22.5, 112.5)", "in (22.5°, 112.5°)", "north or north-east of"),
        (
            "[22.5, 202.5)",
            "north-east, north, north-west or west",
            "north-east, north, north-west or west of",
        ),
    ];
    for (relation, brief, loose) in cases {
        let network = parse(&format!("A {relation} B")).unwrap();
        let (relation, wording) = (&network.statements[0].relation, Wording::default());
        assert_eq!([wording.brief(relation), loose_predicate(relation, wording)], [brief, loose]);
    }
}

#[test]
fn an_answer_names_the_possible_directions_and_then_the_angles() {
    let cases = [
        (
            "Tower (202.5, 22.5) Inn",
            "east, south-east, south or south-west of",
            Some("(202.5°, 22.5°), anticlockwise from east"),
        ),
        ("Tower bearing:047±3 Inn", "north-east of", Some("[044°, 050°], clockwise from north")),
        (
            "Tower proj:N X\nX proj:E Inn",
            "north and east of",
            Some("(0°, 90°), anticlockwise from east"),
        ),
        (
            "Tower (0, 180) | eq Inn",
            "further north than or at the same place as",
            Some("(0°, 180°), anticlockwise from east"),
        ),
        (
            "Tower ray:20 | ray:160 Inn",
            "east or west of",
            Some("20° or 160°, anticlockwise from east"),
        ),
        (
            "Tower (20, 70) Inn",
            "north, north-east or east of",
            Some("(20°, 70°), anticlockwise from east"),
        ),
        ("Tower cone:N X\nInn cone:N X", "anywhere relative to", None),
    ];
    for (text, words, angles) in cases {
        let network = parse(text).unwrap();
        let pair = ["Tower", "Inn"].map(|name| network.find(name).unwrap());
        let tightest =
            Solver::new(&network).relate(pair, &|_| {}, &Budget::unlimited()).unwrap().unwrap();
        assert_eq!(
            answer_sentence(["Tower", "Inn"], &tightest, Wording::of(&network)),
            format!("Tower is {words} Inn")
        );
        assert_eq!(exact_angles(&tightest, network.convention()).as_deref(), angles);
    }
}

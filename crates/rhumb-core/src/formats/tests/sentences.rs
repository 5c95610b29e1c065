//! Sentences as lines of `.rhumb`: what each means, or why it is refused.

use super::*;
use crate::algebra::Relation;
use crate::formats::prose;
use crate::language::{self, Context};
use crate::network::{Band, Network, Reading, Statement};

macro_rules! sentences {
    ($name:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/sentences/", $name))
    };
}

pub(super) fn meaning(network: &Network) -> Vec<(String, Relation, String, Option<Band>)> {
    let name = |point| network.name(point).to_owned();
    let said = |own: &Statement| {
        (name(own.target), own.relation.clone(), name(own.reference), own.band().cloned())
    };
    network.statements.iter().map(said).collect()
}

fn rows(table: &str) -> impl Iterator<Item = (Reading, &str, &str)> {
    table.lines().skip(1).map(|row| {
        let [reading, sentence, notation] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        (if reading == "exact" { Reading::Exact } else { Reading::Rough }, sentence, notation)
    })
}

pub(super) fn refusal(
    sentence: &str,
    reading: Reading,
) -> Result<language::Sentence, language::Refusal> {
    let mut context = Context::default();
    context.settings.reading = Some(reading);
    language::read(sentence, &context)
}

#[test]
fn every_form_of_the_manual_means_what_it_says() {
    for (reading, sentence, notation) in rows(sentences!("forms.tsv")) {
        let read = rhumb::parse(&format!("unit km\nreading {}\n{sentence}", reading.keyword()));
        if notation == "refused" {
            assert!(read.is_err(), "{sentence}");
        } else {
            assert_eq!(
                meaning(&read.expect(sentence)),
                meaning(&rhumb::parse(&format!("unit km\n{notation}")).unwrap()),
                "{sentence}"
            );
        }
    }
}

/// The sentences are model-written, in the styles of gazetteers, logs, puzzles and games.
#[test]
fn gathered_sentences_are_read_rightly_or_refused_by_name() {
    let mut faults = Vec::new();
    for (reading, sentence, notation) in
        rows(sentences!("gathered.tsv")).chain(rows(sentences!("lengths.tsv")))
    {
        let read = prose::parse(sentence, Some(reading)).map(|own| (meaning(&own), own.unit()));
        let is_right = match (notation.strip_prefix("refused: "), &read) {
            (Some(words), Err(_)) => {
                refusal(sentence, reading).is_err_and(|refusal| refusal.cause.contains(words))
            }
            (None, Ok(read)) => {
                let meant = rhumb::parse(&notation.replace(" ; ", "\n")).unwrap();
                *read == (meaning(&meant), meant.unit())
            }
            _ => false,
        };
        if !is_right {
            faults.push(format!("{sentence}\n    {read:?}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_refusal_offers_the_nearest_form() {
    let cases: [(&str, &[&str]); 11] = [
        ("A is on top of B", &["A is above B"]),
        ("The bearing of A to B is 065°", &["The bearing from A to B is 065°"]),
        ("Mill is nrth of Bridge", &["Mill is north of Bridge"]),
        ("Mill is north Bridge", &["Mill is north of Bridge"]),
        ("Mill is slightly north of Bridge.", &["Mill is north of Bridge."]),
        ("Mill is further north of Bridge", &["Mill is further north than Bridge"]),
        ("Can Mill be 3 km north of Bridge?", &["How far is Mill from Bridge?"]),
        ("Ship is at 120° from Light", &["Ship is on a bearing of 120° from Light"]),
        (
            "A is due north or east of B",
            &["A is due north or due east of B", "A is due north or roughly east of B"],
        ),
        ("A is north of B in winter.", &["A is north of B.", "A is north of \"B in winter\"."]),
        (
            "A is north of Rose and Crown",
            &["A is north of both Rose and Crown", "A is north of \"Rose and Crown\""],
        ),
    ];
    for (sentence, suggestions) in cases {
        assert_eq!(refusal(sentence, Reading::Rough).unwrap_err().suggestions, suggestions);
    }
}

#[test]
fn nothing_is_suggested_that_would_say_something_else() {
    for sentence in [
        "A is no further north than B.",
        "The inn is not quite north of the church.",
        "No house is north of the church.",
        "Light bears 047 degrees magnetic from Ship.",
        "Leeds is in the north of England.",
        "Mill is north of Bridge or Farm",
        "Tom says the inn is north of the church.",
        "I think the inn is north of the church.",
        "Neither Inn nor Mill is north of Church.",
        "Mill is 5 N of Bridge.",
        "Ship bears 047° to the lighthouse.",
        "East of the Garden is a room called the Shed.",
    ] {
        assert_eq!(
            refusal(sentence, Reading::Rough).unwrap_err().suggestions,
            [""; 0],
            "{sentence}"
        );
    }
}

#[test]
fn a_name_that_may_be_short_for_another_earns_a_warning() {
    let warning = |text| rhumb::parse(text).unwrap().warning();
    assert_eq!(
        warning("House A is north of B\nB is north of A").unwrap(),
        "“House A” and “A” are two points."
    );
    assert!(warning("Ashby in Kent is north of Derby\nDerby is north of Ashby").is_some());
    assert_eq!(warning("Old Mill is north of Mill"), None);
}

#[test]
fn miles_beside_nautical_miles_earn_a_warning() {
    let warning = |text| rhumb::parse(text).unwrap().warning();
    assert!(warning("unit nmi\nA is 3 miles from B").unwrap().contains("line 2 are land miles"));
    assert_eq!(warning("unit km\nA is 3 miles from B"), None);
}

#[test]
fn asking_how_far_is_asking_where() {
    let names = |text| match refusal(text, Reading::Rough) {
        Ok(language::Sentence::Where(names)) => names.map(|name| name.text),
        other => panic!("{text}: {other:?}"),
    };
    for question in [
        "How far is Mill from the Bridge?",
        "How far away is Mill from Bridge",
        "How far and in which direction is Mill from Bridge?",
        "How far apart are Mill and Bridge?",
        "What is the shortest distance between Mill and Bridge?",
        "What is the distance from Bridge to Mill?",
    ] {
        assert_eq!(names(question), ["Mill", "Bridge"]);
    }
    for question in
        ["Is A within 3 km of B?", "Are A and B 5 km apart?", "A is north of B by 3 km?"]
    {
        assert!(
            refusal(question, Reading::Rough).unwrap_err().cause.contains("How far"),
            "{question}"
        );
    }
}

fn names(text: &str) -> Vec<String> {
    rhumb::parse(text).expect(text).points.into_iter().map(|point| point.name).collect()
}

#[test]
fn a_name_finds_the_one_point_that_fits() {
    assert_eq!(
        names("the mill is north of the hague\npin Mill at 0, 0\npoint \"The Hague\""),
        ["Mill", "The Hague"]
    );
    assert_eq!(names("Point A is north of B\nC is east of A"), ["Point A", "B", "C"]);
    assert_eq!(
        names("point \"Rose and Crown\"\nMill is north of Rose and Crown"),
        ["Rose and Crown", "Mill"]
    );
    assert_eq!(names("Mill is north of \"mill\""), ["Mill", "mill"]);
    let error = rhumb::parse("Mill any mill\nMILL is north of Farm").unwrap_err();
    assert!(error.cause.starts_with("`MILL` could be `Mill` or `mill`"), "{error}");
}

#[test]
fn a_line_of_the_first_version_is_never_a_sentence_or_a_setting() {
    for (line, expected) in [
        ("reading any", ["reading", "origin"]),
        ("angles eq bearings", ["angles", "bearings"]),
        ("A cone:N bearing:047", ["A", "bearing:047"]),
        ("bearing:047 any is", ["bearing:047", "is"]),
    ] {
        assert_eq!(names(line), expected);
        assert_eq!(rhumb::parse(line).unwrap().version(), 1);
    }
    assert_eq!(names("point bearing:047"), ["bearing:047"]);
    assert!(rhumb::parse("A cone:N bearing:047").unwrap().warning().unwrap().contains("needs `|`"));
}

//! Sentences as lines of `.rhumb`, and the page's own sentences typed back.

use proptest::collection::vec;
use proptest::sample::select;

use super::*;
use crate::algebra::generators::terms;
use crate::algebra::property::for_all;
use crate::algebra::{Angle, Bearing, Convention, Relation, Term};
use crate::explain::Wording;
use crate::formats::prose;
use crate::language::{self, CompassPoint, Context};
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

fn refusal(sentence: &str, reading: Reading) -> Result<language::Sentence, language::Refusal> {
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

#[test]
fn bearings_run_clockwise_from_north_and_leave_out_the_apex() {
    let cases = [
        ("bearing:047", "ray:43"),
        ("bearing:047±3", "[40, 46) | ray:46"),
        ("BEARING:47+-3 | eq", "[40, 46]"),
        ("bearing:047° ± 3°", "[40, 46) | ray:46"),
        ("bearing:360±1", "[89, 91) | ray:91"),
        ("bearing:N45°30'E", "ray:44.5"),
        ("bearing:S45W±0°30'", "[224.5, 225.5) | ray:225.5"),
        ("bearing:S10°20'E", "ray:841pi/540"),
        ("bearing:NNE", "ray:67.5"),
        ("bearing:[044, 050)", "(40, 46]"),
    ];
    for (written, from_east) in cases {
        let [own, other] =
            [written, from_east].map(|own| rhumb::parse(&format!("A {own} B")).expect(own));
        assert_eq!(meaning(&own), meaning(&other), "{written}");
        assert_eq!(own.convention(), Convention::Bearings);
    }
    assert_errors(
        "a.rhumb",
        &[
            ("A bearing:047±180 B", "under 180°"),
            ("A bearing:361 B", "over 360°"),
            ("A bearing:N91E B", "at most 90°"),
            ("A bearing:N45S B", "at most 90°"),
            ("A bearing:45°60' B", "is not a bearing"),
            ("A bearing:-5 B", "is not a bearing"),
            ("A bearing:047± B", "is not a bearing"),
            ("reading rough\nreading exact", "line 2, column 1: an earlier line says otherwise"),
            ("reading loosely", "`rough` or `exact`"),
            ("A is north of B and east of C", "several statements"),
            ("A is north of B. C is east of D.", "several statements"),
            ("Is A north of B?", "is a question"),
            ("A is north of Pier #2", "needs double quotes"),
            ("title Mill is north of Bridge", "the title in double quotes"),
        ],
    );
}

#[test]
fn a_bare_angle_follows_the_document_or_is_pointed_out() {
    let relation = |text: &str| rhumb::parse(text).unwrap().statements[0].relation.to_string();
    assert_eq!(relation("A is in [44°, 50°] from B\nangles bearings"), "[40, 46]");
    assert_eq!(relation("A is in [44°, 50°] from B\nC bearing:010 D"), "[44, 50]");
    assert_eq!(relation("angles from east\nreading exact\nA is at 120° from B"), "ray:120");
    let warning = rhumb::parse("A is at exactly 120° from B").unwrap().warning().unwrap();
    assert!(warning.contains("anticlockwise from east"));
}

/// With all the terms that have words of their own, and angles that need minutes or π.
fn statement_terms() -> impl Strategy<Value = Vec<Term>> {
    let angle = || {
        (0..2520i128, select(&[1, 2, 7, 60, 3600, 1000][..]))
            .prop_map(|(count, parts)| Angle::ratio(count, parts).unwrap())
    };
    let worded = CompassPoint::all().flat_map(|point| {
        [point.ray(), point.half_plane(), point.term(Calculus::Cone), Term::Ray(point.angle())]
    });
    let special = prop_oneof![
        4 => select(worded.chain([Term::Any, Term::Equal]).collect::<Vec<_>>()),
        1 => angle().prop_map(Term::AllBut),
        1 => angle().prop_map(Term::Ray),
        2 => (angle(), angle()).prop_map(|(start, end)| Term::Bearing(Bearing::between(start, end))),
    ];
    let mixed = (vec(special, 0..3), terms(5), 0..3usize).prop_map(|(special, plain, count)| {
        let count = count.max(usize::from(special.is_empty()));
        special.into_iter().chain(plain.into_iter().take(count)).collect::<Vec<_>>()
    });
    (mixed.prop_shuffle(), prop::bool::weighted(0.2)).prop_map(|(terms, is_negated)| {
        if is_negated { Term::union(&terms).complement().terms() } else { terms }
    })
}

fn awkward_name() -> impl Strategy<Value = String> {
    const WORDS: &[&str] = &[
        "Mill",
        "mill",
        "The",
        "the",
        "A",
        "a",
        "north",
        "North",
        "East",
        "of",
        "is",
        "and",
        "or",
        "not",
        "It",
        "from",
        "point",
        "pin",
        "title",
        "Is",
        "Where",
        "St.",
        "3",
        "km",
        "Mile",
        "Two",
        "Away",
        "at",
        "bearing",
        "Range",
        "dist:3",
        "unit",
        "#2",
        "5\"",
        "(x)",
        "a,b",
        "N",
        "E",
        "30°",
        "Bears",
        "which",
        "origin",
        "bearing:1",
        "any",
        "±3",
        "Köln",
        "?",
        "village",
        "both",
        "'",
        "T",
    ];
    vec(select(WORDS), 1..4).prop_map(|words| words.join(" "))
}

#[test]
fn every_sentence_that_is_written_can_be_typed_back() {
    let settings = (
        select(&["", "reading exact\n"][..]),
        select(&["", "angles bearings\n", "angles from east\n"][..]),
    );
    let convention = select(&[Convention::FromEast, Convention::Bearings][..]);
    let unit = select(&["", "unit km\n", "unit chains\n"][..]);
    let names = [awkward_name(), awkward_name()];
    let cases = (settings, unit, convention, names, statement_terms(), distances());
    for_all(9_000, cases, |((reading, angles), unit, convention, names, terms, distance)| {
        let ([target, reference], distance) = (names, distance.as_ref());
        let line = rhumb::statement_line(&target, &terms, distance, &reference, convention);
        let text = format!("{reading}{angles}{unit}{line}");
        let network = rhumb::parse(&text).expect(&text);
        let band = distance.map(|own| own.band(network.unit()));
        assert_eq!(
            meaning(&network),
            [(target.clone(), Term::union(&terms), reference.clone(), band)],
            "{text}"
        );
        let wording = Wording::of(&network);

        let shown = wording.statement(&network, 0);
        let both = rhumb::parse(&format!("{text}\n{shown}")).expect(&shown);
        assert_eq!(meaning(&both)[1..], meaning(&network), "{text}\n{shown}");

        let stored = rhumb::sentence_line(
            &target,
            &terms,
            distance,
            &reference,
            wording,
            &Context::of(&network).names,
        );
        let alone = rhumb::parse(&format!("{reading}{angles}{unit}{stored}")).expect(&stored);
        assert_eq!(meaning(&alone), meaning(&network), "{text}\n{stored}");
    });
}

#[test]
fn no_jumble_of_words_panics_and_every_suggestion_can_be_read() {
    const PIECES: &[&str] = &[
        "Mill ",
        "the ",
        "is ",
        "north ",
        "east ",
        "of ",
        "and ",
        "or ",
        ", ",
        ". ",
        "\"",
        "N",
        "45",
        "°",
        "'",
        "bearing ",
        "from ",
        "not ",
        "3 km ",
        "about ",
        "within ",
        "half ",
        "a ",
        "1,2",
        "/",
        "e",
        "M ",
        "away ",
        " apart",
        "(",
        "hundred ",
        "[",
        ")",
        "±",
        "π",
        "?",
        "Is ",
        "Where ",
        "é",
        "-",
        "above ",
        "by ",
        "is north of ",
        "is north of ",
        "B ",
        "both ",
        "are ",
        "which ",
        "#",
        "\n",
        "St. ",
        "“",
    ];
    let mut suggestions = 0;
    for_all(30_000, vec(select(PIECES), 1..10), |pieces| {
        let text = pieces.concat();
        if let Err(refused) = refusal(&text, Reading::Rough) {
            assert!(text.get(refused.span.clone()).is_some());
            for suggestion in refused.suggestions {
                assert!(refusal(&suggestion, Reading::Rough).is_ok());
                suggestions += 1;
            }
        }
        let converted = prose::to_rhumb(&text, None);
        assert!(rhumb::parse(&converted).is_ok(), "{converted}");
    });
    assert!(suggestions > 100, "{suggestions}");
}

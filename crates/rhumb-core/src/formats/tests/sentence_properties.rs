//! Generated sentences: the page's own typed back, and jumbles of words.

use proptest::collection::vec;

use super::sentences::{meaning, refusal};
use super::*;
use crate::algebra::generators::terms;
use crate::algebra::property::for_all;
use crate::algebra::{Angle, Bearing, Convention, Term};
use crate::explain::Wording;
use crate::formats::prose;
use crate::language::{CompassPoint, Context};
use crate::network::Reading;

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

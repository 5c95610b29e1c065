use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::algebra::generators::terms;
use crate::algebra::property::for_all;
use crate::algebra::{Convention, Relation, Term};

fn relation(text: &str) -> Relation {
    parse(&format!("A {text} B")).unwrap().statements[0].relation.clone()
}

#[test]
fn reads_every_kind_of_line() {
    let network = parse(
        "\u{feff}RHUMB 1 # version\r\ntitle \"A \"\"bay\"\"\"\rPin Lighthouse at 0,−1.5\n\
         point Ship AT 4.5, 3\n\nShip proj:n|PROJ:NW \"Old # Pier\"  # note\nWreck proj:SW\n\
         title eq 17\npoint Köln",
    )
    .unwrap();
    let names: Vec<_> = network.points.iter().map(|point| &point.name[..]).collect();
    assert_eq!(
        names,
        ["Lighthouse", "Ship", "Old # Pier", "Wreck", "origin", "title", "17", "Köln"]
    );
    assert_eq!(network.title.as_deref(), Some("A \"bay\""));
    assert_eq!(network.points[0].pinned_at(), Some([0.0, -1.5]));
    assert_eq!((network.points[1].pinned_at(), network.points[1].hint), (None, Some([4.5, 3.0])));
    assert_eq!(network.points[4].pinned_at(), Some([0.0, 0.0]));
    let ends: Vec<_> = network
        .statements
        .iter()
        .map(|statement| (statement.line, statement.target, statement.reference))
        .collect();
    assert_eq!(ends, [(6, 1, 2), (7, 3, 4), (8, 5, 6)]);
}

#[test]
fn alternatives_mean_what_the_manual_says() {
    let cases = [
        ("cone:NE", "[22.5, 67.5)"),
        ("proj:NE", "(0, 90)"),
        ("proj:N", "ray:90"),
        ("[proj:N]", "ray:90 | eq"),
        ("(proj:NE]", "(0, 90]"),
        ("(30, 30]", "(0, 0)"),
        ("[0, 360)", "any"),
        ("[-pi, π]", "any"),
        ("(0, 2pi)", "(0, 360)"),
        ("[350, 10)", "[350, 10)"),
        ("[-10°, 10°)", "[350, 10)"),
        ("[3pi/8,PI/2]", "[67.5, 90]"),
        ("ray:2π/7", "ray:2pi/7"),
        ("ray:30.0000001", "ray:30.0000001"),
        ("proj:E | proj:NE | proj:N", "[0, 90) | ray:90"),
    ];
    for (written, meaning) in cases {
        assert_eq!(relation(written).to_string(), meaning, "{written}");
    }
}

#[test]
fn errors_name_the_place_and_the_cause() {
    let cases = [
        ("rhumb 3", 7, "needs a newer Rhumb"),
        ("A NE B", 3, "write `cone:NE` or `proj:NE`"),
        ("Köln cone:NNE B", 6, "`cone:NNE` is not a direction"),
        ("A cone:NNE B", 3, "write `cone:N | cone:NE`"),
        ("A proj:north-east B", 3, "write `proj:NE`"),
        ("A North B", 3, "write `cone:N` or `proj:N`"),
        ("A [22,5, 67,5) B", 8, "decimals follow a point"),
        ("pin A at 1,5, 2,5", 13, "a point before the decimals"),
        ("\"\" eq B", 1, "cannot be empty"),
        ("A cone:N cone:NE", 10, "`|` between alternatives"),
        ("Old Pier cone:N B", 5, "needs double quotes"),
        ("A cone:N Old Pier", 14, "needs double quotes"),
        ("point cone:N B", 1, "is a keyword"),
        ("A [30 60] B", 7, "a comma"),
        ("A [30, 60 B", 11, "`]` or `)`"),
        ("A [0, 400) B", 4, "wider than 360"),
        ("A ray:pi/0 B", 3, "divides by zero"),
        ("A ray:1e-19 B", 3, "18 decimal places"),
        ("A cone:N |", 11, "before the end of the line"),
        ("\"A cone:N B", 1, "never closed"),
        ("pin A at NaN, 0", 10, "is not a number"),
        ("pin origin at 1, 0", 15, "already pinned at 0, 0"),
    ];
    for (line, column, cause) in cases {
        let error = parse(&format!("# first\n{line}")).unwrap_err();
        assert_eq!((error.line, error.column), (2, column), "{line}: {error}");
        assert!(error.cause.contains(cause), "{line}: {error}");
    }
}

#[test]
fn written_lines_read_back() {
    const NAMES: &[&str] =
        &["A", "Old Pier", "pin", "EQ", "a|b", "5\"", "\"", "#1", "(x)", "ray:3", "a,b", "title"];
    let coordinate =
        || (-0.5..0.5, -40..40).prop_map(|(digits, exponent)| digits * 10_f64.powi(exponent));
    let cases =
        ([select(NAMES), select(NAMES)], terms(1), [coordinate(), coordinate()], any::<bool>());
    for_all(500, cases, |([target, reference], terms, place, is_pinned)| {
        let lines = [
            point_line(target, place, is_pinned),
            statement_line(target, &terms, reference, Convention::FromEast),
        ];
        let network = parse(&lines.join("\n")).unwrap();
        let statement = &network.statements[0];
        assert_eq!(network.points[0].place(), Some(place));
        assert_eq!(network.name(statement.target), target);
        assert_eq!(network.name(statement.reference), reference);
        assert_eq!(statement.terms[..], terms);
        let complement = statement.relation.complement();
        assert_eq!(relation(&Term::list(&complement.terms())), complement);
    });
}

/// Pieces of the format's syntax, in any order.
fn jumbled_text() -> impl Strategy<Value = String> {
    const PIECES: &[&str] = &[
        "pin ", "point ", "at ", "A ", "\"", "[", "]", "(", ")", ",", "|", "#", "π", "pi/", "ray:",
        "cone:", "N ", "1e", "9", "-", "°", "\u{a0}", "\r", "title ", "rhumb ", "eq ",
    ];
    vec(select(PIECES), 0..9).prop_map(|pieces| pieces.concat())
}

#[test]
fn no_text_makes_the_reader_panic() {
    for_all(20_000, jumbled_text(), |text| {
        if let Err(error) = parse(&text) {
            let line = lines(&text).nth(error.line - 1).unwrap();
            assert!(error.column <= line.chars().count() + 1);
        }
        assert!(with_comment_of(&text, "new").contains("new"));
    });
}

#[test]
fn a_replaced_line_keeps_its_comment() {
    assert_eq!(with_comment_of("  \"#1\" [0, 9) B   # why", "A eq B"), "  A eq B   # why");
    assert_eq!(with_comment_of("A cone:N B ", "A eq B"), "A eq B");
}

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::algebra::generators::terms;
use crate::algebra::property::for_all;
use crate::algebra::{Convention, Relation, Term};
use crate::network::Band;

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
        ("A any B dist:-3", 9, "cannot be negative"),
        ("A any B dist:3±-1", 9, "cannot be negative"),
        ("A any B dist:5..3", 9, "near edge, 5, is beyond the far edge, 3"),
        ("A any B dist:2km..500m", 9, "beyond the far edge"),
        ("A any B dist:3parsecs", 9, "`parsecs` is not a unit"),
        ("A any B dist:3M", 9, "metres or nautical miles"),
        ("A any B dist:1e101", 9, "1e-100 to 1e100"),
        ("A any B dist:1.0000000000000000000000001e100", 9, "1e-100 to 1e100"),
        ("A any B dist:0..9.9e-101", 9, "1e-100 to 1e100"),
        ("A any B dist:1e-400", 9, "1e-100 to 1e100"),
        ("A any B dist:1,200m", 9, "thousands have no comma"),
        ("A any B dist:3...5", 9, "is not a distance"),
        ("A any B dist:..", 9, "is not a distance"),
        ("A any B dist:3 dist:4", 9, "is not a distance"),
        ("A any B dist:", 9, "is missing"),
        ("A any dist:3 B", 7, "follows the reference"),
        ("unit furlongs", 6, "is not a unit"),
    ];
    for (line, column, cause) in cases {
        let error = parse(&format!("# first\n{line}")).unwrap_err();
        assert_eq!((error.line, error.column), (2, column), "{line}: {error}");
        assert!(error.cause.contains(cause), "{line}: {error}");
    }
}

#[test]
fn a_band_is_in_the_documents_unit() {
    let cases = [
        ("A any B dist:4", "4", Some("4")),
        ("A any B DIST:4 +- 0.5 # note", "7/2", Some("9/2")),
        ("A any B dist:1±3", "0", Some("4")),
        ("A any B dist:1e-05..2E3", "1/100000", Some("2000")),
        ("A any B dist:3..", "3", None),
        ("A any B dist:..500m\nunit km", "0", Some("1/2")),
        ("unit m\nA any B dist:4±0.5nmi", "6482", Some("8334")),
        ("Unit Feet\nA any B dist:1 chain\nunit ft", "66", Some("66")),
        ("unit links\nA any B dist:2perches..", "50", None),
        ("A any B dist:500m..2km", "500", Some("2000")),
        ("unit ft\nA any B dist:1mi±1ft", "5279", Some("5281")),
        ("A any B dist:3\nA any C dist:2km\nA any D dist:2m", "3", Some("3")),
    ];
    for (text, near, far) in cases {
        let network = parse(text).unwrap();
        let band = Band { near: near.parse().unwrap(), far: far.map(|far| far.parse().unwrap()) };
        assert_eq!(network.statements[0].band(), Some(&band), "{text}");
        let written = write(&network);
        assert!(written.starts_with("rhumb 2\n"), "{written}");
        assert_eq!(parse(&written).unwrap().statements[0].measure, network.statements[0].measure);
    }
    assert_eq!(parse("unit km\nunit m").unwrap_err().line, 2);
}

#[test]
fn lines_of_the_first_version_keep_their_meaning() {
    let network = parse("A any dist:3\nunit any").unwrap();
    let names: Vec<_> = network.points.iter().map(|point| &point.name[..]).collect();
    assert_eq!(names, ["A", "dist:3", "unit", "origin"]);
    assert_eq!((network.has_distances(), network.version()), (false, 1));
    assert!(network.warning().unwrap().contains("“dist:3” is read as the name"));
}

#[test]
fn a_field_takes_words_too() {
    let cases = [
        (" 3 km", "3km"),
        ("3 to 5", "3..5"),
        ("between 3 and 5 miles", "3..5mi"),
        ("4 ± 0.5 nautical miles", "4±0.5nmi"),
        ("Within 500 m", "..500m"),
        ("at least 2", "2.."),
        ("1e-100..1e100", "1e-100..1e100"),
        ("3.. km", "3km.."),
        ("exactly 1 unit", "1"),
    ];
    for (typed, notation) in cases {
        assert_eq!(parse_distance(typed).unwrap().to_string(), notation);
    }
    assert!(parse_distance("3 km and 5 m").is_err());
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
            statement_line(target, &terms, None, reference, Convention::FromEast),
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
        "pin ",
        "point ",
        "at ",
        "A ",
        "\"",
        "[",
        "]",
        "(",
        ")",
        ",",
        "|",
        "#",
        "π",
        "pi/",
        "ray:",
        "cone:",
        "N ",
        "1e",
        "9",
        "-",
        "°",
        "\u{a0}",
        "\r",
        "title ",
        "rhumb ",
        "eq ",
        "A any B dist:",
        "..",
        "±",
        "km",
        "unit ",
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

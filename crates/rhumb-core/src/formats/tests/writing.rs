//! Exports, and that they read back.

use proptest::collection::vec;
use proptest::sample::subsequence;

use super::sentences::meaning;
use super::*;
use crate::algebra::generators::{atoms, terms};
use crate::algebra::property::for_all;
use crate::algebra::{Convention, Relation, Term};
use crate::formats::export::{Format, export, write_places};
use crate::network::{Network, Statement};

const NAMES: [&str; 20] = [
    "A",
    "a",
    "7",
    "07",
    "P1",
    "nil",
    "Old Pier",
    "<script>",
    "=1+1",
    "'=1",
    "a|b",
    "\\input{x}",
    "#.(quit)",
    "a,\"b\";",
    "“q”",
    "-5",
    "東京",
    "eq",
    "target",
    "x = y",
];

fn text(network: &str, format: Format) -> Result<String, String> {
    export(&rhumb::parse(network).unwrap(), format).map(|exported| exported.text)
}

/// All that the statements say of a pair.
fn between(network: &Network, names: [&str; 2]) -> Relation {
    let mut known = Relation::any();
    for statement in &network.statements {
        let [target, reference] =
            [statement.target, statement.reference].map(|point| network.name(point));
        if [target, reference] == names {
            known = known.intersection(&statement.relation);
        } else if [reference, target] == names {
            known = known.intersection(&statement.relation.converse());
        }
    }
    known
}

/// Networks of four of the names.
fn networks(
    terms: impl Strategy<Value = Vec<Term>>,
) -> impl Strategy<Value = (Vec<&'static str>, Network)> {
    let statements = vec((0..4_usize, 1..4_usize, terms), 1..=8);
    (subsequence(&NAMES, 4).prop_shuffle(), statements).prop_map(|(names, statements)| {
        let mut network = Network::default();
        for ((first, gap, terms), line) in statements.into_iter().zip(1..) {
            let [target, reference] =
                [first, (first + gap) % 4].map(|index| network.mention(names[index]));
            network.statements.push(Statement::new(target, &terms, reference, line));
        }
        (names, network)
    })
}

#[test]
fn what_is_written_reads_back_with_the_same_names_and_meaning() {
    // With `eq` among them, a pair's statements never contradict each other.
    let projections =
        || atoms(Calculus::Projection, 3..=9).prop_map(|atoms| [atoms, vec![Term::Equal]].concat());
    assert_reads_back(Format::Sparq, networks(projections()));
    assert_reads_back(Format::Gqr, networks(projections()));
    assert_reads_back(Format::Statements, networks(terms(1)));
}

fn assert_reads_back(
    format: Format,
    networks: impl Strategy<Value = (Vec<&'static str>, Network)>,
) {
    for_all(200, networks, |(names, network)| {
        let written = export(&network, format).unwrap().text;
        let back = read_with("", &written, Choices::default())
            .unwrap_or_else(|failure| panic!("{failure:?}\n{written}"))
            .network;
        let again = rhumb::parse(&rhumb::write(&back)).unwrap();
        for pair in names.iter().flat_map(|&a| names.iter().map(move |&b| [a, b])) {
            let meant = between(&network, pair);
            assert_eq!(between(&back, pair), meant, "{written}");
            assert_eq!(between(&again, pair), meant, "{written}");
        }
    });
}

#[test]
fn distances_and_their_unit_read_back_from_a_table_and_from_the_notation() {
    let unit = select(&["", "unit km\n", "unit poles\n"][..]);
    for_all(500, (unit, vec((terms(1), distances()), 1..4)), |(unit, statements)| {
        let line = |(terms, distance): &(Vec<Term>, Option<Distance>)| {
            rhumb::statement_line("A", terms, distance.as_ref(), "B", Convention::FromEast) + "\n"
        };
        let lines: String = statements.iter().map(line).collect();
        let network = rhumb::parse(&format!("{lines}{unit}")).unwrap();
        let table = export(&network, Format::Statements).unwrap().text;
        assert_eq!(table.contains("distance"), network.has_distances());
        for text in [table, rhumb::write(&network)] {
            let back = read_with("", &text, Choices::default()).unwrap().network;
            assert_eq!(meaning(&back), meaning(&network), "{text}");
            assert!(!network.has_distances() || back.unit() == network.unit(), "{text}");
        }
    });
}

#[test]
fn a_table_gives_its_unit_in_the_heading_the_cell_or_a_column() {
    let table = |headings, cells| format!("target,relation,reference,{headings}\nA,N,B,{cells}\n");
    for (headings, cells, expected) in [
        ("Distance (km)", "3", "unit km\nA cone:N B dist:3\n"),
        ("range_nm", "3 to 5", "unit nmi\nA cone:N B dist:3..5\n"),
        ("distance in feet", "within 5 m", "unit ft\nA cone:N B dist:..5m\n"),
        ("dist,Unit", "3,miles", "unit mi\nA cone:N B dist:3mi\n"),
    ] {
        assert_eq!(read("a.csv", table(headings, cells)), format!("rhumb 2\n{expected}"));
    }
    for (text, cause) in [
        (table("distance", "far"), "line 2, column 7: `far` is not a distance"),
        (table("distance (blocks)", "3"), "is not a distance in"),
        (table("distance,range", "3,4"), "second column of distances"),
        (table("distance,unit", "3 km,m"), "two units"),
    ] {
        let imported = read_with("a.csv", text, CONES).unwrap();
        let notes = imported.notes.join(" ");
        assert!(!imported.network.has_distances(), "{cause}");
        assert!(notes.contains("No distances are used") && notes.contains(cause), "{notes}");
    }
    assert_errors(
        "a.csv",
        &[("target,relation,reference\nA,3 km north,B", "`3 km` is a distance")],
    );
}

#[test]
fn sparq_and_gqr_get_one_line_a_pair_in_their_own_words() {
    let network = "A proj:N | proj:E | eq B\nB proj:S | eq A\nA any A\n\"#.(quit)\" (0, 90) B";
    let sparq = "; name P1 = \"#.(quit)\"\n((A (N EQ) B)\n (P1 NE B))\n";
    let gqr =
        "2 # \n# name 0 = A\n# name 1 = B\n# name 2 = \"#.(quit)\"\n0 1 ( N Eq )\n2 1 ( NE )\n.\n";
    assert_eq!(
        [Format::Sparq, Format::Gqr].map(|format| text(network, format).unwrap()),
        [sparq, gqr]
    );
}

#[test]
fn what_a_format_cannot_say_is_named_and_refused() {
    for format in [Format::Sparq, Format::Gqr] {
        let refusal = |network| text(network, format).unwrap_err();
        assert!(
            refusal("A proj:N B\nB cone:N C")
                .starts_with("line 2 cannot be written (B is north of C)")
        );
        let measured = refusal("A proj:N B\nB any C dist:..3km");
        assert!(measured.starts_with("line 2 cannot be written (B is at most 3 km from C)"));
        assert!(measured.ends_with("has no distances"));
        assert!(refusal("A proj:N A").starts_with("line 1 cannot be written"));
        assert!(
            refusal("pin A at 1, 1\nB proj:N").starts_with("the pins of A and origin (line 1)")
        );
    }
    assert!(text("pin A at 0, 0\npin B at 1, 1", Format::Statements).is_err());
}

#[test]
fn a_table_of_statements_says_when_it_leaves_points_out() {
    let notes = |text| export(&rhumb::parse(text).unwrap(), Format::Statements).unwrap().notes;
    assert_eq!(notes("point C\nA cone:N B"), ["Points that are in no statement are left out."]);
    assert_eq!(notes("point A\nA cone:N B"), [""; 0]);
}

#[test]
fn a_name_is_never_a_formula_in_a_table() {
    let network =
        rhumb::parse("pin =1+1 at -1, 2\npoint \"@a, b\" at 0.5, 3\npoint '+x at 1, 1").unwrap();
    let places = [["-1", "2"], ["0.5", "3"], ["1", "1"]].map(|place| place.map(String::from));
    let written = write_places(&network, &places);
    assert_eq!(
        written,
        "name,x,y,pinned\n\"'=1+1\",-1,2,yes\n\"'@a, b\",0.5,3,no\n\"''+x\",1,1,no\n"
    );
    assert_eq!(read("", written), rhumb::write(&network));
}

#[test]
fn an_smtlib_export_is_refused_as_what_it_is_under_any_name() {
    let exported = text("title \"Coast\"\nA cone:N B", Format::SmtLib).unwrap();
    for name in ["coast.smt2", "coast.txt", "coast"] {
        assert_eq!(
            error_message(name, &exported),
            "is SMT-LIB, which Rhumb writes but cannot read"
        );
    }
}

//! Paragraphs and lists of sentences.

use super::sentences::meaning;
use super::*;
use crate::algebra::Convention;
use crate::formats::import::Format;
use crate::formats::prose;
use crate::language::Context;
use crate::network::Reading;

/// The lines that it becomes, without the header.
fn converted(text: &str) -> Vec<String> {
    prose::to_rhumb(text, None).lines().skip(1).map(Into::into).collect()
}

#[test]
fn a_paragraph_becomes_one_statement_a_line_in_its_own_words() {
    let text = "The hall lies east of the yard, north of the barn and on a bearing of 270° from the Pond. \
                South of the pond is St. Mary's Church; it is old. Where is the hall from the barn?";
    assert_eq!(
        converted(text),
        [
            "hall is east of yard",
            "hall is north of barn",
            "hall is on a bearing of 270° from Pond",
            "South of the Pond is St. Mary's Church",
            "#unread it is old.",
            "# Where is the hall from the barn?",
        ]
    );
}

#[test]
fn each_clause_keeps_its_own_length() {
    let text = "A is 3 km north of B, east of C and within 1 mi. of D. \
                E is north of B at 2 km and east of C. How far is A from E?";
    let lines = [
        "A is 3 km north of B",
        "A is east of C",
        "A is within 1 mi. of D",
        "E is 2 ± 0.5 km north of B",
        "E is east of C",
        "# How far is A from E?",
    ];
    assert_eq!(converted(text), lines);
}

#[test]
fn a_paste_keeps_its_lengths_in_a_document_with_another_unit() {
    let pasted = |text, document| {
        let context = &Context::of(&rhumb::parse(document).unwrap());
        let convention = Convention::FromEast;
        let to = prose::Destination { context, convention, takes_settings: false, is_typed: false };
        prose::read(text, to).iter().map(|own| own.content.line()).collect::<Vec<_>>()
    };
    let text = "pin A at 500, 0\nA any B dist:3 # x\n#off A any B dist:4\nA is at most 5 units from C\nunit m";
    let lines = [
        "pin A at 0.5, 0",
        "A any B dist:3m # x",
        "#off A any B dist:4m",
        "A is at most 5 m from C",
    ];
    assert_eq!(pasted(text, "unit km"), lines);
    assert_eq!(pasted(text, "P any Q dist:1km"), lines);
    assert_eq!(pasted(text, "P any Q").join("\n"), text);
    assert_eq!(pasted("A any B dist:3\nA any C dist:1ft", "unit km")[0], "A any B dist:3ft");
    assert_eq!(pasted("A any B dist:3", "unit km"), ["A any B dist:3"]);
}

#[test]
fn a_full_stop_after_a_letter_or_an_abbreviation_may_end_a_sentence() {
    let cases: [(&str, &[&str]); 7] = [
        ("A is north of B. C is east of D.", &["A is north of B.", "C is east of D."]),
        ("a is north of b. c is east of d", &["a is north of b.", "c is east of d"]),
        ("A is north of B. It is near C.", &["A is north of B.", "#unread It is near C."]),
        (
            "A is north of J. Smith Road. B is N. 45° E. of A.",
            &["A is north of J. Smith Road.", "B is N. 45° E. of A."],
        ),
        (
            "A is north of Main St. The farm is east of A.",
            &["A is north of Main St.", "The farm is east of A."],
        ),
        (
            "St. Ives is west of Mt. Hood. B is N.E. of A",
            &["St. Ives is west of Mt. Hood.", "B is N.E. of A"],
        ),
        // The name could be "B. Nice", so neither half is taken.
        (
            "A is north of B. Nice view. C is east of D.",
            &["#unread A is north of B. Nice view.", "C is east of D."],
        ),
    ];
    for (text, lines) in cases {
        assert_eq!(converted(text), lines);
    }
}

#[test]
fn the_village_is_no_new_point_after_a_place_was_called_one() {
    let lines = converted("Marden is a village south of Leeds. The village lies west of the town.");
    assert_eq!(lines[1], "#unread The village lies west of the town.");
    assert_eq!(
        converted("Marden is south of Leeds. The village lies west of the town.")[1],
        "The village lies west of the town."
    );
}

#[test]
fn a_list_needs_no_full_stops() {
    let text = "Clues:\n1. A is north of B\n(b) C is east of B\n- D is near C\n• E NW of D\nF is south of E # why";
    let lines = [
        "#unread Clues:",
        "A is north of B",
        "C is east of B",
        "#unread D is near C",
        "E NW of D",
        "F is south of E # why",
    ];
    assert_eq!(converted(text), lines);
    assert_eq!(
        converted("Clues\nMill is north of Bridge."),
        ["#unread Clues", "Mill is north of Bridge."]
    );
}

#[test]
fn a_paragraph_means_the_same_however_it_is_wrapped() {
    let text = "The Old Mill is north of the Long Stone Bridge and east of Queen Street East. The Black Swan \
                Inn lies south-west of St. Mary's Church. Home Farm is on a bearing of 047° ± 3° from the Old \
                Mill and the post office is west of the Black Swan Inn. North of Home Farm is High Wood.";
    let whole = meaning(&prose::parse(text, None).unwrap());
    assert_eq!(whole.len(), 6);
    for width in 45..140 {
        let mut lines = vec![String::new()];
        for word in text.split(' ') {
            if lines.last().unwrap().chars().count() + word.len() > width {
                lines.push(String::new());
            }
            *lines.last_mut().unwrap() += &format!("{word} ");
        }
        let wrapped = lines.join("\r\n");
        assert_eq!(meaning(&prose::parse(&wrapped, None).expect(&wrapped)), whole, "{wrapped}");
    }
    assert_eq!(
        converted("Mill is north of Bridge\nin winter."),
        ["#unread Mill is north of Bridge in winter."]
    );
}

#[test]
fn a_file_is_refused_with_every_sentence_that_was_not_read() {
    let text = "A is north of B. It is near C.\n\nD is behind B. C is east of B.";
    let Err(Failure::Mistakes(mistakes)) = read_with("a.txt", text, Choices::default()) else {
        panic!()
    };
    let places: Vec<_> = mistakes.iter().map(|own| (own.line, own.column)).collect();
    assert_eq!(places, [(1, 18), (3, 1)]);
    assert!(
        mistakes[1].cause.starts_with("cannot read `D is behind B.`: `behind` is not a direction")
    );
}

#[test]
fn a_file_keeps_its_line_numbers_and_takes_the_chosen_reading() {
    let exact = Choices { reading: Some(Reading::Exact), ..Choices::default() };
    for (name, text) in [
        ("a.txt", "# note\nA is north of B. C is east of B."),
        ("a.rhumb", "# note\nA is north of B\n"),
    ] {
        let imported = read_with(name, text, exact).unwrap();
        let first = &imported.network.statements[0];
        assert_eq!((first.line, first.relation.to_string()), (2, "ray:90".into()));
        assert_eq!(
            meaning(&rhumb::parse(&imported.to_rhumb(text)).unwrap()),
            meaning(&imported.network)
        );
    }
    let own = read_with("a.txt", "reading rough\nA is north of B. C is east of B.", exact).unwrap();
    assert_eq!(own.network.reading(), Reading::Rough);
}

#[test]
fn prose_is_told_from_tables_and_notation() {
    let cases = [
        ("The hall is east of the yard, north of the barn, west of the pond.", Format::Prose),
        ("(a) A is north of B\n(b) C is east of B", Format::Prose),
        ("1. A is north of B", Format::Prose),
        ("A is north of B\nC cone:E B", Format::Rhumb),
        ("A cone:N B\nC con:E B", Format::Rhumb),
        ("Mill\tnorth of\tBridge\n", Format::Table),
    ];
    for (text, format) in cases {
        assert_eq!(Format::of("a.txt", text), format, "{text}");
    }
}

#[test]
fn tables_take_sixteen_points_and_bearings() {
    let table = "target,relation,reference\nA,NNE,B\nA,west-south-west of,C\nA,047° +/- 3°,D\nA,bearing:S45W,E\nA,N 10° W,F\n";
    let relations = |calculus| {
        let network = read_with("a.csv", table, Choices { calculus, ..CONES }).unwrap().network;
        assert_eq!(meaning(&rhumb::parse(&rhumb::write(&network)).unwrap()), meaning(&network));
        network.statements.iter().map(|own| own.relation.to_string()).collect::<Vec<_>>()
    };
    let rough = [
        "[56.25, 78.75)",
        "[191.25, 213.75)",
        "[40, 46) | ray:46",
        "ray:225",
        "[99.5, 100.5) | ray:100.5",
    ];
    assert_eq!(relations(Some(Calculus::Cone)), rough);
    assert_eq!(
        relations(Some(Calculus::Projection)),
        ["ray:67.5", "ray:202.5", "[40, 46) | ray:46", "ray:225", "ray:100"]
    );
    assert!(matches!(
        read_with("a.csv", table, Choices::default()),
        Err(Failure::NeedsCalculus(_))
    ));
    assert_errors(
        "a.csv",
        &[("target,relation,reference\nA,120°,B", "does not say how the angle is counted")],
    );
}

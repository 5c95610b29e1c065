//! Statements, from every format and as people save them.

use super::*;

const MEANT: &str = "Köln proj:NE \"Old Pier\"\nO'Hare proj:N | proj:W Köln\n";
const SAMPLES: [(&str, &str); 5] = [
    ("a.rhumb", MEANT),
    ("a.sparq", "((Köln NE |Old Pier|)\n (O'Hare (N W) KÖLN))\n"),
    (
        "a.csp",
        "2\n# name 0 = Köln\n# name 1 = \"Old Pier\"\n# name 2 = O'Hare\n0 1 ( NE )\n2 0 ( N W )\n.\n",
    ),
    (
        "a.csv",
        "target,relation,reference\nKöln,proj:NE,\"Old Pier\"\nO'Hare,due north or proj:W,Köln\n",
    ),
    (
        "a.tsv",
        "Reference\tTarget\tRelation\tCalculus\nOld Pier\tKöln\tnorth east\tprojection\nKöln\tO'Hare\tN, W\tproj\n",
    ),
];

#[test]
fn every_format_reads_the_same_however_it_was_saved() {
    for (name, text) in SAMPLES {
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
        };
        let windows_1252 = |character| if character == '\'' { 0x92 } else { character as u8 };
        let marked = format!("\u{feff}{text}");
        let retyped = [
            text.into(),
            marked.clone(),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            text.replace('\n', "\u{2028}"),
            text.replace('\n', " \n\n"),
            text.trim_end().into(),
            text.replace(' ', "\u{a0}"),
            text.replacen('ö', "o\u{308}", 1),
            text.replace('\'', "’").replace("\"Old Pier\"", "“Old Pier”"),
            text.replace("\"Old Pier\"", "„Old Pier“"),
        ];
        let encoded = [
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(text, u16::to_le_bytes),
            utf16(text, u16::to_be_bytes),
            text.chars().map(windows_1252).collect(),
        ];
        for bytes in retyped.map(String::into_bytes).into_iter().chain(encoded) {
            for name in [name, "download.txt"] {
                assert_eq!(
                    read(name, &bytes),
                    MEANT,
                    "{name}: {:?}",
                    String::from_utf8_lossy(&bytes)
                );
            }
        }
    }
}

#[test]
fn a_line_of_another_format_is_not_taken_for_a_statement_about_odd_names() {
    assert_eq!(read("", r#"{"type":"Point","id":"A","coordinates":[178,-18]}"#), "pin A at 0, 0\n");
    assert_eq!(read("", "A;[30, 60);B"), "A [30, 60) B\n");
    assert_eq!(read("", "{a} cone:N Washington,DC"), "{a} cone:N Washington,DC\n");
}

#[test]
fn an_assumed_encoding_is_told_and_a_broken_one_refused() {
    let (_, note) = decode(b"A eq B\nK\xf6ln eq B").unwrap();
    assert!(note.unwrap().contains("`Köln` on line 2"));
    assert!(
        error_message("", b"K\xc3\xb6ln eq B\nK\xf6ln eq B")
            .starts_with("line 2, column 2: this is not UTF-8")
    );
    assert!(
        error_message("", b"\xff\xfeA\0\n\0B").starts_with("line 2, column 1: the text is UTF-16")
    );
    assert!(error_message("a.xlsx", b"PK\x03\x04").contains("save the table as CSV"));
    assert_errors(
        "a.csv",
        &[("", "is empty"), ("\u{feff} \r\n", "is empty"), ("MZ\0\0\u{1}", "not a text file")],
    );
}

#[test]
fn other_scripts_and_typeset_signs_are_read() {
    let meant = "pin 東京 at -1.5, -2\n東京 [350, 10) Москва\n";
    assert_eq!(
        read("", "pin\t東京\u{3000}at −1.5, –2\n\u{feff}東京 [−10 °, 10º) Москва\u{200e}"),
        meant
    );
    assert_eq!(read("", "\u{1112}\u{1161}\u{11ab} eq 한"), "한 eq 한\n");
}

#[test]
fn names_that_differ_only_in_case_earn_a_warning() {
    let warning = |text: &str| rhumb::parse(text).unwrap().warning();
    assert_eq!(
        warning("Köln eq B\nB eq KÖLN").unwrap(),
        "“Köln” and “KÖLN” differ only in case, and are two points."
    );
    for slip in ["A eq B\nB eq A.", "A eq B;\nB eq C", "A eq ‘A’", "\"A  b\" eq \"A b\""] {
        assert!(warning(slip).unwrap().contains("spaces or punctuation"), "{slip}");
    }
    for slip in ["A eq Pier#2", "A eq #2", "A eq Pier#b"] {
        assert!(warning(slip).unwrap().starts_with("On line 1, # starts a comment"), "{slip}");
    }
    assert_eq!(warning("Köln eq B # 2\nB' eq B #note"), None);
}

#[test]
fn sparq_networks_mean_what_sparq_takes_them_to() {
    assert_eq!(read("", "((A N B) (b (NE e Eq) C))"), "A proj:N B\nB proj:E | proj:NE | eq C\n");
    assert_eq!(
        read("", "Modified network.\n((1 (s) 2) ; note\n(02 n? 3)(1 * 3)(1 () 4))"),
        "1 proj:S 2\n2 proj:NE | proj:NW 3\n1 any 3\n1 (0, 0) 4\n"
    );
    assert_errors(
        "a.sparq",
        &[
            ("((A N B)\n (B NNE C))", "line 2, column 5: expected a relation of `cardir`"),
            ("((A N B)", "found the end of the file"),
            ("(A N B)", "line 1, column 2: expected a statement such as `(A N B)`"),
            ("((A N B C))", "after the three parts"),
            ("((A N B)) B", "expected the end of the file"),
            (&"(".repeat(100_000), "line 1, column 3: expected a name"),
        ],
    );
}

#[test]
fn a_gqr_file_has_all_its_nodes_and_may_hold_many_networks() {
    let text = "2 # first\n 0  1 ( N NE Eq )\n.\n\n1 #second\n# note\n1 0 (sw)\n.\n";
    let nth = |number| {
        read_with("", text, Choices { network: Some(number), ..CONES })
            .map(|imported| rhumb::write(&imported.network))
    };
    assert_eq!(nth(1).unwrap(), "title \"first\"\npoint 2\n0 proj:NE | proj:N | eq 1\n");
    assert_eq!(nth(2).unwrap(), "title \"second\"\n1 proj:SW 0\n");
    assert!(matches!((nth(0), nth(3)), (Err(Failure::Unreadable(_)), Err(Failure::Unreadable(_)))));
    assert_eq!(
        read_with("", text, CONES).err(),
        Some(Failure::NeedsNetwork(vec!["first".into(), "second".into()]))
    );
    assert_errors(
        "a.csp",
        &[
            ("1\n0 2 ( N )\n.", "line 2, column 3: `2` is not a node"),
            ("1\n0 1 ( N DC )\n.", "line 2, column 9: `DC` is not in the calculus"),
            ("1\n0 1 ( N )\n1\n0 1 ( S )", "line 3, column 1: expected a line such as"),
            ("0 1 ( N )", "expected the highest node number"),
        ],
    );
}

#[test]
fn a_tables_relations_are_read_as_people_write_them() {
    let cases = [
        ("NE", "cone:NE"),
        ("north-east", "cone:NE"),
        ("Northeast", "cone:NE"),
        ("is to the North East of", "cone:NE"),
        ("N or NE", "cone:N | cone:NE"),
        ("N, NE, or e", "cone:N | cone:NE | cone:E"),
        ("S/W | same place", "cone:S | cone:W | eq"),
        ("south and west of", "proj:SW"),
        ("[30°, 60°) OR ray:pi/7", "[30, 60) | ray:pi/7"),
    ];
    for (words, meant) in cases {
        assert_eq!(
            read("", format!("target,relation,reference\nA,\"{words}\",B")),
            format!("A {meant} B\n")
        );
    }
}

#[test]
fn a_table_may_be_untidy() {
    let tables = [
        "Survey, spring 2020\n\nNotes;Reference;Relation;Target;\n;;;;\nx, y;B; N ;A;\n",
        "sep=,\n\"Target\" , \"Direction\" , \"Seen from\"\nA , N , B\n",
        "A,north of,B",
    ];
    for table in tables {
        assert_eq!(read("", table), "A cone:N B\n", "{table}");
    }
    let imported = read_with(
        "",
        "target,relation,reference,note\r\nA,N,B,\"two\r\nlines\"\r\n\r\nB,N,C",
        CONES,
    )
    .unwrap();
    let lines: Vec<_> =
        imported.network.statements.iter().map(|statement| statement.line).collect();
    assert_eq!(lines, [2, 5]);
}

#[test]
fn data_that_is_passed_over_is_pointed_out() {
    let note = |text: &str| read_with("a.csv", text, CONES).unwrap().notes.concat();
    assert!(note("A,N,B\ntarget,relation,reference\nB,N,A").contains("above the header"));
    assert!(note("target,relation,reference,x,y\nA,N,B,1,2").contains("coordinates are not used"));
    assert_eq!(note("Survey, 2020\ntarget,relation,reference\nB,N,A"), "");
}

#[test]
fn a_tables_calculus_is_never_guessed() {
    let ask = |rows: &str| {
        read_with("", format!("target,relation,reference\n{rows}"), Choices::default()).err()
    };
    let Some(Failure::NeedsCalculus(place)) = ask("A,cone:N,B\nA,eq or NE,B\nB,S,C") else {
        panic!()
    };
    assert_eq!(place.to_string(), "line 3, column 3: `eq or NE` does not say its calculus");
    assert!(matches!(ask("A,NE,B\nB,up,C"), Some(Failure::Mistake(_))));
    assert_eq!(ask("A,cone:N,B\nA,eq,C"), None);
}

#[test]
fn a_table_that_could_be_misread_is_refused() {
    assert!(error_message("", "A cone:NNE | cone:N | cone:E B").contains("is not a direction"));
    assert_errors(
        "a.csv",
        &[
            ("source,relation,target\nA,N,B", "no column `reference`"),
            ("from,to,direction\nA,B,N", "no header was found"),
            ("A,B,N", "no header was found"),
            (
                "target,relation,reference,Target\nA,N,B,C",
                "column 27: there are two columns called `Target`",
            ),
            (
                "target,relation,reference\nA,N,NE,B",
                "line 2, column 8: `B` is beyond the last column",
            ),
            (
                "target,relation,reference\nA,N,\"B\nB,N,C",
                "line 2, column 5: this quote is never closed",
            ),
            ("target,relation,reference\nA,N,#N/A", "a spreadsheet's error"),
            ("target,relation,reference\n\"A,N,B\nC\",N,D", "holds several rows"),
            ("target,relation,reference\nA,N", "this row has no reference"),
            ("target,relation,reference\nA,N E,B", "`n e` is not a relation"),
            ("target,relation,reference\nA,NEN,B", "line 2, column 3: `nen` is not a relation"),
            ("target,relation,reference\n", "no rows under it"),
        ],
    );
}

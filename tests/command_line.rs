//! The `rhumb` program, as a user or a script meets it.
#![cfg(not(target_arch = "wasm32"))]

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

struct Run {
    status: i32,
    output: String,
    errors: String,
}

fn rhumb(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    let mut child = Command::new(env!("CARGO_BIN_EXE_rhumb"))
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // The program may rightly stop before it has read everything.
    _ = child.stdin.take().unwrap().write_all(input.as_ref());
    let done = child.wait_with_output().unwrap();
    let [output, errors] =
        [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: done.status.code().unwrap(), output, errors }
}

#[derive(Debug, PartialEq)]
struct Answer {
    status: i32,
    json: Value,
}

fn answer(arguments: &str, input: &str) -> Answer {
    let run = rhumb(&format!("{arguments} --json"), input);
    assert_eq!(run.errors, "");
    Answer { status: run.status, json: serde_json::from_str(&run.output).unwrap() }
}

const CYCLE: &str = "# a circle\nA cone:N B\nB cone:N C\nD cone:E A\nC cone:N A\n";

#[test]
fn a_solution_keeps_pins_and_any_name() {
    let text = "pin \"a \"\"b\"\" \\\" at 0.1, 1e2\npin Köln at 3, 0\n<x> proj:E \"a \"\"b\"\" \\\"\n<x> proj:N Köln";
    let points = json!({"a \"b\" \\": [0.1, 100], "Köln": [3, 0], "<x>": [3, 100]});
    for strategy in ["fast", "textbook"] {
        let expected = json!({"verdict": "consistent", "exact": true, "points": points});
        assert_eq!(
            answer(&format!("solve - --strategy {strategy}"), text),
            Answer { status: 0, json: expected }
        );
    }
}

#[test]
fn the_places_printed_for_people_are_lines_that_can_be_pasted_back() {
    let text = "\"Old Pier\" [30, 60) B\nB cone:W | ray:pi/7 C\n";
    let run = rhumb("solve -", text);
    let (headline, places) = run.output.split_once('\n').unwrap();
    assert_eq!((run.status, headline), (0, "Consistent (checked at 320 bits)."));
    assert_eq!(rhumb("solve -", text.to_owned() + &places.replace("point", "pin")).status, 0);
}

#[test]
fn a_conflict_comes_with_its_lines_only_on_request() {
    let mut expected =
        json!({"verdict": "inconsistent", "exact": true, "decided_by": "qualitative"});
    assert_eq!(answer("solve -", CYCLE), Answer { status: 1, json: expected.clone() });
    let why = "A is north of B (line 2) and B is north of C (line 3), so A is north of C; but line 5 says that C is north of A.";
    expected["conflict"] = json!([2, 3, 5]);
    expected["argument"] = json!([why]);
    expected["suspects"] = json!([2, 3, 5]);
    assert_eq!(answer("solve - --explain", CYCLE), Answer { status: 1, json: expected });
    let prose = rhumb("solve - --explain", CYCLE).output;
    assert!(prose.contains("line 5: C is north of A") && prose.contains(why), "{prose}");
}

#[test]
fn relate_names_the_relation_in_both_calculi() {
    let expected = json!({
        "verdict": "consistent", "exact": true, "relation": "(22.5, 90)", "sentence": "A is north or north-east of C", "cone": ["NE", "N"], "proj": ["NE"],
        "distance": [0.0, null], "distance_tight": true
    });
    assert_eq!(
        answer("relate - A C", "A cone:NE B\nB proj:N C"),
        Answer { status: 0, json: expected }
    );
    assert_eq!(answer("relate - A D", CYCLE).status, 1);
    let run = rhumb("relate - a B", CYCLE);
    assert_eq!(
        (run.status, &*run.errors),
        (2, "error: the network has no point called \"a\"; did you mean \"A\"?\n")
    );
}

#[test]
fn running_out_of_time_is_unknown() {
    let expected = json!({"verdict": "unknown", "reason": "no answer in 0 s"});
    assert_eq!(answer("solve - --timeout 0", CYCLE), Answer { status: 3, json: expected });
    assert_eq!(answer("solve - --timeout inf", CYCLE).status, 1);
}

#[test]
fn relate_gives_an_outer_bound_when_time_runs_out() {
    let text = include_str!("faults/easy-verdict-hard-question.rhumb");
    let Answer { status, json } = answer("relate - p0 Eye --timeout 3", text);
    assert_eq!((status, &json["verdict"]), (0, &json!("consistent")));
    assert_eq!(json["reason"], "no exact atoms or edges in 3 s");
    assert_eq!(json["outer_bounds"], json!(["relation", "cone", "proj"]));
    assert!(json["relation"].as_str().unwrap().ends_with("ray:≈160"));
    assert!(json["cone"].as_array().unwrap().contains(&json!("W")));
}

#[test]
fn points_that_must_coincide_are_named() {
    let run = rhumb("solve - --json", "A [10, 20] B\nB [10, 20] A\nC cone:N A");
    let json: Value = serde_json::from_str(&run.output).unwrap();
    assert_eq!((run.status, &json["must_coincide"]), (0, &json!([["A", "B"]])));
    assert!(run.errors.starts_with("note: The statements hold only if A and B are at one place."));
}

#[test]
fn bad_input_names_the_place_and_the_cause() {
    let cases: [(&str, &[u8], &str); 11] = [
        (
            "solve -",
            b"A cone:N B\nB NE C",
            "standard input, line 2, column 3: `NE` needs its calculus",
        ),
        ("solve -", b"K\xc3\xb6ln cone:N B\nK\xf6ln eq B", "line 2, column 2: this is not UTF-8"),
        ("solve -", b"", "standard input is empty"),
        ("solve -", b"target,relation,reference\nA,NE,B", "add --calculus cone or --calculus proj"),
        ("solve -", b"0\n.\n0\n.\n", "holds 2 networks: add --network"),
        ("convert - - --to gqr", b"A cone:N B", "line 1 cannot be written (A is north of B)"),
        ("solve -", b"rhumb 3", "line 1"),
        ("solve -", &vec![b'\n'; 17 << 20], "larger than 16 MB"),
        ("solve no/such.rhumb", b"", "cannot read no/such.rhumb"),
        ("solve - --timeout -1", b"", "a number of seconds"),
        ("convert - out.doc", b"", "cannot tell the format of out.doc"),
    ];
    for (arguments, input, message) in cases {
        let run = rhumb(arguments, input);
        assert_eq!((run.status, &*run.output), (2, ""), "{arguments}");
        assert!(run.errors.contains(message), "{}", run.errors);
    }
}

#[test]
fn a_name_cannot_drive_the_terminal() {
    let run = rhumb("solve -", "A\u{1b}c cone:N B");
    assert!(!(run.output + &run.errors).contains('\u{1b}'));
}

#[test]
fn convert_writes_smt_lib_and_says_when_it_rounds() {
    let exact = rhumb("convert - - --to smt2", CYCLE);
    assert_eq!(
        (exact.status, exact.output.matches("(assert ").count(), &*exact.errors),
        (0, 4, "")
    );
    assert!(rhumb("convert - - --to smt2", "A ray:30 B").errors.contains("rounded"));
    assert_eq!(rhumb("convert - - --to rhumb", CYCLE).output, CYCLE);
}

#[test]
fn a_trace_is_json_lines_that_end_with_the_answer() {
    let run = rhumb("solve - --trace", "A cone:N B\nB cone:NE C\nA cone:S | cone:N C\n");
    let lines: Vec<Value> =
        run.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let revision = json!({
        "step": "revise", "pair": ["A", "C"], "via": "B", "first": "[67.5, 112.5)", "second": "[22.5, 67.5)",
        "before": "[67.5, 112.5) | [247.5, 292.5)", "with": "[22.5, 112.5)", "after": "[67.5, 112.5)",
    });
    assert_eq!(
        (run.status, &lines[0], &lines[5]),
        (0, &json!({"step": "begin", "stage": "cone"}), &revision)
    );
    let [.., leaf, answer] = &lines[..] else { panic!() };
    assert_eq!((&leaf["step"], &answer["verdict"]), (&json!("simplex"), &json!("consistent")));
    assert!(rhumb("solve - --trace", CYCLE).output.contains(r#""after":"none""#));
}

#[test]
fn every_command_reads_every_format() {
    let table = "target,relation,reference\nA,N,B\nB,NE,C\nA,W,C\n";
    assert_eq!(
        answer("solve - --explain --calculus proj", table).json["conflict"],
        json!([2, 3, 4])
    );
    assert_eq!(answer("relate - A C", "((A N B) (B E C))").json["proj"], json!(["NE"]));
    assert_eq!(
        answer("relate - 1 0 --network 2", "0\n.\n1\n0 1 ( N )\n.\n").json["proj"],
        json!(["S"])
    );
    assert_eq!(answer("relate - A B", "name;x;y\nA;0,5;3\nB;0,5;1").json["proj"], json!(["N"]));
    assert_eq!(
        rhumb("convert - - --from sparq --to gqr", "((0 (n eq) 1))").output,
        "1 # \n0 1 ( N Eq )\n.\n"
    );
}

#[test]
fn what_was_assumed_is_said_beside_the_answer() {
    let run = rhumb("solve -", b"K\xf6ln cone:N B\nb eq B");
    assert!(run.status == 0 && run.output.contains("Köln"));
    assert!(run.errors.contains("Windows-1252") && run.errors.contains("differ only in case"));
}

#[test]
fn a_solution_is_written_as_csv_if_there_is_one() {
    let run =
        rhumb("convert - - --to csv", "pin A at 0, 0\npin B at 2, 2\n=C proj:E A\n=C proj:S B");
    assert_eq!(run.output, "name,x,y,pinned\nA,0,0,yes\nB,2,2,yes\n\"'=C\",2,0,no\n");
    let run = rhumb("convert - - --to csv", CYCLE);
    assert_eq!((run.status, &*run.output), (1, ""));
}

#[test]
fn places_that_fall_short_of_the_margins_say_so() {
    let close = "pin A at 1, 1\npin B at 1.00000000000000000002, 1\nC ray:45 A\nC ray:135 B";
    let cases = [
        (close, "met_as_printed", "need all their digits"),
        ("A (30, 30.000000000001) B", "missed", "too close to an edge of line 1"),
    ];
    for (text, margins, note) in cases {
        let run = rhumb("solve - --json", text);
        let answer: Value = serde_json::from_str(&run.output).unwrap();
        assert_eq!((run.status, &answer["margins"]), (0, &json!(margins)));
        assert!(run.errors.contains(note), "{}", run.errors);
        assert!(rhumb("convert - - --to csv", text).errors.contains(note));
    }
}

#[test]
fn prose_is_solved_converted_and_answered_in_words() {
    let prose =
        "The mill is north of the bridge and east of the farm. The inn is south of the bridge.";
    let run = rhumb("relate - Mill inn --reading exact", prose);
    assert_eq!(run.output.lines().nth(1), Some("mill is due north of inn."));
    assert_eq!(answer("relate - mill inn", prose).json["sentence"], "mill is north of inn");
    assert_eq!(
        rhumb("convert - - --from prose --to rhumb --reading exact", prose).output,
        "rhumb 2\nreading exact\nmill is north of bridge\nmill is east of farm\nThe inn is south of the bridge.\n"
    );
}

#[test]
fn every_sentence_that_is_not_understood_is_listed() {
    let run = rhumb("solve -", "A is north of B. C is near B.\nD is north of B in winter.");
    assert_eq!((run.status, &run.output[..]), (2, ""));
    for part in [
        "line 1, column 18: cannot read `C is near B.`",
        "line 2, column 1: cannot read `D is",
        "has 2 mistakes",
    ] {
        assert!(run.errors.contains(part), "{}", run.errors);
    }
}

#[test]
fn a_document_of_bearings_is_answered_in_bearings() {
    let text = "Ship bearing:047±3 Light";
    let run = rhumb("relate - Light Ship", text);
    assert!(
        run.output
            .contains("Light is south-west of Ship.\nLight bearing:(224, 230] | bearing:224 Ship"),
        "{}",
        run.output
    );
    assert_eq!(answer("relate - Light Ship", text).json["relation"], "[220, 226) | ray:226");
}

const RODS: &str = "unit km\nA any B dist:3\nB any C dist:4000m\n";

#[test]
fn relate_gives_the_range_of_distance_in_the_documents_unit() {
    let Answer { status, json } = answer("relate - A C", RODS);
    assert_eq!((status, &json["unit"], &json["distance_tight"]), (0, &json!("km"), &json!(true)));
    let [least, greatest] = [0, 1].map(|end| json["distance"][end].as_f64().unwrap());
    assert!((0.999..=1.0).contains(&least) && (7.0..7.007).contains(&greatest), "{json}");
    assert!(rhumb("relate - A C", RODS).output.contains("A is 1 to 7 km from C."));
}

#[test]
fn explain_names_the_suspects_and_what_the_rest_allow() {
    let text = format!("{RODS}A any C dist:8\nA any C dist:7.5..9");
    let Answer { status, json } = answer("solve - --explain", &text);
    assert_eq!(
        (status, &json["decided_by"], &json["suspects"]),
        (1, &json!("distances"), &json!([2, 3]))
    );
    let told = "line 2: A is exactly 3 km from B. The rest put A 4 to 12 km from B.";
    assert!(rhumb("solve - --explain", &text).output.contains(told));
}

#[test]
fn an_unknown_verdict_comes_with_the_best_layout_and_is_not_written_as_a_solution() {
    let text = "B proj:E A dist:3\nC any B dist:4\nC any A dist:7\nC proj:NE B";
    let Answer { status, json } = answer("solve -", text);
    assert_eq!((status, &json["verdict"]), (3, &json!("unknown")));
    assert!(json["points"]["C"].is_array() && json["misses"].is_array(), "{json}");
    let converted = rhumb("convert - - --to csv", text);
    assert_eq!((converted.status, &converted.output[..]), (3, ""));
}

#[test]
fn locate_gives_each_part_its_own_verdict_and_region() {
    let text = "pin A at 0, 0\npin B at 6, 0\nX [0, 45] A\nX [135, 180] B\nY any A dist:..1\nY any B dist:..1\nZ cone:N A\nW proj:N B dist:2";
    let Answer { status, json } = answer("locate -", text);
    let regions = &json["regions"];
    assert_eq!((status, regions.as_object().unwrap().len()), (1, 4));
    assert_eq!(regions["Y"], json!({"verdict": "inconsistent"}));
    assert_eq!(regions["Z"], json!({"verdict": "consistent", "bounded": false, "tight": true}));
    assert_eq!(regions["W"]["polygons"], json!([[vec![[6.0, 2.0]; 4]]]));
    assert!((regions["X"]["area"].as_f64().unwrap() - 9.0).abs() < 1e-6);
    for (found, edge) in regions["X"]["box"].as_array().unwrap().iter().zip([0.0, 0.0, 6.0, 3.0]) {
        assert!((found.as_f64().unwrap() - edge).abs() < 1e-6, "{json}");
    }
    let ring = regions["X"]["polygons"][0][0].as_array().unwrap();
    assert_eq!(ring.first(), ring.last());
    assert_eq!(answer("locate - X", text).json["regions"].as_object().unwrap().len(), 1);
    assert_eq!(rhumb("locate - Q", text).status, 2);
}

#[test]
fn the_trace_ends_with_the_steps_on_distances() {
    let run = rhumb("solve - --trace", format!("{RODS}A any C dist:8"));
    let lines: Vec<Value> =
        run.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let expected = json!({"step": "distances", "kind": "shortcut", "path": ["A", "B", "C"], "lines": [2, 3, 4]});
    assert_eq!((run.status, &lines[lines.len() - 2]), (1, &expected));
}

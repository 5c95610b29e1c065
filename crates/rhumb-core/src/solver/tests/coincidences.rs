//! Networks that floating point gets wrong.

use dashu_int::IBig;

use super::*;

/// Every chord of a regular polygon, with the last one turned by so many billionths of a degree.
fn polygon(corners: i64, miss: i64) -> String {
    let chords = (0..corners).flat_map(|a| (a + 1..corners).map(move |b| (a, b)));
    let line = |(a, b)| {
        let miss = if a == corners - 2 { miss * corners } else { 0 };
        let billionths = 180_000_000_000 * (2 * (a + b) + corners) + 2 * miss;
        format!("v{b} ray:{billionths}pi/{} v{a}\n", 360_000_000_000 * corners)
    };
    chords.map(line).collect()
}

#[test]
fn regular_polygons_of_any_order_close_and_near_misses_do_not() {
    for corners in [5, 7, 9, 11, 12, 13, 17] {
        assert!(both_say(&polygon(corners, 0)), "{corners}");
        assert!(!both_say(&polygon(corners, 1)), "{corners}");
        assert!(!both_say(&polygon(corners, -1)), "{corners}");
    }
}

const LANGLEY: &str = "C ray:0 B\nE ray:60 B\nE ray:100 C\nF ray:80 B\nF ray:130 C\n";

#[test]
fn an_answer_on_an_edge_counts_only_if_the_edge_is_closed() {
    let cases = [
        ("[30, 40)", true),
        ("(30, 40)", false),
        ("(20, 30]", true),
        ("(20, 30)", false),
        ("(29.999999998, 30.000000002)", true),
        ("(30.000000001, 40)", false),
        ("ray:30.000000000000000001 | ray:29.999999999999999999", false),
        ("(20, 30) | (30, 40) | proj:N | eq", false),
        ("(20, 30) | ray:30.000000001 | cone:N | [pi/6, 30.0000000001)", true),
    ];
    for (relation, verdict) in cases {
        assert_eq!(both_say(&format!("{LANGLEY}E {relation} F")), verdict, "{relation}");
    }
}

#[test]
fn a_sliver_does_not_blind_the_search_to_the_rest_of_the_network() {
    let rest = case!("small/cone-20-4.5-0.rhumb");
    let joined = format!("{rest}{LANGLEY}B cone:N | cone:S p1\nE (0, 180) | (180, 360) p3\n");
    assert!(is_consistent(&format!("{joined}E (29.99999999, 30.00000001) F")));
    assert!(!is_consistent(&format!("{joined}E (30.00000001, 30.00000002) F")));
}

#[test]
fn the_bisectors_of_any_triangle_meet() {
    // Half of one of its angles, in billionths of a degree.
    let half_angle = 1_000_000_000..44_000_000_000i64;
    for_all(30, (half_angle.clone(), half_angle), |(a, b)| {
        let half_turn = 180_000_000_000;
        for (miss, verdict) in [(0, true), (1, false)] {
            let third = 3 * half_turn / 2 + a - b + miss;
            let angles = [
                ("B", 0, "A"),
                ("C", 2 * a, "A"),
                ("C", half_turn - 2 * b, "B"),
                ("I", a, "A"),
                ("I", half_turn - b, "B"),
                ("I", third, "C"),
            ];
            let text: String =
                angles.map(|(to, angle, from)| format!("{to} ray:{angle}e-9 {from}\n")).concat();
            assert_eq!(both_say(&text), verdict, "\n{text}");
        }
    });
}

#[test]
fn pins_are_exact_as_written() {
    let pins = "pin A at 0.1, 0.2\npin B at 0.4, 0.5\n";
    let nudged = "pin A at 0.1, 0.2\npin B at 0.4, 0.50000000000000000000000001\n";
    for claim in ["B ray:45 A", "C ray:45 A\nB ray:45 C"] {
        let verdict = |pins| both_say(&format!("{pins}{claim}"));
        assert!(verdict(pins) && !verdict(nudged), "{claim}");
    }
    assert!(both_say("pin A at 1e-200, 0\npin B at 3e-200, 1e-200\nC proj:NE A\nC proj:SW B"));
    assert!(both_say("pin A at 1e200, -1e200\nC (10, 10.001) A\nD proj:N C"));
}

#[test]
fn points_that_must_coincide_get_the_very_same_place() {
    let text =
        "B ray:0 A\nC ray:40 A\nC ray:120 B\nI ray:20 A\nI ray:150 B\nJ ray:20 A\nJ ray:260 C";
    let network = network(text);
    let Outcome::Consistent(solution) = decide(&network, &Budget::unlimited()) else { panic!() };
    for places in [&solution.places, &arrange(&network, &solution, &Budget::unlimited())] {
        assert_eq!(places[network.find("I").unwrap()], places[network.find("J").unwrap()]);
    }
}

#[test]
fn pins_that_vanish_modulo_some_prime_get_the_right_verdict() {
    for (text, verdict) in
        [(fault!("pins-false-ray.rhumb"), false), (fault!("pins-false-sector.rhumb"), true)]
    {
        assert_eq!(both_say(text), verdict);
        // The same through a free point, and with a far pin that makes the first two tiny.
        let (pins, claim) = text.trim_end().rsplit_once('\n').unwrap();
        let [first, second] = [claim.replace('B', "C"), claim.replace('A', "C")];
        let chain = format!("{pins}\npin Far at 1, 1\nFar proj:NE C\n{first}\n{second}");
        assert_eq!(both_say(&chain), verdict, "\n{chain}");
    }
}

/// The solutions of x² − 3y² = 1 come ever nearer to 30° from below, and never reach it.
#[test]
fn a_pair_of_pins_is_placed_exactly_however_near_an_edge_it_lies() {
    let mut x = IBig::from(2);
    let mut y = IBig::ONE;
    for step in 0..690 {
        (x, y) = (&x * 2 + &y * 3, x + y * 2);
        if step % 53 != 0 {
            continue;
        }
        let turns = [(&x, &y, 30), (&-&y, &x, 120), (&-&x, &-&y, 210), (&y, &-&x, 300)];
        for (east, north, edge) in turns {
            let pins = format!("pin A at 0, 0\npin B at {east}e-200, {north}e-200\n");
            let before = format!("{pins}B ({}, {edge}) A", edge - 10);
            let on_or_after = format!("{pins}B [{edge}, {}) A", edge + 10);
            assert!(both_say(&before) && !both_say(&on_or_after), "\n{pins}");
            let outcome = decide(&network(&on_or_after), &Budget::unlimited());
            assert!(
                matches!(outcome, Outcome::Inconsistent(refutation) if refutation.proof == Proof::Exact)
            );
        }
    }
}

#[test]
fn a_verdict_that_rests_on_a_coincidence_is_never_called_exact() {
    for relation in ["ray:30", "(30, 40)"] {
        let network = network(&format!("pin B at 0, 0\npin C at 1, 0\n{LANGLEY}E {relation} F"));
        for strategy in [decide, decide_by_textbook] {
            let proof = match strategy(&network, &Budget::unlimited()) {
                Outcome::Consistent(solution) => solution.proof,
                Outcome::Inconsistent(refutation) => refutation.proof,
                Outcome::Unknown(reason) => panic!("{reason}"),
            };
            assert_eq!(proof, Proof::Checked { bits: 320 }, "{relation}");
        }
    }
}

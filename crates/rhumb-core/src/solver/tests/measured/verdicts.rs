//! Verdicts at the edge of what can hold.

use super::*;

fn proof(text: &str) -> Proof {
    let network = network(text);
    let outcome = decide(&network, &Budget::unlimited());
    judged(&network, &outcome, text);
    match outcome {
        Outcome::Consistent(solution) => solution.proof,
        Outcome::Inconsistent(refutation) => refutation.proof,
        Outcome::Unknown(_) => unreachable!(),
    }
}

const ROUND_A_BLOCK: &str = "B proj:E A dist:3\nC proj:N B dist:2\nD proj:W C dist:3\n";

#[test]
fn lengths_along_rays_are_decided_exactly() {
    for (last, expected) in [
        ("D proj:N A dist:2", true),
        ("D proj:NE A", false),
        ("D proj:NE | proj:NW A", false),
        ("D proj:N A dist:2.000000000000000000001", false),
        ("D [0, 90] A", true),
    ] {
        let text = format!("{ROUND_A_BLOCK}{last}");
        assert_eq!(both_say(&text), expected, "{last}");
        assert_eq!(proof(&text), Proof::Exact, "{last}");
    }
}

#[test]
fn loops_of_oblique_rays_close_only_if_they_truly_do() {
    let polygon = |sides: usize, last: &str| -> String {
        let length = |side| if side == 0 { last } else { "1" };
        let leg = |side| {
            format!(
                "p{} bearing:{} p{side} dist:{}\n",
                (side + 1) % sides,
                360.0 * side as f64 / sides as f64,
                length(side)
            )
        };
        (0..sides).map(leg).collect()
    };
    for sides in [3, 5, 8, 16] {
        assert!(is_consistent(&polygon(sides, "1")), "{sides}");
        assert!(!is_consistent(&polygon(sides, "1.0000000000001")), "{sides}");
    }
    assert_eq!(proof(&polygon(8, "1")), Proof::Exact);
}

#[test]
fn the_tolerance_does_not_carry_a_point_off_an_open_edge() {
    // In truth C is due north of B in the first, and due west of it in the second.
    for rest in [
        "C any B dist:4\nC any A dist:5\nC proj:NE B",
        "C any B dist:1\nC any A dist:2\nC proj:NW B",
    ] {
        let network = network(&format!("B proj:E A dist:3\n{rest}"));
        let outcome = decide(&network, &Budget::unlimited());
        assert!(!matches!(outcome, Outcome::Consistent(_)), "{rest}");
    }
}

#[test]
fn a_distance_does_not_make_rounded_directions_good_enough() {
    let with_distance = |text: &str| {
        let names = network(text).points.iter().map(|point| point.name.clone()).collect::<Vec<_>>();
        format!("{text}\n{} any {} dist:0.001..", names[0], names[names.len() - 1])
    };
    assert!(is_consistent(&with_distance(case!("classic/langley.rhumb"))));
    assert!(!is_consistent(&with_distance(case!("classic/langley-off.rhumb"))));
}

#[test]
fn only_a_layout_that_needs_no_tolerance_is_called_exact() {
    assert_eq!(proof("A any B dist:3\nB any C dist:4\nA any C dist:5"), Proof::Tolerance);
    assert_eq!(proof("A any B dist:3..4\nB any C dist:4..5\nA any C dist:5..6"), Proof::IN_DOUBLES);
}

#[test]
fn an_unknown_verdict_has_a_best_layout_with_what_it_misses() {
    // Only a straight line fits the lengths, and the quadrant excludes it by nothing at all.
    let network = network("B proj:E A dist:3\nC any B dist:4\nC any A dist:7\nC proj:NE B");
    assert_eq!(decide(&network, &Budget::unlimited()), Outcome::Unknown(Unknown::Distances));
    let attempt = best_attempt(&network, &Budget::unlimited()).unwrap();
    assert!((attempt.places[2][0] - attempt.places[1][0] - 7.0).abs() < 1e-3, "{attempt:?}");
    assert!(attempt.misses.iter().all(|missed| missed.length.abs() < 1e-6 && missed.degrees < 0.1));

    let network = super::network("A any B dist:..3\nB any C dist:..4\nA any C dist:10");
    let attempt = best_attempt(&network, &Budget::unlimited()).unwrap();
    let lengths: Vec<_> = attempt.misses.iter().map(|missed| missed.length).collect();
    assert!((lengths[0] + lengths[1] - lengths[2] - 3.0).abs() < 1e-2, "{lengths:?}");
}

#[test]
fn extreme_sizes_give_a_right_verdict_or_none() {
    for (pin, length) in
        [("0", "1e-90"), ("0", "1e90"), ("1e300", "1e-90"), ("1e-300", "1e90"), ("1e15", "1")]
    {
        let fits = format!(
            "pin A at {pin}, 0\npin Z at 0, {pin}\nB cone:N A dist:{length}\nC cone:E B dist:{length}\nC any A dist:{length}..\nC any Z dist:0.."
        );
        let network = network(&fits);
        assert!(
            !matches!(decide(&network, &Budget::unlimited()), Outcome::Inconsistent(_)),
            "{fits}"
        );
        assert!(!is_consistent(&format!("{fits}\nC cone:SW A")));
    }
}

#[test]
fn pins_too_far_apart_to_measure_do_not_make_a_shortcut() {
    let text =
        "pin B at -1e300, -1e300\npin C at 0, 1\nB any D dist:1e-100..\nD cone:N C dist:1e-100..";
    assert!(!matches!(decide(&network(text), &Budget::unlimited()), Outcome::Inconsistent(_)));
}

#[test]
fn a_log_fails_once_a_band_of_a_minimal_conflict_is_taken_out() {
    for text in [
        case!("distances-classic/four-equidistant.rhumb"),
        case!("distances-classic/three-four-six.rhumb"),
    ] {
        let logged = logged_refutation(&network(text), &Budget::unlimited()).unwrap().unwrap();
        assert_eq!(logged.check(), Ok(()));
        for dropped in 0..logged.network.statements.len() {
            let mut tampered = logged.clone();
            let crate::solver::distances::Logged::Distances(bands, _) = &mut tampered.log else {
                panic!("by directions")
            };
            bands.remove(dropped);
            assert!(tampered.check().is_err());
        }
    }
}

#[test]
fn the_steps_end_as_the_verdict_does_and_every_split_is_undone() {
    let steps = |text: &str| {
        record(&network(text), &Plan::default(), &Budget::unlimited()).0.distance_steps
    };
    let last = |text: &str| steps(text).pop().map(|step| step.kind);
    assert_eq!(last("A cone:N B\nB cone:N A dist:1"), None);
    assert_eq!(last(case!("distances-classic/square.rhumb")), Some(DistanceStepKind::Solved));
    assert!(matches!(
        last(case!("distances-classic/ring-and-hole.rhumb")),
        Some(DistanceStepKind::Shortcut(_))
    ));
    let steps = steps(case!("distances-classic/three-four-six.rhumb"));
    let splits =
        steps.iter().filter(|step| matches!(step.kind, DistanceStepKind::Split { .. })).count();
    assert!(splits > 0);
    assert_eq!(
        steps.iter().filter(|step| step.kind == DistanceStepKind::Backtrack).count(),
        splits
    );
}

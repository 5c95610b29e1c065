use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use super::checker::check;
use super::random::{
    Sketch, any_network, hard_projection_network, nearly_real, read_off_a_grid, small_network,
};
use super::*;
use crate::algebra::Term;
use crate::algebra::property::droppable;

/// How many networks had each outcome.
#[derive(Debug, Default)]
struct Tally {
    consistent: usize,
    qualitative: usize,
    quantitative: usize,
    simplex: usize,
    search: usize,
}

/// Checks the textbook's run on each network, and that the fast strategy agrees with it.
fn check_runs(cases: u32, networks: impl Strategy<Value = Sketch>) -> Tally {
    let mut tally = Tally::default();
    for_all(cases, networks, |sketch| {
        let text = sketch.text();
        let network = network(&text);
        let (trace, outcome) = record(&network, &Plan::default(), &Budget::unlimited());
        assert_eq!(check(&network, &trace, &outcome), Ok(()), "\n{text}");
        assert_eq!(judged(&network, &outcome, &text), is_consistent(&text), "\n{text}");
        match outcome {
            Outcome::Inconsistent(refutation) => match refutation.decided_by {
                DecidedBy::Qualitative => tally.qualitative += 1,
                DecidedBy::Quantitative => tally.quantitative += 1,
                DecidedBy::Simplex => tally.simplex += 1,
                DecidedBy::Search => tally.search += 1,
                DecidedBy::Distances => panic!("there are none"),
            },
            _ => tally.consistent += 1,
        }
    });
    tally
}

#[test]
fn every_run_passes_the_checker_and_the_strategies_agree() {
    let tally = check_runs(1500, small_network());
    assert!(
        tally.consistent > 300 && tally.qualitative > 100 && tally.quantitative > 100,
        "{tally:?}"
    );
}

#[test]
fn multipliers_and_cases_pass_the_checker() {
    let tally = check_runs(600, nearly_real());
    assert!(tally.simplex > 20 && tally.search > 20, "{tally:?}");
}

/// Each variation is on a third of the time.
fn method() -> impl Strategy<Value = Method> {
    Variation::ALL.map(|_| prop::bool::weighted(1.0 / 3.0)).prop_map(|is_on| {
        let mut method = Method::default();
        for (variation, is_on) in Variation::ALL.into_iter().zip(is_on) {
            if is_on {
                method = method.toggled(variation);
            }
        }
        method
    })
}

#[test]
fn no_variation_or_pick_changes_a_verdict() {
    let mut only_path_consistent = 0;
    let mut picks_followed = 0;
    let picks = droppable(300, vec(any::<[Index; 3]>(), 300));
    for_all(1200, (any_network(), method(), picks), |(sketch, method, picks)| {
        let text = sketch.text();
        let network = network(&text);
        let pick = |(step, indices): (usize, [Index; 3])| {
            // A pick may also name a point that does not exist.
            let [a, b, c] = indices.map(|index| index.index(network.points.len() + 1));
            (
                step,
                if step % 2 == 0 { Pick::Triangle([a, b, c]) } else { Pick::Case([a, b], c % 3) },
            )
        };
        let plan = Plan { method, picks: picks.into_iter().enumerate().map(pick).collect() };
        let (trace, outcome) = record(&network, &plan, &Budget::unlimited());
        let (unpicked, _) =
            record(&network, &Plan { method, ..Plan::default() }, &Budget::unlimited());
        picks_followed += usize::from(trace.steps != unpicked.steps);
        match outcome {
            Outcome::Unknown(Unknown::OnlyPathConsistent | Unknown::Unchecked) => {
                assert!(method.has(Variation::NoSimplex) && trace.counts.simplex_calls == 0);
                only_path_consistent += 1;
            }
            Outcome::Unknown(Unknown::TooLong) => assert!(method.has(Variation::NoPropagation)),
            _ => {
                assert_eq!(check(&network, &trace, &outcome), Ok(()), "{method:?}\n{text}");
                assert_eq!(judged(&network, &outcome, &text), is_consistent(&text), "\n{text}");
            }
        }
    });
    assert!(only_path_consistent > 100 && picks_followed > 300);
}

#[test]
fn the_checker_notices_a_tampered_run() {
    let network = network(case!("classic/path-consistent-but-impossible.rhumb"));
    let (trace, outcome) = record(&network, &Plan::default(), &Budget::unlimited());
    let fault_after = |tamper: &dyn Fn(&mut Step) -> bool| {
        let mut trace = trace.clone();
        assert!(trace.steps.iter_mut().any(tamper));
        check(&network, &trace, &outcome).unwrap_err()
    };
    let overreach = fault_after(&|step| match step {
        Step::Narrow { cause: Cause::Triangle { via, .. }, pair, before, after, .. }
            if before != after =>
        {
            *via = pair[0];
            true
        }
        _ => false,
    });
    assert!(overreach.ends_with("it does not follow"), "{overreach}");
    let wrong_weight = fault_after(&|step| {
        let Step::Simplex(leaf) = step else { return false };
        let LeafResult::Refuted(weights) = &mut leaf.result else { return false };
        let (_, weight) = &mut weights[0];
        *weight *= 1.001;
        true
    });
    assert!(wrong_weight.ends_with("is not 0 > 0"), "{wrong_weight}");
}

fn with_relations_turned(mut sketch: Sketch, degrees: i32) -> Sketch {
    for line in &mut sketch.statements {
        line.terms = Term::union(&line.terms).turned(degrees).terms();
    }
    sketch
}

fn turned_a_quarter(mut sketch: Sketch) -> Sketch {
    for pin in &mut sketch.pins {
        let [x, y] = pin.place;
        pin.place = [-y, x];
    }
    with_relations_turned(sketch, 90)
}

fn renamed(mut sketch: Sketch) -> Sketch {
    for pin in &mut sketch.pins {
        pin.point = 20 - pin.point;
    }
    for line in &mut sketch.statements {
        line.pair = line.pair.map(|point| 20 - point);
    }
    sketch
}

/// The order may name more statements than there are.
fn reordered(mut sketch: Sketch, order: &[usize]) -> Sketch {
    sketch.statements =
        order.iter().filter_map(|&index| sketch.statements.get(index).cloned()).collect();
    sketch
}

fn flipped(mut sketch: Sketch, is_flipped: &[bool]) -> Sketch {
    for (line, &is_flipped) in sketch.statements.iter_mut().zip(is_flipped) {
        if is_flipped {
            line.pair.reverse();
            line.terms = line.terms.iter().map(|term| term.converse()).collect();
        }
    }
    sketch
}

#[test]
fn turning_renaming_reordering_and_flipping_change_no_verdict() {
    const MOST_STATEMENTS: usize = 9;
    let order = Just(Vec::from_iter(0..MOST_STATEMENTS)).prop_shuffle();
    let flips = vec(any::<bool>(), MOST_STATEMENTS);
    for_all(600, (small_network(), order, flips), |(original, order, flips)| {
        assert!(original.statements.len() <= MOST_STATEMENTS);
        let variants = [
            turned_a_quarter(original.clone()),
            renamed(original.clone()),
            reordered(original.clone(), &order),
            flipped(original.clone(), &flips),
        ];
        let verdict = is_consistent(&original.text());
        for variant in variants.iter().map(Sketch::text) {
            assert_eq!(both_say(&variant), verdict, "\n{}became\n{variant}", original.text());
        }
    });
}

#[test]
fn a_network_read_off_real_coordinates_is_consistent() {
    for_all(300, read_off_a_grid(), |sketch| assert!(is_consistent(&sketch.text())));
}

/// The same network turned by 30° has the same answer, but needs the simplex method and ball
/// arithmetic, where the first needs only two orderings.
#[test]
fn orderings_and_the_simplex_method_agree_on_hard_networks() {
    let mut consistent = 0;
    for_all(16, hard_projection_network(), |sketch| {
        let verdict = is_consistent(&sketch.text());
        assert_eq!(is_consistent(&with_relations_turned(sketch, 30).text()), verdict);
        consistent += usize::from(verdict);
    });
    assert!((3..14).contains(&consistent), "{consistent}");
}

use fastrand::Rng;

use super::checker::check;
use super::random::{Sketch, atoms, nearly_real};
use super::*;
use crate::algebra::{Angle, Arc, Atom, Calculus, Term};

#[test]
fn every_run_passes_the_checker_and_the_strategies_agree() {
    let mut tally = [0; 5];
    for seed in 0..1500 {
        let text = Sketch::random(seed).text();
        let network = network(&text);
        let (trace, outcome) = watch(&network, &Plan::default(), &Budget::unlimited());
        assert_eq!(check(&network, &trace, &outcome), Ok(()), "\n{text}");
        assert_eq!(judged(&network, &outcome, &text), is_consistent(&text), "\n{text}");
        tally[if let Outcome::Inconsistent(refutation) = outcome {
            refutation.decided_by as usize
        } else {
            4
        }] += 1;
    }
    assert!(tally[4] > 300 && tally[0] > 100 && tally[1] > 100, "{tally:?}");
}

#[test]
fn multipliers_and_cases_pass_the_checker() {
    let mut tally = [0; 4];
    for text in (0..600).map(nearly_real) {
        let network = network(&text);
        let (trace, outcome) = watch(&network, &Plan::default(), &Budget::unlimited());
        assert_eq!(check(&network, &trace, &outcome), Ok(()), "\n{text}");
        assert_eq!(judged(&network, &outcome, &text), is_consistent(&text), "\n{text}");
        if let Outcome::Inconsistent(refutation) = outcome {
            tally[refutation.decided_by as usize] += 1;
        }
    }
    assert!(
        tally[DecidedBy::Simplex as usize] > 20 && tally[DecidedBy::Search as usize] > 20,
        "{tally:?}"
    );
}

#[test]
fn no_variation_or_pick_changes_a_verdict() {
    let (mut only_path_consistent, mut picks_followed) = (0, 0);
    for seed in 0..1200 {
        let text = if seed % 2 == 0 { Sketch::random(seed).text() } else { nearly_real(seed) };
        let (network, mut rng) = (network(&text), Rng::with_seed(seed));
        let chosen = Variation::ALL.into_iter().filter(|_| rng.u8(..3) == 0);
        let method = chosen.fold(Method::default(), Method::toggled);
        let mut point = || rng.usize(..=network.points.len());
        let pick = |step| match step % 2 {
            0 => (step, Pick::Triangle([point(), point(), point()])),
            _ => (step, Pick::Case([point(), point()], point() % 3)),
        };
        let plan = Plan { method, picks: (0..300).map(pick).collect() };
        let (trace, outcome) = watch(&network, &plan, &Budget::unlimited());
        picks_followed += usize::from(
            trace.steps
                != watch(&network, &Plan { method, ..Plan::default() }, &Budget::unlimited())
                    .0
                    .steps,
        );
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
    }
    assert!(only_path_consistent > 100 && picks_followed > 300);
}

#[test]
fn the_checker_notices_a_tampered_run() {
    let network = network(case!("classic/path-consistent-but-impossible.rhumb"));
    let (trace, outcome) = watch(&network, &Plan::default(), &Budget::unlimited());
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
        weights[0].1 *= 1.001;
        true
    });
    assert!(wrong_weight.ends_with("is not 0 > 0"), "{wrong_weight}");
}

#[test]
fn turning_renaming_reordering_and_flipping_change_no_verdict() {
    for seed in 2000..2600 {
        let (original, mut rng) = (Sketch::random(seed), Rng::with_seed(seed));
        let mut variants = [(); 4].map(|()| original.clone());
        let [turned, renamed, reordered, flipped] = &mut variants;
        turned.pins.iter_mut().for_each(|(_, pin)| *pin = [-pin[1], pin[0]]);
        turned
            .statements
            .iter_mut()
            .for_each(|(_, terms, _)| *terms = Term::union(terms).turned(90).terms());
        renamed.pins.iter_mut().for_each(|(point, _)| *point = 20 - *point);
        renamed.statements.iter_mut().for_each(|(a, _, b)| (*a, *b) = (20 - *a, 20 - *b));
        rng.shuffle(&mut reordered.statements);
        for (a, terms, b) in flipped.statements.iter_mut().filter(|_| rng.bool()) {
            std::mem::swap(a, b);
            terms.iter_mut().for_each(|term| *term = term.converse());
        }
        let verdict = is_consistent(&original.text());
        for variant in variants.iter().map(Sketch::text) {
            assert_eq!(both_say(&variant), verdict, "\n{}became\n{variant}", original.text());
        }
    }
}

/// A coarse grid puts many pairs exactly on edges, and some points on each other.
#[test]
fn a_network_read_off_real_coordinates_is_consistent() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let places: Vec<_> =
            (0..rng.usize(3..14)).map(|_| [rng.i32(-3..=3), rng.i32(-3..=3)]).collect();
        let pins = places.iter().copied().enumerate().take(rng.usize(..4)).collect();
        let statement = |_| {
            let [a, b] = [(); 2].map(|()| rng.usize(..places.len()));
            let between = offset(places[a].map(f64::from), places[b].map(f64::from));
            let start =
                Angle::rounded((between[1].atan2(between[0]).to_degrees() + 1e-9).floor(), 0);
            let calculus = Calculus::BOTH[rng.usize(..2)];
            let mut true_terms = Atom::all().map(|atom| Term::of_atom(calculus, atom));
            let mut terms = vec![match seed % 3 {
                0 if rng.bool() => Term::Sector(Arc::new(start, true, start.turned(1), true)),
                _ => true_terms.find(|term| term.relation().holds(between)).unwrap(),
            }];
            if rng.bool() {
                terms.extend(atoms(&mut rng, calculus).into_iter().take(2));
            }
            (a, terms, b)
        };
        let text =
            Sketch { pins, statements: (0..3 * places.len()).map(statement).collect() }.text();
        assert!(is_consistent(&text), "\n{text}");
    }
}

/// Large enough for learning, restarts and local search. The same network turned by 30° has the
/// same answer, but goes through the simplex method and ball arithmetic instead of two orderings.
#[test]
fn orderings_and_the_simplex_method_agree_on_hard_networks() {
    let mut consistent = 0;
    for seed in 0..16 {
        let mut rng = Rng::with_seed(seed);
        let statement = |index: usize| {
            let terms = std::iter::repeat_with(|| atoms(&mut rng, Calculus::Projection))
                .find(|terms| terms.len() > 3);
            (index % 50, terms.unwrap(), (index + rng.usize(1..50)) % 50)
        };
        let mut sketch = Sketch { pins: Vec::new(), statements: (0..165).map(statement).collect() };
        let verdict = is_consistent(&sketch.text());
        sketch
            .statements
            .iter_mut()
            .for_each(|(_, terms, _)| *terms = Term::union(terms).turned(30).terms());
        assert_eq!(is_consistent(&sketch.text()), verdict, "seed {seed}");
        consistent += usize::from(verdict);
    }
    assert!((3..14).contains(&consistent), "{consistent}");
}

//! One solver, asked many questions, and stopped in the middle of them.

use std::cell::{Cell, RefCell};

use super::random::any_network;
use super::scale::survey;
use super::*;
use crate::algebra::{Atom, Calculus};

#[test]
fn earlier_questions_do_not_change_later_answers() {
    let mut count = 0;
    for_all(60, any_network(), |sketch| {
        let network = network(&sketch.text());
        let mut solver = Solver::new(&network);
        for target in 1..network.points.len().min(5) {
            let pair = [target, target / 2];
            let Some(answer) = solver.relate(pair, &|_| {}, &Budget::unlimited()).unwrap() else {
                return;
            };
            assert_eq!(answer.relation, relate(&network, pair).relation, "\n{}", sketch.text());
            count += 1;
        }
    });
    assert!(count > 50);
}

#[test]
fn the_atoms_of_pairs_in_a_survey_are_those_that_fresh_verdicts_allow() {
    for pins in ["", "pin p0 at 0, 0\npin p35 at 5, 5.5\n"] {
        let network = network(&(survey(6) + pins));
        let mut solver = Solver::new(&network);
        for pair in [[3, 30], [14, 15], [35, 2], [8, 21]] {
            let answer = solver.relate(pair, &|_| {}, &Budget::unlimited()).unwrap().unwrap();
            for (calculus, atoms) in Calculus::BOTH.into_iter().zip([answer.cone, answer.proj]) {
                let is_possible = |&atom: &Atom| {
                    let outcome =
                        decide_with(&network, pair, &calculus.atom(atom), &Budget::unlimited());
                    matches!(outcome, Outcome::Consistent(_))
                };
                assert_eq!(atoms, Atom::all().filter(is_possible).collect(), "{pair:?} {pins}");
            }
        }
    }
}

#[test]
fn every_bound_holds_the_answer_and_a_stop_does_no_harm() {
    let network = network(&survey(9));
    let pair = [3, 70];
    let expected = relate(&network, pair);
    let bounds = RefCell::new(Vec::new());
    let keep = |bound| bounds.borrow_mut().push(bound);
    let mut solver = Solver::new(&network);
    let mut stops = 0;
    let answer = loop {
        let asked = Cell::new(0);
        let go_on = |_| asked.replace(asked.get() + 1) < stops * stops;
        match solver.relate(pair, &keep, &Budget::new(&go_on)) {
            Ok(answer) => break answer.unwrap(),
            Err(reason) => assert_eq!(reason, Unknown::Stopped),
        }
        stops += 1;
    };
    assert!(stops > 1 && answer.is_finished());
    assert_eq!(answer.relation, expected.relation);
    let bounds = bounds.into_inner();
    for tightness in [Tightness::OuterBound, Tightness::AtomsKnown] {
        assert!(bounds.iter().any(|bound| bound.tightness == tightness));
    }
    for bound in bounds {
        assert!(bound.relation.includes(&expected.relation));
        assert!(bound.is_finished() || bound.notation().contains('≈'));
        if bound.tightness != Tightness::OuterBound {
            assert_eq!((bound.cone, bound.proj), (expected.cone, expected.proj));
        }
    }
}

#[test]
fn a_new_drawing_keeps_the_verdict_and_a_new_problem_does_not() {
    let text = survey(13);
    let mut solver = Solver::default();
    let mut needs_work = |text: &str| {
        solver.update(network(text));
        let is_stopped =
            solver.decide(&Budget::new(&|_| false)) == Outcome::Unknown(Unknown::Stopped);
        assert!(judged(&network(text), &solver.decide(&Budget::unlimited()), text));
        is_stopped
    };
    assert!(needs_work(&text));
    assert!(!needs_work(&format!("{text}point p1 at 3, 4\n# A remark.")));
    assert!(needs_work(&format!("{text}pin p1 at 3, 4")));
    assert!(needs_work(&format!("{text}p0 cone:SW | cone:S | cone:W p168")));
}

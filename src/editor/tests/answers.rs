//! What the editor asks of the solver, and what it does with the answers.

use super::*;
use crate::editor::analysis::Question;
use crate::editor::view::statement_rows::{Standing, standing};
use rhumb_core::algebra::{Atom, Calculus, Compass};

const CYCLE: &str = "A cone:N B\nB cone:N C\nD cone:E A\nA cone:S C\n";

#[test]
fn an_answer_about_an_earlier_text_is_dropped() {
    let mut user = User::with("A cone:N B");
    let job = user.job.take().unwrap();
    user.send(DocumentMessage::Type(CYCLE.into()));
    user.reply(&job, &job.text);
    assert!(user.verdict().starts_with("Solving"));
    user.consult();
    assert_eq!(user.verdict(), "Inconsistent. 3 statements cannot all hold");
}

#[test]
fn moving_a_point_needs_a_new_verdict_only_if_it_is_pinned() {
    let mut user = User::with("pin B at 0, 0\nA cone:N B\nC cone:E B\n");
    user.consult();
    user.drag(user.at("A"), user.at("A") + vec2(20.0, 20.0));
    assert!(user.last_line().starts_with("point A at"));
    assert!(user.job.is_none());
    user.drag(user.at("B"), user.at("B") + vec2(20.0, 20.0));
    assert_eq!(user.job.unwrap().ticket.question, Question::Verdict);
}

#[test]
fn stop_leaves_the_verdict_unknown_until_solve_asks_again() {
    let mut user = User::with("A cone:N B");
    user.send(SessionMessage::Solve);
    user.send(AnalysisMessage::Stop);
    assert_eq!(user.verdict(), "Unknown. Stopped before an answer was found");
    assert!(user.job.is_none());
    user.ask(SessionMessage::Solve);
    assert!(user.verdict().starts_with("Consistent") && user.editor.playback().is_some());
}

#[test]
fn the_conflict_is_marked_and_every_repair_mends_it() {
    let mut user = User::with(CYCLE);
    user.consult();
    let culprits = (0..4).filter(|&id| standing(&user.editor, id) == Standing::InConflict);
    assert_eq!(culprits.collect::<Vec<_>>(), [0, 1, 3]);
    assert!(user.sees("4") && !user.sees("3"));
    for repair in user.editor.analysis.results().repairs.clone().unwrap().unwrap() {
        let widen = Edit::Widen(repair.statement, repair.widened.unwrap());
        for command in [Edit::DeleteStatement(repair.statement), widen] {
            user.ask(command);
            assert!(user.verdict().starts_with("Consistent"), "{}", user.text());
            user.send(DocumentMessage::Undo);
        }
    }
}

#[test]
fn two_points_show_their_relation_and_a_layout_for_each_possible_atom() {
    let mut user = User::with("A cone:N B\nB cone:E C\n");
    user.select(&["C", "A"]);
    user.consult();
    assert!(user.sees("A is north, north-east or east of C"));
    for compass in [Compass::East, Compass::NorthEast, Compass::North] {
        user.ask(AnalysisMessage::ShowLayoutWith(Calculus::Cone.atom(Atom::Toward(compass))));
        let offset = user.place("A") - user.place("C");
        assert!(Calculus::Cone.atom(Atom::Toward(compass)).holds(offset.into()));
        assert_eq!(user.editor.layout().broken_count(), 0);
    }
}

#[test]
fn another_solution_goes_through_the_alternatives_and_then_says_so() {
    let mut user = User::with("point A at 0, 1\npoint B at 0, 0\nA cone:N | cone:S B\n");
    user.ask(AnalysisMessage::AnotherSolution);
    assert!(user.place("A").y < user.place("B").y);
    user.ask(AnalysisMessage::AnotherSolution);
    assert_eq!(user.editor.shell.notice(), Some("Those were all the different solutions."));
    user.ask(AnalysisMessage::AnotherSolution);
    assert!(user.place("A").y > user.place("B").y);
}

#[test]
fn implied_statements_are_marked_on_request() {
    let mut user = User::with("A cone:N B\nB cone:N C\nA cone:N C\n");
    for on in [true, false] {
        user.ask(AnalysisMessage::MarkImplied(on));
        let marks =
            entries(&user.editor).into_iter().map(|entry| row(&user.editor, entry).is_implied);
        assert_eq!(marks.collect::<Vec<_>>(), [false, false, on]);
    }
}

#[test]
fn an_answer_at_odds_with_the_verdict_makes_it_unknown() {
    const CHAIN: &str = "A cone:N B\nB cone:N C\nD cone:E A\nA cone:N C\n";
    let pair = SelectionMessage::SelectAndReveal(Selected::Points(vec![0, 2]));
    // The text, the text that the faulty solver answers for, and the replies before it goes wrong.
    let cases = [
        (CYCLE, CHAIN, Action::Tick, 1),
        (CYCLE, CHAIN, Action::Tick, 2),
        (CYCLE, CHAIN, SessionMessage::Solve.into(), 1),
        (CHAIN, CYCLE, SessionMessage::Solve.into(), 1),
        (CHAIN, CYCLE, pair.into(), 1),
        (CHAIN, CYCLE, AnalysisMessage::MarkImplied(true).into(), 1),
    ];
    for (text, other, action, sound_replies) in cases {
        let mut user = User::with(text);
        user.send(action);
        for answered_for in std::iter::repeat_n(text, sound_replies).chain([other]) {
            let job = user.job.take().unwrap();
            user.reply(&job, answered_for);
        }
        assert!(user.verdict().starts_with("Unknown. Two ways of solving"), "{}", user.verdict());
        assert!(culprits(&user.editor).is_none() && user.editor.playback().is_none());
        assert_eq!((user.job.is_none(), user.text()), (true, text));
    }
}

#[test]
fn a_solution_too_fine_to_draw_is_pointed_out() {
    let notice = |text| {
        let mut user = User::watching(text);
        user.transport(Transport::Last);
        user.editor.shell.notice().map(str::to_owned)
    };
    assert!(notice("A (30, 30.000000000001) B").unwrap().contains("statement 1 is finer than"));
    assert_eq!(notice("A (30, 31) B"), None);
}

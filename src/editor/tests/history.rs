//! Undo, redo and transactions, and what each kind of change leaves standing.

use super::*;
use crate::editor::input::rose::HANDLE_DISTANCE;
use crate::editor::playback::Role;
use crate::editor::playback::by_hand::offers;
use crate::editor::shell::Mode;
use crate::editor::storage::link::Content;
use crate::editor::storage::sharing::link_to_document;

const CHAIN: &str = "point A at 0, 0\npoint B at 3, 1\nA cone:N B\nB cone:NE C\n";

/// A learner who has picked a step of the run by hand.
fn picking() -> User {
    let mut user = User::watching(example("treasure"));
    user.transport(Transport::Role(Role::Pick));
    let last = offers(user.playback(), user.editor.network()).pop().unwrap();
    user.ask(SessionMessage::Pick(last.pick));
    assert_eq!(user.playback().plan.picks.len(), 1);
    user
}

/// A user with a title to redo.
fn with_redo(text: &str) -> User {
    let mut user = User::with(text);
    user.send(Edit::SetTitle("Later".into()));
    user.ask(DocumentMessage::Undo);
    user
}

#[test]
fn undo_and_redo_with_nothing_to_do_leave_the_run_and_its_picks() {
    let mut user = picking();
    let cue = user.playback().cue();
    user.keys(&["Ctrl+z", "Ctrl+y"]);
    user.send(DocumentMessage::Undo);
    user.send(DocumentMessage::Redo);
    assert_eq!(user.playback().cue(), cue);
}

#[test]
fn undoing_a_move_or_a_title_leaves_the_run_too() {
    let mut user = picking();
    let (cue, start) = (user.playback().cue(), user.editor.canvas().screen(0));
    user.send(Edit::SetTitle("Mine".into()));
    let free = (0..).find(|&point| !user.editor.drawing().is_pinned(point)).unwrap();
    user.send(SelectionMessage::Select(Selected::Points(vec![free])));
    user.keys(&["ArrowUp", "Ctrl+z", "Ctrl+z"]);
    assert_eq!((user.text(), user.editor.canvas().screen(0)), (example("treasure"), start));
    assert_eq!(user.playback().cue(), cue);
}

#[test]
fn undoing_the_solution_ends_the_run_that_speaks_of_it() {
    let mut user = User::watching(CHAIN);
    user.transport(Transport::Last);
    let solved = user.text().to_owned();
    user.keys(&["Ctrl+z"]);
    assert!(user.text() == CHAIN && user.editor.playback().is_none());
    user.keys(&["Ctrl+y"]);
    assert_eq!(user.text(), solved);
}

#[test]
fn a_title_or_comment_above_the_statements_leaves_the_run_and_asks_nothing() {
    let mut user = User::watching(CHAIN);
    user.transport(Transport::Seek(1));
    let (cue, jobs) = (user.playback().cue(), user.jobs_started);
    user.send(Edit::SetTitle("Chain".into()));
    for head in ["#", "# Seen at dawn", "title \"Ch", "\n\n"] {
        user.send(DocumentMessage::Type(format!("{head}\n{CHAIN}")));
        assert_eq!((user.playback().cue(), user.jobs_started), (cue.clone(), jobs), "{head}");
    }
    assert!(user.verdict().starts_with("Consistent"));
}

#[test]
fn answers_cite_the_lines_that_the_statements_have_moved_to() {
    let mut user = User::watching("A cone:N B\nA cone:S B\n");
    let jobs = user.jobs_started;
    user.send(Edit::SetTitle("Muddle".into()));
    let remarks = user.editor.analysis.results().argument.clone().unwrap().unwrap();
    assert_eq!(
        remarks[0].text(user.editor.network()),
        "Line 3 says that A is south of B; but line 2 says north."
    );
    assert!(
        user.whole_narration()
            .iter()
            .any(|words| words.starts_with("Statement 2 says that A is south"))
    );
    assert_eq!(user.jobs_started, jobs);
}

#[test]
fn a_link_to_a_step_has_the_latest_title_and_the_places_that_the_run_began_with() {
    for start in [CHAIN, "point C\nA cone:N B\nB cone:NE C\n"] {
        let mut user = User::watching(start);
        user.transport(Transport::Last);
        assert_ne!(user.text(), start);
        user.send(Edit::SetTitle("Chain".into()));
        let link = link_to_document(&user.editor, Mode::Edit, true);
        assert_eq!(link.content, Content::Text(format!("title \"Chain\"\n{start}")));
    }
}

#[test]
fn escape_during_the_drag_of_an_edge_keeps_redo() {
    let text = format!("{TRIANGLE}B [20, 50) A\n");
    let mut user = with_redo(&text);
    user.send(SelectionMessage::Select(Selected::Statement(0)));
    user.press(user.at("A").out(50.0, HANDLE_DISTANCE));
    user.move_to(user.at("A").out(90.0, HANDLE_DISTANCE));
    assert_eq!(user.last_line(), "B [20, 90) A");
    user.keys(&["Escape"]);
    user.release();
    user.keys(&["Ctrl+y"]);
    assert_eq!(user.text(), format!("title \"Later\"\n{text}"));
}

#[test]
fn stepping_to_the_end_of_a_run_and_back_keeps_redo() {
    let mut user = with_redo(CHAIN);
    user.ask(SessionMessage::Solve);
    user.transport(Transport::Last);
    // Redo here would bring back the old places along with the title.
    assert!(user.text() != CHAIN && !user.editor.document.can_redo());
    user.keys(&["Ctrl+y"]);
    user.transport(Transport::Back);
    user.keys(&["Ctrl+y"]);
    assert_eq!(user.text(), format!("title \"Later\"\n{CHAIN}"));
}

#[test]
fn undo_in_the_middle_of_a_drag_only_calls_it_off() {
    let mut user = User::with(TRIANGLE);
    user.send(Edit::SetTitle("Kept".into()));
    let (text, at) = (user.text().to_owned(), user.at("B"));
    user.press(at);
    user.move_to(at + vec2(40.0, 40.0));
    user.keys(&["Ctrl+z"]);
    user.release();
    assert_eq!((user.text(), user.at("B")), (&*text, at));
}

#[test]
fn a_comment_or_title_typed_in_front_of_a_statement_leaves_the_run_and_its_picks() {
    for head in ["# Seen at dawn\n", "title \"Mine\"\n"] {
        let mut user = picking();
        let cue = user.playback().cue();
        let untitled = user.text().split_once('\n').unwrap().1.to_owned();
        let line = user.editor.network().statements[0].line - 1;
        let caret = untitled.split_inclusive('\n').take(line - 1).map(str::len).sum();
        let (above, below) = untitled.split_at(caret);
        for typed in 1..=head.len() {
            user.ask(DocumentMessage::Type(format!("{above}{}{below}", &head[..typed])));
            // Meanwhile the first statement is gone, or is about another point.
            assert!(typed > 1 || user.editor.playback().is_none());
        }
        assert_eq!(user.playback().cue(), cue);
    }
}

#[test]
fn a_run_comes_back_when_the_drag_of_an_edge_is_called_off_and_not_when_it_is_undone() {
    let mut user = User::watching(&format!("{TRIANGLE}B [20, 50) A\n"));
    user.transport(Transport::Seek(1));
    let cue = user.playback().cue();
    user.send(SelectionMessage::Select(Selected::Statement(0)));
    let (from, to) = (user.at("A").out(50.0, HANDLE_DISTANCE), user.at("A").out(90.0, 100.0));
    user.press(from);
    user.move_to(to);
    assert!(user.editor.playback().is_none());
    user.keys(&["Escape"]);
    user.release();
    assert_eq!(user.playback().cue(), cue);

    user.drag(from, to);
    user.keys(&["Ctrl+z"]);
    assert!(user.editor.playback().is_none() && user.editor.session.tallies().is_empty());
}

#[test]
fn the_work_on_one_problem_is_not_counted_for_the_next() {
    let mut user = User::watching(CHAIN);
    user.ask(SessionMessage::Vary(rhumb_core::solver::Variation::ALL[0]));
    assert_eq!(user.editor.session.tallies().len(), 2);
    user.ask(DocumentMessage::Type(format!("{CHAIN}C cone:E D\n")));
    user.ask(SessionMessage::Solve);
    assert_eq!(user.editor.session.tallies().len(), 1);
}

#[test]
fn stepping_back_from_the_end_moves_the_points_back_and_keeps_a_title_given_there() {
    let mut user = User::watching(CHAIN);
    let drawn = user.editor.layout().places.clone();
    user.transport(Transport::Last);
    assert_ne!(user.editor.layout().places, drawn);
    user.send(Edit::SetTitle("Chain".into()));
    user.transport(Transport::Back);
    assert_eq!(user.editor.layout().places, drawn);
    assert_eq!(user.editor.network().title.as_deref(), Some("Chain"));
}

#[test]
fn stepping_back_from_the_end_leaves_points_that_the_user_has_moved_there() {
    let mut user = User::watching(CHAIN);
    user.transport(Transport::Last);
    user.select(&["B"]);
    user.keys(&["ArrowUp"]);
    let moved = user.text().to_owned();
    user.transport(Transport::Back);
    assert_eq!(user.text(), moved);
}

#[test]
fn a_run_stops_short_of_its_end_while_a_mistake_keeps_the_points_from_moving() {
    let mut user = User::watching(CHAIN);
    user.send(DocumentMessage::Type(format!("{CHAIN}A cone:")));
    user.wait(60_000.0);
    assert_eq!(user.playback().position, user.playback().end() - 1);
    assert!(user.editor.shell.notice().unwrap().starts_with("Line 5 of the text has a mistake"));
    user.send(DocumentMessage::Type(CHAIN.into()));
    user.transport(Transport::Forward);
    assert!(user.playback().is_at_end() && user.editor.layout().broken_count() == 0);
}

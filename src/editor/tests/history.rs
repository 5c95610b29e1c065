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
        user.whole_narration().iter().any(|words| words.starts_with("Line 3 says that A is south"))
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

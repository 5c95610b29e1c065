//! Edits of the drawing as edits of the text, and the other way round.

use super::*;
use crate::editor::editing::Pairs;

const NOTED: &str = "\
# A heading
pin Light at 0.10000000000000000000001, 0  # exact

  Ship cone:NE Light # seen at dawn
#off Ship cone:S Light # doubted
Buoy proj:N Ship
";

#[test]
fn renaming_keeps_comments_order_and_exact_pins() {
    let mut user = User::with(NOTED);
    user.select(&["Light"]);
    user.send(Edit::Rename("Old #1".into()));
    assert_eq!(user.text(), NOTED.replace("Light", "\"Old #1\""));
    assert_eq!(user.editor.selection.point(), Some(user.id("Old #1")));
}

#[test]
fn a_name_that_is_taken_empty_or_reserved_is_refused() {
    for name in ["Ship", "  ", "origin"] {
        let mut user = User::with(NOTED);
        user.select(&["Light"]);
        user.send(Edit::Rename(name.into()));
        assert_eq!((user.text(), user.editor.shell.notice().is_some()), (NOTED, true));
    }
}

#[test]
fn deleting_a_point_takes_its_statements_and_leaves_the_other_points() {
    let mut user = User::with(NOTED);
    let buoy = user.place("Buoy");
    user.select(&["Ship"]);
    user.keys(&["Delete"]);
    assert!(!user.text().contains("Ship") && user.text().starts_with("# A heading\npin Light"));
    assert_eq!(user.place("Buoy"), buoy);
}

#[test]
fn a_point_placed_twice_is_pinned_and_unpinned_on_one_line() {
    let mut user = User::with("point A at 5, 5\npoint A at 1, 2 # here\n");
    user.select(&["A"]);
    user.keys(&["i"]);
    assert_eq!(user.text(), "pin A at 1, 2 # here\n");
    user.keys(&["i"]);
    assert_eq!(user.text(), "point A at 1, 2 # here\n");
}

#[test]
fn the_origin_stays_as_it_is() {
    let mut user = User::with("A cone:N\n");
    user.drag(user.at("origin"), vec2(100.0, 100.0));
    user.keys(&["i", "ArrowUp"]);
    assert_eq!(user.text(), "A cone:N\n");
    assert!(user.editor.shell.notice().unwrap().contains("origin"));
}

#[test]
fn flipping_says_the_same_and_swapping_the_opposite() {
    let mut user = User::with(&format!("{TRIANGLE}B cone:NE | [10, 20) A # why\n"));
    user.click(user.at("A").lerp(user.at("B"), 0.5));
    user.keys(&["f"]);
    assert_eq!(user.last_line(), "A cone:SW | [190, 200) B # why");
    user.send(Edit::Swap);
    assert_eq!(user.last_line(), "B cone:SW | [190, 200) A # why");
}

#[test]
fn a_statement_switched_off_and_on_is_as_it_was() {
    let mut user = User::with(NOTED);
    user.send(Edit::SwitchOff(0));
    assert_eq!((user.editor.network().statements.len(), entries(&user.editor).len()), (1, 3));
    user.send(Edit::SwitchOn(0));
    assert_eq!(user.text(), NOTED);
}

#[test]
fn a_mistake_keeps_the_drawing_and_holds_off_edits_to_it() {
    let mut user = User::with(TRIANGLE);
    let (half_typed, before) = (format!("{TRIANGLE}A cone:"), user.at("B"));
    user.send(DocumentMessage::Type(half_typed.clone()));
    assert_eq!(user.verdict(), "Unknown. Line 4 of the text has a mistake");
    user.drag(before, vec2(50.0, 50.0));
    user.connect(DirectionKind::CONE, "A", "B");
    assert_eq!((user.text(), user.at("B")), (&*half_typed, before));
    assert!(user.editor.shell.notice().unwrap().starts_with("Line 4"));
}

#[test]
fn a_text_opened_with_a_mistake_shows_its_sound_lines() {
    let user = User::with("A cone:N B\nB cone:\r\nC cone:E A");
    assert_eq!(user.editor.network().statements.len(), 2);
    assert_eq!(user.editor.document.mistake().unwrap().line, 2);
}

#[test]
fn typing_is_undone_by_the_burst() {
    let mut user = User::with("");
    for (text, pause) in
        [("point", 0.0), ("point A", 2000.0), ("point Ab", 0.0), ("point Abc", 0.0)]
    {
        user.send(DocumentMessage::Type(text.into()));
        user.wait(pause);
    }
    user.send(DocumentMessage::Undo);
    assert_eq!(user.text(), "point A");
    user.send(DocumentMessage::Redo);
    assert_eq!(user.text(), "point Abc");
}

#[test]
fn a_marquee_selects_and_the_selection_moves_as_one() {
    let mut user = User::with(TRIANGLE);
    user.drag(user.at("B") - vec2(30.0, 30.0), user.at("C") + vec2(30.0, 30.0));
    assert_eq!(user.editor.selection.points(), [1, 2]);
    user.drag(user.at("B"), user.viewport().screen(vec2(5.0, 4.0)));
    assert_eq!(user.text(), "point A at 0, 0\npoint B at 5, 4\npoint C at 6, -1\n");
}

#[test]
fn a_duplicate_has_new_names_and_the_statements_among_them() {
    let mut user = User::with(&format!("{TRIANGLE}B cone:NE A\nC cone:E A\n"));
    user.select(&["A", "B"]);
    user.keys(&["Ctrl+c"]);
    assert_eq!(user.clipboard, "point A at 0, 0\npoint B at 4, 3\nB cone:NE A\n");
    user.send(Edit::Duplicate);
    assert_eq!(user.last_line(), "B2 cone:NE A2");
    assert_eq!(user.editor.selection.points(), [user.id("A2"), user.id("B2")]);
    assert!(user.place("A2") != user.place("A"));
}

#[test]
fn pasted_statements_are_about_the_points_already_there() {
    let mut user = User::with(TRIANGLE);
    user.send(Edit::Paste("A cone:W C # pasted".into()));
    assert_eq!(user.text(), format!("{TRIANGLE}A cone:W C # pasted\n"));
    user.send(Edit::Paste("Dear Sir".into()));
    assert!(user.editor.shell.notice().unwrap().starts_with("That is not a network"));
}

#[test]
fn describing_states_what_holds_once() {
    let mut user = User::with(&format!("{TRIANGLE}A cone:SW B\n"));
    for _ in 0..2 {
        user.send(Edit::Describe(DirectionKind::CONE, Pairs::All));
        assert_eq!(user.text(), format!("{TRIANGLE}A cone:SW B\nC cone:E A\nC cone:S B\n"));
    }
    let row: String = (0..9).map(|index| format!("point p{index} at {index}, 0\n")).collect();
    let mut user = User::with(&row);
    user.send(Edit::Describe(DirectionKind::PROJECTION, Pairs::Neighbours));
    assert!(user.text().contains("p1 proj:E p0") && !user.text().contains("p8 proj:E p0"));
}

#[test]
fn a_title_goes_at_the_top_and_is_then_replaced() {
    let mut user = User::with("rhumb 1\npoint A\n");
    user.send(Edit::SetTitle("One".into()));
    user.send(Edit::SetTitle("\"Two\"".into()));
    assert_eq!(user.text(), "rhumb 1\ntitle \"\"\"Two\"\"\"\npoint A\n");
}

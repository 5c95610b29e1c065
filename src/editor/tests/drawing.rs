//! Placing points and drawing statements.

use super::*;
use crate::editor::commands::entry;
use crate::editor::commands::menus::TOOLBAR;
use crate::editor::input::Wheel;
use crate::editor::input::rose::HANDLE_DISTANCE;

#[test]
fn the_point_tool_names_points_in_turn_and_snaps_them_into_line() {
    let mut user = User::with("");
    user.keys(&["p"]);
    user.click(vec2(400.0, 500.0));
    user.click(vec2(403.0, 380.0));
    assert_eq!(user.text().lines().count(), 2);
    assert_eq!(user.place("B"), user.place("A").shifted(vec2(0.0, 2.0)));
}

#[test]
fn each_tool_states_what_now_holds() {
    for (kind, line) in
        DirectionKind::ALL.into_iter().zip(["B cone:NE A", "B proj:NE A", "B [20, 50) A"])
    {
        let mut user = User::with(TRIANGLE);
        user.connect(kind, "A", "B");
        assert_eq!(user.text(), format!("{TRIANGLE}{line}\n"));
        assert_eq!(user.editor.canvas().rose().unwrap().centre, user.at("A"));
    }
}

#[test]
fn the_sentence_is_shown_while_drawing_and_can_be_flipped() {
    let mut user = User::with(TRIANGLE);
    user.keys(&["c"]);
    user.press(user.at("A"));
    user.move_to(user.at("B"));
    assert!(user.sees("B is north-east of A"));
    user.keys(&["f"]);
    assert!(user.sees("A is south-west of B"));
    user.release();
    assert_eq!(user.last_line(), "A cone:SW B");
}

#[test]
fn a_drag_across_empty_canvas_makes_both_points_in_one_step() {
    let mut user = User::with("");
    user.keys(&["c"]);
    user.drag(vec2(300.0, 500.0), vec2(310.0, 200.0));
    assert_eq!((user.text().lines().count(), user.last_line()), (3, "B cone:N A"));
    user.send(DocumentMessage::Undo);
    assert_eq!(user.text(), "");
}

#[test]
fn two_clicks_draw_a_statement_too() {
    let mut user = User::with(TRIANGLE);
    user.keys(&["r"]);
    user.click(user.at("A"));
    user.click(user.at("C"));
    assert_eq!(user.last_line(), "C proj:SE A");
}

#[test]
fn a_statement_can_be_drawn_by_keyboard_alone() {
    let mut user = User::with("");
    user.keys(&["p", "Enter", "Enter", "c", "Enter", "n", "Enter"]);
    assert_eq!(user.last_line(), "A cone:SE B");
    assert_eq!(announcement(&user.editor), "A is south-east of B");
}

#[test]
fn petals_change_the_direction_and_badges_add_alternatives() {
    let mut user = User::with(TRIANGLE);
    user.connect(DirectionKind::CONE, "A", "B");
    let centre = user.at("A");
    let clicks = [(90.0, 45.0, "cone:N"), (180.0, 78.0, "cone:N | cone:W"), (90.0, 45.0, "cone:W")];
    for (degrees, radius, relation) in clicks {
        user.click(centre.out(degrees, radius));
        assert_eq!(user.last_line(), format!("B {relation} A"));
    }
    user.pointer.shift = true;
    user.click(centre.out(180.0, 45.0));
    assert_eq!(user.last_line(), "B cone:W A");
    assert!(user.editor.shell.notice().unwrap().contains("at least one alternative"));
}

#[test]
fn a_handle_snaps_to_round_angles_and_is_one_step_to_undo() {
    let mut user = User::with(TRIANGLE);
    user.connect(DirectionKind::Sector, "A", "B");
    let centre = user.at("A");
    let handle = |degrees| centre.out(degrees, HANDLE_DISTANCE);
    user.drag(handle(50.0), handle(118.6));
    assert_eq!(user.last_line(), "B [20, 120) A");
    user.drag(handle(120.0), handle(67.2));
    assert_eq!(user.last_line(), "B [20, 67.5) A");
    user.drag(handle(67.5), handle(20.0));
    assert_eq!(user.last_line(), "B ray:20 A");
    for _ in 0..3 {
        user.send(DocumentMessage::Undo);
    }
    assert_eq!(user.last_line(), "B [20, 50) A");
}

#[test]
fn a_click_on_an_edge_opens_or_closes_it() {
    let mut user = User::with(TRIANGLE);
    user.connect(DirectionKind::Sector, "A", "B");
    user.click(user.at("A").out(50.0, 170.0));
    assert_eq!(user.last_line(), "B [20, 50] A");
    user.click(user.at("A").out(20.0, HANDLE_DISTANCE));
    assert_eq!(user.last_line(), "B (20, 50] A");
}

#[test]
fn escape_calls_a_drag_off_without_a_trace() {
    let text = format!("{TRIANGLE}B [20, 50) A\n");
    let mut user = User::with(&text);
    user.send(SelectionMessage::SelectAndReveal(Selected::Statement(0)));
    for from in [user.at("A").out(50.0, HANDLE_DISTANCE), user.at("C")] {
        user.press(from);
        user.move_to(from + vec2(-60.0, -40.0));
        user.keys(&["Escape"]);
        user.release();
        assert_eq!((user.text(), user.editor.document.can_undo()), (&*text, false));
    }
}

#[test]
fn two_fingers_pan_and_zoom_and_never_draw() {
    for tool in TOOLBAR {
        let mut user = User::with(TRIANGLE);
        user.send(entry(tool, &user.editor).action);
        let (a, b, scale) = (user.at("A"), user.at("B"), user.viewport().scale());
        let finger = |id, at| Pointer { id, at, is_finger: true, ..Pointer::default() };
        let far = a.lerp(b, 2.0);
        for action in [
            InputMessage::Press(finger(1, a)),
            InputMessage::Press(finger(2, b)),
            InputMessage::Move(finger(2, far)),
            InputMessage::Release(finger(2, far)),
            InputMessage::Move(finger(1, a + vec2(50.0, 0.0))),
            InputMessage::Release(finger(1, a)),
        ] {
            user.send(action);
        }
        assert_eq!(user.text(), TRIANGLE);
        assert!((user.viewport().scale() / scale - 2.0).abs() < 1e-9);
        assert!(user.at("A").distance(a) < 1e-6);
    }
}

#[test]
fn a_wheel_zooms_and_a_trackpad_pans() {
    let mut user = User::with(TRIANGLE);
    let (at, scale) = (user.at("A"), user.viewport().scale());
    for delta in [vec2(3.0, 10.0), vec2(0.0, 90.0)] {
        user.send(InputMessage::Wheel(Wheel { at, delta, control: false }));
    }
    assert!(user.at("A").distance(at - vec2(3.0, 100.0)) < 1e-6);
    user.wait(1000.0);
    user.send(InputMessage::Wheel(Wheel { at, delta: vec2(0.0, -100.0), control: false }));
    assert!(user.viewport().scale() > scale);
}

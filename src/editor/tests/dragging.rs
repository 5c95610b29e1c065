//! Dragging with the constraints kept.

use proptest::prelude::*;

use super::*;
use crate::editor::editing::Pairs;

impl User {
    pub(super) fn drag_to(&mut self, name: &str, x: f64, y: f64) {
        self.drag(self.at(name), self.viewport().screen(vec2(x, y)));
    }

    /// Within two pixels.
    #[track_caller]
    pub(super) fn assert_at(&self, name: &str, x: f64, y: f64) {
        let miss = self.at(name).distance(self.viewport().screen(vec2(x, y)));
        assert!(miss < 2.0, "{name} is at {:?}", self.place(name));
    }

    pub(super) fn broken(&self) -> usize {
        self.editor.layout().broken_count()
    }
}

#[test]
fn the_held_point_follows_and_only_those_that_must_give_way() {
    let mut user = User::with(&format!("{TRIANGLE}B proj:NE A\nC proj:SE A\n"));
    user.drag_to("A", 4.5, 0.0);
    user.assert_at("A", 4.5, 0.0);
    user.assert_at("B", 4.5, 3.0);
    assert_eq!((user.place("C"), user.broken()), (vec2(5.0, -2.0), 0));
    assert!(user.text().len() < TRIANGLE.len() + 40, "{}", user.text());
    user.send(DocumentMessage::Undo);
    assert!(user.text().starts_with(TRIANGLE));
}

#[test]
fn against_a_pin_the_point_slides_along_the_edge() {
    let mut user = User::with("pin A at 0, 0\npoint B at 4, 3\nB proj:NE A\n");
    user.drag_to("B", -2.0, 2.0);
    user.assert_at("B", 0.0, 2.0);
    assert!(user.text().starts_with("pin A at 0, 0\n") && user.broken() == 0);
}

#[test]
fn rays_and_coinciding_points_stay_exact() {
    let mut user = User::with(
        "point A at 0, 0\npoint B at 3, 3\npoint C at 3, 3\npoint D at 3, 0\nB ray:45 A\nC eq B\nC proj:N D\n",
    );
    user.drag_to("A", -1.0, 1.3);
    user.assert_at("A", -1.0, 1.3);
    assert_eq!((user.place("B"), user.broken()), (user.place("C"), 0));
}

#[test]
fn the_point_crosses_into_another_alternative_and_nothing_else_jumps() {
    let mut user = User::with("point A at 0, 0\npoint B at 0, 3\nB cone:N | cone:E A\n");
    let screen = |user: &User, degrees| user.viewport().screen(Vec2::towards(degrees) * 3.0);
    user.press(user.at("B"));
    for degrees in (5..=85).rev().step_by(5) {
        user.move_to(screen(&user, f64::from(degrees)));
        assert_eq!((user.place("A"), user.broken()), (vec2(0.0, 0.0), 0));
    }
    user.release();
    assert!(user.at("B").distance(screen(&user, 5.0)) < 2.0);
}

#[test]
fn alt_or_the_switch_frees_the_point_and_the_breach_shows_at_once() {
    for uses_alt in [true, false] {
        let mut user = User::with(&format!("{TRIANGLE}B proj:NE A\n"));
        user.pointer.alt = uses_alt;
        user.ask(SetPreference::Setting(Setting::KeepConstraints, uses_alt));
        user.press(user.at("A"));
        user.move_to(user.viewport().screen(vec2(6.0, 0.5)));
        assert_eq!(user.verdict(), "Consistent, but not as drawn. The drawing breaks 1 of 1");
        assert_eq!(user.place("B"), vec2(4.0, 3.0));
    }
}

#[test]
fn arrow_keys_keep_the_constraints_too() {
    let mut user = User::with(&format!("{TRIANGLE}B proj:NE A\n"));
    user.select(&["A"]);
    user.keys(&["ArrowRight"; 60]);
    assert!(user.place("A").x > 4.0 && user.broken() == 0);
}

proptest! {
#![proptest_config(seeded(1))]

#[test]
fn in_a_crowd_a_fast_drag_ends_where_a_slow_one_does_and_can_be_taken_back(places in prop::collection::vec((0..1000, 0..1000), 100)) {
    drag_in_a_crowd(&places);
}
}

fn drag_in_a_crowd(places: &[(i32, i32)]) {
    let points: String = places
        .iter()
        .enumerate()
        .map(|(index, (x, y))| format!("point p{index} at {x}, {y}\n"))
        .collect();
    let mut user = User::with(&points);
    user.send(Edit::Describe(DirectionKind::CONE, Pairs::Neighbours));
    user.send(Edit::Describe(DirectionKind::PROJECTION, Pairs::Neighbours));
    let text = user.text().to_owned();
    for name in ["p0", "p17", "p42"] {
        let ends = [1, 30].map(|steps| {
            let mut user = User::with(&text);
            let (from, start) = (user.at(name), user.editor.canvas().screen_places());
            let to = from + vec2(150.0, -110.0);
            user.press(from);
            for step in 1..=steps {
                user.move_to(from.lerp(to, f64::from(step) / f64::from(steps)));
                assert_eq!(user.broken(), 0);
            }
            assert!(user.at(name).distance(to) < 8.0, "{name} lags");
            let end = user.editor.canvas().screen_places();
            user.move_to(from);
            let back = user.editor.canvas().screen_places();
            assert!(back.iter().zip(&start).all(|(a, b)| a.distance(*b) < 8.0));
            end
        });
        assert!(ends[0].iter().zip(&ends[1]).all(|(a, b)| a.distance(*b) < 0.01));
    }
}

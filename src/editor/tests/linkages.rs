//! Dragging with distances kept.

use proptest::prelude::*;

use super::*;

/// The crank P–A cannot go all round: the coupler A–B and the rocker Q–B come into line first.
const FOUR_BAR: &str = "pin P at 0, 0\npin Q at 7, 0\npoint A at 3, 4\npoint B at 7, 4\n\
    A any P dist:5\nB any A dist:4\nB any Q dist:4\n";

/// So many statements that a drag takes its steps by sparse factorisation.
fn bystanders() -> String {
    (0..25).map(|_| "Q any P dist:..100\n").collect()
}

impl User {
    fn point_to(&mut self, place: Vec2) {
        self.move_to(self.viewport().screen(place));
        assert_eq!(self.broken(), 0);
    }

    fn length(&self, from: &str, to: &str) -> f64 {
        self.place(from).distance(self.place(to))
    }

    /// How far B is to the left of the line from A to Q.
    fn elbow(&self) -> f64 {
        let (along, to) = (self.place("Q") - self.place("A"), self.place("B") - self.place("A"));
        (along.x * to.y - along.y * to.x) / along.length()
    }

    fn crank(&self) -> f64 {
        self.place("A").y.atan2(self.place("A").x).to_degrees()
    }
}

#[test]
fn a_four_bar_linkage_swings_to_each_limit_and_back_on_the_same_side() {
    swing(FOUR_BAR);
    swing(&format!("{FOUR_BAR}{}", bystanders()));
}

fn swing(text: &str) {
    let mut user = User::with(text);
    // There A is 8 from Q.
    let limit = (10.0_f64 / 70.0).acos().to_degrees();
    user.press(user.at("A"));
    let mut last = user.place("B");
    for degrees in (60..=110).chain((-110..110).rev()).chain(-110..=50).map(f64::from) {
        user.point_to(Vec2::towards(degrees) * 5.5);
        assert!(
            (user.crank() - degrees.clamp(-limit, limit)).abs() < 0.7,
            "{degrees}: {}",
            user.crank()
        );
        assert!(user.elbow() > 0.0 && user.place("B").distance(last) < 1.0, "{degrees}");
        for (from, to, length) in [("P", "A", 5.0), ("A", "B", 4.0), ("Q", "B", 4.0)] {
            assert!((user.length(from, to) / length - 1.0).abs() < 1e-10);
        }
        last = user.place("B");
    }
    user.release();
    assert!(user.text().starts_with("pin P at 0, 0\npin Q at 7, 0\n") && user.broken() == 0);
    user.send(DocumentMessage::Undo);
    assert_eq!(user.text(), text);
}

#[test]
fn a_linkage_that_was_left_at_its_limit_comes_back_on_the_same_side() {
    let mut user = User::with(FOUR_BAR);
    for _ in 0..20 {
        user.drag_to("A", -3.0, 5.0);
    }
    user.keys(&["ArrowLeft"; 30]);
    assert!(user.crank() > 81.0 && user.broken() == 0);
    user.keys(&["ArrowRight"; 30]);
    assert!(user.crank() < 70.0 && user.elbow() > 1.0 && user.broken() == 0);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn no_jump_of_the_pointer_flips_a_linkage(
        a in [1.0..4.0, 1.0..4.0],
        b in [4.5..8.0, 3.5..7.0],
        is_crowded: bool,
        jumps in prop::collection::vec([-9.0..9.0, -9.0..9.0], 30),
    ) {
        let (a, b, q) = (Vec2::from(a), Vec2::from(b), vec2(7.0, 0.0));
        let mut user = User::with(&format!(
            "pin P at 0, 0\npin Q at 7, 0\npoint A at {}, {}\npoint B at {}, {}\n\
             A any P dist:{}\nB any A dist:{}\nB any Q dist:{}\n{}",
            a.x, a.y, b.x, b.y, a.length(), a.distance(b), b.distance(q),
            if is_crowded { bystanders() } else { String::new() }
        ));
        user.press(user.at("A"));
        for jump in jumps {
            user.point_to(jump.into());
            prop_assert!(user.elbow() > 0.0);
        }
        user.release();
        prop_assert!(user.broken() == 0 && user.elbow() > 0.0);
    }
}

#[test]
fn a_crank_goes_all_round() {
    let mut user = User::with(
        "pin P at 0, 0\npin Q at 4, 0\npoint A at 0, 1\npoint B at 4, 4\n\
         A any P dist:1\nB any A dist:5\nB any Q dist:4\n",
    );
    user.press(user.at("A"));
    for degrees in (120..=450).step_by(30).map(f64::from) {
        let place = Vec2::towards(degrees);
        user.point_to(place);
        user.assert_at("A", place.x, place.y);
    }
    user.assert_at("B", 4.0, 4.0);
}

#[test]
fn a_taut_chain_points_at_the_pointer_and_folds_again() {
    let mut user = User::with(
        "pin P at 0, 0\npoint A at 3, 4\npoint B at 6, 0\npoint C at 9, 4\n\
         A any P dist:5\nB any A dist:5\nC any B dist:5\n",
    );
    user.press(user.at("C"));
    for degrees in (20..=200).step_by(4).map(f64::from) {
        user.point_to(Vec2::towards(degrees) * 18.0);
        assert!(user.place("C").distance(Vec2::towards(degrees) * 15.0) < 0.15, "{degrees}");
    }
    user.point_to(vec2(-6.0, -3.0));
    user.assert_at("C", -6.0, -3.0);
}

#[test]
fn in_a_band_a_point_moves_freely_and_then_slides_along_an_edge() {
    let mut user =
        User::with("pin A at 0, 0\npoint B at 4, 0\npoint C at -6, 6\nB any A dist:3..5\n");
    user.drag_to("B", 2.5, 2.5);
    user.assert_at("B", 2.5, 2.5);
    assert!(user.text().len() < 75, "{}", user.text());
    user.drag_to("B", 6.4, 4.8);
    user.assert_at("B", 4.0, 3.0);
    user.drag_to("B", -0.8, 0.6);
    user.assert_at("B", -2.4, 1.8);
    assert_eq!((user.place("C"), user.broken()), (vec2(-6.0, 6.0), 0));
}

#[test]
fn a_leash_pulls_only_when_it_is_taut_and_lets_go_again() {
    let mut user =
        User::with("point A at 0, 0\npoint B at 2, 0\npoint C at 9, 9\nB any A dist:..3\n");
    user.press(user.at("B"));
    user.point_to(vec2(2.0, 2.0));
    assert_eq!(user.place("A"), vec2(0.0, 0.0));
    user.point_to(vec2(4.8, 6.4));
    user.assert_at("A", 3.0, 4.0);
    user.point_to(vec2(1.0, 1.0));
    user.assert_at("A", 0.0, 0.0);
}

#[test]
fn directions_and_distances_are_kept_together() {
    // A slider and crank, and a rod that stays in its quadrant.
    let mut user = User::with(
        "pin P at 0, 0\npoint A at 0, 3\npoint B at 4, 0\npoint C at 3, 4\n\
         A any P dist:3\nB any A dist:5\nB proj:E P\nC proj:NE P dist:5\n",
    );
    user.drag_to("A", 3.0, 0.0);
    user.assert_at("B", 8.0, 0.0);
    assert_eq!(user.place("C"), vec2(3.0, 4.0));
    user.drag_to("C", -3.0, 6.0);
    user.assert_at("C", 0.0, 5.0);
    assert_eq!(user.broken(), 0);
}

#[test]
fn a_rod_crosses_into_another_alternative() {
    let mut user = User::with("pin A at 0, 0\npoint B at 0, 5\nB cone:N | cone:E A dist:5\n");
    user.drag_to("B", 6.0, 1.0);
    user.assert_at("B", 4.93, 0.82);
    assert_eq!(user.broken(), 0);
}

#[test]
fn a_frame_with_a_brace_too_many_turns_although_its_lengths_are_rounded() {
    let mut user = User::with(
        "pin A at 0, 0\npoint B at 1, 0\npoint C at 1, 1\npoint D at 0, 1\n\
         B any A dist:1\nC any B dist:1\nD any C dist:1\nA any D dist:1\n\
         C any A dist:1.414213563\nD any B dist:1.414213562\n",
    );
    user.drag_to("B", -0.6, 0.8);
    user.assert_at("D", -0.8, -0.6);
    assert_eq!(user.broken(), 0);
}

#[test]
fn points_at_no_distance_move_as_one_and_points_within_one_need_not() {
    let mut user = User::with(
        "point A at 0, 0\npoint B at 0, 0\npoint C at 0, 0\npoint D at 9, 9\n\
         B any A dist:0\nC any A dist:..5\n",
    );
    user.select(&["A"]);
    user.keys(&["ArrowRight"; 5]);
    assert!(user.place("A").x > 0.5);
    assert_eq!([user.place("B"), user.place("C")], [user.place("A"), vec2(0.0, 0.0)]);
}

#[test]
fn rods_stay_exact_in_the_text_at_any_size_and_far_from_the_origin() {
    for (size, from) in [(0.004, 0.0), (2e5, 0.0), (20.0, 5e6)] {
        let mut user = User::with(&format!(
            "pin A at {from}, 0\npoint B at {}, 0\npoint C at {from}, {size}\nB any A dist:{}\n",
            from + 5.0 * size,
            5.0 * size
        ));
        let wanted = vec2(from, 0.0) + Vec2::towards(50.0) * (5.0 * size);
        user.drag_to("B", wanted.x, wanted.y);
        user.assert_at("B", wanted.x, wanted.y);
        assert_eq!(User::with(user.text()).broken(), 0, "{}", user.text());
    }
}

#[test]
fn the_end_of_a_long_rope_keeps_up_with_the_pointer() {
    let place = |link: i32| format!("point p{link} at {}, {}\n", 3 * link, 4 * (link % 2));
    let rod = |link: i32| format!("p{link} any p{} dist:5\n", link - 1);
    let mut user = User::with(&(0..=40).map(place).chain((1..=40).map(rod)).collect::<String>());
    user.press(user.at("p40"));
    for step in 1..=60 {
        user.point_to(vec2(120.0, 0.0) + vec2(1.0, 0.7) * f64::from(step));
    }
    user.assert_at("p40", 180.0, 42.0);
}

#[test]
fn a_hundred_points_keep_up_with_the_pointer_whatever_ties_them() {
    let place = |point: usize| {
        let (x, y) = (point % 10 * 100 + point * 7919 % 39, point / 10 * 100 + point * 4729 % 37);
        vec2(x as f64, y as f64)
    };
    let forms: [fn(f64, f64) -> String; 3] = [
        |degrees, length| {
            format!("bearing:{:03.0}±10 @ dist:{length:.0}±10", (449.5 - degrees) % 359.5)
        },
        |_, length| format!("any @ dist:{length}"),
        |degrees, length| format!("ray:{degrees:.10} @ dist:{length}"),
    ];
    for form in forms {
        let mut text = String::new();
        for point in 0..100_usize {
            text += &format!("point p{point} at {}, {}\n", place(point).x, place(point).y);
            for other in [1, 10].into_iter().filter_map(|back| point.checked_sub(back)) {
                let offset = place(point) - place(other);
                let rest =
                    form(offset.degrees(), offset.length()).replace('@', &format!("p{other}"));
                text += &format!("p{point} {rest}\n");
            }
        }
        let mut user = User::with(&text);
        user.press(user.at("p55"));
        let goal = place(55) + vec2(240.0, 150.0);
        for step in 1..=30 {
            user.point_to(place(55).lerp(goal, f64::from(step) / 30.0));
        }
        user.release();
        // It may have snapped into line with a neighbour.
        assert!(user.at("p55").distance(user.viewport().screen(goal)) < 8.0, "{}", form(0.0, 1.0));
        assert_eq!(user.broken(), 0);
    }
}

#[test]
fn a_linkage_that_the_solver_laid_out_can_be_dragged() {
    let mut user = User::watching(
        "pin P at 0, 0\npin Q at 7, 0\npoint A at 1, 1\npoint B at 8, 9\n\
         A any P dist:5\nB any A dist:4\nB any Q dist:4\n",
    );
    user.transport(Transport::Last);
    assert_eq!((User::with(user.text()).broken(), user.editor.shell.notice()), (0, None));
    user.drag_to("A", 4.0, -3.0);
    user.assert_at("A", 4.0, -3.0);
    assert_eq!(user.broken(), 0);
}

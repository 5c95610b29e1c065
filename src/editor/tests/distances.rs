//! Stating a distance on the canvas, changing it there, and how it is shown.

use super::*;
use crate::editor::common::lengths::Rim;
use crate::editor::view::length_box::LengthBox;
use crate::editor::view::scene::{Figure, svg, tikz};

const BAND: &str =
    "rhumb 2\nunit km\npoint A at 0, 0\npoint B at 0, 4\npoint C at 6, -2\nB cone:N A dist:3..5\n";

impl User {
    fn measure(&mut self, from: &str, to: &str) {
        self.keys(&["d"]);
        self.drag(self.at(from), self.at(to));
    }

    fn offered(&self) -> Option<String> {
        LengthBox::of(&self.editor).map(|open| open.text)
    }

    fn enter_length(&mut self, text: &str) {
        self.send(LengthBox::of(&self.editor).unwrap().enter(text.into()));
    }

    pub(super) fn choose(&mut self, id: usize) {
        self.send(SelectionMessage::Select(Selected::Statement(id)));
    }

    fn grip(&self, rim: Rim) -> Vec2 {
        let handles = self.editor.canvas().ring().unwrap().handles();
        handles.iter().find(|handle| handle.rim == rim).unwrap().at
    }

    fn screen(&self, x: f64, y: f64) -> Vec2 {
        self.viewport().screen(vec2(x, y))
    }

    /// The radii, in the document's unit, and the sweep of each filled piece of a ring round a point.
    fn ring_pieces(&self, name: &str) -> Vec<[f64; 3]> {
        let units = |pixels: f64| (pixels / self.viewport().scale() * 1e6).round() / 1e6;
        let piece = |shape: &Shape| match *shape {
            Shape::Fill(Figure::Wedge { centre, inner, outer, sweep, .. }, _)
                if centre == self.at(name) && inner > 70.0 =>
            {
                Some([units(inner), units(outer), sweep])
            }
            _ => None,
        };
        self.scene().shapes.iter().filter_map(piece).collect()
    }
}

#[test]
fn the_tool_offers_the_drawn_length_and_states_what_is_typed_in_one_step() {
    let mut user = User::with(TRIANGLE);
    user.measure("A", "C");
    assert_eq!((user.offered().as_deref(), user.text()), (Some("5.4"), TRIANGLE));
    user.enter_length("6 km");
    assert!(user.text().starts_with("rhumb 2\nunit km\npoint A at 0, 0\npoint B at 4, 3\n"));
    assert_eq!((user.last_line(), user.broken()), ("C any A dist:6km", 0));
    assert!(user.offered().is_none() && user.editor.selection.statement() == Some(0));
    user.send(DocumentMessage::Undo);
    assert_eq!(user.text(), TRIANGLE);
}

#[test]
fn a_refused_length_leaves_the_box_open_and_escape_leaves_no_trace() {
    let mut user = User::with(TRIANGLE);
    user.keys(&["d"]);
    user.drag(user.at("A"), user.screen(1.0, 3.0));
    for (text, cause) in [("far", "is not a distance"), ("-3", "negative"), ("5 to 3", "beyond")] {
        user.enter_length(text);
        assert!(user.editor.shell.notice().unwrap().contains(cause) && user.offered().is_some());
    }
    user.keys(&["Escape"]);
    assert!(
        user.offered().is_none() && user.text() == TRIANGLE && !user.editor.document.can_undo()
    );
}

#[test]
fn a_drag_on_empty_canvas_makes_points_that_are_as_far_apart_as_typed() {
    let mut user = User::with("");
    user.keys(&["d"]);
    user.drag(vec2(300.0, 500.0), vec2(520.0, 330.0));
    user.enter_length("500 m");
    assert!(
        user.at("A").distance(vec2(300.0, 500.0)) < 2.0
            && user.at("B").distance(vec2(520.0, 330.0)) < 2.0
    );
    user.drag(user.at("B"), vec2(700.0, 480.0));
    assert_eq!(user.offered().as_deref(), Some("420 m"));
    user.enter_length("200-300");
    assert!(user.text().ends_with("B any A dist:500m\nC any B dist:200..300\n"), "{}", user.text());
    assert_eq!(User::with(user.text()).broken(), 0);
}

#[test]
fn the_first_distance_scales_the_whole_sketch_and_its_backdrop() {
    let mut user = User::with(&format!("{TRIANGLE}C proj:SE B\n#backdrop x from -1, -3 to 6, 4\n"));
    let before = user.editor.canvas().screen_places();
    user.measure("A", "B");
    user.enter_length("50 km");
    assert_eq!([user.place("B"), user.place("C")], [vec2(40.0, 30.0), vec2(50.0, -20.0)]);
    assert!(user.text().contains("#backdrop x from -10, -30 to 60, 40\n"));
    let after = user.editor.canvas().screen_places();
    assert!(before.iter().zip(after).all(|(was, is)| was.distance(is) < 1e-6));
}

#[test]
fn pins_are_never_moved_to_meet_a_distance() {
    let pins = "pin A at 0, 0\npin B at 4, 3\n";
    let mut user = User::with(pins);
    user.measure("A", "B");
    user.enter_length("50");
    assert_eq!(user.text(), format!("rhumb 2\n{pins}B any A dist:50\n"));
    assert!(user.broken() == 1 && user.sees("!") && user.sees("50"));
}

#[test]
fn a_length_that_no_one_point_can_meet_is_left_to_the_solver_and_undone_with_it() {
    let text = "rhumb 2\npoint A at 0, 0\npoint B at 4, 0\npoint C at 4, 3\nB any A dist:4\nC any B dist:3\n";
    let mut user = User::with(text);
    user.measure("A", "C");
    user.enter_length("6");
    user.consult();
    assert_eq!(user.verdict(), "Consistent. The drawing satisfies all 3");
    user.send(DocumentMessage::Undo);
    assert_eq!(user.text(), text);
}

#[test]
fn a_pair_has_one_statement_whichever_tool_comes_first() {
    let mut user = User::with(&format!("{TRIANGLE}A cone:SW B # seen\n"));
    user.measure("A", "B");
    user.enter_length("5");
    assert_eq!(user.last_line(), "A cone:SW B dist:5 # seen");
    user.measure("C", "A");
    user.enter_length("at most 9");
    user.measure("A", "C");
    assert_eq!(user.offered().as_deref(), Some("at most 9"));
    user.keys(&["Escape"]);
    user.connect(DirectionKind::CONE, "A", "C");
    assert_eq!(user.last_line(), "C cone:E A dist:..9");
    assert_eq!(user.editor.network().statements.len(), 2);
}

#[test]
fn the_box_opens_by_keys_by_taps_and_by_a_double_click() {
    let mut user = User::with(TRIANGLE);
    user.keys(&["n", "d", "Enter", "n", "Enter"]);
    user.enter_length("5");
    assert_eq!(user.last_line(), "B any A dist:5");
    user.keys(&["Enter"]);
    assert_eq!(user.offered().as_deref(), Some("5"));
    user.keys(&["v"]);
    let at = user.at("A").lerp(user.at("B"), 0.5);
    user.send(InputMessage::DoubleClick(Pointer { at, ..Pointer::default() }));
    assert_eq!(user.offered().as_deref(), Some("5"));
    user.pointer.is_finger = true;
    user.keys(&["d"]);
    user.click(user.at("B"));
    user.click(user.at("C"));
    assert_eq!(user.offered().as_deref(), Some("5.1"));
}

#[test]
fn the_field_changes_and_removes_a_distance() {
    let mut user = User::with(&format!("{BAND}C any A dist:..9\n"));
    user.choose(0);
    user.send(Edit::SetDistance("3 to 5 km".into()));
    assert!(!user.editor.document.can_undo());
    user.send(Edit::SetDistance("4000 ± 500 m".into()));
    assert!(user.text().contains("\nB cone:N A dist:4000±500m\n"));
    user.send(Edit::SetDistance(" ".into()));
    user.choose(1);
    user.send(Edit::SetDistance("".into()));
    assert_eq!(user.text(), BAND.replace(" dist:3..5", ""));
}

#[test]
fn a_grip_moves_its_edge_in_one_step_and_pushes_the_target() {
    let mut user = User::with(BAND);
    user.choose(0);
    user.drag(user.grip(Rim::Far), user.screen(0.0, 5.51));
    assert_eq!(user.last_line(), "B cone:N A dist:3..5.5");
    user.drag(user.grip(Rim::Near), user.screen(0.0, 4.5));
    assert_eq!((user.last_line(), user.broken()), ("B cone:N A dist:4.5..5.5", 0));
    user.drag(user.grip(Rim::Near), user.screen(0.0, 7.0));
    assert_eq!((user.last_line(), user.place("B")), ("B cone:N A dist:5.5", vec2(0.0, 5.5)));
    user.press(user.grip(Rim::Both));
    user.move_to(user.screen(0.0, 2.0));
    assert_eq!(user.last_line(), "B cone:N A dist:2");
    user.keys(&["Escape"]);
    user.release();
    assert_eq!(user.last_line(), "B cone:N A dist:5.5");
    user.keys(&["Ctrl+z"; 3]);
    assert!(user.text() == BAND && !user.editor.document.can_undo());
}

#[test]
fn a_grip_counts_in_the_statements_own_unit() {
    let mut user = User::with(&BAND.replace("3..5", "..5000m"));
    user.choose(0);
    user.drag(user.grip(Rim::Far), user.screen(0.0, 4.51));
    assert_eq!(user.last_line(), "B cone:N A dist:..4500m");
}

#[test]
fn a_selected_distance_is_a_piece_of_a_ring_in_every_picture() {
    let mut user = User::with(&format!("{BAND}A any C dist:6±1\n"));
    assert!(user.sees("3–5 km") && user.sees("6 ± 1 km") && user.ring_pieces("A").is_empty());
    user.choose(1);
    assert_eq!(user.ring_pieces("C"), [[5.0, 7.0, 360.0]]);
    user.choose(0);
    assert_eq!(user.ring_pieces("A"), [[3.0, 5.0, 45.0]]);
    let radius = crate::editor::common::geometry::hundredths(3.0 * user.viewport().scale());
    let svg = svg::write(&user.scene(), user.editor.preferences.theme(), &svg::Extras::default());
    assert!(svg.contains(">3–5 km<") && svg.contains(&format!("A{radius} {radius} ")));
    let tikz = tikz::write(&user.scene());
    assert!(tikz.contains("3–5 km}") && tikz.contains(&format!("arc (112.5:67.5:{radius})")));
    assert_eq!(tikz::note(&user.scene()), None);
}

#[test]
fn a_plain_distance_has_no_arrowhead_and_no_wedge() {
    let fills = |statement: &str| {
        let shapes = User::with(&format!("{TRIANGLE}{statement}")).scene().shapes;
        let is_mark = |shape: &&Shape| {
            matches!(shape, Shape::Fill(Figure::Polygon(_) | Figure::Wedge { .. }, _))
        };
        shapes.iter().filter(is_mark).count()
    };
    assert_eq!([fills("B any A dist:5"), fills("B cone:NE A dist:5")], [fills(""), fills("") + 2]);
}

#[test]
fn the_scale_bar_comes_with_a_distance_or_a_unit_and_is_as_long_as_it_says() {
    let bar = |user: &User| {
        user.scene().shapes.iter().find_map(|shape| match shape {
            Shape::Text { centre, text, .. } if centre.y > 750.0 => {
                Some((text.clone(), 2.0 * (1000.0 - 21.5 - centre.x)))
            }
            _ => None,
        })
    };
    assert_eq!(bar(&User::with(TRIANGLE)), None);
    assert!(bar(&User::with(&format!("{TRIANGLE}B any A dist:5"))).is_some());
    for size in [0.02, 7.0, 1e6] {
        let user = User::with(&format!("unit nmi\npoint A at 0, 0\nB ray:0 A dist:{size}\n"));
        assert!(
            user.at("A").distance(user.at("B")) > 400.0
                && user.viewport().bounds().contains(user.at("B"))
        );
        let (words, pixels) = bar(&user).unwrap();
        let length: f64 = words.strip_suffix(" nmi").unwrap().parse().unwrap();
        assert!((length * user.viewport().scale() - pixels).abs() < 1.5, "{words}: {pixels}");
    }
}

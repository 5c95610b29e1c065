//! What a first visit meets.

use super::*;
use crate::editor::commands::{Command, entry};
use crate::editor::common::geometry::Rect;
use crate::editor::common::wording::place_words;
use crate::editor::view::conflict::zooms_to;
use crate::editor::view::hints::{hint, purpose};
use crate::editor::view::legend::legend;
use crate::editor::view::repairs::widenings;
use crate::editor::view::scene::Figure;

impl User {
    fn run(&mut self, command: Command) {
        self.ask(entry(command, &self.editor).action);
    }

    fn numbers(&self) -> Vec<usize> {
        entries(&self.editor).into_iter().map(|entry| row(&self.editor, entry).number).collect()
    }

    fn being_named(&self) -> Vec<&str> {
        self.editor
            .selection
            .renaming()
            .iter()
            .map(|&point| self.editor.network().name(point))
            .collect()
    }
}

#[test]
fn the_first_screen_says_what_rhumb_is_for_and_what_its_colours_mean() {
    let mut user = User::with(example("village"));
    user.consult();
    assert_eq!(user.verdict(), "Consistent, but not as drawn. The drawing breaks 4 of 7");
    let colours = |user: &User| {
        legend(&user.editor).into_iter().map(|(colour, _)| colour).collect::<Vec<_>>()
    };
    assert_eq!(colours(&user), ["cone", "projection", "sector", "broken"]);
    assert!(purpose(&user.editor).is_some());
    user.ask(Edit::Say("Bridge is north of Mill".into(), None));
    assert_eq!(colours(&user), ["cone", "projection", "sector", "conflict"]);
    assert!(purpose(&user.editor).is_none());
}

#[test]
fn statements_are_numbered_from_one_and_keep_their_numbers() {
    let mut user = User::with(example("Muddled"));
    user.ask(Edit::AddPoint(vec2(9.0, 9.0)));
    user.ask(Edit::SwitchOff(2));
    assert_eq!(user.numbers(), [1, 2, 3, 4, 5]);
    assert!(["1", "2", "5"].iter().all(|number| user.sees(number)));
    let Some(Ok(argument)) = &user.editor.analysis.results().argument else { panic!() };
    let words = argument[0].citing("statement", &|id| user.editor.drawing().number(id));
    assert!(
        ["(statement 1)", "(statement 5)", "but statement 2 says"]
            .iter()
            .all(|part| words.contains(part)),
        "{words}"
    );
}

#[test]
fn in_a_large_network_no_badge_covers_a_culprit_and_a_click_zooms_to_them() {
    let point = |index: usize| format!("point p{index} at {}, {}\n", index % 20, index / 20);
    let text: String = (0..400).map(point).collect();
    let mut user =
        User::with(&format!("{text}p211 cone:E p210\np231 cone:N p211\np231 cone:W p210"));
    user.consult();
    let ends = ["p210", "p211", "p231"].map(|name| user.at(name));
    let badge = |shape: Shape| match shape {
        Shape::Fill(Figure::RoundedRect { rect, .. }, _) => Some(rect),
        _ => None,
    };
    let badges: Vec<_> = user.scene().shapes.into_iter().filter_map(badge).collect();
    assert_eq!(badges.len(), 3);
    for (badge, index) in badges.iter().flat_map(|badge| [0, 1, 2].map(|index| (badge, index))) {
        assert!(badge.grown(3.0).clip(ends[index], ends[index]).is_none());
        assert!(badge.clip(ends[index], ends[(index + 1) % 3]).is_none());
    }
    user.send(zooms_to(&user.editor, &[0, 1, 2]));
    let extent = Rect::bounding(["p210", "p211", "p231"].map(|name| user.at(name))).unwrap();
    assert!(
        extent.size().x > 300.0
            && extent.corners().iter().all(|&at| user.viewport().bounds().contains(at))
    );
}

#[test]
fn what_holds_keeps_holding_while_something_else_is_broken() {
    let mut user = User::with(&format!("{TRIANGLE}B proj:NE A\nC cone:W A\n"));
    user.drag_to("A", 4.5, 0.0);
    user.assert_at("A", 4.5, 0.0);
    assert_eq!(
        (&user.editor.layout().broken[..], user.place("C")),
        (&[false, true][..], vec2(5.0, -2.0))
    );
}

#[test]
fn a_drag_does_not_crush_the_points_that_it_pushes() {
    let row = "point A at 0, 0\npoint B at 2, 0\npoint C at 4, 0\npoint D at 6, 0\npoint Far at 9, 3\nB cone:E A\nC cone:E B\n";
    let mut user = User::with(row);
    let apart = user.at("B").distance(user.at("C"));
    user.press(user.at("A"));
    for step in 1..=70 {
        user.move_to(user.viewport().screen(vec2(0.1 * f64::from(step), 0.0)));
        assert!(user.at("B").distance(user.at("C")) > 0.49 * apart && user.broken() == 0);
        // No statement is about D, but it is not run over either.
        assert!(
            ["B", "C"].iter().all(|name| user.at(name).distance(user.at("D")) > 20.0),
            "at {step}"
        );
    }
    user.assert_at("A", 7.0, 0.0);
    user.move_to(vec2(user.viewport().size.x - 5.0, user.at("A").y));
    assert!(!user.viewport().bounds().contains(user.at("C")));
    user.release();
    assert!(user.viewport().bounds().contains(user.at("C")));
}

#[test]
fn a_statement_drawn_on_empty_canvas_asks_for_its_new_names() {
    let mut user = User::with("");
    user.keys(&["c"]);
    user.drag(vec2(300.0, 400.0), vec2(500.0, 400.0));
    assert_eq!(user.being_named(), ["A", "B"]);
    user.send(
        Action::from(Edit::RenamePoint(user.id("A"), "farm".into()))
            .then(SelectionMessage::AskNames(vec!["B".into()])),
    );
    assert_eq!((user.being_named(), user.last_line()), (vec!["B"], "B cone:E farm"));
    assert_eq!(user.editor.selection.statement(), Some(0));
    user.drag(user.at("B"), vec2(500.0, 200.0));
    assert_eq!(user.being_named(), ["A"]);
    user.keys(&["Escape"]);
    user.drag(user.at("farm"), user.at("A"));
    assert!(user.being_named().is_empty() && user.editor.network().statements.len() == 3);
}

#[test]
fn a_double_click_renames_with_every_drawing_tool() {
    for key in ["v", "p", "c", "r", "s", "d"] {
        let mut user = User::with(TRIANGLE);
        user.keys(&[key]);
        user.click(user.at("B"));
        user.click(user.at("B"));
        user.send(InputMessage::DoubleClick(user.pointer));
        assert!(
            user.being_named() == ["B"] && user.editor.input.is_idle() && user.text() == TRIANGLE,
            "{key}"
        );
    }
}

#[test]
fn two_points_can_be_asked_about_with_plain_clicks() {
    let mut user = User::with(example("ship"));
    user.run(Command::AskAboutPair);
    assert_eq!(hint(&user.editor), "Choose the point to look from");
    user.click(user.at("Harbour"));
    user.click(user.at("Ship"));
    assert_eq!(user.editor.selection.pair(), Some([user.id("Ship"), user.id("Harbour")]));
    user.click(user.at("West Light"));
    assert_eq!(user.editor.selection.points(), [user.id("West Light")]);
}

#[test]
fn widen_offers_the_drawn_direction_if_that_would_do() {
    let points = "point A at 0, 0\npoint B at 0, 3\npoint C at 0, 6\nB cone:N A\nC cone:N B\n";
    let ways = ["C cone:W A", "C [170, 190) A", "C is on a bearing of 270° ± 5° from A"];
    // In the second drawing another statement is broken too, so only the solver can tell.
    for (drawing, left_broken) in
        [(points.to_owned(), 0), (points.replace("B at 0, 3", "B at 5, 3"), 2)]
    {
        for statement in ways {
            let mut user = User::with(&format!("{drawing}{statement}"));
            user.consult();
            let Some(Ok(repairs)) = &user.editor.analysis.results().repairs else {
                panic!("{}", user.verdict())
            };
            let offered = widenings(&user.editor, &repairs[2]);
            assert!(
                offered[0].note.as_ref().is_some_and(|note| note.ends_with("as drawn")),
                "{statement}"
            );
            user.ask(offered[0].edit.clone());
            assert!(
                user.verdict().starts_with("Consistent") && user.broken() == left_broken,
                "{statement}"
            );
        }
    }
}

#[test]
fn widen_does_not_offer_a_drawn_direction_that_would_not_do() {
    let mut user = User::with(
        "point A at 0, 0\npoint B at 0, 3\npoint C at 6, 0\nB cone:N A\nC cone:N B\nC cone:W A",
    );
    user.consult();
    let Some(Ok(repairs)) = &user.editor.analysis.results().repairs else { panic!() };
    let words: Vec<_> =
        widenings(&user.editor, &repairs[2]).into_iter().map(|own| own.words).collect();
    assert_eq!(words, ["Widen to west or north"]);
}

#[test]
fn on_a_phone_the_whole_rose_is_in_sight() {
    let mut user = User::with(example("village"));
    user.send(CameraMessage::Resize(vec2(390.0, 470.0)));
    for id in 0..7 {
        user.send(SelectionMessage::Select(Selected::Statement(id)));
        let rose = user.editor.canvas().rose().unwrap();
        assert!(user.viewport().bounds().grown(0.01 - rose.reach()).contains(rose.centre), "{id}");
    }
}

#[test]
fn no_coordinate_is_a_speck_of_rounding() {
    assert_eq!(place_words(vec2(-3.34977e-17, 2.0)), "0, 2");
    assert_eq!(place_words(vec2(3e-17, 2e-17)), "3e-17, 2e-17");
    let mut user = User::with(&format!("{TRIANGLE}B proj:N A"));
    user.send(Edit::ShowSolution(vec![[-3.3e-17, 1e-16], [-3.3e-17, 2.0], [5.0, -2.0]]));
    assert!(user.text().starts_with("point A at 0, 0\npoint B at 0, 2\n"), "{}", user.text());
    // Here the speck is all that keeps B east of A.
    let mut user = User::with(&format!("{TRIANGLE}B proj:E A"));
    user.send(Edit::ShowSolution(vec![[0.0, 0.0], [1e-17, 0.0], [5.0, -2.0]]));
    assert_eq!((user.place("B"), user.broken()), (vec2(1e-17, 0.0), 0));
}

#[test]
fn an_exported_picture_has_no_mark_of_selection() {
    let mut user = User::with(&format!("{TRIANGLE}B cone:NE A"));
    let picture = |user: &User| scene::picture(&user.editor, &measure);
    let plain = picture(&user);
    user.move_to(user.at("C"));
    user.click(user.at("C"));
    assert!(picture(&user) == plain && user.scene() != plain);
    user.send(SelectionMessage::Select(Selected::Statement(0)));
    assert!(
        user.sees("NW")
            && !picture(&user)
                .shapes
                .iter()
                .any(|shape| matches!(shape, Shape::Text { text, .. } if text == "NW"))
    );
}

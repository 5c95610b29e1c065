//! Where a point can be: asked for or shown by itself, kept through edits, and exported.

use super::*;
use crate::editor::commands::menus::context_menu;
use crate::editor::commands::{Command, entry};
use crate::editor::learning::LESSONS;
use crate::editor::typing::{Field, TypingMessage};
use crate::editor::view::regions::shown;
use crate::editor::view::scene::{Figure, Ink, svg, tikz};

const RING: &str =
    "pin P at 0, 0\npoint A at 3, 0\npoint B at 3, 1\nA any P dist:2..4\nB cone:N A\n";

impl User {
    fn opening(text: &str) -> Self {
        let mut user = Self::with(text);
        user.consult();
        user
    }

    fn locating(text: &str, name: &str) -> Self {
        let mut user = Self::opening(text);
        user.ask(SelectionMessage::Locate(name.into()));
        user
    }

    fn regions(&self) -> Vec<String> {
        shown(&self.editor).into_iter().map(|own| own.sentence(&self.editor)).collect()
    }

    /// Whether a green polygon winds round this place.
    fn is_shaded(&self, place: Vec2) -> bool {
        let at = self.viewport().screen(place);
        self.scene().shapes.iter().any(|shape| match shape {
            Shape::Fill(Figure::Polygon(corners), paint) if paint.ink == Ink::Good => {
                let sides = corners.iter().zip(corners.iter().cycle().skip(1));
                let turns = sides.map(|(&from, &to)| {
                    let (from, to) = (from - at, to - at);
                    (from.x * to.y - from.y * to.x).atan2(from.dot(to))
                });
                turns.sum::<f64>().abs() > 3.0
            }
            _ => false,
        })
    }
}

#[test]
fn a_fix_shows_its_beams_and_region_unasked_and_exports_them() {
    let user = User::opening(example("Gannet"));
    assert!(user.regions()[0].starts_with("Ship is in an area of 0.5"), "{:?}", user.regions());
    assert!(user.is_shaded(user.place("Ship")) && !user.is_shaded(vec2(5.5, 2.2)));
    let picture = scene::picture(&user.editor, &measure);
    let drawn = svg::write(&picture, user.editor.preferences.theme(), &svg::Extras::default());
    for words in ["122° ± 4°", "198° ± 5°", "257° ± 4°"] {
        assert!(user.sees(words) && drawn.contains(words), "{words}: {drawn}");
    }
    assert!(drawn.contains("Ship is in an area of 0.5"));
    assert!(tikz::write(&picture).contains("Ship is in an area of 0.5"));
    assert_eq!(tikz::note(&picture), None);

    let (light, ship) = (user.at("Tern Rock"), user.at("Ship"));
    let reaches_past = |shape: &Shape| {
        matches!(shape, Shape::Fill(Figure::Wedge { centre, outer, .. }, _)
            if *centre == light && *outer > light.distance(ship) + 40.0)
    };
    assert!(picture.shapes.iter().any(reaches_past));
}

#[test]
fn only_a_plain_fix_is_shown_unasked() {
    let ship = User::opening(example("Where is the ship"));
    assert!(ship.is_shaded(vec2(5.0, 7.0)) && ship.viewport().screen(vec2(5.0, 7.14)).y > 100.0);
    assert!(ship.regions().len() == 1 && ship.sees("35°–55°"));
    let pins = "pin P at 0, 0\npin Q at 10, 0\n";
    for rest in [
        "A cone:NE P\nA cone:NW Q",
        "A bearing:000±5 P\nA bearing:000±5 Q",
        "A bearing:045±5 P\nA bearing:315±5 Q\nB cone:N A",
        "A any P dist:3",
    ] {
        assert_eq!(User::opening(&format!("{pins}{rest}")).regions(), [""; 0], "{rest}");
    }
    assert!(User::opening(EXAMPLES[0].text).regions().is_empty());
}

#[test]
fn a_lesson_keeps_its_answers() {
    for lesson in LESSONS {
        let lesson = std::rc::Rc::new(crate::editor::learning::parse_lesson(lesson.text).unwrap());
        for page in
            (0..lesson.pages.len()).filter(|&page| lesson.pages[page].network.contains("pin "))
        {
            let mut user = User::with("");
            user.ask(LearningMessage::Read(lesson.clone(), page));
            assert!(user.regions().is_empty());
        }
    }
}

#[test]
fn a_region_outlasts_the_selection_and_a_new_name_until_it_is_put_away() {
    let mut user = User::opening(RING);
    user.select(&["A"]);
    assert!(context_menu(&user.editor).contains(&Command::Locate));
    user.keys(&["w"]);
    assert_eq!(user.regions(), ["Working out where A can be…"]);
    user.consult();
    user.ask(Edit::Rename("Buoy".into()));
    user.send(SelectionMessage::Select(Selected::Nothing));
    assert!(
        user.regions()[0].starts_with("Buoy is in an area of 37.")
            && user.regions()[0].contains("with a hole")
    );
    assert!(user.is_shaded(vec2(-3.0, 0.1)) && !user.is_shaded(vec2(0.3, 1.0)));
    assert!(user.viewport().bounds().contains(user.viewport().screen(vec2(-4.0, -4.0))));

    user.select(&["Buoy"]);
    assert_eq!(entry(Command::Locate, &user.editor).is_on, Some(true));
    user.keys(&["w", "Escape"]);
    assert!(user.regions().is_empty() && !user.is_shaded(vec2(-3.0, 0.1)));
}

#[test]
fn a_fix_that_is_put_away_stays_away_through_edits() {
    let mut user = User::opening(example("Gannet"));
    user.send(SelectionMessage::PutAway(user.id("Ship")));
    user.ask(Edit::DeleteStatement(3));
    assert!(user.regions().is_empty() && !user.sees("122° ± 4°"));
}

#[test]
fn after_an_edit_the_old_region_stands_in_as_stale_until_the_new_one_comes() {
    let mut user = User::locating(RING, "A");
    user.send(DocumentMessage::Type(RING.replace("2..4", "2..3")));
    user.send(DocumentMessage::Type(RING.replace("2..4", "1..3")));
    let has_solid_rim = |user: &User| {
        let mut shapes = user.scene().shapes.into_iter();
        shapes.any(|shape| matches!(shape, Shape::Outline(Figure::Line(..), pen) if pen.paint.ink == Ink::Good && pen.width > 1.0 && !pen.dashed))
    };
    assert!(
        shown(&user.editor)[0].is_stale && user.is_shaded(vec2(0.1, 3.5)) && !has_solid_rim(&user)
    );
    user.consult();
    assert!(!shown(&user.editor)[0].is_stale && has_solid_rim(&user));
    assert!(!user.is_shaded(vec2(0.1, 3.5)) && user.is_shaded(vec2(0.1, 1.5)));

    user.press(user.at("P"));
    user.move_to(user.at("P") + vec2(40.0, 0.0));
    assert!(shown(&user.editor)[0].is_stale);
}

#[test]
fn every_kind_of_region_has_its_words() {
    for (rest, words) in [
        ("A bearing:090 P dist:2", "A is at one place."),
        ("A bearing:090 P dist:2..5", "A is on a line 3 units long."),
        ("A any P dist:6..7\nA any Q dist:6..7", "in 2 pieces"),
        ("A cone:N P", "A is in a region that has no end."),
        ("A cone:N B", "Pin a point"),
        ("A any P dist:..1\nA any Q dist:..1", "A can be nowhere"),
        ("A bearing:090 P dist:2\nB cone:N Q\nB cone:S Q", "A is at one place."),
    ] {
        let user = User::locating(&format!("pin P at 0, 0\npin Q at 10, 0\n{rest}"), "A");
        assert!(user.regions()[0].contains(words), "{rest}: {:?}", user.regions());
        assert!(user.sees(&shown(&user.editor)[0].label(&user.editor).unwrap()), "{rest}");
    }
}

#[test]
fn a_stopped_region_says_so_and_can_be_asked_again() {
    let mut user = User::opening(RING);
    user.send(SelectionMessage::Locate("A".into()));
    user.send(AnalysisMessage::Stop);
    assert!(user.regions()[0].starts_with("Where A can be is not known: stopped"));
    user.ask(AnalysisMessage::Retry);
    assert!(user.regions()[0].starts_with("A is in an area"));
}

#[test]
fn the_question_can_be_typed() {
    let mut user = User::opening(RING);
    for (question, count) in
        [("Where can Z be?", 0), ("Where can A be from P?", 0), ("where could b be", 1)]
    {
        user.send(TypingMessage::Type(Field::New, question.into()));
        user.ask(TypingMessage::Enter(Field::New));
        assert_eq!((user.regions().len(), user.text()), (count, RING), "{question}");
    }
}

#[test]
fn the_shading_of_a_selected_point_keeps_to_its_distances() {
    let mut user =
        User::opening("point P at 0, 0\npoint A at 0, 3\npoint B at 4, -2\nA cone:N P dist:2..4");
    user.select(&["A"]);
    assert!(user.is_shaded(vec2(0.05, 2.5)) && !user.is_shaded(vec2(0.05, 1.0)));
}

//! Pictures of the present view.

use super::*;
use crate::editor::preferences::Theme;
use crate::editor::shell::Mode;
use crate::editor::storage::link::Link;
use crate::editor::storage::sharing::link_to_document;
use crate::editor::view::scene::{svg, tikz};

const HOSTILE: &str = "<script> cone:N \\input{x}\n\"a|b\" cone:NE =1+1&\u{1}\n";

impl User {
    fn picture(&self) -> Scene {
        scene::picture(&self.editor, &measure)
    }
}

#[test]
fn an_svg_has_every_shape_and_opens_again_at_its_step() {
    let mut user = User::watching(example("village"));
    user.transport(Transport::Seek(3));
    let (scene, link) = (user.picture(), link_to_document(&user.editor, Mode::Edit, true));
    let svg = svg::write(
        &scene,
        Theme::Light,
        &svg::Extras { fragment: &link.fragment(), backdrop: None },
    );
    assert_eq!(svg.matches("<path ").count() + svg.matches("<text ").count(), scene.shapes.len());
    assert!(svg.contains(">Mill is north-east of Bridge, and Church is"));
    assert_eq!(Link::read(&svg::fragment_in(&svg).unwrap()), Some(Ok(link)));
    assert_eq!(svg::fragment_in("<svg><metadata><rdf/></metadata></svg>"), None);
}

#[test]
fn names_stay_text() {
    let scene = User::with(HOSTILE).picture();
    let (svg, tikz) =
        (svg::write(&scene, Theme::Dark, &svg::Extras::default()), tikz::write(&scene));
    assert!(svg.contains(">&lt;script&gt;<") && svg.contains(">=1+1&amp;\u{fffd}<"));
    assert!(tikz.contains(r"{\symbol{92}input\{x\}}") && tikz.contains(r"{a\symbol{124}b}"));
    assert!(!tikz.contains("\\input") && !tikz.contains('\u{1}'));
}

#[test]
fn tikz_keeps_to_what_tex_can_measure() {
    for zoom in [1.0, 30.0, 150.0, 1e9] {
        let mut user = User::with(example("ship"));
        user.send(SelectionMessage::SelectAndReveal(Selected::Statement(0)));
        user.send(CameraMessage::Zoom(zoom));
        let tikz = tikz::write(&user.picture());
        let numbers = tikz.split(['(', ')', ',', ':']).filter_map(|part| part.parse::<f64>().ok());
        assert!(numbers.map(f64::abs).fold(0.0, f64::max) < 16_000.0, "at {zoom}");
    }
}

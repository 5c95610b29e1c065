//! What users have stored opens whole, and what is damaged does no harm.

use super::*;
use crate::editor::learning::{LESSONS, parse_lesson};
use crate::editor::playback::by_hand::offers;
use crate::editor::shell::{ImportQuestion, Mode};
use crate::editor::storage::exporting;
use crate::editor::storage::link::{Content, Link};
use crate::editor::storage::opening::{Opening, opening};
use rhumb_core::formats::import::Choices;
use rhumb_core::formats::rhumb;
use rhumb_core::fuzzing::fuzz;

const SAVED: &str = include_str!("../../../tests/released/1/saved.rhumb");
const LINK: &str = include_str!("../../../tests/released/1/link.txt");

#[test]
fn a_file_of_version_1_opens_whole() {
    assert_eq!(
        opening("saved.rhumb", SAVED.as_bytes(), Choices::default()),
        Opening::Text(SAVED.into(), Vec::new())
    );
    let user = User::with(SAVED);
    let meaning = "title \"Saved by \"\"version 1\"\"\"\npin Köln at 0.1, -2000\npoint \"Old Pier\" at 4.5, 3\npoint Alone\n\
                   \"Old Pier\" cone:NE | proj:N | eq Köln\nBuoy [30, 120) | ray:200.5 | (cone:S] \"Old Pier\"\n\
                   Buoy any Köln\nWreck (0, 360)\n";
    assert_eq!(rhumb::write(user.editor.network()), meaning);
    assert_eq!(user.editor.drawing().switched_off.len(), 1);
    assert_eq!(user.editor.drawing().backdrop.as_ref().unwrap().extent.max, vec2(5.0, 4.0));
}

#[test]
fn a_link_of_version_1_opens_at_its_step() {
    let Link { content, settings } = Link::read(LINK.trim_end()).unwrap().unwrap();
    assert_eq!((content, settings.mode), (Content::Text(SAVED.into()), Mode::Present));
    let mut user = User::with(SAVED);
    user.ask(SessionMessage::Watch(settings.cue.unwrap()));
    assert!(
        user.narration().starts_with("Start from what 3 statements say"),
        "{}",
        user.narration()
    );
}

#[test]
fn only_a_rhumb_file_within_the_limits_can_be_opened_with_its_mistake() {
    let open = |name, text: &str| opening(name, text.as_bytes(), Choices::default());
    assert!(matches!(open("a.txt", "A NE B"), Opening::Question(ImportQuestion::Mistake { .. })));
    assert!(matches!(open("a.rhumb", &"A eq B\n".repeat(200_001)), Opening::Refusal(_)));
    assert!(matches!(open("a.txt", "((A UP B))"), Opening::Refusal(_)));
    assert!(matches!(open("a.txt", "A,NE,B"), Opening::Question(ImportQuestion::Calculus(_))));
}

#[test]
fn the_solution_is_exported_only_once_the_drawing_is_one() {
    let mut user =
        User::with("pin A at 0.1, 0\npin B at 2, 2\npoint C at 9, 9\nC proj:E A\nC proj:S B");
    assert!(exporting::solution(&user.editor).unwrap_err().ends_with("Press Solve first"));
    user.ask(SessionMessage::Solve);
    user.transport(Transport::Last);
    assert_eq!(
        exporting::solution(&user.editor).unwrap().text,
        "name,x,y,pinned\nA,0.1,0,yes\nB,2,2,yes\nC,2,0,no\n"
    );
}

#[test]
fn fuzz_links() {
    let with_picks = LINK.replace("step=2", "role=pick&picks=t4.0.1.3,c9.1.0.1&page=2&step=end");
    fuzz(&[LINK.trim_end(), with_picks.trim_end(), "#lesson=ship&page=2"], |bytes| {
        let Some(Ok(link)) = Link::read(&String::from_utf8_lossy(bytes)) else { return false };
        if let (Content::Text(text), Some(cue)) = (link.content, link.settings.cue) {
            assert_eq!(text, SAVED);
            let mut user = User::with(&text);
            user.ask(SessionMessage::Watch(cue));
            let _shown =
                (user.narration(), user.scene(), offers(user.playback(), user.editor.network()));
        }
        true
    });
}

#[test]
fn fuzz_lessons() {
    fuzz(&LESSONS.iter().map(|lesson| lesson.text).collect::<Vec<_>>(), |bytes| {
        let Ok(lesson) = parse_lesson(&String::from_utf8_lossy(bytes)) else { return false };
        let mut user = User::with("");
        user.send(LearningMessage::Read(lesson.into(), bytes.len() % 5));
        user.editor.document.mistake().is_none()
    });
}

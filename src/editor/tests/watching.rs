//! Solve, and the playback of the run.

use super::*;
use crate::editor::examples::EXAMPLES;
use crate::editor::playback::Transport;

const CHAIN: &str = "point A at 0, 0\npoint B at 3, 1\npoint C at 1, 3\nA cone:N B\nB cone:NE C\n";

impl User {
    fn watching(text: &str) -> Self {
        let mut user = Self::with(text);
        user.ask(Action::Solve);
        user
    }

    fn transport(&mut self, transport: Transport) {
        self.send(Action::Transport(transport));
    }

    fn narration(&self) -> String {
        self.editor.playback.as_ref().unwrap().narration(self.editor.network(), self.editor.wording)
    }

    fn whole_narration(&mut self) -> Vec<String> {
        let end = self.editor.playback.as_ref().unwrap().end();
        let at = |position| {
            self.transport(Transport::Seek(position));
            self.narration()
        };
        (0..=end).map(at).collect()
    }
}

fn example(title: &str) -> &'static str {
    EXAMPLES.iter().find(|example| example.title().contains(title)).unwrap().text
}

#[test]
fn the_points_hold_still_until_the_run_has_played_and_then_satisfy_it() {
    let mut user = User::watching(CHAIN);
    while user.editor.playback.as_ref().unwrap().is_playing {
        assert_eq!(user.text(), CHAIN);
        user.wait(100.0);
    }
    assert!((5_000.0..12_000.0).contains(&user.now));
    assert_eq!(user.verdict(), "Consistent. The drawing satisfies all 2");
    user.send(Action::Undo);
    assert_eq!(user.text(), CHAIN);
}

#[test]
fn the_points_glide_unless_motion_is_reduced() {
    let mut user = User::watching(CHAIN);
    user.send(Action::ReduceMotion(false));
    let start = user.at("A");
    user.transport(Transport::Last);
    assert_eq!(user.at("A"), start);
    user.wait(400.0);
    let middle = user.at("A");
    user.wait(1000.0);
    assert!(middle != start && middle != user.at("A") && !user.editor.is_animating());
}

#[test]
fn a_revision_is_told_with_its_triangle() {
    let told = User::watching(CHAIN).whole_narration();
    let revision = "A is north of B, and B is north-east of C. So A is north-east or north of C.";
    assert!(told.iter().any(|it| it == revision), "{told:#?}");
}

#[test]
fn stepping_back_restores_the_very_same_picture_and_words() {
    let mut user = User::watching(example("treasure"));
    let end = user.editor.playback.as_ref().unwrap().end();
    user.transport(Transport::First);
    let mut seen = vec![(user.narration(), user.scene())];
    for _ in 1..end {
        user.transport(Transport::Forward);
        seen.push((user.narration(), user.scene()));
    }
    while let Some(earlier) = seen.pop() {
        assert!((user.narration(), user.scene()) == earlier, "at {}", seen.len());
        user.transport(Transport::Back);
    }
}

#[test]
fn each_example_shows_what_its_summary_promises() {
    let promises = [
        ("village", "so now it is", "Consistent"),
        ("ship", "Both points are pinned", "Consistent"),
        ("Muddled", "a contradiction", "Inconsistent: the composition table"),
        ("Two calculi", "a contradiction", "Inconsistent: the sectors"),
        ("treasure", "Back up", "Consistent"),
        ("simplex", "add up to something false", "Inconsistent: every triangle is possible"),
        ("Langley", "simplex method finds places", "Consistent"),
        ("German", "simplex method finds places", "Consistent"),
        ("French", "a contradiction", "Inconsistent"),
    ];
    assert_eq!(promises.len(), EXAMPLES.len());
    for (title, on_the_way, conclusion) in promises {
        let told = User::watching(example(title)).whole_narration();
        assert!(told.iter().any(|it| it.contains(on_the_way)), "{title}: {told:#?}");
        assert!(told.last().unwrap().starts_with(conclusion), "{title}: {:?}", told.last());
        assert!(told.iter().all(|it| !it.is_empty()));
    }
}

#[test]
fn a_change_to_the_statements_ends_the_playback() {
    let mut user = User::watching(CHAIN);
    user.drag(user.at("A"), user.at("A") + vec2(30.0, 30.0));
    assert!(user.editor.playback.is_some());
    user.run(Command::Remove(0));
    assert!(user.editor.playback.is_none());
}

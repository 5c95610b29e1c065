//! Solve, and the playback of the run.

use super::*;
use crate::editor::playback::{StepSize, Tally};
use rhumb_core::solver::Variation;

const CHAIN: &str = "point A at 0, 0\npoint B at 3, 1\npoint C at 1, 3\nA cone:N B\nB cone:NE C\n";

#[test]
fn the_document_is_unchanged_until_the_run_has_played_and_then_satisfies_it() {
    let mut user = User::watching(CHAIN);
    while user.editor.playback().unwrap().is_playing {
        assert_eq!(user.text(), CHAIN);
        user.wait(100.0);
    }
    assert!((8_000.0..15_000.0).contains(&user.now));
    assert_eq!(user.verdict(), "Consistent. The drawing satisfies both");
    user.send(DocumentMessage::Undo);
    assert_eq!(user.text(), CHAIN);
}

#[test]
fn the_points_glide_unless_motion_is_reduced() {
    let mut user = User::watching(CHAIN);
    user.send(SetPreference::ReduceMotion(false));
    let start = user.at("A");
    user.transport(Transport::Last);
    assert_eq!(user.at("A"), start);
    user.wait(400.0);
    let middle = user.at("A");
    user.wait(2000.0);
    assert!(middle != start && middle != user.at("A") && !user.editor.is_animating());
}

#[test]
fn a_revision_is_told_with_its_triangle() {
    let told = User::watching(CHAIN).whole_narration();
    let revision = "A is north of B, and B is north-east of C. So A is north-east or north of C.";
    assert!(told.iter().any(|words| words == revision), "{told:#?}");
}

#[test]
fn stepping_back_restores_the_very_same_state_at_every_step() {
    for title in ["treasure", "village", "simplex", "ship", "Muddled"] {
        for size in StepSize::ALL {
            let mut user = User::watching(example(title));
            let state = |user: &User| {
                let playback = user.playback();
                let tree = playback.tree.excerpt(playback.moment.steps_done);
                (
                    user.narration(),
                    user.scene(),
                    user.text().to_owned(),
                    playback.moment.clone(),
                    tree,
                )
            };
            user.transport(Transport::Size(size));
            user.transport(Transport::First);
            let mut seen = vec![state(&user)];
            for _ in 0..user.playback().end() {
                user.transport(Transport::Forward);
                seen.push(state(&user));
            }
            while let Some(earlier) = seen.pop() {
                assert!(state(&user) == earlier, "{title}, {size:?}, at {}", seen.len());
                user.transport(Transport::Back);
            }
            assert!(!user.editor.document.can_undo());
        }
    }
}

#[test]
fn stepping_back_from_the_solution_keeps_what_the_user_has_moved_since() {
    let mut user = User::watching(CHAIN);
    user.transport(Transport::Last);
    user.drag(user.at("A"), user.at("A") + vec2(0.0, -30.0));
    let moved = user.text().to_owned();
    user.transport(Transport::Back);
    assert_eq!(user.text(), moved);
}

#[test]
fn a_change_of_step_size_keeps_the_place() {
    let mut user = User::watching(example("treasure"));
    let ends = StepSize::ALL.map(|size| {
        user.transport(Transport::Size(size));
        user.playback().end()
    });
    assert!(ends[0] > ends[1] && ends[1] > ends[2], "{ends:?}");
    user.transport(Transport::Seek(4));
    let decision = user.narration();
    user.transport(Transport::Size(StepSize::Every));
    assert_eq!(user.narration(), decision);
}

#[test]
fn without_the_simplex_stage_the_verdict_is_only_path_consistent() {
    for (title, truth) in [("simplex", "Inconsistent"), ("village", "Consistent")] {
        let mut user = User::watching(example(title));
        user.ask(SessionMessage::Vary(Variation::NoSimplex));
        user.transport(Transport::Last);
        assert!(user.verdict().starts_with("Unknown. Only path-consistent"), "{}", user.verdict());
        assert!(user.narration().starts_with("Only path-consistent"));
        assert_eq!(user.text(), example(title));
        assert!(culprits(&user.editor).is_none());
        user.ask(SessionMessage::Vary(Variation::NoPropagation));
        assert!(
            !user.verdict().contains("path-consistent") && user.verdict().starts_with("Unknown")
        );
        user.send(SessionMessage::Close);
        assert!(user.verdict().starts_with(truth));
    }
}

#[test]
fn methods_are_compared_on_the_same_drawing() {
    let mut user = User::watching(example("treasure"));
    user.transport(Transport::Last);
    for _ in 0..2 {
        user.ask(SessionMessage::Vary(Variation::NoPropagation));
    }
    let &[
        Tally { counts: whole, is_cut_short: false, .. },
        Tally { counts: blind, is_cut_short: false, .. },
    ] = user.editor.session.tallies()
    else {
        panic!()
    };
    assert_eq!(whole, User::watching(example("treasure")).playback().run.trace.counts);
    assert!(
        blind.revisions == 0
            && blind.nodes > whole.nodes
            && blind.simplex_calls > whole.simplex_calls
    );
}

#[test]
fn atoms_are_split_even_where_they_join_into_one_sector() {
    let mut user = User::watching("A cone:N | cone:NE | cone:E B");
    assert_eq!(user.playback().run.trace.counts.nodes, 0);
    user.ask(SessionMessage::Vary(Variation::Atoms));
    assert!(user.whole_narration().iter().any(|words| words.contains("Try case 1 of 3")));
}

#[test]
fn a_run_of_a_million_steps_is_kept_small_and_says_what_it_leaves_out() {
    let chain: String = (1..150).map(|index| format!("p{index} cone:N p{}\n", index - 1)).collect();
    let mut user = User::watching(&chain);
    let trace = &user.playback().run.trace;
    assert!(trace.counts.revisions > 1_000_000 && trace.steps.len() < 250_000);
    assert!(narration::omission(user.playback()).unwrap().contains("change nothing are left out"));
    user.transport(Transport::Last);
    assert_eq!(user.verdict(), "Consistent. The drawing satisfies all 149");
}

#[test]
fn each_example_shows_what_its_summary_promises() {
    let promises = [
        ("village", "so now it is", "Consistent"),
        ("ship", "Both points are pinned", "Consistent"),
        ("Gannet", "Now the distances join", "Consistent"),
        ("plot", "Now the distances join", "Inconsistent: the directions can hold"),
        ("courier", "The layout is checked", "Consistent"),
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
        assert!(told.iter().any(|words| words.contains(on_the_way)), "{title}: {told:#?}");
        assert!(told.last().unwrap().starts_with(conclusion), "{title}: {:?}", told.last());
        assert!(told.iter().all(|words| !words.is_empty()));
    }
}

#[test]
fn a_change_to_the_statements_ends_the_playback() {
    let mut user = User::watching(CHAIN);
    user.drag(user.at("A"), user.at("A") + vec2(30.0, 30.0));
    assert!(user.editor.playback().is_some());
    user.send(Edit::DeleteStatement(0));
    assert!(user.editor.playback().is_none());
}

#[test]
fn every_town_is_named_once_solved() {
    for text in [
        include_str!("../../../tests/cases/places/towns-fr.rhumb"),
        include_str!("../../../tests/cases/places/towns-jp.rhumb"),
        example("German"),
    ] {
        let mut user = User::watching(text);
        user.send(CameraMessage::Resize(vec2(1051.0, 900.0)));
        user.transport(Transport::Seek(user.playback().end()));
        let scene = user.scene();
        for point in &user.editor.network().points {
            let is_name = |text: &str| {
                text == point.name
                    || text.strip_suffix('…').is_some_and(|start| point.name.starts_with(start))
            };
            let mut shapes = scene.shapes.iter();
            assert!(
                shapes.any(|shape| matches!(shape, Shape::Text { text, .. } if is_name(text))),
                "{}",
                point.name
            );
        }
    }
}

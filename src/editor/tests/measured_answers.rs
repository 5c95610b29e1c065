//! Answers, conflicts and runs that take distances in.

use super::*;
use crate::editor::analysis::Question;
use crate::editor::playback::StepSize;
use crate::editor::view::answers::how_far_it_is;
use crate::editor::view::conflict::{
    best_attempt, instead, miss_sentence, prime_suspects, shows_attempt, suspects_summary,
};
use crate::editor::view::status::proof_words;
use rhumb_core::solver::{DistanceStepKind as Kind, Proof, Unknown};

const TOO_FAR: &str = "B any A dist:..3\nC any B dist:..4\nC any A dist:9..\n";
const RHOMBUS: &str = "point A at 0, 0\npoint B at 1, 0\npoint C at 1, 1\npoint D at 0, 1\n\
    A any B dist:1\nB any C dist:1\nC any D dist:1\nD any A dist:1\nA any C dist:1\n";

#[test]
fn the_answer_about_two_points_says_how_far() {
    let mut user = User::with(example("courier"));
    user.select(&["Depot", "Quay"]);
    user.consult();
    let pair = user.editor.selection.pair().unwrap();
    assert_eq!(how_far_it_is(&user.editor, pair), Some(("Quay is 5 km from Depot".into(), None)));
    assert!(user.sees("Quay is roughly north-east of Depot, 5 km away"));

    let mut user = User::with("A cone:N B");
    user.select(&["A", "B"]);
    user.consult();
    assert_eq!(how_far_it_is(&user.editor, user.editor.selection.pair().unwrap()), None);
}

#[test]
fn the_bad_call_is_the_one_suspect_and_widening_it_mends_the_plot() {
    let mut user = User::with(example("plot"));
    user.consult();
    assert_eq!(prime_suspects(&user.editor), Some(&[2][..]));
    assert!(suspects_summary(&user.editor).unwrap().starts_with("Only statement 3 could be"));
    assert!(instead(&user.editor, 2).unwrap().starts_with("The rest put Spring 25"));
    let repairs = user.editor.analysis.results().repairs.clone().unwrap().unwrap();
    let repair = repairs.into_iter().find(|repair| repair.statement == 2).unwrap();
    let terms = user.editor.network().statements[2].terms.clone();
    user.ask(Edit::WidenDistance(2, repair.distance.unwrap()));
    assert!(user.verdict().starts_with("Consistent"));
    assert_eq!(user.editor.network().statements[2].terms, terms);
}

#[test]
fn widening_a_direction_keeps_the_distance() {
    let mut user = User::with("pin P at 0, 0\npin Q at 0, 5\nQ bearing:020±5 P dist:4..6");
    user.consult();
    let repairs = user.editor.analysis.results().repairs.clone().unwrap().unwrap();
    user.ask(Edit::Widen(0, repairs[0].widened.clone().unwrap()));
    assert!(user.verdict().starts_with("Consistent") && user.last_line().ends_with("dist:4..6"));
}

#[test]
fn suspects_are_set_apart_only_if_some_culprit_is_none() {
    let mut user = User::with(TOO_FAR);
    user.consult();
    assert_eq!((prime_suspects(&user.editor), suspects_summary(&user.editor)), (None, None));
    assert_eq!(instead(&user.editor, 2).unwrap(), "The rest put C at most 7 units from A.");
    user.ask(Edit::Paste("X cone:N Y\nY cone:N X".into()));
    assert_eq!(suspects_summary(&user.editor).unwrap(), "No single mistake explains it.");
}

#[test]
fn an_unknown_verdict_offers_the_best_layout_and_its_misses() {
    let mut user = User::with(&format!("{RHOMBUS}B any D dist:1"));
    let job = user.job.take().unwrap();
    assert_eq!(job.ticket.question, Question::Verdict);
    user.ask(AnalysisMessage::Replied(job.ticket, Err(Unknown::Distances.into()).into()));
    assert!(user.verdict().starts_with("Unknown. No layout was found"));
    let attempt = best_attempt(&user.editor).unwrap().clone().unwrap();
    assert!(miss_sentence(&user.editor, &attempt.misses[0]).contains(" too "));
    user.send(shows_attempt(&user.editor, &attempt));
    assert_eq!(user.editor.layout().broken_count(), attempt.misses.len());
    assert_eq!(user.editor.shell.notice(), None);
}

#[test]
fn after_stop_the_best_layout_waits_to_be_asked_for() {
    let mut user = User::with(RHOMBUS);
    user.send(AnalysisMessage::Stop);
    assert!(user.job.is_none() && best_attempt(&user.editor).unwrap().is_err());
    user.ask(AnalysisMessage::FindAttempt);
    assert!(best_attempt(&user.editor).unwrap().is_ok());
}

#[test]
fn the_small_print_claims_no_exactness_that_there_is_not() {
    assert_eq!(proof_words(Proof::IN_DOUBLES), "Checked with bounds on rounding");
    assert_eq!(proof_words(Proof::Checked { bits: 128 }), "Checked to 128 bits");
    assert_eq!(proof_words(Proof::Tolerance), "Distances met to one part in a billion");
}

#[test]
fn distances_are_a_chapter_that_moves_the_points_but_not_the_document() {
    let mut user = User::watching(RHOMBUS);
    user.send(ShellMessage::ShowTab(Tab::Run));
    let names: Vec<_> = user.playback().chapters.iter().map(|chapter| chapter.name).collect();
    assert!(names.ends_with(&["Simplex", "Distances", "Result"]), "{names:?}");
    let (start, end) = (user.playback().chapters[names.len() - 2].start, user.playback().end());
    user.transport(Transport::Seek(start - 1));
    assert!(user.narration().ends_with("The distances are still to come."));
    let before = user.scene();

    let mut scenes = Vec::new();
    for position in start..end {
        user.transport(Transport::Seek(position));
        assert!(user.text() == RHOMBUS && !user.editor.camera.is_gliding());
        scenes.push(user.scene());
    }
    assert!(user.narration().starts_with("The layout is checked"));
    let length = |from, to| user.at(from).distance(user.at(to)) / user.viewport().scale();
    assert!(
        (length("A", "C") - 1.0).abs() < 1e-6 && (length("B", "D") - 3_f64.sqrt()).abs() < 1e-6
    );
    for position in (start..end).rev() {
        user.transport(Transport::Seek(position));
        assert!(Some(user.scene()) == scenes.pop(), "{position}");
    }
    user.transport(Transport::Back);
    assert!(user.scene() == before);
    user.transport(Transport::Last);
    assert_eq!(user.verdict(), "Consistent. The drawing satisfies all 5");
}

#[test]
fn the_chapter_plays_through_and_its_points_glide() {
    let mut user = User::with(RHOMBUS);
    user.send(SetPreference::ReduceMotion(false));
    user.ask(SessionMessage::Solve);
    let mut has_glided = false;
    while user.playback().is_playing {
        user.wait(20.0);
        let trial = user.playback().trial.as_ref();
        has_glided |=
            trial.is_some_and(|own| own.steps_done > 1) && user.editor.camera.is_gliding();
    }
    assert!(has_glided && user.playback().is_at_end() && user.now < 25_000.0);
}

#[test]
fn blocks_that_are_solved_apart_are_shown_joined() {
    let mut user = User::watching(example("courier"));
    user.transport(Transport::Seek(user.playback().end() - 1));
    let place = user.viewport().place(user.at("Quay"));
    assert!(place.distance(vec2(4.0, 3.0)) < 1e-6, "{place:?}");

    let mut user = User::watching(&example("courier").replace("pin ", "point "));
    user.transport(Transport::Seek(user.playback().end() - 1));
    assert!(
        (user.at("Quay").distance(user.at("Depot")) / user.viewport().scale() - 5.0).abs() < 1e-6
    );
}

#[test]
fn every_kind_of_step_is_told_and_drawn() {
    let told = |text: &str| User::watching(text).whole_narration().join("\n");
    assert!(told(TOO_FAR).contains("The way by B from"));
    assert!(told("pin A at 0, 0\npin B at 0, 5\nB any A dist:3").contains("since both are pinned"));

    let mut user = User::watching(&format!("{RHOMBUS}B any D dist:1"));
    let steps = user.playback().run.trace.distance_steps.clone();
    let all = user.whole_narration().join("\n");
    for words in
        ["like a spring", "search by cases", "First suppose that", "A dead end", "Back up from"]
    {
        assert!(all.contains(words), "{words}");
    }
    let dead_end = steps.iter().position(|step| matches!(step.kind, Kind::Forces(_))).unwrap();
    user.transport(Transport::Seek(user.playback().end() - steps.len() + dead_end));
    assert!(user.narration().starts_with("A dead end: the pulls"));
    assert!(!user.playback().trial.as_ref().unwrap().splits.is_empty());
    let (scene, end) = (user.scene(), user.playback().end());
    user.transport(Transport::Size(StepSize::Decisions));
    assert!(user.playback().end() < end && user.scene() == scene);
}

//! What a run shows and says as it plays.

use proptest::prelude::*;

use super::*;
use crate::editor::playback::plain::caption;
use crate::editor::playback::spread::{Fork, woken};
use crate::editor::playback::{Cue, Role, StepSize, claims};
use crate::editor::view::scene::{Figure, Ink};
use rhumb_core::solver::{Step, unordered};

const FRAME: f64 = 40.0;

impl User {
    fn watching_it_move(text: &str) -> Self {
        let mut user = Self::with(text);
        user.send(SetPreference::ReduceMotion(false));
        user.ask(SessionMessage::Solve);
        user
    }

    fn caption(&self) -> String {
        let clauses =
            caption(self.playback(), self.editor.drawing(), self.editor.wording(), self.now);
        clauses.into_iter().map(|(words, _)| words).collect()
    }

    /// Each caption in turn, with the milliseconds for which it stood.
    fn play_through(&mut self) -> Vec<(String, f64)> {
        let mut seen: Vec<(String, f64)> = Vec::new();
        while self.playback().is_playing {
            let (words, before) = (self.caption(), self.now);
            self.wait(FRAME);
            match seen.last_mut() {
                Some((last, time)) if *last == words => *time += self.now - before,
                _ => seen.push((words, self.now - before)),
            }
        }
        seen
    }

    /// The stops whose words are not true of the points on the screen.
    fn contradicted_captions(&mut self) -> Vec<String> {
        let mut found = Vec::new();
        let stride = self.playback().end() / 150 + 1;
        for position in (0..self.playback().end()).step_by(stride) {
            self.transport(Transport::Seek(position));
            let Some(step) = self.playback().step() else { continue };
            let shown: Vec<_> =
                self.editor.canvas().screen_places().into_iter().map(Vec2::flipped).collect();
            let claims = claims(step, &self.playback().run.trace, self.editor.drawing());
            if !claims.iter().all(|claim| claim.is_shown_by(&shown)) {
                found.push(self.narration());
            }
        }
        found
    }

    fn draws_in(&self, ink: Ink, is_wanted: impl Fn(&Figure) -> bool) -> bool {
        self.scene().shapes.iter().any(|shape| match shape {
            Shape::Fill(figure, paint) => {
                paint.ink == ink && paint.opacity > 0.0 && is_wanted(figure)
            }
            Shape::Outline(figure, stroke) => {
                stroke.paint.ink == ink && stroke.paint.opacity > 0.0 && is_wanted(figure)
            }
            _ => false,
        })
    }

    fn seek_caption(&mut self, words: &str) {
        for position in 0..self.playback().end() {
            self.transport(Transport::Seek(position));
            if self.caption().contains(words) {
                return;
            }
        }
        panic!("no caption has {words:?}");
    }
}

#[test]
fn no_picture_of_an_example_contradicts_its_caption_or_changes_the_document() {
    for example in EXAMPLES {
        let mut user = User::watching(example.text);
        assert_eq!(user.contradicted_captions(), [""; 0], "{}", example.title());
        assert_eq!(user.text(), example.text);
    }
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn nor_does_one_of_any_network_of_sectors(
        places in prop::collection::vec([-9..9, -9..9], 5),
        statements in prop::collection::vec((0..5_usize, 1..5_usize, [0..360, 0..360], 5..70), 3..8),
    ) {
        let mut text: String = places.iter().enumerate().map(|(point, [x, y])| format!("point p{point} at {x}, {y}\n")).collect();
        for (target, gap, starts, width) in statements {
            let [first, second] = starts.map(|start| format!("[{start}, {})", (start + width) % 360));
            text += &format!("p{target} {first} | {second} p{}\n", (target + gap) % 5);
        }
        prop_assert_eq!(User::watching(&text).contradicted_captions(), [""; 0], "{}", text);
    }
}

#[test]
fn a_stop_has_the_same_picture_however_it_is_reached() {
    let mut stepping = User::watching(example("treasure"));
    stepping.transport(Transport::First);
    for position in 1..stepping.playback().end() {
        stepping.transport(Transport::Forward);
        let mut jumping = User::watching(example("treasure"));
        jumping.transport(Transport::Seek(position));
        assert!(stepping.scene() == jumping.scene(), "at {position}");
    }
}

#[test]
fn a_backtrack_takes_the_points_back_to_where_the_choice_found_them() {
    let mut user = User::watching(example("treasure"));
    user.seek_caption("Suppose Rock is north of Palm");
    let supposed = user.editor.canvas().screen_places();
    user.transport(Transport::Back);
    let before = user.editor.canvas().screen_places();
    user.seek_caption("Back up");
    assert!(supposed != before && user.editor.canvas().screen_places() == before);
}

#[test]
fn every_example_plays_in_plain_words_with_time_to_see_each_step() {
    for example in EXAMPLES {
        let mut user = User::watching_it_move(example.text);
        let seen = user.play_through();
        let total: f64 = seen.iter().map(|(_, time)| time).sum();
        assert!((3_000.0..40_000.0).contains(&total), "{}: {total}", example.title());
        for (words, time) in seen.into_iter().chain([(user.caption(), f64::INFINITY)]) {
            let needed =
                if words.contains(", and ") && words.contains(". So ") { 3_500.0 } else { 800.0 };
            assert!(time > needed, "{time}: {words}");
            for jargon in ["calculus", "simplex", "composition", "queue", "triangle", "sector", "["]
            {
                assert!(!words.contains(jargon), "{words}");
            }
        }
    }
}

#[test]
fn a_long_search_shows_one_dead_end_from_choice_to_choice_and_hurries_the_rest() {
    let mut user = User::watching_it_move(example("treasure"));
    let seen = user.play_through();
    let mut rest = seen.iter().map(|(words, _)| words);
    for words in ["Suppose Rock is north", "a dead end", "Back up", "One way is left", "And so on"]
    {
        assert!(rest.any(|seen| seen.contains(words)), "{words}: {seen:#?}");
    }
    assert!(seen.len() < user.playback().end() / 2);
}

#[test]
fn plain_solve_keeps_the_list_and_the_workings_are_one_click_away() {
    let mut user = User::watching(example("village"));
    user.transport(Transport::First);
    assert_eq!(
        (user.editor.shell.tab(true), user.caption()),
        (Tab::Statements, "Can all 7 statements hold at once?".into())
    );
    user.send(ShellMessage::ShowTab(Tab::Run));
    assert_eq!(user.caption(), user.narration());
    user.send(ShellMessage::ShowTab(Tab::Text));
    assert_eq!(user.caption(), user.narration());
    user.send(ShellMessage::ShowTab(Tab::Run));
    user.send(SessionMessage::Close);
    user.ask(SessionMessage::Solve);
    assert_eq!(user.editor.shell.tab(true), Tab::Statements);
}

#[test]
fn a_lost_edge_is_drawn_and_named() {
    let mut user = User::watching("A (0, 40) B\nB (0, 40) C\nA [0, 30) C");
    user.seek_caption("Only an edge is lost");
    assert!(user.narration().contains("only an edge is lost") && user.sees("edge lost"));
    let is_east_or_west =
        |figure: &Figure| matches!(figure, Figure::Line(from, to) if (from.y - to.y).abs() < 1e-6);
    assert!(user.draws_in(Ink::Bad, is_east_or_west));
}

#[test]
fn a_pulse_goes_to_just_the_pairs_that_are_then_revised() {
    let user = User::watching("B cone:N A\nC cone:N B\nD cone:N C\nF cone:E E");
    let (trace, [a, c, d]) =
        (&user.playback().run.trace, ["A", "C", "D"].map(|name| user.id(name)));
    let narrows = |step: &Step| matches!(step, Step::Narrow { pair, .. } if unordered(*pair) == unordered([a, c]));
    let woken = woken(trace, trace.steps.iter().position(narrows).unwrap(), [a, c]);
    let mut reached: Vec<_> = woken.iter().map(|own| user.editor.network().name(own.far)).collect();
    reached.sort_unstable();
    assert_eq!(reached, ["B", "D"]);
    assert!(woken.iter().any(|own| [own.by_way_of, own.other_end, own.far] == [c, a, d]));
}

#[test]
fn a_fork_has_the_ways_that_failed_and_those_still_to_try() {
    let mut user = User::watching(example("treasure"));
    for (words, failed, untried) in [("There are 2 ways", 0, 1), ("One way is left", 1, 0)] {
        user.seek_caption(words);
        let playback = user.playback();
        let fork =
            Fork::at(&playback.run.trace, &playback.tree, playback.stop().unwrap().steps.start)
                .unwrap();
        assert_eq!((fork.failed.len(), fork.untried.arcs().len()), (failed, untried));
        assert!(user.sees("suppose") && user.sees("or") == (untried > 0));
    }
}

#[test]
fn at_the_end_the_warnings_turn_into_ticks_one_by_one() {
    let mut user = User::watching_it_move(example("village"));
    user.transport(Transport::Last);
    let waiting = |user: &User| {
        entries(&user.editor)
            .into_iter()
            .filter(|&entry| row(&user.editor, entry).is_mended == Some(false))
            .count()
    };
    let mut counts = vec![waiting(&user)];
    assert!(!user.caption().contains("every statement holds"));
    while user.editor.is_animating() {
        user.now += FRAME;
        let is_rendered =
            user.send(Action::Tick).iter().any(|effect| matches!(effect, Effect::Render));
        if counts.last() != Some(&waiting(&user)) {
            assert!(is_rendered);
            counts.push(waiting(&user));
        }
    }
    assert_eq!(counts, [4, 3, 2, 1, 0]);
    assert!(user.caption().ends_with("every statement holds."));
    user.send(DocumentMessage::Undo);
    assert_eq!(user.text(), example("village"));
}

#[test]
fn a_refutation_is_traced_back_to_the_culprits_which_then_get_their_numbers() {
    let mut user = User::watching_it_move(example("Muddled"));
    user.transport(Transport::Last);
    let mut traced: Vec<_> =
        user.playback().ending.links.iter().map(|link| unordered(link.ends)).collect();
    let statements = &user.editor.network().statements;
    let mut blamed: Vec<_> = (culprits(&user.editor).unwrap().statements.iter())
        .map(|&id| unordered([statements[id].target, statements[id].reference]))
        .collect();
    traced.sort_unstable();
    blamed.sort_unstable();
    assert_eq!(traced, blamed);
    assert!(!user.sees("5"));
    user.wait(5_000.0);
    assert!(user.sees("5") && !user.editor.is_animating());
}

#[test]
fn with_reduced_motion_each_stop_is_one_still_picture_that_tells_the_whole_step() {
    let mut user = User::watching(example("village"));
    user.seek_caption("given what was known");
    user.transport(Transport::Back);
    user.transport(Transport::Forward);
    let first = user.scene();
    assert!(user.sees("ruled out") && !user.editor.is_animating());
    user.wait(1_000.0);
    assert!(user.scene() == first);
}

#[test]
fn every_frame_of_every_kind_of_step_can_be_drawn() {
    for title in ["treasure", "simplex", "ship", "Langley", "courier"] {
        let mut user = User::watching_it_move(example(title));
        user.transport(Transport::Size(StepSize::Every));
        user.transport(Transport::First);
        for _ in 0..user.playback().end().min(120) {
            user.transport(Transport::Forward);
            while user.editor.is_animating() {
                let shapes = format!("{:?}", user.scene().shapes);
                assert!(
                    !shapes.contains("NaN") && !shapes.contains("inf"),
                    "{title}: {}",
                    user.narration()
                );
                assert!(
                    !shapes.contains("opacity: -") && !shapes.contains("radius: -"),
                    "{title}: {}",
                    user.narration()
                );
                user.wait(430.0);
            }
        }
    }
}

#[test]
fn a_point_that_is_moved_in_a_run_stays_where_it_was_put_until_the_next_step() {
    let mut user = User::watching(example("village"));
    user.seek_caption("given what was known");
    let (sketched, goal) = (user.at("Farm"), user.at("Farm") + vec2(40.0, 25.0));
    user.pointer.alt = true;
    user.drag(sketched, goal);
    assert!(user.at("Farm").distance(goal) < 2.0);
    assert!(user.caption().starts_with("Paused") && !user.sees("ruled out"));
    user.transport(Transport::Forward);
    user.transport(Transport::Back);
    assert_eq!(user.at("Farm"), sketched);
}

#[test]
fn a_revision_that_waits_for_a_prediction_does_not_show_where_it_will_cut() {
    let mut user = User::watching(example("village"));
    user.seek_caption("given what was known");
    let is_cut_off =
        |figure: &Figure| matches!(figure, Figure::Wedge { inner, .. } if *inner > 0.0);
    assert!(user.draws_in(Ink::Bad, is_cut_off));
    user.transport(Transport::Role(Role::Predict));
    assert!(user.playback().hides_result() && !user.sees("known") && !user.sees("ruled out"));
    assert!(!user.draws_in(Ink::Bad, |_| true) && !user.draws_in(Ink::Accent, |_| true));
}

#[test]
fn a_link_to_a_step_opens_in_the_words_that_it_was_shared_in() {
    for tab in [Tab::Statements, Tab::Run] {
        let mut sharer = User::watching(example("village"));
        sharer.send(ShellMessage::ShowTab(tab));
        sharer.transport(Transport::Seek(3));
        let with = |cue: Cue, part: &String| {
            let (key, value) = part.split_once('=').unwrap();
            cue.with(key, value).unwrap()
        };
        let cue = sharer.playback().cue().written().iter().fold(Cue::default(), with);
        let mut reader = User::with(example("village"));
        reader.ask(SessionMessage::Watch(cue));
        assert_eq!((reader.editor.shell.tab(true), reader.caption()), (tab, sharer.caption()));
    }
}

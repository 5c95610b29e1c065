//! Picking by hand, predicting, and the playground.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::editor::learning::playground::{Playground, PlaygroundMessage, SIZE};
use crate::editor::playback::by_hand::offers;
use crate::editor::playback::{Role, StepSize, Turn};
use crate::editor::shell::Mode;
use crate::editor::storage::link::{Content, Link};
use crate::editor::storage::sharing::link_to_document;
use rhumb_core::algebra::{Relation, Term};
use rhumb_core::formats::rhumb::parse_relation;
use rhumb_core::solver::{Cause, Pick, Step};

impl User {
    /// Picks until the end, taking `choices` round and round, and checks that each pick is what happens next.
    pub(super) fn pick_to_the_end(&mut self, choices: &[usize]) -> usize {
        self.transport(Transport::Role(Role::Pick));
        let mut picks = 0;
        while self.playback().stop().is_some() {
            let offers = offers(self.playback(), self.editor.network());
            assert_eq!(offers.is_empty(), self.playback().turn().is_none());
            let Some(offer) = offers.get(choices[picks % choices.len()] % offers.len().max(1))
            else {
                self.transport(Transport::NextTurn);
                continue;
            };
            self.ask(SessionMessage::Pick(offer.pick));
            picks += 1;
            match (offer.pick, self.playback().step().unwrap()) {
                (Pick::Triangle(corners), step) => assert_eq!(step.points(), corners),
                (
                    Pick::Case(wanted, _),
                    &Step::Narrow { pair, with, cause: Cause::Choice { .. }, .. },
                ) => {
                    assert_eq!(
                        (pair, self.playback().run.trace.relation(with)),
                        (wanted, &offer.relations[0])
                    );
                }
                other => panic!("{other:?}"),
            }
        }
        picks
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn a_whole_run_can_be_done_by_hand(
        size in select(&StepSize::ALL[..]),
        choices in prop::collection::vec(0..40_usize, 1..50),
    ) {
        for (title, ending) in [("treasure", "Consistent"), ("simplex", "Inconsistent"), ("Muddled", "Inconsistent")] {
            let mut user = User::watching(example(title));
            user.transport(Transport::Size(size));
            let picks = user.pick_to_the_end(&choices);
            prop_assert!(user.narration().starts_with(ending), "{title}");
            prop_assert!(picks > 0 || title == "simplex", "{title}");
        }
    }
}

#[test]
fn a_link_opens_at_the_same_step_of_a_run_done_by_hand() {
    let mut user = User::watching(example("treasure"));
    user.transport(Transport::Role(Role::Pick));
    user.transport(Transport::Last);
    while !matches!(user.playback().turn(), Some(Turn::Case(_))) {
        user.transport(Transport::Back);
    }
    let last = offers(user.playback(), user.editor.network()).pop().unwrap();
    user.ask(SessionMessage::Pick(last.pick));
    let link =
        Link::read(&link_to_document(&user.editor, Mode::Edit, true).fragment()).unwrap().unwrap();
    let Content::Text(text) = link.content else { panic!() };
    let mut other = User::with(&text);
    other.ask(SessionMessage::Watch(link.settings.cue.unwrap()));
    assert_eq!(
        (other.narration(), &other.playback().moment),
        (user.narration(), &user.playback().moment)
    );
    assert!(!other.playback().is_playing);
}

#[test]
fn a_prediction_hides_the_result_and_is_judged_with_a_true_counterexample() {
    let mut tally = [0; 3];
    // Each revision gets the next petal wrong, or none.
    let mut revisions = 0;
    for title in ["village", "treasure", "ship", "Langley", "Muddled"].repeat(4) {
        let mut user = User::watching(example(title));
        user.transport(Transport::Role(Role::Predict));
        while let Some(&Step::Narrow { pair, before, after, .. }) = user.playback().step() {
            let [before, after] =
                [before, after].map(|id| user.playback().run.trace.relation(id).clone());
            assert!(user.narration().ends_with('?') && user.playback().relation(pair) == before);
            let petals = user.playback().prediction.as_ref().unwrap().petals.clone();
            revisions += 1;
            let slip = revisions % (petals.len() + 3);
            for (index, petal) in petals.iter().enumerate() {
                if after.includes(petal) != (index == slip) {
                    user.transport(Transport::Mark(index));
                }
            }
            user.transport(Transport::Check);
            assert_eq!(user.playback().relation(pair), after);
            let faults = user.playback().prediction.as_ref().unwrap().faults.clone().unwrap();
            let told = faults.told(["A", "B", "C"], user.editor.wording()).concat();
            let holds = faults.counterexample.as_ref().map(|example| {
                let [a, b, c] = example.places;
                [(a - b, 0), (b - c, 1), (a - c, 2)].map(|(offset, side)| {
                    example.sides[side].holds_clear_of_open_edges(offset.into(), 1e-6)
                })
            });
            match petals.get(slip).map(|petal| after.includes(petal)) {
                None => assert!(told.starts_with("Right") && holds.is_none()),
                Some(true) => assert!(told.starts_with("You missed") && holds == Some([true; 3])),
                Some(false) => {
                    assert!(
                        told.contains("cannot be") && holds.unwrap().contains(&false),
                        "{faults:?}"
                    )
                }
            }
            tally[petals.get(slip).map_or(0, |petal| 1 + usize::from(after.includes(petal)))] += 1;
            user.transport(Transport::NextTurn);
        }
    }
    assert!(tally.iter().all(|&count| count > 10), "{tally:?}");
}

#[test]
fn playing_waits_for_the_learner() {
    let mut user = User::watching(example("village"));
    user.transport(Transport::Role(Role::Predict));
    user.transport(Transport::First);
    user.transport(Transport::PlayOrPause);
    user.wait(60_000.0);
    assert!(!user.playback().is_playing && user.playback().hides_result());
}

const RELATIONS: &[&str] = &[
    "cone:N",
    "proj:E | proj:SW",
    "[30, 300)",
    "eq",
    "ray:10 | eq",
    "any",
    "(10, 10.5)",
    "[0, 90]",
];

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_playgrounds_vectors_stay_in_their_relations_and_so_their_sum_in_the_composition(
        texts in [select(RELATIONS), select(RELATIONS)],
        drags in prop::collection::vec((any::<Index>(), 0.0..SIZE.x, 0.0..SIZE.y), 1..20),
    ) {
        let mut playground = Playground::of(texts.map(|text| parse_relation(text).unwrap()));
        for (grip, x, y) in drags {
            let handles = playground.handles().into_iter().map(|handle| handle.at);
            let grips: Vec<_> = handles.chain(playground.corners()).collect();
            playground.update(PlaygroundMessage::Press(*grip.get(&grips)));
            playground.update(PlaygroundMessage::Move(vec2(x, y)));
            let ([a, b, c], [first, second]) = (playground.corners(), playground.relations());
            let holds = |relation: &Relation, offset: Vec2| relation.holds(offset.flipped().into());
            prop_assert!(holds(&first, a - b) && holds(&second, b - c));
            // Opposite vectors cancel but for rounding, which points anywhere.
            let sum = if a.distance(c) < 1e-9 { Vec2::default() } else { a - c };
            prop_assert!(holds(&first.compose(&second), sum), "{playground:?}");
        }
    }
}

#[test]
fn the_playground_keeps_its_relation_through_a_mistake() {
    let mut playground = Playground::default();
    for text in ["cone:NNE", "(10, 10)", ""] {
        playground.update(PlaygroundMessage::Type(0, text.into()));
        assert!(playground.operands[0].mistake.is_some());
        assert_eq!(Term::list(&playground.operands[0].terms), "cone:N");
    }
}

//! Picking by hand, predicting, and the playground.

use fastrand::Rng;

use super::*;
use crate::editor::link::{Content, Link, Mode};
use crate::editor::playback::{Role, StepSize, Turn};
use crate::editor::playground::{Play, Playground, SIZE};
use rhumb_core::algebra::{Relation, Term};
use rhumb_core::formats::rhumb::parse_relation;
use rhumb_core::solver::{Cause, Pick, Step};

impl User {
    /// Picks at random until the end, and checks that each pick is what happens next.
    pub(super) fn pick_to_the_end(&mut self, random: &mut Rng) -> usize {
        self.transport(Transport::Role(Role::Pick));
        let mut picks = 0;
        while self.playback().stop().is_some() {
            let offers = self.playback().offers(self.editor.network());
            assert_eq!(offers.is_empty(), self.playback().turn().is_none());
            let Some(offer) = random.choice(offers) else {
                self.transport(Transport::NextTurn);
                continue;
            };
            self.ask(Action::Pick(offer.pick));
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

#[test]
fn a_whole_run_can_be_done_by_hand() {
    for seed in 0..4 {
        for (title, ending) in
            [("treasure", "Consistent"), ("simplex", "Inconsistent"), ("Muddled", "Inconsistent")]
        {
            let mut user = User::watching(example(title));
            user.transport(Transport::Size(StepSize::ALL[seed as usize % 3].0));
            let picks = user.pick_to_the_end(&mut Rng::with_seed(seed));
            assert!(
                user.narration().starts_with(ending) && (picks > 0 || title == "simplex"),
                "{title}"
            );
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
    let last = user.playback().offers(user.editor.network()).pop().unwrap();
    user.ask(Action::Pick(last.pick));
    let link = Link::read(&user.editor.link(Mode::Edit, true).fragment()).unwrap().unwrap();
    let Content::Text(text) = link.content else { panic!() };
    let mut other = User::with(&text);
    other.ask(Action::Watch(link.settings.cue.unwrap()));
    assert_eq!(
        (other.narration(), &other.playback().moment),
        (user.narration(), &user.playback().moment)
    );
    assert!(!other.playback().is_playing);
}

#[test]
fn a_prediction_hides_the_result_and_is_judged_with_a_true_counterexample() {
    let (mut random, mut tally) = (Rng::with_seed(1), [0; 3]);
    for title in ["village", "treasure", "ship", "Langley", "Muddled"].repeat(4) {
        let mut user = User::watching(example(title));
        user.transport(Transport::Role(Role::Predict));
        while let Some(&Step::Narrow { pair, before, after, .. }) = user.playback().step() {
            let [before, after] =
                [before, after].map(|id| user.playback().run.trace.relation(id).clone());
            assert!(user.narration().ends_with('?') && user.playback().relation(pair) == before);
            let petals = user.playback().prediction.as_ref().unwrap().petals.clone();
            let slip = random.usize(..petals.len() + 3);
            for (index, petal) in petals.iter().enumerate() {
                if after.includes(petal) != (index == slip) {
                    user.transport(Transport::Mark(index));
                }
            }
            user.transport(Transport::Check);
            assert_eq!(user.playback().relation(pair), after);
            let faults = user.playback().prediction.as_ref().unwrap().faults.clone().unwrap();
            let told = faults.told(["A", "B", "C"], user.editor.wording).concat();
            let holds = faults.counterexample.as_ref().map(|it| {
                let [a, b, c] = it.places;
                [(a - b, 0), (b - c, 1), (a - c, 2)].map(|(offset, side)| {
                    it.sides[side].holds_clear_of_open_edges(offset.into(), 1e-6)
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

#[test]
fn the_playgrounds_vectors_stay_in_their_relations_and_so_their_sum_in_the_composition() {
    let mut random = Rng::with_seed(3);
    let texts = [
        "cone:N",
        "proj:E | proj:SW",
        "[30, 300)",
        "eq",
        "ray:10 | eq",
        "any",
        "(10, 10.5)",
        "[0, 90]",
    ];
    for _ in 0..200 {
        let mut playground = Playground::of(
            [(); 2].map(|()| parse_relation(random.choice(texts).unwrap()).unwrap()),
        );
        for _ in 0..10 {
            let grips: Vec<_> =
                playground.handles().iter().map(|it| it.2).chain(playground.corners()).collect();
            playground.apply(&Play::Press(random.choice(grips).unwrap()));
            playground.apply(&Play::Move(vec2(random.f64() * SIZE.x, random.f64() * SIZE.y)));
            let ([a, b, c], [first, second]) = (playground.corners(), playground.relations());
            let holds = |relation: &Relation, offset: Vec2| relation.holds(offset.flipped().into());
            assert!(
                holds(&first, a - b)
                    && holds(&second, b - c)
                    && holds(&first.compose(&second), a - c),
                "{playground:?}"
            );
        }
    }
}

#[test]
fn the_playground_keeps_its_relation_through_a_mistake() {
    let mut playground = Playground::default();
    for text in ["cone:NNE", "(10, 10)", ""] {
        playground.apply(&Play::Type(0, text.into()));
        assert!(playground.operands[0].mistake.is_some());
        assert_eq!(Term::list(&playground.operands[0].terms), "cone:N");
    }
}

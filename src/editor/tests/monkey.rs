//! Whatever a user does, in whatever order, nothing panics and undo leads back to the start.

use fastrand::Rng;

use super::*;
use crate::editor::Spotlight;
use crate::editor::commands::Pairs;
use crate::editor::playback::{Role, StepSize};
use rhumb_core::solver::{Pick, Variation};

const TEXTS: [&str; 6] = [
    "",
    "A cone:N B\nB [10, 200] C\npin C at 1, 1\n#off A eq C\nD proj:E\n",
    "A cone:N B\nB cone:N A\nA any A\n",
    "point A at 1e300, -1e300\npoint B at 1e-300, 0\nA ray:pi/7 | (0, 360) B\nC eq B\n",
    "A cone:N B\nB cone:",
    "point A at 0, 0\npoint B at 0, 0\npoint \"<b>\" at 0, 2\nA [0, 90] B\n\"<b>\" cone:N | cone:S A\n",
];
const KEYS: [&str; 20] = [
    "v",
    "p",
    "c",
    "r",
    "s",
    "h",
    "n",
    "b",
    "Enter",
    "Enter",
    "Escape",
    "f",
    "i",
    "Delete",
    "0",
    "+",
    "k",
    ".",
    "ArrowUp",
    "ArrowLeft",
];

fn random_action(user: &User, random: &mut Rng) -> Action {
    let points = user.editor.screen_places();
    let near = random.choice(points).filter(|it| it.length() < 1e4).unwrap_or(vec2(500.0, 400.0));
    let reach = random.choice([0.0, 0.0, 45.0, 78.0, 104.0, 250.0]).unwrap();
    let pointer = Pointer {
        id: random.i32(0..2),
        at: near.out(f64::from(random.u8(0..72)) * 5.0, reach),
        is_finger: random.u8(0..4) == 0,
        middle_button: false,
        shift: random.u8(0..4) == 0,
        alt: random.u8(0..6) == 0,
    };
    let small = random.usize(0..4);
    match random.u8(0..33) {
        0..5 => Action::Press(pointer),
        5..10 => Action::Move(pointer),
        10..14 => Action::Release(pointer),
        14..21 => {
            let modifiers = Modifiers { control: false, shift: pointer.shift };
            binding(random.choice(KEYS).unwrap(), modifiers).unwrap()
        }
        21 => Action::Type(random.choice(TEXTS).unwrap().into()),
        22 => random.choice([Action::Undo, Action::Redo, Action::Stop, Action::Tick]).unwrap(),
        23 => random.choice([Action::Solve, Action::Transport(Transport::Last)]).unwrap(),
        24 => random.choice([Action::DoubleClick(pointer), Action::PointOut(pointer)]).unwrap(),
        25 => Action::Select(Selection::Statement(small)),
        26 => Action::Spotlight(Spotlight { statements: vec![small], points: vec![small] }),
        27 | 28 => Action::Transport(
            random
                .choice([
                    Transport::Size(StepSize::ALL[small % 3].0),
                    Transport::Role(Role::ALL[small % 3].0),
                    Transport::AskWhy(Some(small)),
                    Transport::Mark(small),
                    Transport::Check,
                    Transport::NextTurn,
                    Transport::Back,
                ])
                .unwrap(),
        ),
        29 => random
            .choice([
                Action::Vary(Variation::ALL[small]),
                Action::Pick(Pick::Triangle([0, small, 2])),
            ])
            .unwrap(),
        _ => Action::Do(
            random
                .choice([
                    Command::Duplicate,
                    Command::Paste(TEXTS[small].into()),
                    Command::Rename(["A", "pin", "x \"y\"", "title"][small].into()),
                    Command::SetCoordinate(small % 2, "1e300".into()),
                    Command::Describe(Kind::CONE, Pairs::Neighbours),
                    Command::SwitchOff(small),
                    Command::SwitchOn(small),
                    Command::Remove(small),
                ])
                .unwrap(),
        ),
    }
}

#[test]
fn random_use_ends_well() {
    for seed in 0..300 {
        let mut random = Rng::with_seed(seed);
        let start = random.choice(TEXTS).unwrap();
        let mut user = User::with(start);
        user.send(Action::ReduceMotion(random.bool()));
        for _ in 0..120 {
            user.send(random_action(&user, &mut random));
            if random.u8(0..8) == 0 && user.editor.network().points.len() < 8 {
                user.consult();
            }
            let mistake = user.editor.document.mistake.as_ref();
            assert!(mistake.is_none() || TEXTS.contains(&user.text()), "seed {seed}: {mistake:?}");
            let _shown = (user.scene(), user.verdict(), user.editor.announcement());
        }
        while user.editor.history.can_undo() {
            user.send(Action::Undo);
        }
        assert_eq!(user.text(), start, "seed {seed}");
    }
}

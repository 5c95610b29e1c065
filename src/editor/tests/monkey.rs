//! Whatever a user does, in whatever order: nothing panics, the page is told of every change that it
//! shows, undo leads back to the start, and redo from there to the end.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::editor::commands::menus::TOOLBAR;
use crate::editor::commands::{Command, entry};
use crate::editor::common::lengths::drawn_distance;
use crate::editor::editing::{Pairs, Row};
use crate::editor::playback::{Role, StepSize};
use crate::editor::selection::Spotlight;
use crate::editor::shell::Mode;
use crate::editor::storage::link::Content;
use crate::editor::storage::sharing::link_to_document;
use crate::editor::typing::{Field, TypingMessage};
use crate::editor::view::hints::{cursor, hint};
use crate::editor::view::length_box::LengthBox;
use crate::editor::view::regions::shown;
use rhumb_core::algebra::Convention;
use rhumb_core::network::Reading;
use rhumb_core::solver::{Pick, Variation};

const TEXTS: &[&str] = &[
    "",
    "A cone:N B\nB [10, 200] C\npin C at 1, 1\n#off A eq C\nD proj:E\n",
    "title \"T\"\n# Note\nA cone:N B\nB cone:N A # why\nA any A\n",
    "point A at 1e300, -1e300\npoint B at 1e-300, 0\nA ray:pi/7 | (0, 360) B\nC eq B\n",
    "A cone:N B\nB cone:",
    "point A at 0, 0\npoint B at 0, 0\npoint \"<b>\" at 0, 2\nA [0, 90] B\n\"<b>\" cone:N | cone:S A\n",
    "reading exact\nThe mill is north or east of B\n#off b is due north or east of Mill\nC bearing:047±3 B\n#unread D is near\n",
    "pin P at 0, 0\npoint A at 3, 4\npoint B at 7, 4\nA any P dist:5km\nB proj:E A dist:4\nB is at most 9000 m from P\n",
    "unit mi\nA cone:N | eq B dist:..2\nC any B dist:0\n#off C any A dist:1e100\nD bearing:047±3 A dist:1e-100..\n",
    "pin P at 0, 0\npin Q at 9, 0\nA bearing:045±5 P dist:5..7\nA [130, 140] Q\n",
    "A is north of B and at exactly 30° from C. It is far. Is A east of C?",
];
const LENGTHS: &[&str] = &[
    "",
    "3",
    "2 to 4 km",
    "0",
    "1e100",
    "at least 1e-100 ft",
    "5 ± 7",
    "far",
    "-1",
    "..9",
    "7 ± 1",
];
const KEYS: &[&str] = &[
    "n",
    "b",
    "Enter",
    "Enter",
    "Escape",
    "f",
    "i",
    "w",
    "Delete",
    "0",
    "+",
    "k",
    ".",
    "End",
    "ArrowUp",
    "ArrowLeft",
    "Ctrl+z",
    "Ctrl+y",
    "Ctrl+a",
    "Ctrl+x",
    "Ctrl+d",
    "Ctrl+Enter",
];

/// One thing that a user does. Where a pointer goes is settled only when it is done.
#[derive(Clone, Debug)]
enum Step {
    Pointer(fn(Pointer) -> InputMessage, Aim),
    /// From one aim to another, and perhaps not let go.
    Drag(Aim, Aim, bool),
    Key(&'static str, bool),
    Tool(Command),
    Send(Action),
    Paste,
    /// Typed into the box for a length, if that is open.
    Length(&'static str),
    /// From a grip of the selected statement's distance, and perhaps not let go.
    Stretch(Index, Aim, bool),
    Wait,
    Consult,
}

/// A spot by one of the points: on it, or where its rose's petals, badges and handles are.
#[derive(Clone, Debug)]
struct Aim {
    point: Index,
    degrees: f64,
    distance: f64,
    pointer: Pointer,
}

fn aims() -> impl Strategy<Value = Aim> {
    let rarely = || prop::bool::weighted(0.2);
    let pointers = (0..2, rarely(), rarely(), rarely()).prop_map(|(id, is_finger, shift, alt)| {
        Pointer { id, is_finger, shift, alt, ..Pointer::default() }
    });
    let distances = select(&[0.0, 0.0, 45.0, 78.0, 104.0, 250.0][..]);
    let angles = prop_oneof![
        (0..72).prop_map(|step| f64::from(step) * 5.0),
        select(&[0.0, 10.0, 90.0, 200.0][..])
    ];
    (any::<Index>(), angles, distances, pointers)
        .prop_map(|(point, degrees, distance, pointer)| Aim { point, degrees, distance, pointer })
}

/// Those that take a number have one that may be out of range, as from a stale button.
fn actions() -> impl Strategy<Value = Action> {
    let with_number = |number: usize| -> Vec<Action> {
        vec![
            DocumentMessage::Type(TEXTS[number].into()).into(),
            DocumentMessage::Undo.into(),
            DocumentMessage::Redo.into(),
            SelectionMessage::SelectAndReveal(Selected::Statement(number)).into(),
            SelectionMessage::SelectAndReveal(Selected::Statement(number / 3)).into(),
            SelectionMessage::Spotlight(Spotlight {
                statements: vec![number],
                points: vec![number],
            })
            .into(),
            SelectionMessage::Locate(["A", "B", "C"][number % 3].into()).into(),
            SelectionMessage::PutAway(number).into(),
            AnalysisMessage::Stop.into(),
            AnalysisMessage::FindAttempt.into(),
            AnalysisMessage::Retry.into(),
            AnalysisMessage::AnotherSolution.into(),
            SessionMessage::Solve.into(),
            SessionMessage::Vary(Variation::ALL[number % Variation::ALL.len()]).into(),
            SessionMessage::Pick(Pick::Triangle([0, number, 2])).into(),
            Transport::Size(StepSize::ALL[number % 3]).into(),
            Transport::Role(Role::ALL[number % 3]).into(),
            Transport::AskWhy(Some(number)).into(),
            Transport::Mark(number).into(),
            Transport::Check.into(),
            Transport::NextTurn.into(),
            Transport::Back.into(),
            Action::from(Transport::Last).then(Transport::Back),
            Transport::Last.into(),
            Edit::SetTitle(number.to_string()).into(),
            Edit::Paste(TEXTS[number].into()).into(),
            Edit::Rename(["A", "pin", "x \"y\"", "title"][number % 4].into()).into(),
            Edit::SetCoordinate(number % 2, "1e300".into()).into(),
            Edit::Describe(DirectionKind::CONE, Pairs::Neighbours).into(),
            Edit::SetDistance(LENGTHS[number].into()).into(),
            Edit::WidenDistance(number / 2, drawn_distance(3.0)).into(),
            Edit::SwitchOff(number).into(),
            Edit::SwitchOn(number).into(),
            Edit::DeleteStatement(number).into(),
            Edit::RemoveUnread(number / 4).into(),
            Edit::SetReading(Reading::BOTH[number % 2]).into(),
            Edit::SetConvention([Convention::Bearings, Convention::FromEast][number % 2]).into(),
            TypingMessage::EditInPlace([Row::Statement, Row::Unread][number % 2](number / 3))
                .into(),
            TypingMessage::Type(
                [Field::New, Field::InPlace][number / 7],
                TEXTS[10 - number % 6].into(),
            )
            .into(),
            TypingMessage::Type(Field::InPlace, "A is n".into()).into(),
            TypingMessage::Complete(Field::InPlace, Some(number)).into(),
            TypingMessage::Enter([Field::New, Field::InPlace][number % 2]).into(),
        ]
    };
    select((0..TEXTS.len()).flat_map(with_number).collect::<Vec<_>>())
}

fn steps() -> impl Strategy<Value = Step> {
    let events: &[fn(Pointer) -> InputMessage] = &[
        InputMessage::Press,
        InputMessage::Press,
        InputMessage::Move,
        InputMessage::Move,
        InputMessage::Release,
        InputMessage::Release,
        InputMessage::DoubleClick,
        InputMessage::ContextClick,
    ];
    prop_oneof![
        2 => Just(Step::Wait),
        4 => Just(Step::Consult),
        1 => Just(Step::Paste),
        4 => select(LENGTHS).prop_map(Step::Length),
        2 => (any::<Index>(), aims(), any::<bool>()).prop_map(|(grip, to, lets_go)| Step::Stretch(grip, to, lets_go)),
        2 => select(&TOOLBAR).prop_map(Step::Tool),
        6 => (select(KEYS), prop::bool::weighted(0.2)).prop_map(|(key, shift)| Step::Key(key, shift)),
        10 => actions().prop_map(Step::Send),
        10 => (select(events), aims()).prop_map(|(event, aim)| Step::Pointer(event, aim)),
        3 => (aims(), aims(), any::<bool>()).prop_map(|(from, to, lets_go)| Step::Drag(from, to, lets_go)),
    ]
}

impl User {
    fn aimed(&self, aim: &Aim) -> Pointer {
        let mut points = self.editor.canvas().screen_places();
        points.retain(|at| at.length() < 1e4);
        let near = if points.is_empty() { vec2(500.0, 400.0) } else { *aim.point.get(&points) };
        Pointer { at: near.out(aim.degrees, aim.distance), ..aim.pointer }
    }

    /// All that a pointer or time can change outside the canvas.
    fn page(&self) -> impl PartialEq + std::fmt::Debug + use<> {
        let editor = &self.editor;
        let regions: Vec<_> = shown(editor).into_iter().map(|own| own.sentence(editor)).collect();
        let words = (regions, self.verdict(), announcement(editor), hint(editor), cursor(editor));
        let rows: Vec<_> = entries(editor).into_iter().map(|entry| row(editor, entry)).collect();
        let run = editor.playback().map(|playback| (playback.position, playback.is_playing));
        let undo = [Command::Undo, Command::Redo].map(|command| entry(command, editor).is_enabled);
        let length = LengthBox::of(editor).map(|open| (open.at, open.text));
        let marks = (length, editor.selection.hover(), editor.selection.selected().clone());
        (
            self.text().to_owned(),
            editor.shell.notice().map(str::to_owned),
            words,
            rows,
            run,
            undo,
            marks,
        )
    }

    fn send_and_check(&mut self, action: impl Into<Action>) {
        let (page, text) = (self.page(), self.text().to_owned());
        let effects = self.send(action);
        if !effects.iter().any(|effect| matches!(effect, Effect::Render)) {
            assert_eq!(self.page(), page, "the page was not told to render");
        }
        assert!(
            self.text() == text || effects.iter().any(|effect| matches!(effect, Effect::Autosave))
        );
    }

    fn drag_and_check(&mut self, from: Pointer, to: &Aim, lets_go: bool) {
        let to = Pointer { at: self.aimed(to).at, ..from };
        self.send_and_check(InputMessage::Press(from));
        self.send_and_check(InputMessage::Move(Pointer { at: from.at.lerp(to.at, 0.5), ..from }));
        self.send_and_check(InputMessage::Move(to));
        if lets_go {
            self.send_and_check(InputMessage::Release(to));
        }
    }

    fn take(&mut self, step: &Step) {
        match step {
            Step::Pointer(event, aim) => self.send_and_check(event(self.aimed(aim))),
            Step::Drag(from, to, lets_go) => self.drag_and_check(self.aimed(from), to, *lets_go),
            Step::Stretch(grip, to, lets_go) => {
                let grips =
                    self.editor.canvas().ring().map(|ring| ring.handles()).unwrap_or_default();
                if !grips.is_empty() {
                    self.drag_and_check(
                        Pointer { at: grip.get(&grips).at, ..to.pointer },
                        to,
                        *lets_go,
                    );
                }
            }
            &Step::Length(text) => {
                if let Some(open) = LengthBox::of(&self.editor) {
                    self.send_and_check(open.enter(text.into()));
                }
            }
            &Step::Key(key, shift) => {
                self.pointer.shift = shift;
                self.keys(&[key]);
            }
            &Step::Tool(tool) => self.send_and_check(entry(tool, &self.editor).action),
            Step::Send(action) => self.send_and_check(action.clone()),
            Step::Paste => self.send_and_check(Edit::Paste(self.clipboard.clone())),
            Step::Wait => {
                self.now += 2_000.0;
                self.send_and_check(Action::Tick);
            }
            Step::Consult if self.editor.network().points.len() < 8 => self.consult(),
            Step::Consult => {}
        }
    }
}

fn ends_well(start: &str, reduces_motion: bool, steps: &[Step]) {
    let mut user = User::with(start);
    user.send(SetPreference::ReduceMotion(reduces_motion));
    for step in steps {
        let unit = user.editor.network().unit();
        user.take(step);
        // Only typing, and going back in time, may change what the coordinates mean.
        let may_change_unit =
            matches!(step, Step::Send(Action::Document(_)) | Step::Key("Ctrl+z" | "Ctrl+y", _))
                || user.editor.document.can_redo();
        assert!(
            unit.is_none() || user.editor.network().unit() == unit || may_change_unit,
            "{step:?}"
        );
        assert!(user.editor.document.mistake().is_none() || TEXTS.contains(&user.text()));
        let _drawn = user.scene();
        if user.editor.playback().is_some() && user.editor.document.mistake().is_none() {
            let Content::Text(shared) = link_to_document(&user.editor, Mode::Edit, true).content
            else {
                panic!()
            };
            assert!(User::with(&shared).editor.drawing().poses_same_problem(user.editor.drawing()));
        }
    }
    let mut texts = Vec::new();
    while user.editor.document.can_undo() {
        texts.push(user.text().to_owned());
        user.send(DocumentMessage::Undo);
    }
    assert_eq!(user.text(), start);
    while let Some(text) = texts.pop() {
        user.send(DocumentMessage::Redo);
        assert_eq!(user.text(), text);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn random_use_ends_well(
        start in select(TEXTS),
        reduces_motion: bool,
        steps in prop::collection::vec(steps(), 0..200),
    ) {
        ends_well(start, reduces_motion, &steps);
    }
}

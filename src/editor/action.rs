//! Everything that can happen to the editor.

use std::rc::Rc;

use super::alternatives::Kind;
use super::commands::Command;
use super::geometry::Vec2;
use super::keys::Key;
use super::knowledge::Ticket;
use super::lesson::Lesson;
use super::playback::{Cue, Transport};
use super::playground::{Play, Playground};
use super::questions::{Question, Reply};
use super::selection::Selection;
use super::tools::{Pointer, Tool, Wheel};
use super::wording::Wording;
use super::{Editor, Spotlight, Step};
use rhumb_core::algebra::{Atom, Calculus};
use rhumb_core::solver::{Pick, Progress, Variation};

#[derive(Clone, Debug)]
pub enum Action {
    Resize(Vec2),
    /// Time has passed, and whatever is moving moves on.
    Tick,

    Press(Pointer),
    Move(Pointer),
    Release(Pointer),
    /// The browser has taken the pointer away, or the window has lost the focus.
    Interrupt,
    Leave,
    DoubleClick(Pointer),
    /// A context menu is about to open.
    PointOut(Pointer),
    Wheel(Wheel),
    Key(Key),
    HoldSpace(bool),

    Choose(Tool),
    Zoom(f64),
    Fit,
    Select(Selection),
    Spotlight(Spotlight),
    ShowRose(Kind),
    StartRenaming,
    StopRenaming,
    KeepConstraints(bool),
    Word(Wording),
    ReduceMotion(bool),
    Notify(String),
    Dismiss,

    /// Another document takes the place of this one.
    Open(String),
    /// The text view has changed.
    Type(String),
    Do(Command),
    Undo,
    Redo,

    Solve,
    Stop,
    Retry,
    /// A layout in which the two selected points are related by this atom.
    ShowAtom(Calculus, Atom),
    AnotherSolution,
    MarkImplied(bool),
    Progressed(Progress),
    Replied(Ticket, Box<Reply>),
    Transport(Transport),
    /// Solve in a given way, and stand at a given step.
    Watch(Cue),
    Vary(Variation),
    Pick(Pick),
    ClosePlayback,

    ShowPlayground(bool),
    Play(Play),
    /// Turns to a lesson's page. Opening another document ends the lesson.
    Read(Rc<Lesson>, usize),
    /// The reader's answer to the page's question.
    Answer(usize),
}

impl Editor {
    /// `now` is in milliseconds, from any fixed start.
    pub fn update(&mut self, action: Action, now: f64) {
        self.now = now;
        let before = self.ticket();
        self.apply(action);
        self.wording =
            if self.reading.is_some() { Wording::FromEast } else { self.preferred_wording };
        self.knowledge.is_withheld =
            self.playback.as_ref().is_some_and(|it| it.run.verdict.is_err());
        if self.knowledge.progress.is_some() && self.ticket() != before {
            self.knowledge.progress = None;
        }
    }

    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Resize(size) => self.resize(size),
            Action::Tick => self.tick(),

            Action::Press(pointer) => self.press(pointer),
            Action::Move(pointer) => self.move_pointer(pointer),
            Action::Release(pointer) => self.release(pointer),
            Action::Interrupt => self.interrupt(),
            Action::Leave => self.hover = Default::default(),
            Action::DoubleClick(pointer) => self.double_click(pointer),
            Action::PointOut(pointer) => self.point_out(pointer),
            Action::Wheel(wheel) => self.turn_wheel(wheel),
            Action::Key(key) => self.press_key(key),
            Action::HoldSpace(held) => self.space_held = held,

            Action::Choose(tool) => self.choose(tool),
            Action::Zoom(factor) => self.view.zoom(factor, self.view.bounds().centre()),
            Action::Fit => self.glide_to_fit(),
            Action::Select(selection) => self.select_and_reveal(selection),
            Action::Spotlight(spotlight) => self.spotlight = spotlight,
            Action::ShowRose(kind) => self.rose_kind = kind,
            Action::StartRenaming => {
                self.is_renaming = self.selection.point().is_some() && self.check_text_is_sound();
            }
            Action::StopRenaming => self.is_renaming = false,
            Action::Word(wording) => self.preferred_wording = wording,
            Action::ReduceMotion(on) => self.reduces_motion = on,
            Action::KeepConstraints(on) => self.keeps_constraints = on,
            Action::Notify(message) => self.notify(message),
            Action::Dismiss => self.notice = None,

            Action::Open(text) => self.open(&text),
            Action::Type(text) => {
                self.abort_gesture();
                self.commit(self.document.retyped(&text), Step::Typing);
                self.keep_in_view();
            }
            Action::Do(command) => self.run(command),
            Action::Undo => self.travel(|history, present| history.undo(present)),
            Action::Redo => self.travel(|history, present| history.redo(present)),

            Action::Solve => self.solve(),
            Action::Stop => self.stop(),
            Action::Retry => self.knowledge.retry(),
            Action::ShowAtom(calculus, atom) => {
                if let Some(pair) = self.selection.pair() {
                    self.run_errand(Question::LayoutWith(pair, calculus, atom));
                }
            }
            Action::AnotherSolution => self.ask_for_another_layout(),
            Action::MarkImplied(on) => {
                self.marks_implied = on;
                self.knowledge.implied.take_if(|known| known.is_err());
            }
            Action::Progressed(progress) => self.knowledge.progress = Some(progress),
            Action::Replied(ticket, reply) => self.receive(&ticket, *reply),
            Action::Transport(transport) => self.transport(transport),
            Action::Watch(cue) => self.watch(cue),
            Action::Vary(variation) => self.vary(variation),
            Action::Pick(pick) => self.pick(pick),
            Action::ClosePlayback => self.close_playback(),

            Action::ShowPlayground(shown) => self.playground = shown.then(Playground::default),
            Action::Play(play) => self.playground.iter_mut().for_each(|it| it.apply(&play)),
            Action::Read(lesson, page) => self.read(lesson, page),
            Action::Answer(index) => self.reading.iter_mut().for_each(|it| it.answer = Some(index)),
        }
    }
}

//! The editor, as plain Rust with no browser types. [`Action`]s go in; the page reads the state,
//! paints the [`scene`], and passes [`Editor::ticket`] to the solver.

mod action;
pub mod alternatives;
mod backdrop;
mod camera;
pub mod clipboard;
pub mod commands;
mod consult;
mod describe;
pub mod document;
pub mod examples;
mod exporting;
pub mod geometry;
mod history;
mod hit;
mod keep;
pub mod keys;
pub mod knowledge;
pub mod lesson;
pub mod library;
pub mod link;
pub mod listing;
pub mod opening;
pub mod playback;
pub mod playground;
mod provisional;
pub mod questions;
mod rewrite;
mod rose;
pub mod scene;
pub mod selection;
pub mod status;
#[cfg(test)]
mod tests;
pub mod tools;
mod viewport;
mod watching;
pub mod wording;

use std::mem::replace;

pub use action::Action;
use alternatives::Kind;
use camera::Glide;
use document::{Document, Drawing, Layout};
use history::History;
use hit::Hit;
use knowledge::Knowledge;
use lesson::Reading;
use playback::{Cue, Playback};
use playground::Playground;
use rewrite::Rewrite;
use selection::Selection;
use tools::{Fingers, Gesture, Tool};
use viewport::Viewport;
use watching::ShownSolution;
use wording::Wording;

use rhumb_core::network::{Network, PointId, StatementId};

pub struct Editor {
    pub document: Document,
    pub history: History<Document>,
    /// The kind and time of the last edit, which the next may join.
    last_step: (Step, f64),
    pub view: Viewport,
    glide: Option<Glide>,
    pub tool: Tool,
    gesture: Gesture,
    fingers: Fingers,
    space_held: bool,
    last_wheel_pan: f64,
    hover: Hit,
    pub spotlight: Spotlight,
    pub selection: Selection,
    pub rose_kind: Kind,
    pub is_renaming: bool,
    pub knowledge: Knowledge,
    pub marks_implied: bool,
    pub playback: Option<Playback>,
    /// That of the run that was last asked for.
    cue: Cue,
    shown_solution: Option<ShownSolution>,
    pub playground: Option<Playground>,
    pub reading: Option<Reading>,
    pub notice: Option<String>,
    pub keeps_constraints: bool,
    /// A lesson counts from east, as its text does, whatever the user prefers.
    pub wording: Wording,
    pub preferred_wording: Wording,
    pub reduces_motion: bool,
    now: f64,
}

/// What the panel has under the pointer, to be lit on the canvas too.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spotlight {
    pub statements: Vec<StatementId>,
    pub points: Vec<PointId>,
}

/// Which edits are undone together.
#[derive(Clone, Copy, PartialEq)]
enum Step {
    Own,
    /// Keystrokes, until a pause.
    Typing,
    /// Arrow keys, until a pause.
    Nudging,
    /// All the edits of the drag in progress.
    Dragging,
}

impl Editor {
    pub fn new(text: &str) -> Self {
        let mut editor = Self {
            document: Document::new(text),
            history: History::default(),
            last_step: (Step::Own, 0.0),
            view: Viewport::default(),
            glide: None,
            tool: Tool::Select,
            gesture: Gesture::Idle,
            fingers: Fingers::default(),
            space_held: false,
            last_wheel_pan: f64::NEG_INFINITY,
            hover: Hit::Nothing,
            spotlight: Spotlight::default(),
            selection: Selection::Nothing,
            rose_kind: Kind::CONE,
            is_renaming: false,
            knowledge: Knowledge::default(),
            marks_implied: false,
            playback: None,
            cue: Cue::default(),
            shown_solution: None,
            playground: None,
            reading: None,
            notice: None,
            keeps_constraints: true,
            wording: Wording::default(),
            preferred_wording: Wording::default(),
            reduces_motion: false,
            now: 0.0,
        };
        editor.fit();
        editor
    }

    pub fn drawing(&self) -> &Drawing {
        &self.document.drawing
    }

    pub fn network(&self) -> &Network {
        &self.drawing().network
    }

    /// The drawing's layout, or that of the drag in progress.
    pub fn layout(&self) -> &Layout {
        match &self.gesture {
            Gesture::Moving(moving) => &moving.layout,
            _ => &self.drawing().layout,
        }
    }

    fn notify(&mut self, message: impl Into<String>) {
        self.notice = Some(message.into());
    }

    /// An edit of the last good drawing would throw away what has been typed since.
    fn check_text_is_sound(&mut self) -> bool {
        let Some(mistake) = &self.document.mistake else { return true };
        let line = mistake.line;
        self.notify(format!("Line {line} of the text has a mistake. Correct it or undo it first."));
        false
    }

    fn select(&mut self, selection: Selection) {
        if let Some(id) = selection.statement().filter(|_| selection != self.selection) {
            self.rose_kind = Kind::of(&self.network().statements[id].terms);
        }
        self.is_renaming &= selection == self.selection;
        self.selection = selection;
    }

    /// Changes some lines of the text, and says whether it could.
    fn edit(&mut self, step: Step, change: impl FnOnce(&mut Rewrite, &Drawing)) -> bool {
        if !self.check_text_is_sound() {
            return false;
        }
        let mut rewrite = Rewrite::of(self.drawing());
        change(&mut rewrite, self.drawing());
        let edited = self.document.retyped(&rewrite.finish());
        if let Some(mistake) = edited.mistake {
            self.notify(format!("That cannot be done: {}.", mistake.cause));
            return false;
        }
        self.commit(edited, step);
        true
    }

    fn commit(&mut self, document: Document, step: Step) {
        const PAUSE: f64 = 1000.0;
        if document.text == self.document.text {
            return;
        }
        let (last, time) = replace(&mut self.last_step, (step, self.now));
        let joins = step == last
            && match step {
                Step::Own => false,
                Step::Typing | Step::Nudging => self.now - time < PAUSE,
                Step::Dragging => true,
            };
        let before = self.show(document);
        if !joins {
            self.history.record(before);
        }
    }

    /// Moves along the history. In the middle of a drag, it only calls the drag off.
    fn travel(&mut self, step: impl FnOnce(&mut History<Document>, &mut Document)) {
        if self.abort_gesture() {
            return;
        }
        let (mut present, from) = (self.document.clone(), self.screen_places());
        step(&mut self.history, &mut present);
        self.last_step.0 = Step::Own;
        self.playback = None;
        let before = self.show(present);
        self.keep_in_view();
        if before.drawing.poses_same_problem(self.drawing()) {
            self.glide_from(from);
        }
    }

    fn open(&mut self, text: &str) {
        self.abort_gesture();
        self.show(Document::new(text));
        (self.history, self.last_step.0) = (History::default(), Step::Own);
        (self.selection, self.playback, self.tool) = (Selection::Nothing, None, Tool::Select);
        (self.cue, self.playground, self.reading, self.knowledge.errand, self.knowledge.tallies) =
            Default::default();
        self.fit();
    }

    /// The one place where the document changes, so that nothing refers to what is gone.
    /// Returns the document that was shown before.
    fn show(&mut self, document: Document) -> Document {
        let before = replace(&mut self.document, document);
        if !before.drawing.poses_same_problem(self.drawing()) {
            self.knowledge.forget();
            self.selection = self.selection.carried(&before.drawing.network, self.network());
            (self.playback, self.spotlight, self.is_renaming) = Default::default();
            if !matches!(self.gesture, Gesture::Turning(_)) {
                (self.gesture, self.hover) = Default::default();
            }
        }
        (self.glide, self.notice) = (None, None);
        before
    }
}

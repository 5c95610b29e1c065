//! The editor driven as the page drives it, but with no browser and the solver close at hand.

mod animation;
mod answers;
mod clipboard;
mod commands;
mod distances;
mod document_store;
mod dragging;
mod drawing;
mod editing;
mod exports;
mod files;
mod first_minute;
mod history;
mod keeping_distances;
mod learning;
mod lessons;
mod linkages;
mod measured_answers;
mod monkey;
mod regions;
mod sentences;
mod views;
mod watching;

use super::analysis::{AnalysisMessage, Job};
use super::camera::{CameraMessage, Viewport};
use super::commands::{Focus, KeyUse, Keystroke, for_key};
use super::common::alternatives::DirectionKind;
use super::common::geometry::{Vec2, vec2};
use super::common::testing::seeded;
use super::document::DocumentMessage;
use super::editing::{Edit, Transfer, clipboard_text};
use super::input::{InputMessage, Pointer, Tool};
use super::learning::LearningMessage;
use super::playback::{Playback, SessionMessage, Transport, narration};
use super::preferences::{SetPreference, Setting};
use super::selection::{Selected, SelectionMessage};
use super::shell::{ShellMessage, Tab};
use super::storage::examples::EXAMPLES;
use super::view::conflict::culprits;
use super::view::scene::{self, Font, Scene, Shape};
use super::view::statement_rows::{entries, row};
use super::view::status::{announcement, status};
use super::{Action, Editor, Effect};
use rhumb_core::formats::rhumb::parse;
use rhumb_core::solver::{Budget, Solver};

const TRIANGLE: &str = "point A at 0, 0\npoint B at 4, 3\npoint C at 5, -2\n";

fn example(title: &str) -> &'static str {
    EXAMPLES.iter().find(|example| example.title().contains(title)).unwrap().text
}

fn measure(text: &str, font: Font) -> f64 {
    text.chars().count() as f64 * font.size * 0.6
}

/// A user, with the browser that runs the editor's effects.
struct User {
    editor: Editor,
    now: f64,
    /// Carries the keys that are held.
    pointer: Pointer,
    focus: Focus,
    /// What the solver has been told to work on, and how often it has been told.
    job: Option<Job>,
    jobs_started: usize,
    solver: Solver<'static>,
    clipboard: String,
}

impl User {
    fn with(text: &str) -> Self {
        let (editor, effects) = Editor::open(text);
        let mut user = Self {
            editor,
            now: 0.0,
            pointer: Pointer::default(),
            focus: Focus::default(),
            job: None,
            jobs_started: 0,
            solver: Solver::default(),
            clipboard: String::new(),
        };
        user.run_effects(&effects);
        user.send(SetPreference::ReduceMotion(true));
        user
    }

    fn send(&mut self, action: impl Into<Action>) -> Vec<Effect> {
        self.now += 10.0;
        let effects = self.editor.update(action.into(), self.now);
        self.run_effects(&effects);
        effects
    }

    fn run_effects(&mut self, effects: &[Effect]) {
        for effect in effects {
            match effect {
                Effect::Solve(job) => {
                    self.job = Some(job.clone());
                    self.jobs_started += 1;
                }
                Effect::CancelSolving => self.job = None,
                &Effect::Transfer(transfer) => {
                    self.clipboard = clipboard_text(
                        self.editor.drawing(),
                        self.editor.selection.selected(),
                        transfer,
                    );
                    if transfer == Transfer::Cut {
                        self.send(Edit::Cut);
                    }
                }
                _ => {}
            }
        }
    }

    fn wait(&mut self, milliseconds: f64) {
        self.now += milliseconds;
        self.send(Action::Tick);
    }

    /// Answers every open question, as the worker would.
    fn consult(&mut self) {
        while let Some(job) = self.job.take() {
            self.reply(&job, &job.text);
        }
    }

    /// Answers a job as if it were about this text.
    fn reply(&mut self, job: &Job, text: &str) {
        self.solver.update(parse(text).unwrap());
        let reply = job.ticket.question.answer(&mut self.solver, &|_| {}, &Budget::unlimited());
        self.send(AnalysisMessage::Replied(job.ticket.clone(), reply.into()));
    }

    fn ask(&mut self, action: impl Into<Action>) {
        self.send(action);
        self.consult();
    }

    fn viewport(&self) -> &Viewport {
        self.editor.camera.viewport()
    }

    fn text(&self) -> &str {
        self.editor.document.text()
    }

    fn last_line(&self) -> &str {
        self.text().lines().last().unwrap()
    }

    fn verdict(&self) -> String {
        let status = status(&self.editor);
        format!("{}. {}", status.heading().concat(), status.detail)
    }

    fn id(&self, name: &str) -> usize {
        self.editor.network().find(name).unwrap()
    }

    fn at(&self, name: &str) -> Vec2 {
        self.editor.canvas().screen(self.id(name))
    }

    fn place(&self, name: &str) -> Vec2 {
        self.editor.layout().places[self.id(name)]
    }

    fn select(&mut self, names: &[&str]) {
        self.send(SelectionMessage::SelectAndReveal(Selected::Points(
            names.iter().map(|name| self.id(name)).collect(),
        )));
    }

    fn press(&mut self, at: Vec2) {
        self.pointer.at = at;
        self.send(InputMessage::Press(self.pointer));
    }

    fn move_to(&mut self, at: Vec2) {
        self.pointer.at = at;
        self.send(InputMessage::Move(self.pointer));
    }

    fn release(&mut self) {
        self.send(InputMessage::Release(self.pointer));
    }

    fn click(&mut self, at: Vec2) {
        self.press(at);
        self.release();
    }

    fn drag(&mut self, from: Vec2, to: Vec2) {
        self.press(from);
        for step in 1..=4 {
            self.move_to(from.lerp(to, f64::from(step) / 4.0));
        }
        self.release();
    }

    fn connect(&mut self, kind: DirectionKind, from: &str, to: &str) {
        self.send(InputMessage::Choose(Tool::Connect(kind)));
        self.drag(self.at(from), self.at(to));
    }

    /// Presses keys such as `c`, `Enter` or `Ctrl+z`.
    fn keys(&mut self, names: &[&str]) {
        for name in names {
            let key = name.trim_start_matches("Ctrl+");
            let keystroke = Keystroke::new(key, "", key != *name, self.pointer.shift);
            if let KeyUse::Run(action) = for_key(&self.editor, &keystroke, self.focus) {
                self.send(action);
            }
        }
    }

    fn watching(text: &str) -> Self {
        let mut user = Self::with(text);
        user.ask(SessionMessage::Solve);
        user
    }

    fn playback(&self) -> &Playback {
        self.editor.playback().unwrap()
    }

    fn transport(&mut self, transport: Transport) {
        self.send(transport);
    }

    fn narration(&self) -> String {
        narration::present_step(self.playback(), self.editor.drawing(), self.editor.wording())
    }

    fn whole_narration(&mut self) -> Vec<String> {
        let end = self.playback().end();
        let at = |position| {
            self.transport(Transport::Seek(position));
            self.narration()
        };
        (0..=end).map(at).collect()
    }

    fn scene(&self) -> Scene {
        scene::scene(&self.editor, &measure)
    }

    fn sees(&self, words: &str) -> bool {
        self.scene()
            .shapes
            .iter()
            .any(|shape| matches!(shape, Shape::Text { text, .. } if text == words))
    }
}

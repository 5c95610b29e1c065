//! The editor driven as the page drives it, but with no browser and the solver close at hand.

mod answers;
mod dragging;
mod drawing;
mod editing;
mod exports;
#[cfg(not(target_arch = "wasm32"))]
mod files;
mod learning;
#[cfg(not(target_arch = "wasm32"))]
mod lessons;
mod library;
mod monkey;
mod views;
mod watching;

use super::alternatives::Kind;
use super::commands::Command;
use super::examples::EXAMPLES;
use super::geometry::{Vec2, vec2};
use super::keys::{Modifiers, binding};
use super::playback::{Playback, Transport};
use super::scene::{Scene, Shape};
use super::selection::Selection;
use super::tools::{Pointer, Tool};
use super::{Action, Editor};
use rhumb_core::formats::rhumb::parse;
use rhumb_core::solver::Budget;

const TRIANGLE: &str = "point A at 0, 0\npoint B at 4, 3\npoint C at 5, -2\n";

fn example(title: &str) -> &'static str {
    EXAMPLES.iter().find(|example| example.title().contains(title)).unwrap().text
}

struct User {
    editor: Editor,
    now: f64,
    /// Carries the keys that are held.
    pointer: Pointer,
}

impl User {
    fn with(text: &str) -> Self {
        let mut user = Self { editor: Editor::new(text), now: 0.0, pointer: Pointer::default() };
        user.send(Action::ReduceMotion(true));
        user
    }

    fn send(&mut self, action: Action) {
        self.now += 10.0;
        self.editor.update(action, self.now);
    }

    fn wait(&mut self, milliseconds: f64) {
        self.now += milliseconds;
        self.send(Action::Tick);
    }

    fn run(&mut self, command: Command) {
        self.send(Action::Do(command));
    }

    /// Answers every open question, as the worker would.
    fn consult(&mut self) {
        while let Some(ticket) = self.editor.ticket() {
            let network = parse(self.editor.question_text()).unwrap();
            let reply = ticket.question.answer(&network, &Budget::unlimited());
            self.send(Action::Replied(ticket, reply.into()));
        }
    }

    fn ask(&mut self, action: Action) {
        self.send(action);
        self.consult();
    }

    fn text(&self) -> &str {
        &self.editor.document.text
    }

    fn last_line(&self) -> &str {
        self.text().lines().last().unwrap()
    }

    fn verdict(&self) -> String {
        let status = self.editor.status();
        format!("{}. {}", status.tone.word(), status.detail)
    }

    fn id(&self, name: &str) -> usize {
        self.editor.network().find(name).unwrap()
    }

    fn at(&self, name: &str) -> Vec2 {
        self.editor.screen(self.id(name))
    }

    fn place(&self, name: &str) -> Vec2 {
        self.editor.layout().places[self.id(name)]
    }

    fn select(&mut self, names: &[&str]) {
        self.send(Action::Select(Selection::Points(names.iter().map(|it| self.id(it)).collect())));
    }

    fn press(&mut self, at: Vec2) {
        self.pointer.at = at;
        self.send(Action::Press(self.pointer));
    }

    fn move_to(&mut self, at: Vec2) {
        self.pointer.at = at;
        self.send(Action::Move(self.pointer));
    }

    fn release(&mut self) {
        self.send(Action::Release(self.pointer));
    }

    fn click(&mut self, at: Vec2) {
        self.press(at);
        self.release();
    }

    fn drag(&mut self, from: Vec2, to: Vec2) {
        self.press(from);
        (1..=4).for_each(|step| self.move_to(from.lerp(to, f64::from(step) / 4.0)));
        self.release();
    }

    fn link(&mut self, kind: Kind, from: &str, to: &str) {
        self.send(Action::Choose(Tool::Link(kind)));
        self.drag(self.at(from), self.at(to));
    }

    fn keys(&mut self, names: &[&str]) {
        let modifiers = Modifiers { control: false, shift: self.pointer.shift };
        names.iter().for_each(|name| self.send(binding(name, modifiers).unwrap()));
    }

    fn watching(text: &str) -> Self {
        let mut user = Self::with(text);
        user.ask(Action::Solve);
        user
    }

    fn playback(&self) -> &Playback {
        self.editor.playback.as_ref().unwrap()
    }

    fn transport(&mut self, transport: Transport) {
        self.send(Action::Transport(transport));
    }

    fn narration(&self) -> String {
        self.playback().narration(self.editor.network(), self.editor.wording)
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
        self.editor.scene(&|text, font| text.chars().count() as f64 * font.size * 0.6)
    }

    fn sees(&self, words: &str) -> bool {
        self.scene().shapes.iter().any(|it| matches!(it, Shape::Text { text, .. } if text == words))
    }
}

//! The editor, as plain Rust with no browser types. An [`Action`] goes in, and [`Effect`]s come out.
//!
//! Each part keeps its state private, handles its own messages, and may read or send messages to
//! the parts that are declared before it. `update.rs` delivers the messages.

pub mod common;
pub mod preferences;

pub mod document;

pub mod camera;

pub mod selection;

pub mod shell;

pub mod editing;

pub mod typing;

pub mod analysis;

pub mod input;

pub mod playback;

pub mod learning;

mod action;
mod effect;
mod update;

// These have no state of their own in the editor, and only read it.
pub mod commands;
pub mod storage;
pub mod view;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use action::Action;
pub use effect::{Effect, Export};

use analysis::Analysis;
use camera::Camera;
use common::wording::Wording;
use document::{Document, Drawing, Layout};
use input::{Canvas, Input};
use learning::Learning;
use playback::{Playback, Session};
use preferences::Preferences;
use selection::Selection;
use shell::Shell;
use typing::Typing;

use rhumb_core::network::Network;

#[derive(Default)]
pub struct Editor {
    pub preferences: Preferences,
    pub document: Document,
    pub camera: Camera,
    pub selection: Selection,
    pub shell: Shell,
    pub typing: Typing,
    pub analysis: Analysis,
    pub input: Input,
    pub session: Session,
    pub learning: Learning,
    /// When the latest action came, in milliseconds from any fixed start.
    pub now: f64,
}

impl Editor {
    pub fn drawing(&self) -> &Drawing {
        self.document.drawing()
    }

    pub fn network(&self) -> &Network {
        &self.drawing().network
    }

    /// The drawing's layout, or that of the drag in progress.
    pub fn layout(&self) -> &Layout {
        self.input.dragged_layout().unwrap_or(&self.drawing().layout)
    }

    /// The run that is being watched.
    pub fn playback(&self) -> Option<&Playback> {
        self.session.playback()
    }

    /// The playground covers the document, and is no part of it.
    pub fn wording(&self) -> Wording {
        if self.learning.playground().is_some() {
            Wording::default()
        } else {
            Wording::of(self.network())
        }
    }

    pub fn canvas(&self) -> Canvas<'_> {
        Canvas {
            document: &self.document,
            layout: self.layout(),
            camera: &self.camera,
            selection: &self.selection,
            preferences: &self.preferences,
            now: self.now,
        }
    }

    /// Whether the page should go on sending [`Action::Tick`].
    pub fn is_animating(&self) -> bool {
        self.camera.is_gliding()
            || self.playback().is_some_and(|playback| playback.is_moving(self.now))
    }

    /// Whether the statements are a lesson's, with nothing of the reader's own in them.
    pub fn is_as_the_lesson_gave_it(&self) -> bool {
        self.learning.reading().is_some_and(|reading| reading.is_unchanged(&self.document))
    }
}

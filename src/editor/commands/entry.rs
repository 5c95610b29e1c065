//! One row of the command table.

use crate::editor::Action;

pub struct Entry {
    pub label: &'static str,
    /// Path data, from `icons.rs`.
    pub icon: &'static str,
    /// The shortcuts, as `Keystroke::written` spells them. Buttons and the help show the first.
    pub keys: &'static [&'static str],
    pub scope: Scope,
    pub is_enabled: bool,
    /// For a tool or a switch, whether it is on.
    pub is_on: Option<bool>,
    pub action: Action,
    /// What one of its keys does with Shift, if that is something else.
    pub shifted_action: Option<Action>,
    /// Where the help lists its keys, and under what words. Neighbours with the same words share a row.
    pub help: Option<(Topic, &'static str)>,
}

/// Where the keyboard's focus may be for a command's keys to work. None works under a dialog.
#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    /// Anywhere in the editor but where text is typed.
    Canvas,
    /// The text view too, which shares the drawing's history. A one-line field keeps its own.
    CanvasAndText,
    Editor,
    /// The playground, which covers the editor.
    Playground,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    Tools,
    Editing,
    WithoutPointer,
    Solving,
}

impl Entry {
    pub(super) fn new(label: &'static str, action: impl Into<Action>) -> Self {
        Self {
            label,
            icon: "",
            keys: &[],
            scope: Scope::Canvas,
            is_enabled: true,
            is_on: None,
            action: action.into(),
            shifted_action: None,
            help: None,
        }
    }

    pub(super) fn icon(self, icon: &'static str) -> Self {
        Self { icon, ..self }
    }

    /// Gives it keys, and a row in the help.
    pub(super) fn keys(self, keys: &'static [&'static str], topic: Topic) -> Self {
        Self { keys, help: Some((topic, self.label)), ..self }
    }

    /// Gives it keys that need no row in the help.
    pub(super) fn unlisted_keys(self, keys: &'static [&'static str]) -> Self {
        Self { keys, ..self }
    }

    pub(super) fn listed_as(self, words: &'static str) -> Self {
        Self { help: self.help.map(|(topic, _)| (topic, words)), ..self }
    }

    pub(super) fn scope(self, scope: Scope) -> Self {
        Self { scope, ..self }
    }

    pub(super) fn enabled_if(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    pub(super) fn on_if(self, is_on: bool) -> Self {
        Self { is_on: Some(is_on), ..self }
    }

    pub(super) fn with_shift(self, action: impl Into<Action>) -> Self {
        Self { shifted_action: Some(action.into()), ..self }
    }
}

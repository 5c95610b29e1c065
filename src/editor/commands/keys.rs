//! Which command a key or a clipboard event stands for. Both pass the same test of scope, so neither
//! can reach a document that a dialog or the playground covers.

use strum::IntoEnumIterator;

use super::command::Command;
use super::entry::{Entry, Scope};
use super::table::entry;
use crate::editor::common::geometry::{Vec2, vec2};
use crate::editor::editing::Edit;
use crate::editor::{Action, Editor};

pub struct Keystroke {
    /// The key as the command table spells it: `A`, `Enter`, `Space`.
    name: String,
    /// Control, or Command on a Mac.
    control: bool,
    shift: bool,
}

/// What has the keyboard's focus, and so may need a key for itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Focus {
    /// Any element that takes typed text, the text view included.
    pub is_in_field: bool,
    pub is_in_text_view: bool,
    /// Such as a button, which Space and Enter press.
    pub is_on_control: bool,
    /// Such as a slider or a row of tabs.
    pub uses_arrows: bool,
    /// The side panel, which the arrows scroll.
    pub is_in_panel: bool,
    /// Some of the page's text is selected, and is what a copy would mean.
    pub has_selected_text: bool,
}

pub enum KeyUse {
    Run(Action),
    /// The key's command is disabled, but the browser's own meaning for the key would be a
    /// surprise.
    Ignore,
    LeaveToBrowser,
}

pub enum ClipboardEvent {
    Copy,
    Cut,
    Paste(String),
}

impl Keystroke {
    /// From the browser's `key` and `code`. Caps Lock makes no difference, and a key that types
    /// another script goes by its place on a US keyboard.
    pub fn new(key: &str, code: &str, control: bool, shift: bool) -> Self {
        const LAST_LATIN_LETTER: char = '\u{24f}';
        let name = match code {
            _ if key == " " => "Space",
            _ if key.chars().all(|character| character <= LAST_LATIN_LETTER) => key,
            "Comma" => ",",
            "Period" => ".",
            _ => code.strip_prefix("Key").unwrap_or(key),
        };
        let name = if name.len() == 1 { name.to_ascii_uppercase() } else { name.into() };
        Self { name, control, shift }
    }

    /// Shift is spelt out only with Control: by itself it types `?` and `+`, or varies a command.
    fn written(&self) -> String {
        match (self.control, self.shift) {
            (true, true) => format!("Ctrl+Shift+{}", self.name),
            (true, false) => format!("Ctrl+{}", self.name),
            (false, _) => self.name.clone(),
        }
    }
}

/// The step on the screen for an arrow key, by the browser's name for it.
pub fn arrow_direction(key: &str) -> Option<Vec2> {
    match key {
        "ArrowLeft" => Some(vec2(-1.0, 0.0)),
        "ArrowRight" => Some(vec2(1.0, 0.0)),
        "ArrowUp" => Some(vec2(0.0, -1.0)),
        "ArrowDown" => Some(vec2(0.0, 1.0)),
        _ => None,
    }
}

pub fn for_key(editor: &Editor, keystroke: &Keystroke, focus: Focus) -> KeyUse {
    if is_needed_by_focus(editor, keystroke, focus) {
        return KeyUse::LeaveToBrowser;
    }
    let written = keystroke.written();
    let mut key_use = KeyUse::LeaveToBrowser;
    for command in Command::iter() {
        let entry = entry(command, editor);
        if !entry.keys.contains(&written.as_str()) || !is_in_scope(command, &entry, editor, focus) {
            continue;
        }
        if command == Command::Paste {
            // The browser answers it with the event that has the text.
            return KeyUse::LeaveToBrowser;
        }
        if entry.is_enabled {
            return KeyUse::Run(match entry.shifted_action {
                Some(action) if keystroke.shift => action,
                _ => entry.action,
            });
        }
        if keystroke.control {
            key_use = KeyUse::Ignore;
        }
    }
    key_use
}

/// `None` if the event is not for the canvas.
pub fn for_clipboard(editor: &Editor, event: ClipboardEvent, focus: Focus) -> Option<Action> {
    let command = match event {
        ClipboardEvent::Copy => Command::Copy,
        ClipboardEvent::Cut => Command::Cut,
        ClipboardEvent::Paste(_) => Command::Paste,
    };
    let entry = entry(command, editor);
    if !entry.is_enabled || !is_in_scope(command, &entry, editor, focus) {
        return None;
    }
    Some(if let ClipboardEvent::Paste(text) = event {
        Edit::Paste(text).into()
    } else {
        entry.action
    })
}

fn is_in_scope(command: Command, entry: &Entry, editor: &Editor, focus: Focus) -> bool {
    if editor.shell.dialog().is_some() {
        return false;
    }
    if editor.learning.playground().is_some() {
        return entry.scope == Scope::Playground;
    }
    if focus.has_selected_text && matches!(command, Command::Copy | Command::Cut) {
        return false;
    }
    match entry.scope {
        Scope::Canvas => !focus.is_in_field,
        Scope::CanvasAndText => !focus.is_in_field || focus.is_in_text_view,
        Scope::Editor => true,
        Scope::Playground => false,
    }
}

fn is_needed_by_focus(editor: &Editor, keystroke: &Keystroke, focus: Focus) -> bool {
    match arrow_direction(&keystroke.name) {
        Some(direction) => {
            let steps_through_run = direction.x != 0.0 && editor.playback().is_some();
            focus.uses_arrows || (focus.is_in_panel && !steps_through_run)
        }
        None => {
            focus.is_on_control
                && !keystroke.control
                && matches!(keystroke.name.as_str(), "Space" | "Enter")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shortcut_goes_by_its_letter_or_else_by_its_place() {
        let cases = [
            ("S", "KeyS", "S"),
            ("s", "KeyS", "S"),
            ("ы", "KeyS", "S"),
            ("Я", "KeyZ", "Z"),
            ("ψ", "KeyC", "C"),
            ("б", "Comma", ","),
            // French and Dvorak keyboards move the letters, and the shortcuts with them.
            ("z", "KeyW", "Z"),
            ("é", "KeyS", "é"),
            ("ArrowUp", "ArrowUp", "ArrowUp"),
        ];
        for (key, code, name) in cases {
            assert_eq!(Keystroke::new(key, code, false, false).name, name);
        }
    }
}

//! The keyboard, by which everything on the canvas can be done too.

use super::commands::{Command, End};
use super::geometry::{Vec2, vec2};
use super::playback::Transport;
use super::selection::Selection;
use super::tools::{Gesture, Tool};
use super::{Action, Editor};
use rhumb_core::network::PointId;

/// A key whose meaning depends on what is going on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    /// The direction is one step on the screen; a fine step is a single pixel.
    Arrow {
        direction: Vec2,
        fine: bool,
    },
    /// To the next point or the previous, in place of the selection or in addition to it.
    Visit {
        backwards: bool,
        extend: bool,
    },
    Enter,
    Escape,
    Flip,
    SelectAll,
}

#[derive(Clone, Copy, Default)]
pub struct Modifiers {
    /// Control, or Command on a Mac.
    pub control: bool,
    pub shift: bool,
}

/// The name that shortcuts know a key by, from the browser's `key` and `code`. Letters are in lower
/// case, whatever Caps Lock says. A key that types another script goes by its place on a US keyboard.
pub fn shortcut_name(key: &str, code: &str) -> String {
    const LAST_LATIN_LETTER: char = '\u{24f}';
    if key.chars().any(|character| character > LAST_LATIN_LETTER) {
        return match code {
            "Comma" => ",".into(),
            "Period" => ".".into(),
            _ => code.strip_prefix("Key").unwrap_or(key).to_lowercase(),
        };
    }
    if key.len() == 1 { key.to_ascii_lowercase() } else { key.into() }
}

/// What a key does. `name` is as the browser gives it: `a`, `Enter`, `ArrowUp`.
pub fn binding(name: &str, Modifiers { control, shift }: Modifiers) -> Option<Action> {
    let arrow = |x, y| Action::Key(Key::Arrow { direction: vec2(x, y), fine: shift });
    let visit = |backwards| Action::Key(Key::Visit { backwards, extend: shift });
    Some(match (control, name.to_lowercase().as_str()) {
        (true, "z") if shift => Action::Redo,
        (true, "z") => Action::Undo,
        (true, "y") => Action::Redo,
        (true, "a") => Action::Key(Key::SelectAll),
        (true, "d") => Action::Do(Command::Duplicate),
        (true, "enter") => Action::Solve,
        (true, _) => return None,
        (_, "arrowleft") => arrow(-1.0, 0.0),
        (_, "arrowright") => arrow(1.0, 0.0),
        (_, "arrowup") => arrow(0.0, -1.0),
        (_, "arrowdown") => arrow(0.0, 1.0),
        (_, "n") => visit(false),
        (_, "b") => visit(true),
        (_, "enter") => Action::Key(Key::Enter),
        (_, "escape") => Action::Key(Key::Escape),
        (_, "f") => Action::Key(Key::Flip),
        (_, "f2") => Action::StartRenaming,
        (_, "delete" | "backspace") => Action::Do(Command::Delete),
        (_, "i") => Action::Do(Command::TogglePin),
        (_, "+" | "=") => Action::Zoom(1.25),
        (_, "-") => Action::Zoom(0.8),
        (_, "0") => Action::Fit,
        (_, "k") => Action::Transport(Transport::PlayOrPause),
        (_, "home") => Action::Transport(Transport::First),
        (_, "end") => Action::Transport(Transport::Last),
        (_, ",") => Action::Transport(Transport::Back),
        (_, ".") => Action::Transport(Transport::Forward),
        (_, name) => {
            let is_named = |&(index, (_, key)): &(usize, (Tool, char))| {
                name == key.to_string() || name == (index + 1).to_string()
            };
            Action::Choose(Tool::ALL.into_iter().enumerate().find(is_named)?.1.0)
        }
    })
}

impl Editor {
    pub(super) fn press_key(&mut self, key: Key) {
        match key {
            Key::Arrow { direction, fine } => self.press_arrow(direction, fine),
            Key::Visit { backwards, extend } => self.visit(backwards, extend),
            Key::Enter => self.press_enter(),
            Key::Escape => self.back_out(),
            Key::Flip => match &mut self.gesture {
                Gesture::Linking(linking) => linking.flipped ^= true,
                _ => self.run(Command::Flip),
            },
            Key::SelectAll => {
                self.abort_gesture();
                self.select(Selection::of_points((0..self.network().points.len()).collect()));
            }
        }
    }

    /// Moves the selected points; failing that steps through the run; failing that pans.
    fn press_arrow(&mut self, direction: Vec2, fine: bool) {
        if !matches!(self.gesture, Gesture::Idle) {
            return;
        }
        if !self.selection.points().is_empty() {
            self.nudge_points(direction * if fine { 1.0 } else { 10.0 });
        } else if self.playback.is_some() && direction.x != 0.0 {
            let transport = if direction.x > 0.0 { Transport::Forward } else { Transport::Back };
            self.apply(Action::Transport(transport));
        } else {
            self.view.pan(direction * -40.0);
        }
    }

    fn visit(&mut self, backwards: bool, extend: bool) {
        let count = self.network().points.len();
        let after = |point: Option<PointId>| match point {
            _ if count == 0 => None,
            Some(point) => Some((point + if backwards { count - 1 } else { 1 }) % count),
            None => Some(if backwards { count - 1 } else { 0 }),
        };
        let Some(next) = after(self.selection.points().last().copied()) else { return };
        match &mut self.gesture {
            Gesture::Idle => {}
            Gesture::Linking(it) => it.to = Some(End::Point(next)).filter(|&to| to != it.from),
            _ => return,
        }
        // The first point stays while the second roams, so that any pair can be reached.
        let first = self.selection.points().first().filter(|&&first| extend && first != next);
        self.select_and_reveal(Selection::Points(
            first.into_iter().copied().chain([next]).collect(),
        ));
    }

    fn press_enter(&mut self) {
        match (std::mem::take(&mut self.gesture), self.tool, self.selection.point()) {
            (Gesture::Linking(linking), ..) => self.finish_link(&linking),
            (Gesture::Idle, Tool::Point, _) => self.add_point(self.free_place()),
            (Gesture::Idle, Tool::Link(kind), Some(point)) => {
                if self.check_text_is_sound() {
                    self.gesture = self.start_link(kind, End::Point(point));
                    self.select(Selection::Points(vec![point]));
                }
            }
            (Gesture::Idle, ..) => self.apply(Action::StartRenaming),
            (gesture, ..) => self.gesture = gesture,
        }
    }

    /// A spot near the middle of the canvas with no point close by.
    fn free_place(&self) -> Vec2 {
        let centre = self.view.bounds().centre();
        let mut spiral =
            (0..500).map(f64::from).map(|turn| centre.out(turn * 137.5, 70.0 * turn.sqrt()));
        self.view.tidy_place(spiral.find(|&at| self.point_at(at, 55.0).is_none()).unwrap_or(centre))
    }

    /// Leaves one thing at a time, the latest first.
    fn back_out(&mut self) {
        if self.abort_gesture() || self.notice.take().is_some() {
            return;
        }
        if self.selection != Selection::Nothing {
            self.select(Selection::Nothing);
        } else if self.tool != Tool::Select {
            self.tool = Tool::Select;
        } else {
            self.close_playback();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shortcut_goes_by_its_letter_or_else_by_its_place() {
        let cases = [
            ("S", "KeyS", "s"),
            ("ы", "KeyS", "s"),
            ("Я", "KeyZ", "z"),
            ("ψ", "KeyC", "c"),
            ("б", "Comma", ","),
            // French and Dvorak keyboards move the letters, and the shortcuts with them.
            ("z", "KeyW", "z"),
            ("é", "KeyS", "é"),
            ("ArrowUp", "ArrowUp", "ArrowUp"),
        ];
        for (key, code, name) in cases {
            assert_eq!(shortcut_name(key, code), name);
        }
    }
}

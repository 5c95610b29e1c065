//! Panning and zooming with two fingers and with the wheel.

use super::Pointer;
use crate::editor::Editor;
use crate::editor::geometry::Vec2;

/// The pointers that are down.
#[derive(Default)]
pub struct Fingers(Vec<Pointer>);

#[derive(Clone, Copy, Debug)]
pub struct Wheel {
    pub at: Vec2,
    /// In pixels.
    pub delta: Vec2,
    /// Control is held, which is also how a trackpad reports a pinch.
    pub control: bool,
}

impl Fingers {
    /// Returns how many are now down.
    pub(super) fn add(&mut self, pointer: Pointer) -> usize {
        self.0.retain(|other| other.is_finger && pointer.is_finger && other.id != pointer.id);
        self.0.push(pointer);
        self.0.len()
    }

    /// Says whether it was down.
    pub(super) fn remove(&mut self, pointer: Pointer) -> bool {
        let index = self.0.iter().position(|other| other.id == pointer.id);
        index.map(|index| self.0.remove(index)).is_some()
    }
}

impl Editor {
    /// Follows a pointer's move if two fingers are down, and says whether they are.
    pub(super) fn pinch(&mut self, pointer: Pointer) -> bool {
        let span = |fingers: &[Pointer]| match fingers {
            [a, b, ..] => Some((a.at.lerp(b.at, 0.5), a.at.distance(b.at).max(1.0))),
            _ => None,
        };
        let before = span(&self.fingers.0);
        if let Some(finger) = self.fingers.0.iter_mut().find(|finger| finger.id == pointer.id) {
            finger.at = pointer.at;
        }
        let Some(((from, was), (to, is))) = before.zip(span(&self.fingers.0)) else { return false };
        self.view.pan(to - from);
        self.view.zoom(is / was, to);
        true
    }

    /// A mouse's wheel zooms, and two fingers on a trackpad pan. Browsers report both alike, but a
    /// wheel moves in large notches and never sideways.
    pub(in crate::editor) fn turn_wheel(&mut self, Wheel { at, delta, control }: Wheel) {
        const SMALLEST_NOTCH: f64 = 40.0;
        const SWIPE_GAP: f64 = 250.0;
        self.glide = None;
        let is_notch = delta.x == 0.0 && delta.y.abs() >= SMALLEST_NOTCH;
        if control || (is_notch && self.now - self.last_wheel_pan > SWIPE_GAP) {
            self.view.zoom((-delta.y.clamp(-20.0, 20.0) / 100.0).exp(), at);
        } else {
            self.last_wheel_pan = self.now;
            self.view.pan(-delta);
        }
    }
}

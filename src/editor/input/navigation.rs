//! Panning and zooming with two fingers and with the wheel.

use super::messages::Outbox;
use super::pointer::{Pointer, Wheel};
use crate::editor::camera::CameraMessage;
use crate::editor::common::geometry::Vec2;

#[derive(Default)]
pub struct Navigation {
    /// The pointers that are down.
    down: Vec<Pointer>,
    /// When a trackpad last panned.
    last_swipe: Option<f64>,
}

impl Navigation {
    /// Returns how many are now down.
    pub fn put_down(&mut self, pointer: Pointer) -> usize {
        // Only fingers come several at a time. Any other that is left has missed its release.
        self.down.retain(|other| other.is_finger && pointer.is_finger && other.id != pointer.id);
        self.down.push(pointer);
        self.down.len()
    }

    /// Says whether it was down.
    pub fn lift(&mut self, pointer: Pointer) -> bool {
        let count = self.down.len();
        self.down.retain(|other| other.id != pointer.id);
        self.down.len() < count
    }

    pub fn lift_all(&mut self) {
        self.down.clear();
    }

    /// Follows a pointer's move if two fingers are down, and says whether they are.
    pub fn pinch(&mut self, pointer: Pointer, out: &mut dyn Outbox) -> bool {
        let before = self.middle_and_span();
        if let Some(finger) = self.down.iter_mut().find(|finger| finger.id == pointer.id) {
            finger.at = pointer.at;
        }
        let (Some((old_middle, old_span)), Some((middle, span))) = (before, self.middle_and_span())
        else {
            return false;
        };
        out.send(CameraMessage::Pan(middle - old_middle));
        out.send(CameraMessage::ZoomAt { factor: span / old_span, anchor: middle });
        true
    }

    fn middle_and_span(&self) -> Option<(Vec2, f64)> {
        let [a, b, ..] = self.down[..] else { return None };
        Some((a.at.lerp(b.at, 0.5), a.at.distance(b.at).max(1.0)))
    }

    /// A mouse's wheel zooms, and two fingers on a trackpad pan. Browsers report both alike, but a
    /// wheel moves in large notches and never sideways.
    pub fn turn_wheel(
        &mut self,
        Wheel { at, delta, control }: Wheel,
        now: f64,
        out: &mut dyn Outbox,
    ) {
        const SMALLEST_NOTCH: f64 = 40.0;
        /// In milliseconds. A fast swipe has steps as large as notches.
        const SWIPE_GAP: f64 = 250.0;
        out.send(CameraMessage::StopGliding);
        let is_notch = delta.x == 0.0 && delta.y.abs() >= SMALLEST_NOTCH;
        let is_in_swipe = self.last_swipe.is_some_and(|time| now - time <= SWIPE_GAP);
        if control || (is_notch && !is_in_swipe) {
            let factor = (-delta.y.clamp(-20.0, 20.0) / 100.0).exp();
            out.send(CameraMessage::ZoomAt { factor, anchor: at });
        } else {
            self.last_swipe = Some(now);
            out.send(CameraMessage::Pan(-delta));
        }
    }
}

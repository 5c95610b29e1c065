//! What the browser reports of a mouse, a pen, a finger or a wheel.

use crate::editor::common::geometry::Vec2;

#[derive(Clone, Copy, Debug, Default)]
pub struct Pointer {
    pub id: i32,
    pub at: Vec2,
    pub is_finger: bool,
    pub is_middle_button: bool,
    pub shift: bool,
    pub alt: bool,
}

impl Pointer {
    /// How far it may miss what it aims at, in pixels.
    pub(super) fn reach(self) -> f64 {
        if self.is_finger { 16.0 } else { 8.0 }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Wheel {
    pub at: Vec2,
    /// In pixels.
    pub delta: Vec2,
    /// Control is held, which is also how a trackpad reports a pinch.
    pub control: bool,
}

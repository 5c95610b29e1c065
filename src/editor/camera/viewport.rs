//! Which part of the plane the canvas shows.

use crate::editor::common::geometry::{Rect, Vec2, vec2};

/// Pixels to a unit in an empty document.
const DEFAULT_SCALE: f64 = 60.0;
/// Solutions can span dozens of orders of magnitude, so only overflow limits the zoom.
const SCALE_LIMIT: f64 = 1e150;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    /// The canvas, in CSS pixels.
    pub size: Vec2,
    centre: Vec2,
    scale: f64,
}

impl Default for Viewport {
    fn default() -> Self {
        Self { size: vec2(1000.0, 800.0), centre: Vec2::default(), scale: DEFAULT_SCALE }
    }
}

impl Viewport {
    /// Pixels to a unit of the plane.
    pub fn scale(&self) -> f64 {
        self.scale
    }

    pub fn bounds(&self) -> Rect {
        Rect { min: Vec2::default(), max: self.size }
    }

    pub fn screen(&self, place: Vec2) -> Vec2 {
        (place - self.centre).flipped() * self.scale + self.size * 0.5
    }

    pub fn place(&self, screen: Vec2) -> Vec2 {
        (screen - self.size * 0.5).flipped() * self.scale.recip() + self.centre
    }

    /// The place under a pointer, with no more decimals than a pixel can tell apart.
    pub fn tidy_place(&self, screen: Vec2) -> Vec2 {
        self.place(screen).rounded(self.scale)
    }

    /// A movement on the screen as one in the plane, with as few decimals.
    pub fn tidy_offset(&self, pixels: Vec2) -> Vec2 {
        (pixels.flipped() * self.scale.recip()).rounded(self.scale)
    }

    pub fn pan(&mut self, pixels: Vec2) {
        self.centre = self.centre - pixels.flipped() * self.scale.recip();
    }

    /// Zooms so that what is under `anchor` stays there.
    pub fn zoom(&mut self, factor: f64, anchor: Vec2) {
        let held = self.place(anchor);
        self.scale = (self.scale * factor).clamp(SCALE_LIMIT.recip(), SCALE_LIMIT);
        self.pan(anchor - self.screen(held));
    }

    /// Shows the plane as it was before it was enlarged about this place.
    pub fn follow_scaling(&mut self, about: Vec2, factor: f64) {
        self.centre = about + (self.centre - about) * factor;
        self.scale = (self.scale / factor).clamp(SCALE_LIMIT.recip(), SCALE_LIMIT);
    }

    /// The part of the canvas that is clear of the toolbar and, if asked, of the playback bar.
    pub fn clear_area(&self, playback_bar: bool) -> Rect {
        let narrow = self.is_narrow();
        // A run's sectors reach well beyond its points.
        let spare = if playback_bar && !narrow {
            (0.07 * self.size.x.min(self.size.y)).min(60.0)
        } else {
            0.0
        };
        let side = spare + if narrow { 52.0 } else { 100.0 };
        let top = if narrow && playback_bar { 56.0 } else { 130.0 + spare };
        let bottom = match (playback_bar, narrow) {
            (true, true) => 190.0,
            (true, false) => 215.0 + spare,
            // The legend then has no room beside the buttons, and goes above them.
            (false, _) if self.size.x < 900.0 => 106.0,
            (false, _) => 90.0,
        };
        let room = vec2(self.size.x - 2.0 * side, self.size.y - top - bottom);
        let room = vec2(room.x.max(self.size.x * 0.3), room.y.max(self.size.y * 0.3));
        Rect::around(vec2(self.size.x, self.size.y + top - bottom) * 0.5, room)
    }

    /// The nearest view that has room for a control of this radius round the place.
    pub fn with_room(mut self, place: Vec2, radius: f64) -> Self {
        let mut room = self.bounds().grown(-radius);
        // On a narrow canvas, buttons take the whole top and most of the bottom.
        if self.is_narrow() {
            (room.min.y, room.max.y) = (room.min.y + 52.0, room.max.y - 52.0);
        }
        let at = self.screen(place);
        if !room.contains(at) {
            self.pan(room.nearest(at) - at);
        }
        self
    }

    fn is_narrow(&self) -> bool {
        self.size.x < 560.0
    }

    /// The view that shows all of `places` inside `area`.
    pub fn fitted(&self, places: &[Vec2], area: Rect) -> Self {
        let extent = Rect::bounding(places.iter().copied()).unwrap_or_default();
        let (span, room) = (extent.size(), area.size());
        let scale = (room.x / span.x).min(room.y / span.y);
        let scale = if !scale.is_finite() {
            DEFAULT_SCALE
        } else if places.len() <= 3 {
            // A few points should not be flung to the far edges.
            scale * 0.7
        } else {
            scale
        };
        let scale = scale.clamp(SCALE_LIMIT.recip(), SCALE_LIMIT);
        let mut fitted = Self { size: self.size, centre: extent.centre(), scale };
        fitted.pan(area.centre() - self.size * 0.5);
        fitted
    }

    /// Whether `places` are all inside `area`, and not huddled in a speck of it.
    pub fn shows_well(&self, places: &[Vec2], area: Rect) -> bool {
        let Some(extent) = Rect::bounding(places.iter().map(|&place| self.screen(place))) else {
            return true;
        };
        let area = area.grown(20.0);
        let spread = extent.size().length();
        let wanted = (places.len() as f64 * 0.04).min(0.6) * area.size().length();
        area.contains(extent.min) && area.contains(extent.max) && (spread == 0.0 || spread > wanted)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn north_is_up() {
        let view = Viewport::default();
        assert!(view.screen(vec2(0.0, 1.0)).y < view.screen(vec2(0.0, 0.0)).y);
    }

    #[test]
    fn zooming_keeps_what_is_under_the_pointer() {
        let mut view = Viewport::default();
        let anchor = vec2(120.0, 700.0);
        let before = view.place(anchor);
        view.zoom(3.7, anchor);
        assert!(view.place(anchor).distance(before) < 1e-12);
    }

    #[test]
    fn fitting_shows_every_point_at_any_scale() {
        for size in [1e-30, 1.0, 1e50] {
            let places =
                [vec2(0.0, 0.0), vec2(size, 0.0), vec2(0.0, -3.0 * size), vec2(size, size)];
            let area = Viewport::default().clear_area(true);
            assert!(Viewport::default().fitted(&places, area).shows_well(&places, area));
        }
    }

    #[test]
    fn a_pointer_gives_short_coordinates() {
        assert_eq!(Viewport::default().tidy_place(vec2(600.0, 400.0)), vec2(1.67, 0.0));
    }
}

//! A scene in the making, which each layer draws into.

use super::labels::LabelSpace;
use super::palette::Ink;
use super::shape::{Figure, Font, Scene};
use crate::editor::Editor;
use crate::editor::common::geometry::{Rect, Vec2, vec2};
use crate::editor::input::Canvas;
use rhumb_core::network::PointId;

/// The width of a text in pixels.
pub type Measure<'a> = &'a dyn Fn(&str, Font) -> f64;

/// Whom a scene is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Editing,
    /// Without the marks of selection, and with all motion finished.
    Picture,
    /// Without the marks of selection, and with motion as it is just now.
    Video,
}

impl Purpose {
    pub fn moment(self, editor: &Editor) -> f64 {
        if self == Self::Picture { f64::INFINITY } else { editor.now }
    }
}

pub struct Composer<'a> {
    pub editor: &'a Editor,
    pub measure: Measure<'a>,
    pub is_for_editing: bool,
    /// The moment that is drawn.
    pub now: f64,
    pub scene: Scene,
    /// Shapes that go over the points and their labels.
    pub overlay: Scene,
    /// Every point's position on the screen.
    pub at: Vec<Vec2>,
    pub bounds: Rect,
    pub space: LabelSpace,
    /// The points that matter just now, whose labels come first.
    pub featured: Vec<PointId>,
}

impl<'a> Composer<'a> {
    pub fn new(editor: &'a Editor, measure: Measure<'a>, purpose: Purpose) -> Self {
        let now = purpose.moment(editor);
        let is_for_editing = purpose == Purpose::Editing;
        let bounds = editor.camera.viewport().bounds();
        Self {
            editor,
            measure,
            is_for_editing,
            now,
            scene: Scene::new(bounds.size()),
            overlay: Scene::new(bounds.size()),
            at: Canvas { now, ..editor.canvas() }.screen_places(),
            bounds,
            space: LabelSpace::new(bounds),
            featured: if is_for_editing { editor.selection.points().to_vec() } else { Vec::new() },
        }
    }

    pub fn finish(mut self) -> Scene {
        self.scene.shapes.extend(self.overlay.shapes);
        self.scene
    }

    /// Draws at this share of the usual opacity.
    pub fn faded(&mut self, share: f64, draw: &mut dyn FnMut(&mut Self)) {
        if share <= 0.0 {
            return;
        }
        let (in_scene, in_overlay) = (self.scene.shapes.len(), self.overlay.shapes.len());
        draw(self);
        for shape in
            self.scene.shapes[in_scene..].iter_mut().chain(&mut self.overlay.shapes[in_overlay..])
        {
            shape.fade(share.min(1.0));
        }
    }

    /// A word or two, if there is room for them just there.
    pub fn tag(&mut self, at: Vec2, words: &str, ink: Ink) {
        let font = Font { size: 12.0, bold: true };
        let rect = Rect::around(at, vec2((self.measure)(words, font) + 6.0, font.size + 4.0));
        if self.space.is_free(rect) {
            self.space.reserve(rect);
            self.overlay.haloed_text(at, words, font, ink.solid());
        }
    }

    /// A line of text on a card, as near `wanted` as the canvas and the other cards allow.
    pub fn caption(&mut self, wanted: Vec2, text: &str, ink: Ink) {
        const FONT: Font = Font { size: 13.0, bold: false };
        let room = self.bounds.size().x - 40.0;
        let (text, width) = self.shortened(text, FONT, room.min(520.0));
        let size = vec2(width + 20.0, 26.0);
        // Buttons lie along the top and the bottom.
        let inside =
            Rect::around(self.bounds.centre(), self.bounds.size() - size - vec2(16.0, 120.0));
        let spots = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0, -4.0]
            .map(|step| Rect::around(inside.nearest(wanted + vec2(0.0, 30.0 * step)), size));
        let rect = spots.into_iter().find(|&rect| self.space.is_free(rect)).unwrap_or(spots[0]);
        self.space.reserve(rect);
        let card = Figure::RoundedRect { rect, radius: 8.0 };
        self.overlay.fill(card.clone(), Ink::Surface.at(0.94));
        self.overlay.outline(card, ink.at(0.6).stroke(1.0));
        self.overlay.text(rect.centre(), text, FONT, Ink::Text.solid());
    }

    /// Marks a contradiction.
    pub fn cross(&mut self, at: Vec2) {
        if self.bounds.contains(at) {
            self.space.reserve(Rect::around(at, vec2(22.0, 22.0)));
            self.overlay.disc(at, 11.0, Ink::Bad.solid());
            for slant in [45.0, 135.0] {
                let stroke = Ink::Surface.solid().stroke(2.2);
                self.overlay.line(at.out(slant, 6.0), at.out(slant, -6.0), stroke);
            }
        }
    }

    /// The text, cut to about `room` pixels, and its width.
    pub fn shortened(&self, text: &str, font: Font, room: f64) -> (String, f64) {
        const MOST_CHARACTERS: usize = 200;
        let whole: String = text.chars().take(MOST_CHARACTERS).collect();
        let width = (self.measure)(&whole, font);
        if width <= room {
            return (whole, width);
        }
        let kept = (whole.chars().count() as f64 * room / width) as usize;
        let cut: String = whole.chars().take(kept.saturating_sub(2)).chain(['…']).collect();
        let width = (self.measure)(&cut, font);
        (cut, width)
    }
}

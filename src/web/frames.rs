//! When the canvas is painted, and with what.

use std::cell::{Cell, OnceCell, RefCell};

use gloo_render::{AnimationFrame, request_animation_frame};
use gloo_timers::callback::Timeout;

use super::browser::window;
use super::page::Page;
use super::painter::{Painter, Surface};
use crate::editor::Action;
use crate::editor::geometry::Rect;
use crate::editor::scene::{Font, Scene};

/// A scene with more shapes than this may take a slow machine longer than a frame.
const MANY_SHAPES: usize = 2_000;
/// In milliseconds.
const REST: u32 = 150;

#[derive(Default)]
pub struct Frames {
    painter: OnceCell<Painter>,
    next: RefCell<Option<AnimationFrame>>,
    is_crowded: Cell<bool>,
    /// While a crowded view is panned or zoomed, a picture of it moves instead, until it rests.
    still: RefCell<Option<Still>>,
    rest: RefCell<Option<Timeout>>,
}

struct Still {
    painter: Painter,
    /// The places in the plane of its top left and bottom right corners.
    corners: Rect,
}

impl Page {
    pub fn attach(&self, painter: Painter) {
        self.frames().painter.get_or_init(|| painter);
    }

    pub fn text_width(&self, text: &str, font: Font) -> f64 {
        self.frames().painter.get().map_or(0.0, |painter| painter.text_width(text, font))
    }

    /// `is_navigating` says that nothing but the view has changed.
    pub(super) fn request_frame(&self, is_navigating: bool) {
        let (frames, page) = (self.frames(), self.clone());
        let rest = || Timeout::new(REST, move || page.request_frame(false));
        frames.rest.replace((is_navigating && frames.is_crowded.get()).then(rest));
        let page = self.clone();
        let on_frame = move |_| {
            page.frames().next.take();
            if page.editor().is_animating() {
                page.send(Action::Tick);
            }
            page.paint();
        };
        frames.next.borrow_mut().get_or_insert_with(|| request_animation_frame(on_frame));
    }

    fn paint(&self) {
        let (frames, editor) = (self.frames(), self.editor());
        let Some(painter) = frames.painter.get() else { return };
        let (view, density) =
            (editor.view, window().device_pixel_ratio() * self.chrome().enlargement());
        let measure = |text: &str, font| painter.text_width(text, font);
        let take_still = || {
            let (painter, Rect { min, max }) = (Painter::unseen()?, view.bounds());
            self.paint_with(&painter, &editor.contents(&measure), density, false);
            Some(Still { painter, corners: Rect { min: view.place(min), max: view.place(max) } })
        };
        let is_moving = frames.rest.borrow().is_some();
        let still = is_moving.then(|| frames.still.take().or_else(take_still)).flatten();
        if let Some(Still { painter: source, corners }) = &still {
            self.paint_with(painter, &editor.framed(Scene::new(view.size)), density, true);
            painter.overlay(
                source,
                Rect { min: view.screen(corners.min), max: view.screen(corners.max) },
            );
        } else {
            let scene = editor.scene(&measure);
            frames.is_crowded.set(scene.shapes.len() > MANY_SHAPES);
            self.paint_with(painter, &scene, density, true);
        }
        frames.still.replace(still);
    }

    pub fn paint_with(&self, painter: &Painter, scene: &Scene, density: f64, has_paper: bool) {
        let (picture, theme) = (self.picture().borrow(), self.chrome().theme);
        let backdrop = picture.as_ref().and_then(|picture| picture.image.as_ref());
        painter.paint(
            scene,
            &Surface { size: scene.bounds.size(), density, theme, has_paper, backdrop },
        );
    }
}

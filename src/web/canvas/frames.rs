//! When the canvas is painted, and with what.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::HtmlImageElement;

use super::painter::{Painter, Surface};
use crate::editor::Action;
use crate::editor::common::geometry::Rect;
use crate::editor::view::scene::{self, Font, Scene};
use crate::web::model::Model;
use crate::web::platform::browser::{document, window};
use crate::web::platform::rendering::BOARD_ID;

/// A scene with more shapes than this may take a slow machine longer than a frame.
const MANY_SHAPES: usize = 2_000;
/// In milliseconds, how long a view must stand still to count as at rest.
const REST: u32 = 150;

pub struct Frames {
    model: Model,
    painter: OnceCell<Painter>,
    backdrop: RefCell<Option<HtmlImageElement>>,
    next: RefCell<Option<AnimationFrame>>,
    is_crowded: Cell<bool>,
    /// While a crowded view is panned or zoomed, a picture of it moves instead, until it rests.
    snapshot: RefCell<Option<Snapshot>>,
    until_rest: RefCell<Option<Timeout>>,
}

struct Snapshot {
    painter: Painter,
    /// The places in the plane of its top left and bottom right corners.
    corners: Rect,
}

impl Frames {
    pub fn new(model: Model) -> Rc<Self> {
        Rc::new(Self {
            model,
            painter: OnceCell::new(),
            backdrop: RefCell::default(),
            next: RefCell::default(),
            is_crowded: Cell::new(false),
            snapshot: RefCell::default(),
            until_rest: RefCell::default(),
        })
    }

    pub fn backdrop(&self) -> Option<HtmlImageElement> {
        self.backdrop.borrow().clone()
    }

    pub fn set_backdrop(self: &Rc<Self>, image: Option<HtmlImageElement>) {
        self.backdrop.replace(image);
        self.request(false);
    }

    pub fn text_width(&self, text: &str, font: Font) -> f64 {
        self.painter().map_or(0.0, |painter| painter.text_width(text, font))
    }

    /// Paints in the next frame. `is_navigating` says that nothing but the viewport has changed.
    pub fn request(self: &Rc<Self>, is_navigating: bool) {
        let frames = self.clone();
        let moves_snapshot = is_navigating && self.is_crowded.get();
        self.until_rest
            .replace(moves_snapshot.then(|| Timeout::new(REST, move || frames.request(false))));
        let frames = self.clone();
        let on_frame = move |_| {
            frames.next.take();
            if frames.model.editor().is_animating() {
                frames.model.send(Action::Tick);
            }
            frames.paint();
        };
        self.next.borrow_mut().get_or_insert_with(|| request_animation_frame(on_frame));
    }

    /// Without paper, the picture is transparent.
    pub fn paint_with(&self, painter: &Painter, scene: &Scene, density: f64, has_paper: bool) {
        let (backdrop, theme) = (self.backdrop.borrow(), self.model.editor().preferences.theme());
        let size = scene.bounds.size();
        painter.paint(
            scene,
            &Surface { size, density, theme, has_paper, backdrop: backdrop.as_ref() },
        );
    }

    /// `None` until the canvas is in the page.
    fn painter(&self) -> Option<&Painter> {
        if self.painter.get().is_none() {
            let painter = Painter::new(document().get_element_by_id(BOARD_ID)?.unchecked_into())?;
            return Some(self.painter.get_or_init(|| painter));
        }
        self.painter.get()
    }

    fn paint(&self) {
        let Some(painter) = self.painter() else { return };
        let editor = self.model.editor();
        let viewport = editor.camera.viewport();
        let density = window().device_pixel_ratio() * editor.shell.mode().enlargement();
        let measure = |text: &str, font| painter.text_width(text, font);
        let take_snapshot = || {
            let (painter, Rect { min, max }) = (Painter::unseen()?, viewport.bounds());
            self.paint_with(&painter, &scene::contents(&editor, &measure), density, false);
            Some(Snapshot {
                painter,
                corners: Rect { min: viewport.place(min), max: viewport.place(max) },
            })
        };
        let is_moving = self.until_rest.borrow().is_some();
        let snapshot = if is_moving { self.snapshot.take().or_else(take_snapshot) } else { None };
        if let Some(Snapshot { painter: source, corners }) = &snapshot {
            self.paint_with(
                painter,
                &scene::framed(&editor, Scene::new(viewport.size)),
                density,
                true,
            );
            painter.overlay(
                source,
                Rect { min: viewport.screen(corners.min), max: viewport.screen(corners.max) },
            );
        } else {
            let scene = scene::scene(&editor, &measure);
            self.is_crowded.set(scene.shapes.len() > MANY_SHAPES);
            self.paint_with(painter, &scene, density, true);
        }
        self.snapshot.replace(snapshot);
    }
}

//! Draws a scene on a 2D canvas.

use std::cell::RefCell;
use std::f64::consts::TAU;

use js_sys::Array;
use rustc_hash::FxHashMap;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{
    CanvasRenderingContext2d as Context, HtmlCanvasElement, HtmlImageElement, MediaStream,
};

use crate::editor::common::geometry::{Rect, Vec2};
use crate::editor::preferences::Theme;
use crate::editor::view::scene::{Figure, Font, Ink, Scene, Shape};
use crate::web::platform::browser::document;

/// Text is measured once, at this size, and scaled.
const MEASURING_SIZE: f64 = 20.0;
const MOST_REMEMBERED_WIDTHS: usize = 20_000;

pub struct Painter {
    canvas: HtmlCanvasElement,
    context: Context,
    widths: RefCell<FxHashMap<(String, bool), f64>>,
}

/// What a scene is painted on.
pub struct Surface<'a> {
    /// In CSS pixels, each of which is `density` device pixels wide.
    pub size: Vec2,
    pub density: f64,
    pub theme: Theme,
    /// Without paper, it is transparent.
    pub has_paper: bool,
    pub backdrop: Option<&'a HtmlImageElement>,
}

/// What the context is set to. Setting it is slow, and neighbouring shapes mostly agree.
#[derive(Default)]
struct Settings {
    fill: Option<Ink>,
    stroke: Option<Ink>,
    opacity: Option<f64>,
    width: Option<f64>,
    dashed: Option<bool>,
    font: Option<Font>,
}

/// Stores the value, and says whether it is a new one.
fn changes<T: PartialEq + Copy>(setting: &mut Option<T>, value: T) -> bool {
    setting.replace(value) != Some(value)
}

/// One that is not in the page.
pub fn new_canvas() -> Option<HtmlCanvasElement> {
    document().create_element("canvas").ok().map(JsCast::unchecked_into)
}

impl Painter {
    pub fn new(canvas: HtmlCanvasElement) -> Option<Self> {
        let context = canvas.get_context("2d").ok()??.dyn_into().ok()?;
        Some(Self { canvas, context, widths: RefCell::default() })
    }

    pub fn text_width(&self, text: &str, font: Font) -> f64 {
        let mut widths = self.widths.borrow_mut();
        if widths.len() > MOST_REMEMBERED_WIDTHS {
            widths.clear();
        }
        let width = widths.entry((text.to_owned(), font.bold)).or_insert_with(|| {
            self.set_font(Font { size: MEASURING_SIZE, ..font });
            self.context.measure_text(text).map_or(0.0, |metrics| metrics.width())
        });
        *width * font.size / MEASURING_SIZE
    }

    /// One with a canvas of its own, which is not in the page.
    pub fn unseen() -> Option<Self> {
        Self::new(new_canvas()?)
    }

    /// All that is painted from now on, at so many frames a second.
    pub fn stream(&self, frame_rate: f64) -> Option<MediaStream> {
        self.canvas.capture_stream_with_frame_request_rate(frame_rate).ok()
    }

    /// What has been painted, as a PNG in a data URL.
    pub fn data_url(&self) -> Option<String> {
        self.canvas.to_data_url().ok()
    }

    /// Lays what another has painted over this one's picture.
    pub fn overlay(&self, other: &Self, rect: Rect) {
        let (size, context) = (rect.size(), &self.context);
        context.set_global_alpha(1.0);
        // Smoothing is slow without a graphics card, and the picture is shown only for a moment.
        context.set_image_smoothing_enabled(false);
        _ = context.draw_image_with_html_canvas_element_and_dw_and_dh(
            &other.canvas,
            rect.min.x,
            rect.min.y,
            size.x,
            size.y,
        );
        context.set_image_smoothing_enabled(true);
    }

    pub fn paint(&self, scene: &Scene, surface: &Surface) {
        let &Surface { size, density, theme, .. } = surface;
        let [width, height] = [size.x, size.y].map(|side| (side * density).round() as u32);
        if (self.canvas.width(), self.canvas.height()) != (width, height) {
            self.canvas.set_width(width);
            self.canvas.set_height(height);
        }
        let context = &self.context;
        let _ = context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0);
        context.set_global_alpha(1.0);
        context.set_fill_style_str(Ink::Paper.colour(theme));
        let fill = if surface.has_paper { Context::fill_rect } else { Context::clear_rect };
        fill(context, 0.0, 0.0, size.x + 1.0, size.y + 1.0);
        context.set_line_join("round");
        context.set_text_align("center");
        context.set_text_baseline("middle");
        let mut settings = Settings::default();
        for shape in &scene.shapes {
            // The canvas refuses only a shape that has no picture, such as a negative radius.
            let _ = self.draw(shape, surface, &mut settings);
        }
    }

    fn draw(
        &self,
        shape: &Shape,
        surface: &Surface,
        settings: &mut Settings,
    ) -> Result<(), JsValue> {
        let (context, theme) = (&self.context, surface.theme);
        let mut fill_with = |ink: Ink| {
            if changes(&mut settings.fill, ink) {
                context.set_fill_style_str(ink.colour(theme));
            }
        };
        let mut stroke_with = |ink: Ink, width: f64, dashed: bool| {
            if changes(&mut settings.stroke, ink) {
                context.set_stroke_style_str(ink.colour(theme));
            }
            if changes(&mut settings.width, width) {
                context.set_line_width(width);
            }
            if !changes(&mut settings.dashed, dashed) {
                return Ok(());
            }
            let pattern = if dashed { Array::of2(&5.into(), &4.into()) } else { Array::new() };
            context.set_line_dash(&pattern)
        };
        let opacity = match shape {
            Shape::Fill(_, paint) | Shape::Text { paint, .. } => paint.opacity,
            Shape::Outline(_, stroke) => stroke.paint.opacity,
            Shape::Backdrop(_) if theme == Theme::Dark => 0.3,
            Shape::Backdrop(_) => 0.5,
        };
        if changes(&mut settings.opacity, opacity) {
            context.set_global_alpha(opacity);
        }
        match shape {
            Shape::Fill(figure, paint) => {
                fill_with(paint.ink);
                self.trace(figure)?;
                context.fill();
            }
            Shape::Outline(figure, stroke) => {
                stroke_with(stroke.paint.ink, stroke.width, stroke.dashed)?;
                self.trace(figure)?;
                context.stroke();
            }
            Shape::Backdrop(rect) => {
                let (Some(image), size) = (surface.backdrop, rect.size()) else { return Ok(()) };
                context.draw_image_with_html_image_element_and_dw_and_dh(
                    image, rect.min.x, rect.min.y, size.x, size.y,
                )?;
            }
            Shape::Text { centre, text, font, paint, halo } => {
                if changes(&mut settings.font, *font) {
                    self.set_font(*font);
                }
                if *halo {
                    stroke_with(Ink::Paper, 4.0, false)?;
                    context.stroke_text(text, centre.x, centre.y)?;
                }
                fill_with(paint.ink);
                context.fill_text(text, centre.x, centre.y)?;
            }
        }
        Ok(())
    }

    fn set_font(&self, font: Font) {
        let weight = if font.bold { 600 } else { 400 };
        self.context.set_font(&format!("{weight} {}px Inter, system-ui, sans-serif", font.size));
    }

    fn trace(&self, figure: &Figure) -> Result<(), JsValue> {
        let path = &self.context;
        path.begin_path();
        match *figure {
            Figure::Line(from, to) => {
                path.move_to(from.x, from.y);
                path.line_to(to.x, to.y);
                return Ok(());
            }
            Figure::Polygon(ref corners) => {
                for corner in corners {
                    path.line_to(corner.x, corner.y);
                }
            }
            Figure::Circle { centre, radius } => {
                return path.arc(centre.x, centre.y, radius, 0.0, TAU);
            }
            Figure::Wedge { centre, inner, outer, start, sweep } => {
                // The canvas's angles run clockwise.
                let (first, last) = (-start.to_radians(), -(start + sweep).to_radians());
                path.arc_with_anticlockwise(centre.x, centre.y, outer, first, last, true)?;
                if inner > 0.0 {
                    path.arc(centre.x, centre.y, inner, last, first)?;
                } else {
                    path.line_to(centre.x, centre.y);
                }
            }
            Figure::RoundedRect { rect, radius } => {
                let size = rect.size();
                path.round_rect_with_f64(rect.min.x, rect.min.y, size.x, size.y, radius)?;
            }
        }
        path.close_path();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;
    use crate::editor::common::geometry::vec2;

    const PAPER: [u8; 3] = [0xfb, 0xfa, 0xf7];

    fn painter() -> Painter {
        Painter::unseen().unwrap()
    }

    fn surface(theme: Theme, density: f64) -> Surface<'static> {
        Surface { size: vec2(100.0, 100.0), density, theme, has_paper: true, backdrop: None }
    }

    fn pixel(painter: &Painter, x: f64, y: f64) -> [u8; 3] {
        let data = painter.context.get_image_data(x, y, 1.0, 1.0).unwrap().data();
        [data[0], data[1], data[2]]
    }

    fn north_east_quadrant() -> Scene {
        let mut scene = Scene::new(vec2(100.0, 100.0));
        let centre = vec2(50.0, 50.0);
        let wedge = Figure::Wedge { centre, inner: 0.0, outer: 45.0, start: 0.0, sweep: 90.0 };
        scene.fill(wedge, Ink::Cone.solid());
        scene
    }

    #[wasm_bindgen_test]
    fn a_north_east_wedge_is_up_and_to_the_right() {
        let painter = painter();
        painter.paint(&north_east_quadrant(), &surface(Theme::Light, 1.0));
        assert_eq!(pixel(&painter, 70.0, 30.0), [0x27, 0x67, 0xc9]);
        for (x, y) in [(30.0, 30.0), (30.0, 70.0), (70.0, 70.0)] {
            assert_eq!(pixel(&painter, x, y), PAPER);
        }
    }

    #[wasm_bindgen_test]
    fn a_dense_screen_gets_more_pixels_in_the_dark_theme_too() {
        let painter = painter();
        painter.paint(&north_east_quadrant(), &surface(Theme::Dark, 2.0));
        assert_eq!(painter.canvas.width(), 200);
        assert_eq!(pixel(&painter, 140.0, 60.0), [0x7d, 0xb2, 0xff]);
    }

    #[wasm_bindgen_test]
    fn text_widths_follow_the_text_and_its_size() {
        let painter = painter();
        let width = |text, size| painter.text_width(text, Font { size, bold: false });
        assert!(width("Frankfurt am Main", 12.0) > 2.0 * width("Bonn", 12.0));
        assert_eq!(width("Bonn", 24.0), 2.0 * width("Bonn", 12.0));
    }
}

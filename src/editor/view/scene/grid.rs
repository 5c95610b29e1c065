//! The quiet grid, the north arrow and the scale bar.

use super::palette::Ink;
use super::shape::{Figure, Font, Scene};
use crate::editor::camera::Viewport;
use crate::editor::common::geometry::vec2;
use crate::editor::common::lengths::round_step;
use rhumb_core::explain::length_words;
use rhumb_core::network::Unit;

const FINEST_SPACING: f64 = 36.0;

/// The side of a square of the grid, in the document's unit.
fn cell(view: &Viewport) -> f64 {
    round_step(FINEST_SPACING / view.scale())
}

pub fn draw_grid(scene: &mut Scene, view: &Viewport) {
    let spacing = cell(view) * view.scale();
    let origin = view.screen(vec2(0.0, 0.0));
    let lines = |origin: f64, length: f64| {
        let first = origin.rem_euclid(spacing);
        (0..=(length / spacing) as usize).map(move |i| (first + i as f64 * spacing).floor() + 0.5)
    };
    let stroke = Ink::Text.at(0.045).stroke(1.0);
    for x in lines(origin.x, view.size.x) {
        scene.line(vec2(x, 0.0), vec2(x, view.size.y), stroke);
    }
    for y in lines(origin.y, view.size.y) {
        scene.line(vec2(0.0, y), vec2(view.size.x, y), stroke);
    }
}

pub fn draw_north_arrow(scene: &mut Scene, view: &Viewport) {
    // On a narrow canvas the toolbar has the corner.
    let top = if view.size.x > 800.0 { 24.0 } else { 76.0 };
    let letter = vec2(view.size.x - 30.0, top);
    let [tip, notch, left, right] =
        [(0.0, 10.0), (0.0, 31.0), (-8.0, 37.0), (8.0, 37.0)].map(|(x, y)| letter + vec2(x, y));
    scene.text(letter, "N", Font { size: 12.0, bold: true }, Ink::Muted.solid());
    scene.fill(Figure::Polygon(vec![tip, notch, left]), Ink::Muted.solid());
    scene.outline(Figure::Polygon(vec![tip, right, notch, left]), Ink::Muted.solid().stroke(1.0));
}

/// One or two squares of the grid long. The playback bar sends it up to the north arrow.
pub fn draw_scale_bar(
    scene: &mut Scene,
    view: &Viewport,
    unit: Option<Unit>,
    has_playback_bar: bool,
) {
    // On a phone, the drawing needs all the room that the playback bar leaves.
    if has_playback_bar && view.size.x < 600.0 {
        return;
    }
    let spacing = cell(view) * view.scale();
    let cells: u8 = if spacing < 60.0 { 2 } else { 1 };
    let y = if has_playback_bar { 150.0 } else { (view.size.y - 22.0).floor() };
    let mark = |cell: u8| {
        vec2((view.size.x - 22.0 - f64::from(cell) * spacing).floor(), y) + vec2(0.5, 0.5)
    };
    let stroke = Ink::Muted.solid().stroke(1.0);
    scene.line(mark(0), mark(cells), stroke);
    for cell in 0..=cells {
        let height = if cell % cells == 0 { 7.0 } else { 3.0 };
        scene.line(mark(cell), mark(cell) - vec2(0.0, height), stroke);
    }
    let (at, length) =
        (mark(0).lerp(mark(cells), 0.5) - vec2(0.0, 14.0), f64::from(cells) * cell(view));
    scene.haloed_text(
        at,
        length_words(length, unit),
        Font { size: 11.5, bold: false },
        Ink::Muted.solid(),
    );
}

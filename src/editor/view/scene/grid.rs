//! The quiet grid and the north arrow.

use super::palette::Ink;
use super::shape::{Figure, Font, Scene};
use crate::editor::camera::Viewport;
use crate::editor::common::geometry::vec2;

const FINEST_SPACING: f64 = 36.0;

pub fn draw_grid(scene: &mut Scene, view: &Viewport) {
    let least = FINEST_SPACING / view.scale();
    let decade = 10_f64.powf(least.log10().floor());
    let unit = [1.0, 2.0, 5.0].into_iter().find(|step| step * decade >= least).unwrap_or(10.0);
    let spacing = unit * decade * view.scale();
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

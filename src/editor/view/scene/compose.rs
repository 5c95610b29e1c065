//! Puts the layers of the scene together.

use super::composer::{Composer, Measure};
use super::palette::Ink;
use super::shape::{Font, Scene, Shape};
use super::{chart, controls, ghosts, grid, points, region, run, statements};
use crate::editor::Editor;
use crate::editor::common::geometry::{Rect, vec2};
use crate::editor::playback::narration;

pub fn scene(editor: &Editor, measure: Measure) -> Scene {
    framed(editor, contents(editor, measure))
}

/// The shapes with the grid under them and the north arrow and scale bar over them.
pub fn framed(editor: &Editor, contents: Scene) -> Scene {
    let viewport = editor.camera.viewport();
    let mut scene = Scene::new(viewport.size);
    grid::draw_grid(&mut scene, viewport);
    scene.shapes.extend(contents.shapes);
    grid::draw_north_arrow(&mut scene, viewport);
    let network = editor.network();
    if network.unit().is_some() || network.has_distances() {
        grid::draw_scale_bar(&mut scene, viewport, network.unit(), editor.playback().is_some());
    }
    scene
}

/// The layers, from the bottom up.
pub fn contents(editor: &Editor, measure: Measure) -> Scene {
    let mut composer = Composer::new(editor, measure);
    if let Some(backdrop) = &editor.drawing().backdrop {
        let [a, b] = [backdrop.extent.min, backdrop.extent.max]
            .map(|corner| editor.camera.viewport().screen(corner));
        composer.scene.shapes.push(Shape::Backdrop(Rect::spanning(a, b)));
    }
    region::draw_region(&mut composer);
    chart::draw_chart(&mut composer);
    points::reserve_points(&mut composer);
    chart::label_chart(&mut composer);
    statements::draw_statements(&mut composer);
    run::draw_run(&mut composer);
    statements::draw_tightest(&mut composer);
    controls::draw_controls(&mut composer);
    ghosts::draw_ghosts(&mut composer);
    points::draw_points(&mut composer);
    composer.finish()
}

/// The scene to export: in a run, it has the narration where the playback bar would be.
pub fn picture(editor: &Editor, measure: Measure) -> Scene {
    const FONT: Font = Font { size: 17.0, bold: false };
    const MOST_LINES: usize = 5;
    let mut scene = scene(editor, measure);
    let Some(playback) = editor.playback() else { return scene };
    let size = scene.bounds.size();
    let narration = narration::present_step(playback, editor.network(), editor.wording());
    let mut lines = wrapped(&narration, |line| measure(line, FONT) < size.x * 0.8);
    if lines.len() > MOST_LINES {
        lines.truncate(MOST_LINES - 1);
        lines.push("…".into());
    }
    for (row, line) in lines.into_iter().enumerate() {
        let at = vec2(size.x / 2.0, size.y - 130.0 + 1.45 * FONT.size * row as f64);
        scene.haloed_text(at, line, FONT, Ink::Text.solid());
    }
    scene
}

fn wrapped(text: &str, fits: impl Fn(&str) -> bool) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if fits(&format!("{line} {word}")) => *line += &format!(" {word}"),
            _ => lines.push(word.into()),
        }
    }
    lines
}

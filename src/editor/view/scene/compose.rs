//! Puts the layers of the scene together.

use super::composer::{Composer, Measure, Purpose};
use super::shape::{Scene, Shape};
use super::{caption, chart, controls, ghosts, grid, points, region, run, statements};
use crate::editor::Editor;
use crate::editor::common::geometry::Rect;

pub fn scene(editor: &Editor, measure: Measure) -> Scene {
    framed(editor, contents(editor, measure))
}

/// The scene to export: in a run, it has the narration where the playback bar would be.
pub fn picture(editor: &Editor, measure: Measure) -> Scene {
    captioned(editor, measure, Purpose::Picture)
}

/// The same, with whatever is moving as it is just now.
pub fn video_frame(editor: &Editor, measure: Measure) -> Scene {
    captioned(editor, measure, Purpose::Video)
}

fn captioned(editor: &Editor, measure: Measure, purpose: Purpose) -> Scene {
    let mut scene = framed(editor, layers(editor, measure, purpose));
    caption::draw_caption(&mut scene, editor, measure, purpose);
    scene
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

pub fn contents(editor: &Editor, measure: Measure) -> Scene {
    layers(editor, measure, Purpose::Editing)
}

/// From the bottom up.
fn layers(editor: &Editor, measure: Measure, purpose: Purpose) -> Scene {
    let mut composer = Composer::new(editor, measure, purpose);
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
    if composer.is_for_editing {
        controls::draw_controls(&mut composer);
        ghosts::draw_ghosts(&mut composer);
    }
    points::draw_points(&mut composer);
    composer.finish()
}

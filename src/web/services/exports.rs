//! Files for the user to take away.

use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlImageElement};

use crate::editor::shell::Mode;
use crate::editor::storage::exporting::{self, file_name};
use crate::editor::storage::sharing::link_to_document;
use crate::editor::view::scene::{self, Scene, svg, tikz};
use crate::editor::{Editor, Export};
use crate::web::canvas::{Frames, Painter, new_canvas};
use crate::web::model::Model;
use crate::web::platform::download::{download, download_url};
use rhumb_core::formats::export::Exported;

/// Pixels of a PNG to one of the scene's.
const DENSITY: f64 = 2.0;

pub fn save_file(editor: &Editor) {
    download(&file_name(editor, "rhumb"), editor.document.text());
}

pub fn export(model: &Model, frames: &Frames, export: Export) {
    let notes = download_export(&model.editor(), frames, export);
    match notes {
        Ok(notes) if notes.is_empty() => {}
        Ok(notes) => model.notify(notes.join(" ")),
        Err(reason) => model.notify(format!("Nothing was exported: {reason}.")),
    }
}

/// Returns what the user should know about the file, or why there is none.
fn download_export(
    editor: &Editor,
    frames: &Frames,
    export: Export,
) -> Result<Vec<String>, String> {
    let picture = || scene::picture(editor, &|text, font| frames.text_width(text, font));
    let (extension, Exported { text, notes }) = match export {
        Export::Network(format) => (format.extension(), exporting::network(editor, format)?),
        Export::Solution => ("csv", exporting::solution(editor)?),
        Export::Tikz => {
            let scene = picture();
            (
                "tex",
                Exported { text: tikz::write(&scene), notes: Vec::from_iter(tikz::note(&scene)) },
            )
        }
        Export::Svg => {
            ("svg", Exported { text: svg_text(editor, frames, &picture()), notes: Vec::new() })
        }
        Export::Png => {
            let url = png_url(frames, &picture())
                .ok_or("the browser would not make the picture. SVG may work")?;
            download_url(&file_name(editor, "png"), &url);
            return Ok(Vec::new());
        }
    };
    // Without the mark, Excel takes a CSV file for Windows-1252.
    let mark = if extension == "csv" && !text.is_ascii() { "\u{feff}" } else { "" };
    download(&file_name(editor, extension), &format!("{mark}{text}"));
    Ok(notes)
}

fn svg_text(editor: &Editor, frames: &Frames, scene: &Scene) -> String {
    let fragment = link_to_document(editor, Mode::Edit, true).fragment();
    let image = frames.backdrop().filter(|_| editor.drawing().backdrop.is_some());
    let backdrop = image.as_ref().and_then(shrunk_data_url);
    svg::write(
        scene,
        editor.preferences.theme(),
        &svg::Extras { fragment: &fragment, backdrop: backdrop.as_deref() },
    )
}

fn png_url(frames: &Frames, scene: &Scene) -> Option<String> {
    let painter = Painter::unseen()?;
    frames.paint_with(&painter, scene, DENSITY, true);
    painter.data_url()
}

/// The image as a PNG that is small enough to go inside an SVG.
fn shrunk_data_url(image: &HtmlImageElement) -> Option<String> {
    const LONGEST_SIDE: f64 = 2000.0;
    let [width, height] =
        [image.natural_width(), image.natural_height()].map(|side| f64::from(side.max(1)));
    let scale = (LONGEST_SIDE / width.max(height)).min(1.0);
    let [width, height] = [width, height].map(|side| (side * scale).ceil());
    let canvas = new_canvas()?;
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context
        .draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)
        .ok()?;
    canvas.to_data_url().ok()
}

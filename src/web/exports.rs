//! Files for the user to take away.

use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::browser::{document, download, download_url};
use super::page::Page;
use super::painter::Painter;
use crate::editor::library::name_of;
use crate::editor::link::Mode;
use crate::editor::scene::{Scene, svg, tikz};
use rhumb_core::formats::export::{Exported, Format};

/// Pixels of a PNG to one of the scene's.
const DENSITY: f64 = 2.0;

#[derive(Clone, Copy)]
pub enum PictureFormat {
    Svg,
    Png,
    Tikz,
}

fn new_canvas() -> Option<HtmlCanvasElement> {
    document().create_element("canvas").ok().map(JsCast::unchecked_into)
}

impl Page {
    fn file_name(&self, extension: &str) -> String {
        let name = name_of(&self.editor().document.text);
        let words =
            name.split(|character: char| !character.is_alphanumeric()).filter(|it| !it.is_empty());
        let stem: String =
            words.collect::<Vec<_>>().join("-").to_lowercase().chars().take(60).collect();
        format!("{}.{extension}", if stem.is_empty() { "network" } else { &stem })
    }

    pub fn save_file(&self) {
        download(&self.file_name("rhumb"), &self.editor().document.text);
    }

    pub fn export_network(&self, format: Format) {
        let exported = self.editor().exported(format);
        self.hand_over(format.extension(), exported);
    }

    pub fn export_solution(&self) {
        let exported = self.editor().exported_solution();
        self.hand_over("csv", exported);
    }

    fn hand_over(&self, extension: &str, exported: Result<Exported, String>) {
        self.close_popup();
        match exported {
            Err(reason) => self.notify(format!("Nothing was exported: {reason}.")),
            Ok(Exported { text, notes }) => {
                // Without the mark, Excel takes a CSV file for Windows-1252.
                let mark = if extension == "csv" && !text.is_ascii() { "\u{feff}" } else { "" };
                download(&self.file_name(extension), &format!("{mark}{text}"));
                if !notes.is_empty() {
                    self.notify(notes.join(" "));
                }
            }
        }
    }

    pub fn export_picture(&self, format: PictureFormat) {
        self.close_popup();
        self.hold_still();
        let scene = self.editor().picture(&|text, font| self.text_width(text, font));
        match format {
            PictureFormat::Tikz => {
                let notes = tikz::note(&scene).into_iter().collect();
                self.hand_over("tex", Ok(Exported { text: tikz::write(&scene), notes }));
            }
            PictureFormat::Svg => {
                let (fragment, backdrop) =
                    (self.editor().link(Mode::Edit, true).fragment(), self.backdrop_url());
                let extras = svg::Extras { fragment: &fragment, backdrop: backdrop.as_deref() };
                download(&self.file_name("svg"), &svg::write(&scene, self.chrome().theme, &extras));
            }
            PictureFormat::Png => match self.png_url(&scene) {
                Some(url) => download_url(&self.file_name("png"), &url),
                None => self.notify("The browser would not make the picture. SVG may work."),
            },
        }
    }

    fn png_url(&self, scene: &Scene) -> Option<String> {
        let painter = Painter::unseen()?;
        self.paint_with(&painter, scene, DENSITY, true);
        painter.data_url()
    }

    fn backdrop_url(&self) -> Option<String> {
        const LONGEST_SIDE: f64 = 2000.0;
        self.editor().drawing().backdrop.as_ref()?;
        let (image, canvas) = (self.picture().borrow().as_ref()?.image.clone()?, new_canvas()?);
        let sides =
            [image.natural_width(), image.natural_height()].map(|side| f64::from(side.max(1)));
        let [width, height] =
            sides.map(|side| (side * (LONGEST_SIDE / sides[0].max(sides[1])).min(1.0)).ceil());
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context
            .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)
            .ok()?;
        canvas.to_data_url().ok()
    }
}

//! Files that the user opens, drops or pastes.

use std::rc::Rc;

use gloo_file::Blob;
use gloo_file::futures::read_as_bytes;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};

use super::documents::Documents;
use super::pictures::Pictures;
use crate::editor::analysis::AnalysisMessage;
use crate::editor::shell::{ChosenFile, Dialog, ShellMessage, Tab};
use crate::editor::storage::opening::{Opening, opening};
use crate::web::model::Model;
use crate::web::platform::browser::document;
use rhumb_core::formats::import::Choices;
use rhumb_core::formats::limits::{MOST_BYTES, too_large};

/// The page's hidden `input`, by which the browser lets the user choose a file.
pub const PICKER_ID: &str = "file-picker";
const SVG: &str = "image/svg+xml";

pub struct Files {
    pub model: Model,
    pub documents: Rc<Documents>,
    pub pictures: Rc<Pictures>,
}

/// `accept` is as HTML has it: empty for any file, or `image/*`.
pub fn choose(accept: &str) {
    if let Some(element) = document().get_element_by_id(PICKER_ID) {
        let picker: HtmlInputElement = element.unchecked_into();
        // Otherwise choosing the same file again would be no change, and send no event.
        picker.set_value("");
        picker.set_accept(accept);
        picker.click();
    }
}

impl Files {
    pub fn open(self: &Rc<Self>, file: File) {
        let (name, kind) = (file.name(), file.type_());
        // An SVG may be one that Rhumb exported, so it is read first.
        if kind.starts_with("image/") && kind != SVG {
            return self.pictures.add_backdrop(name, file.into());
        }
        if file.size() > MOST_BYTES as f64 {
            return self.model.notify(format!("{name} {}.", too_large()));
        }
        let files = self.clone();
        spawn_local(async move {
            match read_as_bytes(&file.into()).await {
                Ok(bytes) => files.import(ChosenFile { name, bytes }.into(), Choices::default()),
                Err(_) => files.model.notify(format!("{name} could not be read.")),
            }
        });
    }

    /// Says whether it did.
    fn open_text(&self, text: &str, notes: &[String]) -> bool {
        let is_opened = self.documents.open_text(text);
        if is_opened && !notes.is_empty() {
            self.model.notify(notes.join(" "));
        }
        is_opened
    }

    pub fn import(&self, file: Rc<ChosenFile>, choices: Choices) {
        match opening(&file.name, &file.bytes, choices) {
            Opening::Text(text, mut notes) => {
                // "Import" may be taken to add to the drawing.
                let is_table = [".csv", ".tsv"]
                    .iter()
                    .any(|ending| file.name.to_lowercase().ends_with(ending));
                if is_table && !self.model.editor().document.is_blank() {
                    notes
                        .push("The table is a new document. The one before is in the menu.".into());
                }
                self.open_text(&text, &notes);
            }
            Opening::Prose(text, notes) => {
                if self.open_text(&text, &notes) {
                    self.model.send(ShellMessage::ShowTab(Tab::Statements));
                    self.model.send(AnalysisMessage::Arrange);
                }
            }
            Opening::Link(link) => self.documents.follow(link),
            Opening::Backdrop => {
                let picture = Blob::new_with_options(&file.bytes[..], Some(SVG));
                self.pictures.add_backdrop(file.name.clone(), picture.into());
            }
            Opening::Refusal(message) => self.model.notify(message),
            Opening::Question(question) => {
                self.model.send(ShellMessage::OpenDialog(Dialog::Import(file, question)))
            }
        }
    }
}

//! Files that the user opens, drops or pastes.

use gloo_file::futures::read_as_bytes;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;

use super::page::{Page, Popup};
use crate::editor::opening::{Opening, opening};
use rhumb_core::formats::import::Choices;
use rhumb_core::formats::limits::{MOST_BYTES, too_large};

impl Page {
    pub fn open_file(&self, file: File) {
        self.import(file, Choices::default());
    }

    pub fn import(&self, file: File, choices: Choices) {
        let (page, name, kind) = (self.clone(), file.name(), file.type_());
        if kind.starts_with("image/") && kind != "image/svg+xml" {
            return self.add_backdrop(file);
        } else if file.size() > MOST_BYTES as f64 {
            return self.notify(format!("{name} {}.", too_large()));
        }
        spawn_local(async move {
            let Ok(bytes) = read_as_bytes(&file.clone().into()).await else {
                return page.notify(format!("{name} could not be read."));
            };
            match opening(&name, &bytes, choices) {
                Opening::Text(text, notes) => {
                    if page.open_text(&text) && !notes.is_empty() {
                        page.notify(notes.join(" "));
                    }
                }
                Opening::Link(link) => page.follow(link),
                Opening::Backdrop => page.add_backdrop(file),
                Opening::Refusal(message) => page.notify(message),
                Opening::Question(doubt) => {
                    page.change(|chrome| chrome.popup = Some(Popup::Import(file, doubt)))
                }
            }
        });
    }
}

//! Copies and cuts the selection, and copies links.

use std::cell::RefCell;

use wasm_bindgen_futures::spawn_local;
use web_sys::ClipboardEvent;

use crate::editor::Action;
use crate::editor::editing::{Edit, Transfer, clipboard_text};
use crate::web::model::Model;
use crate::web::platform::clipboard::{write_later, write_now, write_to_event};

const NOT_ALLOWED: &str = "The browser did not allow copying.";

pub struct Clipboard {
    model: Model,
    /// The browser's `copy` or `cut` event, while one is being answered.
    event: RefCell<Option<ClipboardEvent>>,
}

impl Clipboard {
    pub fn new(model: Model) -> Self {
        Self { model, event: RefCell::default() }
    }

    /// Sends an action in answer to the event, which then takes whatever is copied.
    pub fn answer(&self, event: &ClipboardEvent, action: Action) {
        self.event.replace(Some(event.clone()));
        self.model.send(action);
        self.event.take();
    }

    /// Nothing is cut unless it is on the clipboard.
    pub fn transfer(&self, transfer: Transfer) {
        let text = self.selection(transfer);
        let is_written = match self.event.take() {
            Some(event) => write_to_event(&event, &text),
            None => write_now(text),
        };
        if !is_written {
            self.model.notify(NOT_ALLOWED);
        } else if transfer == Transfer::Cut {
            self.model.send(Edit::Cut);
        }
    }

    pub fn copy_selection(&self) {
        self.copy_and_say(self.selection(Transfer::Copy), "Copied. Ctrl+V pastes it.");
    }

    pub fn copy_link(&self, link: String) {
        self.copy_and_say(link, "The link is copied.");
    }

    fn selection(&self, transfer: Transfer) -> String {
        let editor = self.model.editor();
        clipboard_text(editor.drawing(), editor.selection.selected(), transfer)
    }

    fn copy_and_say(&self, text: String, confirmation: &'static str) {
        let model = self.model.clone();
        spawn_local(async move {
            if write_later(&text).await {
                model.notify(confirmation);
            } else {
                model.notify(format!("{NOT_ALLOWED} Use Ctrl+C instead."));
            }
        });
    }
}

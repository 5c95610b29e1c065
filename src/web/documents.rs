//! Autosave, and the ways in and out: stored documents, files and links.

use std::rc::Rc;

use gloo_file::futures::read_as_bytes;
use js_sys::Date;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use super::browser::{copy_to_clipboard, document, download, window};
use super::page::{Page, Popup, Tab};
use super::storage::BrowserShelf;
use crate::editor::Action;
use crate::editor::examples::EXAMPLES;
use crate::editor::library::{CannotStore, Library, Shelf, Stored, is_disposable, name_of};
use crate::editor::link::{self, MOST_BYTES};

/// Where a tab notes which document is its own.
const OWN_KEY: &str = "rhumb.open-document";

pub struct Documents {
    pub library: Library<BrowserShelf>,
    /// The text that autosave last dealt with.
    seen: Option<Rc<str>>,
}

impl Documents {
    /// Also gives the text to start with.
    pub fn resume() -> (Self, String) {
        let mut library = Library::new(BrowserShelf::lasting());
        let text = library.resume(BrowserShelf::of_this_tab().get(OWN_KEY).as_deref());
        (Self { library, seen: None }, text.unwrap_or_else(|| EXAMPLES[0].text.into()))
    }
}

impl Page {
    /// Saves every change at once, since a tab can be closed without warning.
    pub(super) fn autosave(&self) {
        let text = self.editor().document.text.clone();
        let seen = self.documents().borrow_mut().seen.replace(text.clone());
        if seen.is_none_or(|seen| !Rc::ptr_eq(&seen, &text)) {
            let saved = self.documents().borrow_mut().library.save(&text, Date::now() as u64);
            self.note_stored(saved);
            document().set_title(&format!("{} – Rhumb", name_of(&text)));
        }
    }

    fn note_stored(&self, result: Result<(), CannotStore>) {
        if let Some(key) = self.documents().borrow().library.open_key() {
            // Without it, a reload opens the latest document, which is nearly always the same.
            let _ = BrowserShelf::of_this_tab().set(OWN_KEY, key);
        }
        self.change(|chrome| chrome.cannot_store = result.is_err());
    }

    /// Another tab has changed something in storage.
    pub fn storage_changed(&self) {
        let kept = self.documents().borrow_mut().library.keep_own_version();
        if kept != Ok(false) {
            self.note_stored(kept.map(drop));
        }
        if kept == Ok(true) {
            self.notify(
                "Another tab changed this document, so this tab now has a copy of its own.",
            );
        }
    }

    /// Whether leaving the document now would lose work.
    pub fn has_unsaved_work(&self) -> bool {
        self.chrome().cannot_store && !is_disposable(&self.editor().document.text)
    }

    /// Opens the text as a document of its own, unless one just like it is stored already.
    pub fn open_text(&self, text: &str) {
        let same = self.documents().borrow().library.list().into_iter().find(|it| it.text == text);
        self.switch_to(same, text);
    }

    pub fn open_stored(&self, stored: &Stored) {
        self.switch_to(Some(stored.clone()), &stored.text);
    }

    fn switch_to(&self, stored: Option<Stored>, text: &str) {
        let question = "The open document could not be saved, and will be lost. Go on?";
        if self.has_unsaved_work() && window().confirm_with_message(question) != Ok(true) {
            return;
        }
        self.documents().borrow_mut().library.switch_to(stored);
        self.send(Action::Open(text.into()));
        let has_mistake = self.editor().document.mistake.is_some();
        self.change(|chrome| {
            (chrome.popup, chrome.search) = Default::default();
            chrome.tab = if has_mistake { Tab::Text } else { chrome.tab };
        });
    }

    pub fn delete_stored(&self, key: &str) {
        let was_open = self.documents().borrow().library.open_key() == Some(key);
        self.documents().borrow_mut().library.delete(key);
        if was_open {
            self.send(Action::Open(String::new()));
        }
        // There may be room now.
        self.documents().borrow_mut().seen = None;
        self.autosave();
    }

    pub fn open_file(&self, file: web_sys::File) {
        if file.type_().starts_with("image/") {
            return self.add_backdrop(file);
        }
        let (page, name) = (self.clone(), file.name());
        if file.size() > MOST_BYTES as f64 {
            return self
                .notify(format!("{name} is larger than {} MB, the limit.", MOST_BYTES >> 20));
        }
        spawn_local(async move {
            match read_as_bytes(&file.into()).await.map(String::from_utf8) {
                Ok(Ok(text)) if text.trim().is_empty() => page.notify(format!("{name} is empty.")),
                Ok(Ok(text)) if !text.contains('\0') => page.open_text(&text),
                Ok(_) => page.notify(format!("{name} is not a text file in UTF-8.")),
                Err(_) => page.notify(format!("{name} could not be read.")),
            }
        });
    }

    pub fn save_file(&self) {
        save_as_file(&self.editor().document.text);
    }

    /// Opens the document in the address's fragment, if there is one.
    pub fn open_link(&self) {
        let fragment = window().location().hash().unwrap_or_default();
        match link::text_in(&fragment) {
            None => return,
            Some(Ok(text)) => self.open_text(&text),
            Some(Err(error)) => self.notify(error.to_string()),
        }
        // A reload must bring back the user's edits, and not the link's text again.
        if let Ok(history) = window().history() {
            let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&page_address()));
        }
    }

    pub fn share(&self) {
        let address = page_address() + &link::fragment_for(&self.editor().document.text);
        self.change(|chrome| chrome.popup = Some(Popup::Share(address)));
    }

    pub fn copy(&self, text: String, success: &'static str) {
        let page = self.clone();
        spawn_local(async move {
            let failure = "The browser did not allow copying. Use Ctrl+C instead.";
            page.notify(if copy_to_clipboard(&text).await { success } else { failure });
        });
    }
}

fn page_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().into()
}

pub fn save_as_file(text: &str) {
    let name = name_of(text);
    let words =
        name.split(|character: char| !character.is_alphanumeric()).filter(|it| !it.is_empty());
    let stem: String =
        words.collect::<Vec<_>>().join("-").to_lowercase().chars().take(60).collect();
    download(&format!("{}.rhumb", if stem.is_empty() { "network" } else { &stem }), text);
}

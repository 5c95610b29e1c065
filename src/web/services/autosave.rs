//! Keeps the open document in the browser's storage. Every change is saved at once, since a tab
//! can be closed without warning.

use std::cell::{Cell, Ref, RefCell};

use js_sys::Date;

use crate::editor::shell::{Mode, ShellMessage};
use crate::editor::storage::document_store::{
    CannotStore, DocumentStore, KeyValueStore, Stored, is_disposable, name_of,
};
use crate::editor::storage::examples::EXAMPLES;
use crate::web::model::Model;
use crate::web::platform::browser::document;
use crate::web::platform::storage::{BrowserStorage, ask_to_keep_storage};

/// Where a tab notes which document is its own.
const OWN_KEY: &str = "rhumb.open-document";

pub type Store = DocumentStore<BrowserStorage>;

pub struct Autosave {
    model: Model,
    store: RefCell<Store>,
    has_asked_to_keep: Cell<bool>,
}

/// A frame has no access to the stored documents.
pub fn store_for(mode: Mode) -> Store {
    Store::new(if mode == Mode::Embed { BrowserStorage::none() } else { BrowserStorage::lasting() })
}

/// Goes back to the document that this tab had last, and gives its text.
pub fn resume(store: &mut Store) -> String {
    let own_key = BrowserStorage::of_this_tab().get(OWN_KEY);
    store.resume(own_key.as_deref()).unwrap_or_else(|| EXAMPLES[0].text.into())
}

impl Autosave {
    pub fn new(model: Model, store: Store) -> Self {
        Self { model, store: store.into(), has_asked_to_keep: Cell::new(false) }
    }

    pub fn store(&self) -> Ref<'_, Store> {
        self.store.borrow()
    }

    pub fn resume(&self) -> String {
        resume(&mut self.store.borrow_mut())
    }

    /// The next text saved is that of `next`, or else a new document's.
    pub fn switch_to(&self, next: Option<Stored>) {
        self.store.borrow_mut().switch_to(next);
    }

    pub fn delete(&self, key: &str) {
        self.store.borrow_mut().delete(key);
    }

    pub fn save(&self) {
        let editor = self.model.editor();
        let is_untouched_lesson =
            self.store().open_key().is_none() && editor.is_as_the_lesson_gave_it();
        if editor.shell.mode() == Mode::Embed || is_untouched_lesson {
            return;
        }
        let text = editor.document.text();
        let saved = self.store.borrow_mut().save(text, Date::now() as u64);
        // Firefox puts the question to the user, so it waits until there is work to lose.
        if editor.document.can_undo()
            && !is_disposable(text)
            && !self.has_asked_to_keep.replace(true)
        {
            ask_to_keep_storage();
        }
        document().set_title(&format!("{} – Rhumb", name_of(text)));
        drop(editor);
        self.record(saved);
    }

    /// Another tab has changed something in storage.
    pub fn storage_changed(&self) {
        let is_copied = self.store.borrow_mut().keep_own_version();
        match is_copied {
            Ok(false) => {}
            Ok(true) => {
                self.record(Ok(()));
                self.model.notify(
                    "Another tab changed this document, so this tab now has a copy of its own.",
                );
            }
            Err(failure) => self.record(Err(failure)),
        }
    }

    fn record(&self, saved: Result<(), CannotStore>) {
        // Work in a lesson is kept too, but it is not what the tab goes back to.
        if self.model.editor().learning.reading().is_none()
            && let Some(key) = self.store().open_key()
        {
            // Without it, a reload opens the latest document, which is nearly always the same.
            let _ = BrowserStorage::of_this_tab().set(OWN_KEY, key);
        }
        if self.model.editor().shell.storage_fails() != saved.is_err() {
            self.model.send(ShellMessage::StorageFails(saved.is_err()));
        }
    }
}

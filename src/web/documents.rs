//! Autosave, and the ways in: stored documents and lessons.

use std::rc::Rc;

use js_sys::Date;
use wasm_bindgen_futures::spawn_local;

use super::browser::{ask_to_keep_storage, copy_to_clipboard, document, window};
use super::page::{Page, Tab};
use super::rendering::{BOARD_ID, focus_after_rendering};
use super::storage::BrowserShelf;
use crate::editor::Action;
use crate::editor::examples::EXAMPLES;
use crate::editor::lesson::{self, Lesson};
use crate::editor::library::{CannotStore, Library, Shelf, Stored, is_disposable, name_of};
use crate::editor::link::Mode;

/// Where a tab notes which document is its own.
const OWN_KEY: &str = "rhumb.open-document";

pub struct Documents {
    pub library: Library<BrowserShelf>,
    /// The text that autosave last dealt with.
    seen: Option<Rc<str>>,
    has_asked_to_keep: bool,
}

impl Documents {
    /// Also gives the text to start with. A frame has no access to the stored documents.
    pub fn resume(mode: Mode) -> (Self, String) {
        let shelf =
            if mode == Mode::Embed { BrowserShelf::none() } else { BrowserShelf::lasting() };
        let mut documents =
            Self { library: Library::new(shelf), seen: None, has_asked_to_keep: false };
        let text = documents.own_text();
        (documents, text)
    }

    fn own_text(&mut self) -> String {
        let text = self.library.resume(BrowserShelf::of_this_tab().get(OWN_KEY).as_deref());
        text.unwrap_or_else(|| EXAMPLES[0].text.into())
    }
}

impl Page {
    /// Saves every change at once, since a tab can be closed without warning.
    pub(super) fn autosave(&self) {
        let is_unsaved = self.documents().borrow().library.open_key().is_none();
        if self.chrome().mode == Mode::Embed
            || (is_unsaved && self.editor().is_as_the_lesson_gave_it())
        {
            return;
        }
        let text = self.editor().document.text.clone();
        let seen = self.documents().borrow_mut().seen.replace(text.clone());
        if seen.is_none_or(|seen| !Rc::ptr_eq(&seen, &text)) {
            let saved = self.documents().borrow_mut().library.save(&text, Date::now() as u64);
            self.note_stored(saved);
            self.protect_own_work(&text);
            document().set_title(&format!("{} – Rhumb", name_of(&text)));
        }
    }

    /// Firefox puts the question to the user, so it waits until there is work to lose.
    fn protect_own_work(&self, text: &str) {
        let mut documents = self.documents().borrow_mut();
        if !documents.has_asked_to_keep && self.editor().history.can_undo() && !is_disposable(text)
        {
            documents.has_asked_to_keep = true;
            ask_to_keep_storage();
        }
    }

    fn note_stored(&self, result: Result<(), CannotStore>) {
        // Work in a lesson is kept too, but it is not what the tab goes back to.
        if let Some(key) =
            self.documents().borrow().library.open_key().filter(|_| self.editor().reading.is_none())
        {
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
        self.chrome().cannot_store
            && !is_disposable(&self.editor().document.text)
            && !self.editor().is_as_the_lesson_gave_it()
    }

    /// Opens what the user has chosen, ready for the keyboard. Says whether it did.
    pub fn open_text(&self, text: &str) -> bool {
        let is_opened = self.open_at(text, 0);
        if is_opened && self.editor().reading.is_none() {
            focus_after_rendering(BOARD_ID);
        }
        is_opened
    }

    /// Opens a lesson at a page, or a network as a document of its own, unless one just like it is
    /// stored already. Says whether it did.
    pub fn open_at(&self, text: &str, lesson_page: usize) -> bool {
        if !lesson::is_lesson(text) {
            let same =
                self.documents().borrow().library.list().into_iter().find(|it| it.text == text);
            return self.switch_to(same, Action::Open(text.into()));
        }
        let lesson = lesson::parse(text)
            .map_err(|error| self.notify(format!("The lesson has a mistake in {error}.")));
        lesson.is_ok_and(|lesson| self.switch_to(None, Action::Read(lesson.into(), lesson_page)))
    }

    pub fn open_stored(&self, stored: &Stored) {
        if self.switch_to(Some(stored.clone()), Action::Open(stored.text.clone())) {
            focus_after_rendering(BOARD_ID);
        }
    }

    pub fn read_lesson(&self, lesson: Rc<Lesson>, page: usize) {
        self.switch_to(None, Action::Read(lesson, page));
    }

    /// Goes back to the document that this tab had last.
    pub fn close_lesson(&self) {
        if self.may_leave() {
            let text = self.documents().borrow_mut().own_text();
            self.send(Action::Open(text));
            self.update_address();
        }
    }

    fn may_leave(&self) -> bool {
        let question = "The open document could not be saved, and will be lost. Go on?";
        !self.has_unsaved_work() || window().confirm_with_message(question) == Ok(true)
    }

    fn switch_to(&self, stored: Option<Stored>, opening: Action) -> bool {
        if !self.may_leave() {
            return false;
        }
        self.documents().borrow_mut().library.switch_to(stored);
        self.send(opening);
        let tab = match &*self.editor() {
            editor if editor.document.mistake.is_some() => Tab::Text,
            editor if editor.reading.is_some() => Tab::Statements,
            _ => self.chrome().tab,
        };
        self.change(|chrome| {
            (chrome.popup, chrome.search, chrome.tab) = (None, String::new(), tab)
        });
        self.change(|chrome| chrome.is_lesson_folded = false);
        self.update_address();
        true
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

    pub fn copy(&self, text: String, success: &'static str) {
        let page = self.clone();
        spawn_local(async move {
            let failure = "The browser did not allow copying. Use Ctrl+C instead.";
            page.notify(if copy_to_clipboard(&text).await { success } else { failure });
        });
    }
}

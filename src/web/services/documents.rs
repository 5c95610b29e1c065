//! Going from one document to another: a text, a stored document, a lesson's page or a link.

use std::rc::Rc;

use super::address;
use super::autosave::Autosave;
use crate::editor::Action;
use crate::editor::document::DocumentMessage;
use crate::editor::learning::{LESSONS, LearningMessage, Lesson, is_lesson, parse_lesson};
use crate::editor::playback::SessionMessage;
use crate::editor::shell::{Dialog, ShellMessage};
use crate::editor::storage::document_store::Stored;
use crate::editor::storage::has_unsaved_work;
use crate::editor::storage::link::{Content, Link, LinkError};
use crate::web::model::Model;
use crate::web::platform::browser::window;
use crate::web::platform::download::download;
use crate::web::platform::rendering::{BOARD_ID, focus_after_rendering};

pub struct Documents {
    model: Model,
    autosave: Rc<Autosave>,
}

impl Documents {
    pub fn new(model: Model, autosave: Rc<Autosave>) -> Self {
        Self { model, autosave }
    }

    /// Opens what the user has chosen, ready for the keyboard. Says whether it did.
    pub fn open_text(&self, text: &str) -> bool {
        let is_opened = self.open_at(text, 0);
        if is_opened && self.model.editor().learning.reading().is_none() {
            focus_after_rendering(BOARD_ID);
        }
        is_opened
    }

    pub fn open_stored(&self, key: &str) {
        let Some(stored) = self.autosave.store().fetch(key) else { return };
        let opening = DocumentMessage::Open(stored.text.clone());
        if self.switch_to(Some(stored), opening.into()) {
            focus_after_rendering(BOARD_ID);
        }
    }

    pub fn download_stored(&self, key: &str) {
        if let Some(stored) = self.autosave.store().fetch(key) {
            download("unreadable.txt", &stored.text);
        }
    }

    pub fn delete_stored(&self, key: &str) {
        let was_open = self.autosave.store().open_key() == Some(key);
        self.autosave.delete(key);
        if was_open {
            self.model.send(DocumentMessage::Open(String::new()));
        }
        // There may be room now.
        self.autosave.save();
        self.model.send(ShellMessage::OpenDialog(Dialog::Menu));
    }

    pub fn turn_to_page(&self, lesson: Rc<Lesson>, index: usize) -> bool {
        self.switch_to(None, LearningMessage::Read(lesson, index).into())
    }

    /// Goes back to the document that this tab had last.
    pub fn close_lesson(&self) {
        if self.may_leave() {
            self.model.send(DocumentMessage::Open(self.autosave.resume()));
        }
    }

    /// Opens the link in the page's address, if there is one.
    pub fn open_address(&self) {
        let Some(link) = address::link() else { return };
        if let Ok(link) = &link {
            self.model.send(ShellMessage::SetMode(link.settings.mode));
        }
        self.follow(link);
        // Even a link that did not open must not come back at every reload.
        address::update(&self.model.editor());
    }

    pub fn follow(&self, link: Result<Link, LinkError>) {
        let Link { content, settings } = match link {
            Ok(link) => link,
            Err(error) => return self.model.notify(error.to_string()),
        };
        let text = match &content {
            Content::Text(text) => text,
            Content::Lesson(name) => match LESSONS.iter().find(|lesson| lesson.name == name) {
                Some(lesson) => lesson.text,
                None => {
                    return self.model.notify("This link names a lesson that Rhumb does not have.");
                }
            },
        };
        if self.open_at(text, settings.page)
            && let Some(cue) = settings.cue
        {
            self.model.send(SessionMessage::Watch(cue));
        }
    }

    /// Opens a lesson at a page, or a network as a document of its own, unless one just like it is
    /// stored already. Says whether it did.
    fn open_at(&self, text: &str, lesson_page: usize) -> bool {
        if !is_lesson(text) {
            let same = self.autosave.store().list().into_iter().find(|stored| stored.text == text);
            return self.switch_to(same, DocumentMessage::Open(text.into()).into());
        }
        match parse_lesson(text) {
            Ok(lesson) => self.turn_to_page(lesson.into(), lesson_page),
            Err(error) => {
                self.model.notify(format!("The lesson has a mistake in {error}."));
                false
            }
        }
    }

    fn switch_to(&self, stored: Option<Stored>, opening: Action) -> bool {
        if !self.may_leave() {
            return false;
        }
        self.autosave.switch_to(stored);
        self.model.send(opening);
        true
    }

    fn may_leave(&self) -> bool {
        let question = "The open document could not be saved, and will be lost. Go on?";
        let would_lose_work = has_unsaved_work(&self.model.editor());
        !would_lose_work || window().confirm_with_message(question) == Ok(true)
    }
}

//! The page's address: opening a share link, and making one.

use wasm_bindgen::JsValue;

use super::browser::window;
use super::page::{Page, Popup, Sharing};
use crate::editor::Action;
use crate::editor::lesson::LESSONS;
use crate::editor::link::{Content, Link, LinkError, Mode};
use crate::editor::playback::Transport;

fn link_in_address() -> Option<Result<Link, LinkError>> {
    Link::read(&window().location().hash().ok()?)
}

pub fn mode_in_address() -> Mode {
    link_in_address().and_then(Result::ok).map_or(Mode::Edit, |link| link.settings.mode)
}

fn page_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().into()
}

impl Page {
    /// Opens the document in the address's fragment, if there is one.
    pub fn open_link(&self) {
        let Some(link) = link_in_address() else { return };
        link.iter().for_each(|link| self.set_mode(link.settings.mode));
        self.follow(link);
        self.update_address();
    }

    pub fn follow(&self, link: Result<Link, LinkError>) {
        let Link { content, settings } = match link {
            Ok(link) => link,
            Err(error) => return self.notify(error.to_string()),
        };
        let text = match &content {
            Content::Text(text) => text,
            Content::Lesson(name) => match LESSONS.iter().find(|lesson| lesson.0 == name) {
                Some(lesson) => lesson.1,
                None => return self.notify("This link names a lesson that Rhumb does not have."),
            },
        };
        if self.open_at(text, settings.page)
            && let Some(cue) = settings.cue
        {
            self.send(Action::Watch(cue));
        }
    }

    /// A reload must bring back the user's edits, and not a link's text again. But it keeps the
    /// place in a lesson, and a frame, which stores nothing, keeps its link.
    pub fn update_address(&self) {
        let mode = self.chrome().mode;
        let lesson = self.editor().reading.as_ref().map(|reading| reading.link(mode).fragment());
        if let Some(history) = window().history().ok().filter(|_| mode != Mode::Embed) {
            let address = page_address() + &lesson.unwrap_or_default();
            _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&address));
        }
    }

    fn address_for(&self, mode: Mode, at_step: bool) -> String {
        let editor = self.editor();
        let reading = editor.reading.as_ref().filter(|_| editor.is_as_the_lesson_gave_it());
        page_address()
            + &reading.map_or_else(|| editor.link(mode, at_step), |it| it.link(mode)).fragment()
    }

    /// So that what is shared or exported is what the user sees.
    pub fn hold_still(&self) {
        if self.editor().playback.as_ref().is_some_and(|playback| playback.is_playing) {
            self.send(Action::Transport(Transport::PlayOrPause));
        }
    }

    pub fn share(&self, mode: Mode, at_step: bool) {
        self.hold_still();
        let mut link = self.address_for(mode, at_step);
        if mode == Mode::Embed {
            let source = link.replace('&', "&amp;").replace('"', "&quot;");
            link = format!(
                "<iframe title=\"Rhumb\" width=\"900\" height=\"640\" src=\"{source}\"></iframe>"
            );
        }
        self.change(|chrome| chrome.popup = Some(Popup::Share(Sharing { mode, at_step, link })));
    }

    pub fn open_in_new_tab(&self) {
        _ = window().open_with_url_and_target_and_features(
            &self.address_for(Mode::Edit, true),
            "_blank",
            "noopener",
        );
    }
}

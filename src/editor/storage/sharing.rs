//! Links to what the editor shows.

use super::link::{Content, Link, Settings};
use crate::editor::Editor;
use crate::editor::learning::{LESSONS, Reading};
use crate::editor::shell::Mode;

/// A link to the document, or to the present step of its run.
pub fn link_to_document(editor: &Editor, mode: Mode, at_step: bool) -> Link {
    let (text, cue) = match editor.playback() {
        Some(playback) if at_step && editor.document.mistake().is_none() => {
            (editor.session.text_of_run(editor.drawing()), Some(playback.cue()))
        }
        _ => (editor.document.text().to_string(), None),
    };
    Link { content: Content::Text(text), settings: Settings { mode, page: 0, cue } }
}

pub fn link_to_page(reading: &Reading, mode: Mode) -> Link {
    let content = match LESSONS.iter().find(|lesson| lesson.text == reading.lesson.source) {
        Some(lesson) => Content::Lesson(lesson.name.into()),
        None => Content::Text(reading.lesson.source.clone()),
    };
    Link { content, settings: Settings { mode, page: reading.index, cue: None } }
}

/// To the lesson's page while that is as the lesson gave it, and otherwise to the document.
pub fn link_to_share(editor: &Editor, mode: Mode, at_step: bool) -> Link {
    match editor.learning.reading() {
        Some(reading) if reading.is_unchanged(&editor.document) => link_to_page(reading, mode),
        _ => link_to_document(editor, mode, at_step),
    }
}

/// The HTML that shows an address inside another page.
pub fn frame_for(address: &str) -> String {
    let source = address.replace('&', "&amp;").replace('"', "&quot;");
    format!("<iframe title=\"Rhumb\" width=\"900\" height=\"640\" src=\"{source}\"></iframe>")
}

//! How documents are kept, opened, shared and exported. The browser's side is in `web/services`.

pub mod document_store;
pub mod examples;
pub mod exporting;
pub mod link;
mod link_settings;
pub mod opening;
pub mod sharing;

use super::Editor;
use document_store::is_disposable;

/// Whether leaving the document now would lose work.
pub fn has_unsaved_work(editor: &Editor) -> bool {
    editor.shell.storage_fails()
        && !is_disposable(editor.document.text())
        && !editor.is_as_the_lesson_gave_it()
}

//! Copy, cut and paste on the canvas.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, HtmlDocument};

use super::browser::{FIELDS, document, is_within, window};
use super::page::Page;
use crate::editor::Action;
use crate::editor::commands::Command;

#[derive(Clone, Copy, PartialEq)]
pub enum Transfer {
    Copy,
    Cut,
}

/// For Ctrl+C and Ctrl+X. Safari sends no `copy` or `cut` event unless text is selected.
pub fn transfer_by_key(page: &Page, transfer: Transfer, event: &Event) {
    transfer_with(page, transfer, event, copy_now);
}

/// For the browser's own `copy` and `cut`, as from its Edit menu.
pub fn transfer_by_event(page: &Page, transfer: Transfer, event: &ClipboardEvent) {
    transfer_with(page, transfer, event, |text| fill(event, &text));
}

pub fn paste(page: &Page, event: &ClipboardEvent) {
    let Some(data) = event.clipboard_data().filter(|_| is_for_canvas(page, event)) else { return };
    event.prevent_default();
    match data.files().and_then(|files| files.get(0)) {
        Some(file) => page.open_file(file),
        None => {
            page.send(Action::Do(Command::Paste(data.get_data("text/plain").unwrap_or_default())))
        }
    }
}

fn is_for_canvas(page: &Page, event: &Event) -> bool {
    !is_within(event, FIELDS) && page.chrome().popup.is_none() && page.editor().playground.is_none()
}

/// Nothing is cut unless `write` has put it on the clipboard.
fn transfer_with(
    page: &Page,
    transfer: Transfer,
    event: &Event,
    write: impl FnOnce(String) -> bool,
) {
    let selects_text =
        matches!(window().get_selection(), Ok(Some(selection)) if !selection.is_collapsed());
    if selects_text || !is_for_canvas(page, event) {
        return;
    }
    let text = page.editor().selection_as_text();
    if text.is_some_and(write) {
        event.prevent_default();
        if transfer == Transfer::Cut {
            page.send(Action::Do(Command::Delete));
        }
    }
}

fn fill(event: &ClipboardEvent, text: &str) -> bool {
    event.clipboard_data().is_some_and(|data| data.set_data("text/plain", text).is_ok())
}

/// Selects an unseen word, copies it, and puts the text in its place. Unlike `navigator.clipboard`,
/// this answers at once, and works in frames and without HTTPS.
fn copy_now(text: String) -> bool {
    let document: HtmlDocument = document().unchecked_into();
    let (Some(body), Ok(word), Ok(Some(selection))) =
        (document.body(), document.create_element("span"), window().get_selection())
    else {
        return false;
    };
    let is_copied = Rc::new(Cell::new(false));
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    let _listener = EventListener::new_with_options(&document, "copy", options, {
        let is_copied = is_copied.clone();
        move |event| {
            is_copied.set(fill(event.unchecked_ref(), &text));
            event.prevent_default();
        }
    });
    word.set_class_name("unseen");
    word.set_text_content(Some("copy"));
    if body.append_child(&word).is_ok() && selection.select_all_children(&word).is_ok() {
        let _ = document.exec_command("copy");
    }
    let _ = selection.remove_all_ranges();
    word.remove();
    is_copied.get()
}

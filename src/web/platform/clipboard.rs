//! Three ways to write to the clipboard, since no one of them works everywhere. Each says whether it did.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, HtmlDocument};

use super::browser::{document, navigator_has, window};

/// In answer to the browser's own `copy` or `cut`, as from its Edit menu.
pub fn write_to_event(event: &ClipboardEvent, text: &str) -> bool {
    event.prevent_default();
    event.clipboard_data().is_some_and(|data| data.set_data("text/plain", text).is_ok())
}

/// In answer to a key: Safari sends no `copy` or `cut` event unless text is selected. This selects
/// an unseen word, copies it, and puts the text in its place. It works in frames and without HTTPS.
pub fn write_now(text: String) -> bool {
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
        move |event| is_copied.set(write_to_event(event.unchecked_ref(), &text))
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

/// From a dialog, under which nothing can be selected. It needs HTTPS.
pub async fn write_later(text: &str) -> bool {
    navigator_has("clipboard")
        && JsFuture::from(window().navigator().clipboard().write_text(text)).await.is_ok()
}

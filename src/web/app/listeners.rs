//! Events that concern the whole page: keys, the clipboard, dropped files, other tabs.

use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Event, EventTarget, KeyboardEvent};

use super::page::Page;
use crate::editor::commands::{self, Focus, KeyUse, Keystroke, for_clipboard, for_key};
use crate::editor::input::InputMessage;
use crate::editor::storage::has_unsaved_work;
use crate::web::platform::browser::{media_query, window};
use crate::web::platform::events::{is_within, listen};
use crate::web::services::settings::{self, DARK_QUERY, REDUCED_MOTION_QUERY};

pub fn listen_to_window(page: &Rc<Page>) -> Vec<EventListener> {
    let window = window();
    let mut listeners = vec![
        on(page, &window, "keydown", key_down),
        on(page, &window, "keyup", |page, event: &KeyboardEvent| {
            if event.key() == " " {
                page.model.send(InputMessage::HoldSpace(false));
            }
        }),
        on(page, &window, "blur", |page, _: &Event| page.model.send(InputMessage::Interrupt)),
        on(page, &window, "copy", |page, event| {
            copy_or_cut(page, event, commands::ClipboardEvent::Copy)
        }),
        on(page, &window, "cut", |page, event| {
            copy_or_cut(page, event, commands::ClipboardEvent::Cut)
        }),
        on(page, &window, "paste", paste),
        on(page, &window, "dragover", |_, event: &DragEvent| {
            if event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
                event.prevent_default();
            }
        }),
        on(page, &window, "drop", |page, event: &DragEvent| {
            if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
                event.prevent_default();
                page.files.open(file);
            }
        }),
        on(page, &window, "hashchange", |page, _: &Event| page.documents.open_address()),
        on(page, &window, "storage", |page, _: &Event| page.autosave.storage_changed()),
        // A tab that was frozen may have missed that event.
        on(page, &window, "pagehide", |page, _: &Event| page.autosave.storage_changed()),
        on(page, &window, "beforeunload", |page, event: &Event| {
            if has_unsaved_work(&page.model.editor()) {
                event.prevent_default();
            }
        }),
    ];
    for query in [DARK_QUERY, REDUCED_MOTION_QUERY].into_iter().filter_map(media_query) {
        listeners.push(on(page, &query, "change", |page, _: &Event| settings::load(&page.model)));
    }
    listeners
}

fn on<E: JsCast + 'static>(
    page: &Rc<Page>,
    target: &EventTarget,
    name: &'static str,
    handle: fn(&Page, &E),
) -> EventListener {
    let page = page.clone();
    listen(target, name, move |event| handle(&page, event))
}

fn focus_of(event: &Event) -> Focus {
    Focus {
        is_in_field: is_within(event, "textarea, select, input[type=text], input[type=search]"),
        // An empty field for a sentence has no history of its own to undo.
        is_in_text_view: is_within(event, ".source textarea, .adding textarea:placeholder-shown"),
        is_on_control: is_within(event, "button, a, summary, input"),
        uses_arrows: is_within(event, "input, [role=tab], .lesson .scrolls"),
        is_in_panel: is_within(event, ".panel"),
        has_selected_text: matches!(window().get_selection(), Ok(Some(selection)) if !selection.is_collapsed()),
    }
}

fn key_down(page: &Page, event: &KeyboardEvent) {
    // Alt belongs to the browser, and with Control it types letters on many layouts.
    if event.default_prevented() || event.is_composing() || event.alt_key() {
        return;
    }
    let keystroke = Keystroke::new(
        &event.key(),
        &event.code(),
        event.ctrl_key() || event.meta_key(),
        event.shift_key(),
    );
    let key_use = for_key(&page.model.editor(), &keystroke, focus_of(event));
    match key_use {
        KeyUse::LeaveToBrowser => {}
        KeyUse::Ignore => event.prevent_default(),
        KeyUse::Run(action) => {
            event.prevent_default();
            page.model.send(action);
        }
    }
}

fn copy_or_cut(page: &Page, event: &ClipboardEvent, kind: commands::ClipboardEvent) {
    // Copying by a key raises an event of its own, which is answered already.
    if event.default_prevented() {
        return;
    }
    let action = for_clipboard(&page.model.editor(), kind, focus_of(event));
    if let Some(action) = action {
        page.clipboard.answer(event, action);
    }
}

fn paste(page: &Page, event: &ClipboardEvent) {
    let Some(data) = event.clipboard_data() else { return };
    let text = data.get_data("text/plain").unwrap_or_default();
    let action =
        for_clipboard(&page.model.editor(), commands::ClipboardEvent::Paste(text), focus_of(event));
    let Some(action) = action else { return };
    event.prevent_default();
    match data.files().and_then(|files| files.get(0)) {
        Some(file) => page.files.open(file),
        None => page.model.send(action),
    }
}

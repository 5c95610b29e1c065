//! Events that concern the whole page: keys, the clipboard, dropped files, other tabs.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Event, EventTarget, KeyboardEvent};

use super::browser::{FIELDS, is_within, media_query, window};
use super::clipboard::{Transfer, paste, transfer_by_event, transfer_by_key};
use super::page::{Page, Popup, Tab};
use super::rendering::{SEARCH_ID, focus_after_rendering};
use super::settings::{DARK_QUERY, REDUCED_MOTION_QUERY};
use crate::editor::Action;
use crate::editor::keys::{Key, Modifiers, binding, shortcut_name};
use crate::editor::link::Mode;
use crate::editor::playback::Transport;
use crate::editor::selection::Selection;

const CONTROLS: &str = "button, a, summary, input";

pub fn listen<E: JsCast>(
    page: &Page,
    target: &EventTarget,
    name: &'static str,
    handle: impl Fn(&Page, &E) + 'static,
) -> EventListener {
    let (page, options) = (page.clone(), EventListenerOptions::enable_prevent_default());
    EventListener::new_with_options(target, name, options, move |it| {
        handle(&page, it.unchecked_ref())
    })
}

pub fn listen_to_window(page: &Page) -> Vec<EventListener> {
    let window = window();
    let mut listeners = vec![
        listen(page, &window, "keydown", key_down),
        listen(page, &window, "keyup", |page, event: &KeyboardEvent| {
            if event.key() == " " {
                page.send(Action::HoldSpace(false));
            }
        }),
        listen(page, &window, "blur", |page, _: &Event| page.send(Action::Interrupt)),
        listen(page, &window, "copy", |page, event| transfer_by_event(page, Transfer::Copy, event)),
        listen(page, &window, "cut", |page, event| transfer_by_event(page, Transfer::Cut, event)),
        listen(page, &window, "paste", paste),
        listen(page, &window, "dragover", |_, event: &DragEvent| {
            if event.data_transfer().is_some_and(|it| it.types().includes(&"Files".into(), 0)) {
                event.prevent_default();
            }
        }),
        listen(page, &window, "drop", |page, event: &DragEvent| {
            if let Some(file) = event.data_transfer().and_then(|it| it.files()?.get(0)) {
                event.prevent_default();
                page.open_file(file);
            }
        }),
        listen(page, &window, "hashchange", |page, _: &Event| page.open_link()),
        listen(page, &window, "storage", |page, _: &Event| page.storage_changed()),
        // A tab that was frozen may have missed that event.
        listen(page, &window, "pagehide", |page, _: &Event| page.storage_changed()),
        listen(page, &window, "beforeunload", |page, event: &Event| {
            if page.has_unsaved_work() {
                event.prevent_default();
            }
        }),
    ];
    let queries = [DARK_QUERY, REDUCED_MOTION_QUERY].into_iter().filter_map(media_query);
    listeners.extend(
        queries.map(|it| listen(page, &it, "change", |page, _: &Event| page.load_settings())),
    );
    listeners
}

fn key_down(page: &Page, event: &KeyboardEvent) {
    if page.chrome().popup.is_some() || event.default_prevented() || event.is_composing() {
        return;
    }
    if page.editor().playground.is_some() {
        if event.key() == "Escape" {
            page.send(Action::ShowPlayground(false));
        }
        return;
    }
    let modifiers =
        Modifiers { control: event.ctrl_key() || event.meta_key(), shift: event.shift_key() };
    let key =
        if event.alt_key() { event.key() } else { shortcut_name(&event.key(), &event.code()) };
    let in_field = is_within(event, FIELDS);
    let (on_control, is_presenting) =
        (is_within(event, CONTROLS), page.chrome().mode == Mode::Present);
    match (modifiers.control, key.as_str(), binding(&key, modifiers)) {
        (true, "s", _) if !modifiers.shift => page.save_file(),
        (.., Some(Action::Solve)) => page.send(Action::Solve),
        // The text view shares the drawing's history; a one-line field keeps its own.
        (.., Some(action @ (Action::Undo | Action::Redo))) if is_within(event, "textarea") => {
            page.send(action)
        }
        _ if in_field || event.alt_key() => return,
        (true, "c", _) if !modifiers.shift => return transfer_by_key(page, Transfer::Copy, event),
        (true, "x", _) if !modifiers.shift => return transfer_by_key(page, Transfer::Cut, event),
        (false, " " | "Enter", _) if on_control => return,
        (.., Some(Action::Key(Key::Arrow { .. })))
            if is_within(event, "input, [role=tab], .lesson .scrolls") =>
        {
            return;
        }
        (_, "ArrowUp" | "ArrowDown", _) if is_within(event, ".panel") => return,
        (_, "ArrowLeft" | "ArrowRight", _)
            if is_within(event, ".panel") && page.editor().playback.is_none() =>
        {
            return;
        }
        (_, "Home" | "End", _) if page.editor().playback.is_none() => return,
        // A presenter's remote control sends these.
        (_, "PageDown", _) if is_presenting => page.send(Action::Transport(Transport::Forward)),
        (_, "PageUp", _) if is_presenting => page.send(Action::Transport(Transport::Back)),
        (_, "Escape", _) if is_presenting && page.editor().selection == Selection::Nothing => {
            page.set_mode(Mode::Edit)
        }
        (false, " ", _) => page.send(Action::HoldSpace(true)),
        (false, "?", _) => page.change(|chrome| chrome.popup = Some(Popup::Help)),
        (false, "/", _) => {
            page.change(|chrome| (chrome.tab, chrome.is_folded) = (Tab::Points, false));
            focus_after_rendering(SEARCH_ID);
        }
        (.., Some(action)) => page.send(action),
        (.., None) => return,
    }
    event.prevent_default();
}

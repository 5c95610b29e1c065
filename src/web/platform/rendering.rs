//! Keeps the page up to date before the next key arrives.
//!
//! After 16 ms of work Yew puts the rest off to a timer, effects included, and browsers deliver keys
//! before timers. A field would then be on screen without the focus, and what was typed into it
//! would run as shortcuts. Microtasks come before any key, so the work is finished in one.

use std::pin::pin;
use std::task::{Context, Waker};

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlElement;

use super::browser::document;

pub const BOARD_ID: &str = "board";
/// What scrolls round the statements or the points.
pub const LIST_ID: &str = "list";
pub const SEARCH_ID: &str = "search";
/// The fields for a new sentence, and for one of the list's.
pub const ADD_ID: &str = "add";
pub const IN_PLACE_ID: &str = "in-place";

/// Renders all that has changed, once the present event has been handled.
pub fn finish_rendering() {
    spawn_local(async { render_now() });
}

pub fn focus(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

pub fn scroll_to_top(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        element.set_scroll_top(0);
    }
}

/// For an element that the present change adds, or frees from under a dialog.
pub fn focus_after_rendering(id: &'static str) {
    spawn_local(async move {
        render_now();
        focus(id);
    });
}

fn render_now() {
    // The first poll does all the work. Later ones would only wait for Yew's timer.
    let _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}

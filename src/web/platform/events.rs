//! Listening to events outside Yew, whose listeners cannot prevent every default.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, EventTarget};

pub fn listen<E: JsCast>(
    target: &EventTarget,
    name: &'static str,
    handle: impl Fn(&E) + 'static,
) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(target, name, options, move |event| {
        handle(event.unchecked_ref())
    })
}

/// Whether the event happened in an element that the selectors match.
pub fn is_within(event: &Event, selectors: &str) -> bool {
    let element = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    element.is_some_and(|element| matches!(element.closest(selectors), Ok(Some(_))))
}

//! The window, the clock and the user's system.

use js_sys::Reflect;
use web_sys::MediaQueryList;

pub use gloo_utils::{document, window};

/// Milliseconds since the page was opened.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn media_query(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok()?
}

pub fn media_matches(query: &str) -> bool {
    media_query(query).is_some_and(|list| list.matches())
}

/// Some of the navigator's services are missing on a page that is not served over HTTPS.
pub fn navigator_has(service: &str) -> bool {
    Reflect::has(&window().navigator(), &service.into()).unwrap_or(false)
}

/// Sets an attribute of the `html` element, for the style sheet. Setting it anew would restyle the page.
pub fn set_root_attribute(name: &str, value: &str) {
    let root = gloo_utils::document_element();
    if root.get_attribute(name).as_deref() != Some(value) {
        let _ = root.set_attribute(name, value);
    }
}

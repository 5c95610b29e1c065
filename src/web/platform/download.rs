//! Hands the user a file.

use gloo_file::{Blob, ObjectUrl};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

use super::browser::document;

pub fn download(file_name: &str, text: &str) {
    download_blob(file_name, Blob::new_with_options(text, Some("application/octet-stream")));
}

pub fn download_blob(file_name: &str, blob: Blob) {
    /// In milliseconds. The browser may first ask where to put the file.
    const TIME_TO_START: u32 = 60_000;
    let url = ObjectUrl::from(blob);
    download_url(file_name, &url);
    Timeout::new(TIME_TO_START, move || drop(url)).forget();
}

pub fn download_url(file_name: &str, url: &str) {
    if let Ok(element) = document().create_element("a") {
        let anchor: HtmlAnchorElement = element.unchecked_into();
        anchor.set_href(url);
        anchor.set_download(file_name);
        anchor.click();
    }
}

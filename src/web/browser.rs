//! Small services of the browser.

use gloo_file::{Blob, ObjectUrl};
use gloo_timers::callback::Timeout;
use js_sys::Reflect;
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Document, Element, Event, HtmlAnchorElement, MediaQueryList, ServiceWorkerRegistration, Window,
};

/// Selects the elements that take typed text.
pub const FIELDS: &str = "textarea, select, input[type=text], input[type=search]";

pub fn window() -> Window {
    web_sys::window().expect_throw("the page runs in a window")
}

pub fn document() -> Document {
    window().document().expect_throw("the window has a document")
}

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
fn navigator_has(service: &str) -> bool {
    Reflect::has(&window().navigator(), &service.into()).unwrap_or(false)
}

pub async fn copy_to_clipboard(text: &str) -> bool {
    navigator_has("clipboard")
        && JsFuture::from(window().navigator().clipboard().write_text(text)).await.is_ok()
}

/// Asks the browser not to clear the site's storage by itself. It may well refuse.
pub fn ask_to_keep_storage() {
    if navigator_has("storage")
        && let Ok(answer) = window().navigator().storage().persist()
    {
        spawn_local(async { drop(JsFuture::from(answer).await) });
    }
}

pub fn download(file_name: &str, text: &str) {
    const TIME_TO_START: u32 = 60_000;
    let url = ObjectUrl::from(Blob::new_with_options(text, Some("application/octet-stream")));
    download_url(file_name, &url);
    Timeout::new(TIME_TO_START, move || drop(url)).forget();
}

pub fn download_url(file_name: &str, url: &str) {
    if let Ok(anchor) =
        document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>)
    {
        anchor.set_href(url);
        anchor.set_download(file_name);
        anchor.click();
    }
}

/// Has the service worker store the present release. A development build is never stored.
pub fn keep_for_offline_use() {
    async fn register() -> Result<(), JsValue> {
        let workers = window().navigator().service_worker();
        JsFuture::from(workers.register("./offline.js")).await?;
        let ready: ServiceWorkerRegistration =
            JsFuture::from(workers.ready()?).await?.unchecked_into();
        ready.active().map_or(Ok(()), |worker| worker.post_message(&"store".into()))
    }
    if navigator_has("serviceWorker") && !cfg!(debug_assertions) {
        // Where it is refused, the page still works online.
        spawn_local(async { drop(register().await) });
    }
}

/// Whether the event happened in an element that the selectors match.
pub fn is_within(event: &Event, selectors: &str) -> bool {
    let element = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    element.is_some_and(|element| matches!(element.closest(selectors), Ok(Some(_))))
}

//! Working without a network, by the service worker in `static/offline.js`.

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::ServiceWorkerRegistration;

use crate::web::platform::browser::{navigator_has, window};

/// Has the service worker store the present release. A development build is never stored.
pub fn keep_for_offline_use() {
    if navigator_has("serviceWorker") && !cfg!(debug_assertions) {
        // Where it is refused, the page still works online.
        spawn_local(async { drop(register().await) });
    }
}

async fn register() -> Result<(), JsValue> {
    let workers = window().navigator().service_worker();
    JsFuture::from(workers.register("./offline.js")).await?;
    let ready: ServiceWorkerRegistration = JsFuture::from(workers.ready()?).await?.unchecked_into();
    ready.active().map_or(Ok(()), |worker| worker.post_message(&"store".into()))
}

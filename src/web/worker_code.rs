//! The worker's program, fetched and compiled once. A restart is then quick, needs no network, and
//! cannot bring a later release's worker to this release's page.

use gloo_file::{Blob, ObjectUrl};
use js_sys::WebAssembly;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{RequestCache, RequestInit, Response, Worker};

use super::browser::window;

const ENTRY_POINT: &str = include_str!("../../static/start-worker.js");

pub struct WorkerCode {
    script: ObjectUrl,
    module: JsValue,
}

/// Starts the request at once. The files' names carry no hash, so a cached copy is checked first.
fn fetch(url: &str) -> impl Future<Output = Result<Response, JsValue>> + use<> {
    let options = RequestInit::new();
    options.set_cache(RequestCache::NoCache);
    let request = JsFuture::from(window().fetch_with_str_and_init(url, &options));
    async {
        let response: Response = request.await?.unchecked_into();
        if response.ok() { Ok(response) } else { Err(response.into()) }
    }
}

impl WorkerCode {
    pub async fn load() -> Result<Self, JsValue> {
        let (glue, binary) = (fetch("./worker.js"), fetch("./worker_bg.wasm"));
        let glue = JsFuture::from(glue.await?.text()?).await?.as_string().unwrap_or_default();
        let binary = JsFuture::from(binary.await?.array_buffer()?).await?;
        let module = JsFuture::from(WebAssembly::compile(&binary)).await?;
        let script = format!("{glue}\n{ENTRY_POINT}");
        Ok(Self {
            script: Blob::new_with_options(&*script, Some("text/javascript")).into(),
            module,
        })
    }

    pub fn spawn(&self) -> Result<Worker, JsValue> {
        let worker = Worker::new(&self.script)?;
        worker.post_message(&self.module)?;
        Ok(worker)
    }
}

//! The worker's program, which is the page's own. It is kept in memory, so a restart is quick,
//! needs no network, and cannot bring a later release's worker to this release's page.

use gloo_file::{Blob, ObjectUrl};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Response, Worker, WorkerOptions, WorkerType};

use crate::web::platform::browser::{document, window};

const ENTRY_POINT: &str = include_str!("../../../../static/start-worker.js");

pub struct WorkerCode {
    script: ObjectUrl,
}

impl WorkerCode {
    pub async fn load() -> Result<Self, JsValue> {
        // Trunk's link to the script that wasm-bindgen generates.
        let link = document().query_selector("link[rel=modulepreload]")?;
        let address = link.and_then(|link| link.get_attribute("href")).ok_or(JsValue::NULL)?;
        let response: Response =
            JsFuture::from(window().fetch_with_str(&address)).await?.unchecked_into();
        if !response.ok() {
            return Err(response.into());
        }
        let glue = JsFuture::from(response.text()?).await?.as_string().unwrap_or_default();
        let script = format!("{glue}\n{ENTRY_POINT}");
        Ok(Self { script: Blob::new_with_options(&*script, Some("text/javascript")).into() })
    }

    pub fn spawn(&self) -> Result<Worker, JsValue> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = Worker::new_with_options(&self.script, &options)?;
        worker.post_message(&wasm_bindgen::module())?;
        Ok(worker)
    }
}

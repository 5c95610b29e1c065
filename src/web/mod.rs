//! Everything that touches the browser.

mod browser;
mod components;
mod documents;
mod listeners;
mod page;
mod painter;
mod pictures;
mod protocol;
mod settings;
mod solver_client;
mod storage;
mod worker;
mod worker_code;

pub use worker::start_worker;

#[cfg(test)]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

/// Shows the editor in the document's body.
pub fn start_page() {
    yew::Renderer::<components::App>::new().render();
    browser::keep_for_offline_use();
}

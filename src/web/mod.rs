//! Everything that touches the browser.

mod browser;
mod clipboard;
mod components;
mod documents;
mod exports;
mod frames;
mod imports;
mod links;
mod listeners;
mod page;
mod painter;
mod pictures;
mod protocol;
mod rendering;
mod settings;
mod solver_client;
mod storage;
mod worker;
mod worker_code;

#[cfg(test)]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

/// One module serves as the page and as its worker, so that what they share is loaded once.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    if web_sys::window().is_some() {
        yew::Renderer::<components::App>::new().render();
        browser::keep_for_offline_use();
    } else {
        worker::start_worker();
    }
}

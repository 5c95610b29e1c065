//! Everything that touches the browser. Each module uses only those declared before it, and `ui`
//! does not use `services` either: it sends actions, and `app` runs their effects.

mod platform;

mod model;

mod canvas;

mod services;

mod ui;

mod app;

#[cfg(test)]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

/// One module serves as the page and as its worker, so that what they share is loaded once.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    if web_sys::window().is_some() {
        yew::Renderer::<app::App>::new().render();
        services::offline::keep_for_offline_use();
    } else {
        services::solver::start_worker();
    }
}

//! The solver, in the page's Web Worker.

fn main() {
    #[cfg(target_arch = "wasm32")]
    rhumb::web::start_worker();
}

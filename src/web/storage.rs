//! The browser's storage, which may be full or blocked.

use js_sys::{Date, Math};
use web_sys::Storage;

use super::browser::window;
use crate::editor::library::{CannotStore, Shelf};

pub struct BrowserShelf(Option<Storage>);

impl BrowserShelf {
    /// Shared by all tabs, and kept.
    pub fn lasting() -> Self {
        Self(window().local_storage().ok().flatten())
    }

    /// One that holds nothing and takes nothing.
    pub fn none() -> Self {
        Self(None)
    }

    /// When an id from [`Shelf::fresh_id`] was made, in milliseconds since 1970.
    pub fn time_of(id: &str) -> Option<f64> {
        u64::from_str_radix(id.split('-').next()?, 16).ok().map(|time| time as f64)
    }

    /// This tab's own, which survives a reload.
    pub fn of_this_tab() -> Self {
        Self(window().session_storage().ok().flatten())
    }
}

impl Shelf for BrowserShelf {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.0 else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> Result<(), CannotStore> {
        self.0.as_ref().ok_or(CannotStore)?.set_item(key, value).map_err(|_| CannotStore)
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = &self.0 {
            let _ = storage.remove_item(key);
        }
    }

    fn fresh_id(&self) -> String {
        format!("{:x}-{:x}", Date::now() as u64, (Math::random() * f64::from(u32::MAX)) as u32)
    }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;
    use crate::editor::library::Library;

    #[wasm_bindgen_test]
    fn a_document_too_large_to_store_leaves_the_last_one_saved() {
        let mut library = Library::new(BrowserShelf::lasting());
        assert_eq!(library.save("A cone:N B", 1), Ok(()));
        assert_eq!(library.save(&"#".repeat(12 << 20), 2), Err(CannotStore));
        let reloaded = Library::new(BrowserShelf::lasting()).resume(library.open_key());
        assert_eq!(reloaded.as_deref(), Some("A cone:N B"));
    }
}

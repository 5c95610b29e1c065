//! The browser's storage, which may be full or blocked.

use js_sys::{Date, Math};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Storage;

use super::browser::{navigator_has, window};
use crate::editor::storage::document_store::{CannotStore, KeyValueStore};

pub struct BrowserStorage {
    /// `None` where it is blocked.
    storage: Option<Storage>,
}

impl BrowserStorage {
    /// Shared by all tabs, and kept.
    pub fn lasting() -> Self {
        Self { storage: window().local_storage().ok().flatten() }
    }

    /// One that holds nothing and takes nothing.
    pub fn none() -> Self {
        Self { storage: None }
    }

    /// When an id from [`KeyValueStore::fresh_id`] was made, in milliseconds since 1970.
    pub fn time_of(id: &str) -> Option<f64> {
        u64::from_str_radix(id.split('-').next()?, 16).ok().map(|time| time as f64)
    }

    /// This tab's own, which survives a reload.
    pub fn of_this_tab() -> Self {
        Self { storage: window().session_storage().ok().flatten() }
    }
}

impl KeyValueStore for BrowserStorage {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.storage else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.storage.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> Result<(), CannotStore> {
        self.storage.as_ref().ok_or(CannotStore)?.set_item(key, value).map_err(|_| CannotStore)
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = &self.storage {
            let _ = storage.remove_item(key);
        }
    }

    fn fresh_id(&self) -> String {
        format!("{:x}-{:x}", Date::now() as u64, (Math::random() * f64::from(u32::MAX)) as u32)
    }
}

/// Asks the browser not to clear the site's storage by itself. It may well refuse.
pub fn ask_to_keep_storage() {
    if navigator_has("storage")
        && let Ok(answer) = window().navigator().storage().persist()
    {
        spawn_local(async { drop(JsFuture::from(answer).await) });
    }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;
    use crate::editor::storage::document_store::DocumentStore;

    #[wasm_bindgen_test]
    fn a_document_too_large_to_store_leaves_the_last_one_saved() {
        let mut store = DocumentStore::new(BrowserStorage::lasting());
        assert_eq!(store.save("A cone:N B", 1), Ok(()));
        assert_eq!(store.save(&"#".repeat(12 << 20), 2), Err(CannotStore));
        let reloaded = DocumentStore::new(BrowserStorage::lasting()).resume(store.open_key());
        assert_eq!(reloaded.as_deref(), Some("A cone:N B"));
    }
}

//! The user's settings. Each is stored on its own, as `rhumb.setting.NAME`: `on` or `off`.

use crate::editor::preferences::{SetPreference, Setting};
use crate::editor::storage::document_store::KeyValueStore;
use crate::web::model::Model;
use crate::web::platform::browser::media_matches;
use crate::web::platform::storage::BrowserStorage;

pub const DARK_QUERY: &str = "(prefers-color-scheme: dark)";
pub const REDUCED_MOTION_QUERY: &str = "(prefers-reduced-motion: reduce)";

/// Follows the stored settings, and the system's where there are none.
pub fn load(model: &Model) {
    model.send(SetPreference::ReduceMotion(media_matches(REDUCED_MOTION_QUERY)));
    let defaults =
        [(Setting::DarkTheme, media_matches(DARK_QUERY)), (Setting::KeepConstraints, true)];
    for (setting, default) in defaults {
        let is_on =
            BrowserStorage::lasting().get(key(setting)).map_or(default, |value| value == "on");
        model.send(SetPreference::Setting(setting, is_on));
    }
}

pub fn store(setting: Setting, is_on: bool) {
    // If it cannot be stored, it still lasts for this visit.
    let _ = BrowserStorage::lasting().set(key(setting), if is_on { "on" } else { "off" });
}

fn key(setting: Setting) -> &'static str {
    match setting {
        Setting::DarkTheme => "rhumb.setting.dark-theme",
        Setting::KeepConstraints => "rhumb.setting.keep-constraints",
    }
}

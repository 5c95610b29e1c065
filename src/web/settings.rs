//! The user's preferences. Each is stored on its own, as `rhumb.setting.NAME`: `on` or `off`.

use super::browser::{document, media_matches};
use super::page::Page;
use super::storage::BrowserShelf;
use crate::editor::Action;
use crate::editor::library::Shelf;
use crate::editor::scene::Theme;
use crate::editor::wording::Wording;

pub const DARK_QUERY: &str = "(prefers-color-scheme: dark)";
pub const REDUCED_MOTION_QUERY: &str = "(prefers-reduced-motion: reduce)";

#[derive(Clone, Copy)]
pub enum Setting {
    DarkTheme,
    Bearings,
    KeepConstraints,
}

impl Setting {
    fn key(self) -> &'static str {
        match self {
            Self::DarkTheme => "rhumb.setting.dark-theme",
            Self::KeepConstraints => "rhumb.setting.keep-constraints",
            Self::Bearings => "rhumb.setting.bearings",
        }
    }

    fn stored(self) -> Option<bool> {
        BrowserShelf::lasting().get(self.key()).map(|value| value == "on")
    }
}

impl Page {
    /// Follows the stored settings, and the system's where there are none.
    pub fn load_settings(&self) {
        let is_dark = Setting::DarkTheme.stored().unwrap_or_else(|| media_matches(DARK_QUERY));
        self.apply(Setting::DarkTheme, is_dark);
        self.apply(Setting::Bearings, Setting::Bearings.stored().unwrap_or(false));
        self.apply(Setting::KeepConstraints, Setting::KeepConstraints.stored().unwrap_or(true));
        self.send(Action::ReduceMotion(media_matches(REDUCED_MOTION_QUERY)));
    }

    pub fn is_on(&self, setting: Setting) -> bool {
        match setting {
            Setting::DarkTheme => self.chrome().theme == Theme::Dark,
            Setting::KeepConstraints => self.editor().keeps_constraints,
            Setting::Bearings => self.editor().preferred_wording == Wording::Bearings,
        }
    }

    pub fn toggle(&self, setting: Setting) {
        let on = !self.is_on(setting);
        // Unstored, it still lasts for this visit.
        let _ = BrowserShelf::lasting().set(setting.key(), if on { "on" } else { "off" });
        self.apply(setting, on);
    }

    fn apply(&self, setting: Setting, on: bool) {
        match setting {
            Setting::DarkTheme => {
                if let Some(root) = document().document_element() {
                    let _ = root.set_attribute("data-theme", if on { "dark" } else { "light" });
                }
                self.change(|chrome| chrome.theme = if on { Theme::Dark } else { Theme::Light });
            }
            Setting::KeepConstraints => self.send(Action::KeepConstraints(on)),
            Setting::Bearings => {
                self.send(Action::Word(if on { Wording::Bearings } else { Wording::FromEast }));
            }
        }
    }
}

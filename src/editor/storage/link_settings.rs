//! How a link is to open, as `key=value` pairs.

use crate::editor::playback::Cue;
use crate::editor::shell::Mode;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub mode: Mode,
    /// A lesson's page, counted from 0.
    pub page: usize,
    pub cue: Option<Cue>,
}

impl Settings {
    pub fn has_key(key: &str) -> bool {
        key == "mode" || key == "page" || Cue::KEYS.contains(&key)
    }

    pub fn written(&self) -> Vec<String> {
        let mut parts = Vec::new();
        if self.mode != Mode::Edit {
            parts.push(format!("mode={}", self.mode.keyword()));
        }
        if self.page > 0 {
            parts.push(format!("page={}", self.page + 1));
        }
        if let Some(cue) = &self.cue {
            parts.extend(cue.written());
        }
        parts
    }

    /// `None` if the key or the value makes no sense.
    pub fn with(mut self, key: &str, value: &str) -> Option<Self> {
        match key {
            "mode" => self.mode = Mode::ALL.into_iter().find(|mode| mode.keyword() == value)?,
            "page" => self.page = value.parse::<usize>().ok()?.checked_sub(1)?,
            _ => self.cue = Some(self.cue.unwrap_or_default().with(key, value)?),
        }
        Some(self)
    }
}

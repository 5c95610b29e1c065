//! Names that look the same are the same.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::Network;

/// With accents composed, plain spaces and apostrophes, and nothing that is only an invisible mark.
pub fn canonical_name(name: &str) -> Cow<'_, str> {
    if name.bytes().all(|byte| byte.is_ascii() && !matches!(byte, b'\n' | b'\r')) {
        return name.into();
    }
    let plain = |character| match character {
        '\n' | '\r' | '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}' => Some(' '),
        '‘' | '’' => Some('\''),
        '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        _ => Some(character),
    };
    composed(&name.chars().filter_map(plain).collect::<String>()).into()
}

#[cfg(not(target_arch = "wasm32"))]
fn composed(text: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}

/// The browser has Unicode's tables already.
#[cfg(target_arch = "wasm32")]
fn composed(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
}

impl Network {
    /// Warns of two names that differ only in case, which is usually a slip.
    pub(crate) fn case_warning(&self) -> Option<String> {
        let mut seen = FxHashMap::default();
        let names = self.points.iter().map(|point| &point.name);
        let mut twins =
            names.filter_map(|name| Some((seen.insert(name.to_lowercase(), name)?, name)));
        let (first, second) = twins.next()?;
        let more = Some(twins.count())
            .filter(|&count| count > 0)
            .map(|count| format!(" So do {count} more."));
        Some(format!(
            "“{first}” and “{second}” differ only in case, and are two points.{}",
            more.unwrap_or_default()
        ))
    }
}

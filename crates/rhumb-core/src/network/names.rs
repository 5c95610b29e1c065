//! Names that look the same are the same.

use std::borrow::Cow;

/// Composes accents, makes spaces and apostrophes plain, and drops invisible marks.
pub fn canonical_name(name: &str) -> Cow<'_, str> {
    if name.bytes().all(|byte| byte.is_ascii() && !matches!(byte, b'\n'..=b'\r')) {
        return name.into();
    }
    let plain = |character| match character {
        '\n'..='\r' | '\u{2028}' | '\u{2029}' | '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}' => {
            Some(' ')
        }
        '‘' | '’' => Some('\''),
        '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        _ => Some(character),
    };
    composed(&name.chars().filter_map(plain).collect::<String>()).into()
}

/// What follows the prefix, which may be in any case.
pub fn after_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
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

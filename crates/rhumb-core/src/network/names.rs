//! Names that look the same are the same.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::Network;

/// With accents composed, plain spaces and apostrophes, and nothing that is only an invisible mark.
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

#[cfg(not(target_arch = "wasm32"))]
fn composed(text: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}

/// The browser has Unicode's tables already.
#[cfg(target_arch = "wasm32")]
fn composed(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
}

/// What is left of a name without the differences that are usually slips. A prime, as in A', is none.
fn likeness(name: &str) -> String {
    let name = name.trim_end_matches(['.', ',', ';', ':']);
    let name = name.strip_prefix('\'').and_then(|inside| inside.strip_suffix('\'')).unwrap_or(name);
    name.split_whitespace().collect::<String>().to_lowercase()
}

impl Network {
    /// Warns of names that are probably not what was meant.
    pub fn warning(&self) -> Option<String> {
        let cut = self.line_with_cut_name.map(|line| {
            format!("On line {line}, # starts a comment. A name with # needs double quotes.")
        });
        let warnings: Vec<_> = self.twins().into_iter().chain(cut).collect();
        (!warnings.is_empty()).then(|| warnings.join(" "))
    }

    fn twins(&self) -> Option<String> {
        let mut seen = FxHashMap::default();
        let names = self.points.iter().map(|point| &point.name);
        let mut twins = names.filter_map(|name| Some((seen.insert(likeness(name), name)?, name)));
        let (first, second) = twins.next()?;
        let how = if first.to_lowercase() == second.to_lowercase() {
            "case"
        } else {
            "spaces or punctuation"
        };
        let more = Some(twins.count())
            .filter(|&count| count > 0)
            .map(|count| format!(" {count} more are as alike."));
        Some(format!(
            "“{first}” and “{second}” differ only in {how}, and are two points.{}",
            more.unwrap_or_default()
        ))
    }
}

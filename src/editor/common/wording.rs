//! Small helpers for the page's words. Those for directions are in the core's `explain`.

use super::geometry::Vec2;
pub use rhumb_core::explain::Wording;
use rhumb_core::network::Decimal;

/// "4.5, 3", to six significant digits. Beside the other coordinate, a speck of rounding counts as 0.
pub fn place_words(place: Vec2) -> String {
    let cleaned = |value: f64| if value.abs() < 1e-12 * place.length() { 0.0 } else { value };
    let short = |value: f64| format!("{value:.5e}").parse::<Decimal>().unwrap_or_default();
    format!("{}, {}", short(cleaned(place.x)), short(cleaned(place.y)))
}

pub fn capitalised(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// A message's parts, each with whether it is code, which stands between backticks.
pub fn code_spans(message: &str) -> Vec<(&str, bool)> {
    let parts: Vec<_> = message.split('`').collect();
    // A lone backtick is part of someone's name.
    if parts.len().is_multiple_of(2) {
        return vec![(message, false)];
    }
    parts
        .into_iter()
        .zip([false, true].into_iter().cycle())
        .filter(|(part, _)| !part.is_empty())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn code_is_what_stands_between_backticks() {
        assert_eq!(
            code_spans("`a` or `b`."),
            [("a", true), (" or ", false), ("b", true), (".", false)]
        );
        assert_eq!(code_spans("a point called a`b"), [("a point called a`b", false)]);
    }
}

//! Reads distances: what follows `dist:`, and what is typed into a field.

use crate::formats::error::excerpt;
use crate::network::{Decimal, DecimalError, Distance, Length, Unit, after_prefix};

const EXAMPLES: &str = "write `4`, `4±0.5km`, `3..5`, `..5` or `3..`";

/// Takes the notation and a few words: "3 to 5", "within 500 m", "at least 2". Numbers are exact.
/// The error has no line or column.
pub fn parse_distance(text: &str) -> Result<Distance, String> {
    let text = text.trim();
    let length = |part: &str| length(part.trim(), text);
    if let Some(far) = after_any(text, &["within ", "at most ", "up to ", "≤", "<="]) {
        return Distance::between(None, Some(length(far)?));
    }
    if let Some(near) = after_any(text, &["at least ", "≥", ">="]) {
        return Distance::between(Some(length(near)?), None);
    }
    if let Some((middle, tolerance)) = split_at_any(text, &["±", "+-", "+/-"]) {
        return Distance::around(length(middle)?, length(tolerance)?);
    }
    // In `3...5`, the third dot could belong to either number.
    if let Some((near, far)) = split_at_any(text, &[".."]).filter(|(_, far)| !far.starts_with('.'))
    {
        return match (near.trim(), far.trim()) {
            ("", far) => Distance::between(None, Some(length(far)?)),
            (near, unit) if !unit.contains(|own: char| own.is_ascii_digit()) => {
                Distance::between(Some(length(&format!("{near} {unit}"))?), None)
            }
            (near, far) => Distance::between(Some(length(near)?), Some(length(far)?)),
        };
    }
    let range = after_any(text, &["between ", "from "]).unwrap_or(text);
    match split_at_any(range, &[" to ", " and ", "–"]).filter(|(near, _)| !near.is_empty()) {
        Some((near, far)) if range.len() < text.len() || !range.contains(" and ") => {
            Distance::between(Some(length(near)?), Some(length(far)?))
        }
        _ => Distance::exactly(length(after_any(text, &["exactly "]).unwrap_or(text))?),
    }
}

pub fn parse_unit(text: &str) -> Result<Unit, String> {
    Unit::named(text).ok_or_else(|| match text {
        "M" => "`M` could be metres or nautical miles: write `m` or `nmi`".into(),
        _ => format!("{} is not a unit: write {}", excerpt(text), Unit::NAMES),
    })
}

fn after_any<'a>(text: &'a str, prefixes: &[&str]) -> Option<&'a str> {
    prefixes.iter().find_map(|prefix| after_prefix(text, prefix))
}

fn split_at_any<'a>(text: &'a str, signs: &[&str]) -> Option<(&'a str, &'a str)> {
    // For so short a text, this is quicker than setting up a search.
    let starts =
        |sign: &&str| text.as_bytes().windows(sign.len()).position(|own| own == sign.as_bytes());
    signs.iter().find_map(|sign| starts(sign).map(|at| (&text[..at], &text[at + sign.len()..])))
}

/// One number, perhaps with a unit, out of the whole distance.
fn length(text: &str, whole: &str) -> Result<Length, String> {
    let number = text.trim_end_matches(|own: char| own.is_alphabetic() || own == ' ');
    let value: Decimal = number.parse().map_err(|error| match error {
        _ if whole.is_empty() => format!("the distance is missing: {EXAMPLES}"),
        DecimalError::Malformed if number.contains(',') => format!(
            "{} is not a distance: decimals follow a point, and thousands have no comma",
            excerpt(whole)
        ),
        DecimalError::Malformed => {
            format!("{} is not a distance: {EXAMPLES}", excerpt(whole))
        }
        DecimalError::OutOfRange => Distance::OUT_OF_RANGE.into(),
        error => format!("the length {} {error}", excerpt(number)),
    })?;
    let unit = match text[number.len()..].trim() {
        "" | "unit" | "units" => None,
        name => Some(parse_unit(name)?),
    };
    Ok(Length { value, unit })
}

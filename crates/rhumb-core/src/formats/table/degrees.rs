//! Longitudes and latitudes as people write them: `-0.12`, `71.06 W`, `48°51'24"N`, `N 48 51.4`.

use crate::network::{Decimal, DecimalError};

/// What may follow degrees, minutes and seconds. Word processors curl the straight marks.
const MARKS: [&[&str]; 3] =
    [&["°", "º", "˚"], &["'", "′", "’", "´"], &["\"", "″", "”", "''", "′′", "’’"]];

/// `hemispheres` are the letters for positive and negative. The error is worded to follow the text
/// in a sentence.
pub fn parse(text: &str, hemispheres: [char; 2]) -> Result<Decimal, String> {
    let text = text.to_ascii_uppercase().replace(',', ".").replace(['−', '–'], "-");
    let without = |letter: char| text.strip_suffix(letter).or(text.strip_prefix(letter));
    let (is_negative, magnitude) = match hemispheres.map(without) {
        [Some(magnitude), _] => (false, magnitude),
        [_, Some(magnitude)] => (true, magnitude),
        _ => (text.starts_with('-'), text.strip_prefix(['-', '+']).unwrap_or(&text)),
    };
    let [positive, negative] = hemispheres;
    let advice = || {
        format!(
            "write degrees as `48.85` or `48°51'24\"`, with either a sign or {positive} or {negative}"
        )
    };
    let parts = parts(magnitude.trim()).map_err(|error| format!("{error}: {}", advice()))?;
    let mut degrees = 0.0;
    for (index, part) in parts.iter().enumerate() {
        if index > 0 && *part >= 60.0 {
            return Err("has 60 or more minutes or seconds".into());
        }
        if index + 1 < parts.len() && part.fract() != 0.0 {
            return Err(format!("has decimals before its last part: {}", advice()));
        }
        degrees += part / 60f64.powi(index as i32);
    }
    Ok(Decimal::shortest(if is_negative { -degrees } else { degrees }))
}

/// The degrees, and the minutes and seconds if there are any.
fn parts(text: &str) -> Result<Vec<f64>, DecimalError> {
    let mut parts = Vec::new();
    let mut rest = text;
    for marks in MARKS {
        if rest.starts_with(['-', '+']) {
            break;
        }
        let is_in_number =
            |character: char| character.is_ascii_digit() || ".E+-".contains(character);
        let after = rest.trim_start_matches(is_in_number);
        parts.push(rest[..rest.len() - after.len()].parse::<Decimal>()?.to_f64());
        let after = after.trim_start();
        let after_mark = marks.iter().chain(&[":"]).find_map(|mark| after.strip_prefix(mark));
        rest = after_mark.unwrap_or(after).trim_start();
        if rest.is_empty() {
            return Ok(parts);
        }
    }
    Err(DecimalError::Malformed)
}

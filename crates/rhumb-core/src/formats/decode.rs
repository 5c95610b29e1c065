//! From a file's bytes to its text.

use super::error::excerpt;
use super::import::Failure;
use super::limits::{MOST_BYTES, too_large};
use super::{ParseError, lines};

/// What Windows-1252 has from 0x80 to 0x9F. Its other bytes are Unicode's first characters.
const WINDOWS_EXTRAS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// What word processors put for a line break within a paragraph.
pub const SOFT_BREAKS: [char; 3] = ['\u{b}', '\u{2028}', '\u{2029}'];

/// The text, and a note if its encoding had to be assumed.
pub fn decode(bytes: &[u8]) -> Result<(String, Option<String>), Failure> {
    let refusal = |cause: &str| Err(Failure::Unreadable(cause.into()));
    let zeros =
        |parity| bytes.iter().skip(parity).step_by(2).take(500).filter(|&&byte| byte == 0).count();
    let is_wide = |high: usize| {
        3 * zeros(high) > bytes.len().min(1000) / 2 && 8 * zeros(1 - high) < zeros(high)
    };
    let (text, note) = match bytes {
        _ if bytes.len() > MOST_BYTES => return refusal(&too_large()),
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return refusal("is a spreadsheet or an archive: save the table as CSV");
        }
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return refusal("is in UTF-32: save it as UTF-8");
        }
        [0xff, 0xfe, rest @ ..] => (wide(rest, u16::from_le_bytes)?, None),
        [0xfe, 0xff, rest @ ..] => (wide(rest, u16::from_be_bytes)?, None),
        _ if is_wide(1) => (wide(bytes, u16::from_le_bytes)?, None),
        _ if is_wide(0) => (wide(bytes, u16::from_be_bytes)?, None),
        _ if bytes.contains(&0) => return refusal("is not a text file"),
        _ => narrow(bytes)?,
    };
    // Ctrl+Z is how DOS ended a file.
    match text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}') {
        text if text.contains('\0') => refusal("is not a text file"),
        text if text.trim().is_empty() => refusal("is empty"),
        text if text.starts_with("{\\rtf") => refusal("is rich text: save it as plain text"),
        text => Ok((text.replace(SOFT_BREAKS, "\n"), note)),
    }
}

fn at_end(text: &str, cause: &str) -> Failure {
    ParseError::at(text, &text[text.len()..], cause).into()
}

fn wide(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Failure> {
    let ((units, odd), mut text) = (bytes.as_chunks(), String::new());
    let cause = "the text is UTF-16, but is cut off or damaged here";
    for character in char::decode_utf16(units.iter().copied().map(unit)) {
        text.push(character.map_err(|_| at_end(&text, cause))?);
    }
    if odd.is_empty() { Ok(text) } else { Err(at_end(&text, cause)) }
}

fn narrow(bytes: &[u8]) -> Result<(String, Option<String>), Failure> {
    let Some(first) = bytes.utf8_chunks().next().filter(|chunk| !chunk.invalid().is_empty()) else {
        return Ok((String::from_utf8_lossy(bytes).into(), None));
    };
    if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        return Err(at_end(
            first.valid(),
            "this is not UTF-8, though other parts are: save the whole file as UTF-8",
        ));
    }
    let extra = |byte: u8| {
        WINDOWS_EXTRAS.chars().nth(usize::from(byte.checked_sub(0x80).filter(|&it| it < 32)?))
    };
    let text: String = bytes.iter().map(|&byte| extra(byte).unwrap_or(byte.into())).collect();
    let odd_word = |(line, number): (&str, usize)| {
        let word = line.split([' ', '\t', ',', ';']).find(|word| !word.is_ascii())?;
        Some(format!(
            "The text is not UTF-8, so it was read as Windows-1252. If {} on line {number} is wrong, save it as UTF-8.",
            excerpt(word)
        ))
    };
    let note = lines(&text).zip(1..).find_map(odd_word);
    Ok((text, note))
}

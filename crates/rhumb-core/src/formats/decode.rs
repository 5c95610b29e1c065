//! From a file's bytes to its text. `encoding_rs` would link the tables of all its encodings into
//! the page, for the three that are read here.

use super::error::excerpt;
use super::failure::Failure;
use super::limits::{MOST_BYTES, too_large};
use super::{ParseError, lines};

/// What Windows-1252 has from 0x80 to 0x9F. Its other bytes are Unicode's first characters.
const WINDOWS_EXTRAS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// What word processors put for a line break within a paragraph.
pub const SOFT_BREAKS: [char; 3] = ['\u{b}', '\u{2028}', '\u{2029}'];

/// The text, and a note if its encoding had to be assumed.
pub fn decode(bytes: &[u8]) -> Result<(String, Option<String>), Failure> {
    let refusal = |cause: &str| Err(Failure::Unreadable(cause.into()));
    let (text, note) = match bytes {
        _ if bytes.len() > MOST_BYTES => return refusal(&too_large()),
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return refusal("is a spreadsheet or an archive: save the table as CSV");
        }
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return refusal("is in UTF-32: save it as UTF-8");
        }
        [0xff, 0xfe, rest @ ..] => (utf16(rest, u16::from_le_bytes)?, None),
        [0xfe, 0xff, rest @ ..] => (utf16(rest, u16::from_be_bytes)?, None),
        _ if looks_like_utf16(bytes, 1) => (utf16(bytes, u16::from_le_bytes)?, None),
        _ if looks_like_utf16(bytes, 0) => (utf16(bytes, u16::from_be_bytes)?, None),
        _ if bytes.contains(&0) => return refusal("is not a text file"),
        _ => utf8_or_windows_1252(bytes)?,
    };
    // Ctrl+Z is how DOS ended a file.
    match text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}') {
        text if text.contains('\0') => refusal("is not a text file"),
        text if text.trim().is_empty() => refusal("is empty"),
        text if text.starts_with("{\\rtf") => refusal("is rich text: save it as plain text"),
        text => Ok((text.replace(SOFT_BREAKS, "\n"), note)),
    }
}

/// Latin letters in UTF-16 have a zero high byte, which is byte 0 or byte 1 of each pair.
fn looks_like_utf16(bytes: &[u8], high_byte: usize) -> bool {
    let sample = &bytes[..bytes.len().min(1000)];
    let zeros = |first| sample.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let high_zeros = zeros(high_byte);
    let low_zeros = zeros(1 - high_byte);
    3 * high_zeros > sample.len() / 2 && 8 * low_zeros < high_zeros
}

fn error_after(decoded: &str, cause: &str) -> Failure {
    ParseError::at(decoded, &decoded[decoded.len()..], cause).into()
}

fn utf16(bytes: &[u8], code_unit: fn([u8; 2]) -> u16) -> Result<String, Failure> {
    let cause = "the text is UTF-16, but is cut off or damaged here";
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    for character in char::decode_utf16(pairs.iter().copied().map(code_unit)) {
        text.push(character.map_err(|_| error_after(&text, cause))?);
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(error_after(&text, cause)) }
}

fn utf8_or_windows_1252(bytes: &[u8]) -> Result<(String, Option<String>), Failure> {
    let valid_length = match str::from_utf8(bytes) {
        Ok(text) => return Ok((text.into(), None)),
        Err(error) => error.valid_up_to(),
    };
    if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        let cause = "this is not UTF-8, though other parts are: save the whole file as UTF-8";
        return Err(error_after(&String::from_utf8_lossy(&bytes[..valid_length]), cause));
    }
    let text: String = bytes.iter().copied().map(windows_1252).collect();
    let note = lines(&text).zip(1..).find_map(|(line, number)| {
        let word = line.split([' ', '\t', ',', ';']).find(|word| !word.is_ascii())?;
        Some(format!(
            "The text is not UTF-8, so it was read as Windows-1252. If {} on line {number} is \
             wrong, save it as UTF-8.",
            excerpt(word)
        ))
    });
    Ok((text, note))
}

fn windows_1252(byte: u8) -> char {
    match byte {
        0x80..=0x9f => WINDOWS_EXTRAS.chars().nth(usize::from(byte - 0x80)).unwrap_or(byte.into()),
        _ => byte.into(),
    }
}

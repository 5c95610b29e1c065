//! The `.rhumb` format.

mod cursor;
mod read;
mod terms;
#[cfg(test)]
mod tests;
mod write;

pub use read::parse;
pub use terms::{parse_angle, parse_relation};
pub use write::{point_line, quote, statement_line, with_comment_of};

/// A mistake in a network's text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {cause}")]
#[non_exhaustive]
pub struct ParseError {
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
    /// What is wrong, and where possible what to write instead.
    pub cause: String,
}

/// The text's lines, as line numbers count them: each ends with LF, CRLF or CR.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.strip_prefix('\u{feff}').unwrap_or(text).lines().flat_map(|line| line.split('\r'))
}

/// Words that are names only when quoted.
fn is_keyword(word: &str) -> bool {
    ["rhumb", "point", "pin", "at"].iter().any(|keyword| word.eq_ignore_ascii_case(keyword))
        || terms::looks_like_term(word)
}

/// Characters that end an unquoted name.
fn is_delimiter(character: char) -> bool {
    character.is_whitespace() || matches!(character, '#' | '|' | '[' | ']' | '(' | ')')
}

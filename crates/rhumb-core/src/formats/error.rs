//! Errors with a line and a column, and how their messages quote the user's text.

use super::text::{lines, offset};
pub use crate::language::excerpt;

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
    /// The text is too large, so there is no point in opening it to correct it.
    #[doc(hidden)]
    pub is_over_limit: bool,
}

impl ParseError {
    #[doc(hidden)]
    pub fn new(line: usize, column: usize, cause: impl Into<String>) -> Self {
        Self { line, column, cause: cause.into(), is_over_limit: false }
    }

    /// An error at the start of `span`, which is a slice of `text`.
    pub(super) fn at(text: &str, span: &str, cause: impl Into<String>) -> Self {
        // The `?` stands in for the faulty character, so that its line counts even if it is empty.
        let before = format!("{}?", &text[..offset(text, span)]);
        let (last, line) = lines(&before).zip(1..).last().unwrap_or(("?", 1));
        Self::new(line, last.chars().count(), cause)
    }
}

/// Excerpts of the first few texts, with a count of the rest.
pub fn excerpts(texts: &[impl AsRef<str>]) -> String {
    const MOST_SHOWN: usize = 8;
    let shown: Vec<_> = texts.iter().take(MOST_SHOWN).map(|text| excerpt(text.as_ref())).collect();
    match texts.len() - shown.len() {
        0 => shown.join(", "),
        rest => format!("{} and {rest} more", shown.join(", ")),
    }
}

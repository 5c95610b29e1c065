//! Why a sentence was not read.

use std::fmt;
use std::ops::Range;

use super::excerpt::code;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// The bytes of the words at fault.
    pub span: Range<usize>,
    pub cause: String,
    /// The nearest sentences that can be read.
    pub suggestions: Vec<String>,
}

impl Refusal {
    pub fn new(span: Range<usize>, cause: impl Into<String>) -> Self {
        Self { span, cause: cause.into(), suggestions: Vec::new() }
    }

    /// Suggests the sentence with these bytes replaced.
    pub(super) fn or_with(mut self, text: &str, span: Range<usize>, new: &str) -> Self {
        self.suggestions.push(spliced(text, span, new));
        self
    }
}

/// The text with some bytes replaced, and no space left hanging.
fn spliced(text: &str, span: Range<usize>, new: &str) -> String {
    let (before, after) = (&text[..span.start], &text[span.end..]);
    let is_hanging = new.is_empty() && !after.starts_with(char::is_alphanumeric);
    let before = if is_hanging { before.trim_end() } else { before };
    format!("{before}{new}{after}").trim().into()
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause)?;
        for (index, suggestion) in self.suggestions.iter().enumerate() {
            write!(f, "{} {}", if index == 0 { ". Try" } else { " or" }, code(suggestion))?;
        }
        Ok(())
    }
}

//! A position in one line of text.

use std::borrow::Cow;

use super::syntax::{is_delimiter, is_keyword};
use crate::formats::ParseError;
use crate::language::{QUOTES, excerpt, quotation};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    line: &'a str,
    number: usize,
    /// The unread part of the line, which never starts with white space.
    rest: &'a str,
}

impl<'a> Cursor<'a> {
    pub fn new(line: &'a str, number: usize) -> Self {
        Self { line, number, rest: line.trim_start_matches(is_blank) }
    }

    pub fn rest(&self) -> &'a str {
        self.rest
    }

    pub fn error(&self, cause: impl Into<String>) -> ParseError {
        let column = self.line[..self.line.len() - self.rest.len()].chars().count() + 1;
        ParseError::new(self.number, column, cause)
    }

    /// An error that names what should have come next, and what did.
    pub fn expected(&self, what: &str) -> ParseError {
        match self.rest.split_whitespace().next() {
            Some(found) if !self.at_end() => {
                self.error(format!("expected {what}, found {}", excerpt(found)))
            }
            _ => self.error(format!("expected {what} before the end of the line")),
        }
    }

    /// Whether nothing is left but perhaps a comment.
    pub fn at_end(&self) -> bool {
        self.rest.is_empty() || self.rest.starts_with('#')
    }

    pub fn advance(&mut self, bytes: usize) {
        self.rest = self.rest[bytes..].trim_start_matches(is_blank);
    }

    pub fn eat(&mut self, character: char) -> bool {
        let found = self.rest.starts_with(character);
        if found {
            self.advance(character.len_utf8());
        }
        found
    }

    pub fn eat_keyword(&mut self, keyword: &str) -> bool {
        let mut ahead = *self;
        let found = ahead.word().eq_ignore_ascii_case(keyword);
        if found {
            *self = ahead;
        }
        found
    }

    fn take_until(&mut self, stop: impl Fn(char) -> bool) -> &'a str {
        let taken = &self.rest[..self.rest.find(stop).unwrap_or(self.rest.len())];
        self.advance(taken.len());
        taken
    }

    pub fn word(&mut self) -> &'a str {
        self.take_until(is_delimiter)
    }

    /// All that is left before a comment.
    pub fn remainder(&mut self) -> &'a str {
        self.take_until(|character| character == '#').trim_end_matches(is_blank)
    }

    /// A word that a comma also ends.
    pub fn list_item(&mut self) -> &'a str {
        self.take_until(|character| character == ',' || is_delimiter(character))
    }

    pub fn at_quote(&self) -> bool {
        self.rest.starts_with(QUOTES)
    }

    /// Text in double quotes, in which `""` stands for one quote. Curly quotes may enclose it too.
    pub fn quoted(&mut self) -> Result<String, ParseError> {
        let (text, length) =
            quotation(self.rest).ok_or_else(|| self.error("this quote is never closed"))?;
        self.advance(length);
        Ok(text)
    }

    pub fn name(&mut self) -> Result<Cow<'a, str>, ParseError> {
        let start = *self;
        if self.at_quote() {
            return self.quoted().map(Cow::from);
        }
        match self.word() {
            "" => Err(start.expected("a name")),
            word if is_keyword(word) => Err(start.error(format!(
                "expected a name, but {} is a keyword; as a name it needs double quotes",
                excerpt(word)
            ))),
            word => Ok(word.into()),
        }
    }
}

/// A byte-order mark turns up in mid-text where two files were joined.
fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}')
}

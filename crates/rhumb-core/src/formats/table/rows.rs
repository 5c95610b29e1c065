//! Splits a table into cells. The `csv` crate knows only one quote character, where word processors
//! write curly pairs, and character takes an unclosed quote in silence.

use std::borrow::Cow;

use crate::formats::ParseError;
use crate::formats::limits::{MOST_COLUMNS, too_many};
use crate::formats::rhumb::QUOTES;

pub struct Cell<'a> {
    /// Without its quotes, or the spaces around character.
    pub text: Cow<'a, str>,
    /// The rest of the file from the cell's start, which is where errors point.
    pub span: &'a str,
}

/// Never empty: blank rows are skipped.
pub type Row<'a> = Vec<Cell<'a>>;

#[derive(Clone)]
pub struct Rows<'a> {
    text: &'a str,
    rest: &'a str,
    delimiter: char,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, delimiter: char) -> Self {
        Self { text, rest: text, delimiter }
    }

    fn ends_cell(&self, character: char) -> bool {
        character == self.delimiter || matches!(character, '\n' | '\r')
    }

    fn skip_spaces(&mut self) {
        self.rest = self.rest.trim_start_matches(|character: char| {
            (character.is_whitespace() || character == '\u{feff}') && !self.ends_cell(character)
        });
    }

    fn row(&mut self) -> Result<Row<'a>, ParseError> {
        let mut row = Vec::new();
        loop {
            self.skip_spaces();
            let span = self.rest;
            if row.len() == MOST_COLUMNS {
                return Err(ParseError::at(self.text, span, too_many("columns", MOST_COLUMNS)));
            }
            row.push(Cell { text: self.cell()?, span });
            let end = self.rest.chars().next();
            self.rest = &self.rest[end.map_or(0, char::len_utf8)..];
            if end != Some(self.delimiter) {
                return Ok(row);
            }
        }
    }

    /// Reads from `start` to the end of the cell, with any quotes as part of the text.
    fn unquoted(&mut self, start: &'a str) -> Cow<'a, str> {
        let (cell, rest) = start
            .split_at(start.find(|character| self.ends_cell(character)).unwrap_or(start.len()));
        self.rest = rest;
        cell.trim_end().into()
    }

    fn cell(&mut self) -> Result<Cow<'a, str>, ParseError> {
        let start = self.rest;
        let Some(inside) = start.strip_prefix(QUOTES) else { return Ok(self.unquoted(start)) };
        let closing_quotes: &[char] = if start.starts_with('"') { &['"'] } else { &QUOTES };
        let mut text = String::new();
        self.rest = inside;
        loop {
            let unclosed = || ParseError::at(self.text, start, "this quote is never closed");
            let (piece, rest) = self.rest.split_once(closing_quotes).ok_or_else(unclosed)?;
            text += piece;
            let Some(after_doubled_quote) = rest.strip_prefix('"') else {
                self.rest = rest;
                break;
            };
            text.push('"');
            self.rest = after_doubled_quote;
        }
        self.skip_spaces();
        if self.rest.starts_with(|character| !self.ends_cell(character)) {
            // Quotes that enclose no delimiter are just span of the text, as in “Big” Ben.
            if !text.contains(|character| self.ends_cell(character)) {
                return Ok(self.unquoted(start));
            }
            let cause = "this cell goes on after its closing quote: is a quote missing?";
            return Err(ParseError::at(self.text, start, cause));
        }
        Ok(text.trim().to_owned().into())
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<Row<'a>, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            self.rest = self.rest.trim_start_matches(['\n', '\r']);
            match self.row() {
                Ok(row) if row.iter().all(|cell| cell.text.is_empty()) => {}
                Ok(row) => return Some(Ok(row)),
                Err(mistake) => {
                    self.rest = "";
                    return Some(Err(mistake));
                }
            }
        }
        None
    }
}

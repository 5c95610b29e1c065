//! Splits a table into cells. The `csv` crate would take an unclosed quote in silence, and does not
//! say where in the text a cell is.

use std::borrow::Cow;

use crate::formats::ParseError;
use crate::formats::limits::{MOST_COLUMNS, too_many};
use crate::formats::rhumb::QUOTES;

pub struct Cell<'a> {
    /// Without its quotes, or the spaces around it.
    pub text: Cow<'a, str>,
    /// The whole text, from where the cell starts.
    pub part: &'a str,
}

/// At least one of its cells has text.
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
        self.rest = self.rest.trim_start_matches(|it: char| {
            (it.is_whitespace() || it == '\u{feff}') && !self.ends_cell(it)
        });
    }

    fn row(&mut self) -> Result<Row<'a>, ParseError> {
        let mut row = Vec::new();
        loop {
            self.skip_spaces();
            let part = self.rest;
            if row.len() == MOST_COLUMNS {
                return Err(ParseError::at(self.text, part, too_many("columns", MOST_COLUMNS)));
            }
            row.push(Cell { text: self.cell()?, part });
            let end = self.rest.chars().next();
            self.rest = &self.rest[end.map_or(0, char::len_utf8)..];
            if end != Some(self.delimiter) {
                return Ok(row);
            }
        }
    }

    fn unquoted(&mut self, start: &'a str) -> Cow<'a, str> {
        let (cell, rest) =
            start.split_at(start.find(|it| self.ends_cell(it)).unwrap_or(start.len()));
        self.rest = rest;
        cell.trim_end().into()
    }

    fn cell(&mut self) -> Result<Cow<'a, str>, ParseError> {
        let start = self.rest;
        let Some(inside) = start.strip_prefix(QUOTES) else { return Ok(self.unquoted(start)) };
        let (closers, mut text) =
            (if start.starts_with('"') { &QUOTES[..1] } else { &QUOTES }, String::new());
        self.rest = inside;
        loop {
            let unclosed = || ParseError::at(self.text, start, "this quote is never closed");
            let (piece, rest) = self.rest.split_once(closers).ok_or_else(unclosed)?;
            text += piece;
            self.rest = rest.strip_prefix('"').unwrap_or(rest);
            if self.rest.len() == rest.len() {
                break;
            }
            text.push('"');
        }
        self.skip_spaces();
        if self.rest.starts_with(|it| !self.ends_cell(it)) {
            // Quotes that enclose no delimiter are just part of the text, as in “Big” Ben.
            if !text.contains(|it| self.ends_cell(it)) {
                return Ok(self.unquoted(start));
            }
            return Err(ParseError::at(
                self.text,
                start,
                "this cell goes on after its closing quote: is a quote missing?",
            ));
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

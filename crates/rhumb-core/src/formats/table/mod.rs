//! CSV and TSV: tables of statements, and tables of places.

mod columns;
mod header;
mod numbers;
mod places;
mod rows;
mod statements;

pub use places::write_places;
pub use statements::write_statements;

use super::ParseError;
use super::error::{excerpt, excerpts};
use super::gatherer::Gatherer;
use super::import::Failure;
use crate::algebra::Calculus;
use columns::Column;
use header::Header;
use rows::{Cell, Row};

pub fn is_table(text: &str) -> bool {
    Header::find(&Gatherer::new(text)).is_ok()
}

pub fn read(gatherer: &mut Gatherer, calculus: Option<Calculus>) -> Result<(), Failure> {
    let header = Header::find(gatherer)?;
    gatherer.notes.extend(header.note.map(String::from));
    if header.columns.are_for_statements() {
        if header.columns.has(Column::X) || header.columns.has(Column::Longitude) {
            gatherer
                .notes
                .push("This is read as statements, and its coordinates are not used.".into());
        }
        let used = [Column::Target, Column::Relation, Column::Reference, Column::Calculus];
        let unused = header.headings_other_than(&used);
        if !unused.is_empty() {
            gatherer.notes.push(format!("Columns that are not used: {}.", excerpts(&unused)));
        }
        statements::read(gatherer, &header, calculus)?;
    } else {
        places::read(gatherer, &header)?;
    }
    if gatherer.network.points.is_empty() {
        return Err(Failure::Unreadable("has a header, but no rows under it".into()));
    }
    Ok(())
}

impl<'a> Header<'a> {
    /// The rows under it. One that is wider has probably been split at a comma in its text.
    fn body(&self, text: &'a str) -> impl Iterator<Item = Result<Row<'a>, ParseError>> {
        self.rows.clone().map(move |row| {
            let row = row?;
            let Some(extra) = row.iter().skip(self.width).find(|cell| !cell.text.is_empty()) else {
                return Ok(row);
            };
            let cause = format!(
                "{} is beyond the last column: a cell that holds {} needs double quotes",
                excerpt(&extra.text),
                if self.delimiter == '\t' {
                    "a tab".into()
                } else {
                    format!("`{}`", self.delimiter)
                }
            );
            Err(ParseError::at(text, extra.part, cause))
        })
    }

    fn cell<'r>(&self, row: &'r Row<'a>, column: Column) -> Option<&'r Cell<'a>> {
        row.get(self.columns.index(column)?).filter(|cell| !cell.text.is_empty())
    }

    fn required<'r>(
        &self,
        gatherer: &Gatherer,
        row: &'r Row<'a>,
        column: Column,
    ) -> Result<&'r Cell<'a>, ParseError> {
        const SPREADSHEET_ERRORS: [&str; 5] = ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!"];
        let fault = match self.cell(row, column) {
            None => format!("this row has no {}", column.name()),
            Some(cell) if SPREADSHEET_ERRORS.contains(&&*cell.text) => {
                format!("{} is a spreadsheet's error", cell.text)
            }
            Some(cell)
                if cell.text.contains(['\n', '\r'])
                    && cell.text.matches(self.delimiter).count() > 1 =>
            {
                "this cell holds several rows: is its quote a stray one?".into()
            }
            Some(cell) => return Ok(cell),
        };
        let near = self.columns.index(column).and_then(|index| row.get(index)).unwrap_or(&row[0]);
        Err(gatherer.error(near.part, fault))
    }
}

/// A spreadsheet would take a cell that starts with one of these for a formula.
fn looks_like_formula(text: &str) -> bool {
    text.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@'])
}

/// A name or a relation as a cell, which stays text in a spreadsheet.
fn written(text: &str) -> String {
    let guard = if looks_like_formula(text) { "'" } else { "" };
    let is_plain =
        |character: char| character.is_alphanumeric() || matches!(character, ':' | '.' | '_' | '-');
    match text.chars().all(is_plain) {
        true => format!("{guard}{text}"),
        false => format!("\"{guard}{}\"", text.replace('"', "\"\"")),
    }
}

impl Cell<'_> {
    /// Without the apostrophe that guards it against being taken for a formula.
    fn name(&self) -> &str {
        self.text.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(&self.text)
    }
}

//! Finds a table's delimiter and its header, by which the cells of the other rows are looked up.

use super::columns::{Column, Columns};
use super::relations::is_relation;
use super::rows::{Cell, Row, Rows};
use crate::formats::ParseError;
use crate::formats::builder::NetworkBuilder;
use crate::formats::error::excerpt;

/// Titles and remarks may stand above the header, in up to this many rows.
const MOST_ROWS_ABOVE: usize = 20;
const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

type Matcher = fn(&NetworkBuilder, &Row) -> Result<Columns, ParseError>;

pub struct Header<'a> {
    pub delimiter: char,
    pub columns: Columns,
    /// Empty if the table has none.
    pub headings: Row<'a>,
    /// The number of columns, up to the last that has a heading.
    width: usize,
    rows_below: Rows<'a>,
    /// What the user should know about how the header was found.
    pub note: Option<&'static str>,
    /// Some headings were matched by their last word alone.
    pub is_guessed: bool,
}

impl<'a> Header<'a> {
    pub fn find(builder: &NetworkBuilder<'a>) -> Result<Self, ParseError> {
        let mut near_miss = None;
        for (matcher, is_guessed) in
            [(Columns::exact as Matcher, false), (Columns::by_last_words, true)]
        {
            for delimiter in DELIMITERS {
                if let Some(header) = Self::search(builder, delimiter, matcher, &mut near_miss)? {
                    return Ok(Self { is_guessed, ..header });
                }
            }
            // The first row of a table with no header may have names such as "North Point".
            if near_miss.is_none()
                && let Some(header) = Self::implied(builder.text)
            {
                return Ok(header);
            }
        }
        Err(near_miss.unwrap_or_else(|| {
            let cause = "no header was found. Statements need the columns `target`, `relation` \
                         and `reference`, and places `name` with `x` and `y`, or with \
                         `longitude` and `latitude`";
            builder.error(builder.text.trim_start(), cause)
        }))
    }

    /// Tries each of the first rows as the header. `near_miss` gets the error for the first row
    /// that has some of the headings but not all.
    fn search(
        builder: &NetworkBuilder<'a>,
        delimiter: char,
        matcher: Matcher,
        near_miss: &mut Option<ParseError>,
    ) -> Result<Option<Self>, ParseError> {
        let mut rows = Rows::new(builder.text, delimiter);
        let mut note = None;
        for _ in 0..=MOST_ROWS_ABOVE {
            let Some(Ok(row)) = rows.next() else { break };
            let columns = matcher(builder, &row)?;
            let Some(missing) = columns.missing() else {
                let width =
                    row.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1);
                return Ok(Some(Self {
                    delimiter,
                    columns,
                    headings: row,
                    width,
                    rows_below: rows,
                    note,
                    is_guessed: false,
                }));
            };
            if near_miss.is_none() && columns.indices().count() > 1 {
                let cause =
                    format!("this header has no column `{}`", missing.headings().join("` or `"));
                *near_miss = Some(builder.error(row[0].span, cause));
            }
            if row.iter().filter(|cell| !cell.text.is_empty()).count() > 2 {
                note = Some("Rows above the header were passed over, though they look like data.");
            }
        }
        Ok(None)
    }

    /// For a table with no header, whose first row has three cells and a relation in the middle.
    fn implied(text: &'a str) -> Option<Self> {
        let note =
            "There is no header, so the columns were taken as target, relation and reference.";
        // Bars with no header are more likely the alternatives of a mistyped `.rhumb` line.
        DELIMITERS.into_iter().filter(|&delimiter| delimiter != '|').find_map(|delimiter| {
            let rows = Rows::new(text, delimiter);
            let first = rows.clone().next()?.ok()?;
            if first.len() != 3 || !is_relation(&first[1].text) {
                return None;
            }
            Some(Self {
                delimiter,
                columns: Columns::without_header(),
                headings: Vec::new(),
                width: 3,
                rows_below: rows,
                note: Some(note),
                is_guessed: false,
            })
        })
    }

    pub fn headings_of(&self, columns: &[Column]) -> Vec<&str> {
        let cells = columns.iter().filter_map(|&column| self.cell(&self.headings, column));
        cells.map(|cell| &*cell.text).collect()
    }

    pub fn headings_other_than(&self, columns: &[Column]) -> Vec<&str> {
        let is_among =
            |index| columns.iter().any(|&column| self.columns.index(column) == Some(index));
        let others = self.headings.iter().enumerate().filter(|(index, _)| !is_among(*index));
        others.map(|(_, cell)| &*cell.text).filter(|heading| !heading.is_empty()).collect()
    }

    /// The rows under the header. One that is wider has probably been split at a comma in its text.
    pub fn body(&self, text: &'a str) -> impl Iterator<Item = Result<Row<'a>, ParseError>> {
        self.rows_below.clone().map(move |row| {
            let row = row?;
            let Some(extra) = row.iter().skip(self.width).find(|cell| !cell.text.is_empty()) else {
                return Ok(row);
            };
            let delimiter = match self.delimiter {
                '\t' => "a tab".into(),
                other => format!("`{other}`"),
            };
            let cause = format!(
                "{} is beyond the last column: a cell that holds {delimiter} needs double quotes",
                excerpt(&extra.text),
            );
            Err(ParseError::at(text, extra.span, cause))
        })
    }

    /// `None` if the cell is empty, or the table has no such column.
    pub fn cell<'r>(&self, row: &'r Row<'a>, column: Column) -> Option<&'r Cell<'a>> {
        row.get(self.columns.index(column)?).filter(|cell| !cell.text.is_empty())
    }

    pub fn required_cell<'r>(
        &self,
        builder: &NetworkBuilder,
        row: &'r Row<'a>,
        column: Column,
    ) -> Result<&'r Cell<'a>, ParseError> {
        const SPREADSHEET_ERRORS: [&str; 5] = ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!"];
        let cause = match self.cell(row, column) {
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
        let nearest =
            self.columns.index(column).and_then(|index| row.get(index)).unwrap_or(&row[0]);
        Err(builder.error(nearest.span, cause))
    }
}

//! Finds a table's delimiter and its header.

use super::columns::{Column, Columns};
use super::rows::{Row, Rows};
use super::statements::is_relation;
use crate::formats::ParseError;
use crate::formats::gatherer::Gatherer;

/// Titles and remarks may stand above the header, in up to this many rows.
const MOST_ROWS_ABOVE: usize = 20;
const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

type Matcher = fn(&Gatherer, &Row) -> Result<Columns, ParseError>;

pub struct Header<'a> {
    pub delimiter: char,
    pub columns: Columns,
    /// Empty if the table has none.
    pub headings: Row<'a>,
    pub width: usize,
    /// Those under it.
    pub rows: Rows<'a>,
    pub note: Option<&'static str>,
    /// Some headings were matched by their last word alone.
    pub is_guessed: bool,
}

impl<'a> Header<'a> {
    pub fn find(gatherer: &Gatherer<'a>) -> Result<Self, ParseError> {
        let mut complaint = None;
        for (matcher, is_guessed) in
            [(Columns::exact as Matcher, false), (Columns::by_last_words, true)]
        {
            for delimiter in DELIMITERS {
                if let Some(header) = Self::search(gatherer, delimiter, matcher, &mut complaint)? {
                    return Ok(Self { is_guessed, ..header });
                }
            }
            // The first row of a table with no header may have names such as "North Point".
            if complaint.is_none()
                && let Some(header) = Self::implied(gatherer.text)
            {
                return Ok(header);
            }
        }
        Err(complaint.unwrap_or_else(|| {
            let cause = "no header was found. Statements need the columns `target`, `relation` and `reference`, \
                         and places `name` with `x` and `y`, or with `longitude` and `latitude`";
            gatherer.error(gatherer.text.trim_start(), cause)
        }))
    }

    /// Tries each of the first rows. The first that is nearly a header leaves a complaint.
    fn search(
        gatherer: &Gatherer<'a>,
        delimiter: char,
        matcher: Matcher,
        complaint: &mut Option<ParseError>,
    ) -> Result<Option<Self>, ParseError> {
        let mut rows = Rows::new(gatherer.text, delimiter);
        let mut note = None;
        for _ in 0..=MOST_ROWS_ABOVE {
            let Some(Ok(row)) = rows.next() else { break };
            let columns = matcher(gatherer, &row)?;
            let Some(missing) = columns.missing() else {
                let width =
                    row.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1);
                return Ok(Some(Self {
                    delimiter,
                    columns,
                    headings: row,
                    width,
                    rows,
                    note,
                    is_guessed: false,
                }));
            };
            if complaint.is_none() && columns.indices().count() > 1 {
                let cause =
                    format!("this header has no column `{}`", missing.headings().join("` or `"));
                *complaint = Some(gatherer.error(row[0].part, cause));
            }
            if row.iter().filter(|cell| !cell.text.is_empty()).count() > 2 {
                note = Some("Rows above the header were passed over, though they look like data.");
            }
        }
        Ok(None)
    }

    fn implied(text: &'a str) -> Option<Self> {
        // Bars with no header are more likely the alternatives of a mistyped `.rhumb` line.
        DELIMITERS.into_iter().filter(|&delimiter| delimiter != '|').find_map(|delimiter| {
            let rows = Rows::new(text, delimiter);
            let first = rows.clone().next()?.ok()?;
            (first.len() == 3 && is_relation(&first[1].text)).then_some(Self {
                delimiter,
                columns: Columns::of_sentence(),
                headings: Vec::new(),
                width: 3,
                rows,
                note: Some("There is no header, so the columns were taken as target, relation and reference."),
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
}

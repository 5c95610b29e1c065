//! Finds a table's delimiter, its header and the meaning of its columns.

use super::rows::{Row, Rows};
use super::statements::is_relation;
use crate::formats::ParseError;
use crate::formats::error::excerpt;
use crate::formats::gatherer::Gatherer;

/// Titles and remarks may stand above the header, in up to this many rows.
const MOST_ROWS_ABOVE: usize = 20;
const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Target,
    Relation,
    Reference,
    Calculus,
    Name,
    X,
    Y,
    Longitude,
    Latitude,
    Pinned,
}

/// The headings of each column, the best first.
const HEADINGS: [&[&str]; 10] = [
    &["target", "subject", "figure"],
    &["relation", "direction", "relations", "directions", "rel"],
    &["reference", "ref", "relatum", "relativeto", "seenfrom", "ground", "object"],
    &["calculus"],
    &["name", "place", "point", "label", "town", "city", "title", "id"],
    &["x", "easting"],
    &["y", "northing"],
    &["longitude", "lon", "lng", "long"],
    &["latitude", "lat"],
    &["pinned"],
];

impl Column {
    pub fn name(self) -> &'static str {
        HEADINGS[self as usize][0]
    }
}

pub struct Header<'a> {
    pub delimiter: char,
    /// For each kind of column, its index.
    pub columns: [Option<usize>; 10],
    pub width: usize,
    /// Those under it.
    pub rows: Rows<'a>,
    pub note: Option<String>,
}

impl<'a> Header<'a> {
    pub fn has(&self, column: Column) -> bool {
        self.columns[column as usize].is_some()
    }

    pub fn find(gatherer: &Gatherer<'a>) -> Result<Self, ParseError> {
        let mut complaint = None;
        for delimiter in DELIMITERS {
            let mut rows = Rows::new(gatherer.text, delimiter);
            let mut note = None;
            for _ in 0..=MOST_ROWS_ABOVE {
                let Some(Ok(row)) = rows.next() else { break };
                let filled = || row.iter().enumerate().filter(|(_, cell)| !cell.text.is_empty());
                let width = filled().next_back().map_or(0, |(index, _)| index + 1);
                let columns = columns(gatherer, &row)?;
                let header =
                    Self { delimiter, columns, width, rows: rows.clone(), note: note.clone() };
                if filled().count() > 2 {
                    note = Some(
                        "Rows above the header were passed over, though they look like data."
                            .into(),
                    );
                }
                match header.missing() {
                    None => return header.check_axes(gatherer, &row).map(|()| header),
                    Some(column) if header.columns.iter().flatten().count() > 1 => {
                        let cause = format!(
                            "this header has no column `{}`",
                            HEADINGS[column as usize].join("` or `")
                        );
                        complaint.get_or_insert_with(|| gatherer.error(row[0].part, cause));
                    }
                    Some(_) => {}
                }
            }
        }
        if let Some(complaint) = complaint {
            return Err(complaint);
        }
        // Bars with no header are more likely the alternatives of a mistyped `.rhumb` line.
        DELIMITERS.into_iter().filter(|&it| it != '|').find_map(|it| Self::implied(gatherer.text, it)).ok_or_else(|| {
            let cause = "no header was found. Statements need the columns `target`, `relation` and `reference`, \
                         and places `name` with `x` and `y`, or with `longitude` and `latitude`";
            gatherer.error(gatherer.text.trim_start(), cause)
        })
    }

    /// A remark in a heading, as in "Longitude (°W)", must not change what the numbers mean.
    fn check_axes(&self, gatherer: &Gatherer, row: &Row) -> Result<(), ParseError> {
        const UNITS: [&str; 6] = ["m", "km", "cm", "mm", "ft", "mi"];
        let mut unit = None;
        for (column, own) in
            [(Column::X, 'e'), (Column::Y, 'n'), (Column::Longitude, 'e'), (Column::Latitude, 'n')]
        {
            let Some(cell) = self.columns[column as usize].map(|index| &row[index]) else {
                continue;
            };
            let remark =
                cell.text.split_once(['(', '[']).map_or("", |it| it.1).to_ascii_lowercase();
            for word in remark.split(|it: char| !it.is_ascii_alphabetic()) {
                let is_axis = ["north", "east", "south", "west"]
                    .iter()
                    .any(|side| word.starts_with(side) || word == &side[..1]);
                let other_unit = UNITS
                    .into_iter()
                    .find(|&it| it == word)
                    .is_some_and(|it| *unit.get_or_insert(it) != it);
                if other_unit || (is_axis && !word.starts_with(own)) {
                    let cause = format!(
                        "{} cannot be taken as it is: the numbers must grow eastward and northward, in one unit",
                        excerpt(&cell.text)
                    );
                    return Err(gatherer.error(cell.part, cause));
                }
            }
        }
        Ok(())
    }

    fn missing(&self) -> Option<Column> {
        use Column::{Latitude, Longitude, Name, Reference, Relation, Target, X, Y};
        let is_on_globe =
            (self.has(Longitude) || self.has(Latitude)) && !(self.has(X) && self.has(Y));
        let needed = match self.has(Relation) || self.has(Target) {
            true => [Target, Relation, Reference],
            false if is_on_globe => [Name, Longitude, Latitude],
            false => [Name, X, Y],
        };
        needed.into_iter().find(|&column| !self.has(column))
    }

    /// With no header, three columns can only be meant as a sentence: "Mill, north of, Bridge".
    fn implied(text: &'a str, delimiter: char) -> Option<Self> {
        let rows = Rows::new(text, delimiter);
        let first = rows.clone().next()?.ok()?;
        let mut columns = [None; 10];
        columns[..3].copy_from_slice(&[Some(0), Some(1), Some(2)]);
        let note = Some(
            "There is no header, so the columns were taken as target, relation and reference."
                .into(),
        );
        (first.len() == 3 && is_relation(&first[1].text)).then_some(Self {
            delimiter,
            columns,
            width: 3,
            rows,
            note,
        })
    }
}

fn columns(gatherer: &Gatherer, row: &Row) -> Result<[Option<usize>; 10], ParseError> {
    // "Latitude (°)" and "Seen from" come to "latitude" and "seenfrom".
    let plain = |text: &str| {
        text.split(['(', '['])
            .next()
            .unwrap_or(text)
            .replace(|it: char| !it.is_alphanumeric(), "")
            .to_lowercase()
    };
    let headings: Vec<_> = row.iter().map(|cell| plain(&cell.text)).collect();
    let columns = HEADINGS
        .map(|known| known.iter().find_map(|it| headings.iter().position(|heading| heading == it)));
    let is_header = columns.iter().flatten().count() > 2;
    let twin =
        |&index: &usize| (index + 1..row.len()).find(|&other| headings[other] == headings[index]);
    match columns.iter().flatten().find_map(twin).filter(|_| is_header) {
        Some(twin) => Err(gatherer.error(
            row[twin].part,
            format!("there are two columns called {}", excerpt(&row[twin].text)),
        )),
        None => Ok(columns),
    }
}

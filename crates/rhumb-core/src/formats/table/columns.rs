//! What a table's headings mean.

use super::rows::Row;
use crate::formats::ParseError;
use crate::formats::error::excerpt;
use crate::formats::gatherer::Gatherer;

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

const UNITS: [&str; 6] = ["m", "km", "cm", "mm", "ft", "mi"];
/// Words that may follow a coordinate's name without changing what it is, as in `lat_dd`.
const QUALIFIERS: [&str; 9] =
    ["deg", "degrees", "dd", "dms", "dec", "decimal", "wgs84", "coord", "coordinate"];

pub const ON_GLOBE: [Column; 2] = [Column::Longitude, Column::Latitude];
pub const ON_PLANE: [Column; 2] = [Column::X, Column::Y];

impl Column {
    pub fn name(self) -> &'static str {
        self.headings()[0]
    }

    pub fn headings(self) -> &'static [&'static str] {
        HEADINGS[self as usize]
    }
}

/// For each kind of column, its index.
#[derive(Clone, Copy, Default)]
pub struct Columns([Option<usize>; HEADINGS.len()]);

impl Columns {
    /// Those of a table with no header, which can only be meant as "Mill, north of, Bridge".
    pub fn of_sentence() -> Self {
        let mut columns = Self::default();
        columns.0[..3].copy_from_slice(&[Some(0), Some(1), Some(2)]);
        columns
    }

    pub fn index(self, column: Column) -> Option<usize> {
        self.0[column as usize]
    }

    pub fn has(self, column: Column) -> bool {
        self.index(column).is_some()
    }

    pub fn has_both(self, axes: [Column; 2]) -> bool {
        axes.into_iter().all(|axis| self.has(axis))
    }

    pub fn indices(self) -> impl Iterator<Item = usize> {
        self.0.into_iter().flatten()
    }

    pub fn are_for_statements(self) -> bool {
        self.has(Column::Relation) || self.has(Column::Target)
    }

    /// The first column that the table needs and lacks.
    pub fn missing(self) -> Option<Column> {
        use Column::{Latitude, Longitude, Name, Reference, Relation, Target, X, Y};
        let needed = if self.are_for_statements() {
            [Target, Relation, Reference]
        } else if (self.has(Longitude) || self.has(Latitude)) && !self.has_both(ON_PLANE) {
            [Name, Longitude, Latitude]
        } else {
            [Name, X, Y]
        };
        needed.into_iter().find(|&column| !self.has(column))
    }

    /// Matches whole headings.
    pub fn exact(gatherer: &Gatherer, row: &Row) -> Result<Self, ParseError> {
        let headings: Vec<_> =
            row.iter().map(|cell| words(without_remark(&cell.text)).concat()).collect();
        let position = |known: &&str| headings.iter().position(|heading| heading == known);
        let columns = Self(HEADINGS.map(|known| known.iter().find_map(position)));
        let is_header = columns.indices().count() > 2;
        let twin =
            |index: usize| (index + 1..row.len()).find(|&other| headings[other] == headings[index]);
        if is_header && let Some(twin) = columns.indices().find_map(twin) {
            let cause = format!("there are two columns called {}", excerpt(&row[twin].text));
            return Err(gatherer.error(row[twin].part, cause));
        }
        Ok(columns)
    }

    /// For places, also matches the last word of a heading, as in `stop_lat` or `decimalLatitude`.
    /// The words before it must be the same for both coordinates.
    pub fn by_last_words(gatherer: &Gatherer, row: &Row) -> Result<Self, ParseError> {
        let mut columns = Self::exact(gatherer, row)?;
        if columns.are_for_statements() {
            return Ok(columns);
        }
        let headings: Vec<_> = row.iter().map(|cell| Heading::new(&cell.text)).collect();
        let matching = |column: Column| {
            let all = headings.iter().enumerate();
            all.filter(move |(_, heading)| column.headings().contains(&&*heading.last_word))
        };
        let mut prefix: &[String] = &[];
        for axes in [ON_GLOBE, ON_PLANE] {
            if columns.has_both(ON_GLOBE) || columns.has_both(axes) {
                break;
            }
            let mut pairs = matching(axes[0]).flat_map(|(east, own)| {
                let partners = matching(axes[1]).filter(|(_, other)| other.prefix == own.prefix);
                partners.map(move |(north, _)| [east, north])
            });
            let Some(pair) = pairs.next() else { continue };
            if let Some(other) = pairs.next() {
                let [first, second] = [pair, other]
                    .map(|pair| pair.map(|index| excerpt(&row[index].text)).join(" with "));
                let cause = format!(
                    "the places could be {first}, or {second}: call the right two `{}` and `{}`",
                    axes[0].name(),
                    axes[1].name()
                );
                return Err(gatherer.error(row[other[0]].part, cause));
            }
            prefix = &headings[pair[0]].prefix;
            columns.0[axes[0] as usize] = Some(pair[0]);
            columns.0[axes[1] as usize] = Some(pair[1]);
        }
        let rank = |(_, heading): &(usize, &Heading)| {
            let word = Column::Name.headings().iter().position(|known| *known == heading.last_word);
            (!heading.prefix.is_empty() && heading.prefix != prefix, word)
        };
        columns.0[Column::Name as usize] =
            matching(Column::Name).min_by_key(rank).map(|(index, _)| index);
        Ok(columns)
    }

    /// The rest of a heading, as in "Longitude (°W)", must not change what the numbers mean.
    pub fn check_axes(
        self,
        gatherer: &Gatherer,
        row: &Row,
        axes: [Column; 2],
    ) -> Result<(), ParseError> {
        let mut unit = None;
        for (axis, own_side) in axes.into_iter().zip(['e', 'n']) {
            let Some(cell) = self.index(axis).map(|index| &row[index]) else { continue };
            for word in words(&cell.text) {
                let is_side = ["north", "east", "south", "west"]
                    .iter()
                    .any(|side| word.starts_with(side) || word == side[..1]);
                let own_unit = UNITS.into_iter().find(|&known| known == word);
                let is_other_unit = own_unit.is_some_and(|own| *unit.get_or_insert(own) != own);
                if is_other_unit || (is_side && !word.starts_with(own_side)) {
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
}

struct Heading {
    prefix: Vec<String>,
    /// Not counting units and qualifiers.
    last_word: String,
}

impl Heading {
    fn new(text: &str) -> Self {
        let mut prefix = words(without_remark(text));
        let is_qualifier =
            |word: &mut String| UNITS.contains(&&**word) || QUALIFIERS.contains(&&**word);
        while prefix.pop_if(is_qualifier).is_some() {}
        let last_word = prefix.pop().unwrap_or_default();
        Self { prefix, last_word }
    }
}

fn without_remark(heading: &str) -> &str {
    heading.split(['(', '[']).next().unwrap_or(heading)
}

/// In lower case, from `Stop name`, `stop_name` or `stopName` alike.
fn words(heading: &str) -> Vec<String> {
    // No heading is this long, but a cell that is tried as one may be.
    const MOST_CHARACTERS: usize = 200;
    let mut spaced = String::new();
    let mut follows_lower_case = false;
    for character in heading.chars().take(MOST_CHARACTERS) {
        if follows_lower_case && character.is_uppercase() {
            spaced.push(' ');
        }
        // The ordinal sign counts as a letter, but is typed for the degree sign.
        let is_in_word = character.is_alphanumeric() && character != 'º';
        spaced.push(if is_in_word { character } else { ' ' });
        follows_lower_case = character.is_lowercase();
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

//! What a table's headings mean.

use super::rows::Row;
use crate::formats::ParseError;
use crate::formats::builder::NetworkBuilder;
use crate::formats::error::excerpt;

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

/// The headings of each [`Column`], in its order. Where a table has several, the first one wins.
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

/// Where in a row each kind of column is.
#[derive(Clone, Copy, Default)]
pub struct Columns {
    indices: [Option<usize>; HEADINGS.len()],
}

impl Columns {
    /// A table with no header can only be meant to read as a sentence: "Mill, north of, Bridge".
    pub fn without_header() -> Self {
        let mut columns = Self::default();
        columns.set(Column::Target, Some(0));
        columns.set(Column::Relation, Some(1));
        columns.set(Column::Reference, Some(2));
        columns
    }

    fn set(&mut self, column: Column, index: Option<usize>) {
        self.indices[column as usize] = index;
    }

    pub fn index(self, column: Column) -> Option<usize> {
        self.indices[column as usize]
    }

    pub fn has(self, column: Column) -> bool {
        self.index(column).is_some()
    }

    pub fn has_both(self, axes: [Column; 2]) -> bool {
        axes.into_iter().all(|axis| self.has(axis))
    }

    pub fn indices(self) -> impl Iterator<Item = usize> {
        self.indices.into_iter().flatten()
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
    pub fn exact(builder: &NetworkBuilder, row: &Row) -> Result<Self, ParseError> {
        let headings: Vec<_> =
            row.iter().map(|cell| words(without_remark(&cell.text)).concat()).collect();
        let position = |known: &&str| headings.iter().position(|heading| heading == known);
        let columns = Self { indices: HEADINGS.map(|known| known.iter().find_map(position)) };
        let is_header = columns.indices().count() > 2;
        let repeat_of =
            |index: usize| (index + 1..row.len()).find(|&other| headings[other] == headings[index]);
        if is_header && let Some(repeat) = columns.indices().find_map(repeat_of) {
            let cause = format!("there are two columns called {}", excerpt(&row[repeat].text));
            return Err(builder.error(row[repeat].span, cause));
        }
        Ok(columns)
    }

    /// For places, also matches the last word of a heading, as in `stop_lat` or `decimalLatitude`.
    /// The words before it must be the same for both coordinates.
    pub fn by_last_words(builder: &NetworkBuilder, row: &Row) -> Result<Self, ParseError> {
        let mut columns = Self::exact(builder, row)?;
        if columns.are_for_statements() {
            return Ok(columns);
        }
        let headings: Vec<_> = row.iter().map(|cell| Heading::new(&cell.text)).collect();
        let matching = |column: Column| {
            let all = headings.iter().enumerate();
            all.filter(move |(_, heading)| column.headings().contains(&&*heading.last_word))
        };
        let mut prefix: &[String] = &[];
        for axes @ [east_axis, north_axis] in [ON_GLOBE, ON_PLANE] {
            if columns.has_both(ON_GLOBE) || columns.has_both(axes) {
                break;
            }
            let mut pairs = matching(east_axis).flat_map(|(east, own)| {
                let partners = matching(north_axis).filter(|(_, other)| other.prefix == own.prefix);
                partners.map(move |(north, _)| [east, north])
            });
            let Some(pair @ [east, north]) = pairs.next() else { continue };
            if let Some(other @ [other_east, _]) = pairs.next() {
                let [first, second] = [pair, other]
                    .map(|pair| pair.map(|index| excerpt(&row[index].text)).join(" with "));
                let cause = format!(
                    "the places could be {first}, or {second}: call the right two `{}` and `{}`",
                    east_axis.name(),
                    north_axis.name()
                );
                return Err(builder.error(row[other_east].span, cause));
            }
            prefix = &headings[east].prefix;
            columns.set(east_axis, Some(east));
            columns.set(north_axis, Some(north));
        }
        // Beside `stop_lat`, `stop_id` is more likely the place's name than `route_name` is.
        let name = matching(Column::Name).min_by_key(|(_, heading)| {
            let has_other_prefix = !heading.prefix.is_empty() && heading.prefix != prefix;
            let rank = Column::Name.headings().iter().position(|known| *known == heading.last_word);
            (has_other_prefix, rank)
        });
        columns.set(Column::Name, name.map(|(index, _)| index));
        Ok(columns)
    }

    /// The rest of a heading, as in "Longitude (°W)", must not change what the numbers mean.
    pub fn check_axes(
        self,
        builder: &NetworkBuilder,
        row: &Row,
        axes: [Column; 2],
    ) -> Result<(), ParseError> {
        let mut first_unit = None;
        for (axis, own_side) in axes.into_iter().zip(['e', 'n']) {
            let Some(cell) = self.index(axis).map(|index| &row[index]) else { continue };
            for word in words(&cell.text) {
                let is_side = ["north", "east", "south", "west"]
                    .iter()
                    .any(|side| word.starts_with(side) || word == side[..1]);
                let is_other_unit = match UNITS.into_iter().find(|&unit| unit == word) {
                    Some(unit) => *first_unit.get_or_insert(unit) != unit,
                    None => false,
                };
                if is_other_unit || (is_side && !word.starts_with(own_side)) {
                    let cause = format!(
                        "{} cannot be taken as it is: the numbers must grow eastward and \
                         northward, in one unit",
                        excerpt(&cell.text)
                    );
                    return Err(builder.error(cell.span, cause));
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

/// `X (m)` without its brackets and all that follows them.
fn without_remark(heading: &str) -> &str {
    heading.split(['(', '[']).next().unwrap_or(heading)
}

/// A heading's words in lower case, from `Stop name`, `stop_name` or `stopName` alike.
pub fn words(heading: &str) -> Vec<String> {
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

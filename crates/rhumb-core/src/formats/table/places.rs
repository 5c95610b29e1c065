//! Reads a table of places.

use super::columns::{Column, ON_GLOBE, ON_PLANE};
use super::degrees;
use super::formula_guard::without_guard;
use super::header::Header;
use super::numbers::{decimal_mark, number};
use super::rows::{Cell, Row};
use crate::formats::ParseError;
use crate::formats::builder::NetworkBuilder;
use crate::formats::error::{excerpt, excerpts};
use crate::formats::limits::MOST_POINTS;
use crate::formats::places::{Place, Surface, add_places, look_like_degrees};
use crate::network::Decimal;

/// What people and programs write for a coordinate that they do not have.
const BLANKS: [&str; 8] = ["na", "n/a", "null", "none", "?", "-", "–", "—"];

pub fn read<'a>(builder: &mut NetworkBuilder<'a>, header: &Header<'a>) -> Result<(), ParseError> {
    let axes = axes(builder, header)?;
    header.columns.check_axes(builder, &header.headings, axes)?;
    note_columns(builder, header, axes);
    let decimal_mark = find_decimal_mark(builder, header, axes)?;
    let mut places = Vec::new();
    for row in header.body(builder.text) {
        let row = row?;
        let name = header.required_cell(builder, &row, Column::Name)?;
        let [east, north] = axes.map(|axis| coordinate(builder, header, &row, axis, decimal_mark));
        let coordinates = match (east?, north?) {
            (Some(east), Some(north)) => Some([east, north]),
            _ => None,
        };
        if ["total", "sum", "average"].iter().any(|word| name.text.eq_ignore_ascii_case(word)) {
            builder.note(format!(
                "The row {} was read as a place. If it is none, delete it.",
                excerpt(&name.text)
            ));
        }
        places.push(Place {
            name: without_guard(&name.text).into(),
            coordinates,
            is_pinned: !header.columns.has(Column::Pinned)
                || says_yes(builder, header.cell(&row, Column::Pinned))?,
            span: name.span,
        });
    }
    // Rhumb's own tables have the column `pinned`, and are on its plane.
    if axes == ON_PLANE && !header.columns.has(Column::Pinned) && look_like_degrees(&places) {
        builder.note(
            "The coordinates look like degrees, but are taken as a plane. If they are degrees, \
             call the columns `longitude` and `latitude`.",
        );
    }
    let surface = if axes == ON_GLOBE { Surface::Globe } else { Surface::Plane };
    add_places(builder, places, surface)
}

/// A first pass over the rows, which also refuses a table that has too many.
fn find_decimal_mark<'a>(
    builder: &NetworkBuilder<'a>,
    header: &Header<'a>,
    axes: [Column; 2],
) -> Result<Option<char>, ParseError> {
    let mut numbers = Vec::new();
    for (index, row) in header.body(builder.text).enumerate() {
        let row = row?;
        if index > MOST_POINTS {
            return Err(builder.over_limit(row[0].span, "points", MOST_POINTS));
        }
        let cells = axes.iter().filter_map(|&axis| header.cell(&row, axis));
        numbers.extend(cells.map(|cell| cell.text.clone()));
    }
    Ok(decimal_mark(numbers.iter().map(|text| &**text), header.delimiter))
}

/// Longitude and latitude say where north is and x and y do not, so they win unless they are blank.
fn axes<'a>(builder: &NetworkBuilder<'a>, header: &Header<'a>) -> Result<[Column; 2], ParseError> {
    if !header.columns.has_both(ON_PLANE) {
        return Ok(ON_GLOBE);
    }
    if header.columns.has_both(ON_GLOBE) {
        for row in header.body(builder.text).take(MOST_POINTS) {
            let row = row?;
            if !ON_GLOBE.into_iter().any(|axis| is_blank(header.cell(&row, axis))) {
                return Ok(ON_GLOBE);
            }
        }
    }
    Ok(ON_PLANE)
}

fn note_columns(builder: &mut NetworkBuilder, header: &Header, axes: [Column; 2]) {
    let mut used = vec![Column::Name, axes[0], axes[1]];
    if header.is_guessed {
        let [east, north] = axes.map(Column::name);
        let headings = excerpts(&header.headings_of(&used));
        builder.note(format!("The columns {headings} are taken as name, {east} and {north}."));
    }
    if axes == ON_GLOBE && header.columns.has_both(ON_PLANE) {
        let headings = header.headings_of(&ON_PLANE).into_iter().map(excerpt).collect::<Vec<_>>();
        let headings = headings.join(" and ");
        builder.note(format!("Longitude and latitude are used, and {headings} are not."));
        used.extend(ON_PLANE);
    }
    used.push(Column::Pinned);
    let unused = header.headings_other_than(&used);
    if !unused.is_empty() {
        builder.note(format!(
            "No statement was read, since this is a table of places. Columns that are not used: {}.",
            excerpts(&unused)
        ));
    }
}

fn is_blank(cell: Option<&Cell>) -> bool {
    cell.is_none_or(|cell| BLANKS.iter().any(|blank| cell.text.eq_ignore_ascii_case(blank)))
}

fn coordinate<'a>(
    builder: &NetworkBuilder,
    header: &Header<'a>,
    row: &Row<'a>,
    axis: Column,
    decimal_mark: Option<char>,
) -> Result<Option<Decimal>, ParseError> {
    if is_blank(header.cell(row, axis)) {
        return Ok(None);
    }
    let cell = header.required_cell(builder, row, axis)?;
    if ON_GLOBE.contains(&axis)
        && let Some(letter) = unused_cell_after(header, row, axis)
        && matches!(&*letter.text, "S" | "W" | "s" | "w")
    {
        let cause = "a hemisphere belongs in one cell with its number, as in `71.06 W`";
        return Err(builder.error(letter.span, cause));
    }
    let value = match axis {
        Column::Longitude => degrees::parse(&cell.text, ['E', 'W']),
        Column::Latitude => degrees::parse(&cell.text, ['N', 'S']),
        _ => number(&cell.text, decimal_mark),
    };
    value.map(Some).map_err(|cause| {
        builder.error(cell.span, format!("the {} {} {cause}", axis.name(), excerpt(&cell.text)))
    })
}

/// The cell to the right of the column's, unless that is in a known column too.
fn unused_cell_after<'r, 'a>(
    header: &Header,
    row: &'r Row<'a>,
    column: Column,
) -> Option<&'r Cell<'a>> {
    let next = header.columns.index(column)? + 1;
    if header.columns.indices().any(|index| index == next) { None } else { row.get(next) }
}

fn says_yes(builder: &NetworkBuilder, cell: Option<&Cell>) -> Result<bool, ParseError> {
    let Some(cell) = cell else { return Ok(false) };
    match &*cell.text.to_ascii_lowercase() {
        "yes" | "y" | "true" | "1" => Ok(true),
        "no" | "n" | "false" | "0" => Ok(false),
        _ => {
            let cause = format!("expected `yes` or `no`, found {}", excerpt(&cell.text));
            Err(builder.error(cell.span, cause))
        }
    }
}

//! Tables of places.

use super::columns::{Column, ON_GLOBE, ON_PLANE};
use super::header::Header;
use super::numbers::{decimal_mark, number};
use super::rows::{Cell, Row};
use super::written;
use crate::formats::error::{excerpt, excerpts};
use crate::formats::gatherer::Gatherer;
use crate::formats::limits::MOST_POINTS;
use crate::formats::places::{self, Place, Surface, look_like_degrees};
use crate::formats::{ParseError, degrees};
use crate::network::{Decimal, Network};

/// What people and programs write for a coordinate that they do not have.
const BLANKS: [&str; 8] = ["na", "n/a", "null", "none", "?", "-", "–", "—"];

pub fn read<'a>(gatherer: &mut Gatherer<'a>, header: &Header<'a>) -> Result<(), ParseError> {
    let axes = axes(gatherer, header)?;
    header.columns.check_axes(gatherer, &header.headings, axes)?;
    note_columns(gatherer, header, axes);
    let mut numbers = Vec::new();
    for (index, row) in header.body(gatherer.text).enumerate() {
        let row = row?;
        if index > MOST_POINTS {
            return Err(gatherer.over_limit(row[0].part, "points", MOST_POINTS));
        }
        numbers.extend(axes.iter().filter_map(|&axis| Some(header.cell(&row, axis)?.text.clone())));
    }
    let decimal_mark = decimal_mark(numbers.iter().map(|text| &**text), header.delimiter);
    let mut places = Vec::new();
    for row in header.body(gatherer.text) {
        let row = row?;
        let name = header.required(gatherer, &row, Column::Name)?;
        let [east, north] = axes.map(|axis| coordinate(gatherer, header, &row, axis, decimal_mark));
        if ["total", "sum", "average"].iter().any(|word| name.text.eq_ignore_ascii_case(word)) {
            gatherer.notes.push(format!(
                "The row {} was read as a place. If it is none, delete it.",
                excerpt(&name.text)
            ));
        }
        places.push(Place {
            name: name.name().into(),
            coordinates: east?.zip(north?).map(Into::into),
            is_pinned: !header.columns.has(Column::Pinned)
                || says_yes(gatherer, header.cell(&row, Column::Pinned))?,
            part: name.part,
        });
    }
    // Rhumb's own tables have the column `pinned`, and are on its plane.
    if axes == ON_PLANE && !header.columns.has(Column::Pinned) && look_like_degrees(&places) {
        gatherer.notes.push(
            "The coordinates look like degrees, but are taken as a plane. If they are degrees, \
             call the columns `longitude` and `latitude`."
                .into(),
        );
    }
    let surface = if axes == ON_GLOBE { Surface::Globe } else { Surface::Plane };
    places::gather(gatherer, places, surface)
}

/// Longitude and latitude say where north is and x and y do not, so they win unless they are blank.
fn axes<'a>(gatherer: &Gatherer<'a>, header: &Header<'a>) -> Result<[Column; 2], ParseError> {
    if !header.columns.has_both(ON_PLANE) {
        return Ok(ON_GLOBE);
    }
    if header.columns.has_both(ON_GLOBE) {
        for row in header.body(gatherer.text).take(MOST_POINTS) {
            let row = row?;
            if !ON_GLOBE.into_iter().any(|axis| is_blank(header.cell(&row, axis))) {
                return Ok(ON_GLOBE);
            }
        }
    }
    Ok(ON_PLANE)
}

fn note_columns(gatherer: &mut Gatherer, header: &Header, axes: [Column; 2]) {
    let mut used = vec![Column::Name, axes[0], axes[1]];
    if header.is_guessed {
        let [east, north] = axes.map(Column::name);
        let headings = excerpts(&header.headings_of(&used));
        gatherer
            .notes
            .push(format!("The columns {headings} are taken as name, {east} and {north}."));
    }
    if axes == ON_GLOBE && header.columns.has_both(ON_PLANE) {
        let headings = header.headings_of(&ON_PLANE).into_iter().map(excerpt).collect::<Vec<_>>();
        let headings = headings.join(" and ");
        gatherer.notes.push(format!("Longitude and latitude are used, and {headings} are not."));
        used.extend(ON_PLANE);
    }
    used.push(Column::Pinned);
    let unused = header.headings_other_than(&used);
    if !unused.is_empty() {
        gatherer.notes.push(format!(
            "No statement was read, since this is a table of places. Columns that are not used: {}.",
            excerpts(&unused)
        ));
    }
}

fn is_blank(cell: Option<&Cell>) -> bool {
    cell.is_none_or(|cell| BLANKS.iter().any(|blank| cell.text.eq_ignore_ascii_case(blank)))
}

fn coordinate<'a>(
    gatherer: &Gatherer,
    header: &Header<'a>,
    row: &Row<'a>,
    axis: Column,
    decimal_mark: Option<char>,
) -> Result<Option<Decimal>, ParseError> {
    if is_blank(header.cell(row, axis)) {
        return Ok(None);
    }
    let cell = header.required(gatherer, row, axis)?;
    if ON_GLOBE.contains(&axis) {
        let next = header.columns.index(axis).map(|index| index + 1);
        let unused_next = next.filter(|&next| header.columns.indices().all(|index| index != next));
        if let Some(letter) = unused_next.and_then(|next| row.get(next))
            && matches!(&*letter.text, "S" | "W" | "s" | "w")
        {
            let cause = "a hemisphere belongs in one cell with its number, as in `71.06 W`";
            return Err(gatherer.error(letter.part, cause));
        }
    }
    let value = match axis {
        Column::Longitude => degrees::parse(&cell.text, ['E', 'W']),
        Column::Latitude => degrees::parse(&cell.text, ['N', 'S']),
        _ => number(&cell.text, decimal_mark),
    };
    value.map(Some).map_err(|cause| {
        gatherer.error(cell.part, format!("the {} {} {cause}", axis.name(), excerpt(&cell.text)))
    })
}

fn says_yes(gatherer: &Gatherer, cell: Option<&Cell>) -> Result<bool, ParseError> {
    let Some(cell) = cell else { return Ok(false) };
    match &*cell.text.to_ascii_lowercase() {
        "yes" | "y" | "true" | "1" => Ok(true),
        "no" | "n" | "false" | "0" => Ok(false),
        _ => Err(gatherer
            .error(cell.part, format!("expected `yes` or `no`, found {}", excerpt(&cell.text)))),
    }
}

/// `places` has each point's x and y, written out.
pub fn write_places(network: &Network, places: &[[String; 2]]) -> String {
    let rows = network.points.iter().zip(places).map(|(point, [x, y])| {
        format!(
            "{},{x},{y},{}\n",
            written(&point.name),
            if point.pin.is_some() { "yes" } else { "no" }
        )
    });
    String::from("name,x,y,pinned\n") + &rows.collect::<String>()
}

//! Tables of places, with numbers as any country writes them.

use super::header::{Column, Header};
use super::rows::Cell;
use super::written;
use crate::formats::ParseError;
use crate::formats::error::excerpt;
use crate::formats::gatherer::Gatherer;
use crate::formats::globe::{self, Place};
use crate::formats::limits::MOST_POINTS;
use crate::network::{Decimal, Network};

const MARKS: [char; 2] = ['.', ','];

pub fn read<'a>(gatherer: &mut Gatherer<'a>, header: &Header<'a>) -> Result<(), ParseError> {
    let is_on_globe = !(header.has(Column::X) && header.has(Column::Y));
    let axes =
        if is_on_globe { [Column::Longitude, Column::Latitude] } else { [Column::X, Column::Y] };
    let mut shown_decimal = [false; 2];
    for (index, row) in header.body(gatherer.text).enumerate() {
        let row = row?;
        if index > MOST_POINTS {
            return Err(gatherer.over_limit(row[0].part, "points", MOST_POINTS));
        }
        for cell in axes
            .iter()
            .filter_map(|&axis| header.cell(&row, axis))
            .filter(|it| !may_be_grouped(&it.text))
        {
            last_mark(&cell.text)
                .into_iter()
                .for_each(|mark| shown_decimal[usize::from(mark == ',')] = true);
        }
    }
    // The mark that is known to be decimal, where `1,234` or `1.234` could be read either way.
    let decimal_mark = match shown_decimal {
        [true, false] => Some('.'),
        [false, true] => Some(','),
        [true, true] => None,
        [false, false] => Some(if header.delimiter == ';' { ',' } else { '.' }),
    };
    let mut places = Vec::new();
    for row in header.body(gatherer.text) {
        let row = row?;
        let coordinate = |axis: Column| {
            let cell = header.required(gatherer, &row, axis)?;
            let next = header.columns[axis as usize]
                .map(|index| index + 1)
                .filter(|&it| !header.columns.contains(&Some(it)));
            if let Some(letter) = next
                .and_then(|it| row.get(it))
                .filter(|it| is_on_globe && matches!(&*it.text, "S" | "W" | "s" | "w"))
            {
                return Err(gatherer.error(
                    letter.part,
                    "a hemisphere belongs in one cell with its number, as in `71.06 W`",
                ));
            }
            let number = if is_on_globe {
                degrees(&cell.text, axis)
            } else {
                number(&cell.text, decimal_mark)
            };
            number.map_err(|cause| {
                gatherer.error(
                    cell.part,
                    format!("the {} {} {cause}", axis.name(), excerpt(&cell.text)),
                )
            })
        };
        let (name, place) = (
            header.required(gatherer, &row, Column::Name)?,
            [coordinate(axes[0])?, coordinate(axes[1])?],
        );
        if ["total", "sum", "average"].iter().any(|word| name.text.eq_ignore_ascii_case(word)) {
            gatherer.notes.push(format!(
                "The row {} was read as a place. If it is none, delete it.",
                excerpt(&name.text)
            ));
        }
        let is_pinned =
            !header.has(Column::Pinned) || says_yes(gatherer, header.cell(&row, Column::Pinned))?;
        match is_on_globe {
            true => places.push(Place {
                name: name.name().into(),
                degrees: place.map(|it| it.to_f64()),
                is_pinned,
                part: name.part,
            }),
            false => gatherer.place(name.name(), place, is_pinned, name.part)?,
        }
    }
    if is_on_globe { globe::gather(gatherer, &places) } else { Ok(()) }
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

fn last_mark(text: &str) -> Option<char> {
    text.chars().rfind(|character| MARKS.contains(character))
}

/// Whether it could be a whole number with marks between its thousands.
fn may_be_grouped(text: &str) -> bool {
    last_mark(text).is_some_and(|mark| is_grouped(text, &[mark]))
}

fn is_grouped(text: &str, marks: &[char]) -> bool {
    let mut groups = text.trim_start_matches(['+', '-', '−', '–']).split(marks);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let starts_well =
        |first: &str| (1..=3).contains(&first.len()) && !first.starts_with('0') && is_digits(first);
    groups.next().is_some_and(starts_well)
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// The error follows the number in a sentence.
fn number(text: &str, decimal_mark: Option<char>) -> Result<Decimal, String> {
    let groupers = ['.', ',', ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
    let (whole, fraction) = match last_mark(text) {
        Some(mark) if may_be_grouped(text) && text.matches(mark).count() > 1 => (text, None),
        Some(mark) if may_be_grouped(text) && decimal_mark != Some(mark) => {
            return Err(format!(
                "is ambiguous: `{mark}` may mark thousands or decimals. Write numbers without marks for thousands"
            ));
        }
        _ => text
            .rsplit_once(MARKS)
            .map_or((text, None), |(whole, fraction)| (whole, Some(fraction))),
    };
    let repeats_mark =
        fraction.is_some() && last_mark(text).is_some_and(|mark| whole.contains(mark));
    let whole = if is_grouped(whole, &groupers) && !repeats_mark {
        whole.replace(groupers, "")
    } else {
        whole.into()
    };
    fraction
        .map_or(whole.clone(), |it| format!("{whole}.{it}"))
        .parse()
        .map_err(|error| format!("{error}"))
}

/// Degrees never run to thousands. They may have a sign, or a letter for the hemisphere.
fn degrees(text: &str, axis: Column) -> Result<Decimal, String> {
    let sides =
        if axis == Column::Latitude { [('N', ""), ('S', "-")] } else { [('E', ""), ('W', "-")] };
    let text = text.to_ascii_uppercase();
    let lettered = sides.iter().find_map(|&(letter, sign)| {
        Some((sign, text.strip_suffix(letter).or(text.strip_prefix(letter))?))
    });
    let (sign, size) = lettered.unwrap_or(("", &text));
    let size = size.trim().trim_end_matches(['°', 'º']).trim_end().replace(',', ".");
    format!("{sign}{size}").parse().map_err(|error| {
        format!("{error}: write decimal degrees, with either a sign or one of N, S, E and W")
    })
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

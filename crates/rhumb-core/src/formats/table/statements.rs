//! Reads a table of statements.

use super::columns::Column;
use super::distances::DistanceColumns;
use super::formula_guard::without_guard;
use super::header::Header;
use super::relations::{RelationError, read_relation};
use super::rows::Cell;
use crate::algebra::{Calculus, Term};
use crate::formats::ParseError;
use crate::formats::builder::NetworkBuilder;
use crate::formats::error::{excerpt, excerpts};
use crate::formats::failure::Failure;
use crate::network::Lengths;

/// `default_calculus` is for rows that name none.
pub fn read<'a>(
    builder: &mut NetworkBuilder<'a>,
    header: &Header<'a>,
    mut default_calculus: Option<Calculus>,
) -> Result<(), Failure> {
    let distances = DistanceColumns::find(builder, header);
    builder.network.settings.unit = distances.as_ref().and_then(|own| own.unit_of_heading);
    note_unused_columns(builder, header, distances.as_ref());
    let is_rough = default_calculus == Some(Calculus::Cone);
    let mut has_exact_distance = false;
    let mut needs_calculus = None;
    for row in header.body(builder.text) {
        let row = row?;
        let target = header.required_cell(builder, &row, Column::Target)?;
        let relation = header.required_cell(builder, &row, Column::Relation)?;
        let reference = header.required_cell(builder, &row, Column::Reference)?;
        let calculus = match header.cell(&row, Column::Calculus) {
            Some(cell) => Some(read_calculus(builder, cell)?),
            None => default_calculus,
        };
        let terms = match read_relation(&relation.text, calculus) {
            Ok(terms) => terms,
            Err(RelationError::Malformed(cause)) => {
                return Err(builder.error(relation.span, cause).into());
            }
            Err(RelationError::NeedsCalculus) => {
                let cause = format!("{} does not say its calculus", excerpt(&relation.text));
                needs_calculus = Some(builder.error(relation.span, cause));
                // Reading goes on with stand-ins, so that any error comes before the question.
                default_calculus = Some(Calculus::Cone);
                vec![Term::Any]
            }
        };
        let pair = [
            builder.point(without_guard(&target.text), target.span)?,
            builder.point(without_guard(&reference.text), reference.span)?,
        ];
        builder.network.has_bearing |= terms.iter().any(|term| matches!(term, Term::Bearing(_)));
        builder.add_statement(pair, &terms, row[0].span)?;
        if let Some(distance) =
            distances.as_ref().map_or(Ok(None), |own| own.read(builder, &row))?
        {
            has_exact_distance |= matches!(distance.lengths, Lengths::Exactly(_));
            builder.add_distance(Some(distance));
        }
    }
    builder.set_distances();
    if is_rough && has_exact_distance {
        builder
            .note("A distance that is one number is exact. For a band, write `3±0.5` or `3..5`.");
    }
    match needs_calculus {
        Some(first_direction) => Err(Failure::NeedsCalculus(first_direction)),
        None => Ok(()),
    }
}

fn note_unused_columns(
    builder: &mut NetworkBuilder,
    header: &Header,
    distances: Option<&DistanceColumns>,
) {
    if header.columns.has(Column::X) || header.columns.has(Column::Longitude) {
        builder.note("This is read as statements, and its coordinates are not used.");
    }
    let used = [Column::Target, Column::Relation, Column::Reference, Column::Calculus];
    let mut unused = header.headings_other_than(&used);
    for index in distances.into_iter().flat_map(DistanceColumns::indices) {
        unused.retain(|heading| *heading != header.headings[index].text);
    }
    if !unused.is_empty() {
        builder.note(format!("Columns that are not used: {}.", excerpts(&unused)));
    }
}

fn read_calculus(builder: &NetworkBuilder, cell: &Cell) -> Result<Calculus, ParseError> {
    let text = cell.text.to_ascii_lowercase();
    let mut named = Calculus::BOTH.into_iter().filter(|calculus| text.contains(calculus.keyword()));
    match (named.next(), named.next()) {
        (Some(calculus), None) if text.starts_with(calculus.keyword()) => Ok(calculus),
        _ => {
            let cause =
                format!("{} is not a calculus: write `cone` or `proj`", excerpt(&cell.text));
            Err(builder.error(cell.span, cause))
        }
    }
}

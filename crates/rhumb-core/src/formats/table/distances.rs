//! The optional columns of a table of statements that give distances.

use super::columns::words;
use super::header::Header;
use super::rows::{Cell, Row};
use crate::formats::ParseError;
use crate::formats::builder::NetworkBuilder;
use crate::formats::error::excerpt;
use crate::formats::rhumb::{parse_distance, parse_unit};
use crate::network::{Distance, Unit};

pub struct DistanceColumns {
    distance: usize,
    unit: Option<usize>,
    /// As in `Distance (km)` or `range_nm`.
    pub unit_of_heading: Option<Unit>,
}

impl DistanceColumns {
    /// Columns that cannot be read are left out with a note, as any other column is: tables that
    /// have them must still open.
    pub fn find<'a>(builder: &mut NetworkBuilder<'a>, header: &Header<'a>) -> Option<Self> {
        let readable = || {
            let Some(columns) = Self::by_headings(builder, header)? else { return Ok(None) };
            for row in header.body(builder.text).map_while(Result::ok) {
                columns.read(builder, &row)?;
            }
            Ok::<_, ParseError>(Some(columns))
        };
        readable().unwrap_or_else(|error| {
            builder.note(format!("No distances are used, because of {error}."));
            None
        })
    }

    fn by_headings(builder: &NetworkBuilder, header: &Header) -> Result<Option<Self>, ParseError> {
        let headings: Vec<_> = header.headings.iter().map(|cell| words(&cell.text)).collect();
        let starting = |known: &'static [&str]| {
            let all = headings.iter().enumerate();
            all.filter(|(_, own)| own.first().is_some_and(|first| known.contains(&&**first)))
        };
        let mut found = starting(&["distance", "distances", "dist", "range"]);
        let Some((distance, heading)) = found.next() else { return Ok(None) };
        let refusal = |index: usize, why: &str| {
            let cell = &header.headings[index];
            builder.error(cell.span, format!("{} {why}", excerpt(&cell.text)))
        };
        if let Some((second, _)) = found.next() {
            return Err(refusal(
                second,
                "is a second column of distances: keep one, with bands as `3..5`",
            ));
        }
        let rest = heading[1..].join(" ");
        let unit_of_heading = match rest.strip_prefix("in ").unwrap_or(&rest) {
            "" | "units" => None,
            name => Some(parse_unit(name).map_err(|_| {
                refusal(distance, &format!("is not a distance in {}", Unit::NAMES))
            })?),
        };
        let unit = starting(&["unit", "units"]).next().map(|(index, _)| index);
        Ok(Some(Self { distance, unit, unit_of_heading }))
    }

    pub fn indices(&self) -> impl Iterator<Item = usize> {
        [self.distance].into_iter().chain(self.unit)
    }

    pub fn read(
        &self,
        builder: &NetworkBuilder,
        row: &Row,
    ) -> Result<Option<Distance>, ParseError> {
        let filled = |index: usize| row.get(index).filter(|cell| !cell.text.is_empty());
        let error = |cell: &Cell, cause| builder.error(cell.span, cause);
        let Some(cell) = filled(self.distance) else { return Ok(None) };
        let mut distance = parse_distance(&cell.text).map_err(|cause| error(cell, cause))?;
        if let Some(cell) = self.unit.and_then(filled) {
            let unit = parse_unit(&cell.text).map_err(|cause| error(cell, cause))?;
            if *distance.unit.get_or_insert(unit) != unit {
                return Err(error(cell, "this row gives two units".into()));
            }
        }
        Ok(Some(distance))
    }
}

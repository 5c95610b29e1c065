//! Reads a file of any format that Rhumb knows.

use super::builder::NetworkBuilder;
pub use super::decode::{SOFT_BREAKS, decode};
pub use super::failure::Failure;
use super::{geojson, gqr, lines, prose, rhumb, sparq, table};
use crate::algebra::{Calculus, Convention};
use crate::language::Context;
use crate::network::{Network, Reading};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Rhumb,
    /// Sentences, perhaps several to a line.
    Prose,
    Sparq,
    Gqr,
    /// CSV or TSV, of statements or of places.
    Table,
    GeoJson,
}

/// What the user has said about a file. Nothing that is left out is guessed in silence.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Choices {
    pub format: Option<Format>,
    /// The calculus for those directions in a table that name none.
    pub calculus: Option<Calculus>,
    /// For sentences whose text does not say, and for a table if no calculus is chosen.
    pub reading: Option<Reading>,
    /// Which of a GQR or SparQ file's networks, counted from 1.
    pub network: Option<usize>,
}

pub struct Imported {
    pub format: Format,
    /// The choice that it was read by.
    reading: Option<Reading>,
    /// The network's line numbers are the file's.
    pub network: Network,
    /// Sentences on what was assumed or left out.
    pub notes: Vec<String>,
}

impl Format {
    /// By the extension of the file's name, or else by its content.
    pub fn of(name: &str, text: &str) -> Self {
        let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase());
        match extension.as_deref() {
            Some("rhumb") => Self::Rhumb,
            Some("sparq" | "lisp") => Self::Sparq,
            Some("csp") => Self::Gqr,
            Some("csv" | "tsv") => Self::Table,
            Some("geojson" | "json" | "geojsonl" | "geojsons" | "ndjson" | "jsonl") => {
                Self::GeoJson
            }
            _ => Self::of_content(text),
        }
    }

    fn of_content(text: &str) -> Self {
        let is_skipped = |line: &str| {
            line.is_empty() || line.starts_with(['#', ';']) || sparq::is_preamble(line)
        };
        let first = lines(text).map(str::trim).find(|line| !is_skipped(line)).unwrap_or_default();
        // A row or a line of JSON with a bracket can parse as a statement with odd names.
        let has_plain_names = |network: Network| {
            !network.points.iter().any(|point| point.name.contains([',', ';', '{', '"']))
        };
        let is_notation = rhumb::in_notation(first, 1, Convention::FromEast).is_ok();
        let own_or_prose = || {
            if rhumb::parse(text).is_err() && prose::is_prose(text) {
                Self::Prose
            } else {
                Self::Rhumb
            }
        };
        if !first.is_empty() && is_notation && rhumb::parse(first).is_ok_and(has_plain_names) {
            own_or_prose()
        } else if first == "{" || geojson::is_json(text) {
            Self::GeoJson
        } else if sparq::after_command(first).is_some() || sparq::is_refutation(first) {
            Self::Sparq
        } else if table::is_table(text) {
            Self::Table
        } else if first.starts_with('(') && !prose::is_prose(first) {
            Self::Sparq
        } else if gqr::is_header(first) || gqr::is_log_line(first) {
            Self::Gqr
        } else {
            own_or_prose()
        }
    }
}

impl Imported {
    /// The network as `.rhumb` text. A `source` in that format is kept as it is, with its comments.
    pub fn to_rhumb(&self, source: &str) -> String {
        match self.format {
            Format::Rhumb => {
                let mut stated = Context::default();
                rhumb::survey(source, &mut stated);
                match self.network.settings.reading.filter(|_| stated.settings.reading.is_none()) {
                    // At the end, so that the lines keep their numbers.
                    Some(chosen) => {
                        format!("{}\n{}\n", source.trim_end(), rhumb::reading_line(chosen))
                    }
                    None => source.into(),
                }
            }
            Format::Prose => prose::to_rhumb(source, self.reading),
            Format::Sparq | Format::Gqr | Format::Table | Format::GeoJson => {
                rhumb::write(&self.network)
            }
        }
    }
}

pub fn import(name: &str, text: &str, choices: Choices) -> Result<Imported, Failure> {
    if choices.format.is_none() && is_smtlib(text) {
        return Err(Failure::Unreadable("is SMT-LIB, which Rhumb writes but cannot read".into()));
    }
    let format = choices.format.unwrap_or_else(|| Format::of(name, text));
    let mut builder = NetworkBuilder::new(text);
    match format {
        Format::Rhumb => builder.network = rhumb::parse_all(text, choices.reading)?,
        Format::Prose => builder.network = prose::parse(text, choices.reading)?,
        Format::Sparq => sparq::read(&mut builder, choices.network)?,
        Format::Gqr => gqr::read(&mut builder, choices.network)?,
        Format::Table => {
            table::read(&mut builder, choices.calculus.or(choices.reading.map(Reading::calculus)))?
        }
        Format::GeoJson => geojson::read(&mut builder)?,
    }
    let may_hold_several = matches!(format, Format::Gqr | Format::Sparq);
    if !may_hold_several && choices.network.is_some_and(|number| number != 1) {
        return Err(Failure::Unreadable("holds only one network".into()));
    }
    let NetworkBuilder { network, notes, .. } = builder;
    Ok(Imported { format, reading: choices.reading, network, notes })
}

/// SMT-LIB's commands are lists in brackets, which would pass for SparQ's networks.
fn is_smtlib(text: &str) -> bool {
    const OPENINGS: [&str; 5] =
        ["(set-logic ", "(set-info ", "(set-option ", "(declare-const ", "(declare-fun "];
    let first = lines(text).map(str::trim).find(|line| !line.is_empty() && !line.starts_with(';'));
    first.is_some_and(|line| OPENINGS.iter().any(|opening| line.starts_with(opening)))
}

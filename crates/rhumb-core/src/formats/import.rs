//! Reads a file of any format that Rhumb knows.

pub use super::decode::{SOFT_BREAKS, decode};
use super::gatherer::Gatherer;
use super::{ParseError, geojson, gqr, lines, rhumb, sparq, table};
use crate::algebra::Calculus;
use crate::network::Network;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Rhumb,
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
    /// That of a table's directions which do not name one.
    pub calculus: Option<Calculus>,
    /// Which of a GQR or SparQ file's networks, counted from 1.
    pub network: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    /// What is wrong with the whole file, to follow its name: "is empty".
    Unreadable(String),
    Mistake(ParseError),
    /// The first direction that needs it.
    NeedsCalculus(ParseError),
    /// The titles of the file's networks.
    NeedsNetwork(Vec<String>),
}

impl From<ParseError> for Failure {
    fn from(mistake: ParseError) -> Self {
        Self::Mistake(mistake)
    }
}

/// The one of a file's networks that is wanted, counted from 1. Several need a choice.
pub(super) fn chosen_network<T>(
    networks: &[T],
    wanted: Option<usize>,
    title: impl Fn(&T) -> String,
) -> Result<&T, Failure> {
    match (wanted, networks) {
        (_, []) => Err(Failure::Unreadable("holds no network".into())),
        (None, [only]) => Ok(only),
        (None, _) => Err(Failure::NeedsNetwork(networks.iter().map(title).collect())),
        (Some(number), _) => networks.get(number.wrapping_sub(1)).ok_or_else(|| {
            Failure::Unreadable(format!("has no such network: it holds {}", networks.len()))
        }),
    }
}

pub struct Imported {
    pub format: Format,
    /// Its line numbers are the file's.
    pub network: Network,
    /// Sentences on what was assumed or left out.
    pub notes: Vec<String>,
}

impl Format {
    /// By the extension of the file's name, or else by its content.
    pub fn of(name: &str, text: &str) -> Self {
        let extension = name.rsplit_once('.').map(|it| it.1.to_ascii_lowercase());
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
        let is_remark = |line: &&str| {
            line.is_empty() || line.starts_with(['#', ';']) || sparq::is_preamble(line)
        };
        let first = lines(text).map(str::trim).find(|line| !is_remark(line)).unwrap_or_default();
        // A row or a line of JSON with a bracket in it can happen to be a statement about odd names.
        let has_plain_names = |network: Network| {
            !network.points.iter().any(|it| it.name.contains([',', ';', '{', '"']))
        };
        match first.chars().next() {
            _ if !first.is_empty() && rhumb::parse(first).is_ok_and(has_plain_names) => Self::Rhumb,
            _ if first == "{" || geojson::is_json(text) => Self::GeoJson,
            _ if sparq::after_command(first).is_some() || sparq::is_refutation(first) => {
                Self::Sparq
            }
            _ if table::is_table(text) => Self::Table,
            Some('(') => Self::Sparq,
            _ if gqr::is_header(first) || gqr::is_remark(first) => Self::Gqr,
            _ => Self::Rhumb,
        }
    }
}

impl Imported {
    /// As `.rhumb`, given the text that it was read from.
    pub fn to_rhumb(&self, source: &str) -> String {
        if self.format == Format::Rhumb { source.into() } else { rhumb::write(&self.network) }
    }
}

pub fn import(name: &str, text: &str, choices: Choices) -> Result<Imported, Failure> {
    let (format, mut gatherer) =
        (choices.format.unwrap_or_else(|| Format::of(name, text)), Gatherer::new(text));
    match format {
        Format::Rhumb => gatherer.network = rhumb::parse(text)?,
        Format::Sparq => sparq::read(&mut gatherer, choices.network)?,
        Format::Gqr => gqr::read(&mut gatherer, choices.network)?,
        Format::Table => table::read(&mut gatherer, choices.calculus)?,
        Format::GeoJson => geojson::read(&mut gatherer)?,
    }
    let may_hold_several = matches!(format, Format::Gqr | Format::Sparq);
    if !may_hold_several && choices.network.is_some_and(|number| number != 1) {
        return Err(Failure::Unreadable("holds only one network".into()));
    }
    let Gatherer { network, notes, .. } = gatherer;
    Ok(Imported { format, network, notes })
}

//! Writes a network for another program.

pub use super::table::write_places;
use super::{gqr, smtlib, sparq, table};
use crate::explain::sentences::statement_sentence;
use crate::network::{Network, Statement};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Sparq,
    Gqr,
    Statements,
    SmtLib,
}

#[derive(Debug)]
pub struct Exported {
    pub text: String,
    /// Sentences on what had to change.
    pub notes: Vec<String>,
}

impl Format {
    pub fn extension(self) -> &'static str {
        ["sparq", "csp", "csv", "smt2"][self as usize]
    }
}

/// The error names what the format cannot say.
pub fn export(network: &Network, format: Format) -> Result<Exported, String> {
    match format {
        Format::Sparq => sparq::write(network),
        Format::Gqr => gqr::write(network),
        Format::Statements => table::write_statements(network),
        Format::SmtLib => Ok(smtlib::write(network)),
    }
}

pub(super) fn refusal(network: &Network, statement: &Statement, reason: &str) -> String {
    format!(
        "line {} cannot be written ({}): {reason}",
        statement.line,
        statement_sentence(network, statement)
    )
}

/// For a format without places. One pin changes no direction, but two fix one.
pub(super) fn check_pins(network: &Network, format: &str) -> Result<Vec<String>, String> {
    let mut pins = network.points.iter().filter(|point| point.pin.is_some());
    match (pins.next(), pins.next()) {
        (Some(first), Some(second)) => Err(format!(
            "the pins of {} and {}{} cannot be written: {format} has no fixed places",
            first.name,
            second.name,
            second.line.or(first.line).map(|line| format!(" (line {line})")).unwrap_or_default()
        )),
        (only, _) => Ok(only
            .iter()
            .map(|it| format!("{} is no longer pinned, which changes no direction.", it.name))
            .collect()),
    }
}

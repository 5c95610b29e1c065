//! What a writer gives back: a text with notes, or why the format cannot hold the network.

use crate::explain::Wording;
use crate::network::{Network, Statement};

#[derive(Debug)]
pub struct Exported {
    pub text: String,
    /// Sentences on what had to change.
    pub notes: Vec<String>,
}

pub fn refusal(network: &Network, statement: &Statement, reason: &str) -> String {
    let sentence = Wording::of(network).sentence(
        network.name(statement.target),
        &statement.terms,
        statement.distance(),
        network.name(statement.reference),
    );
    format!("line {} cannot be written ({sentence}): {reason}", statement.line)
}

/// The notes for a format without places. Dropping one pin changes no direction, but two pins fix
/// the direction between them, so they are refused.
pub fn check_pins(network: &Network, format: &str) -> Result<Vec<String>, String> {
    let mut pins = network.points.iter().filter(|point| point.pin.is_some());
    match (pins.next(), pins.next()) {
        (None, _) => Ok(Vec::new()),
        (Some(only), None) => {
            Ok(vec![format!("{} is no longer pinned, which changes no direction.", only.name)])
        }
        (Some(first), Some(second)) => Err(format!(
            "the pins of {} and {}{} cannot be written: {format} has no fixed places",
            first.name,
            second.name,
            second.line.or(first.line).map(|line| format!(" (line {line})")).unwrap_or_default()
        )),
    }
}

//! Writes a network's statements, or a solution's places, as CSV.

use std::fmt::Write;

use rustc_hash::FxHashSet;

use super::formula_guard::guard_for;
use crate::algebra::Term;
use crate::formats::exported::{Exported, check_pins};
use crate::network::Network;

pub fn write_statements(network: &Network) -> Result<Exported, String> {
    let mut notes = check_pins(network, "a table of statements")?;
    let pairs = network.statements.iter().map(|statement| [statement.target, statement.reference]);
    if pairs.flatten().collect::<FxHashSet<_>>().len() < network.points.len() {
        notes.push("Points that are in no statement are left out.".into());
    }
    let has_distances = network.has_distances();
    let first_unit = network.statements.iter().find_map(|statement| statement.distance()?.unit);
    let more = match network.unit() {
        _ if !has_distances => String::new(),
        Some(unit) if Some(unit) != first_unit => format!(",distance ({})", unit.short_name()),
        _ => ",distance".into(),
    };
    let mut text = format!("target,relation,reference{more}\n");
    for statement in &network.statements {
        let target = cell(network.name(statement.target));
        let relation = cell(&Term::list_in(&statement.terms, network.convention()));
        let reference = cell(network.name(statement.reference));
        let distance = statement.distance().map(|own| cell(&own.to_string())).unwrap_or_default();
        let comma = if has_distances { "," } else { "" };
        _ = writeln!(text, "{target},{relation},{reference}{comma}{distance}");
    }
    Ok(Exported { text, notes })
}

/// `places` has each point's x and y, written out.
pub fn write_places(network: &Network, places: &[[String; 2]]) -> String {
    let mut text = String::from("name,x,y,pinned\n");
    for (point, [x, y]) in network.points.iter().zip(places) {
        let pinned = if point.pin.is_some() { "yes" } else { "no" };
        _ = writeln!(text, "{},{x},{y},{pinned}", cell(&point.name));
    }
    text
}

/// Quotes more than CSV requires, since the reader guesses the delimiter and knows curly quotes.
fn cell(text: &str) -> String {
    let guard = guard_for(text);
    let is_plain =
        |character: char| character.is_alphanumeric() || matches!(character, ':' | '.' | '_' | '-');
    if text.chars().all(is_plain) {
        format!("{guard}{text}")
    } else {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    }
}

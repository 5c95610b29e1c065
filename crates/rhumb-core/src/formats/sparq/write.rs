//! Writes a network that SparQ can run.

use std::fmt::Write;

use rustc_hash::FxHashSet;

use super::symbol::symbol_key;
use crate::algebra::AtomSet;
use crate::formats::exported::{Exported, check_pins};
use crate::formats::projection_calculus::{self, name_comment};
use crate::network::Network;

pub fn write(network: &Network) -> Result<Exported, String> {
    let pairs = projection_calculus::atoms_by_pair(network, "SparQ")?;
    let mut notes = check_pins(network, "SparQ")?;
    let symbols = symbols(network);
    let mut text = String::new();
    for (symbol, point) in symbols.iter().zip(&network.points) {
        if *symbol != point.name {
            _ = writeln!(text, "; {}", name_comment(symbol, &point.name));
        }
    }
    if !text.is_empty() {
        notes.push("Names that SparQ cannot take are replaced, and kept in comments.".into());
    }
    let related_points: FxHashSet<_> = pairs.iter().flat_map(|&(pair, _)| pair).collect();
    if related_points.len() < network.points.len() {
        notes.push("Points that are in no statement with another are left out.".into());
    }
    if pairs.iter().any(|(_, atoms)| *atoms == AtomSet::default()) {
        notes.push(
            "SparQ cannot read an empty relation, so a pair that has no direction left is written \
             as an impossible cycle through a further point."
                .into(),
        );
    }
    let taken_keys = symbols.iter().map(|symbol| symbol_key(symbol)).collect();
    let mut unused = unused_symbols(&taken_keys);
    let mut lines = Vec::new();
    for (pair, atoms) in pairs {
        let [target, reference] = pair.map(|point| &symbols[point]);
        lines.push(if atoms == AtomSet::default() {
            let third = unused.next().unwrap_or_default();
            format!("({target} N {reference}) ({reference} N {third}) ({third} N {target})")
        } else {
            format!("({target} {} {reference})", relation(atoms))
        });
    }
    _ = writeln!(text, "({})", lines.join("\n "));
    Ok(Exported { text, notes })
}

fn relation(atoms: AtomSet) -> String {
    let names: Vec<_> = atoms.iter().map(|atom| atom.abbreviation().to_ascii_uppercase()).collect();
    match &names[..] {
        [only] => only.clone(),
        _ => format!("({})", names.join(" ")),
    }
}

/// A symbol for each point: its name, unless that is unsafe or reads as an earlier one.
fn symbols(network: &Network) -> Vec<String> {
    let mut taken_keys = FxHashSet::default();
    let mut kept_names = Vec::new();
    for point in &network.points {
        let is_kept = is_safe(&point.name) && taken_keys.insert(symbol_key(&point.name));
        kept_names.push(is_kept.then(|| point.name.clone()));
    }
    let mut unused = unused_symbols(&taken_keys);
    kept_names.into_iter().filter_map(|name| name.or_else(|| unused.next())).collect()
}

/// Lisp would run some names as code, such as `#.(quit)`, and reads `nil` as an empty list.
fn is_safe(name: &str) -> bool {
    let is_word = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && !name.eq_ignore_ascii_case("nil");
    let is_plain =
        name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-'));
    is_plain && (is_word || name.parse::<u64>().is_ok())
}

fn unused_symbols(taken_keys: &FxHashSet<String>) -> impl Iterator<Item = String> {
    (1..)
        .map(|number| format!("P{number}"))
        .filter(|symbol| !taken_keys.contains(&symbol_key(symbol)))
}

//! Writes a network that SparQ can run.

use std::fmt::Write;

use rustc_hash::FxHashSet;

use super::identity;
use crate::algebra::AtomSet;
use crate::formats::export::{Exported, check_pins};
use crate::formats::projective::{self, name_comment};
use crate::network::{Network, PointId};

/// A symbol for each point. Lisp would run some names as code, and read others as the same.
fn symbols(network: &Network) -> Vec<String> {
    let is_safe = |name: &str| {
        let is_word = name.starts_with(|it: char| it.is_ascii_alphabetic())
            && !name.eq_ignore_ascii_case("nil");
        let is_plain =
            name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-'));
        is_plain && (is_word || name.parse::<u64>().is_ok())
    };
    let mut taken = FxHashSet::default();
    let kept: Vec<_> = network
        .points
        .iter()
        .map(|it| is_safe(&it.name) && taken.insert(identity(&it.name)))
        .collect();
    let mut fresh = unused_symbols(&taken);
    let points = network.points.iter().zip(kept);
    points
        .filter_map(
            |(point, is_kept)| if is_kept { Some(point.name.clone()) } else { fresh.next() },
        )
        .collect()
}

/// `taken` holds identities.
fn unused_symbols(taken: &FxHashSet<String>) -> impl Iterator<Item = String> {
    (1..).map(|number| format!("P{number}")).filter(|symbol| !taken.contains(&identity(symbol)))
}

pub fn write(network: &Network) -> Result<Exported, String> {
    let (pairs, mut notes) = (projective::pairs(network, "SparQ")?, check_pins(network, "SparQ")?);
    let (symbols, mut text) = (symbols(network), String::new());
    for (symbol, point) in
        symbols.iter().zip(&network.points).filter(|(symbol, point)| **symbol != point.name)
    {
        _ = writeln!(text, "; {}", name_comment(symbol, &point.name));
    }
    if !text.is_empty() {
        notes.push("Names that SparQ cannot take are replaced, and kept in comments.".into());
    }
    if pairs.iter().flat_map(|it| it.0).collect::<FxHashSet<_>>().len() < symbols.len() {
        notes.push("Points that are in no statement with another are left out.".into());
    }
    if pairs.iter().any(|(_, atoms)| *atoms == AtomSet::default()) {
        notes.push(
            "SparQ cannot read an empty relation, so a pair that has no direction left is written \
             as an impossible cycle through a further point."
                .into(),
        );
    }
    let taken: FxHashSet<_> = symbols.iter().map(|symbol| identity(symbol)).collect();
    let mut spare = unused_symbols(&taken);
    let triple = |([target, reference], atoms): ([PointId; 2], AtomSet)| {
        let [target, reference] = [&symbols[target], &symbols[reference]];
        if atoms == AtomSet::default() {
            let third = spare.next().unwrap_or_default();
            return format!(
                "({target} N {reference}) ({reference} N {third}) ({third} N {target})"
            );
        }
        let atoms: Vec<_> =
            atoms.iter().map(|atom| atom.abbreviation().to_ascii_uppercase()).collect();
        let relation =
            if let [only] = &atoms[..] { only.clone() } else { format!("({})", atoms.join(" ")) };
        format!("({target} {relation} {reference})")
    };
    _ = writeln!(text, "({})", pairs.into_iter().map(triple).collect::<Vec<_>>().join("\n "));
    Ok(Exported { text, notes })
}

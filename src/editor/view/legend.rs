//! What the colours on the canvas mean. It lists only those that are there.

use super::conflict::{culprits, is_inconsistent};
use crate::editor::Editor;
use crate::editor::common::alternatives::{DirectionKind, is_dimension};

/// Each colour's name in the style sheet, and its meaning.
pub fn legend(editor: &Editor) -> Vec<(&'static str, &'static str)> {
    let has = |kind: Option<DirectionKind>| {
        let mut statements = editor.network().statements.iter();
        statements.any(|own| {
            kind == (!is_dimension(&own.terms, own.measure.is_some()))
                .then(|| DirectionKind::of(&own.terms))
        })
    };
    let entries = [
        (has(Some(DirectionKind::CONE)), "cone", "rough direction"),
        (has(Some(DirectionKind::PROJECTION)), "projection", "quadrant"),
        (has(Some(DirectionKind::Sector)), "sector", "angles"),
        (has(None), "dimension", "distance"),
        (editor.layout().broken_count() > 0 && !is_inconsistent(editor), "broken", "broken"),
        (culprits(editor).is_some(), "conflict", "conflict"),
    ];
    entries
        .into_iter()
        .filter(|entry| entry.0)
        .map(|(_, colour, meaning)| (colour, meaning))
        .collect()
}

//! What the colours on the canvas mean. It lists only those that are there.

use super::conflict::{culprits, is_inconsistent};
use crate::editor::Editor;
use crate::editor::common::alternatives::{DirectionKind, is_only_distance};

/// Each colour's name in the style sheet, and its meaning.
pub fn legend(editor: &Editor) -> Vec<(&'static str, &'static str)> {
    let mut kinds = Vec::new();
    for statement in &editor.network().statements {
        let kind = (!is_only_distance(statement)).then(|| DirectionKind::of(&statement.terms));
        if !kinds.contains(&kind) {
            kinds.push(kind);
        }
    }
    let has = |kind| kinds.contains(&kind);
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

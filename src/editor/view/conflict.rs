//! What may be shown of an inconsistency.

use crate::editor::Editor;
use crate::editor::analysis::Verdict;
use rhumb_core::solver::{Conflict, Unknown};

/// Why the run that is being watched could not decide, if it could not. It must not seem to have,
/// so what the solver knows by other means is then held back.
pub fn undecided_run(editor: &Editor) -> Option<Unknown> {
    editor.playback()?.run.verdict.err()
}

pub fn is_inconsistent(editor: &Editor) -> bool {
    undecided_run(editor).is_none()
        && matches!(editor.analysis.results().verdict, Some(Ok(Verdict::Inconsistent(_))))
}

pub fn culprits(editor: &Editor) -> Option<&Conflict> {
    match &editor.analysis.results().conflict {
        Some(Ok(conflict)) if undecided_run(editor).is_none() => Some(conflict),
        _ => None,
    }
}

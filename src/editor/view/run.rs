//! What the views of a run share with the canvas.

use crate::editor::Editor;
use crate::editor::playback::Playback;
use crate::editor::selection::Hit;
use rhumb_core::network::{PointId, StatementId};
use rhumb_core::solver::{Pair, unordered};

/// Whether the pointer is on something, on the canvas or in a view, that is about this pair.
pub fn is_lit(editor: &Editor, pair @ [target, reference]: Pair) -> bool {
    let is_about_pair = |id: &StatementId| {
        let statement = editor.network().statements.get(*id);
        statement.is_some_and(|statement| {
            unordered([statement.target, statement.reference]) == unordered(pair)
        })
    };
    let spotlight = editor.selection.spotlight();
    match editor.selection.hover() {
        Hit::Point(point) => pair.contains(&point),
        Hit::Statement(id) => is_about_pair(&id),
        _ => {
            let has_both =
                target != reference && pair.iter().all(|point| spotlight.points.contains(point));
            has_both || spotlight.statements.iter().any(is_about_pair)
        }
    }
}

/// The points for the matrix's rows: all, or the first few and those that matter just now.
pub fn matrix_points(editor: &Editor, most: usize) -> Vec<PointId> {
    let mut points = editor.playback().map(Playback::points_in_use).unwrap_or_default();
    for point in editor.selection.points().iter().copied().chain(0..editor.network().points.len()) {
        if points.len() < most && !points.contains(&point) {
            points.push(point);
        }
    }
    points.sort_unstable();
    points.dedup();
    points
}

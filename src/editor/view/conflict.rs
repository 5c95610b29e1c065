//! What may be shown of an inconsistency, or of a verdict that stays unknown.

use crate::editor::analysis::{Failure, Verdict};
use crate::editor::camera::CameraMessage;
use crate::editor::common::geometry::Rect;
use crate::editor::editing::Edit;
use crate::editor::{Action, Editor};
use rhumb_core::explain::measures::{allowance_sentence, miss_words};
use rhumb_core::network::StatementId;
use rhumb_core::solver::{Attempt, Conflict, Missed, Unknown};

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

/// The statements that could alone be the mistake, if that sets them apart from other culprits.
pub fn prime_suspects(editor: &Editor) -> Option<&[StatementId]> {
    let found = editor.analysis.results().suspects.as_ref()?.as_ref().ok()?;
    let is_telling = (1..culprits(editor)?.statements.len()).contains(&found.statements.len());
    is_telling.then_some(&found.statements[..])
}

/// What is known of the suspects, unless it is that every culprit is one.
pub fn suspects_summary(editor: &Editor) -> Option<String> {
    let found = editor.analysis.results().suspects.as_ref()?.as_ref().ok()?;
    let cite = |statements| editor.drawing().cite(statements);
    let only = if found.undecided.is_empty() { "Only" } else { "At least" };
    let mut summary = match found.statements.len() {
        count if count == culprits(editor)?.statements.len() => return None,
        0 if found.undecided.is_empty() => "No single mistake explains it.".into(),
        0 => "No statement is known to be the one mistake.".into(),
        1 => format!(
            "{only} {} could be the one mistake: without it, the rest can hold.",
            cite(&found.statements)
        ),
        _ => format!(
            "{only} {} could be the one mistake: without any one of them, the rest can hold.",
            cite(&found.statements)
        ),
    };
    if !found.undecided.is_empty() {
        summary += &format!(" That stays unknown for {}.", cite(&found.undecided));
    }
    Some(summary)
}

/// Those that the drawing breaks, and then the others.
pub fn likeliest_first(
    editor: &Editor,
    statements: &[StatementId],
) -> impl Iterator<Item = StatementId> {
    let (broken, kept): (Vec<_>, Vec<_>) =
        statements.iter().partition(|&&id| editor.drawing().layout.broken[id]);
    broken.into_iter().chain(kept)
}

/// Fills the view with the statements' points.
pub fn zooms_to(editor: &Editor, statements: &[StatementId]) -> Action {
    let ends = statements.iter().flat_map(|&id| {
        let statement = &editor.network().statements[id];
        [statement.target, statement.reference].map(|point| editor.layout().places[point])
    });
    CameraMessage::Frame(Rect::bounding(ends).unwrap_or_default()).into()
}

/// "The rest put Ship at 164° to 168° from Light."
pub fn instead(editor: &Editor, id: StatementId) -> Option<String> {
    Some(allowance_sentence(editor.network(), editor.analysis.results().allowance(id)?)? + ".")
}

/// The best layout, for as long as the verdict is unknown.
pub fn best_attempt(editor: &Editor) -> Option<&Result<Attempt, Failure>> {
    let results = editor.analysis.results();
    results.attempt.as_ref().filter(|_| matches!(results.verdict, Some(Err(_))))
}

/// "It is 0.02 km too long."
pub fn miss_sentence(editor: &Editor, missed: &Missed) -> String {
    format!("It is {}.", miss_words(missed, editor.network().unit()))
}

/// Moves the points there. The pins keep their exact places.
pub fn shows_attempt(editor: &Editor, attempt: &Attempt) -> Action {
    let drawing = editor.drawing();
    let place = |(point, &drawn)| {
        if drawing.is_pinned(point) { drawn } else { attempt.places[point].into() }
    };
    let places = drawing.layout.places.iter().enumerate().map(place).collect();
    Action::from(Edit::MovePoints(places)).then(CameraMessage::KeepInView)
}

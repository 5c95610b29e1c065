//! Answers in words, each with a second line if it leaves anything out.

use crate::editor::Editor;
use crate::editor::analysis::Possibilities;
use crate::editor::common::wording::capitalised;
use rhumb_core::explain::answers::{answer_sentence, exact_angles};
use rhumb_core::explain::measures::distance_sentence;
use rhumb_core::solver::{Pair, Tightest};

/// "Tower is east or south-east of Inn", and a second line with the angles.
pub fn where_it_is(editor: &Editor, pair: Pair, tightest: &Tightest) -> (String, Option<String>) {
    let names = pair.map(|point| editor.network().name(point));
    let angles = exact_angles(tightest, editor.wording().convention);
    (answer_sentence(names, tightest, editor.wording()), angles.as_deref().map(capitalised))
}

/// "Tower is 1 to 7 km from Inn", once that is known and if it rules anything out.
pub fn how_far_it_is(editor: &Editor, pair: Pair) -> Option<(String, Option<&'static str>)> {
    let range = editor.analysis.results().distance(pair)?.ok()?;
    let names = pair.map(|point| editor.network().name(point));
    let sentence = distance_sentence(names, &range, editor.network().unit())?;
    // That the points coincide has been said.
    (range.greatest != Some(0.0))
        .then_some((sentence, (!range.is_tight).then_some("The true range may be narrower")))
}

/// "must be", "may be" or "cannot be", and why.
pub fn whether_it_is(possibilities: Possibilities) -> (&'static str, &'static str) {
    match possibilities {
        Possibilities { can_fail: false, .. } => ("must be", "It is so in every layout."),
        Possibilities { can_hold: false, .. } => ("cannot be", "It is so in no layout."),
        Possibilities { .. } => ("may be", "It is so in some layouts, and not in others."),
    }
}

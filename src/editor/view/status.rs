//! The verdict in words. It keeps apart whether the statements can hold and whether they do.

use super::conflict::{culprits, undecided_run};
use crate::editor::Editor;
use crate::editor::analysis::{Question, Verdict};
use crate::editor::common::lengths::label_words;
use crate::editor::common::wording::{capitalised, place_words};
use crate::editor::input::{Connecting, Gesture};
use rhumb_core::explain::sentences::coincidences_note;
use rhumb_core::network::PointId;
use rhumb_core::solver::Proof;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    Consistent,
    Inconsistent,
    Unknown,
    Solving,
}

#[derive(Debug, PartialEq)]
pub struct Status {
    pub tone: Tone,
    /// The statements can hold, but the drawing breaks some.
    pub is_not_as_drawn: bool,
    pub detail: String,
    pub proof: Option<Proof>,
}

impl Tone {
    pub fn word(self) -> &'static str {
        match self {
            Self::Consistent => "Consistent",
            Self::Inconsistent => "Inconsistent",
            Self::Unknown => "Unknown",
            Self::Solving => "Solving",
        }
    }
}

impl Status {
    /// The verdict's word, and the reservation that keeps it from seeming to be about the drawing.
    pub fn heading(&self) -> [&'static str; 2] {
        [self.tone.word(), if self.is_not_as_drawn { ", but not as drawn" } else { "" }]
    }
}

pub fn proof_words(proof: Proof) -> String {
    match proof {
        Proof::Exact => "Proved in exact arithmetic".into(),
        Proof::IN_DOUBLES => "Checked with bounds on rounding".into(),
        Proof::Checked { bits } => format!("Checked to {bits} bits"),
        Proof::Tolerance => "Distances met to one part in a billion".into(),
    }
}

pub fn status(editor: &Editor) -> Status {
    let unknown =
        |detail| Status { tone: Tone::Unknown, is_not_as_drawn: false, detail, proof: None };
    if let Some(mistake) = editor.document.mistake() {
        return unknown(format!("Line {} of the text has a mistake", mistake.line));
    }
    if let Some(reason) = undecided_run(editor) {
        return unknown(format!("{}. {}", capitalised(&reason.to_string()), drawing_words(editor)));
    }
    match editor.analysis.results().verdict {
        None => Status {
            tone: Tone::Solving,
            is_not_as_drawn: false,
            detail: "Can the statements all hold?".into(),
            proof: None,
        },
        Some(Err(failure)) => unknown(capitalised(&failure.to_string())),
        Some(Ok(Verdict::Consistent(proof))) => {
            let has_statements = !editor.network().statements.is_empty();
            Status {
                tone: Tone::Consistent,
                is_not_as_drawn: editor.layout().broken_count() > 0,
                detail: drawing_words(editor),
                proof: has_statements.then_some(proof),
            }
        }
        Some(Ok(Verdict::Inconsistent(refutation))) => Status {
            tone: Tone::Inconsistent,
            is_not_as_drawn: false,
            detail: conflict_words(editor),
            proof: Some(refutation.proof),
        },
    }
}

fn drawing_words(editor: &Editor) -> String {
    match (editor.layout().broken_count(), editor.network().statements.len()) {
        (_, 0) => "Nothing is stated yet".into(),
        (0, 1) => "The drawing satisfies the statement".into(),
        (0, 2) => "The drawing satisfies both".into(),
        (0, all) => format!("The drawing satisfies all {all}"),
        (broken, all) => format!("The drawing breaks {broken} of {all}"),
    }
}

fn conflict_words(editor: &Editor) -> String {
    let Some(conflict) = culprits(editor) else { return "The statements cannot all hold".into() };
    let pins = if conflict.pins.is_empty() { "" } else { " with the pins" };
    match conflict.statements.len() {
        1 => format!("One statement cannot hold{pins}"),
        2 => format!("2 statements cannot both hold{pins}"),
        count => format!("{count} statements cannot all hold{pins}"),
    }
}

/// The statement that is being drawn, once it has both ends.
pub fn connection_sentence(editor: &Editor, connecting: &Connecting) -> Option<String> {
    let preview = connecting.preview(editor.drawing())?;
    Some(match &preview.distance {
        Some(drawn) => {
            let length = label_words(drawn, editor.network().unit());
            format!("{} to {}: {length}", preview.reference, preview.target)
        }
        None => {
            editor.wording().sentence(&preview.target, &[preview.term], None, &preview.reference)
        }
    })
}

/// What a screen reader should say of the selection, or of the statement that is being drawn.
pub fn announcement(editor: &Editor) -> String {
    let (drawing, network) = (editor.drawing(), editor.network());
    if let Gesture::Connecting(connecting) = editor.input.gesture() {
        return connection_sentence(editor, connecting)
            .unwrap_or_else(|| "Choose the other point".into());
    }
    if let Some(id) = editor.selection.statement() {
        return editor.wording().statement(network, id);
    }
    match editor.selection.points() {
        [] => String::new(),
        &[point] => {
            let how = if drawing.is_pinned(point) { "pinned at" } else { "at" };
            format!("{} {how} {}", network.name(point), place_words(drawing.layout.places[point]))
        }
        &[first, second] => format!("{} and {}", network.name(first), network.name(second)),
        many => format!("{} points", many.len()),
    }
}

/// What the solver is busy with and how far it has got, once that has taken a while. Most answers
/// come before anyone could reach for Stop.
pub fn activity(editor: &Editor) -> Option<String> {
    let progress = editor.analysis.progress()?;
    let task = match editor.analysis.question()? {
        Question::Verdict => "Deciding",
        Question::Run(_) => "Recording the run",
        Question::Conflict => "Finding the conflict",
        Question::Argument(_) => "Finding the reason",
        Question::Repairs(_) => "Finding repairs",
        Question::Suspects(_) | Question::Allowance(_) => "Finding the suspects",
        Question::Attempt => "Finding the best layout",
        Question::Location(_) => "Finding where the point can be",
        Question::Tightest(_) | Question::Distance(..) => "Relating the two points",
        Question::Implied => "Finding implied statements",
        Question::Coincidences => "Looking for points that must coincide",
        Question::Whether(..) => "Answering the question",
        Question::Arrangement | Question::LayoutWith(..) | Question::AnotherLayout(_) => {
            "Finding a layout"
        }
    };
    Some(format!("{task} ({progress})"))
}

/// The points that must coincide although no statement says so, and a note on them.
pub fn coincidences(editor: &Editor) -> Option<(Vec<PointId>, String)> {
    let found = editor.analysis.results().coincidences.as_ref()?.as_ref().ok()?;
    Some((found.points(), coincidences_note(editor.network(), found)?))
}

/// How many statements follow from the others, while the user has them marked.
pub fn implied_summary(editor: &Editor) -> Option<String> {
    if !editor.analysis.marks_implied() {
        return None;
    }
    Some(match editor.analysis.results().implied.as_ref()?.as_ref().map(Vec::len) {
        Ok(0) => "No statement follows from the others.".into(),
        Ok(1) => "One statement follows from the others, which does no harm.".into(),
        Ok(count) => format!("{count} statements each follow from the others, which does no harm."),
        Err(failure) => format!("Not marked: {failure}."),
    })
}

//! The verdict in words. It keeps apart whether the statements can hold and whether they do.

use super::Editor;
use super::geometry::Vec2;
use super::listing::Entry;
use super::questions::{Question, Verdict};
use super::tools::Gesture;
use rhumb_core::network::Decimal;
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

pub fn proof_words(proof: Proof) -> String {
    match proof {
        Proof::Exact => "Proved in exact arithmetic".into(),
        Proof::Checked { bits } => format!("Checked to {bits} bits"),
    }
}

/// "4.5, 3", to six significant digits.
pub fn place_words(place: Vec2) -> String {
    let short = |value: f64| format!("{value:.5e}").parse::<Decimal>().unwrap_or_default();
    format!("{}, {}", short(place.x), short(place.y))
}

pub fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters
        .next()
        .map(|first| first.to_ascii_uppercase())
        .into_iter()
        .chain(characters)
        .collect()
}

impl Editor {
    pub fn status(&self) -> Status {
        // A run that could not decide must not seem to have done so.
        let undecided = self.playback.as_ref().and_then(|playback| playback.run.verdict.err());
        let verdict = undecided.map(|reason| Err(reason.into())).or(self.knowledge.verdict);
        let (tone, detail, proof) = match (&self.document.mistake, verdict) {
            (Some(mistake), _) => {
                (Tone::Unknown, format!("Line {} of the text has a mistake", mistake.line), None)
            }
            (_, None) => (Tone::Solving, "Can the statements all hold?".into(), None),
            (_, Some(Err(failure))) if undecided.is_some() => (
                Tone::Unknown,
                format!("{}. {}", capitalised(&failure.to_string()), self.drawing_words()),
                None,
            ),
            (_, Some(Err(failure))) => (Tone::Unknown, capitalised(&failure.to_string()), None),
            (_, Some(Ok(Verdict::Consistent(proof)))) => {
                let proof = Some(proof).filter(|_| !self.network().statements.is_empty());
                (Tone::Consistent, self.drawing_words(), proof)
            }
            (_, Some(Ok(Verdict::Inconsistent(refutation)))) => {
                (Tone::Inconsistent, self.conflict_words(), Some(refutation.proof))
            }
        };
        Status { tone, detail, proof }
    }

    fn drawing_words(&self) -> String {
        match (self.layout().broken_count(), self.network().statements.len()) {
            (_, 0) => "Nothing is stated yet".into(),
            (0, 1) => "The drawing satisfies the statement".into(),
            (0, 2) => "The drawing satisfies both".into(),
            (0, all) => format!("The drawing satisfies all {all}"),
            (broken, all) => format!("The drawing breaks {broken} of {all}"),
        }
    }

    fn conflict_words(&self) -> String {
        let Some(conflict) = self.knowledge.culprits() else {
            return "The statements cannot all hold".into();
        };
        let pins = if conflict.pins.is_empty() { "" } else { " with the pins" };
        match conflict.statements.len() {
            1 => format!("One statement cannot hold{pins}"),
            2 => format!("2 statements cannot both hold{pins}"),
            count => format!("{count} statements cannot all hold{pins}"),
        }
    }

    /// What a screen reader should say of the selection, or of the statement in the making.
    pub fn announcement(&self) -> String {
        let network = self.network();
        if let Gesture::Linking(linking) = &self.gesture {
            return self.link_sentence(linking).unwrap_or_else(|| "Choose the other point".into());
        }
        match (self.selection.statement(), self.selection.points()) {
            (Some(id), _) => {
                let row = self.row(Entry::On(id));
                self.wording.sentence(&row.target, &row.terms, &row.reference)
            }
            (_, []) => String::new(),
            (_, &[point]) => {
                let place = self.drawing().layout.places[point];
                let how = if self.drawing().is_pinned(point) { "pinned at" } else { "at" };
                format!("{} {how} {}", network.name(point), place_words(place))
            }
            (_, &[first, second]) => {
                format!("{} and {}", network.name(first), network.name(second))
            }
            (_, many) => format!("{} points", many.len()),
        }
    }

    /// All that the pointer or time can change outside the canvas. While it stays the same, only the
    /// canvas needs to be drawn again.
    pub fn outline(&self) -> impl PartialEq + use<> {
        let words = (self.hint(), self.cursor(), self.announcement(), self.notice.clone());
        let marks = (self.hover, self.selection.clone(), self.layout().broken.clone());
        let run = self.playback.as_ref().map(|it| (it.position, it.is_playing));
        let field = self.selection.point().filter(|_| self.is_renaming).map(|it| self.screen(it));
        (self.document.text.clone(), words, marks, run, field)
    }

    /// What the solver is busy with, and how far it has got, if it is busy.
    pub fn activity(&self) -> Option<String> {
        let task = match self.ticket()?.question {
            Question::Verdict => "Deciding",
            Question::Run(_) => "Recording the run",
            Question::Conflict => "Finding the conflict",
            Question::Argument(_) => "Finding the reason",
            Question::Repairs(_) => "Finding repairs",
            Question::Tightest(_) => "Relating the two points",
            Question::Implied => "Finding implied statements",
            Question::LayoutWith(..) | Question::AnotherLayout(_) => "Finding a layout",
        };
        Some(match self.knowledge.progress {
            Some(progress) => format!("{task} ({progress})"),
            None => task.into(),
        })
    }
}

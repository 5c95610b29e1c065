//! The sentences that are being typed: a new one, and perhaps one of the list's.

mod completion;
mod draft;
mod preview;

pub use completion::Completion;
pub use draft::Draft;
pub use preview::{Ghost, Preview};

use super::common::messages::{Notice, Sends};
use super::common::wording::Wording;
use super::document::{Change, Document, Extent};
use super::editing::{Edit, Row};
use super::selection::{Selected, SelectionMessage};
use rhumb_core::language::comment_start;
use rhumb_core::network::Unit;

/// Which of the two fields.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    New,
    InPlace,
}

#[derive(Clone, Debug)]
pub enum TypingMessage {
    Type(Field, String),
    /// Moves through the completions, downwards or upwards.
    Highlight(Field, bool),
    /// Takes this completion, or else the highlighted one, or else the first.
    Complete(Field, Option<usize>),
    Enter(Field),
    /// Closes the completions, or else gives up the edit in place.
    Escape(Field),
    EditInPlace(Row),
    /// The document has taken what was typed. Holds what to say of that.
    Taken(Field, String),
}

pub trait Outbox: Sends<Edit> + Sends<SelectionMessage> + Sends<TypingMessage> {}

#[derive(Default)]
pub struct Typing {
    new: Draft,
    in_place: Option<(Row, Draft)>,
    /// What became of the last thing that was entered, until the next key or change.
    receipt: Option<String>,
}

impl Typing {
    pub fn draft(&self, field: Field) -> Option<&Draft> {
        match field {
            Field::New => Some(&self.new),
            Field::InPlace => self.in_place.as_ref().map(|(_, draft)| draft),
        }
    }

    fn draft_mut(&mut self, field: Field) -> Option<&mut Draft> {
        match field {
            Field::New => Some(&mut self.new),
            Field::InPlace => self.in_place.as_mut().map(|(_, draft)| draft),
        }
    }

    pub fn edited_row(&self) -> Option<Row> {
        self.in_place.as_ref().map(|&(row, _)| row)
    }

    pub fn receipt(&self) -> Option<&str> {
        self.receipt.as_deref()
    }

    /// The document's unit once it has the sentence in hand.
    pub fn ghosts_unit(&self) -> Option<Unit> {
        self.draft(Field::InPlace).unwrap_or(&self.new).preview.wording.settings.unit
    }

    /// What the canvas shows of the sentence in hand.
    pub fn ghosts(&self) -> &[Ghost] {
        &self.draft(Field::InPlace).unwrap_or(&self.new).preview.ghosts
    }

    pub fn update(
        &mut self,
        message: TypingMessage,
        document: &Document,
        out: &mut dyn Outbox,
    ) -> Result<(), Notice> {
        self.receipt = None;
        let is_start = match message {
            TypingMessage::Type(Field::New, _) => self.new.text.is_empty(),
            TypingMessage::EditInPlace(_) => true,
            _ => false,
        };
        if is_start {
            // The selection's wedge would cover the ghost, and on a phone its details the field.
            out.send(SelectionMessage::Select(Selected::default()));
        }
        match message {
            TypingMessage::Type(field, text) => {
                self.change(field, |_| Draft::typed(text, document))
            }
            TypingMessage::Highlight(field, is_down) => {
                self.change(field, |draft| draft.with_next_highlight(is_down))
            }
            TypingMessage::Complete(field, index) => {
                self.change(field, |draft| draft.completed(index, document))
            }
            TypingMessage::Enter(field) => self.enter(field, document, out),
            TypingMessage::Escape(field) => match self.draft_mut(field) {
                Some(draft) if !draft.completions.is_empty() => draft.close_completions(),
                _ if field == Field::InPlace => self.in_place = None,
                _ => self.new = Draft::default(),
            },
            TypingMessage::EditInPlace(row) => {
                document.require_no_mistake()?;
                self.in_place =
                    words_of(row, document).map(|text| (row, Draft::given(text, document)));
            }
            TypingMessage::Taken(Field::New, receipt) => {
                self.new = Draft::default();
                self.receipt = Some(receipt).filter(|receipt| !receipt.is_empty());
            }
            TypingMessage::Taken(Field::InPlace, _) => self.in_place = None,
        }
        Ok(())
    }

    fn change(&mut self, field: Field, change: impl FnOnce(Draft) -> Draft) {
        if let Some(draft) = self.draft_mut(field) {
            *draft = change(std::mem::take(draft));
        }
    }

    fn enter(&mut self, field: Field, document: &Document, out: &mut dyn Outbox) {
        let row = self.edited_row().filter(|_| field == Field::InPlace);
        let Some(draft) = self.draft_mut(field).filter(|draft| !draft.text.trim().is_empty())
        else {
            return;
        };
        if draft.highlighted.is_some() {
            return self.change(field, |draft| draft.completed(None, document));
        }
        if !draft.preview.is_understood {
            return draft.refuse();
        }
        let is_unchanged = matches!(row, Some(row @ Row::Statement(_)) if words_of(row, document).as_ref() == Some(&draft.text));
        if !is_unchanged {
            out.send(Edit::Say(draft.text.clone(), row));
        }
        out.send(TypingMessage::Taken(field, draft.preview.receipt()));
    }

    pub fn document_changed(&mut self, change: &Change, document: &Document) {
        if change.extent == Extent::Everything {
            *self = Self::default();
        }
        if change.extent != Extent::Places {
            self.receipt = None;
        }
        let unread = |drawing: &super::document::Drawing| drawing.unread.len();
        if change.extent >= Extent::Problem || unread(&change.before) != unread(document.drawing())
        {
            self.in_place = None;
        }
        for field in [Field::New, Field::InPlace] {
            self.change(field, |draft| draft.read_again(document));
        }
    }
}

/// A row's own sentence, or else the one that the list shows for it.
fn words_of(row: Row, document: &Document) -> Option<String> {
    let drawing = document.drawing();
    match row {
        Row::Unread(index) => drawing.unread.get(index).map(|unread| unread.text.clone()),
        Row::Statement(id) if drawing.network.statements.get(id)?.is_sentence => {
            let line = drawing.line(drawing.network.statements[id].line);
            Some(line[..comment_start(line)].trim().into())
        }
        Row::Statement(id) => Some(Wording::of(&drawing.network).statement(&drawing.network, id)),
    }
}

//! The text and its history. This is the only part that changes the text, and it announces each
//! [`Change`] so that the others can drop what no longer holds.

mod auto_place;
mod backdrop;
mod change;
mod drawing;
mod header;
mod history;
mod line;
mod line_edits;
mod snapshot;
mod tidy;

use std::mem::replace;
use std::rc::Rc;

pub use backdrop::Backdrop;
pub use change::{Cause, Change, Extent, Transaction};
pub use drawing::{Drawing, Layout, Unread};
pub use line::Line;
pub use line_edits::{LineEdits, placement_line};
pub use tidy::{tidied, without_dust};

use super::common::messages::Notice;
use history::History;
use rhumb_core::formats::ParseError;
use snapshot::Snapshot;

/// In milliseconds. Keystrokes with a shorter pause between them are undone together.
const PAUSE: f64 = 1000.0;

#[derive(Clone, Debug)]
pub enum DocumentMessage {
    /// Another document takes the place of this one.
    Open(String),
    /// The text view has changed. The text may have a mistake.
    Type(String),
    /// The text after an edit, which is refused if it has a mistake.
    Rewrite(String, Cause),
    Undo,
    Redo,
    /// The rewrites [`Cause::Within`] this transaction make one step to undo. Any other change to
    /// the text commits it.
    Begin(Transaction),
    Commit(Transaction),
    /// Takes the transaction back without a trace, even in what can be redone.
    Abort(Transaction),
}

#[derive(Default)]
pub struct Document {
    present: Snapshot,
    history: History,
    /// The open transaction, and the state that it began in.
    transaction: Option<(Transaction, Snapshot)>,
    /// The cause and time of the last edit, which the next may join.
    last_edit: Option<(Cause, f64)>,
}

impl Document {
    pub fn text(&self) -> &Rc<str> {
        &self.present.text
    }

    /// The drawing of the last text without a mistake.
    pub fn drawing(&self) -> &Rc<Drawing> {
        &self.present.drawing
    }

    pub fn is_blank(&self) -> bool {
        self.text().trim().is_empty()
    }

    pub fn mistake(&self) -> Option<&ParseError> {
        self.present.mistake.as_ref()
    }

    /// Refuses while the text has a mistake: an edit of the last good drawing would throw away
    /// what has been typed since.
    pub fn require_no_mistake(&self) -> Result<(), Notice> {
        match self.mistake() {
            None => Ok(()),
            Some(ParseError { line, .. }) => Err(Notice(format!(
                "Line {line} of the text has a mistake. Correct it or undo it first."
            ))),
        }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo() || self.has_uncommitted_change()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo() && !self.has_uncommitted_change()
    }

    pub fn update(&mut self, message: DocumentMessage, now: f64) -> Result<Option<Change>, Notice> {
        Ok(match message {
            DocumentMessage::Open(text) => Some(self.open(&text)),
            DocumentMessage::Type(text) => {
                self.edit(self.present.retyped(&text), Cause::Typing, now)
            }
            DocumentMessage::Rewrite(text, cause) => {
                let mut edited = self.present.retyped(&text);
                if edited.mistake.is_none()
                    && let Some(text) = header::completed(&self.drawing().network, &edited.drawing)
                {
                    // Not from the first reading, which may have placed points in another unit.
                    edited = self.present.retyped(&text);
                }
                if let Some(mistake) = &edited.mistake {
                    return Err(Notice(format!("That cannot be done: {}.", mistake.cause)));
                }
                self.edit(edited, cause, now)
            }
            DocumentMessage::Undo if self.can_undo() => self.travel(History::undo),
            DocumentMessage::Redo if self.can_redo() => self.travel(History::redo),
            DocumentMessage::Undo | DocumentMessage::Redo => None,
            DocumentMessage::Begin(transaction) => {
                self.commit();
                self.transaction = Some((transaction, self.present.clone()));
                None
            }
            DocumentMessage::Commit(transaction) => {
                if self.is_open(transaction) {
                    self.commit();
                }
                None
            }
            DocumentMessage::Abort(transaction) => self.abort(transaction),
        })
    }

    fn open(&mut self, text: &str) -> Change {
        let previous = replace(self, Self { present: Snapshot::new(text), ..Self::default() });
        Change::between(previous.present.drawing, self.drawing(), Cause::Open)
    }

    fn edit(&mut self, edited: Snapshot, cause: Cause, now: f64) -> Option<Change> {
        if edited.text == self.present.text {
            // A solution must be brought into view even if the points were there already.
            return cause.shows_solution().then(|| self.show(edited, cause));
        }
        if !matches!(cause, Cause::Within(transaction) if self.is_open(transaction)) {
            self.commit();
            if !self.joins_last_edit(cause, now) {
                self.history.record(self.present.clone());
            }
        }
        self.last_edit = Some((cause, now));
        Some(self.show(edited, cause))
    }

    fn joins_last_edit(&self, cause: Cause, now: f64) -> bool {
        let Some((last, time)) = self.last_edit else { return false };
        match cause {
            Cause::Typing | Cause::Nudge => last == cause && now - time < PAUSE,
            Cause::Arrangement => last == Cause::EditToArrange,
            _ => false,
        }
    }

    fn travel(&mut self, step: fn(&mut History, Snapshot) -> Option<Snapshot>) -> Option<Change> {
        self.commit();
        self.last_edit = None;
        let reached = step(&mut self.history, self.present.clone())?;
        Some(self.show(reached, Cause::History))
    }

    pub fn is_open(&self, transaction: Transaction) -> bool {
        self.transaction.as_ref().is_some_and(|(open, _)| *open == transaction)
    }

    fn has_uncommitted_change(&self) -> bool {
        self.transaction.as_ref().is_some_and(|(_, before)| before.text != self.present.text)
    }

    fn commit(&mut self) {
        if let Some((_, before)) = self.transaction.take()
            && before.text != self.present.text
        {
            self.history.record(before);
        }
    }

    fn abort(&mut self, transaction: Transaction) -> Option<Change> {
        let (_, before) = self.transaction.take_if(|(open, _)| *open == transaction)?;
        Some(self.show(before, Cause::Aborted(transaction)))
    }

    fn show(&mut self, snapshot: Snapshot, cause: Cause) -> Change {
        let before = replace(&mut self.present, snapshot);
        Change::between(before.drawing, self.drawing(), cause)
    }
}

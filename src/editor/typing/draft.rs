//! The text in one field, with all that the page shows beside it.

use super::completion::{Completion, completions};
use super::preview::Preview;
use crate::editor::document::Document;

#[derive(Default)]
pub struct Draft {
    pub text: String,
    pub preview: Preview,
    pub completions: Vec<Completion>,
    pub highlighted: Option<usize>,
    /// Whether it was entered and not understood. Until then it may only be unfinished.
    pub is_refused: bool,
}

impl Draft {
    pub(super) fn typed(text: String, document: &Document) -> Self {
        let completions = completions(&text, document.drawing());
        Self { preview: Preview::of(&text, document), text, completions, ..Self::default() }
    }

    /// A text that is finished already, so its faults show at once.
    pub(super) fn given(text: String, document: &Document) -> Self {
        let preview = Preview::of(&text, document);
        Self { is_refused: !preview.is_understood, preview, text, ..Self::default() }
    }

    pub(super) fn read_again(self, document: &Document) -> Self {
        let preview = Preview::of(&self.text, document);
        Self { is_refused: self.is_refused && !preview.is_understood, preview, ..self }
    }

    /// Past either end, none is highlighted.
    pub(super) fn with_next_highlight(self, is_down: bool) -> Self {
        let count = self.completions.len();
        let next =
            (self.highlighted.unwrap_or(count) + if is_down { 1 } else { count }) % (count + 1);
        Self { highlighted: Some(next).filter(|&next| next < count), ..self }
    }

    pub(super) fn completed(self, index: Option<usize>, document: &Document) -> Self {
        match self.completions.get(index.or(self.highlighted).unwrap_or(0)) {
            Some(completion) => Self::typed(completion.text.clone(), document),
            None => self,
        }
    }

    pub(super) fn close_completions(&mut self) {
        self.completions.clear();
        self.highlighted = None;
    }

    pub(super) fn refuse(&mut self) {
        self.close_completions();
        self.is_refused = true;
    }
}

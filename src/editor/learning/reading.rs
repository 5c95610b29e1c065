//! A lesson that is open, and how far its reader has got.

use std::rc::Rc;

use super::lesson::{Goal, Lesson, Page};
use crate::editor::analysis::{Results, Verdict};
use crate::editor::document::{Document, Drawing, Layout};

pub struct Reading {
    pub lesson: Rc<Lesson>,
    /// The page's, from 0.
    pub index: usize,
    pub answer: Option<usize>,
    /// The page's network, before the reader changed it.
    given: Rc<Drawing>,
}

impl Reading {
    pub(super) fn new(lesson: Rc<Lesson>, index: usize, document: &Document) -> Self {
        Self { lesson, index, answer: None, given: document.drawing().clone() }
    }

    pub fn page(&self) -> &Page {
        &self.lesson.pages[self.index]
    }

    /// Whether the problem is still the page's own.
    pub fn is_unchanged(&self, document: &Document) -> bool {
        document.mistake().is_none() && self.given.poses_same_problem(document.drawing())
    }

    pub fn has_reached(
        &self,
        goal: Goal,
        document: &Document,
        layout: &Layout,
        results: &Results,
    ) -> bool {
        let statement_count = |drawing: &Drawing| drawing.network.statements.len();
        match goal {
            Goal::Satisfied => self.is_unchanged(document) && layout.broken_count() == 0,
            Goal::Consistent => {
                matches!(results.verdict, Some(Ok(Verdict::Consistent(_))))
                    && statement_count(document.drawing()) >= statement_count(&self.given)
            }
            Goal::Inconsistent => matches!(results.verdict, Some(Ok(Verdict::Inconsistent(_)))),
        }
    }
}

//! The editor's side of its dealings with the solver.

use super::knowledge::{Interest, Ticket};
use super::questions::{Answer, Failure, Question, Reply};
use super::{Editor, Step};
use rhumb_core::algebra::Vector;
use rhumb_core::solver::{Margins, Places, Unknown};

impl Editor {
    /// What the solver should be working on now, about the drawing's text.
    pub fn ticket(&self) -> Option<Ticket> {
        self.knowledge.next(Interest { pair: self.selection.pair(), implied: self.marks_implied })
    }

    pub(super) fn run_errand(&mut self, question: Question) {
        if self.check_text_is_sound() {
            self.playback = None;
            self.knowledge.retry();
            self.knowledge.errand = Some(question);
        }
    }

    pub(super) fn ask_for_another_layout(&mut self) {
        let layout = &self.drawing().layout;
        let drawn: Vec<Vector> = layout.places.iter().map(|&place| place.into()).collect();
        if layout.broken_count() == 0 && !self.knowledge.layouts.contains(&drawn) {
            self.knowledge.layouts.push(drawn);
        }
        self.run_errand(Question::AnotherLayout(self.knowledge.layouts.clone()));
    }

    /// Gives up on every open question, and not just on the one in hand.
    pub(super) fn stop(&mut self) {
        while let Some(ticket) = self.ticket() {
            self.knowledge.learn(&ticket.question, Err(Unknown::Stopped.into()));
        }
    }

    pub(super) fn receive(&mut self, ticket: &Ticket, reply: Reply) {
        if self.ticket().as_ref() != Some(ticket) {
            return;
        }
        match self.knowledge.learn(&ticket.question, reply) {
            Some(Ok(Answer::Run(run))) => self.start_playback(run),
            Some(Ok(Answer::Layout(Some(layout)))) => {
                self.show_layout(&layout);
                self.knowledge.layouts.push(layout);
            }
            Some(Ok(_)) => self.report_no_layout(&ticket.question),
            Some(Err(Failure::Unknown(Unknown::Stopped))) | None => {}
            Some(Err(failure)) => self.notify(format!("There is nothing to show: {failure}.")),
        }
        if self.knowledge.verdict == Some(Err(Unknown::Disagreement.into())) {
            self.playback = None;
        }
    }

    fn report_no_layout(&mut self, question: &Question) {
        self.notify(match question {
            Question::AnotherLayout(seen) if seen.len() == 1 => {
                "There is no other solution: in all of them the points lie in these directions."
            }
            Question::AnotherLayout(_) => "Those were all the different solutions.",
            _ => "No solution has the two points that way round.",
        });
        self.knowledge.layouts.clear();
    }

    pub(super) fn show_layout(&mut self, layout: &[Vector]) {
        let from = self.screen_places();
        self.abort_gesture();
        let was_fitted = self.is_fitted();
        self.edit(Step::Own, |rewrite, drawing| {
            for (point, &place) in layout.iter().enumerate() {
                if !drawing.is_pinned(point) {
                    rewrite.place(point, place.into(), false);
                }
            }
        });
        if was_fitted {
            self.fit();
        }
        self.keep_in_view();
        self.glide_from(from);
        let places = Places { network: self.network(), doubles: layout, long: None };
        if let Margins::MetAsPrinted { line } | Margins::Missed { line } = places.margins() {
            self.notify(format!(
                "The statements can all hold, but line {line} is finer than the drawing can show."
            ));
        }
    }
}

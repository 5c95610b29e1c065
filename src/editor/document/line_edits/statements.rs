//! Edits of statements. A sentence stays a sentence.

use super::LineEdits;
use crate::editor::common::wording::Wording;
use crate::editor::document::line::{Line, in_words, switched_off, switched_on};
use rhumb_core::algebra::{Convention, Term};
use rhumb_core::formats::prose::Stated;
use rhumb_core::formats::rhumb::{lines, statement_line};
use rhumb_core::language::Context;
use rhumb_core::network::{Distance, PointId, Settings, StatementId};

impl LineEdits<'_> {
    /// It becomes the network's last statement.
    pub fn add_statement(
        &mut self,
        target: &str,
        terms: &[Term],
        distance: Option<&Distance>,
        reference: &str,
    ) {
        self.new_statements.push(statement_line(
            target,
            terms,
            distance,
            reference,
            self.network().convention(),
        ));
    }

    fn keep_ends_of(&mut self, id: StatementId) {
        let statement = &self.network().statements[id];
        self.keep_points([statement.target, statement.reference], |other| other == id);
    }

    pub fn restate(
        &mut self,
        id: StatementId,
        target: PointId,
        terms: &[Term],
        distance: Option<&Distance>,
        reference: PointId,
    ) {
        let network = self.network();
        let [target, reference] = [target, reference].map(|point| network.name(point));
        let (statement, context) = (&network.statements[id], &self.drawing.context);
        if !statement.is_sentence {
            return self.replace(
                statement.line,
                &statement_line(target, terms, distance, reference, network.convention()),
            );
        }
        let new = in_words([target, reference], terms, distance, Wording::of(network), context);
        let said = Line::read(&new, context).statement().and_then(|own| own.said);
        if said.is_some_and(|said| said.assumes_east) {
            self.set_angles(Some(Convention::FromEast));
        }
        self.replace(statement.line, &new);
    }

    pub fn set_terms(&mut self, id: StatementId, terms: &[Term]) {
        let statement = &self.network().statements[id];
        self.restate(id, statement.target, terms, statement.distance(), statement.reference);
    }

    pub fn set_distance(&mut self, id: StatementId, distance: Option<&Distance>) {
        let statement = &self.network().statements[id];
        self.restate(id, statement.target, &statement.terms, distance, statement.reference);
    }

    pub fn remove_statement(&mut self, id: StatementId) {
        self.keep_ends_of(id);
        self.remove_line(self.network().statements[id].line);
    }

    pub fn switch_off(&mut self, id: StatementId) {
        self.keep_ends_of(id);
        self.change_line(self.network().statements[id].line, switched_off);
    }

    /// By its index among those that are switched off.
    pub fn switch_on(&mut self, index: usize) {
        self.change_line(self.drawing.switched_off[index].line, switched_on);
    }

    /// Puts sentences into words that keep their meaning under new settings. `needs_it` is given a
    /// sentence's terms, and those that it would have, if it could still be read.
    pub fn reword_sentences(
        &mut self,
        settings: Settings,
        needs_it: impl Fn(&[Term], Option<&[Term]>) -> bool,
    ) {
        let drawing = self.drawing;
        let new_context = Context { settings, ..drawing.context.clone() };
        let wording = Wording {
            convention: settings.angles.unwrap_or(drawing.network.convention()),
            settings,
        };
        for (text, line) in lines(&drawing.text).zip(1..) {
            let Some(old) =
                Line::read(text, &drawing.context).statement().filter(|old| old.said.is_some())
            else {
                continue;
            };
            let new = Line::read(text, &new_context).statement();
            if needs_it(&old.terms, new.as_ref().map(|new| &new.terms[..])) {
                let distance = old.distance.as_ref();
                let words = in_words(old.names(), &old.terms, distance, wording, &new_context);
                self.change_line(line, |text| old.changed(text, |_| words));
            }
        }
    }

    /// After the last statement.
    pub fn add_lines(&mut self, lines: Vec<String>) {
        self.new_statements.extend(lines);
    }

    /// Puts other lines, which make these statements, in the place of one. An unpinned point that only
    /// the old line was about goes with it, since its name was probably a slip.
    pub fn replace_by(&mut self, line: usize, new: Vec<String>, stated: &[&Stated]) {
        let network = self.network();
        if let Some(id) = network.statements.iter().position(|statement| statement.line == line) {
            let mentions = |point| {
                network
                    .statements
                    .iter()
                    .filter(move |own| own.target == point || own.reference == point)
            };
            for point in [network.statements[id].target, network.statements[id].reference] {
                let name = network.name(point);
                let is_named = stated.iter().any(|own| own.names.iter().any(|own| own == name))
                    || self
                        .drawing
                        .switched_off
                        .iter()
                        .any(|off| off.statement.names().contains(&name));
                if is_named || mentions(point).count() > 1 || self.drawing.is_pinned(point) {
                    self.keep_points([point], |other| other == id);
                } else {
                    self.remove_placements(point);
                }
            }
            self.replace(line, &new.join("\n"));
        } else {
            self.change_line(line, |_| new.join("\n"));
        }
    }
}

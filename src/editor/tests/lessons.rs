//! Checks every claim of every lesson against the solver.

use std::rc::Rc;

use super::*;
use crate::editor::learning::lesson::Goal;
use crate::editor::learning::playground::Playground;
use crate::editor::learning::{LESSONS, Lesson, parse_lesson};
use crate::editor::playback::Cue;
use rhumb_core::algebra::{Atom, Relation, Term};
use rhumb_core::formats::rhumb::parse_relation;
use rhumb_core::network::Network;
use rhumb_core::solver::{self, Outcome, Tightest};

fn relation(text: &str) -> Relation {
    Term::union(&parse_relation(text).unwrap())
}

fn is_consistent(network: &Network) -> bool {
    matches!(solver::decide(network, &Budget::unlimited()), Outcome::Consistent(_))
}

impl User {
    fn reading(lesson: &Rc<Lesson>, page: usize) -> Self {
        let mut user = Self::with("");
        user.ask(LearningMessage::Read(lesson.clone(), page));
        user
    }

    fn tightest(&self, target: &str, reference: &str) -> Tightest {
        let pair = [self.id(target), self.id(reference)];
        solver::Solver::new(self.editor.network())
            .relate(pair, &|_| {}, &Budget::unlimited())
            .unwrap()
            .unwrap()
    }

    fn has_reached(&self, goal: Goal) -> bool {
        let editor = &self.editor;
        editor.learning.reading().unwrap().has_reached(
            goal,
            &editor.document,
            editor.layout(),
            editor.analysis.results(),
        )
    }

    fn matrix(&self) -> Vec<Relation> {
        let count = self.editor.network().points.len();
        (0..count * count)
            .map(|cell| self.playback().relation([cell / count, cell % count]))
            .collect()
    }

    /// Carries out one part of a claim, and says whether it holds.
    fn confirms(&mut self, part: &str) -> bool {
        let (word, rest) = part.split_once(' ').unwrap_or((part, ""));
        let words: Vec<_> = rest.split(' ').collect();
        let operands = self.editor.learning.playground().map(Playground::relations);
        match word {
            "with" => self.ask(DocumentMessage::Type(format!("{}\n{rest}", self.text()))),
            "without" => self.ask(Edit::DeleteStatement(rest.parse::<usize>().unwrap() - 1)),
            "consistent" => return self.verdict().starts_with("Consistent"),
            "inconsistent" => return self.verdict().starts_with("Inconsistent"),
            "satisfied" => return self.editor.layout().broken_count() == 0,
            "broken" => return self.editor.layout().broken_count() > 0,
            "minimal" => {
                let whole = self.editor.network();
                return !is_consistent(whole)
                    && (0..whole.statements.len()).all(|id| {
                        let mut part = whole.clone();
                        part.statements.remove(id);
                        is_consistent(&part)
                    });
            }
            "follows" => {
                let [target, between @ .., reference] = &words[..] else { return false };
                return self.tightest(target, reference).relation == relation(&between.join(" "));
            }
            "cones" => {
                return self
                    .tightest(words[0], words[1])
                    .cone
                    .iter()
                    .map(Atom::abbreviation)
                    .eq(words[2..].iter().copied());
            }
            "says" => return self.narration().contains(rest),
            "run-says" => return self.whole_narration().iter().any(|told| told.contains(rest)),
            "wide" => {
                let known = self.playback().relation([self.id(words[0]), self.id(words[1])]);
                return known.arcs().iter().any(|arc| arc.width() > 45.0);
            }
            "any-order" => {
                let mut solver = Self::watching(self.text());
                solver.transport(Transport::Last);
                return self.pick_to_the_end(&[7, 2, 11, 5, 3]) > 0
                    && self.matrix() == solver.matrix();
            }
            "more-work" => {
                let own = self.playback().run.clone();
                for variation in
                    Cue::default().with("method", rest).unwrap().plan.method.variations()
                {
                    self.ask(SessionMessage::Vary(variation));
                }
                let (other, own_counts) = (&self.playback().run, own.trace.counts);
                return other.verdict == own.verdict
                    && other.trace.counts.nodes > 2 * own_counts.nodes
                    && other.trace.counts.simplex_calls > 2 * own_counts.simplex_calls;
            }
            "composes" => return operands.is_some_and(|[r, s]| r.compose(&s) == relation(rest)),
            "converse" => return operands.is_some_and(|[r, _]| r.converse() == relation(rest)),
            "table" => {
                return self.editor.learning.playground().unwrap().by_table()
                    == Some(relation(rest));
            }
            _ => return false,
        }
        self.editor.document.mistake().is_none()
    }
}

#[test]
fn every_claim_of_every_lesson_holds() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/static/lessons"));
    assert_eq!(folder.unwrap().count(), LESSONS.len(), "a lesson is missing from the list");
    let mut faults = Vec::new();
    for built_in in LESSONS {
        let (name, lesson) = (built_in.name, Rc::new(parse_lesson(built_in.text).unwrap()));
        assert_eq!(built_in.title(), lesson.title);
        for (index, page) in lesson.pages.iter().enumerate() {
            assert!(!page.claims.is_empty(), "{name}, {}: nothing is checked", page.title);
            for claim in &page.claims {
                let mut user = User::reading(&lesson, index);
                let narration = user.editor.playback().is_some().then(|| user.narration());
                if !claim.split("; ").all(|part| user.confirms(part)) {
                    faults.push(format!("{name}, {}: {claim} ({narration:?})", page.title));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn each_task_starts_undone_and_can_be_done() {
    for lesson in LESSONS.iter().map(|lesson| Rc::new(parse_lesson(lesson.text).unwrap())) {
        for (index, page) in lesson.pages.iter().enumerate() {
            let (Some(task), mut user) = (&page.task, User::reading(&lesson, index)) else {
                continue;
            };
            assert!(!user.has_reached(task.goal), "{}", page.title);
            if task.goal == Goal::Satisfied {
                user.ask(SessionMessage::Solve);
                user.transport(Transport::Last);
            } else {
                assert!(page.claims.last().unwrap().split("; ").all(|part| user.confirms(part)));
            }
            assert!(user.has_reached(task.goal), "{}", page.title);
        }
    }
}

#[test]
fn a_false_claim_is_noticed() {
    let lesson = Rc::new(parse_lesson("lesson: L\npage: P\n  A cone:N B\nshow: run").unwrap());
    for claim in [
        "inconsistent",
        "follows A cone:S B",
        "cones A B N NE",
        "says Back up",
        "minimal",
        "so there",
    ] {
        assert!(!User::reading(&lesson, 0).confirms(claim), "{claim}");
    }
}

#[test]
fn a_mistake_in_a_lesson_is_told_with_its_line() {
    let cases = [
        ("lesson: L\nNo pages.", "line 1, column 1: a lesson needs"),
        ("lesson: L\npage: P\nWords.\n\n  A cone:N B\n  A NE B", "line 6, column 5: `NE` needs"),
        ("lesson: L\npage: P\nshow: run step=0", "line 3, column 1: expected settings"),
        ("lesson: L\npage: P\nshow: points A", "line 2, column 1: this page shows a point"),
        ("lesson: L\npage: P\nquestion: Why?\nwrong: No", "line 2, column 1: this page needs both"),
        ("lesson: L\npage: P\ntask: win", "line 3, column 1: a task starts"),
    ];
    for (text, message) in cases {
        let error = parse_lesson(text).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn a_lesson_counts_angles_from_east_whatever_the_last_document_did() {
    let mut user = User::with("angles bearings");
    user.send(LearningMessage::Read(parse_lesson(LESSONS[1].text).unwrap().into(), 0));
    assert_eq!(announcement(&user.editor), "Boat is in [30°, 60°) from Pier");
}

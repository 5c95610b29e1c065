//! Guided lessons: pages of prose, each of which sets the editor up in some way.

mod read;

use std::rc::Rc;

pub use read::{is_lesson, parse};

use super::Editor;
use super::document::Drawing;
use super::link::{Content, Link, Mode, Settings};
use super::playback::Cue;
use super::playground::Playground;
use super::questions::Verdict;
use super::selection::Selection;
use rhumb_core::algebra::Term;

macro_rules! lessons {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("../../../static/lessons/", $name, ".lesson")))),*]
    };
}

/// The names and texts of those that come with Rhumb, in the order to take them.
pub const LESSONS: &[(&str, &str)] = lessons![
    "calculi",
    "edges",
    "composition",
    "propagation",
    "mixing",
    "search",
    "simplex",
    "ship",
    "langley"
];

/// The title and summary of one of those, which are its first two lines.
pub fn heading_of(text: &str) -> (&str, &str) {
    let mut lines = text.lines().map(|line| line.trim_start_matches("lesson: "));
    (lines.next().unwrap_or_default(), lines.next().unwrap_or_default())
}

#[derive(Debug, Default, PartialEq)]
pub struct Lesson {
    pub source: String,
    pub title: String,
    /// At least one.
    pub pages: Vec<Page>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Page {
    pub title: String,
    pub paragraphs: Vec<String>,
    /// As `.rhumb` text.
    pub network: String,
    pub setup: Setup,
    pub task: Option<Task>,
    pub question: Option<String>,
    pub answers: Vec<Answer>,
    /// What the page says of its network, in a form that the tests check.
    pub claims: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Setup {
    #[default]
    Drawing,
    Points(Vec<String>),
    /// Counted from 0.
    Statement(usize),
    Watch(Cue),
    Playground([Vec<Term>; 2]),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub goal: Goal,
    pub words: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// The drawing satisfies the page's statements, unchanged.
    Satisfied,
    /// The network is consistent, with no statement taken away.
    Consistent,
    Inconsistent,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub is_right: bool,
    pub words: String,
    pub reply: String,
}

/// A lesson that is open.
pub struct Reading {
    pub lesson: Rc<Lesson>,
    pub index: usize,
    pub answer: Option<usize>,
    /// The page's network, before the reader changed it.
    given: Rc<Drawing>,
}

impl Reading {
    pub fn page(&self) -> &Page {
        &self.lesson.pages[self.index]
    }

    /// A link to this page.
    pub fn link(&self, mode: Mode) -> Link {
        let content = match LESSONS.iter().find(|it| it.1 == self.lesson.source) {
            Some((name, _)) => Content::Lesson(name.to_string()),
            None => Content::Text(self.lesson.source.clone()),
        };
        Link { content, settings: Settings { mode, page: self.index, cue: None } }
    }
}

impl Editor {
    pub(super) fn read(&mut self, lesson: Rc<Lesson>, index: usize) {
        let index = index.min(lesson.pages.len() - 1);
        let page = &lesson.pages[index];
        self.open(&page.network);
        match &page.setup {
            Setup::Drawing => {}
            Setup::Points(names) => {
                let points = names.iter().filter_map(|name| self.network().find(name)).collect();
                self.select_and_reveal(Selection::of_points(points));
            }
            Setup::Statement(id) => self.select_and_reveal(Selection::Statement(*id)),
            Setup::Watch(cue) => self.watch(cue.clone()),
            Setup::Playground(terms) => self.playground = Some(Playground::of(terms.clone())),
        }
        self.reading =
            Some(Reading { lesson, index, answer: None, given: self.document.drawing.clone() });
    }

    /// Whether the statements are a lesson's, with nothing of the reader's own in them.
    pub fn is_as_the_lesson_gave_it(&self) -> bool {
        let is_same = |reading: &Reading| reading.given.poses_same_problem(self.drawing());
        self.document.mistake.is_none() && self.reading.as_ref().is_some_and(is_same)
    }

    pub fn has_reached(&self, goal: Goal) -> bool {
        let given =
            self.reading.as_ref().map_or(0, |reading| reading.given.network.statements.len());
        match (goal, self.knowledge.verdict) {
            (Goal::Satisfied, _) => {
                self.is_as_the_lesson_gave_it() && self.layout().broken_count() == 0
            }
            (Goal::Consistent, Some(Ok(Verdict::Consistent(_)))) => {
                self.network().statements.len() >= given
            }
            (Goal::Inconsistent, Some(Ok(Verdict::Inconsistent(_)))) => true,
            _ => false,
        }
    }
}

//! Guided lessons: pages of prose, each of which sets the editor up in some way.

use crate::editor::playback::Cue;
use rhumb_core::algebra::Term;

pub struct BuiltInLesson {
    /// The lesson's name in links.
    pub name: &'static str,
    pub text: &'static str,
}

macro_rules! lessons {
    ($($name:literal),*) => {
        &[$(BuiltInLesson {
            name: $name,
            text: include_str!(concat!("../../../static/lessons/", $name, ".lesson")),
        }),*]
    };
}

/// The lessons that come with Rhumb, in the order to take them.
pub const LESSONS: &[BuiltInLesson] = lessons![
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

impl BuiltInLesson {
    /// From the first line, `lesson: …`.
    pub fn title(&self) -> &'static str {
        self.text.lines().next().unwrap_or_default().trim_start_matches("lesson: ")
    }

    /// The second line.
    pub fn summary(&self) -> &'static str {
        self.text.lines().nth(1).unwrap_or_default()
    }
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
    /// The page's network, as `.rhumb` text.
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

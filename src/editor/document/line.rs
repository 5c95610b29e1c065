//! What one line of the text is, read by itself.

use super::backdrop::Backdrop;
use rhumb_core::algebra::Term;
use rhumb_core::formats::rhumb::{parse, statement_line, with_comment_of};
use rhumb_core::network::{Network, Point};

/// Starts the line of a statement that is switched off, which to every reader is a comment.
const OFF_MARK: &str = "#off ";

pub enum Line {
    Blank,
    Comment,
    /// `rhumb 1`
    Version,
    Title(String),
    Backdrop,
    /// A `point` or `pin` line.
    Placement(Point),
    Statement(StatementLine),
    Mistake,
}

/// A statement by the names of its points, switched on or off.
pub struct StatementLine {
    pub target: String,
    pub terms: Vec<Term>,
    pub reference: String,
    pub is_off: bool,
}

impl Line {
    pub fn read(text: &str) -> Self {
        if text.trim().is_empty() {
            return Self::Blank;
        }
        if let Some(statement) = StatementLine::read_off(text) {
            return Self::Statement(statement);
        }
        if Backdrop::read(text, 1).is_some() {
            return Self::Backdrop;
        }
        if text.trim_start().starts_with('#') {
            return Self::Comment;
        }
        let Ok(mut network) = parse(text) else { return Self::Mistake };
        if let Some(statement) = StatementLine::first_of(&network) {
            Self::Statement(statement)
        } else if let Some(point) = network.points.pop() {
            Self::Placement(point)
        } else {
            network.title.map_or(Self::Version, Self::Title)
        }
    }
}

impl StatementLine {
    /// `None` unless the line is a statement that is switched off.
    pub(super) fn read_off(text: &str) -> Option<Self> {
        let network = parse(text.trim_start().strip_prefix(OFF_MARK)?).ok()?;
        Some(Self { is_off: true, ..Self::first_of(&network)? })
    }

    fn first_of(network: &Network) -> Option<Self> {
        let statement = network.statements.first()?;
        Some(Self {
            target: network.name(statement.target).into(),
            terms: statement.terms.to_vec(),
            reference: network.name(statement.reference).into(),
            is_off: false,
        })
    }

    pub fn names(&self) -> [&str; 2] {
        [&self.target, &self.reference]
    }

    /// The statement's line, `text`, with other names for the target and the reference. The comment
    /// stays.
    pub fn renamed(&self, text: &str, [target, reference]: [&str; 2]) -> String {
        let new = statement_line(target, &self.terms, reference);
        if self.is_off {
            switched_off(&with_comment_of(&switched_on(text), &new))
        } else {
            with_comment_of(text, &new)
        }
    }
}

pub(super) fn switched_off(text: &str) -> String {
    format!("{OFF_MARK}{text}")
}

pub(super) fn switched_on(text: &str) -> String {
    text.replacen(OFF_MARK, "", 1)
}

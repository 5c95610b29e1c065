//! All that is read from a text: the network, a place for every point, and the editor's own lines.

use std::rc::Rc;

use super::auto_place;
use super::backdrop::Backdrop;
use super::line::StatementLine;
use crate::editor::common::geometry::Vec2;
use rhumb_core::formats::rhumb::{ParseError, lines, parse};
use rhumb_core::network::{Network, Point, PointId, Statement};

#[derive(Default)]
pub struct Drawing {
    pub text: Rc<str>,
    pub network: Network,
    pub layout: Layout,
    pub switched_off: Vec<SwitchedOff>,
    pub backdrop: Option<Backdrop>,
    pub warning: Option<String>,
}

/// A place for every point, and which statements those places break.
#[derive(Clone, Default)]
pub struct Layout {
    pub places: Vec<Vec2>,
    pub broken: Vec<bool>,
}

/// A statement that is in the text, but not in the network.
pub struct SwitchedOff {
    pub line: usize,
    pub statement: StatementLine,
}

impl Drawing {
    /// Points to which the text gives no place stay where `earlier` has them.
    pub(super) fn read(text: Rc<str>, earlier: &Self) -> Result<Self, ParseError> {
        let network = parse(&text)?;
        let places = auto_place::places(&network, |name| earlier.place_of(name));
        let numbered = || lines(&text).zip(1..);
        let switched_off = numbered()
            .filter_map(|(text, line)| {
                Some(SwitchedOff { line, statement: StatementLine::read_off(text)? })
            })
            .collect();
        let backdrop = numbered().find_map(|(text, line)| Backdrop::read(text, line));
        let (layout, warning) = (Layout::new(&network, places), network.warning());
        Ok(Self { text, network, layout, switched_off, backdrop, warning })
    }

    pub fn place_of(&self, name: &str) -> Option<Vec2> {
        self.network.find(name).map(|point| self.layout.places[point])
    }

    /// The comment on the line after the title, which says what the network is about.
    pub fn note(&self) -> Option<&str> {
        let mut from_title =
            lines(&self.text).take(5).skip_while(|line| !line.starts_with("title "));
        from_title.nth(1)?.strip_prefix("# ")
    }

    pub fn is_pinned(&self, point: PointId) -> bool {
        self.network.points[point].pin.is_some()
    }

    /// Whether every answer about one drawing fits the other. Answers name points and statements
    /// by id, so the lines that they stand on do not count.
    pub fn poses_same_problem(&self, other: &Self) -> bool {
        let is_same_point = |(a, b): (&Point, &Point)| a.name == b.name && a.pin == b.pin;
        let is_same_statement = |(a, b): (&Statement, &Statement)| {
            a.target == b.target && a.reference == b.reference && a.terms == b.terms
        };
        let (own, other) = (&self.network, &other.network);
        own.points.len() == other.points.len()
            && own.statements.len() == other.statements.len()
            && own.points.iter().zip(&other.points).all(is_same_point)
            && own.statements.iter().zip(&other.statements).all(is_same_statement)
    }

    /// A, B, … Z, A2, B2, …: the names that no point has yet.
    pub fn unused_names(&self) -> impl Iterator<Item = String> {
        let alphabet = |round: usize| {
            let suffix = if round == 1 { String::new() } else { round.to_string() };
            ('A'..='Z').map(move |letter| format!("{letter}{suffix}"))
        };
        (1..).flat_map(alphabet).filter(|name| self.network.find(name).is_none())
    }
}

impl Layout {
    pub fn new(network: &Network, places: Vec<Vec2>) -> Self {
        let broken = network.statements.iter().map(|statement| {
            let offset = places[statement.target] - places[statement.reference];
            !statement.relation.holds(offset.into())
        });
        Self { broken: broken.collect(), places }
    }

    pub fn broken_count(&self) -> usize {
        self.broken.iter().filter(|&&broken| broken).count()
    }
}

//! All that is read from a text: the network, a place for every point, and the editor's own lines.

use std::cell::OnceCell;
use std::rc::Rc;

use super::auto_place;
use super::backdrop::Backdrop;
use super::line::{Line, StatementLine, is_off, unread};
use crate::editor::common::geometry::Vec2;
use crate::editor::common::wording::Wording;
use rhumb_core::explain::sentences::cite;
use rhumb_core::formats::prose::{Stated, why_unread};
use rhumb_core::formats::rhumb::{ParseError, lines, parse};
use rhumb_core::language::{Context, Refusal};
use rhumb_core::network::{Measure, Network, Point, PointId, Statement, StatementId, Unit};

#[derive(Default)]
pub struct Drawing {
    pub text: Rc<str>,
    pub network: Network,
    pub layout: Layout,
    pub switched_off: Vec<SwitchedOff>,
    pub unread: Vec<Unread>,
    /// For reading more sentences as this text would.
    pub context: Context,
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

/// A sentence that was not understood, which the text keeps as a comment.
pub struct Unread {
    pub line: usize,
    pub text: String,
    refusal: OnceCell<Refusal>,
}

impl Unread {
    pub fn refusal(&self, context: &Context) -> &Refusal {
        self.refusal.get_or_init(|| why_unread(&self.text, context))
    }
}

impl Drawing {
    /// Points to which the text gives no place stay where `earlier` has them.
    pub(super) fn read(text: Rc<str>, earlier: &Self) -> Result<Self, ParseError> {
        let network = parse(&text)?;
        let places = auto_place::places(&network, |name| earlier.place_of(name));
        let numbered = || lines(&text).zip(1..);
        let context = Context::of(&network);
        let switched_off = numbered()
            .filter(|(text, _)| is_off(text))
            .filter_map(|(text, line)| {
                Some(SwitchedOff { line, statement: Line::read(text, &context).statement()? })
            })
            .collect();
        let unread = numbered()
            .filter_map(|(text, line)| {
                Some(Unread { line, text: unread(text)?.into(), refusal: OnceCell::new() })
            })
            .collect();
        let backdrop = numbered().find_map(|(text, line)| Backdrop::read(text, line));
        let (layout, warning) = (Layout::new(&network, places), network.warning());
        Ok(Self { text, network, layout, switched_off, unread, context, backdrop, warning })
    }

    /// Counted from 1.
    pub fn line(&self, number: usize) -> &str {
        lines(&self.text).nth(number - 1).unwrap_or_default()
    }

    /// The statement's number in the list, from 1. Those that are switched off keep theirs.
    pub fn number(&self, id: StatementId) -> usize {
        let line = self.network.statements[id].line;
        id + 1 + self.switched_off.partition_point(|off| off.line < line)
    }

    /// "statement 4", "statements 4 and 7" or "12 statements".
    pub fn cite(&self, statements: &[StatementId]) -> String {
        const MOST_NAMED: usize = 6;
        match statements.len() {
            0 => "no statement".into(),
            1..=MOST_NAMED => cite(statements, "statement", &|id| self.number(id).to_string()),
            many => format!("{many} statements"),
        }
    }

    pub fn has_sentences(&self) -> bool {
        self.network.statements.iter().any(|statement| statement.is_sentence)
            || self.switched_off.iter().any(|off| off.statement.said.is_some())
    }

    /// The document's unit once it has these statements.
    pub fn unit_with(&self, added: &[&Stated]) -> Option<Unit> {
        self.network.unit().or_else(|| added.iter().find_map(|own| own.distance.as_ref()?.unit))
    }

    /// For each of these statements, where its two points would be drawn once all were added.
    pub fn places_with(&self, added: &[&Stated]) -> Vec<[Vec2; 2]> {
        let known = |stated: &&Stated| {
            Some([self.place_of(&stated.names[0])?, self.place_of(&stated.names[1])?])
        };
        added.iter().map(known).collect::<Option<_>>().unwrap_or_else(|| {
            let (mut network, unit) = (self.network.clone(), self.unit_with(added));
            for stated in added {
                let [target, reference] = stated.names.each_ref().map(|name| network.mention(name));
                let statement = Statement::new(target, &stated.terms, reference, 0);
                let measure = stated
                    .distance
                    .clone()
                    .map(|written| Box::new(Measure { band: written.band(unit), written }));
                network.statements.push(Statement { measure, ..statement });
            }
            let places = auto_place::places(&network, |name| self.place_of(name));
            let new = &network.statements[self.network.statements.len()..];
            new.iter().map(|own| [places[own.target], places[own.reference]]).collect()
        })
    }

    pub fn place_of(&self, name: &str) -> Option<Vec2> {
        self.network.find(name).map(|point| self.layout.places[point])
    }

    /// The comment on the line after the title, which says what the network is about.
    pub fn note(&self) -> Option<&str> {
        let mut from_title =
            lines(&self.text).take(6).skip_while(|line| !line.starts_with("title "));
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
            a.target == b.target
                && a.reference == b.reference
                && a.terms == b.terms
                && a.measure == b.measure
        };
        let (own, other) = (&self.network, &other.network);
        // An argument is put into words by the solver.
        Wording::of(own) == Wording::of(other)
            && own.points.len() == other.points.len()
            && own.statements.len() == other.statements.len()
            && own.points.iter().zip(&other.points).all(is_same_point)
            && own.statements.iter().zip(&other.statements).all(is_same_statement)
    }

    /// Whether a point has this name, or one that a sentence would take for it.
    fn is_taken(&self, name: &str) -> bool {
        let names = &self.context.names;
        names.has(name) || names.same_place_as(name).next().is_some() && self.has_sentences()
    }

    /// A, B, … Z, A2, B2, …: the names that no point has yet.
    pub fn unused_names(&self) -> impl Iterator<Item = String> {
        let alphabet = |round: usize| {
            let suffix = if round == 1 { String::new() } else { round.to_string() };
            ('A'..='Z').map(move |letter| format!("{letter}{suffix}"))
        };
        (1..).flat_map(alphabet).filter(|name| !self.is_taken(name))
    }
}

pub(super) fn holds_at(statement: &Statement, places: &[Vec2]) -> bool {
    statement.holds((places[statement.target] - places[statement.reference]).into())
}

impl Layout {
    pub fn new(network: &Network, places: Vec<Vec2>) -> Self {
        let broken = network.statements.iter().map(|statement| !holds_at(statement, &places));
        Self { broken: broken.collect(), places }
    }

    pub fn broken_count(&self) -> usize {
        self.broken.iter().filter(|&&broken| broken).count()
    }
}

//! The text, which is the source of truth, and the drawing that is read from it.

use std::rc::Rc;

use super::backdrop::Backdrop;
use super::geometry::Vec2;
use super::history::Snapshot;
use super::provisional;
use rhumb_core::algebra::Term;
use rhumb_core::formats::import::SOFT_BREAKS;
use rhumb_core::formats::rhumb::{ParseError, lines, parse};
use rhumb_core::network::{Network, PointId};

/// Starts the line of a statement that is switched off, which to every reader is a comment.
pub const OFF_MARK: &str = "#off ";

#[derive(Clone)]
pub struct Document {
    pub text: Rc<str>,
    /// That of the last text without a mistake.
    pub drawing: Rc<Drawing>,
    pub mistake: Option<ParseError>,
}

#[derive(Default)]
pub struct Drawing {
    pub text: Rc<str>,
    pub network: Network,
    pub layout: Layout,
    pub dormant: Vec<Dormant>,
    pub backdrop: Option<Backdrop>,
    pub warning: Option<String>,
}

/// A place for every point, and which statements those places break.
#[derive(Clone, Default)]
pub struct Layout {
    pub places: Vec<Vec2>,
    pub broken: Vec<bool>,
}

/// A statement that is switched off.
pub struct Dormant {
    pub line: usize,
    pub target: String,
    pub terms: Vec<Term>,
    pub reference: String,
}

impl Document {
    /// A text with mistakes has no earlier drawing to keep, so it gets that of its sound lines.
    pub fn new(text: &str) -> Self {
        let blank = Self { text: "".into(), drawing: Rc::default(), mistake: None };
        let document = blank.retyped(text);
        if document.mistake.as_ref().is_none_or(|mistake| mistake.is_over_limit) {
            return document;
        }
        let sound = lines(text).map(|line| if parse(line).is_ok() { line } else { "" });
        Self { drawing: blank.retyped(&sound.collect::<Vec<_>>().join("\n")).drawing, ..document }
    }

    /// Points to which the new text gives no place stay where they are drawn now.
    pub fn retyped(&self, text: &str) -> Self {
        let text: Rc<str> = with_plain_line_ends(text).into();
        match parse(&text) {
            Ok(network) => {
                let places = provisional::places(&network, &self.drawing);
                let layout = Layout::new(&network, places);
                let dormant = lines(&text).zip(1..).filter_map(Dormant::read).collect();
                let backdrop = lines(&text).zip(1..).find_map(Backdrop::read);
                let warning = network.warning();
                let drawing =
                    Drawing { text: text.clone(), network, layout, dormant, backdrop, warning };
                Self { text, drawing: drawing.into(), mistake: None }
            }
            Err(mistake) => Self { text, drawing: self.drawing.clone(), mistake: Some(mistake) },
        }
    }
}

/// As a text box holds it, so that both count lines and columns alike.
fn with_plain_line_ends(text: &str) -> String {
    text.strip_prefix('\u{feff}')
        .unwrap_or(text)
        .replace("\r\n", "\n")
        .replace(|it| it == '\r' || SOFT_BREAKS.contains(&it), "\n")
}

impl Snapshot for Document {
    fn bytes(&self) -> usize {
        const BYTES_PER_ITEM: usize = 250;
        let network = &self.drawing.network;
        self.text.len() + BYTES_PER_ITEM * (network.points.len() + network.statements.len())
    }
}

impl Drawing {
    pub fn place_of(&self, name: &str) -> Option<Vec2> {
        self.network.find(name).map(|point| self.layout.places[point])
    }

    /// The comment on the line after the title, which says what the network is about.
    pub fn note(&self) -> Option<&str> {
        let mut head = lines(&self.text).take(5).skip_while(|line| !line.starts_with("title "));
        head.nth(1)?.strip_prefix("# ")
    }

    pub fn is_pinned(&self, point: PointId) -> bool {
        self.network.points[point].pin.is_some()
    }

    /// Whether every answer about one drawing, with its names and line numbers, fits the other.
    pub fn poses_same_problem(&self, other: &Self) -> bool {
        let (own, other) = (&self.network, &other.network);
        own.statements == other.statements
            && own.points.len() == other.points.len()
            && own.points.iter().zip(&other.points).all(|(a, b)| a.name == b.name && a.pin == b.pin)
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

impl Dormant {
    fn read((text, line): (&str, usize)) -> Option<Self> {
        let network = parse(text.trim_start().strip_prefix(OFF_MARK)?).ok()?;
        let statement = network.statements.first()?;
        Some(Self {
            line,
            target: network.name(statement.target).into(),
            terms: statement.terms.to_vec(),
            reference: network.name(statement.reference).into(),
        })
    }
}

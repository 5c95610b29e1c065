//! Points, pins and the statements about them.

mod decimal;
mod distance;
mod names;
mod settings;
mod unit;
mod warnings;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub use decimal::{Decimal, DecimalError};
pub use distance::{Band, Distance, Length, Lengths, Measure};
pub(crate) use names::after_prefix;
pub use names::canonical_name;
pub use settings::{Reading, Settings};
pub use unit::Unit;

use crate::algebra::{Convention, Relation, Term, Vector};

/// An index into [`Network::points`].
pub type PointId = usize;
/// An index into [`Network::statements`].
pub type StatementId = usize;

/// A key that is equal for two points in either order.
pub fn unordered([a, b]: [PointId; 2]) -> [PointId; 2] {
    [a.min(b), a.max(b)]
}

/// The name of the point, pinned at 0, 0, that unary statements refer to.
pub const ORIGIN: &str = "origin";

#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    pub name: String,
    /// A fixed place, which is part of the problem.
    pub pin: Option<[Decimal; 2]>,
    /// Where the point is drawn. This constrains nothing.
    pub hint: Option<Vector>,
    /// The `point` or `pin` line that places it, counted from 1.
    pub line: Option<usize>,
}

impl Point {
    pub fn pinned_at(&self) -> Option<Vector> {
        self.pin.as_ref().map(|pin| pin.each_ref().map(Decimal::to_f64))
    }

    pub fn place(&self) -> Option<Vector> {
        self.pinned_at().or(self.hint)
    }
}

/// `target relation reference`: where the target lies as seen from the reference.
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub target: PointId,
    pub reference: PointId,
    pub terms: SmallVec<[Term; 1]>,
    /// The union of the terms.
    pub relation: Relation,
    /// How far apart the points are, whichever alternative holds.
    pub measure: Option<Box<Measure>>,
    /// Counted from 1.
    pub line: usize,
    /// Whether its line is in words, and not in notation.
    pub is_sentence: bool,
}

impl Statement {
    pub fn new(target: PointId, terms: &[Term], reference: PointId, line: usize) -> Self {
        let relation = Term::union(terms);
        Self {
            target,
            reference,
            terms: terms.into(),
            relation,
            measure: None,
            line,
            is_sentence: false,
        }
    }

    pub fn distance(&self) -> Option<&Distance> {
        self.measure.as_ref().map(|measure| &measure.written)
    }

    pub fn band(&self) -> Option<&Band> {
        self.measure.as_ref().map(|measure| &measure.band)
    }

    /// Whether a drawing with this offset satisfies it, up to rounding.
    pub fn holds(&self, offset: Vector) -> bool {
        self.relation.holds(offset)
            && self.band().is_none_or(|band| band.holds(offset[0].hypot(offset[1])))
    }
}

/// Named points, and statements about the directions and distances between them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Network {
    pub title: Option<String>,
    /// In order of first mention.
    pub points: Vec<Point>,
    pub statements: Vec<Statement>,
    /// The first line whose comment looks like the rest of a name, as in `Pier#2`.
    pub line_with_cut_name: Option<usize>,
    /// The first sentence with an angle that is counted from east, though it could be a bearing.
    pub line_with_bare_angle: Option<usize>,
    pub settings: Settings,
    /// Whether some statement gives a compass bearing.
    pub has_bearing: bool,
    /// How many sentences its text keeps as comments, because they could not be read.
    pub unread_count: usize,
    by_name: FxHashMap<String, PointId>,
}

impl Network {
    pub fn reading(&self) -> Reading {
        self.settings.reading.unwrap_or_default()
    }

    /// How its angles are shown, and typed into fields.
    pub fn convention(&self) -> Convention {
        let implied = if self.has_bearing { Convention::Bearings } else { Convention::FromEast };
        self.settings.angles.unwrap_or(implied)
    }

    /// The unit of coordinates and bare lengths: that of its `unit` line, or else the first used.
    pub fn unit(&self) -> Option<Unit> {
        let written = |statement: &Statement| statement.measure.as_ref()?.written.unit;
        self.settings.unit.or_else(|| self.statements.iter().find_map(written))
    }

    /// Gives statements their distances, all at once since any of them may settle the unit.
    pub fn set_distances(&mut self, distances: Vec<(StatementId, Distance)>) {
        let unit = self.settings.unit.or_else(|| distances.iter().find_map(|(_, own)| own.unit));
        for (id, written) in distances {
            let band = written.band(unit);
            self.statements[id].measure = Some(Box::new(Measure { written, band }));
        }
    }

    pub fn has_distances(&self) -> bool {
        self.statements.iter().any(|statement| statement.measure.is_some())
    }

    /// The first version of the format that can say it as it is written.
    pub fn version(&self) -> u32 {
        let is_new = |statement: &Statement| statement.is_sentence || statement.measure.is_some();
        if self.statements.iter().any(is_new)
            || self.has_bearing
            || self.settings != Settings::default()
        {
            2
        } else {
            1
        }
    }

    /// For a network that was read from a converted text.
    pub fn renumber_lines(&mut self, original: impl Fn(usize) -> usize) {
        let of_points = self.points.iter_mut().filter_map(|point| point.line.as_mut());
        let of_statements = self.statements.iter_mut().map(|statement| &mut statement.line);
        let of_warnings = self.line_with_cut_name.iter_mut().chain(&mut self.line_with_bare_angle);
        for line in of_points.chain(of_statements).chain(of_warnings) {
            *line = original(*line);
        }
    }

    pub fn find(&self, name: &str) -> Option<PointId> {
        self.by_name.get(&*canonical_name(name)).copied()
    }

    pub fn name(&self, point: PointId) -> &str {
        &self.points[point].name
    }

    /// The point of that canonical name, which is added if it is new.
    pub fn mention(&mut self, name: &str) -> PointId {
        if let Some(&id) = self.by_name.get(name) {
            return id;
        }
        let id = self.points.len();
        let pin = (name == ORIGIN).then(Default::default);
        self.points.push(Point { name: name.into(), pin, hint: None, line: None });
        self.by_name.insert(name.into(), id);
        id
    }
}

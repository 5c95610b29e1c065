//! Builds the network for every reader, and enforces the limits.

use super::ParseError;
use super::limits::*;
use super::text::offset;
use crate::algebra::Term;
use crate::network::{
    Decimal, Distance, Network, ORIGIN, PointId, Statement, StatementId, canonical_name,
};

/// Each `span` is a slice of `text`. Its start gives the line and column of any error.
pub struct NetworkBuilder<'a> {
    pub network: Network,
    /// What the user should know about how the text was read.
    pub notes: Vec<String>,
    pub text: &'a str,
    /// They wait for `set_distances`, since a later line may name the unit.
    distances: Vec<(StatementId, Distance)>,
    alternative_count: usize,
    /// The offset up to which line breaks have been counted, so that each is counted once.
    counted_to: usize,
    /// The number of the line at that offset.
    line: usize,
}

impl<'a> NetworkBuilder<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            network: Network::default(),
            notes: Vec::new(),
            text,
            distances: Vec::new(),
            alternative_count: 0,
            counted_to: 0,
            line: 1,
        }
    }

    pub fn error(&self, span: &str, cause: impl Into<String>) -> ParseError {
        ParseError::at(self.text, span, cause)
    }

    pub fn over_limit(&self, span: &str, what: &str, most: usize) -> ParseError {
        ParseError { is_over_limit: true, ..self.error(span, too_many(what, most)) }
    }

    /// The number of the span's line. Spans must come in the order of the text.
    fn line_of(&mut self, span: &str) -> usize {
        let start = offset(self.text, span).max(self.counted_to);
        let passed = &self.text[self.counted_to..start];
        let breaks = passed.bytes().filter(|byte| matches!(byte, b'\n' | b'\r')).count();
        self.line += breaks - passed.matches("\r\n").count();
        self.counted_to = start;
        self.line
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// The point with this name, which is created if it is new.
    pub fn point(&mut self, name: &str, span: &str) -> Result<PointId, ParseError> {
        if name.len() > LONGEST_NAME && name.chars().count() > LONGEST_NAME {
            return Err(self.over_limit(span, "characters in this name", LONGEST_NAME));
        }
        let name = canonical_name(name);
        if name.is_empty() {
            return Err(self.error(span, "a name cannot be empty"));
        }
        let point = self.network.mention(&name);
        let count = self.network.points.len();
        if count > MOST_POINTS
            && count - usize::from(self.network.find(ORIGIN).is_some()) > MOST_POINTS
        {
            return Err(self.over_limit(span, "points", MOST_POINTS));
        }
        Ok(point)
    }

    pub fn add_statement(
        &mut self,
        [target, reference]: [PointId; 2],
        terms: &[Term],
        span: &str,
    ) -> Result<(), ParseError> {
        self.alternative_count += terms.len();
        let counts = [
            (self.network.statements.len() + 1, "statements", MOST_STATEMENTS),
            (terms.len(), "alternatives in this statement", MOST_ALTERNATIVES),
            (self.alternative_count, "alternatives in all", MOST_ALTERNATIVES_IN_ALL),
        ];
        if let Some((_, what, most)) = counts.into_iter().find(|(count, _, most)| count > most) {
            return Err(self.over_limit(span, what, most));
        }
        let line = self.line_of(span);
        self.network.statements.push(Statement::new(target, terms, reference, line));
        Ok(())
    }

    /// For the statement that was added last.
    pub fn add_distance(&mut self, distance: Option<Distance>) {
        self.distances.extend(distance.map(|own| (self.network.statements.len() - 1, own)));
    }

    pub fn set_distances(&mut self) {
        self.network.set_distances(std::mem::take(&mut self.distances));
    }

    /// Pins a point, or gives it a hint. Only the origin may have a place already.
    pub fn add_place(
        &mut self,
        name: &str,
        place: [Decimal; 2],
        is_pinned: bool,
        span: &str,
    ) -> Result<(), ParseError> {
        let id = self.point(name, span)?;
        let line = self.line_of(span);
        let point = &mut self.network.points[id];
        if point.pin.as_ref().is_some_and(|pin| *pin != place) {
            return Err(self.error(span, "the name `origin` is kept for the point at 0, 0"));
        }
        point.line = Some(line);
        if is_pinned || point.pin.is_some() {
            point.pin = Some(place);
        } else {
            point.hint = Some(place.map(|coordinate| coordinate.to_f64()));
        }
        Ok(())
    }
}

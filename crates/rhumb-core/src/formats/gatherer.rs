//! Builds a network for any reader, and holds it to the limits.

use super::ParseError;
use super::error::offset;
use super::limits::*;
use crate::algebra::Term;
use crate::network::{Decimal, Network, ORIGIN, PointId, Statement, canonical_name};

/// Each `part` is the slice of the text that a mistake would be shown at.
pub struct Gatherer<'a> {
    pub network: Network,
    /// What the user should know about how the text was read.
    pub notes: Vec<String>,
    pub text: &'a str,
    alternatives: usize,
    /// An offset into the text, and the number of its line.
    counted: (usize, usize),
}

impl<'a> Gatherer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            network: Network::default(),
            notes: Vec::new(),
            text,
            alternatives: 0,
            counted: (0, 1),
        }
    }

    pub fn error(&self, part: &str, cause: impl Into<String>) -> ParseError {
        ParseError::at(self.text, part, cause)
    }

    pub fn over_limit(&self, part: &str, what: &str, most: usize) -> ParseError {
        ParseError { is_over_limit: true, ..self.error(part, too_many(what, most)) }
    }

    /// The number of the part's line. Parts must be asked about in order.
    pub fn line(&mut self, part: &str) -> usize {
        let (from, to) = (self.counted.0, offset(self.text, part).max(self.counted.0));
        let passed = &self.text[from..to];
        let ends = passed.bytes().filter(|byte| matches!(byte, b'\n' | b'\r')).count();
        self.counted = (to, self.counted.1 + ends - passed.matches("\r\n").count());
        self.counted.1
    }

    pub fn point(&mut self, name: &str, part: &str) -> Result<PointId, ParseError> {
        if name.len() > LONGEST_NAME && name.chars().count() > LONGEST_NAME {
            return Err(self.over_limit(part, "characters in this name", LONGEST_NAME));
        }
        let name = canonical_name(name);
        if name.is_empty() {
            return Err(self.error(part, "a name cannot be empty"));
        }
        let point = self.network.mention(&name);
        let count = self.network.points.len();
        if count > MOST_POINTS
            && count - usize::from(self.network.find(ORIGIN).is_some()) > MOST_POINTS
        {
            return Err(self.over_limit(part, "points", MOST_POINTS));
        }
        Ok(point)
    }

    pub fn statement(
        &mut self,
        [target, reference]: [PointId; 2],
        terms: &[Term],
        part: &str,
    ) -> Result<(), ParseError> {
        self.alternatives += terms.len();
        let counts = [
            (self.network.statements.len() + 1, "statements", MOST_STATEMENTS),
            (terms.len(), "alternatives in this statement", MOST_ALTERNATIVES),
            (self.alternatives, "alternatives in all", MOST_ALTERNATIVES_IN_ALL),
        ];
        if let Some((_, what, most)) = counts.into_iter().find(|(count, _, most)| count > most) {
            return Err(self.over_limit(part, what, most));
        }
        let line = self.line(part);
        self.network.statements.push(Statement::new(target, terms, reference, line));
        Ok(())
    }

    /// Pins or places a point that must not have a place yet.
    pub fn place(
        &mut self,
        name: &str,
        place: [Decimal; 2],
        is_pinned: bool,
        part: &str,
    ) -> Result<(), ParseError> {
        let (id, line) = (self.point(name, part)?, self.line(part));
        let point = &mut self.network.points[id];
        if point.pin.as_ref().is_some_and(|pin| *pin != place) {
            return Err(self.error(part, "the name `origin` is kept for the point at 0, 0"));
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

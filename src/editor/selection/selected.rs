//! Some points, or one statement.

use rhumb_core::network::{Network, PointId, StatementId};
use rhumb_core::solver::{Pair, unordered};

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Selected {
    #[default]
    Nothing,
    /// At least one, in the order picked.
    Points(Vec<PointId>),
    Statement(StatementId),
}

impl Selected {
    pub fn of_points(points: Vec<PointId>) -> Self {
        if points.is_empty() { Self::Nothing } else { Self::Points(points) }
    }

    /// Selects the named points, leaving out any that the network lacks.
    pub fn named(names: &[String], network: &Network) -> Self {
        Self::of_points(names.iter().filter_map(|name| network.find(name)).collect())
    }

    pub fn points(&self) -> &[PointId] {
        match self {
            Self::Points(points) => points,
            _ => &[],
        }
    }

    /// The point, if there is just one.
    pub fn point(&self) -> Option<PointId> {
        match *self.points() {
            [point] => Some(point),
            _ => None,
        }
    }

    /// The two selected points. As when drawing, the point picked first is the reference.
    pub fn pair(&self) -> Option<Pair> {
        match *self.points() {
            [reference, target] => Some([target, reference]),
            _ => None,
        }
    }

    pub fn statement(&self) -> Option<StatementId> {
        match *self {
            Self::Statement(statement) => Some(statement),
            _ => None,
        }
    }

    /// The selection with the point added, or taken out if it is there.
    pub fn toggled(&self, point: PointId) -> Self {
        let mut points = self.points().to_vec();
        if points.contains(&point) {
            points.retain(|&other| other != point);
        } else {
            points.push(point);
        }
        Self::of_points(points)
    }

    pub(super) fn exists_in(&self, network: &Network) -> bool {
        self.statement().is_none_or(|id| id < network.statements.len())
            && self.points().iter().all(|&point| point < network.points.len())
    }

    /// The point to bring into sight: the one picked last, or the statement's reference.
    pub(super) fn anchor(&self, network: &Network) -> Option<PointId> {
        match self {
            Self::Statement(id) => Some(network.statements[*id].reference),
            _ => self.points().last().copied(),
        }
    }

    /// Finds in `new` what was selected in `old`, as far as the edit has left it there.
    pub(super) fn carried(&self, old: &Network, new: &Network) -> Self {
        let carry = |point: PointId| new.find(old.name(point));
        let Some(id) = self.statement() else {
            return Self::of_points(self.points().iter().copied().filter_map(carry).collect());
        };
        if old.statements.len() != new.statements.len() {
            return Self::Nothing;
        }
        let (was, is) = (&old.statements[id], &new.statements[id]);
        match (carry(was.target), carry(was.reference)) {
            (Some(a), Some(b)) if unordered([a, b]) == unordered([is.target, is.reference]) => {
                Self::Statement(id)
            }
            _ => Self::Nothing,
        }
    }
}

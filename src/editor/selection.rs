//! What the user has picked.

use rhumb_core::network::{Network, PointId, StatementId};
use rhumb_core::solver::Pair;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Selection {
    #[default]
    Nothing,
    /// At least one, in the order picked.
    Points(Vec<PointId>),
    Statement(StatementId),
}

impl Selection {
    pub fn of_points(points: Vec<PointId>) -> Self {
        if points.is_empty() { Self::Nothing } else { Self::Points(points) }
    }

    pub fn points(&self) -> &[PointId] {
        match self {
            Self::Points(points) => points,
            _ => &[],
        }
    }

    pub fn point(&self) -> Option<PointId> {
        <[PointId; 1]>::try_from(self.points()).ok().map(|[point]| point)
    }

    /// As when drawing, the point picked first is the reference.
    pub fn pair(&self) -> Option<Pair> {
        Pair::try_from(self.points()).ok().map(|[reference, target]| [target, reference])
    }

    pub fn statement(&self) -> Option<StatementId> {
        match *self {
            Self::Statement(statement) => Some(statement),
            _ => None,
        }
    }

    /// With the point added, or taken out if it is there.
    pub fn toggled(&self, point: PointId) -> Self {
        let others = self.points().iter().copied().filter(|&other| other != point);
        Self::of_points(others.chain((!self.points().contains(&point)).then_some(point)).collect())
    }

    /// The same things in the network that an edit made of `old`, as far as they are still there.
    pub fn carried(&self, old: &Network, new: &Network) -> Self {
        let carry = |&point: &PointId| new.find(old.name(point));
        let Some(id) = self.statement() else {
            return Self::of_points(self.points().iter().filter_map(carry).collect());
        };
        let was = [old.statements[id].target, old.statements[id].reference].map(|it| carry(&it));
        let is = new.statements.get(id).map(|it| [Some(it.target), Some(it.reference)]);
        let is_same = is.is_some_and(|[a, b]| was == [a, b] || was == [b, a]);
        let is_same = is_same && old.statements.len() == new.statements.len();
        if is_same { Self::Statement(id) } else { Self::Nothing }
    }
}

//! What is to be decided: a network, a part of one, or one with further constraints.

use std::borrow::Cow;

use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::{SmallVec, smallvec};

use super::{Pair, unordered};
use crate::algebra::{Angle, Piece, Relation, Vector, offset};
use crate::network::{Band, Network, StatementId};
use crate::sorting::Sort;

#[derive(Clone)]
pub struct Constraint<'a> {
    pub pair: Pair,
    pub relation: Cow<'a, Relation>,
    pub band: Option<&'a Band>,
    /// A query's own constraints come from no statement.
    pub statement: Option<StatementId>,
}

/// An edge of the constraint graph: the intersection of all the constraints on one pair.
#[derive(Clone)]
pub struct Link {
    pub pair: Pair,
    pub relation: Relation,
    /// Indices into the problem's constraints.
    pub constraints: SmallVec<[usize; 2]>,
}

#[derive(Clone)]
pub struct Problem<'a> {
    pub network: &'a Network,
    pub constraints: Vec<Constraint<'a>>,
    /// Where to start looking: a place for each point that has one.
    pub hints: Vec<Option<Vector>>,
}

impl<'a> Problem<'a> {
    pub fn whole(network: &'a Network) -> Self {
        Self::part(network, 0..network.statements.len())
    }

    pub fn part(network: &'a Network, statements: impl IntoIterator<Item = StatementId>) -> Self {
        let constraint = |id: StatementId| {
            let statement = &network.statements[id];
            Constraint {
                pair: [statement.target, statement.reference],
                relation: Cow::Borrowed(&statement.relation),
                band: statement.band(),
                statement: Some(id),
            }
        };
        let hints = network.points.iter().map(|point| point.place()).collect();
        Self { network, constraints: statements.into_iter().map(constraint).collect(), hints }
    }

    pub fn with(&self, pair: Pair, relation: Relation) -> Self {
        let mut problem = self.clone();
        problem.add(pair, relation);
        problem
    }

    pub fn add(&mut self, pair: Pair, relation: Relation) {
        self.constraints.push(Constraint {
            pair,
            relation: Cow::Owned(relation),
            band: None,
            statement: None,
        });
    }

    /// The problem with only the constraints at these indices.
    pub fn only(&self, constraints: &[usize]) -> Self {
        let constraints =
            constraints.iter().map(|&index| self.constraints[index].clone()).collect();
        Self { network: self.network, constraints, hints: self.hints.clone() }
    }

    pub fn has_bands(&self) -> bool {
        self.constraints.iter().any(|constraint| constraint.band.is_some())
    }

    /// Its directions alone, which are all that the fast and the textbook strategy can take.
    pub fn without_bands(mut self) -> Self {
        for constraint in &mut self.constraints {
            constraint.band = None;
        }
        self
    }

    pub fn point_count(&self) -> usize {
        self.network.points.len()
    }

    /// Whether each point takes part in a constraint.
    pub fn mentioned(&self) -> Vec<bool> {
        let mut mentioned = vec![false; self.point_count()];
        for point in self.constraints.iter().flat_map(|constraint| constraint.pair) {
            mentioned[point] = true;
        }
        mentioned
    }

    /// One link for each pair, in order of first mention and facing as first mentioned.
    pub fn links(&self) -> Vec<Link> {
        let mut links: Vec<Link> = Vec::with_capacity(self.constraints.len());
        let mut by_pair =
            FxHashMap::with_capacity_and_hasher(self.constraints.len(), FxBuildHasher);
        for (index, Constraint { pair, relation, .. }) in self.constraints.iter().enumerate() {
            let position = *by_pair.entry(unordered(*pair)).or_insert(links.len());
            let Some(link) = links.get_mut(position) else {
                let relation = Relation::clone(relation);
                links.push(Link { pair: *pair, relation, constraints: smallvec![index] });
                continue;
            };
            link.constraints.push(index);
            link.relation = if link.pair == *pair {
                link.relation.intersection(relation)
            } else {
                link.relation.intersection(&relation.converse())
            };
        }
        links
    }

    /// Value ordering: the pieces nearest the drawing first, or the widest if nothing is drawn.
    pub fn by_preference(&self, pair: Pair, mut pieces: Vec<Piece>) -> Vec<Piece> {
        let drawn = self.hints[pair[0]].zip(self.hints[pair[1]]).map(|(a, b)| offset(a, b));
        let rank = |piece: &Piece| match (drawn, piece) {
            (Some(drawn), _) => piece.relation().degrees_from(drawn),
            (None, Piece::Sector(arc)) => -arc.width(),
            (None, _) => f64::from(*piece == Piece::Apex),
        };
        pieces.order_by(|a, b| rank(a).total_cmp(&rank(b)));
        pieces
    }

    /// Every edge, its opposite and the multiples of 22.5°, in order.
    pub fn grid(&self) -> Vec<Angle> {
        let edges = self.constraints.iter().flat_map(|constraint| constraint.relation.edges());
        let mut grid: Vec<_> = edges.flat_map(|edge| [edge, edge.opposite()]).collect();
        grid.extend((0..16).map(Angle::sixteenths));
        grid.sort_unstable();
        grid.dedup();
        grid
    }
}

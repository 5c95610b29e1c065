//! What is to be decided: a network, a part of one, or one with further claims.

use std::borrow::Cow;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::Pair;
use super::linear::{Frame, Witness};
use crate::algebra::{Angle, Piece, Relation, Vector, offset};
use crate::network::{Network, StatementId};

#[derive(Clone)]
pub struct Claim<'a> {
    pub pair: Pair,
    pub relation: Cow<'a, Relation>,
    /// A query's own claims come from no statement.
    pub statement: Option<StatementId>,
}

/// All that is claimed of one pair.
pub struct Link {
    pub pair: Pair,
    pub relation: Relation,
    /// Indices into the problem's claims.
    pub claims: SmallVec<[usize; 2]>,
}

#[derive(Clone)]
pub struct Problem<'a> {
    pub network: &'a Network,
    pub claims: Vec<Claim<'a>>,
    /// Where to start looking: a place for each point that has one.
    pub hints: Vec<Option<Vector>>,
}

impl<'a> Problem<'a> {
    pub fn whole(network: &'a Network) -> Self {
        Self::part(network, 0..network.statements.len())
    }

    pub fn part(network: &'a Network, statements: impl IntoIterator<Item = StatementId>) -> Self {
        let claim = |id: StatementId| {
            let statement = &network.statements[id];
            Claim {
                pair: [statement.target, statement.reference],
                relation: Cow::Borrowed(&statement.relation),
                statement: Some(id),
            }
        };
        let hints = network.points.iter().map(|point| point.place()).collect();
        Self { network, claims: statements.into_iter().map(claim).collect(), hints }
    }

    pub fn with(&self, pair: Pair, relation: Relation) -> Self {
        let mut problem = self.clone();
        problem.claims.push(Claim { pair, relation: Cow::Owned(relation), statement: None });
        problem
    }

    /// The problem with only the claims at these indices.
    pub fn only(&self, claims: &[usize]) -> Self {
        let claims = claims.iter().map(|&index| self.claims[index].clone()).collect();
        Self { network: self.network, claims, hints: self.hints.clone() }
    }

    /// Makes later searches begin where an earlier one ended, unless pins would have to move.
    pub fn start_from(&mut self, witness: &Witness) {
        if self.network.points.iter().all(|point| point.pin.is_none()) {
            self.hints = witness.rounded().as_chunks().0.iter().copied().map(Some).collect();
        }
    }

    pub fn point_count(&self) -> usize {
        self.network.points.len()
    }

    /// Whether each point takes part in a claim.
    pub fn mentioned(&self) -> Vec<bool> {
        let mut mentioned = vec![false; self.point_count()];
        self.claims.iter().flat_map(|claim| claim.pair).for_each(|point| mentioned[point] = true);
        mentioned
    }

    pub fn frame(&self) -> Frame {
        Frame::new(self.network, &self.mentioned())
    }

    /// One link for each pair, in order of first mention and facing as first mentioned.
    pub fn links(&self) -> Vec<Link> {
        let mut links: Vec<Link> = Vec::with_capacity(self.claims.len());
        let mut by_pair = FxHashMap::with_capacity_and_hasher(self.claims.len(), <_>::default());
        for (index, Claim { pair, relation, .. }) in self.claims.iter().enumerate() {
            let key = (pair[0].min(pair[1]), pair[0].max(pair[1]));
            let position = *by_pair.entry(key).or_insert(links.len());
            let Some(link) = links.get_mut(position) else {
                let relation = Relation::clone(relation);
                links.push(Link { pair: *pair, relation, claims: smallvec![index] });
                continue;
            };
            link.claims.push(index);
            link.relation = if link.pair == *pair {
                link.relation.intersection(relation)
            } else {
                link.relation.intersection(&relation.converse())
            };
        }
        links
    }

    /// The pair's pieces, nearest the drawing first. With no drawing, the roomiest come first.
    pub fn by_preference(&self, pair: Pair, mut pieces: Vec<Piece>) -> Vec<Piece> {
        let drawn = self.hints[pair[0]].zip(self.hints[pair[1]]).map(|(a, b)| offset(a, b));
        let rank = |piece: &Piece| match (drawn, piece) {
            (Some(drawn), _) => piece.relation().degrees_from(drawn),
            (None, Piece::Sector(arc)) => -arc.width(),
            (None, _) => f64::from(*piece == Piece::Apex),
        };
        pieces.sort_by(|a, b| rank(a).total_cmp(&rank(b)));
        pieces
    }

    /// Every edge, its opposite and the multiples of 22.5°, in order.
    pub fn grid(&self) -> Vec<Angle> {
        let edges = self.claims.iter().flat_map(|claim| claim.relation.edges());
        let mut grid: Vec<_> = edges.flat_map(|edge| [edge, edge.opposite()]).collect();
        grid.extend((0..16).map(Angle::sixteenths));
        grid.sort_unstable();
        grid.dedup();
        grid
    }
}

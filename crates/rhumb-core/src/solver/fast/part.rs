//! Some of a network's links with a search of their own, ready for one question after another.
//!
//! Its points are numbered afresh, so that nothing in it costs more for the rest of the network.
//! Questions and answers use those local numbers.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::answer::{Answer, Assumption, Feasible, Refutations};
use super::encoded_relation::ClauseCache;
use super::encoding::Encoding;
use super::search::Search;
use super::shortcuts::Shortcuts;
use crate::algebra::{Piece, Relation, Vector};
use crate::network::{Network, PointId};
use crate::solver::linear::Frame;
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Constraint;
use crate::solver::{Budget, Inequality, Pair, Unknown};

/// A constraint to make a part from.
#[derive(Clone, Copy)]
pub struct Condition<'a> {
    pub pair: Pair,
    pub relation: &'a Relation,
    /// If so, it holds only in the questions that assume it.
    pub is_guarded: bool,
}

impl<'a> Condition<'a> {
    pub fn new(pair: Pair, relation: &'a Relation) -> Self {
        Self { pair, relation, is_guarded: false }
    }

    pub fn guarded(constraint: &'a Constraint) -> Self {
        Self { pair: constraint.pair, relation: &constraint.relation, is_guarded: true }
    }
}

/// The layout that search starts from.
#[derive(Clone, Copy)]
pub enum Start<'a> {
    Drawing(&'a [Option<Vector>]),
    /// Places that are known to satisfy the links, or most of them.
    Solution(&'a [Vector]),
}

/// What parts share, because it is slow to work out.
#[derive(Clone, Default)]
pub struct Caches {
    pub arithmetic: Arithmetic,
    clauses: ClauseCache,
}

pub struct Part {
    /// The network's point for each local one, in order.
    pub points: Rc<[PointId]>,
    pub(super) search: Search,
}

impl Part {
    /// Its links are numbered as the conditions are. It has their points, and the extra ones.
    pub fn new(
        network: &Network,
        conditions: &[Condition],
        extra_points: &[PointId],
        start: Start,
        caches: &Caches,
    ) -> Self {
        let mut points: Vec<_> = conditions.iter().flat_map(|condition| condition.pair).collect();
        points.extend(extra_points);
        points.sort_unstable();
        points.dedup();
        let frame = Frame::new(points.iter().map(|&point| network.points[point].pin.as_ref()));
        let links = conditions.iter().map(|condition| (condition.pair, condition.relation));
        let mut encoding =
            Encoding::new(&frame, Shortcuts::of(&frame, links), caches.clauses.clone());
        for &Condition { pair, relation, is_guarded } in conditions {
            let local = pair.map(|point| points.partition_point(|&other| other < point));
            encoding.add_link(local, relation, is_guarded);
        }
        // Search needs a step of 1 to be small. A solution may have finer detail than a drawing.
        let values = match start {
            Start::Drawing(hints) => frame.values_near(points.iter().map(|&id| hints[id]), 1e4),
            Start::Solution(places) => {
                frame.values_near(points.iter().map(|&id| Some(places[id])), 1e6)
            }
        };
        let search = Search::new(frame.into(), encoding, values, caches.arithmetic.fork());
        Self { points: points.into(), search }
    }

    /// The local numbers of two of the network's points, if it has both.
    pub fn local(&self, pair: Pair) -> Option<Pair> {
        let [target, reference] = pair.map(|point| self.points.binary_search(&point).ok());
        Some([target?, reference?])
    }

    pub fn frame(&self) -> &Rc<Frame> {
        &self.search.frame
    }

    /// The pair of the link with this index.
    pub fn pair(&self, link: usize) -> Pair {
        self.search.encoding.links[link].pair
    }

    /// The sides of the links that always hold and have no alternatives, and the scale's.
    pub fn certain_rows(&self) -> FxHashSet<Inequality> {
        let links = self.search.encoding.links.iter().filter(|link| link.guard.is_none());
        let mut rows = FxHashSet::from_iter(self.frame().scale_inequality);
        for link in links {
            if let [only] = link.relation.source.pieces()[..] {
                rows.extend(Inequality::of_piece(link.pair, only));
            }
        }
        rows
    }

    pub fn is_convex(&self) -> bool {
        self.search.encoding.is_convex()
    }

    /// Whether x and y can each be stretched at will, as in a network of projection atoms.
    pub fn is_projection(&self) -> bool {
        self.search.encoding.shortcuts.is_projection
    }

    /// Adds a link that holds only in the questions that make the assumption returned.
    pub fn add_guarded(&mut self, pair: Pair, relation: &Relation) -> Assumption {
        self.make_room_for(pair, relation);
        self.search.encoding.add_link(pair, relation, true);
        Assumption::Link(self.search.encoding.links.len() - 1)
    }

    /// Whether the links can hold, with the guarded ones that are assumed.
    pub fn solve(
        &mut self,
        links: &[Assumption],
        refutations: Refutations,
        budget: &Budget,
    ) -> Result<Answer, Unknown> {
        debug_assert!(links.iter().all(|link| matches!(link, Assumption::Link(_))));
        self.search.solve(links, refutations, budget)
    }

    /// The same with the pair in a convex piece, whose sides are further assumptions.
    pub fn solve_within(
        &mut self,
        links: &[Assumption],
        pair: Pair,
        piece: Piece,
        budget: &Budget,
    ) -> Result<Answer, Unknown> {
        self.make_room_for(pair, &piece.relation());
        let sides = Inequality::of_piece(pair, piece).map(Assumption::Side);
        let assumptions: Vec<_> = links.iter().copied().chain(sides).collect();
        self.search.solve(&assumptions, Refutations::Checked, budget)
    }

    /// A solution with the pair anywhere in the relation.
    pub fn find(
        &mut self,
        links: &[Assumption],
        pair: Pair,
        relation: &Relation,
        budget: &Budget,
    ) -> Result<Option<Feasible>, Unknown> {
        for piece in relation.pieces() {
            if let Answer::Feasible(found) = self.solve_within(links, pair, piece, budget)? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    /// Whether refutations leave out the solutions on edges, since a slight turn would do as well.
    pub fn is_turned(&self) -> bool {
        self.search.encoding.shortcuts.slight_turn
    }

    /// Encodes the links again if a shortcut must go. Only the layout outlives that.
    fn make_room_for(&mut self, pair: Pair, relation: &Relation) {
        let Search { frame, encoding: old, theory, arithmetic, .. } = &self.search;
        let mut shortcuts = old.shortcuts.clone();
        if shortcuts.make_room_for(pair, relation) {
            let mut encoding = Encoding::new(frame, shortcuts, old.clause_cache.clone());
            for link in &old.links {
                encoding.add_link(link.pair, &link.relation.source, link.guard.is_some());
            }
            self.search = Search::new(frame.clone(), encoding, theory.layout(), arithmetic.fork());
        }
    }
}

//! The cases into which search can split a stated pair.

use super::{Method, Variation};
use crate::algebra::{Piece, Relation, Term};
use crate::network::Network;
use crate::solver::Pair;
use crate::solver::problem::{Link, Problem};

pub struct Split {
    pub pair: Pair,
    /// Convex pieces that together make up what is left of the pair.
    pub cases: Vec<Piece>,
}

/// Every split that search could make, given what is left of each pair.
pub fn open_splits(
    network: &Network,
    method: Method,
    current: impl Fn(Pair) -> Relation,
) -> Vec<Split> {
    let problem = Problem::whole(network);
    let split = |link: &Link| Split::of(&problem, link, &current(link.pair), method);
    problem.links().iter().filter_map(split).collect()
}

impl Split {
    /// `None` if the pair is settled.
    pub(super) fn of(
        problem: &Problem,
        link: &Link,
        current: &Relation,
        method: Method,
    ) -> Option<Self> {
        if method.has(Variation::Atoms)
            && let Some(cases) = atoms(problem, link, current)
        {
            return Some(Self { pair: link.pair, cases });
        }
        if settled_piece(link, current).is_some() {
            return None;
        }
        Some(Self { pair: link.pair, cases: current.pieces() })
    }
}

/// A convex piece that lies between what is left of the pair and what was stated of it.
/// A stated piece is preferred, since it has fewer edges that the user never wrote.
pub(super) fn settled_piece(link: &Link, current: &Relation) -> Option<Piece> {
    let stated =
        link.relation.pieces().into_iter().find(|piece| piece.relation().includes(current));
    stated.or_else(|| match current.pieces()[..] {
        [only] => Some(only),
        _ => None,
    })
}

/// What is left of each alternative of the pair's first statement that still has a choice of them.
fn atoms(problem: &Problem, link: &Link, current: &Relation) -> Option<Vec<Piece>> {
    link.constraints.iter().find_map(|&constraint| {
        let statement = &problem.network.statements[problem.constraints[constraint].statement?];
        let oriented = |term: &Term| {
            if statement.target == link.pair[0] {
                term.relation()
            } else {
                term.converse().relation()
            }
        };
        let mut left = current.clone();
        let mut cases = Vec::new();
        for alternative in statement.terms.iter().map(oriented) {
            if alternative.includes(current) {
                return None;
            }
            cases.extend(left.intersection(&alternative).pieces());
            left = left.without(&alternative);
        }
        Some(cases)
    })
}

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
        let atoms = method.has(Variation::Atoms).then(|| atoms(problem, link, current)).flatten();
        let pieces = || settled_piece(link, current).is_none().then(|| current.pieces());
        Some(Self { pair: link.pair, cases: atoms.or_else(pieces)? })
    }
}

/// A convex piece that lies between what is left of the pair and what was stated of it.
/// A stated piece is preferred, since it has fewer edges that the user never wrote.
pub(super) fn settled_piece(link: &Link, current: &Relation) -> Option<Piece> {
    let stated = link.relation.pieces().into_iter().find(|p| p.relation().includes(current));
    stated.or_else(|| <[Piece; 1]>::try_from(current.pieces()).ok().map(|[only]| only))
}

/// What is left of each alternative of the pair's first statement that still has a choice of them.
fn atoms(problem: &Problem, link: &Link, current: &Relation) -> Option<Vec<Piece>> {
    link.claims.iter().find_map(|&claim| {
        let statement = &problem.network.statements[problem.claims[claim].statement?];
        let faces = |term: &Term| match statement.target == link.pair[0] {
            true => term.relation(),
            false => term.converse().relation(),
        };
        let (mut left, mut cases) = (current.clone(), Vec::new());
        for alternative in statement.terms.iter().map(faces) {
            if alternative.includes(current) {
                return None;
            }
            cases.extend(left.intersection(&alternative).pieces());
            left = left.without(&alternative);
        }
        Some(cases)
    })
}

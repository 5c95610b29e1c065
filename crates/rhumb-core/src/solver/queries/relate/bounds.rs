//! What is known so far of a pair's directions, from within and from without, and what to ask next.

use super::grid::PLACES;
use super::stretch::Reach;
use crate::algebra::{Angle, Arc, Atom, Calculus, Piece, Relation};
use crate::solver::Proof;
use crate::solver::{Tightest, Tightness};

pub struct Bounds {
    /// No solution lies outside it.
    possible: Relation,
    reached: Relation,
    approximate_edges: Vec<Angle>,
    /// Each holds the direction of some solution.
    met: Vec<Relation>,
}

impl Bounds {
    pub fn new(possible: Relation) -> Self {
        Self {
            possible,
            reached: Relation::empty(),
            approximate_edges: Vec::new(),
            met: Vec::new(),
        }
    }

    pub fn exactly(relation: Relation) -> Self {
        Self { reached: relation.clone(), ..Self::new(relation) }
    }

    pub fn undecided(&self) -> Relation {
        self.possible.without(&self.reached)
    }

    pub fn exclude(&mut self, relation: &Relation) {
        self.possible = self.possible.without(relation);
    }

    pub fn include(&mut self, relation: &Relation) {
        self.reached = self.reached.union(relation);
    }

    pub fn note_met(&mut self, relation: Relation) {
        self.met.push(relation);
    }

    pub fn extend(&mut self, reach: &Reach) {
        self.include(&reach.directions);
        self.approximate_edges.extend(&reach.approximate_edges);
    }

    /// The part of each atom that may yet prove to be possible, if no part has.
    fn open_atoms(&self) -> impl Iterator<Item = Relation> {
        let atoms = Calculus::BOTH.map(|calculus| Atom::all().map(move |atom| calculus.atom(atom)));
        let unreached = atoms.into_iter().flatten().filter(|atom| {
            let is_inside = |met: &Relation| atom.includes(&met.intersection(&self.possible));
            !atom.meets(&self.reached) && !self.met.iter().any(is_inside)
        });
        unreached.map(|atom| atom.intersection(&self.possible)).filter(|part| !part.is_empty())
    }

    pub fn knows_atoms(&self) -> bool {
        self.open_atoms().next().is_none()
    }

    /// The piece to ask about next: for the atoms first, and then for the edges.
    pub fn next_piece(&self) -> Option<Piece> {
        best(self.open_atoms().flat_map(|atom| pieces(&atom)))
            .or_else(|| best(pieces(&self.undecided())))
    }

    /// The half of the arc that is farthest from the directions reached.
    pub fn far_from_reached(&self, arc: Arc) -> Arc {
        const NARROWEST: f64 = 0.01;
        let at = |share: f64| Angle::rounded(arc.start.to_degrees() + share * arc.width(), PLACES);
        let touches = |edge: Angle| self.reached.edges().any(|own| own == edge);
        match [arc.start, arc.end].map(touches) {
            _ if arc.width() < NARROWEST => arc,
            [true, true] => Arc::new(at(0.25), true, at(0.75), false),
            [true, false] => Arc::new(at(0.5), true, arc.end, arc.closed_end),
            [false, true] => Arc::new(arc.start, arc.closed_start, at(0.5), false),
            [false, false] => arc,
        }
    }

    pub fn tightest(&self, proof: Proof) -> Tightest {
        let tightness = if self.undecided().is_empty() {
            Tightness::Finished
        } else if self.knows_atoms() {
            Tightness::AtomsKnown
        } else {
            Tightness::OuterBound
        };
        let relation = self.possible.clone();
        let is_approximate = |edge: &Angle| {
            tightness != Tightness::Finished || self.approximate_edges.contains(edge)
        };
        let approximate_edges = relation.edges().filter(is_approximate).collect();
        let [cone, proj] = Calculus::BOTH.map(|calculus| calculus.atoms_meeting(&relation));
        Tightest { relation, approximate_edges, cone, proj, tightness, proof }
    }
}

/// The apex and each closed end stand alone, so that the sectors suit a search by a slight turn.
fn pieces(relation: &Relation) -> Vec<Piece> {
    let ends: Vec<_> = closed_ends(relation).collect();
    let rays: Vec<_> = ends.iter().map(|&end| Arc::ray(end).into()).collect();
    let mut pieces = relation.without(&Relation::union_of(&rays)).with_apex(false).pieces();
    pieces.extend(ends.into_iter().map(Piece::Ray));
    pieces.extend(relation.has_apex().then_some(Piece::Apex));
    pieces
}

/// The directions that a slight anticlockwise turn takes out of the relation.
pub fn closed_ends(relation: &Relation) -> impl Iterator<Item = Angle> {
    relation.edges().filter(|&edge| relation.on_and_after(edge) == (true, false))
}

/// Rays come last: sectors often settle them, and they cost the search its slight turn.
fn best(pieces: impl IntoIterator<Item = Piece>) -> Option<Piece> {
    pieces.into_iter().min_by_key(|piece| match piece {
        Piece::Ray(_) => 2,
        Piece::Apex => 1,
        _ => 0,
    })
}

//! The answer of `relate`, finished or not.

use serde::{Deserialize, Serialize};

use crate::algebra::{Angle, Atom, AtomSet, Convention, Relation, Term};
use crate::solver::Proof;

/// How far an answer has got. At every stage its relation holds all that the pair can take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Tightness {
    /// The lists of atoms may have too many, and the relation may be too wide.
    OuterBound,
    /// The lists of atoms are exact, but the relation may be too wide.
    AtomsKnown,
    Finished,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tightest {
    pub relation: Relation,
    /// Edges that may lie too far out. In a finished answer that is by less than 0.0001°, and never
    /// changes which atoms it meets.
    pub approximate_edges: Vec<Angle>,
    pub cone: AtomSet,
    pub proj: AtomSet,
    pub tightness: Tightness,
    pub proof: Proof,
}

impl Tightest {
    /// What is known before any work.
    pub fn unknown() -> Self {
        let all: AtomSet = Atom::all().collect();
        let (relation, tightness) = (Relation::any(), Tightness::OuterBound);
        Self {
            relation,
            approximate_edges: Vec::new(),
            cone: all,
            proj: all,
            tightness,
            proof: Proof::Exact,
        }
    }

    /// For an answer to a looser question.
    pub fn into_outer_bound(self) -> Self {
        Self {
            approximate_edges: self.relation.edges().collect(),
            tightness: Tightness::OuterBound,
            ..self
        }
    }

    pub fn is_finished(&self) -> bool {
        self.tightness == Tightness::Finished
    }

    pub fn is_exact(&self) -> bool {
        self.is_finished() && self.approximate_edges.is_empty()
    }

    /// The relation in the `.rhumb` format, with `≈` before each approximate edge. In an unfinished
    /// answer, so is each term that has no edge.
    pub fn notation(&self) -> String {
        self.notation_in(Convention::FromEast)
    }

    pub fn notation_in(&self, convention: Convention) -> String {
        let is_approximate = |angle: Angle| self.approximate_edges.contains(&angle);
        let mark = |angle| if is_approximate(angle) { "≈" } else { "" };
        let term = |term: &Term| {
            let written = match *term {
                Term::Sector(arc)
                    if is_approximate(arc.start)
                        && is_approximate(arc.end)
                        && arc.width() < 1.5e-4 =>
                {
                    Term::Ray(arc.start).notation_in(convention, &mark)
                }
                _ => term.notation_in(convention, &mark),
            };
            if self.is_finished() || written.contains('≈') {
                written
            } else {
                format!("≈{written}")
            }
        };
        self.relation.sector_terms().iter().map(term).collect::<Vec<_>>().join(" | ")
    }
}

//! The alternatives of a statement, as people write them.

use serde::{Deserialize, Serialize};

use super::{Angle, Arc, Atom, AtomSet, Bearing, Calculus, Compass, Convention, Relation};

/// One alternative of a relation. Unlike a [`Relation`], it remembers how it was put.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Term {
    /// `eq`: the two points coincide. That is the zero vector, which is called a sector's apex.
    Equal,
    /// `any`
    Any,
    /// `cone:NE`
    Atom(Calculus, Compass),
    /// `(cone:NE]`
    Bracketed { calculus: Calculus, compass: Compass, closed_start: bool, closed_end: bool },
    /// `ray:30`
    Ray(Angle),
    /// `[30, 60)`. It includes its apex if both edges are closed. Equal angles make a ray, which is
    /// empty unless both edges are closed.
    Sector(Arc),
    /// `(30, 390)`: every direction but one.
    AllBut(Angle),
    /// `bearing:047±3`
    Bearing(Bearing),
}

impl Term {
    pub fn of_atom(calculus: Calculus, atom: Atom) -> Self {
        match atom {
            Atom::Toward(compass) => Self::Atom(calculus, compass),
            Atom::Equal => Self::Equal,
        }
    }

    /// What brackets round two angles a whole turn apart stand for.
    pub fn whole_turn(start: Angle, has_closed_edge: bool) -> Self {
        if has_closed_edge { Self::Any } else { Self::AllBut(start) }
    }

    pub fn relation(self) -> Relation {
        match self {
            Self::Equal => Relation::equal(),
            Self::Any => Relation::any(),
            Self::Atom(calculus, compass) => calculus.arc(compass).into(),
            Self::Bracketed { calculus, compass, closed_start, closed_end } => {
                Self::Sector(Arc { closed_start, closed_end, ..calculus.arc(compass) }).relation()
            }
            Self::Ray(angle) => Arc::ray(angle).into(),
            Self::Sector(arc) if arc.goes_all_round() => Relation::empty(),
            Self::Sector(arc) => Relation::from(arc).with_apex(arc.is_closed()),
            Self::AllBut(angle) => Arc::open(angle, angle).into(),
            Self::Bearing(bearing) => bearing.arc().into(),
        }
    }

    /// The same alternative, seen from the other point.
    pub fn converse(self) -> Self {
        match self {
            Self::Equal | Self::Any => self,
            Self::Atom(calculus, compass) => Self::Atom(calculus, compass.opposite()),
            Self::Bracketed { calculus, compass, closed_start, closed_end } => {
                Self::Bracketed { calculus, compass: compass.opposite(), closed_start, closed_end }
            }
            Self::Ray(angle) => Self::Ray(angle.opposite()),
            Self::Sector(arc) => {
                Self::Sector(Arc { start: arc.start.opposite(), end: arc.end.opposite(), ..arc })
            }
            Self::AllBut(angle) => Self::AllBut(angle.opposite()),
            Self::Bearing(bearing) => Self::Bearing(bearing.opposite()),
        }
    }

    /// Converts a term whose numbers do not say how they are counted, to a convention or back.
    pub fn converted(self, convention: Convention) -> Self {
        match self {
            Self::Ray(angle) => Self::Ray(convention.convert(angle)),
            Self::Sector(arc) => Self::Sector(convention.convert_arc(arc)),
            Self::AllBut(angle) => Self::AllBut(convention.convert(angle)),
            Self::Equal
            | Self::Any
            | Self::Atom(..)
            | Self::Bracketed { .. }
            | Self::Bearing(_) => self,
        }
    }

    /// The relation that holds when any of the terms does.
    pub fn union(terms: &[Self]) -> Relation {
        match terms {
            [only] => only.relation(),
            _ => Relation::union_of(&terms.iter().map(|term| term.relation()).collect::<Vec<_>>()),
        }
    }

    /// The terms as atoms of `calculus`, if every one is a bare atom of it or `eq`.
    pub fn atoms(terms: &[Self], calculus: Calculus) -> Option<AtomSet> {
        let atom = |term: &Self| match *term {
            Self::Equal => Some(Atom::Equal),
            Self::Atom(own, compass) if own == calculus => Some(Atom::Toward(compass)),
            _ => None,
        };
        terms.iter().map(atom).collect()
    }
}

impl Relation {
    /// Alternatives whose union is the relation: atoms where one calculus can say it, else sectors.
    pub fn terms(&self) -> Vec<Term> {
        if !self.is_any() && !self.is_empty() {
            for calculus in Calculus::BOTH {
                if let Some(atoms) = calculus.atoms_equal_to(self) {
                    return atoms.iter().map(|atom| Term::of_atom(calculus, atom)).collect();
                }
            }
        }
        self.sector_terms()
    }

    /// Alternatives whose union is the relation, in degrees.
    pub fn sector_terms(&self) -> Vec<Term> {
        if self.is_any() {
            return vec![Term::Any];
        }
        if self.is_empty() {
            return vec![Term::Sector(Arc::open(Angle::ZERO, Angle::ZERO))];
        }
        let mut terms = Vec::new();
        let mut apex_missing = self.has_apex();
        for arc in self.arcs() {
            if arc.goes_all_round() {
                terms.push(Term::AllBut(arc.start));
                if arc.closed_start {
                    terms.push(Term::Ray(arc.start));
                }
            } else if arc.is_ray() {
                terms.push(Term::Ray(arc.start));
            } else if arc.is_closed() && !self.has_apex() {
                // Two square brackets would bring the apex with them.
                terms.extend([Term::Sector(Arc { closed_end: false, ..arc }), Term::Ray(arc.end)]);
            } else {
                apex_missing &= !arc.is_closed();
                terms.push(Term::Sector(arc));
            }
        }
        if apex_missing {
            terms.push(Term::Equal);
        }
        terms
    }
}

//! Choosing and changing a statement's alternatives.

use super::geometry::{Vec2, middle};
use rhumb_core::algebra::{Angle, Arc, Atom, Bearing, Calculus, Convention, Term};
use rhumb_core::network::Statement;

/// The three ways to state a direction, each with its tool, its rose and its colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DirectionKind {
    Atoms(Calculus),
    Sector,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Start,
    End,
    /// Of a bearing, which turns as a whole.
    Middle,
}

/// One edge of a sector among a statement's alternatives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub term_index: usize,
    pub side: Side,
}

impl Default for DirectionKind {
    fn default() -> Self {
        Self::CONE
    }
}

impl DirectionKind {
    pub const CONE: Self = Self::Atoms(Calculus::Cone);
    pub const PROJECTION: Self = Self::Atoms(Calculus::Projection);
    /// The rose, the playground and the help offer these.
    pub const ALL: [Self; 3] = [Self::CONE, Self::PROJECTION, Self::Sector];

    /// The kind of the first alternative that names a direction. It gives a statement its colour.
    pub fn of(terms: &[Term]) -> Self {
        let kind = |term: &Term| match *term {
            Term::Equal | Term::Any => None,
            Term::Atom(calculus, _) => Some(Self::Atoms(calculus)),
            Term::Bracketed { .. }
            | Term::Ray(_)
            | Term::Sector(_)
            | Term::AllBut(_)
            | Term::Bearing(_) => Some(Self::Sector),
        };
        terms.iter().find_map(kind).unwrap_or_default()
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::CONE => "Cone",
            Self::PROJECTION => "Projection",
            Self::Sector => "Sector",
        }
    }

    pub fn plural(self) -> &'static str {
        match self {
            Self::CONE => "Cones",
            Self::PROJECTION => "Projections",
            Self::Sector => "Sectors",
        }
    }

    /// The same, except that among bearings a sector is a bearing with a tolerance.
    pub fn term_in(self, convention: Convention, offset: Vec2) -> Term {
        match self.term_containing(offset) {
            Term::Sector(_) if convention == Convention::Bearings => {
                bearing_around(offset.degrees())
            }
            term => term,
        }
    }

    /// An alternative of this kind that a target at `offset` from its reference satisfies.
    pub fn term_containing(self, offset: Vec2) -> Term {
        match self {
            Self::Atoms(calculus) => {
                let atom = Atom::all().find(|&atom| calculus.atom(atom).holds(offset.into()));
                Term::of_atom(calculus, atom.unwrap_or(Atom::Equal))
            }
            Self::Sector if offset == Vec2::default() => Term::Equal,
            Self::Sector => sector_around(offset.degrees()),
        }
    }
}

/// Whether a statement gives a distance and no direction.
pub fn is_dimension(terms: &[Term], has_distance: bool) -> bool {
    has_distance && terms == [Term::Any]
}

/// [`is_dimension`] for a statement of the network.
pub fn is_only_distance(statement: &Statement) -> bool {
    is_dimension(&statement.terms, statement.measure.is_some())
}

fn sector_around(degrees: f64) -> Term {
    let centre = Angle::degrees((degrees / 5.0).round() as i32 * 5);
    Term::Sector(Arc::new(centre.turned(-15), true, centre.turned(15), false))
}

pub fn bearing_around(degrees: f64) -> Term {
    let middle = Angle::rounded(degrees, 0);
    Term::Bearing(Bearing::between(middle.turned(-5), middle.turned(5)))
}

/// A new sector or bearing in the middle of the widest gap that `terms` leave.
pub fn sector_clear_of(terms: &[Term], convention: Convention) -> Term {
    let gaps = Term::union(terms).complement().arcs();
    let widest = gaps.into_iter().max_by(|a, b| a.width().total_cmp(&b.width()));
    DirectionKind::Sector.term_in(convention, Vec2::towards(widest.as_ref().map_or(0.0, middle)))
}

/// The terms with `term` added, or taken out if it is there. That may leave none.
pub fn toggled(terms: &[Term], term: Term) -> Vec<Term> {
    let mut toggled: Vec<_> =
        terms.iter().copied().filter(|&other| other != term && other != Term::Any).collect();
    if !terms.contains(&term) {
        toggled.push(term);
    }
    toggled
}

/// The alternative's angles, if it has edges that can be moved. It then gets handles on the rose and
/// a row in the panel, and moving an edge makes it a plain sector or ray, unless it is a bearing.
pub fn sector_of(term: Term) -> Option<Arc> {
    match term {
        Term::Sector(arc) => Some(arc),
        Term::Ray(angle) => Some(Arc::ray(angle)),
        Term::Bearing(bearing) => Some(bearing.arc()),
        Term::Bracketed { calculus, compass, closed_start, closed_end } => {
            Some(Arc { closed_start, closed_end, ..calculus.arc(compass) })
        }
        Term::Equal | Term::Any | Term::Atom(..) | Term::AllBut(_) => None,
    }
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Start, Self::End];

    /// The edge's angle, and whether it is closed.
    pub fn of(self, arc: Arc) -> (Angle, bool) {
        match self {
            Self::Start => (arc.start, arc.closed_start),
            Self::End => (arc.end, arc.closed_end),
            Self::Middle => (Angle::rounded(middle(&arc), 6), true),
        }
    }
}

impl Edge {
    /// Edges that meet make a ray, and a ray turns as a whole. A bearing's edges move together.
    pub fn moved(self, terms: &[Term], to: Angle) -> Vec<Term> {
        self.changed(terms, |term, arc| {
            if let Term::Bearing(bearing) = term {
                let moved = if self.side == Side::Middle {
                    bearing.turned_to(to)
                } else {
                    bearing.reaching(to)
                };
                return moved.map_or(term, Term::Bearing);
            }
            let arc = match self.side {
                Side::Start | Side::Middle => Arc { start: to, ..arc },
                Side::End => Arc { end: to, ..arc },
            };
            let is_ray = arc.start == arc.end || matches!(term, Term::Ray(_));
            if is_ray { Term::Ray(to) } else { Term::Sector(arc) }
        })
    }

    /// Opened if it is closed, and closed if it is open. A ray or a bearing has no edge to open.
    pub fn toggled(self, terms: &[Term]) -> Vec<Term> {
        self.changed(terms, |term, arc| {
            let closed_start = arc.closed_start != (self.side == Side::Start);
            let closed_end = arc.closed_end != (self.side == Side::End);
            match term {
                Term::Ray(_) | Term::Bearing(_) => term,
                Term::Bracketed { calculus, compass, .. } => {
                    Term::Bracketed { calculus, compass, closed_start, closed_end }
                }
                _ => Term::Sector(Arc { closed_start, closed_end, ..arc }),
            }
        })
    }

    fn changed(self, terms: &[Term], change: impl Fn(Term, Arc) -> Term) -> Vec<Term> {
        let mut terms = terms.to_vec();
        if let Some(term) = terms.get_mut(self.term_index)
            && let Some(arc) = sector_of(*term)
        {
            *term = change(*term, arc);
        }
        terms
    }
}

/// The nearest multiple of 5° or of 22.5°, or else, if `fine`, the nearest whole degree.
pub fn round_angle(degrees: f64, fine: bool) -> Angle {
    let nearest = |step: f64| (degrees / step).round() * step;
    let is_on_a_cone_edge = (nearest(22.5) - degrees).abs() < 1.0;
    let step = if fine {
        1.0
    } else if is_on_a_cone_edge {
        22.5
    } else {
        5.0
    };
    Angle::rounded(nearest(step), 1)
}

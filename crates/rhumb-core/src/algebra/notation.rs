//! Terms and relations in the notation of the `.rhumb` format.

use std::fmt;

use super::{Angle, Arc, Convention, Relation, Term};

impl Term {
    /// The term with each of its angles written by `angle`.
    pub fn notation(self, angle: &dyn Fn(Angle) -> String) -> String {
        let bracket = |inner: String, closed_start: bool, closed_end: bool| {
            let open = if closed_start { '[' } else { '(' };
            let close = if closed_end { ']' } else { ')' };
            format!("{open}{inner}{close}")
        };
        match self {
            Self::Equal => "eq".into(),
            Self::Any => "any".into(),
            Self::Atom(calculus, compass) => {
                format!("{}:{}", calculus.keyword(), compass.abbreviation())
            }
            Self::Bracketed { calculus, compass, closed_start, closed_end } => {
                bracket(Self::Atom(calculus, compass).to_string(), closed_start, closed_end)
            }
            Self::Ray(direction) => format!("ray:{}", angle(direction)),
            Self::Sector(Arc { start, end, closed_start, closed_end }) => {
                bracket(format!("{}, {}", angle(start), angle(end)), closed_start, closed_end)
            }
            Self::AllBut(Angle::ZERO) => "(0, 360)".into(),
            Self::AllBut(gap) => halves_around(gap).map(|half| half.notation(angle)).join(" | "),
            Self::Bearing(bearing) => match bearing.numbers(Convention::Bearings) {
                [middle, _] if bearing.is_ray() => format!("bearing:{middle}"),
                [middle, tolerance] => format!("bearing:{middle}±{tolerance}"),
            },
        }
    }

    /// The term with its angles in this convention. Bearings are marked as such, and each of their
    /// numbers gets the prefix that `mark` gives for its angle.
    pub fn notation_in(
        self,
        convention: Convention,
        mark: &dyn Fn(Angle) -> &'static str,
    ) -> String {
        let number = |converted| {
            format!("{}{}", mark(convention.convert(converted)), convention.number(converted))
        };
        match (convention, self.converted(convention), self) {
            (Convention::Bearings, Self::Ray(converted), _) => {
                format!("bearing:{}", number(converted))
            }
            (Convention::Bearings, converted @ Self::Sector(_), _) => {
                format!("bearing:{}", converted.notation(&number))
            }
            (Convention::Bearings, _, Self::AllBut(gap)) => {
                halves_around(gap).map(|half| half.notation_in(convention, mark)).join(" | ")
            }
            (_, converted, _) => converted.notation(&number),
        }
    }

    /// Alternatives, separated by bars.
    pub fn list(terms: &[Self]) -> String {
        Self::list_in(terms, Convention::FromEast)
    }

    pub fn list_in(terms: &[Self], convention: Convention) -> String {
        let written = terms.iter().map(|term| term.notation_in(convention, &|_| ""));
        written.collect::<Vec<_>>().join(" | ")
    }
}

/// Every direction but one, as two sectors.
fn halves_around(gap: Angle) -> [Term; 2] {
    [Arc::open(gap, gap.opposite()), Arc::new(gap.opposite(), true, gap, false)].map(Term::Sector)
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.notation(&|angle| angle.to_string()))
    }
}

impl fmt::Display for Relation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Term::list(&self.sector_terms()))
    }
}

impl fmt::Debug for Relation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

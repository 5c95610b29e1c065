//! Terms and relations in the notation of the `.rhumb` format.

use std::fmt;

use super::{Angle, Arc, Relation, Term};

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
            Self::AllBut(gap) => {
                let halves =
                    [Arc::open(gap, gap.opposite()), Arc::new(gap.opposite(), true, gap, false)];
                halves.map(|half| Self::Sector(half).notation(angle)).join(" | ")
            }
        }
    }

    /// Alternatives, separated by bars.
    pub fn list(terms: &[Self]) -> String {
        terms.iter().map(Self::to_string).collect::<Vec<_>>().join(" | ")
    }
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

//! One alternative in words, and several joined.

use super::sentences::{compass_word, series};
use crate::algebra::{Angle, Arc, Calculus, Convention, Term, with_degree_mark};
use crate::language::CompassPoint;

pub struct Phrase {
    pub words: String,
    /// Joins the words to the reference point. Neighbouring phrases say a shared one only once, as in
    /// "north or east of", so the words must still be clear when more follow them.
    pub preposition: &'static str,
}

impl Phrase {
    pub fn new(words: impl Into<String>, preposition: &'static str) -> Self {
        Self { words: words.into(), preposition }
    }

    /// A cone is plain "north", and the projections are "due north" and "north and east".
    pub fn of(term: Term, convention: Convention) -> Self {
        let lead = |from_east, bearings| {
            if convention == Convention::FromEast { from_east } else { bearings }
        };
        let at = lead("at", "on a bearing of");
        let words = match term {
            Term::Equal => return Self::new("at the same place", "as"),
            Term::Any => return Self::new("anywhere", "relative to"),
            Term::Sector(arc) if arc.goes_all_round() => {
                return Self::new("nowhere", "relative to");
            }
            Term::Atom(Calculus::Cone, compass) => return Self::new(compass_word(compass), "of"),
            Term::Atom(Calculus::Projection, compass) => {
                return match compass_word(compass).split_once('-') {
                    Some((first, second)) => Self::new(format!("{first} and {second}"), "of"),
                    None => Self::new(format!("due {}", compass_word(compass)), "of"),
                };
            }
            Term::Bracketed { calculus, compass, closed_start, closed_end } => {
                let arc = Arc { closed_start, closed_end, ..calculus.arc(compass) };
                return Self::of(Term::Sector(arc), convention);
            }
            Term::Ray(angle) => format!("{at} {}", convention.words(angle)),
            Term::Sector(arc) => {
                format!("{} {}", lead("in", "on bearings"), interval(arc, convention, &|_| ""))
            }
            Term::AllBut(gap) => format!(
                "{} but {}",
                lead("in any direction", "on any bearing"),
                convention.words(gap)
            ),
            Term::Bearing(bearing) if bearing.is_ray() => {
                return Self::of(Term::Ray(bearing.arc().start), convention);
            }
            Term::Bearing(bearing) => {
                let [middle, tolerance] =
                    bearing.numbers(convention).map(|number| with_degree_mark(&number));
                format!("{at} {middle} ± {tolerance}")
            }
        };
        Self::new(words, "from")
    }

    pub fn exact_ray(angle: Angle, convention: Convention) -> Self {
        let lead = if convention == Convention::FromEast { "at" } else { "on a bearing of" };
        Self::new(format!("{lead} exactly {}", convention.words(angle)), "from")
    }

    /// The compass's words for a ray or a sector, if it has any.
    pub fn by_compass(term: Term) -> Option<Self> {
        CompassPoint::all().find_map(|point| match term {
            Term::Ray(angle) if angle == point.angle() => {
                let adverb = if point.is_cardinal() { "due" } else { "exactly" };
                Some(Self::new(format!("{adverb} {}", point.words()), "of"))
            }
            Term::Sector(_) if point.is_cardinal() && term == point.half_plane() => {
                Some(Self::new(format!("further {}", point.words()), "than"))
            }
            Term::Sector(_) if term == point.term(Calculus::Cone) => {
                Some(Self::new(point.words(), "of"))
            }
            _ => None,
        })
    }

    /// "between north and east-north-east", which does not tell open edges from closed ones.
    pub fn between_points(arc: Arc) -> Option<Self> {
        let (first, last) = (CompassPoint::at(arc.end)?, CompassPoint::at(arc.start)?);
        let is_narrow = first != last && arc.against_half_turn().is_lt();
        is_narrow
            .then(|| Self::new(format!("between {} and {}", first.words(), last.words()), "of"))
    }

    /// "between 30° and 60°", likewise.
    pub fn between_angles(arc: Arc, convention: Convention) -> Self {
        let edges = if convention == Convention::FromEast {
            [arc.start, arc.end]
        } else {
            [arc.end, arc.start]
        };
        let [first, last] = edges.map(|edge| convention.words(edge));
        let lead = if convention == Convention::FromEast { "" } else { "on a bearing " };
        if arc.against_half_turn().is_lt() {
            Self::new(format!("{lead}between {first} and {last}"), "from")
        } else {
            Self::new(format!("{lead}from {first} round to {last}"), "as seen from")
        }
    }
}

/// "[30°, 60°)". Each number gets the prefix that `mark` gives for its angle.
pub fn interval(arc: Arc, convention: Convention, mark: &dyn Fn(Angle) -> &'static str) -> String {
    let number = |converted| {
        let angle = convention.convert(converted);
        format!("{}{}", mark(angle), convention.words(angle))
    };
    Term::Sector(convention.convert_arc(arc)).notation(&number)
}

/// "north or north-east": the alternatives alone, where the two points go without saying.
pub fn alone(phrases: Vec<Phrase>) -> String {
    series(&phrases.into_iter().map(|phrase| phrase.words).collect::<Vec<_>>(), "or")
}

/// "north or north-east of": what stands between "Mill is" and "Bridge".
pub fn predicate(phrases: Vec<Phrase>) -> String {
    let mut phrases = phrases.into_iter().peekable();
    let mut items = Vec::new();
    while let Some(Phrase { words, preposition }) = phrases.next() {
        let next_shares_preposition =
            phrases.peek().is_some_and(|next| next.preposition == preposition);
        items.push(if next_shares_preposition { words } else { format!("{words} {preposition}") });
    }
    series(&items, "or")
}

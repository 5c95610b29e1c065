//! Statements and relations in a document's own words. A statement's sentence can be typed back into
//! that document, and means the same.

use super::lengths::bare_unit;
use super::phrases::{Phrase, alone, predicate};
use crate::algebra::{Angle, Calculus, Convention, Relation, Term};
use crate::language::{Names, name_in_sentence};
use crate::network::{
    Decimal, Distance, Lengths, Network, PointId, Reading, Settings, StatementId,
};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Wording {
    pub convention: Convention,
    pub settings: Settings,
}

impl Wording {
    pub fn of(network: &Network) -> Self {
        Self { convention: network.convention(), settings: network.settings }
    }

    pub fn angle(self, angle: Angle) -> String {
        self.convention.words(angle)
    }

    /// Says "roughly" before each cone that could be taken for a ray.
    pub(super) fn phrases(self, terms: &[Term], phrase: impl Fn(Term) -> Phrase) -> Vec<Phrase> {
        let mut phrases: Vec<Phrase> = Vec::new();
        for &term in terms {
            let mut phrase = phrase(term);
            let is_cone = phrase.preposition == "of"
                && matches!(term, Term::Atom(Calculus::Cone, _) | Term::Sector(_));
            let follows_ray = phrases.last().is_some_and(|last| {
                last.words.starts_with("due ") || last.words.starts_with("exactly ")
            });
            if is_cone && (follows_ray || self.settings.reading == Some(Reading::Exact)) {
                phrase.words.insert_str(0, "roughly ");
            }
            phrases.push(phrase);
        }
        phrases
    }

    fn stated(self, terms: &[Term]) -> Vec<Phrase> {
        if let Some(negated) = self.negated(terms) {
            return vec![negated];
        }
        let by_compass = |term| match term {
            Term::Bearing(bearing) if self.convention == Convention::FromEast => {
                Phrase::between_points(bearing.arc())
            }
            _ => Phrase::by_compass(term),
        };
        // Where a document does not say how it counts, an angle with a tolerance must be a bearing.
        let has_bearing = terms
            .iter()
            .any(|&term| matches!(term, Term::Bearing(_)) && by_compass(term).is_none());
        let convention = self.settings.angles.unwrap_or(if has_bearing {
            Convention::Bearings
        } else {
            self.convention
        });
        self.phrases(terms, |term| {
            by_compass(term).unwrap_or_else(|| match term {
                Term::Ray(angle) => Phrase::exact_ray(angle, convention),
                Term::Bearing(bearing) if bearing.is_ray() => {
                    Phrase::exact_ray(bearing.arc().start, convention)
                }
                _ => Phrase::of(term, convention),
            })
        })
    }

    /// "not north", if the terms are what that stands for.
    fn negated(self, terms: &[Term]) -> Option<Phrase> {
        let relation =
            (terms.len() > 1).then(|| Term::union(terms)).filter(|own| own.terms() == terms)?;
        let excluded = relation.complement();
        let term = match (&excluded.terms()[..], &excluded.sector_terms()[..]) {
            (&[atom @ (Term::Atom(..) | Term::Equal)], _) => atom,
            (_, &[sector]) if Phrase::by_compass(sector).is_some() => sector,
            _ => return None,
        };
        let Phrase { words, preposition } = self.stated(&[term]).pop()?;
        Some(Phrase::new(format!("not {words}"), preposition))
    }

    /// "exactly 3 km", "3 to 5 km", "at least 2 units"
    pub fn distance(self, distance: &Distance) -> String {
        let with_unit = |length: &Decimal| {
            let number = length.to_string();
            let unit = distance.unit.or(self.settings.unit);
            format!("{number} {}", unit.map_or(bare_unit(&number), |unit| unit.after(&number)))
        };
        match &distance.lengths {
            Lengths::Exactly(length) if self.settings.reading == Some(Reading::Exact) => {
                with_unit(length)
            }
            Lengths::Exactly(length) => format!("exactly {}", with_unit(length)),
            Lengths::Around { middle, tolerance } => format!("{middle} ± {}", with_unit(tolerance)),
            Lengths::Between { near: Some(near), far: Some(far) } => {
                format!("{near} to {}", with_unit(far))
            }
            Lengths::Between { near: None, far: Some(far) } => {
                format!("at most {}", with_unit(far))
            }
            Lengths::Between { near, far: None } => {
                format!("at least {}", with_unit(&near.clone().unwrap_or_default()))
            }
        }
    }

    /// What stands between "Mill is" and "Bridge".
    pub fn predicate(self, terms: &[Term], distance: Option<&Distance>) -> String {
        let phrases = self.stated(terms);
        let Some(distance) = distance.map(|distance| self.distance(distance)) else {
            return predicate(phrases);
        };
        // "3 km further north" and "3 km north and east" would be measured along an axis.
        let takes_length = |phrase: &Phrase| {
            phrase.preposition == phrases[0].preposition
                && matches!(phrase.preposition, "of" | "from")
                && !phrase.words.starts_with("not ")
                && (phrase.words.starts_with("between ") || !phrase.words.contains(" and "))
        };
        if terms == [Term::Any] {
            format!("{distance} from")
        } else if phrases.iter().all(takes_length) {
            format!("{distance} {}", predicate(phrases))
        } else {
            let either = if phrases.len() > 1 { "either " } else { "" };
            format!("{distance} away and {either}{}", predicate(phrases))
        }
    }

    /// The alternatives alone, where the two points go without saying.
    pub fn alternatives(self, terms: &[Term]) -> String {
        alone(self.stated(terms))
    }

    /// "Mill is north of Bridge", without a full stop.
    pub fn sentence(
        self,
        target: &str,
        terms: &[Term],
        distance: Option<&Distance>,
        reference: &str,
    ) -> String {
        with_names([target, reference], &self.predicate(terms, distance))
    }

    pub fn statement(self, network: &Network, id: StatementId) -> String {
        let statement = &network.statements[id];
        // Looking for the first unit takes a pass over the statements, which few of them need.
        let is_bare = statement.distance().is_some_and(|own| own.unit.is_none());
        let unit = if is_bare { network.unit() } else { None };
        Self { settings: Settings { unit, ..self.settings }, ..self }.sentence(
            network.name(statement.target),
            &statement.terms,
            statement.distance(),
            network.name(statement.reference),
        )
    }

    fn derived(self, relation: &Relation, join: impl Fn(Vec<Phrase>) -> String) -> String {
        let say =
            |terms: &[Term]| join(self.phrases(terms, |term| Phrase::of(term, self.convention)));
        // Two square brackets let the points coincide, so a closed sector that does not would be
        // "in [30°, 60°) or at 60°". This says "in [30°, 60°]", and then makes the exception.
        let (exact, with_apex) =
            (readable_terms(relation), readable_terms(&relation.clone().with_apex(true)));
        if with_apex.len() < exact.len() && !with_apex.contains(&Term::Equal) {
            say(&with_apex) + " (but not at the same place)"
        } else {
            say(&exact)
        }
    }

    /// A derived relation, exactly, where the two points go without saying.
    pub fn brief(self, relation: &Relation) -> String {
        self.derived(relation, alone)
    }

    /// A derived relation, exactly.
    pub fn relation(self, network: &Network, pair: [PointId; 2], relation: &Relation) -> String {
        self.derived(relation, |phrases| {
            with_names(pair.map(|point| network.name(point)), &predicate(phrases))
        })
    }
}

pub(super) fn with_names(names: [&str; 2], predicate: &str) -> String {
    let [target, reference] = names.map(|name| name_in_sentence(name, &Names::default()));
    format!("{target} is {predicate} {reference}")
}

/// Terms for a derived relation: atoms while they are few, and then sectors, which read better.
pub fn readable_terms(relation: &Relation) -> Vec<Term> {
    const MOST_ATOMS: usize = 4;
    let atoms = relation.terms();
    let sectors = relation.sector_terms();
    if atoms.len() <= MOST_ATOMS.max(sectors.len()) { atoms } else { sectors }
}

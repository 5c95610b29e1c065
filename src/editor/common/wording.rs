//! Sentences with their angles from east, as in the text, or as compass bearings.

use super::alternatives::sector_of;
use super::geometry::Vec2;
use rhumb_core::algebra::{Angle, Arc, Relation, Term};
use rhumb_core::explain::sentences::{self, angle_words, readable_terms, series};
use rhumb_core::network::{Decimal, Network, StatementId};
use rhumb_core::solver::{Pair, Tightest};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Wording {
    /// Anticlockwise from east.
    #[default]
    FromEast,
    /// Clockwise from north.
    Bearings,
}

impl Wording {
    /// From the text's angle to the one shown, and back again too.
    pub fn convert(self, angle: Angle) -> Angle {
        let (numerator, denominator) = angle.fraction();
        let mirrored = 90 * i128::from(denominator) - numerator as i128;
        match self {
            Self::FromEast => angle,
            Self::Bearings => Angle::ratio(mirrored, denominator.into()).unwrap_or(angle),
        }
    }

    fn convert_arc(self, arc: Arc) -> Arc {
        match self {
            Self::FromEast => arc,
            Self::Bearings => Arc::new(
                self.convert(arc.end),
                arc.closed_end,
                self.convert(arc.start),
                arc.closed_start,
            ),
        }
    }

    pub fn angle(self, angle: Angle) -> String {
        angle_words(self.convert(angle))
    }

    /// An alternative's angles as bearings: "on bearing 270°". `None` leaves it its ordinary words.
    fn bearing(self, term: Term) -> Option<String> {
        if self == Self::FromEast {
            return None;
        }
        let arc = match term {
            Term::Equal | Term::Any | Term::Atom(..) => return None,
            Term::AllBut(gap) => return Some(format!("on any bearing but {}", self.angle(gap))),
            Term::Ray(angle) => return Some(format!("on bearing {}", self.angle(angle))),
            Term::Sector(_) | Term::Bracketed { .. } => {
                sector_of(term).filter(|arc| !arc.goes_all_round())?
            }
        };
        Some(format!("on bearings {}", Term::Sector(self.convert_arc(arc)).notation(&angle_words)))
    }

    fn join(self, terms: &[Term], plain: fn(&[Term]) -> String, preposition: &str) -> String {
        let bearings: Vec<_> = terms.iter().filter_map(|&term| self.bearing(term)).collect();
        let rest: Vec<_> =
            terms.iter().copied().filter(|&term| self.bearing(term).is_none()).collect();
        if bearings.is_empty() {
            return plain(terms);
        }
        let bearings = series(&bearings, "or") + preposition;
        if rest.is_empty() { bearings } else { format!("{} or {bearings}", plain(&rest)) }
    }

    /// What stands between "Mill is" and "Bridge".
    pub fn predicate(self, terms: &[Term]) -> String {
        self.join(terms, sentences::predicate, " from")
    }

    /// The alternatives alone, where the two points go without saying.
    pub fn alternatives(self, terms: &[Term]) -> String {
        self.join(terms, sentences::alternatives, "")
    }

    pub fn brief(self, relation: &Relation) -> String {
        without_split_edges(relation, readable_terms, |terms| self.alternatives(terms))
    }

    /// In degrees. With an edge that is not known exactly, it is in the text's notation, with `≈`.
    pub fn tightest(self, tightest: &Tightest) -> String {
        let relation = &tightest.relation;
        if tightest.is_exact() {
            return without_split_edges(relation, Relation::sector_terms, |terms| {
                self.alternatives(terms)
            });
        }
        let arcs: Vec<_> =
            relation.arcs().into_iter().map(|arc| self.convert_arc(arc).into()).collect();
        let shown = Tightest {
            relation: Relation::union_of(&arcs).with_apex(relation.has_apex()),
            approximate_edges: tightest
                .approximate_edges
                .iter()
                .map(|&edge| self.convert(edge))
                .collect(),
            ..*tightest
        };
        if shown.approximate_edges.is_empty() {
            return shown.notation();
        }
        let unit = if self == Self::Bearings { "as bearings" } else { "in degrees" };
        format!("{}, {unit}", shown.notation())
    }

    pub fn sentence(self, target: &str, terms: &[Term], reference: &str) -> String {
        format!("{target} is {} {reference}", self.predicate(terms))
    }

    pub fn statement(self, network: &Network, id: StatementId) -> String {
        let statement = &network.statements[id];
        self.sentence(
            network.name(statement.target),
            &statement.terms,
            network.name(statement.reference),
        )
    }

    pub fn relation(
        self,
        network: &Network,
        [target, reference]: Pair,
        relation: &Relation,
    ) -> String {
        let sentence =
            |terms: &[Term]| self.sentence(network.name(target), terms, network.name(reference));
        without_split_edges(relation, readable_terms, sentence)
    }
}

/// Two square brackets let the points coincide, so a closed sector that does not would be written
/// as "in [30°, 60°) or at 60°". This says "in [30°, 60°]", and then makes the exception.
fn without_split_edges(
    relation: &Relation,
    terms: fn(&Relation) -> Vec<Term>,
    say: impl Fn(&[Term]) -> String,
) -> String {
    let (exact, with_apex) = (terms(relation), terms(&relation.clone().with_apex(true)));
    if with_apex.len() < exact.len() && !with_apex.contains(&Term::Equal) {
        say(&with_apex) + " (but not at the same place)"
    } else {
        say(&exact)
    }
}

/// "4.5, 3", to six significant digits.
pub fn place_words(place: Vec2) -> String {
    let short = |value: f64| format!("{value:.5e}").parse::<Decimal>().unwrap_or_default();
    format!("{}, {}", short(place.x), short(place.y))
}

pub fn capitalised(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use rhumb_core::formats::rhumb::parse;

    #[test]
    fn a_derived_relation_is_put_in_few_words() {
        let cases = [
            ("[30, 60) | ray:60", "in [30°, 60°] (but not at the same place)"),
            ("(0, 360) | ray:0", "anywhere (but not at the same place)"),
            ("[30, 60]", "in [30°, 60°]"),
            ("[22.5, 202.5)", "north-east, north, north-west or west"),
        ];
        for (relation, words) in cases {
            let network = parse(&format!("A {relation} B")).unwrap();
            assert_eq!(Wording::FromEast.brief(&network.statements[0].relation), words);
        }
    }

    #[test]
    fn bearings_run_clockwise_from_north() {
        let cases = [
            ("[10, 60)", "A is on bearings (30°, 80°] from B"),
            ("ray:180", "A is on bearing 270° from B"),
            ("cone:N | ray:0", "A is north of or on bearing 90° from B"),
            ("proj:N", "A is due north of B"),
        ];
        for (relation, words) in cases {
            let network = parse(&format!("A {relation} B")).unwrap();
            assert_eq!(Wording::Bearings.sentence("A", &network.statements[0].terms, "B"), words);
        }
    }
}

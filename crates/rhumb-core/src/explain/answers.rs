//! Answers in everyday words, which may be a little loose, and the exact angles for a second line.

use super::phrases::{Phrase, alone, interval, predicate};
use super::sentences::series;
use super::wording::{Wording, readable_terms, with_names};
use crate::algebra::{Angle, Arc, Atom, AtomSet, Calculus, Compass, Convention, Relation, Term};
use crate::network::Reading;
use crate::solver::Tightest;

/// "Tower is east, south-east or south of Inn", of the target and the reference.
pub fn answer_sentence(names: [&str; 2], tightest: &Tightest, wording: Wording) -> String {
    with_names(names, &possible_directions(tightest, wording))
}

/// The atoms that some solution has, of the calculus that fits best.
pub(super) fn possible_directions(tightest: &Tightest, wording: Wording) -> String {
    let mut calculi = [(Calculus::Cone, tightest.cone), (Calculus::Projection, tightest.proj)];
    if wording.settings.reading == Some(Reading::Exact) {
        calculi.reverse();
    }
    let width = |(calculus, atoms): (Calculus, AtomSet)| {
        calculus.relation(atoms).arcs().iter().map(Arc::width).sum::<f64>()
    };
    // "North and east" would seem to deny that the point may be in the cone "north".
    let is_clear = |(calculus, atoms): (Calculus, AtomSet)| {
        let is_exact = calculus.relation(atoms).arcs() == tightest.relation.arcs();
        let is_one_phrase =
            clockwise(calculus, atoms).len() == 1 || half_plane(calculus, atoms).is_some();
        calculus == Calculus::Cone || width((calculus, atoms)) == 0.0 || is_exact && is_one_phrase
    };
    let [usual, other] = calculi;
    let (calculus, atoms) =
        if width(other) < width(usual) && is_clear(other) { other } else { usual };
    let terms = clockwise(calculus, atoms);
    let mut phrases = if let Some(half_plane) = half_plane(calculus, atoms) {
        vec![half_plane]
    } else if terms.len() < Compass::ALL.len() {
        wording.phrases(&terms, |term| Phrase::of(term, wording.convention))
    } else if tightest.relation.is_any() {
        return predicate(vec![Phrase::of(Term::Any, wording.convention)]);
    } else if tightest.relation.arcs() == [Arc::FULL] {
        vec![Phrase::new("in any direction", "from")]
    } else {
        return loose_predicate(&tightest.relation, wording);
    };
    if atoms.contains(Atom::Equal) {
        phrases.push(Phrase::of(Term::Equal, wording.convention));
    }
    predicate(phrases)
}

/// "further north" or the like, if that is what the atoms make up.
fn half_plane(calculus: Calculus, atoms: AtomSet) -> Option<Phrase> {
    match calculus.relation(atoms).with_apex(false).sector_terms()[..] {
        [sector @ Term::Sector(_)] => Phrase::by_compass(sector),
        _ => None,
    }
}

/// The atoms that name a direction, clockwise from a gap among them.
fn clockwise(calculus: Calculus, atoms: AtomSet) -> Vec<Term> {
    let has = |index: usize| atoms.contains(Atom::Toward(Compass::ALL[index % 8]));
    let from_north = (0..8).map(|step| 10 - step);
    let first = from_north.clone().find(|&index| has(index) && !has(index + 1)).unwrap_or(10);
    let indices = (0..8).map(|step| first + 8 - step).filter(|&index| has(index));
    indices.map(|index| Term::Atom(calculus, Compass::ALL[index % 8])).collect()
}

/// Whether [`loose_predicate`] says all that there is to say.
pub fn has_exact_words(relation: &Relation) -> bool {
    relation.is_empty()
        || readable_terms(relation).iter().all(|term| !matches!(term, Term::Sector(_)))
}

/// Without brackets, so it may be wrong about an edge.
fn loose(relation: &Relation, wording: Wording) -> Vec<Phrase> {
    let exact =
        |terms: &[Term]| wording.phrases(terms, |term| Phrase::of(term, wording.convention));
    if has_exact_words(relation) && (relation.is_any() || relation.arcs() != [Arc::FULL]) {
        return exact(&readable_terms(relation));
    }
    let mut phrases = Vec::new();
    for arc in relation.arcs() {
        let middle = Relation::from(Arc::open(arc.start, arc.end));
        let cones = Calculus::Cone.atoms_meeting(&middle);
        let is_whole_cones = Calculus::Cone.relation(cones).edges().eq(middle.edges());
        if arc.is_ray() {
            phrases.extend(
                Phrase::by_compass(Term::Ray(arc.start)).or(exact(&[Term::Ray(arc.start)]).pop()),
            );
        } else if arc.goes_all_round() {
            phrases.push(if arc.closed_start {
                Phrase::new("in any direction", "from")
            } else {
                Phrase::of(Term::AllBut(arc.start), wording.convention)
            });
        } else if is_whole_cones {
            phrases.extend(exact(&clockwise(Calculus::Cone, cones)));
        } else {
            phrases.push(
                Phrase::between_points(arc)
                    .unwrap_or_else(|| Phrase::between_angles(arc, wording.convention)),
            );
        }
    }
    if relation.has_apex() {
        phrases.extend(exact(&[Term::Equal]));
    }
    phrases
}

/// "between north and north-east of"
pub fn loose_predicate(relation: &Relation, wording: Wording) -> String {
    predicate(loose(relation, wording))
}

/// The same, where the two points go without saying.
pub fn loose_alternatives(relation: &Relation, wording: Wording) -> String {
    alone(loose(relation, wording))
}

/// "(22.5°, 90°) or 180°", with `≈` before each of the approximate edges. It leaves out the apex.
pub fn intervals(relation: &Relation, approximate: &[Angle], convention: Convention) -> String {
    let mark = |angle| if approximate.contains(&angle) { "≈" } else { "" };
    let one = |angle| format!("{}{}", mark(angle), convention.words(angle));
    let written = |arc: Arc| match arc {
        Arc::FULL => "all directions".into(),
        _ if arc.is_ray() || arc.width() < 1.5e-4 && approximate.contains(&arc.start) => {
            one(arc.start)
        }
        _ if arc.goes_all_round() => format!("all but {}", one(arc.start)),
        _ => interval(arc, convention, &mark),
    };
    series(&relation.arcs().into_iter().map(written).collect::<Vec<_>>(), "or")
}

/// An answer's second line: "(22.5°, 90°), anticlockwise from east". None is needed without an edge.
pub fn exact_angles(tightest: &Tightest, convention: Convention) -> Option<String> {
    tightest.relation.edges().next()?;
    let intervals = intervals(&tightest.relation, &tightest.approximate_edges, convention);
    Some(format!("{intervals}, {}", convention.name()))
}

//! The ways to widen a statement that conflicts. The drawing says what the user meant, so a widening
//! that takes it in comes before the least one.

use super::conflict::culprits;
use crate::editor::Editor;
use crate::editor::common::alternatives::DirectionKind;
use crate::editor::common::geometry::{Vec2, degrees_outside, middle, turn_between};
use crate::editor::common::wording::Wording;
use crate::editor::editing::Edit;
use rhumb_core::algebra::{Angle, Arc, Calculus, Relation, Term};
use rhumb_core::explain::answers::{intervals, loose_alternatives};
use rhumb_core::formats::rhumb::parse_degrees;
use rhumb_core::network::Statement;
use rhumb_core::solver::Repair;

pub struct Widening {
    pub words: String,
    pub note: Option<String>,
    pub edit: Edit,
}

pub fn widenings(editor: &Editor, repair: &Repair) -> Vec<Widening> {
    let (id, places) = (repair.statement, &editor.layout().places);
    let statement = &editor.network().statements[id];
    let offset = places[statement.target] - places[statement.reference];
    let takes_in_drawing = |terms: &[Term]| Term::union(terms).holds(offset.into());
    let mut offered = Vec::from_iter(repair.widened.clone());
    if !offered.iter().any(|terms| takes_in_drawing(terms))
        && let Some(terms) = widened_to(statement, offset).filter(|terms| takes_in_drawing(terms))
        && settles(editor, repair, &Term::union(&terms), offset)
    {
        // One atom is no less of a change than another.
        offered.retain(|_| calculus_of(statement).is_none());
        offered.insert(0, terms);
    }
    let turn = |terms: Vec<Term>| {
        let (words, exact) = label(&terms, editor.wording());
        let is_as_drawn = takes_in_drawing(&terms) && !statement.relation.holds(offset.into());
        let notes: Vec<_> =
            exact.into_iter().chain(is_as_drawn.then(|| "as drawn".into())).collect();
        Widening {
            words,
            note: (!notes.is_empty()).then(|| notes.join(", ")),
            edit: Edit::Widen(id, terms),
        }
    };
    let stretch = repair.distance.as_ref().map(|distance| Widening {
        words: format!("Widen to {}", editor.wording().distance(distance)),
        note: None,
        edit: Edit::WidenDistance(id, distance.clone()),
    });
    offered.into_iter().map(turn).chain(stretch).collect()
}

/// Whether the wider relation is sure to do all that the solver's own repair does: the drawing
/// shows so itself, or the other statements are known to allow one of the new directions.
fn settles(editor: &Editor, repair: &Repair, wider: &Relation, offset: Vec2) -> bool {
    let (id, broken) = (repair.statement, &editor.layout().broken);
    let is_involved = |other| {
        repair.settles_all || culprits(editor).is_none_or(|own| own.statements.contains(&other))
    };
    let is_shown =
        editor.network().statements[id].band().is_none_or(|band| band.holds(offset.length()))
            && (0..broken.len()).all(|other| other == id || !broken[other] || !is_involved(other));
    let allowed = editor.analysis.results().allowance(id).map(|own| &own.directions);
    let is_exact = allowed.filter(|own| {
        own.is_finished() && own.approximate_edges.is_empty() && !editor.network().has_distances()
    });
    is_shown || is_exact.is_some_and(|own| own.relation.meets(wider))
}

fn calculus_of(statement: &Statement) -> Option<Calculus> {
    Calculus::BOTH.into_iter().find(|&calculus| Term::atoms(&statement.terms, calculus).is_some())
}

/// Alternatives of the same kind that reach the offset, to a whole degree.
fn widened_to(statement: &Statement, offset: Vec2) -> Option<Vec<Term>> {
    if statement.relation.holds(offset.into()) {
        return None;
    }
    if let Some(calculus) = calculus_of(statement) {
        return Some(
            [&statement.terms[..], &[DirectionKind::Atoms(calculus).term_containing(offset)]]
                .concat(),
        );
    }
    let turn = |arc: &Arc| turn_between(middle(arc), offset.degrees());
    let outside = |arc: &Arc| degrees_outside(arc, offset.degrees());
    let arc =
        statement.relation.arcs().into_iter().min_by(|a, b| outside(a).total_cmp(&outside(b)))?;
    if let [Term::Bearing(bearing)] = statement.terms[..] {
        let tolerance = parse_degrees(&(turn(&arc).abs() as i32 + 1).to_string()).ok()?;
        return Some(vec![Term::Bearing(bearing.with_tolerance(&tolerance).ok()?)]);
    }
    let growth = if turn(&arc) > 0.0 {
        Arc::new(arc.end, true, Angle::degrees(offset.degrees().floor() as i32 + 1), false)
    } else {
        Arc::new(Angle::degrees(offset.degrees().ceil() as i32 - 1), false, arc.start, true)
    };
    Some(statement.relation.union(&growth.into()).sector_terms())
}

/// The label of a repair that gives a statement these alternatives.
fn label(terms: &[Term], wording: Wording) -> (String, Option<String>) {
    let relation = Term::union(terms);
    let has_interval = terms.iter().any(|term| matches!(term, Term::Sector(_)));
    let words = if has_interval {
        // That a closed sector includes its apex is for the second line's brackets to say.
        loose_alternatives(&relation.clone().with_apex(terms.contains(&Term::Equal)), wording)
    } else {
        wording.alternatives(terms)
    };
    let words = words.strip_prefix("on ").or(words.strip_prefix("at ")).unwrap_or(&words);
    (
        format!("Widen to {words}"),
        has_interval.then(|| intervals(&relation, &[], wording.convention)),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use rhumb_core::formats::rhumb::parse;

    #[test]
    fn a_repair_names_the_same_place_only_if_the_statement_does() {
        let label = |text| {
            let network = parse(text).unwrap();
            super::label(&network.statements[0].terms, Wording::of(&network)).0
        };
        assert_eq!(label("A [10, 50] B"), "Widen to between 10° and 50°");
        assert_eq!(label("A [10, 50) | eq B"), "Widen to between 10° and 50° or at the same place");
    }
}

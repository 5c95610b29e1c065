//! The least change to one statement that settles a conflict.

use std::borrow::Cow;

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::Conflict;
use super::suspects::{guarded, guarded_whole, suspects};
use crate::algebra::{Angle, Arc, Atom, Bearing, Calculus, Relation, Term, Vector, offset};
use crate::network::{Band, Decimal, Distance, Lengths, Network, Statement, StatementId};
use crate::solver::fast::{Answer, Assumption, Caches, Refutations};
use crate::solver::problem::{Constraint, Problem};
use crate::solver::{Budget, Progress, Unknown, distances};
use crate::sorting::Sort;

/// Removing the statement always settles the conflict.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Repair {
    pub statement: StatementId,
    /// The statement's alternatives, widened to the nearest direction that settles the conflict
    /// too.
    pub widened: Option<Vec<Term>>,
    /// Its distance, widened by the least that settles the conflict too.
    pub distance: Option<Distance>,
    /// Whether the whole network is consistent after any one of the changes.
    pub settles_all: bool,
}

pub fn repairs(
    network: &Network,
    conflict: &Conflict,
    budget: &Budget,
) -> Result<Vec<Repair>, Unknown> {
    let problem = Problem::whole(network);
    let culprits = &conflict.statements;
    if problem.has_bands() {
        return with_distances(&problem, conflict, budget);
    }
    let caches = Caches::default();
    let mut alone = guarded(&problem, culprits, &[], &caches);
    let mut whole = guarded_whole(&problem, culprits, &caches, budget)?;
    let mut repairs = Vec::new();
    for (link, &id) in culprits.iter().enumerate() {
        budget.report(Progress::Querying { answered: link });
        let others: Vec<_> =
            (0..culprits.len()).filter(|&other| other != link).map(Assumption::Link).collect();
        let (part, settles_all) = match &mut whole {
            Some(whole) => match whole.solve(&others, Refutations::Checked, budget)? {
                Answer::Feasible(_) => (whole, true),
                Answer::Infeasible(_) => (&mut alone, false),
            },
            None => (&mut alone, false),
        };
        let pair = part.pair(link);
        let mut works =
            |relation: Relation| Ok(part.find(&others, pair, &relation, budget)?.is_some());
        let widened = widen(&network.statements[id], &mut works)?;
        repairs.push(Repair { statement: id, widened, distance: None, settles_all });
    }
    Ok(repairs)
}

/// Each change is one for which a solution has been found.
fn with_distances(
    problem: &Problem,
    conflict: &Conflict,
    budget: &Budget,
) -> Result<Vec<Repair>, Unknown> {
    /// Each takes some dozens of verdicts, and nobody would compare more.
    const MOST_WIDENED: usize = 24;
    let network = problem.network;
    let suspects = suspects(network, conflict, budget)?.statements;
    let mut repairs = Vec::new();
    for (answered, &id) in conflict.statements.iter().enumerate() {
        budget.report(Progress::Querying { answered });
        let (statement, settles_all) = (&network.statements[id], suspects.contains(&id));
        let mut repair = Repair { statement: id, widened: None, distance: None, settles_all };
        let mut others = if settles_all {
            (0..network.statements.len()).collect()
        } else {
            conflict.statements.clone()
        };
        others.retain(|&other| other != id);
        let solved_with = |relation: &Relation, band: Option<&Band>, places: Option<&[Vector]>| {
            let mut changed = problem.only(&others);
            let pair = problem.constraints[id].pair;
            changed.constraints.push(Constraint {
                pair,
                relation: Cow::Borrowed(relation),
                band,
                statement: None,
            });
            if let Some(places) = places {
                changed.hints = places.iter().copied().map(Some).collect();
            }
            distances::quick_solution(&changed, budget)
        };
        if answered < MOST_WIDENED {
            if let Some(band) = statement.band()
                && let Some(places) = solved_with(&statement.relation, None, None)?
            {
                let mut works = |band: &Band| {
                    Ok(solved_with(&statement.relation, Some(band), Some(&places))?.is_some())
                };
                let [x, y] = offset(places[statement.target], places[statement.reference]);
                repair.distance = stretch(network, statement, band, x.hypot(y), &mut works)?;
            }
            if !statement.relation.is_any()
                && let Some(places) = solved_with(&Relation::any(), statement.band(), None)?
            {
                let mut works = |relation| {
                    Ok(solved_with(&relation, statement.band(), Some(&places))?.is_some())
                };
                repair.widened = widen(statement, &mut works)?;
            }
        }
        repairs.push(repair);
    }
    Ok(repairs)
}

/// The distance with one edge moved towards a length that works, by the least that three digits can say.
fn stretch(
    network: &Network,
    statement: &Statement,
    band: &Band,
    length: f64,
    works: &mut dyn FnMut(&Band) -> Result<bool, Unknown>,
) -> Result<Option<Distance>, Unknown> {
    let (unit, document) = (statement.distance().and_then(|own| own.unit), network.unit());
    let factor = document
        .zip(unit)
        .map_or(1.0, |(document, own)| document.in_units_of(own).to_f64().value());
    let ([near, far], length) = (band.rounded().map(|edge| edge * factor), length * factor);
    let is_too_short = length > far;
    let edge = if is_too_short { far } else { near };
    let scale = edge.max(length).min(1e3 * if edge > 0.0 { edge } else { length });
    let step = scale.log10().floor() as i32 - 2;
    let written = |length: f64, step: i32| {
        Decimal::rounded(&RBig::try_from(length).unwrap_or_default(), step)
    };
    let moved = |steps: i32| {
        let size = 10f64.powi(step);
        let (near, far) = if is_too_short {
            (
                written(near, step - 9),
                Some(written(((far / size).floor() + f64::from(steps)) * size, step)),
            )
        } else {
            let new = ((near / size).ceil() - f64::from(steps)).max(0.0) * size;
            (written(new, step), far.is_finite().then(|| written(far, step - 9)))
        };
        let near = (near != Decimal::default() || far.is_none()).then_some(near);
        Distance { lengths: Lengths::Between { near, far }, unit }
    };
    let most = ((length - edge).abs() / 10f64.powi(step)).min(1e6) as i32 + 2;
    Ok(fewest(most, |steps| works(&moved(steps).band(document)))?.map(moved))
}

type Test<'a> = &'a mut dyn FnMut(Relation) -> Result<bool, Unknown>;

fn widen(statement: &Statement, works: Test) -> Result<Option<Vec<Term>>, Unknown> {
    let with = |term: Term| [&statement.terms[..], &[term]].concat();
    let calculus = Calculus::BOTH
        .into_iter()
        .find(|&calculus| Term::atoms(&statement.terms, calculus).is_some());
    if let Some(calculus) = calculus {
        let mut atoms: Vec<_> =
            Atom::all().filter(|&atom| !statement.relation.meets(&calculus.atom(atom))).collect();
        let distance = |atom: &Atom| match atom {
            Atom::Toward(compass) => statement.relation.degrees_from(compass.angle().unit()),
            Atom::Equal => f64::INFINITY,
        };
        atoms.order_by(|a, b| distance(a).total_cmp(&distance(b)));
        for atom in atoms {
            if works(calculus.atom(atom))? {
                return Ok(Some(with(Term::of_atom(calculus, atom))));
            }
        }
        return Ok(None);
    }
    if let [Term::Bearing(bearing)] = statement.terms[..]
        && let Some(wider) = with_more_tolerance(bearing, works)?
    {
        return Ok(Some(vec![wider]));
    }
    if let Some(wider) = nearest_wider(&statement.relation, works)? {
        return Ok(Some(wider.sector_terms()));
    }
    Ok(works(Relation::equal())?.then(|| with(Term::Equal)))
}

/// The relation with one edge moved outward by the fewest whole degrees that work.
fn nearest_wider(relation: &Relation, works: Test) -> Result<Option<Relation>, Unknown> {
    let growths = |degrees: i32| -> Vec<Relation> {
        let grow = |arc: Arc| {
            let before = Arc::new(arc.start.turned(-degrees), false, arc.start, true);
            [before, Arc::new(arc.end, true, arc.end.turned(degrees), false)]
        };
        let arcs = relation.arcs();
        let seeds = if arcs.is_empty() { vec![Arc::ray(Angle::ZERO)] } else { arcs };
        seeds.into_iter().flat_map(grow).map(Relation::from).collect()
    };
    let Some(enough) = fewest(181, |degrees| works(Relation::union_of(&growths(degrees))))? else {
        return Ok(None);
    };
    for growth in growths(enough) {
        if works(growth.clone())? {
            return Ok(Some(relation.union(&growth)));
        }
    }
    Ok(None)
}

/// The bearing with the least tolerance in whole degrees that works.
fn with_more_tolerance(bearing: Bearing, works: Test) -> Result<Option<Term>, Unknown> {
    let with = |degrees: i32| bearing.with_tolerance(&RBig::from(degrees)).ok().map(Term::Bearing);
    let is_enough = |degrees| with(degrees).map_or(Ok(false), |term| works(term.relation()));
    Ok(fewest(179, is_enough)?.and_then(with))
}

/// The least number from 1 to `most` that is enough, by bisection.
fn fewest(
    most: i32,
    mut is_enough: impl FnMut(i32) -> Result<bool, Unknown>,
) -> Result<Option<i32>, Unknown> {
    if !is_enough(most)? {
        return Ok(None);
    }
    let mut too_few = 0;
    let mut enough = most;
    while enough - too_few > 1 {
        let middle = (too_few + enough) / 2;
        if is_enough(middle)? {
            enough = middle;
        } else {
            too_few = middle;
        }
    }
    Ok(Some(enough))
}

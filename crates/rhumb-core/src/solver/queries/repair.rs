//! The least change to one statement that settles a conflict.

use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::Conflict;
use crate::algebra::{Angle, Arc, Atom, Bearing, Calculus, Relation, Term};
use crate::network::{Network, Statement, StatementId};
use crate::solver::fast::{
    Answer, Assumption, Caches, Condition, Part, Refutations, Start, blocks, solved,
};
use crate::solver::problem::Problem;
use crate::solver::{Budget, Progress, Unknown};

/// Removing the statement always settles the conflict.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Repair {
    pub statement: StatementId,
    /// The statement's alternatives, widened to the nearest direction that settles the conflict
    /// too.
    pub widened: Option<Vec<Term>>,
    /// Whether the whole network is consistent after either change.
    pub settles_all: bool,
}

pub fn repairs(
    network: &Network,
    conflict: &Conflict,
    budget: &Budget,
) -> Result<Vec<Repair>, Unknown> {
    let problem = Problem::whole(network);
    let culprits = &conflict.statements;
    let (near, far) = split_by_block(&problem, culprits);
    let caches = Caches::default();
    // The culprits are its first links, and the only ones that a question can leave out.
    let part_with = |others: &[StatementId]| {
        let condition = |(index, &id): (usize, &StatementId)| Condition {
            is_guarded: index < culprits.len(),
            ..Condition::guarded(&problem.constraints[id])
        };
        let conditions: Vec<_> = culprits.iter().chain(others).enumerate().map(condition).collect();
        Part::new(network, &conditions, &[], Start::Drawing(&problem.hints), &caches)
    };
    let mut alone = part_with(&[]);
    let mut whole = solved(&problem.only(&far), budget)?.map(|_| part_with(&near));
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
        repairs.push(Repair { statement: id, widened, settles_all });
    }
    Ok(repairs)
}

/// The other statements: those in the conflict's block, and the rest, which do not bear on it.
fn split_by_block(
    problem: &Problem,
    culprits: &[StatementId],
) -> (Vec<StatementId>, Vec<StatementId>) {
    let pairs: Vec<_> = problem.constraints.iter().map(|constraint| constraint.pair).collect();
    let is_culprit = |id: &StatementId| culprits.binary_search(id).is_ok();
    let mut is_near = vec![false; pairs.len()];
    for block in blocks(problem.network, &pairs) {
        if block.links.iter().any(is_culprit) {
            for id in block.links {
                // An empty statement fails wherever it is.
                is_near[id] = !problem.constraints[id].relation.is_empty();
            }
        }
    }
    (0..pairs.len()).filter(|id| !is_culprit(id)).partition(|&id| is_near[id])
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
        atoms.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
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

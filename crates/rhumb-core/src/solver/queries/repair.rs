//! The least change to one statement that settles a conflict.

use serde::{Deserialize, Serialize};

use super::Conflict;
use crate::algebra::{Angle, Arc, Atom, Calculus, Relation, Term};
use crate::network::{Network, Statement, StatementId};
use crate::solver::fast::feasible;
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
    let repair = |(answered, &id): (usize, &StatementId)| {
        budget.report(Progress::Querying { answered });
        let mut rest =
            Problem::part(network, (0..network.statements.len()).filter(|&other| other != id));
        let found = feasible(&rest, budget)?;
        match &found {
            Some(found) => rest.start_from(found.witness.rounded_places()),
            None => {
                rest = Problem::part(
                    network,
                    conflict.statements.iter().copied().filter(|&other| other != id),
                )
            }
        }
        let statement = &network.statements[id];
        let works = |relation: Relation| {
            Ok(feasible(&rest.with([statement.target, statement.reference], relation), budget)?
                .is_some())
        };
        Ok(Repair {
            statement: id,
            widened: widen(statement, &works)?,
            settles_all: found.is_some(),
        })
    };
    conflict.statements.iter().enumerate().map(repair).collect()
}

type Test<'a> = &'a dyn Fn(Relation) -> Result<bool, Unknown>;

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
    let mut too_few = 0;
    let mut enough = 181;
    if !works(Relation::union_of(&growths(enough)))? {
        return Ok(None);
    }
    while enough - too_few > 1 {
        let middle = (too_few + enough) / 2;
        if works(Relation::union_of(&growths(middle)))? {
            enough = middle;
        } else {
            too_few = middle;
        }
    }
    for growth in growths(enough) {
        if works(growth.clone())? {
            return Ok(Some(relation.union(&growth)));
        }
    }
    Ok(None)
}

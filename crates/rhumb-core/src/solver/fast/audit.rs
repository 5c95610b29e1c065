//! Writes a refutation out in full, for the crate `rhumb-check` to verify.

use dashu_ratio::RBig;
use rhumb_check::{HalfPlane, Literal, Log, Row, Step};
use rustc_hash::FxHashSet;

use super::encoded_relation::axis_of;
use super::encoding::Encoding;
use super::part::Part;
use super::sat::{self, Justification, Source};
use super::verdict::{Grounds, Verdict, verdict_by};
use crate::solver::linear::System;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Inequality, Unknown};

/// Runs the very search that gives the verdict. Gives `None` for a consistent problem.
pub fn log_of(problem: &Problem, budget: &Budget) -> Result<Option<Log>, Unknown> {
    let keep_learnt = |part: &mut Part| part.search.sat.derivation.learnt = Some(Vec::new());
    let Verdict::Inconsistent(refuted) = verdict_by(problem, keep_learnt, budget)? else {
        return Ok(None);
    };
    Ok(Some(match refuted.grounds {
        Grounds::Search(part) => log(&part, budget)?,
        Grounds::OnTheSpot(pair) => {
            let steps = vec![Step::Input { pair, clause: Vec::new() }];
            Log { is_turned: false, variables: Vec::new(), steps }
        }
    }))
}

fn log(part: &Part, budget: &Budget) -> Result<Log, Unknown> {
    let (encoding, derivation) = (&part.search.encoding, &part.search.sat.derivation);
    // A variable is made for the first side that needs it.
    let variables = encoding.rows_of.iter().step_by(2);
    let variables =
        variables.map(|rows| half_plane(part, encoding.rows[rows[0] as usize].inequality));
    let mut steps = Vec::new();
    for link in &encoding.links {
        let pair = link.pair.map(|point| part.points[point]);
        steps.extend(link.clauses().map(|own| Step::Input { pair, clause: clause(&own) }));
    }
    let used: FxHashSet<_> = derivation.sources(part.search.refutation).into_iter().collect();
    for lemma in derivation.lemmas(part.search.refutation) {
        debug_assert!(derivation.justification(lemma) == Justification::ProvedLemma);
        let rows = derivation.items(lemma);
        let clause = clause(&encoding.clause_against(rows));
        steps.push(Step::Lemma { clause, rows: weighted(part, rows, budget)? });
    }
    for (source, literals) in derivation.learnt.iter().flatten() {
        if *source == Source::GIVEN || used.contains(source) {
            steps.push(Step::Learnt { clause: clause(literals) });
        }
    }
    steps.push(Step::Learnt { clause: Vec::new() });
    Ok(Log { is_turned: part.is_turned(), variables: variables.collect(), steps })
}

/// The checker works with the pins themselves, so it needs no row for their scale.
fn weighted(part: &Part, rows: &[u32], budget: &Budget) -> Result<Vec<Row>, Unknown> {
    let own = |row: u32| &part.search.encoding.rows[row as usize];
    let is_scale = |row: u32| row == Encoding::SCALE_ROW && own(row).link.is_none();
    let inequalities: Vec<_> = rows.iter().map(|&row| own(row).inequality).collect();
    let stated = rows.iter().filter(|&&row| !is_scale(row));
    let axes: FxHashSet<_> = stated.map(|&row| axis_of(own(row).inequality.side.edge)).collect();
    let weights = if axes.len() == 1 {
        // It is a cycle in the order across one axis.
        (0..rows.len()).map(|index| (index, RBig::ONE)).collect()
    } else {
        let system = System { frame: part.frame(), inequalities: &inequalities };
        system.long_multipliers(&part.search.arithmetic.fork(), budget)?
    };
    let weights = weights.into_iter().filter(|&(index, _)| !is_scale(rows[index]));
    let row = |(index, weight): (usize, RBig)| Row {
        half_plane: half_plane(part, inequalities[index]),
        weight,
    };
    Ok(weights.map(row).collect())
}

fn half_plane(part: &Part, Inequality { pair, side }: Inequality) -> HalfPlane {
    let pair = pair.map(|point| part.points[point]);
    HalfPlane { pair, edge: side.edge.to_rational(), strict: side.strict }
}

fn clause(literals: &[sat::Literal]) -> Vec<Literal> {
    literals.iter().map(|own| Literal { variable: own.variable(), value: own.value() }).collect()
}

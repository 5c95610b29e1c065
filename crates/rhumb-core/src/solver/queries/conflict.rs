//! A minimal set of statements that cannot all hold: a minimal unsatisfiable subset (MUS).

use serde::{Deserialize, Serialize};

use super::deletion::minimal_core;
use crate::network::{Network, Point, PointId, Statement, StatementId};
use crate::solver::fast::{self, Verdict};
use crate::solver::linear::Frame;
use crate::solver::problem::Problem;
use crate::solver::textbook::refuting_statements;
use crate::solver::{Budget, Unknown, distances, unordered};
use crate::sorting::Sort;

/// A conflict of no more statements than this is not worth a search for a smaller one.
const SMALL_ENOUGH: usize = 4;
const MOST_REVISIONS: u64 = 40_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conflict {
    /// In the order of the text. Without any one of them, the rest can hold, if it is minimal.
    pub statements: Vec<StatementId>,
    /// The pinned points that they mention, if there are two or more.
    pub pins: Vec<PointId>,
    /// With distances, it may stay unknown whether the rest can hold without some statement.
    pub is_minimal: bool,
}

/// Gives `None` for a consistent network. The order of the lines does not affect the choice.
pub fn minimal_conflict(network: &Network, budget: &Budget) -> Result<Option<Conflict>, Unknown> {
    let (canonical, originals) = canonical(network);
    let problem = Problem::whole(&canonical);
    let (needed, is_minimal) = if problem.has_bands() {
        let Some(core) = distances::minimal_core(&problem, budget)? else { return Ok(None) };
        (core.constraints, core.is_minimal)
    } else {
        let Some(needed) = minimal_by_directions(&problem, budget)? else { return Ok(None) };
        (needed, true)
    };
    let mut statements: Vec<_> = needed.into_iter().map(|index| originals[index]).collect();
    statements.sort_unstable();
    let frame = Frame::of(&Problem::part(network, statements.iter().copied()));
    let mut pins: Vec<_> =
        if frame.pin_count() > 1 { frame.pinned_points().collect() } else { Vec::new() };
    pins.sort_unstable();
    Ok(Some(Conflict { statements, pins, is_minimal }))
}

fn minimal_by_directions(
    problem: &Problem,
    budget: &Budget,
) -> Result<Option<Vec<usize>>, Unknown> {
    let Verdict::Inconsistent(first) = fast::verdict(problem, budget)? else { return Ok(None) };
    let needed = minimal_core(problem, &first.core, budget)?;
    // Propagation tries short chains of reasoning first, so it often finds a plainer conflict.
    if needed.len() > SMALL_ENOUGH
        && let Some(core) = refuting_statements(problem, MOST_REVISIONS, budget)
    {
        let other = minimal_core(problem, &core, budget)?;
        if other.len() <= needed.len() {
            return Ok(Some(other));
        }
    }
    Ok(Some(needed))
}

/// The network with its points in order of name, its statements sorted and facing one way, and no
/// drawing. With it comes the original of each statement.
fn canonical(network: &Network) -> (Network, Vec<StatementId>) {
    let mut by_name: Vec<&Point> = network.points.iter().collect();
    by_name.order_by(|a, b| a.name.cmp(&b.name));
    let mut canonical = Network::default();
    for point in by_name {
        let id = canonical.mention(&point.name);
        canonical.points[id].pin.clone_from(&point.pin);
    }
    let renumbered = |(id, statement): (StatementId, &Statement)| {
        let ends = [statement.target, statement.reference];
        let [a, b] = ends.map(|point| canonical.mention(network.name(point)));
        let relation =
            if a <= b { statement.relation.clone() } else { statement.relation.converse() };
        (unordered([a, b]), relation, network.statements[id].band(), id)
    };
    let mut statements: Vec<_> = network.statements.iter().enumerate().map(renumbered).collect();
    statements.order();
    let mut originals = Vec::new();
    for ([target, reference], relation, _, original) in statements {
        // Without terms it belongs to neither calculus, and is propagated as sectors.
        let measure = network.statements[original].measure.clone();
        canonical.statements.push(Statement {
            relation,
            measure,
            ..Statement::new(target, &[], reference, 0)
        });
        originals.push(original);
    }
    (canonical, originals)
}

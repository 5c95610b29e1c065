//! A minimal set of statements that cannot all hold: a minimal unsatisfiable subset (MUS).

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::deletion::minimal_core;
use crate::network::{Network, Point, PointId, Statement, StatementId};
use crate::solver::fast::{self, Verdict};
use crate::solver::linear::Frame;
use crate::solver::problem::Problem;
use crate::solver::textbook::refuting_statements;
use crate::solver::{Budget, Unknown, unordered};

/// A conflict of no more statements than this is not worth a search for a smaller one.
const SMALL_ENOUGH: usize = 4;
const MOST_REVISIONS: u64 = 40_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conflict {
    /// In the order of the text. Without any one of them, the rest can hold.
    pub statements: Vec<StatementId>,
    /// The pinned points that they mention, if there are two or more.
    pub pins: Vec<PointId>,
}

/// Gives `None` for a consistent network. The order of the lines does not affect the choice.
pub fn minimal_conflict(network: &Network, budget: &Budget) -> Result<Option<Conflict>, Unknown> {
    let (canonical, originals) = canonical(network);
    let problem = Problem::whole(&canonical);
    let Verdict::Inconsistent(first) = fast::verdict(&problem, budget)? else { return Ok(None) };
    let mut needed = minimal_core(&problem, &first.core, budget)?;
    // Propagation tries short chains of reasoning first, so it often finds a plainer conflict.
    if needed.len() > SMALL_ENOUGH
        && let Some(core) = refuting_statements(&problem, MOST_REVISIONS, budget)
    {
        let other = minimal_core(&problem, &core, budget)?;
        if other.len() <= needed.len() {
            needed = other;
        }
    }
    let mut statements: Vec<_> = needed.into_iter().map(|index| originals[index]).collect();
    statements.sort_unstable();
    let frame = Frame::of(&Problem::part(network, statements.iter().copied()));
    let mut pins: Vec<_> =
        if frame.pin_count() > 1 { frame.pinned_points().collect() } else { Vec::new() };
    pins.sort_unstable();
    Ok(Some(Conflict { statements, pins }))
}

/// The network with its points in order of name, its statements sorted and facing one way, and no
/// drawing. With it comes the original of each statement.
fn canonical(network: &Network) -> (Network, Vec<StatementId>) {
    let mut by_name: Vec<&Point> = network.points.iter().collect();
    by_name.sort_unstable_by_key(|point| &point.name);
    let mut canonical = Network::default();
    for point in by_name {
        let id = canonical.mention(&point.name);
        canonical.points[id].pin.clone_from(&point.pin);
    }
    let renumbered = |statement: &Statement| {
        let ends = [statement.target, statement.reference];
        let [a, b] = ends.map(|point| canonical.mention(network.name(point)));
        let relation =
            if a <= b { statement.relation.clone() } else { statement.relation.converse() };
        (unordered([a, b]), relation)
    };
    let mut statements: Vec<_> = network.statements.iter().map(renumbered).zip(0..).collect();
    statements.sort_unstable();
    let mut originals = Vec::new();
    for (([target, reference], relation), original) in statements {
        // Without terms it belongs to neither calculus, and is propagated as sectors.
        let statement = Statement {
            target,
            reference,
            relation,
            terms: SmallVec::new(),
            measure: None,
            line: 0,
            is_sentence: false,
        };
        canonical.statements.push(statement);
        originals.push(original);
    }
    (canonical, originals)
}

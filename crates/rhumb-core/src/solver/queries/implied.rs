//! Statements that add nothing to the others.

use std::borrow::Cow;

use crate::network::{Network, StatementId};
use crate::solver::fast::feasible;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Progress, Unknown};

/// The statements that each follow from all the others. Two of them may need each other, so they
/// cannot always be removed together. Gives `None` for an inconsistent network.
pub fn implied(network: &Network, budget: &Budget) -> Result<Option<Vec<StatementId>>, Unknown> {
    let mut problem = Problem::whole(network);
    let Some(found) = feasible(&problem, budget)? else { return Ok(None) };
    problem.start_from(found.witness.rounded_places());
    let mut implied = Vec::new();
    for (id, statement) in network.statements.iter().enumerate() {
        budget.report(Progress::Querying { answered: id });
        problem.constraints[id].relation = Cow::Owned(statement.relation.complement());
        if feasible(&problem, budget)?.is_none() {
            implied.push(id);
        }
        problem.constraints[id].relation = Cow::Borrowed(&statement.relation);
    }
    Ok(Some(implied))
}

//! Statements that add nothing to the others.

use crate::network::StatementId;
use crate::solver::fast::{Assumption, Condition, Part, Solved, Start, blocks};
use crate::solver::linear::Frame;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Progress, Unknown};

/// The statements that each follow from all the others. Two of them may need each other, so they
/// cannot always be removed together.
pub fn implied(
    problem: &Problem,
    solved: &Solved,
    budget: &Budget,
) -> Result<Vec<StatementId>, Unknown> {
    let network = problem.network;
    let places = solved.rounded_places(problem, &Frame::of(problem));
    // What is in no block says `any`, or is settled by the pins.
    let mut is_implied = vec![true; network.statements.len()];
    let mut telling: Vec<_> = (0..network.statements.len()).collect();
    telling.retain(|&id| !network.statements[id].relation.is_any());
    let pairs: Vec<_> = telling.iter().map(|&id| problem.constraints[id].pair).collect();
    let mut answered = 0;
    for block in blocks(network, &pairs) {
        let ids: Vec<_> = block.links.iter().map(|&index| telling[index]).collect();
        if let [only] = ids[..] {
            is_implied[only] = false;
            continue;
        }
        let conditions: Vec<_> =
            ids.iter().map(|&id| Condition::guarded(&problem.constraints[id])).collect();
        let mut part =
            Part::new(network, &conditions, &[], Start::Solution(&places), &solved.caches);
        for (link, &id) in ids.iter().enumerate().rev() {
            budget.report(Progress::Querying { answered });
            answered += 1;
            let others: Vec<_> =
                (0..ids.len()).filter(|&other| other != link).map(Assumption::Link).collect();
            let denial = network.statements[id].relation.complement();
            is_implied[id] = part.find(&others, part.pair(link), &denial, budget)?.is_none();
        }
    }
    Ok((0..is_implied.len()).filter(|&id| is_implied[id]).collect())
}

//! Statements that add nothing to the others.

use super::probe::{Effort, Probe, Reply, ties_bearing_on};
use crate::algebra::{Relation, Vector};
use crate::network::{Band, StatementId};
use crate::solver::distances::ties::fixed_square;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Progress, Unknown};

/// Those that are proved to follow from all the others, their distances to within the tolerance.
/// The places are those of a solution.
pub fn implied(
    problem: &Problem,
    places: &[Vector],
    budget: &Budget,
) -> Result<Vec<StatementId>, Unknown> {
    let count = problem.constraints.len();
    let mut implied = Vec::new();
    for (id, constraint) in problem.constraints.iter().enumerate() {
        budget.report(Progress::Querying { answered: id });
        budget.spend(10 * count)?;
        if fixed_square(problem.network, constraint.pair).is_some() {
            implied.push(id);
            continue;
        }
        let others = problem.only(&(0..count).filter(|&other| other != id).collect::<Vec<_>>());
        let ties = ties_bearing_on(&others, constraint.pair);
        let mut probe = Probe::new(&others, &ties, constraint.pair, places, budget)?;
        let band = constraint.band.cloned().unwrap_or_default();
        let [near, far] = band.rounded().map(|length| length / probe.framework().unit);
        let denials = [
            (near > 0.0).then(|| probe.bar(&Relation::any(), 0.0, near * (1.0 - Band::TOLERANCE))),
            (far > 0.0 && far.is_finite())
                .then(|| probe.bar(&Relation::any(), far * (1.0 + Band::TOLERANCE), f64::INFINITY)),
            (far == 0.0).then(|| probe.bar(&Relation::equal().complement(), 0.0, f64::INFINITY)),
            Some(probe.bar(&constraint.relation.complement(), 0.0, f64::INFINITY)),
        ];
        let mut is_implied = true;
        // A glance at each denial spares most of the proofs.
        for effort in [Effort::Glance, Effort::Long] {
            for denial in denials.iter().flatten() {
                is_implied = is_implied
                    && match probe.ask(denial.clone(), effort, budget)? {
                        Reply::Yes(_) => false,
                        Reply::No => true,
                        Reply::Maybe => effort == Effort::Glance,
                    };
            }
        }
        implied.extend(is_implied.then_some(id));
    }
    Ok(implied)
}

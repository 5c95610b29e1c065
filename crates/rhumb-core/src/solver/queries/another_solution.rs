//! Solutions that differ in kind from those already seen.

use crate::algebra::{Atom, Calculus, Relation, Vector, offset};
use crate::network::Network;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Outcome, Pair, Progress, Solution, Unknown, distances};

/// Up to this many points, pairs that no statement mentions count too.
const FEW_POINTS: usize = 30;

/// Something that is true of a layout: its pair lies in this relation.
type Feature = (Pair, Relation);

/// A solution that differs from each layout seen, in which alternative of some statement holds or
/// in some pair's cone. Gives `None` if there is none.
pub fn another_solution(
    network: &Network,
    seen: &[Vec<Vector>],
    budget: &Budget,
) -> Result<Option<Solution>, Unknown> {
    let layouts = seen.iter().filter(|places| places.len() == network.points.len());
    let features: Vec<_> = layouts.map(|places| features(network, places)).collect();
    differ(&Problem::whole(network), &features, &mut 0, budget)
}

/// Splits on the first feature of a seen layout that the solution lacks.
fn differ(
    problem: &Problem,
    seen: &[Vec<Feature>],
    answered: &mut usize,
    budget: &Budget,
) -> Result<Option<Solution>, Unknown> {
    *answered += 1;
    budget.report(Progress::Querying { answered: *answered });
    let found = match distances::decide_any(problem, budget) {
        Outcome::Consistent(solution) => solution,
        Outcome::Inconsistent(_) => return Ok(None),
        Outcome::Unknown(reason) => return Err(reason),
    };
    let added = &problem.constraints[problem.network.statements.len()..];
    let is_ruled_out = |(pair, relation): &Feature| {
        added
            .iter()
            .any(|constraint| constraint.pair == *pair && !constraint.relation.meets(relation))
    };
    let Some(features) = seen.iter().find(|features| !features.iter().any(is_ruled_out)) else {
        return Ok(Some(found));
    };
    let mut alike = problem.clone();
    for (pair, relation) in features {
        if let Some(solution) =
            differ(&alike.with(*pair, relation.complement()), seen, answered, budget)?
        {
            return Ok(Some(solution));
        }
        alike = alike.with(*pair, relation.clone());
    }
    Ok(None)
}

/// The statements' alternatives come first, since they differ most visibly, and then the cones.
fn features(network: &Network, places: &[Vector]) -> Vec<Feature> {
    let holding = |pair: Pair, parts: &mut dyn Iterator<Item = Relation>| {
        let between = offset(places[pair[0]], places[pair[1]]);
        // The margin gives a direction on a shared edge to the side that is closed.
        for part in parts {
            if part.holds_clear_of_open_edges(between, 1e-7) {
                return Some((pair, part));
            }
        }
        None
    };
    let vague = network.statements.iter().filter(|statement| statement.terms.len() > 1);
    let alternatives = vague.filter_map(|statement| {
        holding(
            [statement.target, statement.reference],
            &mut statement.terms.iter().map(|term| term.relation()),
        )
    });
    let mut pairs: Vec<Pair> = network
        .statements
        .iter()
        .map(|statement| [statement.target, statement.reference])
        .collect();
    if places.len() <= FEW_POINTS {
        let mentioned = Problem::whole(network).mentioned();
        let all = (0..places.len()).flat_map(|a| (0..a).map(move |b| [a, b]));
        let is_new = |&[a, b]: &Pair| {
            mentioned[a] && mentioned[b] && !pairs.contains(&[a, b]) && !pairs.contains(&[b, a])
        };
        let unstated: Vec<_> = all.filter(is_new).collect();
        pairs.extend(unstated);
    }
    let cones = pairs
        .into_iter()
        .filter_map(|pair| holding(pair, &mut Atom::all().map(|atom| Calculus::Cone.atom(atom))));
    alternatives.chain(cones).collect()
}

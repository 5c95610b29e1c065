//! Points that share a place although no statement says `eq`: parts them, or proves that they must.
//!
//! Closed sectors hold their apex, so a wrong bearing often leaves a network consistent, but only with
//! some of it shrunk to a point.

use serde::{Deserialize, Serialize};

use crate::algebra::{Relation, Term};
use crate::network::{Network, PointId};
use crate::solver::fast::{self, Answer, Caches, Condition, Part, Refutations, Start, Verdict};
use crate::solver::layout::{heaps, rearrange};
use crate::solver::problem::Problem;
use crate::solver::{Budget, Pair, Solution, Unknown};
use crate::sorting::Sort;

/// This is a remark on the verdict, so it may take only a fraction of a second.
const MOST_WORK: usize = 6_000_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Coincidences {
    /// The points of each group coincide in every solution.
    pub groups: Vec<Vec<PointId>>,
    /// In every solution, at least one pair of each list coincides.
    pub choices: Vec<Vec<Pair>>,
    /// How many more points share a place in the picture, but were not looked into.
    pub unexamined: usize,
}

impl Coincidences {
    pub fn points(&self) -> Vec<PointId> {
        let in_choices = self.choices.iter().flatten().flatten();
        self.groups.iter().flatten().chain(in_choices).copied().collect()
    }
}

/// Rearranges the solution as a picture, within so much work. It gives way to a solution of another
/// scenario if that parts more points.
pub fn spread_out(
    network: &Network,
    solution: &mut Solution,
    layout_work: usize,
    budget: &Budget,
) -> Result<Coincidences, Unknown> {
    rearrange(network, solution, layout_work, budget);
    let mut inquiry = Inquiry::new(network);
    if network.has_distances() || inquiry.open_pairs(solution).is_empty() {
        return Ok(Coincidences::default());
    }
    let before = solution.scenario.clone();
    if budget.within(MOST_WORK, |budget| inquiry.run(solution, budget)) == Err(Unknown::Stopped) {
        return Err(Unknown::Stopped);
    }
    if solution.scenario != before {
        rearrange(network, solution, layout_work, budget);
    }
    let unexamined = inquiry.open_pairs(solution).len();
    Ok(Coincidences { groups: inquiry.forced.groups(), choices: inquiry.choices, unexamined })
}

struct Inquiry<'a> {
    /// With a constraint for each pair that has been parted.
    problem: Problem<'a>,
    /// Pairs that need no more attention, and those of them that must coincide.
    settled: Partition,
    forced: Partition,
    choices: Vec<Vec<Pair>>,
}

fn apart() -> Relation {
    Relation::any().with_apex(false)
}

impl<'a> Inquiry<'a> {
    fn new(network: &'a Network) -> Self {
        let forced = Partition((0..network.points.len()).collect());
        let mut settled = forced.clone();
        for statement in network.statements.iter().filter(|own| own.terms.contains(&Term::Equal)) {
            settled.join([statement.target, statement.reference]);
        }
        Self { problem: Problem::whole(network), settled, forced, choices: Vec::new() }
    }

    /// Enough pairs to tie each heap together. Two pins are where the user put them.
    fn open_pairs(&self, solution: &Solution) -> Vec<Pair> {
        let is_pinned = |point: PointId| self.problem.network.points[point].pin.is_some();
        let are_together = |[a, b]: Pair| {
            solution.long_places.as_ref().is_none_or(|places| places[a] == places[b])
        };
        let mut joined = self.settled.clone();
        let mut pairs = Vec::new();
        for mut heap in heaps(&solution.places, 0.0) {
            heap.order_by_key(|&point| !is_pinned(point));
            for pair in heap[1..].iter().map(|&point| [heap[0], point]) {
                if are_together(pair) && joined.join(pair) && !is_pinned(pair[1]) {
                    pairs.push(pair);
                }
            }
        }
        pairs
    }

    fn run(&mut self, solution: &mut Solution, budget: &Budget) -> Result<(), Unknown> {
        self.prove_within_heaps(solution, budget)?;
        let statement_count = self.problem.network.statements.len();
        loop {
            let pairs = self.open_pairs(solution);
            if pairs.is_empty() {
                return Ok(());
            }
            let mut parted = self.problem.clone();
            for &pair in &pairs {
                parted.add(pair, apart());
            }
            match fast::verdict(&parted, budget)? {
                Verdict::Consistent(solved) => {
                    let mut better = solved.solution(&parted, budget)?;
                    rearrange(parted.network, &mut better, 0, budget);
                    // Should rounding put them together again, there is no more to be done.
                    if self.open_pairs(&better) == pairs {
                        return Ok(());
                    }
                    (*solution, self.problem) = (better, parted);
                }
                Verdict::Inconsistent(refuted) => {
                    let added = refuted.core.iter().filter(|&&index| index >= statement_count);
                    let failed: Vec<_> =
                        added.map(|&index| parted.constraints[index].pair).collect();
                    let &last = failed.last().ok_or(Unknown::Disagreement)?;
                    self.settled.join(last);
                    if failed.len() == 1 || self.is_forced(last, budget)? {
                        self.forced.join(last);
                    } else {
                        self.choices.push(failed);
                    }
                }
            }
        }
    }

    fn is_forced(&self, pair: Pair, budget: &Budget) -> Result<bool, Unknown> {
        let parted = Problem::whole(self.problem.network).with(pair, apart());
        Ok(fast::solved(&parted, budget)?.is_none())
    }

    /// A collapse is usually the work of the statements among its own points, which are few.
    fn prove_within_heaps(&mut self, solution: &Solution, budget: &Budget) -> Result<(), Unknown> {
        let pairs = self.open_pairs(solution);
        let links = self.problem.links();
        let within = links.iter().filter(|link| {
            let [a, b] = link.pair;
            solution.places[a] == solution.places[b] && !link.relation.is_any()
        });
        let conditions: Vec<_> =
            within.map(|link| Condition::new(link.pair, &link.relation)).collect();
        let (network, start) = (self.problem.network, Start::Drawing(&self.problem.hints));
        let mut part = Part::new(network, &conditions, &[], start, &Caches::default());
        for pair in pairs {
            let Some(local) = part.local(pair) else { continue };
            let parted = part.add_guarded(local, &apart());
            if let Answer::Infeasible(_) = part.solve(&[parted], Refutations::Checked, budget)? {
                self.settled.join(pair);
                self.forced.join(pair);
            }
        }
        Ok(())
    }
}

/// Disjoint sets (union-find): each point's parent, which for a set's least point is itself.
#[derive(Clone)]
struct Partition(Vec<PointId>);

impl Partition {
    fn root(&mut self, mut point: PointId) -> PointId {
        while self.0[point] != point {
            self.0[point] = self.0[self.0[point]];
            point = self.0[point];
        }
        point
    }

    /// Says whether they were in different sets.
    fn join(&mut self, pair: Pair) -> bool {
        let [a, b] = pair.map(|point| self.root(point));
        self.0[a.max(b)] = a.min(b);
        a != b
    }

    fn groups(mut self) -> Vec<Vec<PointId>> {
        let mut groups = vec![Vec::new(); self.0.len()];
        for point in 0..groups.len() {
            groups[self.root(point)].push(point);
        }
        groups.retain(|group| group.len() > 1);
        groups
    }
}

//! Replays a run and checks every inference in it. It shares no reasoning with the solver: it sees
//! a relation only as a set of sampled directions, and adds vectors by itself.

use std::collections::HashMap;

use crate::algebra::{Angle, Relation, Vector, offset};
use crate::network::Network;
use crate::solver::{Cause, Leaf, LeafResult, Outcome, Pair, Stage, Step, Trace};

/// Every 2.5°, so that each gap between edges 7.5° apart has two. The apex comes last.
const DIRECTIONS: usize = 144;
const APEX: usize = DIRECTIONS;

type Samples = [bool; DIRECTIONS + 1];
type Matrix = HashMap<Pair, Samples>;

fn samples(relation: &Relation) -> Samples {
    std::array::from_fn(|sample| match sample {
        APEX => relation.has_apex(),
        _ => relation.has_direction(Angle::ratio(5 * sample as i128, 2).unwrap()),
    })
}

fn members(set: &Samples) -> impl Iterator<Item = usize> {
    (0..=APEX).filter(|&sample| set[sample])
}

fn is_within(part: &Samples, whole: &Samples) -> bool {
    members(part).all(|sample| whole[sample])
}

fn holds_every_sum(first: &Samples, second: &Samples, sums: &Samples) -> bool {
    let mut missing_before = [0; 2 * DIRECTIONS + 1];
    for sample in 0..2 * DIRECTIONS {
        missing_before[sample + 1] =
            missing_before[sample] + usize::from(!sums[sample % DIRECTIONS]);
    }
    let holds_between =
        |from: usize, turn: usize| missing_before[from + turn] == missing_before[from + 1];
    let holds_sum = |a: usize, b: usize| match (b + DIRECTIONS - a) % DIRECTIONS {
        _ if a == APEX || b == APEX || a == b => sums[a.min(b)],
        turn if 2 * turn == DIRECTIONS => sums[a] && sums[b] && sums[APEX],
        turn if 2 * turn < DIRECTIONS => holds_between(a, turn),
        turn => holds_between(b, DIRECTIONS - turn),
    };
    members(first).all(|a| members(second).all(|b| holds_sum(a, b)))
}

fn lookup(matrix: &Matrix, pair: Pair) -> Samples {
    let unconstrained = std::array::from_fn(|sample| pair[0] != pair[1] || sample == APEX);
    matrix.get(&pair).copied().unwrap_or(unconstrained)
}

/// A pair that search has split.
struct Split {
    matrix_before: Matrix,
    pair: Pair,
    untried: Samples,
    is_in_a_case: bool,
}

struct Replay<'a> {
    network: &'a Network,
    trace: &'a Trace,
    stage: Stage,
    matrix: Matrix,
    finished: HashMap<Stage, Matrix>,
    splits: Vec<Split>,
    /// Whether the present case has been shown impossible.
    has_failed: bool,
}

/// Gives the first fault, if the steps do not prove the outcome.
pub fn check(network: &Network, trace: &Trace, outcome: &Outcome) -> Result<(), String> {
    let mut replay = Replay {
        network,
        trace,
        stage: Stage::Search,
        matrix: Matrix::new(),
        finished: HashMap::new(),
        splits: Vec::new(),
        has_failed: false,
    };
    for (index, step) in trace.steps.iter().enumerate() {
        replay.step(step).map_err(|fault| format!("step {index}, {step:?}: {fault}"))?;
    }
    let is_proved = match (outcome, trace.steps.last()) {
        (Outcome::Inconsistent(_), _) => replay.has_failed && replay.splits.is_empty(),
        (Outcome::Consistent(solution), Some(Step::Simplex(leaf))) => {
            leaf.result == LeafResult::Solved(solution.places.clone())
        }
        _ => false,
    };
    require(is_proved, "the steps do not lead to the outcome").map_err(String::from)
}

fn require(condition: bool, fault: &'static str) -> Result<(), &'static str> {
    if condition { Ok(()) } else { Err(fault) }
}

impl Replay<'_> {
    fn step(&mut self, step: &Step) -> Result<(), &'static str> {
        match *step {
            Step::Begin(Stage::Search) | Step::Dequeue(_) => Ok(()),
            Step::Begin(stage) => {
                self.finished.insert(
                    std::mem::replace(&mut self.stage, stage),
                    std::mem::take(&mut self.matrix),
                );
                Ok(())
            }
            Step::Narrow { pair, before, with, after, cause } => {
                let [before, with, after] =
                    [before, with, after].map(|id| samples(self.trace.relation(id)));
                require(before == lookup(&self.matrix, pair), "that is not the pair's relation")?;
                require(
                    after == std::array::from_fn(|i| before[i] && with[i]),
                    "that is not the intersection",
                )?;
                require(self.follows(pair, &with, cause), "it does not follow")?;
                let converse = std::array::from_fn(|i| {
                    after[if i == APEX { i } else { (i + DIRECTIONS / 2) % DIRECTIONS }]
                });
                self.matrix.extend([(pair, after), ([pair[1], pair[0]], converse)]);
                self.has_failed = members(&after).next().is_none();
                Ok(())
            }
            Step::Backtrack => {
                require(self.has_failed, "the case had not failed")?;
                let split = self
                    .splits
                    .last_mut()
                    .filter(|split| split.is_in_a_case)
                    .ok_or("no case is open")?;
                self.matrix = split.matrix_before.clone();
                split.is_in_a_case = false;
                self.has_failed = members(&split.untried).next().is_none();
                if self.has_failed {
                    self.splits.pop();
                }
                Ok(())
            }
            Step::Simplex(ref leaf) => self.leaf(leaf),
        }
    }

    fn follows(&mut self, pair: Pair, with: &Samples, cause: Cause) -> bool {
        match cause {
            Cause::Statement(id) => {
                let statement = &self.network.statements[id];
                pair == [statement.target, statement.reference]
                    && *with == samples(&statement.relation)
            }
            Cause::Pins => self.between_pins(pair).is_some_and(|[x, y]| {
                let sample = y.atan2(x).to_degrees().rem_euclid(360.0) / 2.5;
                // A direction between edges is represented by the first sample of its gap.
                let is_on_edge = (sample / 3.0 - (sample / 3.0).round()).abs() < 1e-9;
                let sample =
                    if is_on_edge { sample.round() as usize } else { sample as usize / 3 * 3 + 1 };
                with[if [x, y] == [0.0; 2] { APEX } else { sample }]
            }),
            Cause::Carried(calculus) => {
                is_within(&lookup(&self.finished[&Stage::Qualitative(calculus)], pair), with)
            }
            Cause::Triangle { via, .. } => {
                let [first, second] =
                    [[pair[0], via], [via, pair[1]]].map(|side| lookup(&self.matrix, side));
                holds_every_sum(&first, &second, with)
            }
            Cause::Choice { .. } => {
                if self.splits.last().is_none_or(|split| split.is_in_a_case) {
                    let matrix_before = self.matrix.clone();
                    let untried = lookup(&self.matrix, pair);
                    self.splits.push(Split { matrix_before, pair, untried, is_in_a_case: false });
                }
                let split = self.splits.last_mut().unwrap();
                for sample in members(with) {
                    split.untried[sample] = false;
                }
                split.is_in_a_case = true;
                split.pair == pair
            }
        }
    }

    fn between_pins(&self, pair: Pair) -> Option<Vector> {
        let [target, reference] = pair.map(|point| self.network.points[point].pinned_at());
        Some(offset(target?, reference?))
    }

    fn leaf(&mut self, leaf: &Leaf) -> Result<(), &'static str> {
        let weights = match &leaf.result {
            LeafResult::Refuted(weights) => weights,
            LeafResult::Solved(places) => {
                return require(
                    self.network.statements.iter().all(|statement| {
                        statement
                            .relation
                            .holds(offset(places[statement.target], places[statement.reference]))
                    }),
                    "a statement is broken",
                );
            }
        };
        let mut on_points = vec![[0.0; 2]; self.network.points.len()];
        let mut constant = 0.0;
        for &(index, weight) in weights {
            let row = leaf.inequalities[index];
            let is_known =
                is_within(&lookup(&self.matrix, row.pair), &samples(&row.side.relation()));
            require(
                is_known && weight > 0.0,
                "an inequality does not follow, or has no positive weight",
            )?;
            let (sin, cos) = row.side.edge.to_degrees().to_radians().sin_cos();
            for (point, weight) in [(row.pair[0], weight), (row.pair[1], -weight)] {
                match self.network.points[point].pinned_at() {
                    Some([x, y]) => constant += weight * (cos * y - sin * x),
                    None => {
                        on_points[point] =
                            [on_points[point][0] - weight * sin, on_points[point][1] + weight * cos]
                    }
                }
            }
        }
        let noise = 1e-12 * weights.iter().map(|(_, weight)| weight).sum::<f64>();
        let cancels =
            on_points.as_flattened().iter().chain([&constant]).all(|rest| rest.abs() < noise);
        self.has_failed =
            cancels && weights.iter().any(|&(index, _)| leaf.inequalities[index].side.strict);
        require(self.has_failed, "the weighted sum is not 0 > 0")
    }
}

//! Chronological backtracking over the convex pieces of the stated pairs.
//!
//! The pair with the fewest pieces goes first (fail-first), path consistency is maintained after
//! each choice, and the simplex method decides the leaves.

use super::path_consistency::{Halt, Propagator};
use super::splits::settled_piece;
use super::{Pick, Split, Variation};
use crate::algebra::{Piece, Relation};
use crate::solver::linear::{self, Decision, Frame, Multipliers, System, propose_with_microlp};
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::{Link, Problem};
use crate::solver::{
    Budget, Cause, DecidedBy, Inequality, Leaf, LeafResult, Outcome, Pair, Progress, Refutation,
    Solution, Stage, Step, Unknown,
};

/// A pair that search has split.
struct Branch {
    pair: Pair,
    pieces: Vec<Piece>,
    tried: usize,
    mark: usize,
}

struct Search<'a, 'p> {
    problem: &'a Problem<'a>,
    links: Vec<Link>,
    frame: Frame,
    arithmetic: Arithmetic,
    propagator: &'a mut Propagator<'p>,
    budget: &'a Budget<'a>,
}

/// Decides a problem whose matrix is path-consistent.
pub fn search(
    problem: &Problem,
    propagator: &mut Propagator,
    budget: &Budget,
) -> Result<Outcome, Unknown> {
    let links = problem.links();
    let frame = Frame::of(problem);
    let arithmetic = Arithmetic::default();
    Search { problem, links, frame, arithmetic, propagator, budget }.run()
}

impl Search<'_, '_> {
    fn run(&mut self) -> Result<Outcome, Unknown> {
        let mut branches = Vec::new();
        let mut decided_by = DecidedBy::Simplex;
        for dead_ends in 0.. {
            self.budget.report(Progress::Searching { dead_ends });
            if let Some(branch) = self.next_branch()? {
                if decided_by != DecidedBy::Search {
                    decided_by = DecidedBy::Search;
                    self.propagator.report(|| Step::Begin(Stage::Search))?;
                }
                branches.push(branch);
            } else if let Some(solution) = self.leaf()? {
                return Ok(Outcome::Consistent(solution));
            }
            if !self.advance(&mut branches)? {
                break;
            }
        }
        Ok(Outcome::Inconsistent(Refutation { proof: self.arithmetic.proof(), decided_by }))
    }

    /// Makes the next choice that survives propagation, unless none is left.
    fn advance(&mut self, branches: &mut Vec<Branch>) -> Result<bool, Unknown> {
        while let Some(branch) = branches.last_mut() {
            if branch.tried > 0 {
                self.propagator.matrix.undo_to(branch.mark);
                self.propagator.report(|| Step::Backtrack)?;
            }
            self.follow_pick(branch);
            let Some(piece) = branch.pieces.get(branch.tried) else {
                branches.pop();
                continue;
            };
            self.propagator.counts.nodes += 1;
            let cause = Cause::Choice { index: branch.tried, count: branch.pieces.len() };
            branch.tried += 1;
            let imposed = self.propagator.impose(branch.pair, &piece.relation(), cause);
            match imposed.and_then(|()| self.propagator.propagate()) {
                Ok(()) => return Ok(true),
                Err(Halt::Contradiction) => {}
                Err(Halt::Unknown(reason)) => return Err(reason),
            }
        }
        Ok(false)
    }

    fn current(&self, link: &Link) -> &Relation {
        self.propagator.table.relation(self.propagator.matrix.get(link.pair))
    }

    fn split(&self, link: &Link) -> Option<Split> {
        Split::of(self.problem, link, self.current(link), self.propagator.plan.method)
    }

    fn branch(&self, Split { pair, cases }: Split) -> Branch {
        let pieces = self.problem.by_preference(pair, cases);
        Branch { pair, pieces, tried: 0, mark: self.propagator.matrix.mark() }
    }

    fn next_branch(&self) -> Result<Option<Branch>, Unknown> {
        self.budget.spend(20 * self.links.len())?;
        let mut open = self.links.iter().filter_map(|link| self.split(link));
        let split = if self.propagator.plan.method.has(Variation::WrittenOrder) {
            open.next()
        } else {
            open.min_by_key(|split| split.cases.len())
        };
        Ok(split.map(|split| self.branch(split)))
    }

    /// Puts the learner's case next. Until a case has been tried, the pair can change too.
    fn follow_pick(&self, branch: &mut Branch) -> Option<()> {
        let Pick::Case(pair, index) = self.propagator.pick()? else { return None };
        let split = self.split(self.links.iter().find(|link| link.pair == pair)?)?;
        let piece = *split.cases.get(index)?;
        if branch.tried == 0 {
            *branch = self.branch(split);
        }
        if branch.pair != pair {
            return None;
        }
        let untried = branch.pieces.get_mut(branch.tried..)?;
        let position = untried.iter().position(|&other| other == piece)?;
        untried[..=position].rotate_right(1);
        Some(())
    }

    fn leaf(&mut self) -> Result<Option<Solution>, Unknown> {
        let method = self.propagator.plan.method;
        if method.has(Variation::NoSimplex) {
            let is_unchecked = method.has(Variation::NoPropagation);
            return Err(if is_unchecked {
                Unknown::Unchecked
            } else {
                Unknown::OnlyPathConsistent
            });
        }
        self.propagator.counts.simplex_calls += 1;
        // Filling the matrix has dealt with a point's relation to itself, and with pairs of pins.
        let is_open = |&&Link { pair: [a, b], .. }: &&Link| {
            a != b && (self.frame.pin(a).is_none() || self.frame.pin(b).is_none())
        };
        let mut inequalities = Vec::new();
        for link in self.links.iter().filter(is_open) {
            let piece = settled_piece(link, self.current(link)).ok_or(Unknown::CheckFailed)?;
            inequalities.extend(Inequality::of_piece(link.pair, piece));
        }
        inequalities.extend(self.frame.scale_inequality);
        let system = System { frame: &self.frame, inequalities: &inequalities };
        self.budget.spend(inequalities.len().pow(2))?;
        let decision =
            system.decide(propose_with_microlp(system), &self.arithmetic, self.budget)?;
        let (result, solution) = match decision {
            Decision::Feasible(witness) => {
                let proof = self.arithmetic.proof();
                let (places, on_edge) = (witness.places(&self.frame), witness.on_edge);
                let solution =
                    linear::solution(self.problem, system, places, on_edge, proof, self.budget)?;
                (LeafResult::Solved(solution.places.clone()), Some(solution))
            }
            Decision::Infeasible(Multipliers(weights)) => (LeafResult::Refuted(weights), None),
        };
        self.propagator.report(|| Step::Simplex(Box::new(Leaf { inequalities, result })))?;
        Ok(solution)
    }
}

//! Narrows the bounds on a pair's directions, by asking a search about one piece after another.

use super::bounds::{Bounds, closed_ends};
use super::grid::Grid;
use super::projection::Projection;
use super::scenario::Scenario;
use super::stretch::stretch;
use crate::algebra::{Arc, Atom, Calculus, Piece, Relation};
use crate::solver::fast::{Answer, Assumption, Feasible, Part};
use crate::solver::linear::System;
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Pair, Progress, Unknown};

pub struct Probing<'a> {
    pub part: &'a mut Part,
    /// In the part's own numbers.
    pub pair: Pair,
    pub grid: &'a Grid,
    pub arithmetic: &'a Arithmetic,
    pub budget: &'a Budget<'a>,
}

impl Probing<'_> {
    /// `report` hears of each step.
    pub fn run(&mut self, bounds: &mut Bounds, report: &dyn Fn(&Bounds)) -> Result<(), Unknown> {
        let is_projection = self.part.is_projection();
        let mut leaps = false;
        let mut stretches_early = true;
        for answered in 0.. {
            self.budget.report(Progress::Querying { answered });
            let next = if is_projection {
                let undecided = bounds.undecided();
                let mut atoms = Atom::all().map(|atom| Calculus::Projection.atom(atom));
                atoms.find(|atom| atom.meets(&undecided)).map(|atom| atom.pieces()[0])
            } else if answered == 0 && !bounds.knows_atoms() {
                Some(Piece::Plane)
            } else {
                bounds.next_piece(leaps)
            };
            let Some(piece) = next else { break };
            let answer = self.part.solve_within(&[], self.pair, piece, self.budget)?;
            leaps = !leaps && bounds.knows_atoms() && matches!(answer, Answer::Feasible(_));
            match answer {
                Answer::Infeasible(infeasible) => {
                    self.arithmetic.rest_on(infeasible.proof);
                    bounds.exclude(&self.excluded_by(&infeasible.failed));
                }
                Answer::Feasible(found) => {
                    self.arithmetic.rest_on(found.proof);
                    // Stretching x or y takes a pair to every direction of its quadrant.
                    if is_projection || matches!(piece, Piece::Apex | Piece::Ray(_)) {
                        bounds.include(&piece.relation());
                    } else if bounds.knows_atoms() {
                        self.add_scenario(&found, piece, bounds)?;
                    } else {
                        bounds.note_met(piece.relation());
                        stretches_early =
                            stretches_early && self.stretch_briefly(&found, bounds)?;
                    }
                }
            }
            report(bounds);
        }
        Ok(())
    }

    /// A refutation may have needed only some of a piece's sides, and then it rules out more.
    fn excluded_by(&self, failed: &[Assumption]) -> Relation {
        let mut excluded = Relation::any();
        for assumption in failed {
            if let Assumption::Side(inequality) = assumption {
                excluded = excluded.intersection(&inequality.side.relation());
            }
        }
        if !self.part.is_turned() {
            return excluded;
        }
        let unsearched: Vec<_> = closed_ends(&excluded).map(|end| Arc::ray(end).into()).collect();
        excluded.without(&Relation::union_of(&unsearched))
    }

    fn scenario<'a>(&'a self, found: &'a Feasible, budget: &'a Budget) -> Scenario<'a> {
        let system = System { frame: self.part.frame(), inequalities: &found.scenario };
        Scenario { system, pair: self.pair, arithmetic: self.arithmetic, budget }
    }

    /// A stretch can spare several questions about atoms, but on a large network it costs more than
    /// they do. Says whether it was quick.
    fn stretch_briefly(&self, found: &Feasible, bounds: &mut Bounds) -> Result<bool, Unknown> {
        const MOST_WORK: usize = 100_000;
        let wanted = bounds.undecided();
        let run = |budget: &Budget| {
            stretch(self.scenario(found, budget), &found.witness, &wanted, self.grid)
        };
        let Some(reach) = self.budget.within(MOST_WORK, run)? else { return Ok(false) };
        if let Some(reach) = reach {
            bounds.extend(reach);
        }
        Ok(true)
    }

    fn add_scenario(
        &self,
        found: &Feasible,
        piece: Piece,
        bounds: &mut Bounds,
    ) -> Result<(), Unknown> {
        let (scenario, grid) = (self.scenario(found, self.budget), self.grid);
        let asked = piece.relation();
        if let Some(reach) = stretch(scenario, &found.witness, &bounds.undecided(), grid)? {
            let is_progress = reach.directions.meets(&asked);
            bounds.extend(reach);
            if is_progress {
                return Ok(());
            }
        }
        let reach = Projection { scenario, guess: &found.witness.rounded(), grid }.find(&asked)?;
        if !reach.directions.meets(&asked) {
            return Err(Unknown::CheckFailed);
        }
        bounds.extend(reach);
        Ok(())
    }
}

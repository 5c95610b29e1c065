//! Narrows the bounds on a pair's directions, by asking a search about one piece after another.

use super::bounds::{Bounds, closed_ends};
use super::grid::Grid;
use super::projection::Projection;
use super::scenario::Scenario;
use super::stretch::{Reach, stretch};
use crate::algebra::{Arc, Atom, Calculus, Piece, Relation};
use crate::solver::fast::{Answer, Assumption, Feasible, Part};
use crate::solver::linear::{Check, Coefficients, Simplex, System};
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Inequality, Pair, Progress, Unknown};

pub struct Probing<'a> {
    pub part: &'a mut Part,
    /// In the part's own numbers.
    pub pair: Pair,
    pub grid: &'a Grid,
    /// Rows that every solution satisfies, and that have stopped the pair from turning.
    pub obstacles: Vec<Inequality>,
    pub arithmetic: &'a Arithmetic,
    pub budget: &'a Budget<'a>,
}

impl Probing<'_> {
    /// `report` hears of each step.
    pub fn run(&mut self, bounds: &mut Bounds, report: &dyn Fn(&Bounds)) -> Result<(), Unknown> {
        if self.part.is_projection() {
            return self.run_on_quadrants(bounds, report);
        }
        let mut stretches_early = match self.ask(Piece::Plane, bounds)? {
            Some(found) => self.stretch_briefly(&found, bounds)?,
            None => return Err(Unknown::Disagreement),
        };
        let mut leaps = false;
        for answered in 1.. {
            report(bounds);
            self.budget.report(Progress::Querying { answered });
            let Some(mut piece) = bounds.next_piece() else { break };
            if self.is_obstructed(piece)? {
                bounds.exclude(&piece.relation());
                continue;
            }
            // After a solution has moved an edge, the next question leaps, lest it creep on for ever.
            let has_leapt = std::mem::take(&mut leaps);
            if let (Piece::Sector(arc), true) = (piece, has_leapt) {
                piece = Piece::Sector(bounds.far_from_reached(arc));
            }
            let Some(found) = self.ask(piece, bounds)? else { continue };
            if matches!(piece, Piece::Apex | Piece::Ray(_)) {
                bounds.include(&piece.relation());
            } else if bounds.knows_atoms() {
                self.add_scenario(&found, piece, bounds)?;
                leaps = !has_leapt;
            } else {
                bounds.note_met(piece.relation());
                stretches_early = stretches_early && self.stretch_briefly(&found, bounds)?;
            }
        }
        Ok(())
    }

    /// In a projection network, stretching x or y takes a pair to every direction of its quadrant.
    fn run_on_quadrants(
        &mut self,
        bounds: &mut Bounds,
        report: &dyn Fn(&Bounds),
    ) -> Result<(), Unknown> {
        for (answered, atom) in Atom::all().map(|atom| Calculus::Projection.atom(atom)).enumerate()
        {
            self.budget.report(Progress::Querying { answered });
            if atom.meets(&bounds.undecided()) && self.ask(atom.pieces()[0], bounds)?.is_some() {
                bounds.include(&atom);
            }
            report(bounds);
        }
        Ok(())
    }

    /// A solution with the pair in the piece. If there is none, the bounds are told.
    fn ask(&mut self, piece: Piece, bounds: &mut Bounds) -> Result<Option<Feasible>, Unknown> {
        match self.part.solve_within(&[], self.pair, piece, self.budget)? {
            Answer::Feasible(found) => {
                self.arithmetic.rest_on(found.proof);
                Ok(Some(found))
            }
            Answer::Infeasible(infeasible) => {
                self.arithmetic.rest_on(infeasible.proof);
                bounds.exclude(&self.excluded_by(&infeasible.failed));
                Ok(None)
            }
        }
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

    /// Whether the obstacles alone plainly rule out the piece, which spares a search.
    fn is_obstructed(&self, piece: Piece) -> Result<bool, Unknown> {
        if self.obstacles.is_empty() {
            return Ok(false);
        }
        let frame = self.part.frame();
        let sides = Inequality::of_piece(self.pair, piece);
        let inequalities: Vec<_> = self.obstacles.iter().copied().chain(sides).collect();
        let mut simplex = Simplex::new(vec![0.0; frame.column_count()]);
        for &inequality in &inequalities {
            let row = simplex.add_row(Coefficients::new(&frame.rounded_row(inequality)));
            simplex.activate(row, f64::from(inequality.side.strict));
        }
        let Check::Conflict(conflict) = simplex.check(self.budget)? else { return Ok(false) };
        let rows: Vec<_> = conflict.rows.iter().map(|&row| row as usize).collect();
        let system = System { frame, inequalities: &inequalities };
        Ok(system.check_conflict(&rows, self.arithmetic, self.budget)?.is_some())
    }

    fn scenario<'a>(&'a self, found: &'a Feasible, budget: &'a Budget) -> Scenario<'a> {
        let system = System { frame: self.part.frame(), inequalities: &found.scenario };
        Scenario { system, pair: self.pair, arithmetic: self.arithmetic, budget }
    }

    fn extend(&mut self, reach: &Reach, bounds: &mut Bounds) {
        bounds.extend(reach);
        let mut certain = self.part.certain_rows();
        for known in &self.obstacles {
            certain.remove(known);
        }
        self.obstacles.extend(reach.obstacles.iter().filter(|row| certain.remove(row)));
    }

    /// A stretch can spare several questions about atoms, but on a large network it costs more than
    /// they do. Says whether it was quick.
    fn stretch_briefly(&mut self, found: &Feasible, bounds: &mut Bounds) -> Result<bool, Unknown> {
        const MOST_WORK: usize = 100_000;
        let wanted = bounds.undecided();
        let run = |budget: &Budget| {
            stretch(self.scenario(found, budget), &found.witness, &wanted, self.grid)
        };
        let Some(reach) = self.budget.within(MOST_WORK, run)? else { return Ok(false) };
        if let Some(reach) = reach {
            self.extend(&reach, bounds);
        }
        Ok(true)
    }

    /// Adds the directions of a solution's scenario, which include some in the piece.
    fn add_scenario(
        &mut self,
        found: &Feasible,
        piece: Piece,
        bounds: &mut Bounds,
    ) -> Result<(), Unknown> {
        let (scenario, grid) = (self.scenario(found, self.budget), self.grid);
        let asked = piece.relation();
        let is_progress = |reach: &Reach| reach.directions.meets(&asked);
        let reach = match stretch(scenario, &found.witness, &bounds.undecided(), grid)? {
            Some(reach) if is_progress(&reach) => reach,
            _ => Projection { scenario, guess: &found.witness.rounded(), grid }.find(&asked)?,
        };
        if !is_progress(&reach) {
            return Err(Unknown::CheckFailed);
        }
        self.extend(&reach, bounds);
        Ok(())
    }
}

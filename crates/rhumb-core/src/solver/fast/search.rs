//! Conflict-driven search, with the geometry consulted after every decision.

use super::branching::Branching;
use super::encoding::Encoding;
use super::geometry::{Geometry, Lemma};
use super::local_search::LocalSearch;
use super::proposal::propose;
use super::reduction::Reduction;
use super::sat::{Basis, Clash, Literal, Sat, Source};
use super::schedule::Schedule;
use super::{Answer, Feasible, Infeasible};
use crate::algebra::offset;
use crate::solver::linear::{Decision, Frame, Multipliers, Proposal, System};
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::{Budget, DecidedBy, Inequality, Progress, Unknown};

#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub problem: &'a Problem<'a>,
    pub reduction: &'a Reduction<'a>,
    pub encoding: &'a Encoding,
    pub frame: &'a Frame,
    pub budget: &'a Budget<'a>,
}

pub struct Search<'a> {
    setting: Setting<'a>,
    arithmetic: Arithmetic,
    sat: Sat,
    geometry: Geometry<'a>,
    branching: Branching<'a>,
    schedule: Schedule,
    /// Set once floating point has misled: then every lemma is checked as it is found, and no
    /// layout is trusted to stand in for decisions.
    is_wary: bool,
    /// The links that take part in the lemmas checked so far.
    is_blamed: Vec<bool>,
    decided_by: DecidedBy,
    undone: Vec<Literal>,
}

/// Floating point proposed a lemma that is false, and the search has built on it.
struct Misled;

impl<'a> Search<'a> {
    /// Past this size the derivation is checked and dropped, to bound its memory.
    const LONGEST_DERIVATION: usize = 8 << 20;

    pub fn decide(setting: Setting<'a>) -> Result<Answer, Unknown> {
        if let Ok(answer) = Self::new(setting).run()? {
            return Ok(answer);
        }
        let mut again = Self::new(setting);
        again.become_wary();
        again.run()?.map_err(|Misled| Unknown::CheckFailed)
    }

    fn new(setting: Setting<'a>) -> Self {
        let Setting { problem, encoding, frame, .. } = setting;
        let branching = Branching::new(encoding, problem.point_count());
        let mut sat = Sat::new(branching.first_activities());
        encoding.give_clauses(&mut sat);
        let geometry = Geometry::new(encoding, frame, frame.values_near(&problem.hints));
        Self {
            setting,
            arithmetic: Arithmetic::default(),
            sat,
            geometry,
            branching,
            schedule: Schedule::default(),
            is_wary: false,
            is_blamed: vec![false; encoding.links.len()],
            decided_by: DecidedBy::Simplex,
            undone: Vec::new(),
        }
    }

    fn become_wary(&mut self) {
        self.is_wary = true;
        self.branching.be_thorough(&mut self.sat);
    }

    fn run(&mut self) -> Result<Result<Answer, Misled>, Unknown> {
        let budget = self.setting.budget;
        // With nothing to decide, wariness costs nothing.
        self.is_wary |= self.setting.encoding.link_of.is_empty();
        let mut lemma = self.geometry.begin(budget)?;
        loop {
            budget.spend(50)?;
            if let Some(clash) = self.find_clash(lemma.take())? {
                match self.sat.learn(&clash, &mut self.undone) {
                    Ok(()) => self.schedule.conflicts += 1,
                    Err(source) => return self.refutation(source),
                }
                self.follow_backtrack(self.sat.trail.len() - 1);
                budget.report(Progress::Searching { dead_ends: self.schedule.conflicts });
            } else if let Some(steps) =
                self.schedule.walk_if_due().filter(|_| self.geometry.is_projection())
            {
                lemma = self.walk(steps)?;
            } else if self.schedule.is_restart_due() {
                if let Err(misled) = self.restart()? {
                    return Ok(Err(misled));
                }
            } else if let Some(literal) = self.branching.choose(&mut self.sat, &mut self.geometry) {
                self.decided_by = DecidedBy::Search;
                self.sat.decide(literal);
            } else if self.is_wary {
                match self.check_assignment()? {
                    Ok(feasible) => return Ok(Ok(Answer::Feasible(feasible))),
                    Err(found) => lemma = Some(found),
                }
            } else if let Some(feasible) = self.check_layout()? {
                return Ok(Ok(Answer::Feasible(feasible)));
            } else {
                self.become_wary();
            }
        }
    }

    fn find_clash(&mut self, known: Option<Lemma>) -> Result<Option<Clash>, Unknown> {
        let found = match known {
            Some(lemma) => Some(lemma),
            None => match self.sat.propagate() {
                Some(clash) => return Ok(Some(clash)),
                None => self.geometry.follow(&self.sat.trail, self.setting.budget)?,
            },
        };
        let Some(Lemma { rows, mut basis }) = found else { return Ok(None) };
        if self.is_wary && basis == Basis::ProposedLemma {
            if !self.is_true_lemma(&rows)? {
                self.geometry.loosen(&rows);
                return self.find_clash(None);
            }
            basis = Basis::ProvedLemma;
        }
        let premises =
            rows.iter().filter_map(|&row| self.setting.encoding.rows.get(row as usize)?.premise);
        let literals = premises.map(|premise| !premise).collect();
        Ok(Some(Clash { literals, source: self.sat.derivation.record(basis, rows) }))
    }

    fn follow_backtrack(&mut self, trail_kept: usize) {
        self.geometry.retreat(trail_kept);
        for literal in self.undone.drain(..) {
            self.branching.note_undone(literal, &mut self.sat);
        }
    }

    fn restart(&mut self) -> Result<Result<(), Misled>, Unknown> {
        self.sat.backtrack(0, &mut self.undone);
        self.follow_backtrack(self.sat.trail.len());
        if self.schedule.restart() {
            self.sat.forget();
        }
        if self.sat.derivation.size() > Self::LONGEST_DERIVATION {
            if let Err(misled) = self.check_lemmas(None)? {
                return Ok(Err(misled));
            }
            self.sat.clear_derivation();
        }
        Ok(Ok(()))
    }

    /// Gives local search its turn. If it finds a solution, that becomes the layout.
    fn walk(&mut self, steps: usize) -> Result<Option<Lemma>, Unknown> {
        let Setting { encoding, frame, budget, .. } = self.setting;
        let walk = LocalSearch::new(encoding, &self.geometry.values, self.schedule.conflicts);
        let Some(values) = walk.map_or(Ok(None), |walk| walk.run(steps, budget))? else {
            return Ok(None);
        };
        self.sat.backtrack(0, &mut self.undone);
        self.follow_backtrack(self.sat.trail.len());
        self.branching.forget_phases();
        self.geometry = Geometry::new(encoding, frame, values);
        self.geometry.begin(budget)
    }

    fn inequality(&self, row: u32) -> Option<Inequality> {
        let Setting { encoding, frame, .. } = self.setting;
        encoding.rows.get(row as usize).map(|row| row.inequality).or(frame.scale_inequality)
    }

    fn is_true_lemma(&self, rows: &[u32]) -> Result<bool, Unknown> {
        let inequalities: Vec<_> = rows.iter().filter_map(|&row| self.inequality(row)).collect();
        let system = System { frame: self.setting.frame, inequalities: &inequalities };
        let proposal = Proposal::Infeasible((0..inequalities.len()).collect());
        Ok(matches!(
            system.decide(proposal, &self.arithmetic, self.setting.budget)?,
            Decision::Infeasible(_)
        ))
    }

    fn check_lemmas(&mut self, under: Option<Source>) -> Result<Result<(), Misled>, Unknown> {
        self.setting.budget.report(Progress::Checking);
        for (basis, rows) in self.sat.derivation.lemmas(under) {
            if basis == Basis::ProposedLemma && !self.is_true_lemma(rows)? {
                return Ok(Err(Misled));
            }
            for row in rows.iter().filter_map(|&row| self.setting.encoding.rows.get(row as usize)) {
                self.is_blamed[row.link] = true;
            }
        }
        Ok(Ok(()))
    }

    fn refutation(&mut self, source: Source) -> Result<Result<Answer, Misled>, Unknown> {
        Ok(self.check_lemmas(Some(source))?.map(|()| {
            let links = self.setting.reduction.kernel.iter().zip(&self.is_blamed);
            let blamed = links.filter(|(_, is_blamed)| **is_blamed);
            Answer::Infeasible(Infeasible {
                core: blamed.flat_map(|(link, _)| link.claims.iter().copied()).collect(),
                proof: self.arithmetic.proof(),
                decided_by: self.decided_by,
            })
        }))
    }

    /// Checks the scenario that the layout seems to show.
    fn check_layout(&self) -> Result<Option<Feasible>, Unknown> {
        let mut inequalities = Vec::new();
        for link in &self.setting.encoding.links {
            let [target, reference] = link.pair.map(|point| self.geometry.position(point));
            let region = match &link.shape.regions[..] {
                [only] => Some(only),
                _ => link.shape.region_at(offset(target, reference)),
            };
            let Some(region) = region else { return Ok(None) };
            inequalities.extend(Inequality::of_piece(link.pair, region.piece));
        }
        Ok(self.check_scenario(inequalities)?.ok())
    }

    /// Checks the rows of a full assignment.
    fn check_assignment(&self) -> Result<Result<Feasible, Lemma>, Unknown> {
        let mut rows: Vec<_> = self.geometry.active_rows().collect();
        rows.sort_unstable();
        let inequalities = rows.iter().filter_map(|&row| self.inequality(row)).collect();
        rows.extend(
            self.setting.frame.scale_inequality.map(|_| self.setting.encoding.rows.len() as u32),
        );
        Ok(self.check_scenario(inequalities)?.map_err(|Multipliers(weights)| {
            // A twig's rows can only have cancelled each other.
            let rows = weights.iter().filter_map(|&(index, _)| rows.get(index).copied());
            Lemma { rows: rows.collect(), basis: Basis::ProvedLemma }
        }))
    }

    /// Decides the kernel's inequalities, followed by the scale's and then the twigs'.
    fn check_scenario(
        &self,
        mut inequalities: Vec<Inequality>,
    ) -> Result<Result<Feasible, Multipliers>, Unknown> {
        let Setting { problem, reduction, frame, budget, .. } = self.setting;
        inequalities.extend(frame.scale_inequality);
        let mut proposal =
            propose(System { frame, inequalities: &inequalities }, self.geometry.layout(), budget)?;
        let twigs = match &mut proposal {
            Proposal::Feasible { values, on_edge } => {
                let (twigs, twigs_on_edge) = reduction.regrow(problem, frame, values);
                on_edge.extend(twigs_on_edge);
                twigs
            }
            _ => reduction.regrow(problem, frame, &mut self.geometry.layout()).0,
        };
        inequalities.extend(twigs);
        let system = System { frame, inequalities: &inequalities };
        // A solution does not rest on any lemma, so it has its own arithmetic unless it fails.
        let arithmetic = Arithmetic::default();
        Ok(match system.decide_near(proposal, &|| self.geometry.layout(), &arithmetic, budget)? {
            Decision::Feasible(witness) => {
                Ok(Feasible { inequalities, witness, proof: arithmetic.proof() })
            }
            Decision::Infeasible(multipliers) => {
                self.arithmetic.rest_on(arithmetic.proof());
                Err(multipliers)
            }
        })
    }
}

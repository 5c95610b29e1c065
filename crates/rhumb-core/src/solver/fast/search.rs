//! The CDCL(T) loop, with the theory consulted after every round of unit propagation.
//!
//! It first trusts floating point, and checks only the answer. If that check fails, it goes on in
//! checked mode, or starts again in it if a lemma was false.

use super::answer::{Answer, Feasible, Infeasible};
use super::branching::Branching;
use super::encoding::Encoding;
use super::local_search::LocalSearch;
use super::proposal::propose;
use super::reduction::Reduction;
use super::sat::{Conflict, Justification, Literal, Sat, Source};
use super::schedule::Schedule;
use super::theory::{Lemma, Theory};
use crate::algebra::offset;
use crate::solver::linear::{Decision, Frame, Multipliers, Proposal, System};
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::{Budget, DecidedBy, Inequality, Progress, Unknown};

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub problem: &'a Problem<'a>,
    pub reduction: &'a Reduction<'a>,
    pub encoding: &'a Encoding,
    pub frame: &'a Frame,
    pub budget: &'a Budget<'a>,
}

pub struct Search<'a> {
    context: Context<'a>,
    arithmetic: Arithmetic,
    sat: Sat,
    theory: Theory<'a>,
    branching: Branching<'a>,
    schedule: Schedule,
    /// Checked mode: every lemma is checked as it is found, and every variable is decided.
    is_checked: bool,
    /// The links that take part in the lemmas checked so far.
    is_in_core: Vec<bool>,
    decided_by: DecidedBy,
    undone: Vec<Literal>,
}

/// Floating point proposed a lemma that is false, and the search has built on it.
struct FalseLemma;

impl<'a> Search<'a> {
    /// Past this size the derivation is checked and dropped, to bound its memory.
    const LONGEST_DERIVATION: usize = 8 << 20;

    pub fn decide(context: Context<'a>) -> Result<Answer, Unknown> {
        if let Ok(answer) = Self::new(context).run()? {
            return Ok(answer);
        }
        let mut again = Self::new(context);
        again.enter_checked_mode();
        again.run()?.map_err(|FalseLemma| Unknown::CheckFailed)
    }

    fn new(context: Context<'a>) -> Self {
        let Context { problem, encoding, frame, .. } = context;
        let branching = Branching::new(encoding, problem.point_count());
        let mut sat = Sat::new(branching.first_activities());
        encoding.add_clauses_to(&mut sat);
        let theory = Theory::new(encoding, frame, frame.values_near(&problem.hints));
        Self {
            context,
            arithmetic: Arithmetic::default(),
            sat,
            theory,
            branching,
            schedule: Schedule::default(),
            is_checked: false,
            is_in_core: vec![false; encoding.links.len()],
            decided_by: DecidedBy::Simplex,
            undone: Vec::new(),
        }
    }

    fn enter_checked_mode(&mut self) {
        self.is_checked = true;
        self.branching.decide_all(&mut self.sat);
    }

    fn run(&mut self) -> Result<Result<Answer, FalseLemma>, Unknown> {
        let budget = self.context.budget;
        // With nothing to decide, checked mode costs nothing.
        self.is_checked |= self.context.encoding.link_of.is_empty();
        let mut lemma = self.theory.begin(budget)?;
        loop {
            budget.spend(50)?;
            if let Some(conflict) = self.find_conflict(lemma.take())? {
                match self.sat.learn(&conflict, &mut self.undone) {
                    Ok(()) => self.schedule.conflicts += 1,
                    Err(source) => return self.refutation(source),
                }
                self.follow_backtrack(self.sat.trail.len() - 1);
                budget.report(Progress::Searching { dead_ends: self.schedule.conflicts });
            } else if let Some(steps) = self.schedule.local_search_if_due()
                && self.theory.is_projection()
            {
                lemma = self.run_local_search(steps)?;
            } else if self.schedule.is_restart_due() {
                if let Err(false_lemma) = self.restart()? {
                    return Ok(Err(false_lemma));
                }
            } else if let Some(literal) = self.branching.choose(&mut self.sat, &mut self.theory) {
                self.decided_by = DecidedBy::Search;
                self.sat.decide(literal);
            } else if self.is_checked {
                match self.check_assignment()? {
                    Ok(feasible) => return Ok(Ok(Answer::Feasible(feasible))),
                    Err(found) => lemma = Some(found),
                }
            } else if let Some(feasible) = self.check_layout()? {
                return Ok(Ok(Answer::Feasible(feasible)));
            } else {
                self.enter_checked_mode();
            }
        }
    }

    fn find_conflict(&mut self, known: Option<Lemma>) -> Result<Option<Conflict>, Unknown> {
        let found = match known {
            Some(lemma) => Some(lemma),
            None => match self.sat.propagate() {
                Some(conflict) => return Ok(Some(conflict)),
                None => self.theory.check(&self.sat.trail, self.context.budget)?,
            },
        };
        let Some(Lemma { rows, mut justification }) = found else { return Ok(None) };
        if self.is_checked && justification == Justification::ProposedLemma {
            if !self.is_true_lemma(&rows)? {
                self.theory.loosen(&rows);
                return self.find_conflict(None);
            }
            justification = Justification::ProvedLemma;
        }
        let premises =
            rows.iter().filter_map(|&row| self.context.encoding.rows.get(row as usize)?.premise);
        let literals = premises.map(|premise| !premise).collect();
        Ok(Some(Conflict { literals, source: self.sat.derivation.record(justification, rows) }))
    }

    fn follow_backtrack(&mut self, trail_kept: usize) {
        self.theory.backtrack(trail_kept);
        for literal in self.undone.drain(..) {
            self.branching.note_undone(literal, &mut self.sat);
        }
    }

    fn restart(&mut self) -> Result<Result<(), FalseLemma>, Unknown> {
        self.sat.backtrack(0, &mut self.undone);
        self.follow_backtrack(self.sat.trail.len());
        if self.schedule.restart() {
            self.sat.reduce_learnt_clauses();
        }
        if self.sat.derivation.size() > Self::LONGEST_DERIVATION {
            if let Err(false_lemma) = self.check_lemmas(None)? {
                return Ok(Err(false_lemma));
            }
            self.sat.clear_derivation();
        }
        Ok(Ok(()))
    }

    /// Gives local search its turn. If it finds a solution, that becomes the layout.
    fn run_local_search(&mut self, steps: usize) -> Result<Option<Lemma>, Unknown> {
        let Context { encoding, frame, budget, .. } = self.context;
        let seed = self.schedule.conflicts;
        let Some(search) = LocalSearch::new(encoding, &self.theory.values, seed) else {
            return Ok(None);
        };
        let Some(values) = search.run(steps, budget)? else { return Ok(None) };
        self.sat.backtrack(0, &mut self.undone);
        self.follow_backtrack(self.sat.trail.len());
        self.branching.forget_phases();
        self.theory = Theory::new(encoding, frame, values);
        self.theory.begin(budget)
    }

    fn inequality(&self, row: u32) -> Option<Inequality> {
        let Context { encoding, frame, .. } = self.context;
        encoding.rows.get(row as usize).map(|row| row.inequality).or(frame.scale_inequality)
    }

    fn is_true_lemma(&self, rows: &[u32]) -> Result<bool, Unknown> {
        let inequalities: Vec<_> = rows.iter().filter_map(|&row| self.inequality(row)).collect();
        let system = System { frame: self.context.frame, inequalities: &inequalities };
        let proposal = Proposal::Infeasible((0..inequalities.len()).collect());
        Ok(matches!(
            system.decide(proposal, &self.arithmetic, self.context.budget)?,
            Decision::Infeasible(_)
        ))
    }

    fn check_lemmas(&mut self, under: Option<Source>) -> Result<Result<(), FalseLemma>, Unknown> {
        self.context.budget.report(Progress::Checking);
        for (justification, rows) in self.sat.derivation.lemmas(under) {
            if justification == Justification::ProposedLemma && !self.is_true_lemma(rows)? {
                return Ok(Err(FalseLemma));
            }
            for row in rows.iter().filter_map(|&row| self.context.encoding.rows.get(row as usize)) {
                self.is_in_core[row.link] = true;
            }
        }
        Ok(Ok(()))
    }

    fn refutation(&mut self, source: Source) -> Result<Result<Answer, FalseLemma>, Unknown> {
        Ok(self.check_lemmas(Some(source))?.map(|()| {
            let links = self.context.reduction.kernel.iter().zip(&self.is_in_core);
            let in_core = links.filter(|(_, is_in_core)| **is_in_core);
            Answer::Infeasible(Infeasible {
                core: in_core.flat_map(|(link, _)| link.constraints.iter().copied()).collect(),
                proof: self.arithmetic.proof(),
                decided_by: self.decided_by,
            })
        }))
    }

    /// Checks the scenario that the layout seems to show.
    fn check_layout(&self) -> Result<Option<Feasible>, Unknown> {
        let mut inequalities = Vec::new();
        for link in &self.context.encoding.links {
            let [target, reference] = link.pair.map(|point| self.theory.position(point));
            let region = match &link.relation.regions[..] {
                [only] => Some(only),
                _ => link.relation.region_at(offset(target, reference)),
            };
            let Some(region) = region else { return Ok(None) };
            inequalities.extend(Inequality::of_piece(link.pair, region.piece));
        }
        Ok(self.check_scenario(inequalities)?.ok())
    }

    /// Checks the rows of a full assignment.
    fn check_assignment(&self) -> Result<Result<Feasible, Lemma>, Unknown> {
        let mut rows: Vec<_> = self.theory.active_rows().collect();
        rows.sort_unstable();
        let inequalities = rows.iter().filter_map(|&row| self.inequality(row)).collect();
        if self.context.frame.scale_inequality.is_some() {
            rows.push(self.context.encoding.rows.len() as u32);
        }
        Ok(self.check_scenario(inequalities)?.map_err(|Multipliers(weights)| {
            // Later indices are rows of pendant trees, which can only have cancelled each other.
            let rows = weights.iter().filter_map(|&(index, _)| rows.get(index).copied());
            Lemma { rows: rows.collect(), justification: Justification::ProvedLemma }
        }))
    }

    /// Decides the kernel's inequalities, followed by the scale's and then the pendant trees'.
    fn check_scenario(
        &self,
        mut inequalities: Vec<Inequality>,
    ) -> Result<Result<Feasible, Multipliers>, Unknown> {
        let Context { problem, reduction, frame, budget, .. } = self.context;
        inequalities.extend(frame.scale_inequality);
        let mut proposal =
            propose(System { frame, inequalities: &inequalities }, self.theory.layout(), budget)?;
        let tree_rows = match &mut proposal {
            Proposal::Feasible { values, on_edge } => {
                let (tree_rows, trees_on_edge) =
                    reduction.place_pendant_trees(problem, frame, values);
                on_edge.extend(trees_on_edge);
                tree_rows
            }
            _ => {
                let (tree_rows, _) =
                    reduction.place_pendant_trees(problem, frame, &mut self.theory.layout());
                tree_rows
            }
        };
        inequalities.extend(tree_rows);
        let system = System { frame, inequalities: &inequalities };
        // A solution does not rest on any lemma, so it has its own arithmetic unless it fails.
        let arithmetic = Arithmetic::default();
        Ok(match system.decide_near(proposal, &|| self.theory.layout(), &arithmetic, budget)? {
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

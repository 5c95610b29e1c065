//! The CDCL(T) loop, with the theory consulted after every round of unit propagation.
//!
//! It answers one question after another, each under its own assumptions, and keeps the encoding,
//! the learnt clauses and the simplex basis between them. It may be stopped and asked again.
//!
//! It first trusts floating point, and checks only the answer. If that check fails, it goes on in
//! checked mode, and forgets what it has learnt if a lemma was false.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::answer::{Answer, Assumption, Infeasible, Refutations};
use super::branching::Branching;
use super::checks::Checks;
use super::encoded_relation::by_signs;
use super::encoding::Encoding;
use super::local_search::LocalSearch;
use super::sat::{Conflict, Justification, Literal, Sat, Source};
use super::schedule::Schedule;
use super::theory::{Lemma, Theory};
use crate::solver::linear::Frame;
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, DecidedBy, Inequality, Progress, Unknown};

pub struct Search {
    pub frame: Rc<Frame>,
    pub encoding: Encoding,
    /// What the lemmas were checked in.
    pub arithmetic: Arithmetic,
    pub sat: Sat,
    pub theory: Theory,
    branching: Branching,
    schedule: Schedule,
    /// How many of the encoding's links have given the SAT core their clauses.
    links_loaded: usize,
    /// The assumptions of the latest question, which take the first decision levels.
    assumed: Vec<Literal>,
    /// What the empty clause rests on, once the links fail with no assumption.
    pub refutation: Option<Source>,
    /// The links that take part in the lemmas checked so far.
    pub core: FxHashSet<u32>,
    undone: Vec<Literal>,
    /// After a costly repair of the layout, all that it violates is decided before the next one.
    was_costly: bool,
    /// The simplex method's work when the latest question began.
    work_before: usize,
    is_batching: bool,
}

/// The state of one question.
struct Question<'a> {
    assumptions: &'a [Assumption],
    sides: Vec<Inequality>,
    refutations: Refutations,
    /// Checked mode: every lemma is checked as it is found, and every variable is decided.
    is_checked: bool,
    decided_by: DecidedBy,
    budget: &'a Budget<'a>,
}

/// Floating point proposed a lemma that is false, and the search has built on it.
struct FalseLemma;

impl Search {
    /// Past this size the derivation is checked and dropped, to bound its memory.
    const LONGEST_DERIVATION: usize = 8 << 20;
    /// In changes to a coordinate.
    const COSTLY_REPAIR: usize = 3_000;

    /// The values are the layout to start from.
    pub fn new(
        frame: Rc<Frame>,
        encoding: Encoding,
        values: Vec<f64>,
        arithmetic: Arithmetic,
    ) -> Self {
        Self {
            theory: Theory::new(&encoding, frame.clone(), values),
            branching: Branching::new(frame.point_count()),
            frame,
            encoding,
            arithmetic,
            sat: Sat::default(),
            schedule: Schedule::default(),
            links_loaded: 0,
            assumed: Vec::new(),
            refutation: None,
            core: FxHashSet::default(),
            undone: Vec::new(),
            is_batching: false,
            was_costly: false,
            work_before: 0,
        }
    }

    /// The encoding's shortcuts must have room for the assumptions.
    pub fn solve(
        &mut self,
        assumptions: &[Assumption],
        refutations: Refutations,
        budget: &Budget,
    ) -> Result<Answer, Unknown> {
        let sides = assumptions.iter().filter_map(|assumption| match assumption {
            Assumption::Side(side) => Some(*side),
            Assumption::Link(_) => None,
        });
        // With nothing to decide, checked mode costs nothing.
        let is_convex = self.encoding.is_convex();
        let mut question = Question {
            assumptions,
            sides: sides.collect(),
            refutations,
            is_checked: is_convex && refutations == Refutations::Checked,
            decided_by: DecidedBy::Simplex,
            budget,
        };
        if let Ok(answer) = self.run(&mut question)? {
            return Ok(answer);
        }
        self.forget_learnt_clauses();
        question.is_checked = true;
        self.run(&mut question)?.map_err(|FalseLemma| Unknown::CheckFailed)
    }

    fn forget_learnt_clauses(&mut self) {
        self.backtrack(0);
        self.theory.backtrack(0);
        let is_logged = self.sat.derivation.learnt.is_some();
        self.sat = Sat::default();
        self.sat.derivation.learnt = is_logged.then(Vec::new);
        self.links_loaded = 0;
        self.refutation = None;
    }

    /// Takes in what is new in the encoding, and undoes the assumptions that no longer apply.
    fn begin(&mut self, question: &Question) {
        let literal = |assumption: &Assumption| match *assumption {
            Assumption::Link(link) => self.encoding.links[link].guard.expect("it is guarded"),
            Assumption::Side(side) => self.encoding.side(side),
        };
        let assumed: Vec<_> = question.assumptions.iter().map(literal).collect();
        let shared = assumed.iter().zip(&self.assumed).take_while(|(new, old)| new == old).count();
        self.backtrack(if self.links_loaded < self.encoding.links.len() { 0 } else { shared });
        self.assumed = assumed;

        let encoding = &self.encoding;
        self.theory.catch_up(encoding);
        self.branching.catch_up(encoding, &mut self.sat, &mut self.theory);
        for clause in encoding.links[self.links_loaded..].iter().flat_map(|link| link.clauses()) {
            self.sat.add_clause(&clause);
        }
        self.links_loaded = encoding.links.len();

        let links = question.assumptions.iter().filter_map(|assumption| match assumption {
            Assumption::Link(link) => Some(*link),
            Assumption::Side(_) => None,
        });
        self.branching.begin_question(encoding, links, &mut self.sat);
        if question.is_checked {
            self.branching.decide_all(encoding, &mut self.sat);
        }
        self.theory.begin_question(encoding);
        // Where each pivot moves most points, Newton's method is the quicker way to a new direction.
        let last_work =
            self.theory.work() - std::mem::replace(&mut self.work_before, self.theory.work());
        if !question.sides.is_empty() && !encoding.is_convex() && last_work > Self::COSTLY_REPAIR {
            self.theory.start_warm_again();
        }
        self.is_batching = false;
        self.schedule.begin_question();
    }

    fn run(&mut self, question: &mut Question) -> Result<Result<Answer, FalseLemma>, Unknown> {
        let budget = question.budget;
        self.begin(question);
        let mut lemma = None;
        loop {
            if let Some(source) = self.refutation {
                return self.failure(&[], source, question);
            }
            budget.spend(if self.is_assuming() { 2 } else { 50 })?;
            if let Some(conflict) = self.find_conflict(lemma.take(), question)? {
                self.learn(&conflict);
                budget.report(Progress::Searching { dead_ends: self.schedule.conflicts });
            } else if let Some(&assumption) = self.assumed.get(self.sat.level()) {
                if self.sat.truth(assumption) == Some(false) {
                    let (failed, source) = self.sat.failed_core(assumption);
                    return self.failure(&failed, source, question);
                }
                self.sat.assume(assumption);
            } else if let Some(steps) = self.schedule.local_search_if_due()
                && self.encoding.shortcuts.is_projection
            {
                self.run_local_search(steps, question)?;
            } else if self.schedule.is_restart_due() {
                if let Err(false_lemma) = self.restart(budget)? {
                    return Ok(Err(false_lemma));
                }
            } else if let Some(literal) =
                self.branching.choose(&self.encoding, &mut self.sat, &mut self.theory)
            {
                question.decided_by = DecidedBy::Search;
                self.sat.decide(literal);
                self.is_batching |= self.was_costly;
            } else if self.is_batching {
                self.is_batching = false;
            } else if question.is_checked {
                match self.checks(budget).assignment(&question.sides)? {
                    Ok(feasible) => return Ok(Ok(Answer::Feasible(feasible))),
                    Err(found) => lemma = Some(found),
                }
            } else if let Some(feasible) = self
                .checks(budget)
                .layout(|link| self.branching.is_in_force(link), &question.sides)?
            {
                return Ok(Ok(Answer::Feasible(feasible)));
            } else {
                question.is_checked = true;
                self.branching.decide_all(&self.encoding, &mut self.sat);
            }
        }
    }

    fn is_assuming(&self) -> bool {
        self.sat.level() < self.assumed.len()
    }

    fn checks<'a>(&'a self, budget: &'a Budget) -> Checks<'a> {
        let Self { frame, encoding, theory, arithmetic, .. } = self;
        Checks { frame, encoding, theory, arithmetic, budget }
    }

    fn find_conflict(
        &mut self,
        mut known: Option<Lemma>,
        question: &Question,
    ) -> Result<Option<Conflict>, Unknown> {
        if known.is_none() {
            let conflict = self.sat.propagate();
            // The theory waits for the last assumption, so that the layout is repaired only once.
            if conflict.is_some() || self.is_assuming() {
                return Ok(conflict);
            }
        }
        loop {
            let found = match known.take() {
                Some(lemma) => Some(lemma),
                None => self.check_theory(question.budget)?,
            };
            let Some(Lemma { rows, mut justification }) = found else { return Ok(None) };
            if question.is_checked && justification == Justification::ProposedLemma {
                if !self.checks(question.budget).is_true_lemma(&rows)? {
                    self.theory.loosen(&rows);
                    continue;
                }
                justification = Justification::ProvedLemma;
            }
            let literals = self.encoding.clause_against(&rows);
            let source = self.sat.derivation.record(justification, rows);
            return Ok(Some(Conflict { literals, source }));
        }
    }

    fn check_theory(&mut self, budget: &Budget) -> Result<Option<Lemma>, Unknown> {
        let lemma = self.theory.assert(&self.encoding, &self.sat.trail, budget)?;
        if lemma.is_some() || self.is_batching {
            return Ok(lemma);
        }
        let before = self.theory.work();
        let lemma = self.theory.repair_layout(&self.encoding, budget)?;
        self.was_costly = self.theory.work() - before > Self::COSTLY_REPAIR;
        Ok(lemma)
    }

    fn learn(&mut self, conflict: &Conflict) {
        match self.sat.learn(conflict, &mut self.undone) {
            Ok(()) => self.follow_backtrack(self.sat.trail.len() - 1),
            Err(source) => self.refutation = Some(source),
        }
        self.schedule.conflicts += 1;
    }

    fn backtrack(&mut self, level: usize) {
        self.sat.backtrack(level, &mut self.undone);
        self.follow_backtrack(self.sat.trail.len());
    }

    fn follow_backtrack(&mut self, trail_kept: usize) {
        self.theory.backtrack(trail_kept);
        for literal in self.undone.drain(..) {
            self.branching.note_undone(literal, &self.encoding, &mut self.sat);
        }
    }

    fn restart(&mut self, budget: &Budget) -> Result<Result<(), FalseLemma>, Unknown> {
        self.backtrack(0);
        if self.schedule.restart() {
            self.sat.reduce_learnt_clauses();
        }
        let derivation = &self.sat.derivation;
        if derivation.size() > Self::LONGEST_DERIVATION && derivation.learnt.is_none() {
            if let Err(false_lemma) = self.check_lemmas(None, budget)? {
                return Ok(Err(false_lemma));
            }
            self.sat.clear_derivation();
        }
        Ok(Ok(()))
    }

    /// Gives local search its turn. If it finds a solution, that becomes the layout.
    fn run_local_search(&mut self, steps: usize, question: &Question) -> Result<(), Unknown> {
        let links = self.encoding.links.iter().enumerate();
        let links = links.filter(|&(index, _)| self.branching.is_in_force(index));
        let links = links.filter_map(|(_, link)| Some((link.pair, link.relation.by_signs?)));
        let sides = question.sides.iter().map(|Inequality { pair, side }| {
            (*pair, by_signs(|offset| side.relation().holds(offset)))
        });
        let links: Vec<_> = links.chain(sides).collect();
        if let Some(search) = LocalSearch::new(&links, &self.theory.values, self.schedule.conflicts)
            && let Some(values) = search.run(steps, question.budget)?
        {
            self.backtrack(0);
            self.branching.forget_phases();
            self.theory = Theory::new(&self.encoding, self.frame.clone(), values);
        }
        Ok(())
    }

    fn check_lemmas(
        &mut self,
        under: Option<Source>,
        budget: &Budget,
    ) -> Result<Result<(), FalseLemma>, Unknown> {
        budget.report(Progress::Checking);
        for lemma in self.sat.derivation.lemmas(under) {
            let rows = self.sat.derivation.items(lemma);
            if self.sat.derivation.justification(lemma) == Justification::ProposedLemma
                && !self.checks(budget).is_true_lemma(rows)?
            {
                return Ok(Err(FalseLemma));
            }
            self.core.extend(rows.iter().filter_map(|&row| self.encoding.rows[row as usize].link));
            self.sat.derivation.mark_proved(lemma);
        }
        Ok(Ok(()))
    }

    fn failure(
        &mut self,
        failed: &[Literal],
        source: Source,
        question: &Question,
    ) -> Result<Result<Answer, FalseLemma>, Unknown> {
        if question.refutations == Refutations::Checked
            && let Err(false_lemma) = self.check_lemmas(Some(source), question.budget)?
        {
            return Ok(Err(false_lemma));
        }
        let failed: FxHashSet<_> = failed.iter().collect();
        let assumptions = question.assumptions.iter().zip(&self.assumed);
        let failed = assumptions.filter(|(_, literal)| failed.contains(literal));
        Ok(Ok(Answer::Infeasible(Infeasible {
            failed: failed.map(|(assumption, _)| *assumption).collect(),
            proof: self.arithmetic.proof(),
            decided_by: question.decided_by,
        })))
    }
}

//! The SAT core: a trail, and unit propagation with two watched literals.
//!
//! The theory, and the choice of what to decide, are the caller's.

mod activity;
mod analysis;
mod clauses;
mod derivation;
mod literal;
#[cfg(test)]
mod tests;

pub use derivation::{Derivation, Justification, Source};
pub use literal::Literal;

use activity::Activity;
use clauses::{ClauseId, Clauses};

/// A clause whose literals are all false.
pub struct Conflict {
    pub literals: Vec<Literal>,
    pub source: Source,
}

#[derive(Clone, Copy)]
struct Assigned {
    level: u32,
    reason: Option<ClauseId>,
    /// What it rests on, if it holds at level 0.
    source: Source,
}

#[derive(Clone, Copy)]
struct Watch {
    clause: ClauseId,
    /// Another of the clause's literals: while it is true, the clause needs no visit.
    blocker: Literal,
}

#[derive(Default)]
pub struct Sat {
    pub trail: Vec<Literal>,
    pub activity: Activity,
    pub derivation: Derivation,
    clauses: Clauses,
    watches: Vec<Vec<Watch>>,
    /// Indexed by literal.
    truth: Vec<Option<bool>>,
    assigned: Vec<Assigned>,
    /// Where each decision stands in the trail.
    decisions: Vec<usize>,
    propagated: usize,
    is_seen: Vec<bool>,
}

impl Sat {
    /// At any time, even in the middle of a search.
    pub fn add_variable(&mut self, activity: f64) {
        self.activity.add_variable(activity);
        self.watches.extend([Vec::new(), Vec::new()]);
        self.truth.extend([None; 2]);
        self.assigned.push(Assigned { level: 0, reason: None, source: Source::GIVEN });
        self.is_seen.push(false);
    }

    pub fn variable_count(&self) -> usize {
        self.assigned.len()
    }

    /// At level 0, and before propagation has looked at any of the clause's variables. Clauses of
    /// one literal must not contradict each other.
    pub fn add_clause(&mut self, literals: &[Literal]) {
        debug_assert_eq!(self.level(), 0);
        match *literals {
            [only] if self.truth(only).is_none() => self.assign(only, None),
            [only] => debug_assert_eq!(self.truth(only), Some(true)),
            _ => {
                self.attach(literals, Source::GIVEN, 0);
            }
        }
    }

    pub fn truth(&self, literal: Literal) -> Option<bool> {
        self.truth[literal.index()]
    }

    pub fn is_assigned(&self, variable: usize) -> bool {
        self.truth(Literal::new(variable, true)).is_some()
    }

    pub fn level(&self) -> usize {
        self.decisions.len()
    }

    pub fn decide(&mut self, literal: Literal) {
        self.decisions.push(self.trail.len());
        self.assign(literal, None);
    }

    /// Gives an assumption a level of its own, even if it already holds. It must not be false.
    pub fn assume(&mut self, literal: Literal) {
        if self.truth(literal) == Some(true) {
            self.decisions.push(self.trail.len());
        } else {
            self.decide(literal);
        }
    }

    /// Undoes all decisions but the first `level`, and notes each literal undone.
    pub fn backtrack(&mut self, level: usize, undone: &mut Vec<Literal>) {
        let Some(&length) = self.decisions.get(level) else { return };
        for literal in self.trail.drain(length..) {
            self.truth[literal.index()] = None;
            self.truth[(!literal).index()] = None;
            undone.push(literal);
        }
        self.decisions.truncate(level);
        self.propagated = length;
    }

    pub fn propagate(&mut self) -> Option<Conflict> {
        while let Some(&literal) = self.trail.get(self.propagated) {
            self.propagated += 1;
            if let Some(clause) = self.visit_watchers_of(!literal) {
                let literals = self.clauses.literals(clause).to_vec();
                return Some(Conflict { literals, source: self.clauses.touch(clause) });
            }
        }
        None
    }

    fn visit_watchers_of(&mut self, falsified: Literal) -> Option<ClauseId> {
        let mut watches = std::mem::take(&mut self.watches[falsified.index()]);
        let mut conflict = None;
        watches.retain_mut(|watch| {
            if conflict.is_some() || self.truth(watch.blocker) == Some(true) {
                return true;
            }
            let literals = self.clauses.literals_mut(watch.clause);
            let other = if literals[0] == falsified { literals[1] } else { literals[0] };
            watch.blocker = other;
            if self.truth[other.index()] == Some(true) {
                return true;
            }
            literals[0] = other;
            literals[1] = falsified;
            let is_open = |literal: &Literal| self.truth[literal.index()] != Some(false);
            if let Some(found) = literals[2..].iter().position(is_open) {
                literals.swap(1, found + 2);
                self.watches[literals[1].index()].push(*watch);
                return false;
            }
            match self.truth(other) {
                None => self.assign(other, Some(watch.clause)),
                Some(_) => conflict = Some(watch.clause),
            }
            true
        });
        self.watches[falsified.index()] = watches;
        conflict
    }

    fn assign(&mut self, literal: Literal, reason: Option<ClauseId>) {
        debug_assert_eq!(self.truth(literal), None);
        debug_assert!(reason.is_none_or(|clause| {
            let literals = self.clauses.literals(clause);
            literals[0] == literal && self.are_false(&literals[1..])
        }));
        let source = match reason {
            Some(clause) if self.decisions.is_empty() => {
                let premises = self.clauses.literals(clause)[1..].to_vec();
                let source = self.clauses.source(clause);
                self.source_at_level_zero(&Conflict { literals: premises, source })
            }
            _ => Source::GIVEN,
        };
        self.truth[literal.index()] = Some(true);
        self.truth[(!literal).index()] = Some(false);
        self.assigned[literal.variable()] = Assigned { level: self.level() as u32, reason, source };
        self.trail.push(literal);
    }

    fn are_false(&self, literals: &[Literal]) -> bool {
        literals.iter().all(|&literal| self.truth(literal) == Some(false))
    }

    /// What a clause and the falsehood of its literals at level 0 rest on.
    fn source_at_level_zero(&mut self, Conflict { literals, source }: &Conflict) -> Source {
        let premises = literals.iter().map(|literal| self.assigned[literal.variable()].source);
        self.derivation.resolution(&premises.chain([*source]).collect::<Vec<_>>())
    }

    fn attach(&mut self, literals: &[Literal], source: Source, lbd: u32) -> ClauseId {
        let clause = self.clauses.add(literals, source, lbd);
        self.watch(clause);
        clause
    }

    fn watch(&mut self, clause: ClauseId) {
        let literals = self.clauses.literals(clause);
        for (watched, blocker) in [(literals[0], literals[1]), (literals[1], literals[0])] {
            self.watches[watched.index()].push(Watch { clause, blocker });
        }
    }

    /// Drops the less useful half of the learnt clauses. Only at level 0.
    pub fn reduce_learnt_clauses(&mut self) {
        debug_assert_eq!(self.level(), 0);
        for list in &mut self.watches {
            list.clear();
        }
        for clause in self.clauses.reduce() {
            self.watch(clause);
        }
    }

    /// Starts the record afresh, once all of its lemmas have been checked.
    pub fn clear_derivation(&mut self) {
        self.derivation = Derivation::default();
        self.clauses.clear_sources();
        for assigned in &mut self.assigned {
            assigned.source = Source::GIVEN;
        }
    }
}

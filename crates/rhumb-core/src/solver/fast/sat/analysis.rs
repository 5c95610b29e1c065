//! Conflict analysis: learns the first-UIP clause, minimises it, and backjumps.

use super::{Conflict, Literal, Sat, Source};
use crate::sorting::Sort;

/// A clause while it is being derived.
struct Draft {
    /// The first place is kept for the literal that the clause will assert.
    literals: Vec<Literal>,
    sources: Vec<Source>,
    seen: Vec<usize>,
    /// How many literals of the conflict's own level are still to be resolved.
    unresolved: usize,
}

/// Decision levels modulo 64 (MiniSat's abstract levels). It may seem to hold more than it does.
#[derive(Clone, Copy)]
struct LevelSet(u64);

impl LevelSet {
    const EMPTY: Self = Self(0);

    fn with(self, level: usize) -> Self {
        Self(self.0 | 1 << (level % 64))
    }

    fn may_contain(self, level: usize) -> bool {
        self.0 & 1 << (level % 64) != 0
    }
}

impl Sat {
    /// A conflict at level 0 refutes the formula, and the error is then what it rests on.
    pub fn learn(&mut self, conflict: &Conflict, undone: &mut Vec<Literal>) -> Result<(), Source> {
        debug_assert!(self.are_false(&conflict.literals));
        let level =
            conflict.literals.iter().map(|&literal| self.level_of(literal)).max().unwrap_or(0);
        if level == 0 {
            return Err(self.source_at_level_zero(conflict));
        }
        self.backtrack(level, undone);
        let mut draft = self.resolve(conflict);
        self.minimise(&mut draft);
        for &variable in &draft.seen {
            self.is_seen[variable] = false;
        }
        self.activity.decay();

        let Draft { mut literals, sources, .. } = draft;
        literals[1..].order_by_key(|&literal| std::cmp::Reverse(self.level_of(literal)));
        let lbd = literals.chunk_by(|&a, &b| self.level_of(a) == self.level_of(b)).count() as u32;
        let source = self.derivation.resolution(&sources);
        self.derivation.note_learnt(source, &literals);
        self.backtrack(literals.get(1).map_or(0, |&second| self.level_of(second)), undone);
        let reason = (literals.len() > 1).then(|| self.attach(&literals, source, lbd));
        self.assign(literals[0], reason);
        self.assigned[literals[0].variable()].source = source;
        Ok(())
    }

    /// The failed core of an assumption that is false: itself, and the earlier assumptions that
    /// imply its negation. With it comes what that rests on.
    pub fn failed_core(&mut self, assumption: Literal) -> (Vec<Literal>, Source) {
        debug_assert!(self.are_false(&[assumption]));
        let mut core = vec![assumption];
        let mut sources = Vec::new();
        let mut seen = vec![!assumption];
        self.is_seen[assumption.variable()] = true;
        let mut next = 0;
        while let Some(&literal) = seen.get(next) {
            next += 1;
            let assigned = self.assigned[literal.variable()];
            match assigned.reason {
                _ if assigned.level == 0 => sources.push(assigned.source),
                None => core.push(literal),
                Some(reason) => {
                    sources.push(self.clauses.touch(reason));
                    for &premise in &self.clauses.literals(reason)[1..] {
                        if !std::mem::replace(&mut self.is_seen[premise.variable()], true) {
                            seen.push(!premise);
                        }
                    }
                }
            }
        }
        for literal in seen {
            self.is_seen[literal.variable()] = false;
        }
        (core, self.derivation.resolution(&sources))
    }

    fn level_of(&self, literal: Literal) -> usize {
        self.assigned[literal.variable()].level as usize
    }

    fn resolve(&mut self, conflict: &Conflict) -> Draft {
        let mut draft = Draft {
            literals: vec![conflict.literals[0]],
            sources: vec![conflict.source],
            seen: Vec::new(),
            unresolved: 0,
        };
        for &literal in &conflict.literals {
            self.add_to_draft(literal, &mut draft);
        }
        for position in (0..self.trail.len()).rev() {
            let literal = self.trail[position];
            if !self.is_seen[literal.variable()] {
                continue;
            }
            draft.unresolved -= 1;
            let reason = self.assigned[literal.variable()].reason;
            let reason = match reason {
                Some(reason) if draft.unresolved > 0 => reason,
                _ => {
                    draft.literals[0] = !literal;
                    break;
                }
            };
            draft.sources.push(self.clauses.touch(reason));
            for index in 1..self.clauses.literals(reason).len() {
                self.add_to_draft(self.clauses.literals(reason)[index], &mut draft);
            }
        }
        draft
    }

    fn add_to_draft(&mut self, literal: Literal, draft: &mut Draft) {
        let variable = literal.variable();
        if std::mem::replace(&mut self.is_seen[variable], true) {
            return;
        }
        draft.seen.push(variable);
        match self.level_of(literal) {
            0 => {
                draft.sources.push(self.assigned[variable].source);
                return;
            }
            level if level == self.level() => draft.unresolved += 1,
            _ => draft.literals.push(literal),
        }
        self.activity.bump(variable);
    }

    /// Recursive clause minimisation, as in MiniSat: drops the literals that the others imply.
    fn minimise(&mut self, draft: &mut Draft) {
        let mut literals = std::mem::take(&mut draft.literals);
        let levels = literals
            .iter()
            .fold(LevelSet::EMPTY, |levels, &literal| levels.with(self.level_of(literal)));
        let asserted = literals[0];
        literals
            .retain(|&literal| literal == asserted || !self.is_implied(literal, levels, 0, draft));
        draft.literals = literals;
    }

    fn is_implied(
        &mut self,
        literal: Literal,
        levels: LevelSet,
        depth: usize,
        draft: &mut Draft,
    ) -> bool {
        const DEEPEST: usize = 12;
        let assigned = self.assigned[literal.variable()];
        if assigned.level == 0 {
            draft.sources.push(assigned.source);
            return true;
        }
        if depth >= DEEPEST || !levels.may_contain(self.level_of(literal)) {
            return false;
        }
        let Some(reason) = assigned.reason else { return false };
        for index in 1..self.clauses.literals(reason).len() {
            let premise = self.clauses.literals(reason)[index];
            if !self.is_seen[premise.variable()] {
                if !self.is_implied(premise, levels, depth + 1, draft) {
                    return false;
                }
                self.is_seen[premise.variable()] = true;
                draft.seen.push(premise.variable());
            }
        }
        draft.sources.push(self.clauses.source(reason));
        true
    }
}

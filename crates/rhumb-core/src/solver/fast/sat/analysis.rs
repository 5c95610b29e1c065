//! Learns from a clash: resolves back to the first unique implication point, and jumps.

use super::{Clash, Literal, Sat, Source};

/// A clause while it is being derived.
struct Draft {
    /// The first place is kept for the literal that the clause will assert.
    literals: Vec<Literal>,
    sources: Vec<Source>,
    seen: Vec<usize>,
    /// How many literals of the clash's own level are still to be resolved.
    open: usize,
}

impl Sat {
    /// If the clash needed no decision, the error is what it rests on.
    pub fn learn(&mut self, clash: &Clash, undone: &mut Vec<Literal>) -> Result<(), Source> {
        let level = clash.literals.iter().map(|&literal| self.level_of(literal)).max().unwrap_or(0);
        if level == 0 {
            return Err(self.settled_source(clash));
        }
        self.backtrack(level, undone);
        let mut draft = self.resolve(clash);
        self.minimise(&mut draft);
        draft.seen.iter().for_each(|&variable| self.is_seen[variable] = false);
        self.activity.decay();

        let Draft { mut literals, sources, .. } = draft;
        literals[1..].sort_unstable_by_key(|&literal| std::cmp::Reverse(self.level_of(literal)));
        let glue = literals.chunk_by(|&a, &b| self.level_of(a) == self.level_of(b)).count() as u32;
        let source = self.derivation.resolution(&sources);
        self.backtrack(literals.get(1).map_or(0, |&second| self.level_of(second)), undone);
        let reason = (literals.len() > 1).then(|| self.attach(&literals, source, glue));
        self.assign(literals[0], reason);
        self.assigned[literals[0].variable()].source = source;
        Ok(())
    }

    fn level_of(&self, literal: Literal) -> usize {
        self.assigned[literal.variable()].level as usize
    }

    fn resolve(&mut self, clash: &Clash) -> Draft {
        let mut draft = Draft {
            literals: vec![clash.literals[0]],
            sources: vec![clash.source],
            seen: Vec::new(),
            open: 0,
        };
        clash.literals.iter().for_each(|&literal| self.take_in(literal, &mut draft));
        for position in (0..self.trail.len()).rev() {
            let literal = self.trail[position];
            if !self.is_seen[literal.variable()] {
                continue;
            }
            draft.open -= 1;
            let reason = self.assigned[literal.variable()].reason;
            let Some(reason) = reason.filter(|_| draft.open > 0) else {
                draft.literals[0] = !literal;
                break;
            };
            draft.sources.push(self.clauses.touch(reason));
            for index in 1..self.clauses.literals(reason).len() {
                self.take_in(self.clauses.literals(reason)[index], &mut draft);
            }
        }
        draft
    }

    fn take_in(&mut self, literal: Literal, draft: &mut Draft) {
        let variable = literal.variable();
        if std::mem::replace(&mut self.is_seen[variable], true) {
            return;
        }
        draft.seen.push(variable);
        match self.level_of(literal) {
            0 => return draft.sources.push(self.assigned[variable].source),
            level if level == self.level() => draft.open += 1,
            _ => draft.literals.push(literal),
        }
        self.activity.bump(variable);
    }

    /// Drops the literals that the others make false anyway.
    fn minimise(&mut self, draft: &mut Draft) {
        let mut literals = std::mem::take(&mut draft.literals);
        let levels = literals.iter().fold(0, |levels, &literal| levels | self.level_bit(literal));
        let asserted = literals[0];
        literals
            .retain(|&literal| literal == asserted || !self.is_implied(literal, levels, 0, draft));
        draft.literals = literals;
    }

    fn level_bit(&self, literal: Literal) -> u64 {
        1 << (self.level_of(literal) % 64)
    }

    fn is_implied(
        &mut self,
        literal: Literal,
        levels: u64,
        depth: usize,
        draft: &mut Draft,
    ) -> bool {
        const DEEPEST: usize = 12;
        let assigned = self.assigned[literal.variable()];
        if assigned.level == 0 {
            draft.sources.push(assigned.source);
            return true;
        }
        let is_promising = depth < DEEPEST && levels & self.level_bit(literal) != 0;
        let Some(reason) = assigned.reason.filter(|_| is_promising) else { return false };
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

//! Unit propagation with two watched literals.

use crate::Literal;

/// A literal as an index. Its lowest bit is its value, so `code ^ 1` is its negation.
fn code(literal: &Literal) -> usize {
    2 * literal.variable + usize::from(literal.value)
}

#[derive(Clone, Copy)]
struct Watch {
    clause: usize,
    /// A literal of the clause. While it is true, the clause need not be read.
    blocker: usize,
}

/// The clauses so far, and what they force.
pub struct Clauses {
    /// Each watches its first two literals.
    clauses: Vec<Vec<usize>>,
    watches: Vec<Vec<Watch>>,
    is_true: Vec<bool>,
    /// The literals made true since the last step. Those forced by earlier steps stay true for good.
    trail: Vec<usize>,
    has_conflict: bool,
}

impl Clauses {
    pub fn new(variables: usize) -> Self {
        Self {
            clauses: Vec::new(),
            watches: vec![Vec::new(); 2 * variables],
            is_true: vec![false; 2 * variables],
            trail: Vec::new(),
            has_conflict: false,
        }
    }

    pub fn add(&mut self, clause: &[Literal]) {
        let mut open: Vec<_> =
            clause.iter().map(code).filter(|literal| !self.is_true[literal ^ 1]).collect();
        if self.has_conflict || open.iter().any(|&literal| self.is_true[literal]) {
            return;
        }
        open.sort_unstable();
        open.dedup();
        match open[..] {
            [] => self.has_conflict = true,
            [unit] => {
                self.has_conflict = !(self.assign(unit) && self.propagate());
                self.trail.clear();
            }
            [first, second, ..] => {
                let clause = self.clauses.len();
                self.watches[first].push(Watch { clause, blocker: second });
                self.watches[second].push(Watch { clause, blocker: first });
                self.clauses.push(open);
            }
        }
    }

    /// Whether making all of a clause's literals false leads to a conflict.
    pub fn imply(&mut self, clause: &[Literal]) -> bool {
        let is_consistent = !self.has_conflict
            && clause.iter().all(|literal| self.assign(code(literal) ^ 1))
            && self.propagate();
        for literal in self.trail.drain(..) {
            self.is_true[literal] = false;
        }
        !is_consistent
    }

    /// Makes a literal true. Gives false on a conflict.
    fn assign(&mut self, literal: usize) -> bool {
        if !self.is_true[literal] && !self.is_true[literal ^ 1] {
            self.is_true[literal] = true;
            self.trail.push(literal);
        }
        self.is_true[literal]
    }

    /// Assigns all that the trail forces. Gives false on a conflict.
    fn propagate(&mut self) -> bool {
        let mut is_consistent = true;
        let mut next = 0;
        while is_consistent && next < self.trail.len() {
            let falsified = self.trail[next] ^ 1;
            next += 1;
            let mut watches = std::mem::take(&mut self.watches[falsified]);
            watches.retain_mut(|watch| {
                if !is_consistent || self.is_true[watch.blocker] {
                    return true;
                }
                let clause = &mut self.clauses[watch.clause];
                if clause[0] == falsified {
                    clause.swap(0, 1);
                }
                watch.blocker = clause[0];
                if !self.is_true[clause[0]]
                    && let Some(other) =
                        (2..clause.len()).find(|&index| !self.is_true[clause[index] ^ 1])
                {
                    clause.swap(1, other);
                    self.watches[clause[1]].push(*watch);
                    return false;
                }
                is_consistent = self.assign(watch.blocker);
                true
            });
            self.watches[falsified] = watches;
        }
        is_consistent
    }
}

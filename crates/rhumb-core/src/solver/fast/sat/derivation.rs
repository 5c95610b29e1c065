//! The resolution proof, reduced to the theory lemmas that each learnt clause rests on.
//!
//! Only the lemmas under a refutation need checking, and their links are the unsatisfiable core.

use super::literal::Literal;

/// A clause's place in the record.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Source(u32);

impl Source {
    /// For a clause that only describes one pair's relation.
    pub const GIVEN: Self = Self(u32::MAX);
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Justification {
    /// Rows that are known to conflict.
    ProvedLemma,
    /// Rows that conflict according to floating point.
    ProposedLemma,
    /// Earlier sources.
    Resolution,
}

struct Entry {
    justification: Justification,
    /// Where its items end. They start where those of the entry before end.
    end: u32,
}

#[derive(Default)]
pub struct Derivation {
    entries: Vec<Entry>,
    /// The rows of a lemma, or the sources of a resolution.
    items: Vec<u32>,
    /// Every learnt clause in order, if they are wanted for a log.
    pub learnt: Option<Vec<(Source, Vec<Literal>)>>,
}

impl Derivation {
    pub fn record(
        &mut self,
        justification: Justification,
        items: impl IntoIterator<Item = u32>,
    ) -> Source {
        self.items.extend(items);
        self.entries.push(Entry { justification, end: self.items.len() as u32 });
        Source(self.entries.len() as u32 - 1)
    }

    pub fn resolution(&mut self, sources: &[Source]) -> Source {
        let mut derived = sources.iter().filter(|&&source| source != Source::GIVEN);
        match (derived.next(), derived.next()) {
            (None, _) => Source::GIVEN,
            (Some(&only), None) => only,
            (Some(first), Some(second)) => {
                let all = [first, second].into_iter().chain(derived);
                self.record(Justification::Resolution, all.map(|source| source.0))
            }
        }
    }

    pub fn note_learnt(&mut self, source: Source, literals: &[Literal]) {
        if let Some(learnt) = &mut self.learnt {
            learnt.push((source, literals.to_vec()));
        }
    }

    pub fn size(&self) -> usize {
        self.items.len()
    }

    /// A lemma's rows.
    pub fn items(&self, source: Source) -> &[u32] {
        let index = source.0 as usize;
        let start = index.checked_sub(1).map_or(0, |before| self.entries[before].end);
        &self.items[start as usize..self.entries[index].end as usize]
    }

    pub fn justification(&self, source: Source) -> Justification {
        self.entries[source.0 as usize].justification
    }

    pub fn mark_proved(&mut self, lemma: Source) {
        debug_assert!(self.justification(lemma) != Justification::Resolution);
        self.entries[lemma.0 as usize].justification = Justification::ProvedLemma;
    }

    /// All that one source rests on, itself included, or else everything. The latest comes first.
    pub fn sources(&self, under: Option<Source>) -> Vec<Source> {
        let mut is_used = vec![under.is_none(); self.entries.len()];
        if let Some(used) = under.and_then(|source| is_used.get_mut(source.0 as usize)) {
            *used = true;
        }
        let mut sources = Vec::new();
        for source in (0..self.entries.len() as u32).rev().map(Source) {
            if !is_used[source.0 as usize] {
                continue;
            }
            sources.push(source);
            if self.justification(source) == Justification::Resolution {
                for &item in self.items(source) {
                    is_used[item as usize] = true;
                }
            }
        }
        sources
    }

    /// The lemmas among those sources.
    pub fn lemmas(&self, under: Option<Source>) -> Vec<Source> {
        let mut sources = self.sources(under);
        sources.retain(|&source| self.justification(source) != Justification::Resolution);
        sources
    }
}

//! The resolution proof, reduced to the theory lemmas that each learnt clause rests on.
//!
//! Only the lemmas under a refutation need checking, and their links are the unsatisfiable core.

/// A clause's place in the record.
#[derive(Clone, Copy, PartialEq, Eq)]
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

    pub fn size(&self) -> usize {
        self.items.len()
    }

    /// The lemmas under one source, or all of them.
    pub fn lemmas(&self, under: Option<Source>) -> Vec<(Justification, &[u32])> {
        let mut is_used = vec![under.is_none(); self.entries.len()];
        if let Some(used) = under.and_then(|source| is_used.get_mut(source.0 as usize)) {
            *used = true;
        }
        let mut lemmas = Vec::new();
        for (index, &Entry { justification, end }) in self.entries.iter().enumerate().rev() {
            if !is_used[index] {
                continue;
            }
            let start = index.checked_sub(1).map_or(0, |before| self.entries[before].end);
            let items = &self.items[start as usize..end as usize];
            if justification == Justification::Resolution {
                for &item in items {
                    is_used[item as usize] = true;
                }
            } else {
                lemmas.push((justification, items));
            }
        }
        lemmas
    }
}

//! Which geometric lemmas each learnt clause rests on. A refutation needs only a few of them
//! checked, and they name the statements to blame.

/// A clause's place in the record.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Source(pub(super) u32);

impl Source {
    /// For a clause that only describes one pair's relation.
    pub const GIVEN: Self = Self(u32::MAX);
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    /// Rows that are known to conflict.
    ProvedLemma,
    /// Rows that conflict according to floating point.
    ProposedLemma,
    /// Earlier sources.
    Resolution,
}

#[derive(Default)]
pub struct Derivation {
    /// Each entry's kind, and where its items end.
    entries: Vec<(Basis, u32)>,
    items: Vec<u32>,
}

impl Derivation {
    pub fn record(&mut self, basis: Basis, items: impl IntoIterator<Item = u32>) -> Source {
        self.items.extend(items);
        self.entries.push((basis, self.items.len() as u32));
        Source(self.entries.len() as u32 - 1)
    }

    pub fn resolution(&mut self, sources: &[Source]) -> Source {
        let mut derived = sources.iter().filter(|&&source| source != Source::GIVEN);
        match (derived.next(), derived.next()) {
            (None, _) => Source::GIVEN,
            (Some(&only), None) => only,
            (Some(first), Some(second)) => {
                let all = [first, second].into_iter().chain(derived);
                self.record(Basis::Resolution, all.map(|source| source.0))
            }
        }
    }

    pub fn size(&self) -> usize {
        self.items.len()
    }

    /// The lemmas under one source, or all of them.
    pub fn lemmas(&self, under: Option<Source>) -> Vec<(Basis, &[u32])> {
        let mut is_used = vec![under.is_none(); self.entries.len()];
        if let Some(used) = under.and_then(|source| is_used.get_mut(source.0 as usize)) {
            *used = true;
        }
        let mut lemmas = Vec::new();
        for (index, &(basis, end)) in self.entries.iter().enumerate().rev() {
            let start = index.checked_sub(1).map_or(0, |before| self.entries[before].1);
            let items = &self.items[start as usize..end as usize];
            match basis {
                _ if !is_used[index] => {}
                Basis::Resolution => items.iter().for_each(|&item| is_used[item as usize] = true),
                _ => lemmas.push((basis, items)),
            }
        }
        lemmas
    }
}

//! The names that a document has, and which of them a loosely written name means.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::lexicon::ARTICLES;
use crate::network::Network;

#[derive(Clone, Debug, Default)]
pub struct Names {
    exact: FxHashSet<String>,
    by_key: FxHashMap<String, SmallVec<[String; 1]>>,
}

#[derive(Debug, PartialEq)]
pub enum Found<'a> {
    Nothing,
    One(&'a str),
    Several(&'a [String]),
}

/// The same for names that differ in case, an article or full stops, and for "A" and "Point A".
pub(super) fn key(name: &str) -> String {
    let lower = name.to_lowercase();
    let mut words: Vec<_> =
        lower.split_whitespace().map(|word| word.trim_end_matches('.')).collect();
    if words.len() > 1 && ARTICLES.has(words[0]) {
        words.remove(0);
    }
    match words[..] {
        ["point", label] if label.len() <= 3 => label.into(),
        _ => words.join(" "),
    }
}

impl Names {
    pub fn of(network: &Network) -> Self {
        let mut names = Self::default();
        for point in &network.points {
            names.add(&point.name);
        }
        names
    }

    /// The name must be canonical.
    pub fn add(&mut self, name: &str) {
        if !self.has(name) {
            self.exact.insert(name.into());
            self.by_key.entry(key(name)).or_default().push(name.into());
        }
    }

    pub fn has(&self, name: &str) -> bool {
        self.exact.contains(name)
    }

    pub fn find(&self, written: &str) -> Found<'_> {
        if let Some(name) = self.exact.get(written) {
            return Found::One(name);
        }
        match self.alike(written) {
            [] => Found::Nothing,
            [only] => Found::One(only),
            several => Found::Several(several),
        }
    }

    /// The names that a sentence could mistake for this one, itself included.
    pub fn alike(&self, name: &str) -> &[String] {
        self.by_key.get(&key(name)).map_or(&[], |names| names)
    }
}

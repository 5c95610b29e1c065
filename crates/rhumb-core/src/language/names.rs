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
    Several([&'a str; 2]),
}

/// What a puzzle may put before a letter, or leave out.
const KINDS: [&str; 5] = ["point", "town", "village", "city", "place"];

/// The name without its case, article and abbreviation, and apart from that the "Town" of "Town A".
fn key(name: &str) -> (String, Option<&'static str>) {
    let lower = name.to_lowercase();
    let mut words: Vec<_> =
        lower.split_whitespace().map(|word| word.trim_end_matches('.')).collect();
    if words.len() > 1 && ARTICLES.has(words[0]) {
        words.remove(0);
    }
    if let [first, _, ..] = &mut words[..] {
        *first = match *first {
            "st" => "saint",
            "mt" => "mount",
            other => other,
        };
    }
    match words[..] {
        ["point", label] if label.len() <= 3 => (label.into(), Some("point")),
        [kind, label] if label.len() == 1 && KINDS.contains(&kind) => {
            (label.into(), KINDS.into_iter().find(|known| *known == kind))
        }
        _ => (words.join(" "), None),
    }
}

/// "Q" and "town Q" are one place, but "Town Q" and "Village Q" are two.
pub(super) fn is_same_place(first: &str, second: &str) -> bool {
    let ((first, first_kind), (second, second_kind)) = (key(first), key(second));
    first == second && first_kind.zip(second_kind).is_none_or(|(first, second)| first == second)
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
            self.by_key.entry(key(name).0).or_default().push(name.into());
        }
    }

    pub fn has(&self, name: &str) -> bool {
        self.exact.contains(name)
    }

    pub fn find(&self, written: &str) -> Found<'_> {
        if let Some(name) = self.exact.get(written) {
            return Found::One(name);
        }
        let mut fitting = self.same_place_as(written);
        match (fitting.next(), fitting.next()) {
            (None, _) => Found::Nothing,
            (Some(only), None) => Found::One(only),
            (Some(first), Some(second)) => Found::Several([first, second]),
        }
    }

    /// The names that a sentence would take for the same place as this one, itself included.
    pub fn same_place_as<'a>(&'a self, name: &str) -> impl Iterator<Item = &'a String> {
        self.alike(name).iter().filter(move |other| is_same_place(other, name))
    }

    /// The names that a sentence could mistake for this one, itself included.
    pub fn alike(&self, name: &str) -> &[String] {
        self.by_key.get(&key(name).0).map_or(&[], |names| names)
    }
}

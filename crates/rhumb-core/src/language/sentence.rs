//! What a sentence means, and what that depends on.

use std::ops::Range;

use super::names::Names;
use crate::algebra::Term;
use crate::network::{Distance, Network, Settings, Unit};

/// What a document lends to the sentences in it.
#[derive(Clone, Debug, Default)]
pub struct Context {
    pub settings: Settings,
    pub names: Names,
    /// That of its `unit` line, or else the first that it uses.
    pub unit: Option<Unit>,
}

impl Context {
    pub fn of(network: &Network) -> Self {
        Self { settings: network.settings, names: Names::of(network), unit: network.unit() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Sentence {
    /// One for each clause, and for each of several subjects.
    Statements(Vec<Said>),
    /// "Where is Tower from Inn?"
    Where([Name; 2]),
    /// "Where can Tower be?"
    Locate(Name),
    /// "Is Tower north of Inn?"
    Whether(Said),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Said {
    /// The target and the reference.
    pub names: [Name; 2],
    pub terms: Vec<Term>,
    pub distance: Option<Distance>,
    /// The bytes of the words that give the terms.
    pub direction: Range<usize>,
    /// Whether those give a compass bearing.
    pub has_bearing: bool,
    /// Whether they give one angle that is counted from east, though nothing says that it is.
    pub assumes_east: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Name {
    /// As the document has it, or will.
    pub text: String,
    /// Where the sentence has it, without a dropped article.
    pub bytes: Range<usize>,
}

impl Said {
    pub fn name_texts(&self) -> [&str; 2] {
        self.names.each_ref().map(|name| &name.text[..])
    }
}

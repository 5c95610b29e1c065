//! The answer of `rhumb relate`, as JSON and for people. The JSON keys are a public contract.

use serde::Serialize;

use rhumb_core::algebra::{Atom, AtomSet};
use rhumb_core::explain::Wording;
use rhumb_core::explain::answers::answer_sentence;
use rhumb_core::explain::measures::distance_sentence;
use rhumb_core::formats::rhumb::quote;
use rhumb_core::network::Network;
use rhumb_core::solver::{DistanceRange, Pair, Tightest, Tightness};

#[derive(Clone, Serialize)]
pub struct Related {
    #[serde(skip)]
    names: [String; 2],
    relation: String,
    /// The relation as the document counts angles.
    #[serde(skip)]
    shown: String,
    sentence: String,
    #[serde(skip)]
    prints_sentence: bool,
    cone: Vec<&'static str>,
    proj: Vec<&'static str>,
    distance: (f64, Option<f64>),
    distance_tight: bool,
    #[serde(skip)]
    distance_sentence: Option<String>,
    /// What is only an outer bound, if the answer is unfinished.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    outer_bounds: Vec<&'static str>,
}

impl Related {
    pub fn new(network: &Network, pair: Pair, tightest: &Tightest, range: &DistanceRange) -> Self {
        let names = pair.map(|point| network.name(point));
        let list = |atoms: AtomSet| atoms.iter().map(Atom::abbreviation).collect();
        Self {
            names: names.map(|name| quote(name).into()),
            relation: tightest.notation(),
            shown: tightest.notation_in(network.convention()),
            sentence: answer_sentence(names, tightest, Wording::of(network)),
            prints_sentence: network.version() > 1,
            cone: list(tightest.cone),
            proj: list(tightest.proj),
            distance: (range.least, range.greatest),
            distance_tight: range.is_tight,
            distance_sentence: distance_sentence(names, range, network.unit()),
            outer_bounds: match tightest.tightness {
                Tightness::OuterBound => vec!["relation", "cone", "proj"],
                Tightness::AtomsKnown => vec!["relation"],
                Tightness::Finished => Vec::new(),
            },
        }
    }

    pub fn lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        let Self { names: [target, reference], shown, cone, proj, .. } = self;
        if self.prints_sentence {
            lines.push(format!("{}.", self.sentence));
        }
        if let Some(sentence) = &self.distance_sentence {
            let caveat = if self.distance_tight { "" } else { ", and may be more tightly bound" };
            lines.push(format!("{sentence}{caveat}."));
        }
        let mark = if self.outer_bounds.contains(&"cone") { "≈ " } else { "" };
        lines.push(format!("{target} {shown} {reference}"));
        lines.push(format!("cone: {mark}{}", cone.join(" ")));
        lines.push(format!("proj: {mark}{}", proj.join(" ")));
        lines
    }
}

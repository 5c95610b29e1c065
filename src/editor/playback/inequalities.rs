//! A leaf's inequalities, written out: where each came from, and how they add up.

use rustc_hash::FxHashMap;

use crate::editor::common::geometry::hundredths;
use crate::editor::document::Drawing;
use rhumb_core::network::{Network, PointId, StatementId};
use rhumb_core::solver::{Inequality, Leaf, LeafResult, Pair, unordered};

pub struct Row {
    pub pair: Pair,
    /// About the pair's offset: "0.92 Δx − 0.38 Δy > 0".
    pub text: String,
    /// "statement 4", or "statement 4, narrowed" if the edge is not one that it has by itself.
    pub source: String,
    /// The row's multiplier in the sum that refutes the leaf.
    pub weight: Option<f64>,
}

/// Up to `most` rows, of which those with a weight come first.
pub fn rows(drawing: &Drawing, leaf: &Leaf, most: usize) -> Vec<Row> {
    let network = &drawing.network;
    let mut by_pair = FxHashMap::<Pair, Vec<StatementId>>::default();
    for (id, statement) in network.statements.iter().enumerate() {
        by_pair.entry(unordered([statement.target, statement.reference])).or_default().push(id);
    }
    let weights = weights(leaf);
    let row = |inequality: &Inequality, weight| {
        let &Inequality { pair, side } = inequality;
        let stated = by_pair.get(&unordered(pair)).map_or(&[][..], Vec::as_slice);
        let implies = |&id: &StatementId| {
            let (statement, side) = (&network.statements[id], side.relation());
            let side = if statement.target == pair[0] { side } else { side.converse() };
            side.includes(&statement.relation)
        };
        let source = match stated.iter().copied().find(implies) {
            _ if pair.iter().all(|&point| network.points[point].pin.is_some()) => "the pins".into(),
            Some(id) => drawing.cite(&[id]),
            None => drawing.cite(stated) + ", narrowed",
        };
        let [x, y] = side.normal();
        let text =
            format!("{} {} 0", sum(&[(x, " Δx"), (y, " Δy")]), if side.strict { ">" } else { "≥" });
        Row { pair, text, source, weight }
    };
    let used = weights
        .iter()
        .map(|&(index, weight)| row(&leaf.inequalities[index], Some(hundredths(weight))));
    let unused = leaf
        .inequalities
        .iter()
        .enumerate()
        .filter(|(index, _)| weights.iter().all(|(used, _)| used != index));
    used.chain(unused.map(|(_, inequality)| row(inequality, None))).take(most).collect()
}

/// Scaled so that the largest is 1.
fn weights(leaf: &Leaf) -> Vec<(usize, f64)> {
    let LeafResult::Refuted(weights) = &leaf.result else { return Vec::new() };
    let largest = weights.iter().map(|&(_, weight)| weight).fold(0.0, f64::max);
    weights.iter().map(|&(index, weight)| (index, weight / largest)).collect()
}

/// How each coordinate cancels from the weighted sum: "x of Mill" and "0.92 − 0.92 = 0".
pub fn cancellations(network: &Network, leaf: &Leaf) -> Vec<(String, String)> {
    struct Group {
        /// A point and its axis. The pins' coordinates are known, and make one group with none.
        unknown: Option<(PointId, usize)>,
        factors: Vec<f64>,
    }
    let mut groups: Vec<Group> = Vec::new();
    for (index, weight) in weights(leaf) {
        let Inequality { pair: [target, reference], side } = leaf.inequalities[index];
        for (point, weight) in [(target, weight), (reference, -weight)] {
            let pin = network.points[point].pinned_at();
            for (axis, part) in side.normal().into_iter().enumerate() {
                let unknown = pin.is_none().then_some((point, axis));
                let factor = weight * part * pin.map_or(1.0, |at| at[axis]);
                match groups.iter_mut().find(|group| group.unknown == unknown) {
                    _ if factor == 0.0 => {}
                    Some(group) => group.factors.push(factor),
                    None => groups.push(Group { unknown, factors: vec![factor] }),
                }
            }
        }
    }
    let line = |Group { unknown, factors }| {
        let name = match unknown {
            Some((point, axis)) => format!("{} of {}", ["x", "y"][axis], network.name(point)),
            None => "the pins".into(),
        };
        let terms: Vec<_> = factors.iter().map(|&factor| (factor, "")).collect();
        (name, format!("{} = {}", sum(&terms), hundredths(factors.iter().sum())))
    };
    groups.into_iter().map(line).collect()
}

/// Numbers with their units, added up in writing.
fn sum(terms: &[(f64, &str)]) -> String {
    let mut text = String::new();
    for &(factor, unit) in terms.iter().filter(|&&(factor, _)| factor != 0.0) {
        let (plus, minus) = if text.is_empty() { ("", "−") } else { (" + ", " − ") };
        text += if factor < 0.0 { minus } else { plus };
        text += &match hundredths(factor.abs()) {
            1.0 if !unit.is_empty() => unit.trim_start().into(),
            0.0 => format!("{:.1e}{unit}", factor.abs()),
            size => format!("{size}{unit}"),
        };
    }
    text
}

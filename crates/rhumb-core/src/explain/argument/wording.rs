//! Puts a proof's steps into words.

use std::cell::RefCell;

use super::remark::{Remark, citation};
use crate::algebra::{Angle, Relation};
use crate::explain::answers::{has_exact_words, intervals, loose_alternatives, loose_predicate};
use crate::explain::wording::{Wording, with_names};
use crate::network::{Network, StatementId};
use crate::solver::{
    Case, Cause, Inequality, Leaf, LeafResult, Pair, ProofSlice, Step, StepId, Trace, unordered,
};

/// How an argument words the relations that it derives.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// In everyday words, with any exact intervals on a second line.
    Plain,
    Intervals,
}

pub struct Narrator<'a> {
    network: &'a Network,
    wording: Wording,
    style: Style,
    /// The intervals behind the loose words of the remark in the making.
    exact: RefCell<Vec<String>>,
    trace: &'a Trace,
    proof_slice: &'a ProofSlice,
    conflict: &'a [StatementId],
    remarks: Vec<Remark>,
    /// The step of the last remark, if that can still be continued with a "but" or a "since".
    continuable: Option<StepId>,
}

/// A [`Step::Narrow`], with its relations looked up.
struct Narrowing<'a> {
    pair: Pair,
    with: &'a Relation,
    after: &'a Relation,
    cause: Cause,
}

impl<'a> Narrator<'a> {
    pub fn new(
        network: &'a Network,
        trace: &'a Trace,
        proof_slice: &'a ProofSlice,
        conflict: &'a [StatementId],
        style: Style,
    ) -> Self {
        let (wording, exact) = (Wording::of(network), RefCell::default());
        Self {
            network,
            wording,
            style,
            exact,
            trace,
            proof_slice,
            conflict,
            remarks: Vec::new(),
            continuable: None,
        }
    }

    pub fn tell(mut self) -> Vec<Remark> {
        self.tell_case(&self.proof_slice.whole, 0);
        self.remarks
    }

    fn tell_case(&mut self, case: &Case, depth: usize) {
        for &id in &case.steps {
            if let Step::Simplex(leaf) = &self.trace.steps[id] {
                self.tell_weighted_sum(leaf, depth);
            } else if let Some(narrowing) = self.narrowing(id) {
                self.tell_narrowing(id, narrowing, depth);
            }
        }
        let Some(choice) = case.cases.first().and_then(|first| self.narrowing(first.steps[0]))
        else {
            return;
        };
        let [target, reference] = choice.pair.map(|point| self.network.name(point));
        let count = case.cases.len();
        self.say(
            format!("That leaves {count} cases for where {target} lies from {reference}."),
            depth,
            &[choice.pair],
        );
        for inner in &case.cases {
            self.tell_case(inner, depth + 1);
        }
        let ending = if count == 2 { "Both cases fail." } else { "Every case fails." };
        self.say(ending.into(), depth, &[choice.pair]);
    }

    fn narrowing(&self, id: StepId) -> Option<Narrowing<'a>> {
        let Step::Narrow { pair, with, after, cause, .. } = self.trace.steps[id] else {
            return None;
        };
        Some(Narrowing {
            pair,
            with: self.trace.relation(with),
            after: self.trace.relation(after),
            cause,
        })
    }

    fn tell_narrowing(&mut self, id: StepId, narrowing: Narrowing, depth: usize) {
        let Narrowing { pair, with, after, cause } = narrowing;
        let [target, reference] = pair;
        let premises = &self.proof_slice.premises[id];
        // An empty relation fails whatever was known before.
        let earlier = if with.is_empty() { None } else { premises.earlier };
        let mut pairs = vec![pair];
        let reason = match cause {
            Cause::Choice { .. } => {
                // A supposition heads its case, so it is not indented with the case's steps.
                self.say(format!("Suppose {}.", self.sentence(pair, with)), depth - 1, &pairs);
                return;
            }
            // These only restate something, and are cited where they are used.
            Cause::Statement(_) | Cause::Carried(_) if with == after && !after.is_empty() => return,
            Cause::Pins if with == after => return,
            Cause::Statement(id) => {
                format!(
                    "{} says that {}",
                    citation(&[id]),
                    self.wording.statement(self.network, id)
                )
            }
            // The last remark derived what is carried over, so it is continued and not repeated.
            Cause::Carried(_) if premises.others.first() == self.continuable.as_ref() => {
                let Some(Remark { template, points, exact, .. }) = self.remarks.pop() else {
                    return;
                };
                self.exact.replace(exact);
                pairs = points.iter().flat_map(|&a| points.iter().map(move |&b| [a, b])).collect();
                template.trim_end_matches('.').into()
            }
            Cause::Carried(_) => format!("As shown, {}", self.sentence(pair, with)),
            Cause::Pins => format!("By their pins, {}", self.sentence(pair, with)),
            Cause::Triangle { via, first, second } => {
                let sides = [([target, via], first), ([via, reference], second)];
                pairs.extend(sides.map(|(side, _)| side));
                let mut cited = Vec::new();
                for ((side, relation), &source) in sides.into_iter().zip(&premises.others) {
                    let sentence = self.sentence(side, self.trace.relation(relation));
                    cited.push(sentence + &self.citation(source));
                }
                format!("{}, so {}", cited.join(" and "), self.sentence(pair, with))
            }
        };
        let ending = match earlier.map(|earlier| self.known_from(earlier, pair)) {
            Some(known) if after.is_empty() => format!("; but {known}."),
            Some(known) => {
                format!(". Since {known}, that leaves: {}.", self.alternatives(pair, after))
            }
            None if !after.is_empty() => ".".into(),
            None if target == reference && !with.is_empty() => {
                "; but a point is at the same place as itself.".into()
            }
            None => ", which cannot be.".into(),
        };
        self.say(reason + &ending, depth, &pairs);
        self.continuable = (ending == ".").then_some(id);
    }

    /// The statement that a step merely restates.
    fn restated(&self, id: StepId) -> Option<StatementId> {
        match self.narrowing(id)? {
            Narrowing { cause: Cause::Statement(statement), with, after, .. } if with == after => {
                Some(statement)
            }
            _ => None,
        }
    }

    /// " (line 4)", or nothing for a step that has a remark of its own.
    fn citation(&self, id: StepId) -> String {
        if let Some(statement) = self.restated(id) {
            format!(" ({})", citation(&[statement]))
        } else if matches!(self.narrowing(id), Some(Narrowing { cause: Cause::Pins, .. })) {
            " (by their pins)".into()
        } else {
            String::new()
        }
    }

    /// A clause that says what an earlier step had left of the pair's relation.
    fn known_from(&self, id: StepId, pair: Pair) -> String {
        let Some(step) = self.narrowing(id) else { return String::new() };
        let is_same_way_round = step.pair == pair;
        if let Some(restated) = self.restated(id) {
            let statement = &self.network.statements[restated];
            let cited = citation(&[restated]);
            return if is_same_way_round {
                format!("{cited} says {}", self.wording.alternatives(&statement.terms))
            } else {
                format!("{cited} says that {}", self.wording.statement(self.network, restated))
            };
        }
        let relation = if is_same_way_round { step.after } else { &step.after.converse() };
        let known = self.alternatives(pair, relation);
        match step.cause {
            Cause::Pins => format!("their pins make it {known}"),
            Cause::Choice { .. } => format!("we supposed it {known}"),
            _ => format!("we already know it is {known}"),
        }
    }

    /// Tells the Farkas certificate by which the simplex method refuted the inequalities.
    fn tell_weighted_sum(&mut self, leaf: &Leaf, depth: usize) {
        let LeafResult::Refuted(weights) = &leaf.result else { return };
        let pairs: Vec<_> = weights.iter().map(|&(row, _)| leaf.inequalities[row].pair).collect();
        let opening = "No three points show the trouble, but distances do. Each of these distances from a line must be positive, or where it says so, zero:";
        self.say(opening.into(), depth, &pairs);
        // Weights are shown as multiples of the smallest. The largest is about 1, and inequalities
        // that almost hold can give a tiny one, which would make the others huge.
        let sizeable = weights.iter().map(|&(_, weight)| weight).filter(|&weight| weight > 1e-3);
        let unit = sizeable.reduce(f64::min).unwrap_or(1.0);
        for &(row, weight) in weights {
            let row = leaf.inequalities[row];
            self.say(
                format!("{} × {}", weight_words(weight / unit), self.distance(row)),
                depth + 1,
                &[row.pair],
            );
        }
        let ending = "Added up with these weights they come to zero wherever the points are, which would make 0 > 0.";
        self.say(ending.into(), depth, &pairs);
    }

    fn distance(&self, Inequality { pair, side }: Inequality) -> String {
        let [target, reference] = pair.map(|point| self.network.name(point));
        let (hand, edge) = if side.edge < Angle::degrees(180) {
            ("left", side.edge)
        } else {
            ("right", side.edge.opposite())
        };
        let stated: Vec<_> = self.statements_about(pair).collect();
        let source = if stated.is_empty() { "by their pins".into() } else { citation(&stated) };
        let zero = if side.strict { "" } else { ", or zero" };
        format!(
            "how far {target} is {hand} of the {} line through {reference}{zero} ({source})",
            self.wording.angle(edge)
        )
    }

    /// The conflict's statements about the pair, either way round.
    fn statements_about(&self, pair: Pair) -> impl Iterator<Item = StatementId> {
        self.conflict.iter().copied().filter(move |&id| {
            let statement = &self.network.statements[id];
            unordered([statement.target, statement.reference]) == unordered(pair)
        })
    }

    /// Whether the relation is to be put loosely. If so, its intervals go to the second line.
    fn is_loose(&self, pair: Pair, relation: &Relation) -> bool {
        let is_loose = self.style == Style::Plain && !has_exact_words(relation);
        if is_loose {
            let [target, reference] = pair.map(|point| self.network.name(point));
            let intervals = intervals(relation, &[], self.wording.convention);
            self.exact.borrow_mut().push(format!("{target} from {reference} {intervals}"));
        }
        is_loose
    }

    fn sentence(&self, pair: Pair, relation: &Relation) -> String {
        if self.is_loose(pair, relation) {
            with_names(
                pair.map(|point| self.network.name(point)),
                &loose_predicate(relation, self.wording),
            )
        } else {
            self.wording.relation(self.network, pair, relation)
        }
    }

    fn alternatives(&self, pair: Pair, relation: &Relation) -> String {
        if self.is_loose(pair, relation) {
            loose_alternatives(relation, self.wording)
        } else {
            self.wording.brief(relation)
        }
    }

    fn say(&mut self, template: String, depth: usize, pairs: &[Pair]) {
        let mut statements: Vec<_> =
            pairs.iter().flat_map(|&pair| self.statements_about(pair)).collect();
        let mut points = pairs.concat();
        for list in [&mut statements, &mut points] {
            list.sort_unstable();
            list.dedup();
        }
        self.continuable = None;
        self.remarks.push(Remark { template, exact: self.exact.take(), depth, statements, points });
    }
}

/// Writes the weight, with `≈` if it is rounded.
fn weight_words(weight: f64) -> String {
    if weight < 0.1 {
        return format!("≈{weight:.3e}");
    }
    let rounded = (weight * 1e3).round() / 1e3;
    format!("{}{rounded}", if (rounded - weight).abs() < 1e-13 * weight { "" } else { "≈" })
}

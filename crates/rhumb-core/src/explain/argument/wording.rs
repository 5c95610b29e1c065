//! Puts a proof's steps into words.

use super::remark::{Remark, line_of};
use crate::algebra::{Angle, Relation};
use crate::explain::sentences::{
    alternatives, angle_words, cite_lines, readable_terms, relation_sentence, statement_sentence,
};
use crate::network::{Network, StatementId};
use crate::solver::{
    Case, Cause, Inequality, Leaf, LeafResult, Pair, ProofSlice, Step, StepId, Trace,
};

pub struct Narrator<'a> {
    network: &'a Network,
    trace: &'a Trace,
    proof_slice: &'a ProofSlice,
    conflict: &'a [StatementId],
    remarks: Vec<Remark>,
    /// The step of the last remark, if that can still take a "but" or a "since".
    last_plain: Option<StepId>,
}

/// A narrowing, with its relations looked up.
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
    ) -> Self {
        Self { network, trace, proof_slice, conflict, remarks: Vec::new(), last_plain: None }
    }

    pub fn tell(mut self) -> Vec<Remark> {
        self.case(&self.proof_slice.whole, 0);
        self.remarks
    }

    fn case(&mut self, case: &Case, depth: usize) {
        for &id in &case.steps {
            match (&self.trace.steps[id], self.narrowing(id)) {
                (Step::Simplex(leaf), _) => self.weighted_sum(leaf, depth),
                (_, Some(narrowing)) => self.step(id, &narrowing, depth),
                _ => {}
            }
        }
        let Some(first) = case.cases.first().and_then(|first| self.narrowing(first.steps[0]))
        else {
            return;
        };
        let [target, reference] = first.pair.map(|point| self.network.name(point));
        let count = case.cases.len();
        self.say(
            format!("That leaves {count} cases for where {target} lies from {reference}."),
            depth,
            &[first.pair],
        );
        for inner in &case.cases {
            self.case(inner, depth + 1);
        }
        let ending = if count == 2 { "Both cases fail." } else { "Every case fails." };
        self.say(ending.into(), depth, &[first.pair]);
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

    fn step(
        &mut self,
        id: StepId,
        &Narrowing { pair, with, after, cause }: &Narrowing,
        depth: usize,
    ) {
        let premises = &self.proof_slice.premises[id];
        let earlier = premises.earlier.filter(|_| !with.is_empty());
        let mut pairs = vec![pair];
        let reason = match cause {
            Cause::Choice { .. } => {
                return self.say(
                    format!("Suppose {}.", self.sentence(pair, with)),
                    depth - 1,
                    &pairs,
                );
            }
            // These only restate something, and are cited where they are used.
            Cause::Statement(_) | Cause::Carried(_) if with == after && !after.is_empty() => return,
            Cause::Pins if with == after => return,
            Cause::Statement(id) => {
                let statement = &self.network.statements[id];
                format!(
                    "Line {} says that {}",
                    line_of(id),
                    statement_sentence(self.network, statement)
                )
            }
            Cause::Carried(_) if premises.others.first() == self.last_plain.as_ref() => {
                let Some(remark) = self.remarks.last() else { return };
                pairs = remark
                    .points
                    .iter()
                    .flat_map(|&a| remark.points.iter().map(move |&b| [a, b]))
                    .collect();
                self.remarks
                    .pop()
                    .map_or_else(String::new, |remark| remark.template.trim_end_matches('.').into())
            }
            Cause::Carried(_) => format!("As shown, {}", self.sentence(pair, with)),
            Cause::Pins => format!("By their pins, {}", self.sentence(pair, with)),
            Cause::Triangle { via, first, second } => {
                pairs.extend([[pair[0], via], [via, pair[1]]]);
                let sides =
                    [(pairs[1], first), (pairs[2], second)].into_iter().zip(&premises.others);
                let cited = sides.map(|((pair, relation), &source)| {
                    self.sentence(pair, self.trace.relation(relation)) + &self.citation(source)
                });
                format!(
                    "{}, so {}",
                    cited.collect::<Vec<_>>().join(" and "),
                    self.sentence(pair, with)
                )
            }
        };
        let ending = match (earlier.map(|earlier| self.recall(earlier, pair)), after.is_empty()) {
            (Some(known), true) => format!("; but {known}."),
            (Some(known), false) => format!(". Since {known}, that leaves: {}.", words(after)),
            (None, true) if pair[0] == pair[1] && !with.is_empty() => {
                "; but a point is at the same place as itself.".into()
            }
            (None, true) => ", which cannot be.".into(),
            (None, false) => ".".into(),
        };
        self.say(reason + &ending, depth, &pairs);
        self.last_plain = (ending == ".").then_some(id);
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

    fn citation(&self, id: StepId) -> String {
        match (self.restated(id), self.narrowing(id).map(|step| step.cause)) {
            (Some(statement), _) => format!(" (line {})", line_of(statement)),
            (_, Some(Cause::Pins)) => " (by their pins)".into(),
            _ => String::new(),
        }
    }

    /// What an earlier step had left of the pair.
    fn recall(&self, id: StepId, pair: Pair) -> String {
        let Some(step) = self.narrowing(id) else { return String::new() };
        let known =
            words(&if step.pair == pair { step.after.clone() } else { step.after.converse() });
        match (self.restated(id).map(|id| (id, &self.network.statements[id])), step.cause) {
            (Some((id, statement)), _) if step.pair == pair => {
                format!("line {} says {}", line_of(id), alternatives(&statement.terms))
            }
            (Some((id, statement)), _) => format!(
                "line {} says that {}",
                line_of(id),
                statement_sentence(self.network, statement)
            ),
            (_, Cause::Pins) => format!("their pins make it {known}"),
            (_, Cause::Choice { .. }) => format!("we supposed it {known}"),
            _ => format!("we already know it is {known}"),
        }
    }

    fn weighted_sum(&mut self, leaf: &Leaf, depth: usize) {
        let LeafResult::Refuted(weights) = &leaf.result else { return };
        let pairs: Vec<_> = weights.iter().map(|&(row, _)| leaf.inequalities[row].pair).collect();
        let opening = "No three points show the trouble, but distances do. Each of these distances from a line must be positive, or where it says so, zero:";
        self.say(opening.into(), depth, &pairs);
        // The largest weight is about 1, and a near miss has a tiny one, which makes a poor unit.
        let sizeable = weights.iter().map(|&(_, weight)| weight).filter(|&weight| weight > 1e-3);
        let unit = sizeable.reduce(f64::min).unwrap_or(1.0);
        for &(row, weight) in weights {
            let row = leaf.inequalities[row];
            self.say(
                format!("{} × {}", number(weight / unit), self.distance(row)),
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
        let stated: Vec<_> = self.about(pair).collect();
        let source =
            if stated.is_empty() { "by their pins".into() } else { cite_lines(&stated, line_of) };
        let zero = if side.strict { "" } else { ", or zero" };
        format!(
            "how far {target} is {hand} of the {} line through {reference}{zero} ({source})",
            angle_words(edge)
        )
    }

    fn about(&self, [a, b]: Pair) -> impl Iterator<Item = StatementId> {
        self.conflict.iter().copied().filter(move |&id| {
            let statement = &self.network.statements[id];
            [[a, b], [b, a]].contains(&[statement.target, statement.reference])
        })
    }

    fn sentence(&self, [target, reference]: Pair, relation: &Relation) -> String {
        relation_sentence(self.network, target, relation, reference)
    }

    fn say(&mut self, template: String, depth: usize, pairs: &[Pair]) {
        let mut statements: Vec<_> = pairs.iter().flat_map(|&pair| self.about(pair)).collect();
        let mut points = pairs.concat();
        for list in [&mut statements, &mut points] {
            list.sort_unstable();
            list.dedup();
        }
        self.last_plain = None;
        self.remarks.push(Remark { template, depth, statements, points });
    }
}

fn words(relation: &Relation) -> String {
    alternatives(&readable_terms(relation))
}

/// With `≈` if it is rounded.
fn number(weight: f64) -> String {
    if weight < 0.1 {
        return format!("≈{weight:.3e}");
    }
    let rounded = (weight * 1e3).round() / 1e3;
    format!("{}{rounded}", if (rounded - weight).abs() < 1e-13 * weight { "" } else { "≈" })
}

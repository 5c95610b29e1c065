//! A learner's guess at the result of a revision, and what was wrong with it.

use crate::editor::common::geometry::Vec2;
use crate::editor::common::wording::Wording;
use rhumb_core::algebra::{Arc, Atom, Relation};
use rhumb_core::network::{Network, Statement};
use rhumb_core::solver::{self, Budget, Cause, Outcome, Stage, Step, StepId, Trace};

#[derive(Clone, Debug, PartialEq)]
pub struct Prediction {
    /// The parts of the rose, which together hold every direction and the apex.
    pub petals: Vec<Relation>,
    pub marked: Relation,
    /// `None` until the guess has been checked.
    pub faults: Option<Faults>,
    /// The triangle's two sides, and its third before and after the revision.
    revision: [Relation; 4],
}

#[derive(Clone, Debug, PartialEq)]
pub struct Faults {
    /// Left out, though possible.
    pub missed: Relation,
    /// Marked, though the two sides never add up to it.
    pub unreachable: Relation,
    /// Marked, though the pair was already known not to lie there.
    pub ruled_out: Relation,
    /// A counterexample from the first of those three that is not empty.
    pub counterexample: Option<Counterexample>,
}

/// A triangle's target, the point between and its reference, with the sectors to draw for its sides.
#[derive(Clone, Debug, PartialEq)]
pub struct Counterexample {
    pub places: [Vec2; 3],
    pub sides: [Relation; 3],
}

impl Prediction {
    /// `None` unless the step revises a triangle.
    pub(super) fn of(trace: &Trace, step: StepId) -> Option<Self> {
        let Step::Narrow { before, after, cause: Cause::Triangle { first, second, .. }, .. } =
            trace.steps[step]
        else {
            return None;
        };
        let revision = [first, second, before, after].map(|id| trace.relation(id).clone());
        let stage = trace.steps[..step].iter().rfind(|step| matches!(step, Step::Begin(_)));
        let petals = match stage {
            Some(Step::Begin(Stage::Qualitative(calculus))) => {
                Atom::all().map(|atom| calculus.atom(atom)).collect()
            }
            _ => petals_between_edges(&revision),
        };
        Some(Self { petals, marked: Relation::empty(), faults: None, revision })
    }

    pub(super) fn toggle(&mut self, petal: usize) {
        if let Some(petal) = self.petals.get(petal).filter(|_| self.faults.is_none()) {
            let is_marked = self.marked.includes(petal);
            self.marked =
                if is_marked { self.marked.without(petal) } else { self.marked.union(petal) };
        }
    }

    pub fn answer(&self) -> &Relation {
        let [.., after] = &self.revision;
        after
    }

    pub(super) fn check(&mut self) {
        let [first, second, before, after] = &self.revision;
        let missed = after.without(&self.marked);
        let ruled_out = self.marked.without(before);
        let unreachable = self.marked.intersection(before).without(after);
        let example = |given: [&Relation; 3], third: &Relation| {
            let places = triangle(given)?;
            Some(Counterexample { places, sides: [first.clone(), second.clone(), third.clone()] })
        };
        let counterexample = example([first, second, &missed], &missed)
            .or_else(|| example([&Relation::any(), second, &unreachable], &unreachable))
            .or_else(|| example([first, second, &ruled_out], before))
            .or_else(|| example([&Relation::any(), second, &ruled_out], before));
        self.faults = Some(Faults { missed, unreachable, ruled_out, counterexample });
    }
}

impl Faults {
    /// The reply to the learner. `names` are the triangle's, as in the counter-example.
    pub fn told(&self, [target, via, reference]: [&str; 3], wording: Wording) -> Vec<String> {
        let says = |relation: &Relation| wording.brief(relation);
        let mut told = Vec::new();
        if !self.missed.is_empty() {
            told.push(format!(
                "You missed that {target} can be {}. In the picture both sides hold, and {target} lies there.",
                says(&self.missed)
            ));
        }
        if !self.unreachable.is_empty() {
            let picture =
                format!(" In the picture it lies there, and so outside its sector from {via}.");
            told.push(format!(
                "{target} cannot be {}: the two sides never add up to that.{}",
                says(&self.unreachable),
                if told.is_empty() { &picture } else { "" }
            ));
        }
        if !self.ruled_out.is_empty() {
            let picture =
                format!(" In the picture it lies there, outside what was known from {reference}.");
            told.push(format!(
                "{target} cannot be {}: that was ruled out before this step.{}",
                says(&self.ruled_out),
                if told.is_empty() { &picture } else { "" }
            ));
        }
        if told.is_empty() { vec!["Right, to the last edge.".into()] } else { told }
    }
}

/// The edges of a composition are among those of its operands, so the cuts give nothing away.
fn petals_between_edges(revision: &[Relation]) -> Vec<Relation> {
    let rays: Vec<_> =
        revision.iter().flat_map(Relation::edges).map(|edge| Arc::ray(edge).into()).collect();
    let rays = Relation::union_of(&rays);
    let arcs = rays.complement().arcs().into_iter().chain(rays.arcs());
    arcs.map(Relation::from).chain([Relation::equal()]).collect()
}

/// Places for three points whose sides are in these relations, apart from each other if they can be.
fn triangle(sides: [&Relation; 3]) -> Option<[Vec2; 3]> {
    [false, true].into_iter().find_map(|may_coincide| {
        let mut network = Network::default();
        let [a, b, c] = ["a", "b", "c"].map(|name| network.mention(name));
        for ([target, reference], side) in [[a, b], [b, c], [a, c]].into_iter().zip(sides) {
            let terms = side.clone().with_apex(may_coincide && side.has_apex()).sector_terms();
            network.statements.push(Statement::new(target, &terms, reference, 0));
        }
        let budget = Budget::unlimited();
        let Outcome::Consistent(solution) = solver::decide(&network, &budget) else { return None };
        let places = solver::arrange(&network, &solution, &budget);
        Some([a, b, c].map(|point| places[point].into()))
    })
}

//! The drawing as each stop shows it: moved so that the stop's words are true of it. A sketch starts
//! from that of the latest step which is still in force, so a backtrack moves the points back too.

use std::rc::Rc;

use super::relax::{Claim, Relaxer};
use super::stops::{self, StepSize, Stop};
use super::tree::Tree;
use crate::editor::analysis::Run;
use crate::editor::common::geometry::Vec2;
use crate::editor::document::Drawing;
use rhumb_core::solver::{Cause, LeafResult, Plan, Step, StepId, Trace, unordered};

/// A longer run has its keyframes spread evenly, which bounds the work of going to any stop.
const MOST_KEYFRAMES: usize = 100;
/// So many earlier claims are kept true.
const MOST_REMEMBERED: usize = 30;

/// A step whose sketch later ones start from.
struct Keyframe {
    step: StepId,
    parent: Option<usize>,
    /// The backtrack that ends it.
    undone_by: Option<StepId>,
    places: Rc<[Vec2]>,
}

pub struct Sketches {
    drawing: Rc<Drawing>,
    start: Rc<[Vec2]>,
    relaxer: Relaxer,
    steps: Vec<StepId>,
    /// For the first of those steps. The rest are made when they are needed.
    keyframes: Vec<Keyframe>,
}

impl Sketches {
    pub fn new(run: &Run, plan: &Plan, drawing: Rc<Drawing>) -> Self {
        let changes = stops::of(&run.trace, plan, StepSize::Changes);
        let narrows = |stop: &&Stop| {
            !stop.fails && matches!(stop.step(&run.trace), Some(Step::Narrow { .. }))
        };
        let steps: Vec<_> = changes.iter().filter(narrows).map(|stop| stop.steps.start).collect();
        let stride = steps.len().div_ceil(MOST_KEYFRAMES).max(1);
        let solution =
            run.layout.as_ref().map(|places| places.iter().map(|&place| place.into()).collect());
        Self {
            start: drawing.layout.places[..].into(),
            relaxer: Relaxer::new(&drawing, solution),
            drawing,
            steps: steps.into_iter().step_by(stride).collect(),
            keyframes: Vec::new(),
        }
    }

    pub fn start(&self) -> &Rc<[Vec2]> {
        &self.start
    }

    pub fn at(&mut self, stop: &Stop, trace: &Trace, tree: &Tree) -> Rc<[Vec2]> {
        let step = stop.steps.start;
        while let Some(&next) = self.steps.get(self.keyframes.len()).filter(|&&next| next <= step) {
            let parent = self.in_force_before(next);
            let undone_by = tree.present(next + 1).and_then(|node| tree.nodes[node].backtrack);
            let places = self.sketch(parent, &trace.steps[next], trace);
            self.keyframes.push(Keyframe { step: next, parent, undone_by, places });
        }
        if let Ok(index) = self.steps.binary_search(&step) {
            return self.keyframes[index].places.clone();
        }
        let parent = self.in_force_before(step);
        match stop.step(trace) {
            Some(own) => self.sketch(parent, own, trace),
            None => self.places_of(parent).clone(),
        }
    }

    fn places_of(&self, keyframe: Option<usize>) -> &Rc<[Vec2]> {
        keyframe.map_or(&self.start, |index| &self.keyframes[index].places)
    }

    /// The keyframe, and those that it started from.
    fn lineage(&self, keyframe: Option<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(keyframe, |&index| self.keyframes[index].parent)
    }

    fn in_force_before(&self, step: StepId) -> Option<usize> {
        let latest = self.keyframes.partition_point(|own| own.step < step).checked_sub(1);
        self.lineage(latest)
            .find(|&index| self.keyframes[index].undone_by.is_none_or(|end| end > step))
    }

    fn sketch(&self, parent: Option<usize>, step: &Step, trace: &Trace) -> Rc<[Vec2]> {
        let (from, present) = (self.places_of(parent), claims(step, trace, &self.drawing));
        if present.is_empty() {
            return from.clone();
        }
        let mut places = from.to_vec();
        if present.len() <= 2 * MOST_REMEMBERED {
            let is_triangle = matches!(step, Step::Narrow { cause: Cause::Triangle { .. }, .. });
            self.relaxer.relax(
                &mut places,
                &present,
                is_triangle,
                &self.earlier_claims(parent, &present, trace),
            );
        }
        let shows_all = |places: &[Vec2]| present.iter().all(|claim| claim.is_shown_by(places));
        // Where relaxing falls short, the way towards the solution does not.
        if let Some(solution) = &self.relaxer.solution
            && !shows_all(&places)
        {
            let towards = |quarters: u8| -> Vec<Vec2> {
                places
                    .iter()
                    .zip(solution)
                    .map(|(&from, &to)| from.lerp(to, f64::from(quarters) / 4.0))
                    .collect()
            };
            places = (1..=4).map(towards).find(|own| shows_all(own)).unwrap_or(places);
        }
        let is_drawable = places.iter().all(|place| place.length().is_finite());
        if is_drawable && places[..] != from[..] { places.into() } else { from.clone() }
    }

    /// The latest about each pair.
    fn earlier_claims<'a>(
        &'a self,
        parent: Option<usize>,
        present: &[Claim],
        trace: &'a Trace,
    ) -> Vec<Claim<'a>> {
        let mut earlier: Vec<Claim> = Vec::new();
        for index in self.lineage(parent) {
            for claim in claims(&trace.steps[self.keyframes[index].step], trace, &self.drawing) {
                let is_about_pair = |other: &Claim| unordered(other.pair) == unordered(claim.pair);
                if !present.iter().any(is_about_pair) && !earlier.iter().any(is_about_pair) {
                    earlier.push(claim);
                }
            }
            if earlier.len() >= MOST_REMEMBERED {
                break;
            }
        }
        earlier
    }
}

/// What the step's words say of where points lie. Of a contradiction, that is the newer half.
pub fn claims<'a>(step: &Step, trace: &'a Trace, drawing: &'a Drawing) -> Vec<Claim<'a>> {
    let claim = |pair, id| Claim { pair, relation: trace.relation(id) };
    let mut claims = match *step {
        Step::Narrow { pair: pair @ [target, reference], with, after, cause, .. } => {
            let outcome = claim(pair, if trace.relation(after).is_empty() { with } else { after });
            match cause {
                Cause::Triangle { via, first, second } => {
                    vec![claim([target, via], first), claim([via, reference], second), outcome]
                }
                _ => vec![outcome],
            }
        }
        Step::Simplex(ref leaf) if matches!(leaf.result, LeafResult::Solved(_)) => {
            let statements = drawing.network.statements.iter();
            statements
                .map(|own| Claim { pair: [own.target, own.reference], relation: &own.relation })
                .collect()
        }
        _ => Vec::new(),
    };
    claims.retain(|claim| {
        claim.pair[0] != claim.pair[1] && !claim.relation.is_empty() && !claim.relation.is_any()
    });
    claims
}

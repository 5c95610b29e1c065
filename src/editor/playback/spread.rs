//! How a step bears on others, as the later and earlier steps of the run tell it.

use super::tree::Tree;
use rhumb_core::algebra::Relation;
use rhumb_core::network::PointId;
use rhumb_core::solver::{Cause, Pair, Step, StepId, Trace, unordered};

/// A pair's turn in the queue comes within so many steps, unless the network is large.
const MOST_LOOKED_AT: usize = 3_000;
const MOST_WOKEN: usize = 8;
const MOST_UNDONE: usize = 8;

/// A pair that is revised because another was narrowed. It joins `far` to `other_end`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Woken {
    /// The end of the narrowed pair from which a second leg leads to `far`.
    pub by_way_of: PointId,
    pub other_end: PointId,
    pub far: PointId,
    pub is_narrowed: bool,
}

/// The revisions after this step that have the pair as a leg, until something else narrows it.
pub fn woken(trace: &Trace, step: StepId, pair: Pair) -> Vec<Woken> {
    let mut woken: Vec<Woken> = Vec::new();
    for later in trace.steps[step + 1..].iter().take(MOST_LOOKED_AT) {
        match *later {
            Step::Begin(_) | Step::Backtrack | Step::Simplex(_) => break,
            Step::Narrow { pair: own, .. }
                if unordered(own) == unordered(pair) && !later.is_idle() =>
            {
                break;
            }
            Step::Narrow {
                pair: [target, reference], cause: Cause::Triangle { via, .. }, ..
            } if pair.contains(&via) => {
                let (other_end, far) =
                    if pair.contains(&target) { (target, reference) } else { (reference, target) };
                let is_narrowed = !later.is_idle();
                match woken.iter_mut().find(|own| own.far == far) {
                    _ if !pair.contains(&other_end) => {}
                    Some(own) if own.is_narrowed || !is_narrowed => {}
                    Some(own) => *own = Woken { by_way_of: via, other_end, far, is_narrowed },
                    None => woken.push(Woken { by_way_of: via, other_end, far, is_narrowed }),
                }
            }
            _ => {}
        }
        if woken.len() == MOST_WOKEN {
            break;
        }
    }
    woken
}

/// The ways that a choice had.
pub struct Fork<'a> {
    pub pair: Pair,
    pub failed: Vec<&'a Relation>,
    pub chosen: &'a Relation,
    pub untried: Relation,
}

impl<'a> Fork<'a> {
    pub fn at(trace: &'a Trace, tree: &Tree, choice: StepId) -> Option<Self> {
        let Step::Narrow { pair, before, after, cause: Cause::Choice { index, .. }, .. } =
            trace.steps[choice]
        else {
            return None;
        };
        let node = tree.reached(choice);
        let parent = tree.nodes.get(node)?.parent;
        let siblings = tree.nodes[..node].iter().rev().filter(|own| own.parent == parent);
        let case = |step: &Step| match *step {
            Step::Narrow { after, .. } => Some(trace.relation(after)),
            _ => None,
        };
        let failed: Vec<_> =
            siblings.take(index).filter_map(|own| case(&trace.steps[own.choice])).collect();
        let chosen = trace.relation(after);
        let untried = failed
            .iter()
            .fold(trace.relation(before).without(chosen), |left, own| left.without(own));
        Some(Self { pair, failed, chosen, untried })
    }
}

/// The narrowings that followed from a choice, the latest first.
pub fn consequences<'a>(trace: &'a Trace, tree: &Tree, choice: StepId) -> Vec<&'a Step> {
    let Some(node) = tree.nodes.get(tree.reached(choice)) else { return Vec::new() };
    let steps = trace.steps[choice..=node.last_own].iter().skip(1).rev();
    steps
        .filter(|step| matches!(step, Step::Narrow { .. }) && !step.is_idle())
        .take(MOST_UNDONE)
        .collect()
}

//! How much a narrowing takes from a relation.

use rhumb_core::algebra::{Arc, Relation};
use rhumb_core::solver::{Step, Trace};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Loss {
    Nothing,
    /// Only that the two points may coincide.
    Apex,
    /// Single directions, which have no width to see.
    Edges,
    Wedges,
    All,
}

impl Loss {
    pub fn between(before: &Relation, after: &Relation) -> Self {
        let lost = before.without(after).arcs();
        if before == after {
            Self::Nothing
        } else if after.is_empty() {
            Self::All
        } else if lost.is_empty() {
            Self::Apex
        } else if lost.iter().all(Arc::is_ray) {
            Self::Edges
        } else {
            Self::Wedges
        }
    }
}

/// Whether the step does no more than rule out that its two points coincide.
pub fn only_parts_points(trace: &Trace, step: &Step) -> bool {
    matches!(*step, Step::Narrow { before, after, .. } if Loss::between(trace.relation(before), trace.relation(after)) == Loss::Apex)
}

//! What the search on distances reports as it runs.

use serde::{Deserialize, Serialize};

use crate::algebra::{Relation, Vector};
use crate::network::{PointId, StatementId};

/// The blocks of a network are taken one after another, and each step is about one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DistanceStep {
    pub kind: DistanceStepKind,
    /// Where the step puts the block's points. It is empty if the step moves none.
    pub places: Vec<(PointId, Vector)>,
    /// Those that its layout misses, that it splits, or that it shows cannot all hold.
    pub statements: Vec<StatementId>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum DistanceStepKind {
    /// The statements on this pair contradict one another, or its pins.
    Impossible([PointId; 2]),
    /// The way through these points is too short for the distance between the first and the last.
    Shortcut(Vec<PointId>),
    /// Newton's method begins from this layout.
    Start,
    /// It takes a step, as if each statement were a spring.
    Fit,
    /// The search by cases begins, or begins again, with no split in force.
    Cases,
    /// The layout lies in the convex hull of what each pair may be in this case.
    Relaxed,
    /// The pair's directions are cut in two, and this part is tried.
    Split { pair: [PointId; 2], part: Relation, is_second: bool },
    /// The case fails: these forces, each pulling its pair's offset towards what is allowed, balance
    /// at every free point. The strongest has length 1.
    Forces(Vec<([PointId; 2], Vector)>),
    /// The case fails, since its linear inequalities add up to a contradiction.
    Sum,
    /// The latest split still in force is undone.
    Backtrack,
    /// The layout has been checked.
    Solved,
    /// So many steps are left out here.
    Skipped(usize),
}

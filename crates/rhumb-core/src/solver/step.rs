//! What the textbook procedure reports as it runs.

use serde::{Deserialize, Serialize};

use super::DistanceStep;
use crate::algebra::{Calculus, HalfPlane, Piece, Relation, Vector};
use crate::network::{PointId, StatementId};

/// `[target, reference]`: a pair's relation says where the target lies as seen from the reference.
pub type Pair = [PointId; 2];

/// Stands for a relation in a run's table, so that steps stay small.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct RelationId(pub(super) u32);

impl RelationId {
    pub fn among(self, relations: &[Relation]) -> &Relation {
        &relations[self.0 as usize]
    }
}

/// Each stage of propagation fills a constraint matrix of its own, which starts with every pair at
/// `any`. Search goes on in that of the sectors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Stage {
    /// Path consistency on one calculus's statements, by its composition table.
    Qualitative(Calculus),
    /// Path consistency on everything, by exact composition.
    Sectors,
    Search,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Begin(Stage),
    /// The pair leaves the queue, and each triangle that has it as a side is revised next. A pair
    /// joins the queue when it is narrowed, and a contradiction empties the queue.
    Dequeue(Pair),
    /// The pair's relation `before` is met with `with`, which gives `after`. The opposite pair
    /// gets the converse. An empty `after` is a contradiction.
    Narrow {
        pair: Pair,
        before: RelationId,
        with: RelationId,
        after: RelationId,
        cause: Cause,
    },
    /// The latest choice still in force has failed: it, and all narrowing since, is undone.
    Backtrack,
    /// Every stated pair is convex, and their inequalities go to the simplex method.
    Simplex(Box<Leaf>),
}

impl Step {
    /// The step's pair, with a triangle's third point between them.
    pub fn points(&self) -> Vec<PointId> {
        match *self {
            Self::Narrow { pair: [a, b], cause: Cause::Triangle { via, .. }, .. } => {
                vec![a, via, b]
            }
            Self::Narrow { pair, .. } | Self::Dequeue(pair) => pair.into(),
            _ => Vec::new(),
        }
    }

    /// Whether it leaves all that is known as it was.
    pub fn is_idle(&self) -> bool {
        match self {
            Self::Dequeue(_) => true,
            Self::Narrow { before, after, .. } => before == after,
            _ => false,
        }
    }
}

/// Where a narrowing's `with` came from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cause {
    Statement(StatementId),
    /// Both points are pinned.
    Pins,
    /// A qualitative stage had narrowed the pair this far.
    Carried(Calculus),
    /// The composition of `target first via` and `via second reference`.
    Triangle {
        via: PointId,
        first: RelationId,
        second: RelationId,
    },
    /// Search tries convex piece number `index`, counted from 0, of the pair's `count`.
    Choice {
        index: usize,
        count: usize,
    },
}

/// The pair's offset lies in the half-plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Inequality {
    pub pair: Pair,
    pub side: HalfPlane,
}

impl Inequality {
    pub fn of_piece(pair: Pair, piece: Piece) -> impl Iterator<Item = Self> {
        piece.half_planes().into_iter().map(move |side| Self { pair, side })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Leaf {
    pub inequalities: Vec<Inequality>,
    pub result: LeafResult,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum LeafResult {
    /// A place for every point.
    Solved(Vec<Vector>),
    /// Farkas multipliers, as an index into the inequalities and a positive weight, rounded. With
    /// unit normals, the free points cancel from the weighted sum, and what remains is false.
    Refuted(Vec<(usize, f64)>),
}

/// The work that a run did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Counts {
    pub revisions: u64,
    /// The cases that search tried.
    pub nodes: u64,
    pub simplex_calls: u64,
}

/// A recorded run.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Trace {
    pub steps: Vec<Step>,
    pub(super) relations: Vec<Relation>,
    /// What followed the steps, if they found that the directions hold and there are distances.
    pub distance_steps: Vec<DistanceStep>,
    pub counts: Counts,
    /// The index from which idle steps are left out, if any are.
    pub detail_ends: Option<usize>,
}

impl Trace {
    pub fn relation(&self, id: RelationId) -> &Relation {
        id.among(&self.relations)
    }
}

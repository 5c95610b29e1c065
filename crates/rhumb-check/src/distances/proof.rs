//! What the checker is given, besides the network.

use dashu_ratio::RBig;

use crate::{HalfPlane, Pair};

/// Says how far apart two points are. Several may be on one pair, facing either way.
#[derive(Clone, Debug)]
pub struct Band {
    /// The two points, which may be the same.
    pub pair: Pair,
    /// The least distance allowed, which is not negative.
    pub near: RBig,
    /// The greatest distance allowed, if there is one. It is not negative either.
    pub far: Option<RBig>,
}

/// A proof that a network and its bands have no solution.
#[derive(Clone, Debug)]
pub struct Proof {
    /// A pair whose offset is taken to be zero or due east, because any solution can be turned so.
    pub level: Option<Pair>,
    /// A binary tree in preorder.
    pub cases: Vec<Case>,
}

/// A split into two cases, or the reason why a case has no solution.
#[derive(Clone, Debug)]
pub enum Case {
    /// The next subtree assumes this half-plane, and the one after it assumes the complement.
    Split(HalfPlane),
    /// This pair has no possible offset.
    Empty(Pair),
    /// The first and last of these points are further apart than the way through them all can be.
    Path(Vec<usize>),
    /// These balance at each unpinned point, but no possible offsets give the sum that the pins do.
    Forces(Vec<Force>),
    /// These hold, but their weighted sum cannot.
    Sum(Vec<Row>),
}

impl Case {
    /// The pairs that the case mentions. A path's ends come first.
    pub(super) fn pairs(&self) -> Vec<Pair> {
        match self {
            Self::Split(HalfPlane { pair, .. }) | Self::Empty(pair) => vec![*pair],
            Self::Path(points) => {
                let ends = points.first().zip(points.last()).map(|(&first, &last)| [first, last]);
                ends.into_iter().chain(points.array_windows().copied()).collect()
            }
            Self::Forces(forces) => forces.iter().map(|force| force.pair).collect(),
            Self::Sum(rows) => rows.iter().map(|row| row.half_plane.pair).collect(),
        }
    }
}

/// A vector by which a pair's offset is multiplied.
#[derive(Clone, Debug)]
pub struct Force {
    /// The force acts on the target, and its opposite on the reference.
    pub pair: Pair,
    /// Its x and y.
    pub force: [RBig; 2],
}

/// Says that `n·d ≥ least`, where `n` is a half-plane's unit normal and `d` is its pair's offset.
#[derive(Clone, Debug)]
pub struct Row {
    /// If it is strict, so is the row.
    pub half_plane: HalfPlane,
    /// The right-hand side.
    pub least: RBig,
    /// The row's positive factor in the sum, to a relative accuracy of about 2⁻²³⁰.
    pub weight: RBig,
}

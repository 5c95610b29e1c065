//! Why a proof is rejected.

use crate::Pair;

/// Why a proof is rejected, and where. Everything is counted from zero.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each field is the index of what it is named for")]
pub enum Fault {
    /// A statement has a point or an angle out of range.
    #[error("statement {statement} has a point or an angle out of range")]
    BadStatement { statement: usize },
    /// A band has a point out of range, or a negative distance.
    #[error("band {band} has a point out of range or a negative distance")]
    BadBand { band: usize },
    /// The level pair has a point out of range.
    #[error("the level pair has a point out of range")]
    BadLevel,
    /// A case has a point or an angle out of range.
    #[error("case {case}: a point or an angle is out of range")]
    BadCase { case: usize },
    /// The greatest precision cannot tell which side of an edge two pins are on.
    #[error("the pins {pair:?} are too near an edge to tell their side")]
    PinsTooNearEdge { pair: Pair },
    /// The proof has a level pair, but some pair allows only some directions.
    #[error("turning a solution level can break the statements on {pair:?}")]
    TurnLeavesArc { pair: Pair },
    /// The proof has a level pair, but its pins are at more than one place.
    #[error("turning a solution level would move the pinned point {point}")]
    TurnMovesPin { point: usize },
    /// A pair that is said to be empty has a possible offset.
    #[error("case {case}: the pair has a possible offset")]
    NotEmpty { case: usize },
    /// A path can be as long as the distance between its ends.
    #[error("case {case}: the path can be long enough")]
    PathReaches { case: usize },
    /// The forces at an unpinned point do not add up to zero.
    #[error("case {case}: the forces do not balance at point {point}")]
    Unbalanced { case: usize, point: usize },
    /// A pair can stretch without end along its force.
    #[error("case {case}: force {force} needs a far edge")]
    Unbounded { case: usize, force: usize },
    /// A row is false for a possible offset, or is not of a kind that is accepted.
    #[error("case {case}: row {row} is not seen to hold")]
    FalseRow { case: usize, row: usize },
    /// A weight is zero or negative.
    #[error("case {case}: the weight of row {row} is not positive")]
    BadWeight { case: usize, row: usize },
    /// An unpinned point remains in a sum of rows.
    #[error("case {case}: point {point} does not cancel in the sum")]
    DoesNotCancel { case: usize, point: usize },
    /// The sum of the rows or of the forces can hold.
    #[error("case {case}: the sum is no contradiction")]
    NoContradiction { case: usize },
    /// The cases end before the tree does.
    #[error("the proof ends with a case unrefuted")]
    Unfinished,
    /// The tree ends before the cases do.
    #[error("case {case} comes after the end of the proof")]
    Surplus { case: usize },
}

//! Why a log is rejected.

use crate::Pair;

/// Why a log is rejected, and where. Everything is counted from zero.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[expect(missing_docs, reason = "each field is the index of what it is named for")]
pub enum Fault {
    /// A statement has a point or an angle out of range.
    #[error("statement {statement} has a point or an angle out of range")]
    BadStatement { statement: usize },
    /// A variable has a point or an angle out of range.
    #[error("variable {variable} has a point or an angle out of range")]
    BadVariable { variable: usize },
    /// A step has a variable, a point or an angle out of range.
    #[error("step {step}: a variable, a point or an angle is out of range")]
    BadStep { step: usize },
    /// The greatest precision cannot tell which side of an edge two pins are on.
    #[error("step {step}: the pins {pair:?} are too near an edge to tell their side")]
    PinsTooNearEdge { step: usize, pair: Pair },
    /// The log is turned, but a pair allows a ray and not the gap after it.
    #[error("step {step}: a slight turn can break the statements on {pair:?}")]
    TurnLeavesArc { step: usize, pair: Pair },
    /// The log is turned, but its pins are at more than one place.
    #[error("step {step}: a slight turn would move the pinned point {point}")]
    TurnMovesPin { step: usize, point: usize },
    /// An input clause has a literal about another pair.
    #[error("step {step}: variable {variable} is about another pair")]
    OtherPair { step: usize, variable: usize },
    /// An input clause is false in a possible cell.
    #[error("step {step}: the statements on the pair do not imply the clause")]
    FalseInput { step: usize },
    /// A row does not follow from the lemma's assumptions.
    #[error("step {step}: row {row} need not hold when the clause is false")]
    FalseRow { step: usize, row: usize },
    /// A weight is zero or negative.
    #[error("step {step}: the weight of row {row} is not positive")]
    BadWeight { step: usize, row: usize },
    /// An unpinned point remains in a lemma's sum.
    #[error("step {step}: point {point} does not cancel in the sum")]
    DoesNotCancel { step: usize, point: usize },
    /// A lemma's sum can hold.
    #[error("step {step}: the sum of the rows is no contradiction")]
    NoContradiction { step: usize },
    /// A learnt clause does not follow by reverse unit propagation.
    #[error("step {step}: the clause does not follow by unit propagation")]
    DoesNotFollow { step: usize },
    /// Every step holds, but none has the empty clause.
    #[error("no step has the empty clause")]
    NoEmptyClause,
}

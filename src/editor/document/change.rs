//! What the document announces when it changes.

use std::rc::Rc;

use super::drawing::Drawing;

pub struct Change {
    pub extent: Extent,
    pub cause: Cause,
    pub before: Rc<Drawing>,
}

/// How much has changed. Each may include those before it.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Extent {
    /// Only lines that say nothing about the points, such as a title, a comment or a mistake.
    Lines,
    /// Where points are drawn. Every id and every answer of the solver still holds.
    Places,
    /// The points, the pins or the statements.
    Problem,
    /// It is another document.
    Everything,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    Open,
    Typing,
    /// An edit that is one step to undo.
    Edit,
    /// An edit whose statements the solver is to lay out.
    EditToArrange,
    /// The points have moved to that layout, which is undone with the edit.
    Arrangement,
    /// An arrow key has moved points.
    Nudge,
    /// The points have moved to a solution that the user asked to see.
    Solution,
    /// Undo or redo.
    History,
    Within(Transaction),
    Aborted(Transaction),
}

/// A change that is shown while it may still be taken back.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Transaction {
    /// An edge of a sector, or of a band of distances, is being dragged.
    EdgeDrag,
    /// A run stands at its end, with the points at its solution.
    RunEnd,
}

impl Cause {
    pub fn shows_solution(self) -> bool {
        matches!(self, Self::Solution | Self::Arrangement | Self::Within(Transaction::RunEnd))
    }
}

impl Change {
    pub(super) fn between(before: Rc<Drawing>, after: &Drawing, cause: Cause) -> Self {
        let extent = if cause == Cause::Open {
            Extent::Everything
        } else if !before.poses_same_problem(after) {
            Extent::Problem
        } else if before.layout.places != after.layout.places {
            Extent::Places
        } else {
            Extent::Lines
        };
        Self { extent, cause, before }
    }
}

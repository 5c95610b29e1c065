//! The controls of a run that is being watched, named as on a tape deck.

use super::role::Role;
use super::stops::StepSize;
use rhumb_core::solver::StepId;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Transport {
    First,
    Back,
    PlayOrPause,
    Pause,
    /// From the start, with no turns for a learner.
    Replay,
    Forward,
    Last,
    Seek(usize),
    /// To the stop that shows this step, or else the last before it.
    SeekStep(StepId),
    Speed(f64),
    Size(StepSize),
    Role(Role),
    /// To the next revision to predict, or the next chance to pick something of another kind.
    NextTurn,
    AskWhy(Option<StepId>),
    /// Marks or unmarks a petal of the prediction.
    Mark(usize),
    /// Checks the prediction.
    Check,
}

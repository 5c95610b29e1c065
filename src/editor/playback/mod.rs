//! Watching a run. What is shown is a function of the solver's steps and a position among them.

pub mod by_hand;
mod cue;
pub mod distance_narration;
pub mod inequalities;
mod moment;
pub mod narration;
mod player;
mod prediction;
mod role;
mod session;
mod stops;
mod transport;
pub mod tree;
mod trial;
mod turn;
mod why;

pub use cue::Cue;
pub use player::{Chapter, Playback};
pub use prediction::{Counterexample, Prediction};
pub use role::Role;
pub use session::{Context, Outbox, Session, SessionMessage, Tally};
pub use stops::{StepSize, Stop};
pub use transport::Transport;
pub use trial::Trial;
pub use turn::Turn;
pub use why::Why;

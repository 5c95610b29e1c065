//! Watching a run. What is shown is a function of the solver's steps and a position among them.

pub mod by_hand;
mod chapters;
mod clock;
mod cue;
pub mod distance_narration;
mod ending;
pub mod inequalities;
mod loss;
mod moment;
pub mod narration;
mod pace;
pub mod plain;
mod player;
mod prediction;
mod relax;
mod role;
mod session;
mod sketch;
pub mod spread;
mod stops;
mod telling;
mod transport;
pub mod tree;
mod trial;
mod turn;
mod why;

pub use chapters::Chapter;
pub use cue::Cue;
pub use loss::Loss;
pub use player::{Manner, Playback};
pub use prediction::{Counterexample, Prediction};
pub use relax::looks_true;
pub use role::Role;
pub use session::{Context, Outbox, Session, SessionMessage, Tally};
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use sketch::claims;
pub use stops::{StepSize, Stop};
pub use transport::Transport;
pub use trial::Trial;
pub use turn::Turn;
pub use why::Why;

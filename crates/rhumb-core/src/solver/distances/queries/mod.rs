//! Questions about a network with distances. Each has a limited effort, and says if that ran out.

mod conflict;
mod directions;
mod implied;
mod probe;
mod range;
mod region;

pub use conflict::minimal_core;
pub use directions::{bear_on, narrowed};
pub use implied::implied;
pub use range::{DistanceRange, range};
pub use region::{Region, region};

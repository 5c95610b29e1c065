//! Decides whether statements about the directions between points in the plane can all hold.
//!
//! ```
//! use rhumb::{Network, Verdict};
//!
//! let network: Network = "Mill cone:N Bridge \n Bridge proj:E | proj:NE Farm".parse()?;
//! let Verdict::Consistent(layout) = network.solve() else { panic!("they can") };
//! assert!(layout.place("Mill").unwrap()[1] > layout.place("Farm").unwrap()[1]);
//!
//! let circular: Network = "A cone:N B \n B cone:N C \n C cone:N A \n D cone:E A".parse()?;
//! assert_eq!(circular.solve(), Verdict::Inconsistent);
//! assert_eq!(circular.conflict()?, [1, 2, 3]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
// Its tests run natively too. It is public only there, where the page that uses it is missing.
#[cfg(all(test, not(target_arch = "wasm32")))]
#[doc(hidden)]
pub mod editor;
#[cfg(target_arch = "wasm32")]
mod editor;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod web;

#[doc(inline)]
pub use rhumb_core::{Layout, Network, ParseError, Undecided, Verdict};

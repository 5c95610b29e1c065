//! Reads English sentences about directions and distances. It is a small fixed grammar, and refuses all else.
//!
//! A text is cut into sentences (`splitting`) and a sentence into `tokens`. The `grammar` finds the
//! direction, and takes whatever stands around it for the names. `name_rules` then refuses names
//! that hold more than a name, `meaning` turns the direction into terms, and `length_meaning` a
//! length into a distance.

mod compass;
mod diagnosis;
mod excerpt;
mod grammar;
mod length_boundary;
mod length_meaning;
mod lexicon;
mod meaning;
mod name_refusal;
mod name_rules;
mod names;
mod naming;
mod quantity;
mod refusal;
mod sentence;
mod splitting;
mod syntax;
mod tokens;
mod understand;
mod word;

pub use compass::CompassPoint;
pub use excerpt::{code, excerpt, in_quotes};
pub use names::{Found, Names};
pub use refusal::Refusal;
pub use sentence::{Context, Name, Said, Sentence};
pub use splitting::{Piece, split};
pub use tokens::{QUOTES, comment_start, quotation};
pub use understand::{
    described_kind, has_verb, is_readable, name_in_sentence, read, read_bearing, read_degrees,
    read_direction,
};

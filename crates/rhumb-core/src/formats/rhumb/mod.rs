//! The `.rhumb` format.

mod cursor;
mod read;
mod syntax;
mod terms;
#[cfg(test)]
mod tests;
mod write;

pub use read::{parse, parse_name};
pub use syntax::QUOTES;
pub use terms::{parse_angle, parse_relation};
pub use write::{point_line, quote, statement_line, title_line, with_comment_of, write};

pub use super::{ParseError, lines};

//! The `.rhumb` format.

mod cursor;
mod distance;
mod line;
mod read;
mod syntax;
mod terms;
#[cfg(test)]
mod tests;
mod write;

pub use distance::{parse_distance, parse_unit};
pub(super) use line::{IS_QUESTION, in_notation, is_meant_as_notation, looks_like_rest_of_name};
pub use line::{Item, read_line};
pub(super) use read::SECOND_UNIT;
pub use read::{parse, parse_all, parse_name, survey};
pub use syntax::{OFF_MARK, UNREAD_MARK};
pub use terms::{parse_angle, parse_degrees, parse_relation, parse_relation_in};
pub(super) use write::own_words_or_ours;
pub use write::{
    angles_line, point_line, quote, reading_line, renamed_sentence, sentence_line, statement_line,
    title_line, unit_line, version_line, with_comment_of, write,
};

pub use super::{ParseError, lines};
pub use crate::language::QUOTES;

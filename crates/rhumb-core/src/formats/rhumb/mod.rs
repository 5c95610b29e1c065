//! The `.rhumb` format.

mod cursor;
mod read;
mod terms;
#[cfg(test)]
mod tests;
mod write;

pub use read::{parse, parse_name};
pub use terms::{parse_angle, parse_relation};
pub use write::{point_line, quote, statement_line, title_line, with_comment_of, write};

pub use super::{ParseError, lines};

/// The marks that can open a quotation, as typed or as a word processor replaces them.
pub const QUOTES: [char; 4] = ['"', '“', '”', '„'];

/// Words that are names only when quoted.
fn is_keyword(word: &str) -> bool {
    ["rhumb", "point", "pin", "at"].iter().any(|keyword| word.eq_ignore_ascii_case(keyword))
        || terms::looks_like_term(word)
}

/// Characters that end an unquoted name.
fn is_delimiter(character: char) -> bool {
    character.is_whitespace() || matches!(character, '#' | '|' | '[' | ']' | '(' | ')')
}

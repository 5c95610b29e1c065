//! The words and characters that the format reserves.

/// Start the comments that hold a statement that is switched off, and a sentence that was not understood.
pub const OFF_MARK: &str = "#off ";
pub const UNREAD_MARK: &str = "#unread ";

/// Words that are names only when quoted.
pub fn is_keyword(word: &str) -> bool {
    is_one_of(word, &["rhumb", "point", "pin", "at"]) || looks_like_term(word)
}

/// These lists cannot grow: released files may use any other word, such as `dist:3`, as a name. A new
/// term is read after the target or a `|`, and is a name anywhere else.
pub fn looks_like_term(word: &str) -> bool {
    match word.split_once(':') {
        Some((prefix, _)) => is_one_of(prefix, &["cone", "proj", "ray"]),
        None => is_one_of(word, &["eq", "any"]),
    }
}

fn is_one_of(word: &str, keywords: &[&str]) -> bool {
    keywords.iter().any(|keyword| word.eq_ignore_ascii_case(keyword))
}

/// Characters that end an unquoted name.
pub fn is_delimiter(character: char) -> bool {
    character.is_whitespace() || matches!(character, '#' | '|' | '[' | ']' | '(' | ')')
}

//! How messages quote the user's text: between backticks, which the page shows as code.

/// Cut short if it is long.
pub fn excerpt(text: &str) -> String {
    between_backticks(text, 40)
}

/// With room for a whole sentence.
pub fn code(text: &str) -> String {
    between_backticks(text, 200)
}

fn between_backticks(text: &str, longest: usize) -> String {
    let printable = |character: char| match character {
        '\t' | '\n' | '\r' => ' ',
        '`' => 'ˋ',
        _ if character.is_control() => '\u{fffd}',
        _ => character,
    };
    let shown: String = text.chars().take(longest).map(printable).collect();
    format!("`{shown}{}`", if text.chars().nth(longest).is_some() { "…" } else { "" })
}

pub fn in_quotes(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

//! A spreadsheet runs a cell that starts like a formula. An apostrophe before it keeps it text.

/// Apostrophes are looked past, so that a name which starts with its own also reads back unchanged.
fn looks_like_formula(text: &str) -> bool {
    text.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@'])
}

/// What must be written before the text.
pub fn guard_for(text: &str) -> &'static str {
    if looks_like_formula(text) { "'" } else { "" }
}

pub fn without_guard(text: &str) -> &str {
    match text.strip_prefix('\'') {
        Some(rest) if looks_like_formula(rest) => rest,
        _ => text,
    }
}

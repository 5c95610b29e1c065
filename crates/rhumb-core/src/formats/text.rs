//! Lines and positions in a text.

/// The text's lines, as line numbers count them: each ends with LF, CRLF or CR.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.strip_prefix('\u{feff}').unwrap_or(text).lines().flat_map(|line| line.split('\r'))
}

/// The byte offset of `span` in `text`, of which it must be a slice.
pub fn offset(text: &str, span: &str) -> usize {
    (span.as_ptr() as usize).saturating_sub(text.as_ptr() as usize).min(text.len())
}

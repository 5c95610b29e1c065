//! Cuts prose into sentences. A full stop may mark an abbreviation, and a line may end a sentence
//! that has no full stop, or be wrapped in the middle of a name.

use std::ops::Range;

use super::lexicon::{ABBREVIATIONS, ARTICLES, CONJUNCTIONS, JOINTS};
use super::sentence::Context;
use super::tokens::{Kind, Tokens};
use super::understand::{has_verb, is_readable};

/// A shorter line was not wrapped for want of room.
const SHORTEST_WRAPPED: usize = 40;
/// No sentence is wrapped over more bytes than this.
const LONGEST_WRAPPED: usize = 1_000;

#[derive(Debug, PartialEq)]
pub struct Piece {
    pub text: String,
    /// Where it starts: the index of its line, and the byte within that.
    pub line: usize,
    pub start: usize,
}

/// The lines are those of one paragraph.
pub fn split(lines: &[&str], context: &Context) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    let mut last_line: Option<(&str, usize)> = None;
    for (index, &line) in lines.iter().enumerate() {
        let marker = list_marker(line);
        let ranges = sentences_in(&line[marker..], context);
        for (rank, range) in ranges.iter().enumerate() {
            let text = line[marker..][range.clone()].trim();
            let start = marker + range.start + line[marker + range.start..].find(text).unwrap_or(0);
            match (pieces.last_mut(), last_line) {
                (Some(last), Some((above, count)))
                    if rank == 0
                        && marker == 0
                        && is_wrapped(&last.text, text, above, count, context) =>
                {
                    let is_hyphenated = last
                        .text
                        .strip_suffix('-')
                        .is_some_and(|rest| rest.ends_with(char::is_alphabetic));
                    last.text += if is_hyphenated { "" } else { " " };
                    last.text += text;
                }
                _ => pieces.push(Piece { text: text.into(), line: index, start }),
            }
        }
        last_line = (!ranges.is_empty()).then_some((line, ranges.len()));
    }
    pieces
}

/// The length of a bullet or an item's number, such as `-`, `3.` or `(b)`, with the space around it.
fn list_marker(line: &str) -> usize {
    let Some((marker, _)) = line.trim_start().split_once(char::is_whitespace) else { return 0 };
    let label = marker.trim_start_matches('(').trim_end_matches(['.', ')']);
    let is_number = label.len() <= 3 && label.bytes().all(|byte| byte.is_ascii_digit());
    let is_letter = marker.ends_with(')')
        && label.len() <= 4
        && label.bytes().all(|byte| byte.is_ascii_alphabetic());
    let is_item = !label.is_empty() && marker.ends_with(['.', ')']) && (is_number || is_letter);
    if is_item || matches!(marker, "-" | "*" | "•" | "–" | "—" | "·" | ">") {
        line.len() - line.trim_start().len() + marker.len()
    } else {
        0
    }
}

fn is_clause(text: &str, context: &Context) -> bool {
    has_verb(text) || is_readable(text, context)
}

fn sentences_in(line: &str, context: &Context) -> Vec<Range<usize>> {
    let stops = stops(line);
    let mut ranges = Vec::new();
    let mut start = 0;
    for (index, &(end, is_sure)) in stops.iter().enumerate() {
        let is_break = is_sure || end - start > LONGEST_WRAPPED || {
            // What follows may have doubtful stops of its own.
            let is_long_enough = |&&(next, is_sure): &&(usize, bool)| {
                is_sure || line[end..next].split_whitespace().nth(2).is_some()
            };
            let next = stops[index + 1..]
                .iter()
                .find(is_long_enough)
                .map_or(line.len(), |&(next, _)| next);
            is_clause(&line[start..end], context) && starts_clause(&line[end..next], context)
        };
        if is_break {
            ranges.push(start..end);
            start = end;
        }
    }
    ranges.push(start..line.len());
    ranges.retain(|range| !line[range.clone()].trim().is_empty());
    ranges
}

fn starts_clause(text: &str, context: &Context) -> bool {
    let first = text.split_whitespace().next().unwrap_or_default();
    !matches!(first, "is" | "lies" | "of" | "and" | "from") && is_clause(text, context)
}

/// Where each mark ends that may end a sentence, and whether it surely does.
fn stops(line: &str) -> Vec<(usize, bool)> {
    let unquoted = line.replace(['"'], "'");
    let Ok(tokens) = Tokens::new(line).or_else(|_| Tokens::new(&unquoted)) else {
        return Vec::new();
    };
    let mut stops = Vec::new();
    for (at, token) in tokens.list.iter().enumerate() {
        let is_mark = token.kind == Kind::Symbol && matches!(&*token.key, "." | "?" | "!" | ";");
        if !is_mark || tokens.list.get(at + 1).is_none_or(|next| next.is_glued) {
            continue;
        }
        let before = tokens.key(at.wrapping_sub(1));
        let is_initial = before.chars().count() == 1 && before.chars().all(char::is_alphabetic);
        let is_unit = matches!(before, "km" | "mi" | "nm" | "nmi" | "ft" | "yd" | "yds" | "ch")
            && tokens.list.get(at.wrapping_sub(2)).is_some_and(|own| own.kind == Kind::Number);
        if token.key != "." || !(is_initial || is_unit || ABBREVIATIONS.has(before)) {
            stops.push((token.bytes.end, true));
        } else if is_initial
            || is_unit
            || at > 1 && !tokens.is_lower_case(at - 2) && tokens.list[at - 2].kind != Kind::Symbol
        {
            // "Main St." may end a sentence, but "of St." cannot.
            stops.push((token.bytes.end, false));
        }
    }
    stops
}

/// Whether `next` goes on with `open`, the last of `count` pieces on the line above it.
fn is_wrapped(open: &str, next: &str, above: &str, count: usize, context: &Context) -> bool {
    let last_word = open.split_whitespace().last().unwrap_or_default();
    let is_title =
        last_word.strip_suffix('.').is_some_and(|word| ABBREVIATIONS.has(&word.to_lowercase()));
    if open.ends_with(['.', '?', '!', ';', ':']) && (!is_title || has_verb(next) && has_verb(open))
        || open.len() > LONGEST_WRAPPED
    {
        return false;
    }
    let (is_whole, is_next_whole) = (is_readable(open, context), is_readable(next, context));
    let is_whole_joined = || is_readable(&format!("{open} {next}"), context);
    let starts_small =
        next.starts_with(char::is_lowercase) && !open.starts_with(char::is_lowercase);
    let is_among_full_stops = count > 1 || next.ends_with('.');
    let is_left_hanging = open.ends_with([',', '-'])
        || [&ARTICLES, &CONJUNCTIONS, &JOINTS]
            .iter()
            .any(|words| last_word.len() > 1 && words.has(last_word));
    match (is_whole, is_next_whole) {
        (true, true) => (starts_small || is_among_full_stops) && is_whole_joined(),
        (false, _) if count > 1 || is_left_hanging => true,
        // A heading has no verb, and must not become part of the name below it.
        (false, true) => has_verb(open) && is_whole_joined(),
        (_, false) => {
            let looks_wrapped =
                starts_small || is_among_full_stops || above.chars().count() >= SHORTEST_WRAPPED;
            looks_wrapped && (starts_small || !has_verb(next) || is_whole_joined())
        }
    }
}

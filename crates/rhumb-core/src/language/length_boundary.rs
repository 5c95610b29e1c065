//! Where a name ends and a length starts, in a sentence with no verb between them.

use super::compass::CompassPoint;
use super::excerpt::excerpt;
use super::grammar;
use super::refusal::Refusal;
use super::syntax::{Placing, Span};
use super::tokens::{Kind, Tokens};

/// Refuses the sentence if the line between the two could be drawn elsewhere.
pub fn check_name_before_length(
    tokens: &Tokens,
    name: &Span,
    placing: &Placing,
) -> Result<(), Refusal> {
    let (last, first) = (name.end - 1, name.end);
    let at = if may_be_measure(tokens, name, placing) {
        last
    } else if may_end_name(tokens, first) {
        first
    } else {
        return Ok(());
    };
    let word = excerpt(tokens.source(&(at..at + 1)));
    let cause = format!("{word} could end the name or start the length: write `is` after the name");
    Err(Refusal::new(tokens.bytes(&(at..at + 1)), cause))
}

fn is_number(tokens: &Tokens, at: usize) -> bool {
    tokens.list[at].kind == Kind::Number
}

/// "Buoy 3 1/2 miles", "Camp 3 - 5 km", "Lake Seven Mile"
fn may_end_name(tokens: &Tokens, at: usize) -> bool {
    if !is_number(tokens, at) {
        return tokens.source(&(at..at + 1)).starts_with(char::is_uppercase);
    }
    !tokens.list[at + 1].is_glued
        && (is_number(tokens, at + 1) || matches!(tokens.key(at + 1), "-" | "½" | "¼" | "¾"))
}

/// Whether the name's last word may say how far, or which way.
fn may_be_measure(tokens: &Tokens, name: &Span, placing: &Placing) -> bool {
    let last = name.end - 1;
    let has_three_digits = |at: usize| {
        is_number(tokens, at) && tokens.key(at).split('.').next().is_some_and(|own| own.len() == 3)
    };
    let ends_in_number = is_number(tokens, last) && !tokens.list[last].is_glued;
    // "Half a mile north of", "Nearly 3 km north of"
    let is_in_length = grammar::lengths(tokens)
        .is_ok_and(|all| all.iter().any(|own| own.span.start <= last && own.span.end > name.end));
    // "Light NE 4 nm from", "Light 270 4 nm from"
    let is_direction = name.len() > 1
        && placing.is_length_alone()
        && (ends_in_number && has_three_digits(last)
            || tokens.key(last).len() > 1
                && CompassPoint::read(tokens, last).is_some_and(|(_, end)| end == name.end));
    is_in_length
        || is_direction
        || matches!(tokens.key(last), "distance" | "range")
        // "Camp 1 200 m"
        || ends_in_number && has_three_digits(name.end)
}

//! Why a sentence fits no rule of the grammar, and the small changes that might make it fit.

use std::ops::Range;

use super::compass::CompassPoint;
use super::excerpt::excerpt;
use super::grammar;
use super::length_meaning::LengthMeaning;
use super::lexicon::{ARTICLES, DOUBTS, ROUTE_WORDS, SPARE, SPELLINGS, VAGUE, VITAL, Words};
use super::refusal::Refusal;
use super::tokens::{Kind, Tokens};
use crate::network::Reading;

const EXAMPLE: &str = "`Mill is north-east of Bridge`";
pub const ASK_HOW_FAR: &str =
    "cannot be part of a question. Ask `How far is Mill from Bridge?`, and compare";
/// No small change will mend a longer sentence, and there would be many to try.
const MOST_MENDED: usize = 40;

pub fn diagnose(tokens: &Tokens, is_readable: &dyn Fn(&str) -> bool) -> Refusal {
    let mended = || {
        let mendings = if tokens.list.len() <= MOST_MENDED { mendings(tokens) } else { Vec::new() };
        mendings.into_iter().find(|mending| is_readable(&mending.suggestions[0]))
    };
    match known_trouble(tokens) {
        Some(trouble) if trouble.suggestions.is_empty() => Refusal {
            suggestions: mended().map(|own| own.suggestions).unwrap_or_default(),
            ..trouble
        },
        Some(trouble) => trouble,
        None => mended().unwrap_or_else(|| unknown_words(tokens)),
    }
}

/// A kind of sentence that Rhumb knows it cannot take.
pub fn known_trouble(tokens: &Tokens) -> Option<Refusal> {
    let find = |words: &Words| {
        let is_meant =
            |&at: &usize| words.has(tokens.key(at)) && (at == 0 || tokens.is_lower_case(at));
        (0..tokens.list.len()).find(is_meant).map(|at| at..at + 1)
    };
    let refusal = |span, why: &str| {
        Refusal::new(tokens.bytes(&span), format!("{} {why}", excerpt(tokens.source(&span))))
    };
    let lengths = grammar::lengths(tokens).unwrap_or_default();
    let meaning = LengthMeaning { tokens, reading: Reading::Exact };
    // A name may hold one, as "Seven Steps" does.
    let mut plain = lengths.iter().filter(|own| tokens.is_lower_case(own.span.end - 1));
    if let Some(refusal) = plain.find_map(|length| meaning.of_extent(length).err()) {
        return Some(refusal);
    }
    if let Some(length) = lengths.first().filter(|_| is_question(tokens)) {
        return Some(refusal(length.span.clone(), ASK_HOW_FAR));
    }
    if let Some(span) = find(&ROUTE_WORDS) {
        return Some(refusal(
            span,
            &format!("describes a route. Say where one place lies from another, as in {EXAMPLE}"),
        ));
    }
    if let Some(at) = (1..tokens.list.len()).find(|&at| {
        tokens.key(at) == "magnetic" || tokens.key(at) == "m" && tokens.key(at - 1) == "°"
    }) {
        return Some(refusal(
            at..at + 1,
            "marks a magnetic bearing, and Rhumb's north is true north: apply the declination first",
        ));
    }
    find(&DOUBTS)
        .filter(|_| !is_question(tokens))
        .map(|span| refusal(span, "leaves open whether it is so. State only what holds"))
}

fn is_question(tokens: &Tokens) -> bool {
    tokens.key(tokens.list.len().wrapping_sub(1)) == "?" || tokens.key(0) == "where"
}

fn unknown_words(tokens: &Tokens) -> Refusal {
    let count =
        tokens.list.len() - usize::from(tokens.key(tokens.list.len().wrapping_sub(1)) == ".");
    let refusal = |span: Range<usize>, why: &str| {
        Refusal::new(tokens.bytes(&span), format!("{} {why}", excerpt(tokens.source(&span))))
    };
    if is_question(tokens) {
        return refusal(
            0..count,
            "is not a question that Rhumb knows. Ask `Where is Mill from Bridge?`, `Where can Mill be?` or `Is Mill north of Bridge?`",
        );
    }
    let after_verb = grammar::after_verb(tokens).ok();
    let start = after_verb.unwrap_or(0);
    if let Some(at) =
        (start..count).find(|&at| correction(tokens, at).is_some() && tokens.is_lower_case(at))
    {
        return refusal(at..at + 1, "is not a word that Rhumb knows");
    }
    let lengths = grammar::lengths(tokens).unwrap_or_default();
    let is_vague = |at: &usize| {
        VAGUE.has(tokens.key(*at))
            && tokens.is_lower_case(*at)
            && !lengths.iter().any(|length| length.span.contains(at))
    };
    if let Some(at) = (start..count).find(is_vague) {
        return refusal(at..at + 1, &format!("is not a direction. Give one, as in {EXAMPLE}"));
    }
    if let [first, .., last] = &lengths[..]
        && after_verb.is_some()
    {
        return refusal(
            first.span.start..last.span.end,
            "is not understood. Give each statement one straight distance, as in `Mill is 5 km north-east of Bridge`",
        );
    }
    match after_verb {
        Some(start) if start < count => {
            let ends_too_soon = matches!(tokens.key(count - 1), "of" | "from" | "than")
                || (start..count).any(|at| {
                    CompassPoint::read(tokens, at)
                        .is_some_and(|(_, end)| end == count && tokens.is_lower_case(at))
                });
            if ends_too_soon {
                refusal(
                    start..count,
                    &format!("does not say from where. Name both places, as in {EXAMPLE}"),
                )
            } else {
                refusal(
                    start..count,
                    &format!("is not understood. Give a direction and a place, as in {EXAMPLE}"),
                )
            }
        }
        _ => refusal(
            0..count,
            &format!("does not say where one place lies from another, as {EXAMPLE} does"),
        ),
    }
}

/// The word of the grammar that this one is a slip for.
fn correction(tokens: &Tokens, at: usize) -> Option<&'static str> {
    let word = tokens.key(at);
    if tokens.list[at].kind != Kind::Word || !(3..20).contains(&word.len()) || SPELLINGS.has(word) {
        return None;
    }
    let most = if word.len() > 6 { 2 } else { 1 };
    let distances = SPELLINGS.all().map(|known| (strsim::osa_distance(word, known), known));
    distances.min().filter(|&(distance, _)| distance <= most).map(|(_, known)| known)
}

/// Refusals that each suggest one small change: a spelling, a missing word or a few words too many.
/// The nearest come first.
fn mendings(tokens: &Tokens) -> Vec<Refusal> {
    let (text, count) = (tokens.text, tokens.list.len());
    let mending = |span: Range<usize>, why: &str, changed: Range<usize>, new: &str| {
        let cause = format!("{} {why}", excerpt(tokens.source(&span)));
        Refusal::new(tokens.bytes(&span), cause).or_with(text, changed, new)
    };
    let mut mendings = Vec::new();
    for at in 0..count {
        // "Ship bears 047° to Port" is from the ship, so `of` would turn it round.
        if tokens.key(at) == "to" && CompassPoint::read(tokens, at.wrapping_sub(1)).is_none() {
            continue;
        }
        for meant in usual_words(tokens.key(at)).iter().copied().chain(correction(tokens, at)) {
            mendings.push(mending(
                at..at + 1,
                "does not fit here",
                tokens.bytes(&(at..at + 1)),
                meant,
            ));
        }
        if (0..3).map(|step| tokens.key(at + step)).eq(["on", "top", "of"]) {
            mendings.push(mending(
                at..at + 3,
                "is not a direction",
                tokens.bytes(&(at..at + 3)),
                "above",
            ));
        }
    }
    for at in (1..count).filter(|&at| {
        !tokens.list[at].is_glued && !tokens.is_lower_case(at) || ARTICLES.has(tokens.key(at))
    }) {
        let start = tokens.list[at].bytes.start;
        mendings.push(mending(at - 1..at, "needs `of` after it", start..start, "of "));
    }
    // "Not quite north" is far from "not north".
    let can_drop = !(0..count).any(|at| VITAL.has(tokens.key(at)) && tokens.key(at) != "or");
    let is_spare = |at: usize| can_drop && SPARE.has(tokens.key(at)) && tokens.is_lower_case(at);
    for length in 1..=3 {
        for start in
            (0..count.saturating_sub(length)).filter(|&start| (start..start + length).all(is_spare))
        {
            let dropped = tokens.list[start].bytes.start..tokens.list[start + length].bytes.start;
            mendings.push(mending(start..start + length, "is not understood", dropped, ""));
        }
    }
    mendings
}

/// What the grammar has in the place of this word.
fn usual_words(word: &str) -> &'static [&'static str] {
    match word {
        "off" | "to" | "than" | "og" | "fo" => &["of"],
        "of" => &["than", "from"],
        "form" => &["from"],
        "northern" | "northerly" => &["north"],
        "southern" | "southerly" => &["south"],
        "eastern" | "easterly" => &["east"],
        "western" | "westerly" => &["west"],
        "over" => &["above"],
        "under" | "beneath" | "underneath" => &["below"],
        _ => &[],
    }
}

//! What to say of words that cannot be a name, and what to suggest instead.

use std::ops::Range;

use super::compass::CompassPoint;
use super::excerpt::{excerpt, in_quotes};
use super::grammar;
use super::lexicon::{ARTICLES, PREPOSITIONS, SPARE, VITAL};
use super::name_rules::Fault;
use super::refusal::Refusal;
use super::syntax::Span;
use super::tokens::{Kind, Tokens};

pub fn name_refusal(tokens: &Tokens, span: &Span, fault: Fault) -> Refusal {
    let (sentence, bytes) = (tokens.text, tokens.bytes(span));
    let name = &sentence[bytes.clone()];
    let of_whole = |why: &str| Refusal::new(bytes.clone(), format!("{} {why}", excerpt(name)));
    let refusal = match fault {
        Fault::Pronoun => return of_whole("does not say which place is meant: write its name"),
        _ if grammar::lengths(tokens).is_ok_and(|all| all.iter().any(|own| own.span == *span))
            && tokens.list[span.start].kind == Kind::Number =>
        {
            return of_whole("is a length: name the place that is so far away");
        }
        Fault::NotAName => of_whole("does not read as a name. If it is one, put it in quotes"),
        Fault::MayHoldVerb => {
            of_whole("may be more than a name. If it is just that, put it in quotes")
        }
        Fault::Extra(extra) => {
            let extra = bytes.start + extra.start..bytes.start + extra.end;
            let words = sentence[extra.clone()].trim_matches([' ', ',']);
            let words = if words.is_empty() { name } else { words };
            if is_pair(tokens, span, &extra) {
                let has_article = ARTICLES.has(tokens.key(span.start.wrapping_sub(1)));
                let start = tokens.list[span.start - usize::from(has_article)].bytes.start;
                of_whole("could be one name or two. One name needs quotes").or_with(
                    sentence,
                    start..start,
                    "both ",
                )
            } else {
                let cause = format!(
                    "{} is not understood. If it is part of the name, put the name in quotes",
                    excerpt(words)
                );
                let refusal = Refusal::new(extra.clone(), cause);
                if can_be_dropped(tokens, span, &extra) {
                    refusal.or_with(sentence, extra, "")
                } else {
                    refusal
                }
            }
        }
    };
    if is_clause(tokens, span) {
        refusal
    } else {
        refusal.or_with(sentence, bytes.clone(), &in_quotes(name))
    }
}

/// The tokens of the name that lie in these bytes.
fn within(tokens: &Tokens, name: &Span, bytes: &Range<usize>) -> Vec<usize> {
    name.clone().filter(|&at| bytes.contains(&tokens.list[at].bytes.start)).collect()
}

fn is_pair(tokens: &Tokens, name: &Span, extra: &Range<usize>) -> bool {
    let first_word = within(tokens, name, extra).into_iter().find(|&at| tokens.key(at) != ",");
    first_word.is_some_and(|at| at > name.start && tokens.key(at) == "and")
}

fn is_direction(tokens: &Tokens, at: usize) -> bool {
    let is_word = tokens.is_lower_case(at) && tokens.key(at).len() > 3;
    is_word
        && (CompassPoint::read(tokens, at).is_some() || matches!(tokens.key(at), "left" | "right"))
}

/// Whether the sentence is about the same two places without these bytes, and says no more of them.
fn can_be_dropped(tokens: &Tokens, name: &Span, extra: &Range<usize>) -> bool {
    let dropped = within(tokens, name, extra);
    let Some(&first) = dropped.first() else { return false };
    if dropped.iter().any(|&at| {
        VITAL.has(tokens.key(at))
            || is_direction(tokens, at)
            || matches!(tokens.key(at), ":" | "and")
    }) {
        return false;
    }
    let is_in_phrase = if first == name.start {
        PREPOSITIONS.has(tokens.key(first))
    } else {
        tokens.key(first) == "."
            || tokens.key(first - 1) == "i"
            || tokens.key(first) == "of" && CompassPoint::read(tokens, first - 1).is_some()
    };
    if is_in_phrase {
        return false;
    }
    // In "Tom says the inn is", the subject is among the words that do not fit.
    let is_last_name = (name.end..tokens.list.len()).all(|at| tokens.list[at].kind == Kind::Symbol);
    is_last_name
        || first == name.start
        || PREPOSITIONS.has(tokens.key(first))
        || tokens.key(first) == "("
        || dropped.iter().all(|&at| SPARE.has(tokens.key(at)))
}

/// If so, quotes would only hide the fault.
fn is_clause(tokens: &Tokens, name: &Span) -> bool {
    let starts_noun_phrase = |at: usize| {
        let before = tokens.key(at - 1);
        ARTICLES.has(tokens.key(at))
            && tokens.is_lower_case(at)
            && at + 1 < name.end
            && !PREPOSITIONS.has(before)
            && before != "and"
    };
    let has_verb =
        Tokens::new(tokens.source(name)).is_ok_and(|own| grammar::has_verb(&own).is_ok());
    name.len() > 1
        && (has_verb
            || name.clone().skip(1).any(starts_noun_phrase)
            || name
                .clone()
                .any(|at| VITAL.has(tokens.key(at)) && (at == 0 || tokens.is_lower_case(at))))
}

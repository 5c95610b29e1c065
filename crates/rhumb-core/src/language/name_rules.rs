//! Whether some words can be the name of a new point. A point invented from the tail of a clause
//! would give a wrong verdict in silence, so what is in doubt is refused.

use std::ops::Range;

use super::lexicon::*;
use super::word::{Word, words};

const MOST_WORDS: usize = 8;

/// What the rest of the sentence tells about a name.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    /// If so, its first capital says nothing.
    pub starts_sentence: bool,
    pub has_article: bool,
    /// With no verb after it, its last word could be an unknown verb.
    pub lacks_verb: bool,
    /// With one after it, that word cannot be the start of a remark.
    pub precedes_verb: bool,
    /// After one, a lone word may be an adjective, as in "North of the inn is dangerous".
    pub follows_verb: bool,
    /// Whether the direction after it is in letters, as in notes that leave out every verb.
    pub is_in_notes: bool,
    /// Not if every word of the sentence has a capital.
    pub capitals_count: bool,
    pub is_known: &'a dyn Fn(&str) -> bool,
}

#[derive(Debug, PartialEq)]
pub enum Fault {
    /// It stands for something else, as "it" does.
    Pronoun,
    NotAName,
    /// It stands in a clause that has no verb, unless one of its own words is that.
    MayHoldVerb,
    /// These bytes at its start or its end are no part of the name.
    Extra(Range<usize>),
}

pub fn check(name: &str, setting: Setting) -> Result<(), Fault> {
    let words = words(name, setting.capitals_count);
    let Some(first) = words.first() else { return Err(Fault::NotAName) };
    let tail =
        |start: usize| if start == 0 { Fault::NotAName } else { Fault::Extra(start..name.len()) };
    if first.is_pronoun_with_verb() {
        return Err(Fault::Pronoun);
    }
    let is_logged = words.len() == 2 && first.is_time() && setting.starts_sentence;
    if words.len() > 1 && is_opener(first, setting) || is_logged {
        return Err(Fault::Extra(0..words[1].start));
    }
    let stray_word = match &words[..] {
        [only] => check_alone(only, setting).map(|()| None)?,
        _ => first_stray_word(name, &words, setting).map(|index| words[index].start),
    };
    match stray_symbol(name)
        .into_iter()
        .chain(stray_word)
        .chain(next_sentence(&words, setting))
        .min()
    {
        Some(start) => Err(tail(start)),
        None if setting.lacks_verb && may_hold_verb(&words, setting) => Err(Fault::MayHoldVerb),
        None => Ok(()),
    }
}

/// As in "the army camps", "Tom's", "Anchored", "Draw A" and "a mill well".
fn may_hold_verb(words: &[Word], setting: Setting) -> bool {
    let is_inflected = |word: &Word| {
        !word.is_proper
            && !word.is_possessive()
            && word.lower.ends_with('s')
            && !word.lower.ends_with("ss")
    };
    match words {
        [.., last] if last.lower.ends_with("'s") => true,
        [first, ..] if is_capital_in_doubt(first, setting) && first.may_be_participle() => true,
        [] | [_] => false,
        [.., before, last] if !last.is_proper && matches!(&*last.lower, "well" | "way") => {
            !QUALITIES.has(&before.lower)
        }
        [first, rest @ ..] => {
            let is_usual = first.is_noun()
                || first.is_possessive()
                || QUALITIES.has(&first.lower)
                || TITLES.has(&first.lower)
                || ABBREVIATIONS.has(first.lower.trim_end_matches('.'))
                || rest.iter().any(is_joint);
            let may_be_order =
                is_capital_in_doubt(first, setting) && !is_usual && !setting.is_in_notes;
            may_be_order || words.iter().any(is_inflected)
        }
    }
}

/// Where a last word starts that may be a sentence of its own, as in "B. Wrong" and "Main St. Muddy".
fn next_sentence(words: &[Word], setting: Setting) -> Option<usize> {
    let [earlier @ .., stop, last] = words else { return None };
    let stem =
        stop.lower.strip_suffix('.').filter(|_| !setting.precedes_verb && !last.is_number())?;
    let is_street =
        |word: &Word| (word.is_noun() || QUALITIES.has(&word.lower)) && !TITLES.has(&word.lower);
    let may_end =
        stem.chars().count() == 1 && !last.is_noun() || earlier.last().is_some_and(is_street);
    may_end.then(|| stop.start + stop.text.len() - 1)
}

/// Whether its capital may be there only because it comes first.
fn is_capital_in_doubt(first: &Word, setting: Setting) -> bool {
    let is_in_title_case = first.text.chars().skip(1).any(char::is_lowercase);
    setting.starts_sentence && !setting.has_article && is_in_title_case
}

fn is_opener(first: &Word, setting: Setting) -> bool {
    let word = first.lower.trim_end_matches(',');
    let is_directive = matches!(first.text, "title" | "pin" | "rhumb");
    let adverbs =
        ["ally", "ously", "ently", "antly", "fully", "ately", "edly", "ingly", "ably", "ibly"];
    let is_listed = is_directive
        || word.len() > 7 && adverbs.iter().any(|ending| word.ends_with(ending))
        || OPENERS.has(word)
        || CONJUNCTIONS.has(word)
        || (setting.lacks_verb && ORDERS.has(word));
    is_listed && !setting.has_article && (!first.is_proper || is_capital_in_doubt(first, setting))
}

fn check_alone(word: &Word, setting: Setting) -> Result<(), Fault> {
    let is_plain = !word.is_proper || is_capital_in_doubt(word, setting);
    let is_initials = word.is_proper && !word.text.chars().any(char::is_lowercase);
    if PRONOUNS.has(&word.lower) && !is_initials && (is_plain || !setting.has_article) {
        return Err(Fault::Pronoun);
    }
    let is_order = setting.lacks_verb && !setting.has_article && ORDERS.has(&word.lower);
    let is_other_word = word.is_grammar()
        && !word.is_noun()
        && !(word.is_proper && matches!(&*word.lower, "will" | "may"))
        && (is_plain || CONJUNCTIONS.has(&word.lower) && !is_initials);
    let is_direction = !word.is_proper && word.lower.len() > 3 && word.is_direction();
    let is_adjective = setting.follows_verb
        && !setting.has_article
        && !word.is_proper
        && !word.is_noun()
        && word.lower.chars().all(char::is_alphabetic);
    if is_order || is_other_word || is_direction || is_adjective || word.is_length() {
        Err(Fault::NotAName)
    } else {
        Ok(())
    }
}

/// Where the first character stands that a name cannot have without quotes.
fn stray_symbol(name: &str) -> Option<usize> {
    let is_stray = |&(index, character): &(usize, char)| {
        let (before, after) = (&name[..index], &name[index + character.len_utf8()..]);
        match character {
            '\'' | '_' | '&' => false,
            '-' | '–' => {
                !before.ends_with(char::is_alphanumeric)
                    || !after.starts_with(char::is_alphanumeric)
            }
            '#' => !after.starts_with(|next: char| next.is_ascii_digit()),
            '.' => {
                !is_abbreviation(before.rsplit([' ', '.', '-']).next().unwrap_or_default(), after)
            }
            '°' | '±' | '—' | '…' | '“' | '”' | '„' => true,
            _ => character.is_ascii_punctuation() || character.is_control(),
        }
    };
    name.char_indices().find(is_stray).map(|(index, _)| index)
}

fn is_abbreviation(word: &str, after_dot: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let is_decimal = word.ends_with(is_digit) && after_dot.starts_with(is_digit);
    is_decimal
        || (word.chars().count() == 1 && !word.starts_with(is_digit))
        || ABBREVIATIONS.has(&word.to_lowercase())
}

/// The index of the first word that does not belong to a name of several.
fn first_stray_word(name: &str, words: &[Word], setting: Setting) -> Option<usize> {
    // The words since the last joint.
    let mut part = 0;
    let mut index = 0;
    while let Some(word) = words.get(index) {
        let joints = words[index..].iter().take_while(|word| is_joint(word)).count();
        if index > 0 && joints > 0 && index + joints < words.len() {
            if !can_join(words, index..index + joints) {
                return Some(index);
            }
            index += joints;
            part = index;
        } else if index >= MOST_WORDS
            || is_stray(&name[..word.start], &words[part..], index - part, setting)
        {
            // A number goes with its unit.
            return Some(
                index - usize::from(index > 0 && words[index - 1].is_number() && !word.is_proper),
            );
        } else {
            index += 1;
        }
    }
    None
}

fn is_joint(word: &Word) -> bool {
    JOINTS.has(&word.lower) && (word.lower.len() > 1 || word.text == word.lower)
}

fn can_join(words: &[Word], joints: Range<usize>) -> bool {
    let (before, after) = (&words[joints.start - 1], &words[joints.end]);
    let is_of = words[joints.start].lower == "of";
    let is_occasion =
        words[joints.end..].iter().any(Word::is_occasion) && (!is_of || joints.len() == 1);
    let is_circumstance = match &*words[joints.end - 1].lower {
        "by" => WAYS_TO_TRAVEL.has(&after.lower),
        "at" => matches!(&*after.lower, "low" | "high"),
        _ => false,
    };
    if is_occasion || is_circumstance || after.is_number() {
        return false;
    }
    if is_of { !before.is_direction() } else { before.is_proper && after.is_proper }
}

/// `part` runs from the last joint, `index` is within it, and `before` is all the text before the word.
fn is_stray(before: &str, part: &[Word], index: usize, setting: Setting) -> bool {
    let word = &part[index];
    let is_last = index + 1 == part.len();
    let is_first = before.is_empty();
    let earlier = &part[..index];
    let follows_number = earlier
        .last()
        .is_some_and(|last| last.is_number() || !last.is_proper && NUMBER_WORDS.has(&last.lower));
    if CONJUNCTIONS.has(&word.lower)
        || word.is_length()
        || word.is_pronoun_with_verb()
        || (follows_number && UNITS.has(word.text))
        || (is_last && word.is_unit() && earlier.last().is_some_and(Word::is_number))
    {
        return true;
    }
    // "Bridge Looking East"
    let is_outlook = index > 0
        && word.may_be_participle()
        && part.get(index + 1).is_some_and(Word::is_direction);
    if is_outlook || is_last && !is_first && AFTERTHOUGHTS.has(&word.lower) {
        return true;
    }
    let is_plain_word = |word: &Word| !word.is_proper && !word.is_noun();
    if word.is_proper {
        // As in "Tom thinks Mill".
        return matches!(earlier, [first, .., last] if first.is_proper && is_plain_word(last));
    }
    if word.is_noun() || word.is_possessive() && !is_last {
        return false;
    }
    let is_side = !is_last
        && matches!(&*word.lower, "left" | "right" | "other" | "nearby" | "further" | "one");
    if word.is_grammar() && !(is_first && is_side) {
        return true;
    }
    let is_head = |(at, own): (usize, &Word)| {
        let is_doubted =
            at == 0 && own.start == 0 && is_capital_in_doubt(own, setting) && !setting.lacks_verb;
        let is_title = at == 0 && !setting.has_article && TITLES.has(&own.lower) && is_last;
        // "the mill wheel is"
        let is_modifier = setting.precedes_verb && is_last && !own.is_proper;
        !own.is_possessive()
            && !is_title
            && !is_modifier
            && (own.is_noun() || own.is_proper && !is_doubted)
    };
    let follows_head = earlier.iter().enumerate().any(is_head);
    let follows_owner = earlier.last().is_some_and(Word::is_possessive);
    let follows_known =
        !is_first && !setting.precedes_verb && (setting.is_known)(before.trim_end());
    let ends_badly = is_last
        && !is_first
        && (setting.lacks_verb
            || word.looks_like_adverb_or_verb()
            || word.is_direction()
            || word.is_occasion());
    (follows_head && !follows_owner) || follows_known || ends_badly
}

//! Whether some words can be the name of a new point. A point invented from the tail of a clause
//! would give a wrong verdict in silence, so what is in doubt is refused.

use std::ops::Range;

use super::compass::CompassPoint;
use super::lexicon::*;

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
    /// Not if every word of the sentence has a capital.
    pub capitals_count: bool,
    pub is_known: &'a dyn Fn(&str) -> bool,
}

#[derive(Debug, PartialEq)]
pub enum Fault {
    /// It stands for something else, as "it" does.
    Pronoun,
    NotAName,
    /// These bytes at its start or its end are no part of the name.
    Extra(Range<usize>),
}

struct Word<'a> {
    text: &'a str,
    lower: String,
    start: usize,
    /// It has a capital that counts, or is a number or a label such as "b".
    is_proper: bool,
}

impl Word<'_> {
    fn is_noun(&self) -> bool {
        let last = self.lower.rsplit('-').next().unwrap_or_default();
        let singulars = [Some(last), last.strip_suffix('s'), last.strip_suffix("es")];
        singulars.into_iter().flatten().any(|word| NOUNS.has(word))
    }

    fn is_possessive(&self) -> bool {
        self.lower.ends_with("'s") || self.lower.ends_with("s'")
    }

    fn is_grammar(&self) -> bool {
        let lists = [&ARTICLES, &PRONOUNS, &CONJUNCTIONS, &OPENERS, &FUNCTION_WORDS];
        lists.iter().any(|list| list.has(&self.lower))
    }

    fn is_direction(&self) -> bool {
        CompassPoint::named(self.text).is_some()
            || matches!(&*self.lower, "left" | "right" | "front")
    }

    fn is_number(&self) -> bool {
        self.lower.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
    }

    /// "3km"
    fn is_length(&self) -> bool {
        let unit = self
            .text
            .trim_start_matches(|character: char| character.is_ascii_digit() || character == '.');
        unit.len() < self.text.len() && UNITS.has(unit)
    }

    fn looks_like_adverb_or_verb(&self) -> bool {
        let endings = ["ly", "ing", "ed", "ward", "wards", "wise", "n't"];
        self.lower.len() > 4 && endings.iter().any(|ending| self.lower.ends_with(ending))
    }
}

fn words<'a>(name: &'a str, setting: Setting) -> Vec<Word<'a>> {
    let count = name.split_whitespace().count();
    let word = |(index, text): (usize, &'a str)| {
        let is_label = text.chars().filter(|own| own.is_alphabetic()).count() <= 1
            && (text != "a" || index + 1 == count);
        let is_caseless = !text.chars().any(|own| own.is_lowercase() || own.is_uppercase());
        let has_capital = text.chars().any(char::is_uppercase) && setting.capitals_count;
        Word {
            text,
            lower: text.to_lowercase().replace('’', "'"),
            start: text.as_ptr() as usize - name.as_ptr() as usize,
            is_proper: is_label || is_caseless || has_capital,
        }
    };
    name.split_whitespace().enumerate().map(word).collect()
}

pub fn check(name: &str, setting: Setting) -> Result<(), Fault> {
    let words = words(name, setting);
    let Some(first) = words.first() else { return Err(Fault::NotAName) };
    let tail =
        |start: usize| if start == 0 { Fault::NotAName } else { Fault::Extra(start..name.len()) };
    if words.len() > 1 && is_opener(first, setting) {
        return Err(Fault::Extra(0..words[1].start));
    }
    let stray_word = match &words[..] {
        [only] => check_alone(only, setting).map(|()| None)?,
        _ => first_stray_word(name, &words, setting).map(|index| words[index].start),
    };
    match stray_symbol(name).into_iter().chain(stray_word).min() {
        Some(start) => Err(tail(start)),
        None => Ok(()),
    }
}

/// Whether its capital may be there only because it comes first.
fn is_capital_in_doubt(first: &Word, setting: Setting) -> bool {
    let is_in_title_case = first.text.chars().skip(1).any(char::is_lowercase);
    setting.starts_sentence && !setting.has_article && is_in_title_case
}

fn is_opener(first: &Word, setting: Setting) -> bool {
    let word = first.lower.trim_end_matches(',');
    let is_directive = matches!(first.text, "title" | "pin" | "rhumb");
    let is_listed = is_directive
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
        && (is_plain || CONJUNCTIONS.has(&word.lower) && !is_initials);
    let is_direction = !word.is_proper && word.lower.len() > 3 && word.is_direction();
    if is_order || is_other_word || is_direction || word.is_length() {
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
    if words[joints.end..].iter().any(|word| OCCASIONS.has(&word.lower)) && joints.len() == 1
        || after.is_number()
    {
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
    if CONJUNCTIONS.has(&word.lower) || word.is_length() || (follows_number && UNITS.has(word.text))
    {
        return true;
    }
    let is_plain_word = |word: &Word| !word.is_proper && !word.is_noun();
    if word.is_proper {
        // As in "Tom thinks Mill".
        return matches!(earlier, [first, .., last] if first.is_proper && is_plain_word(last));
    }
    if word.is_noun() {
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
            || OCCASIONS.has(&word.lower));
    (follows_head && !follows_owner) || follows_known || ends_badly
}

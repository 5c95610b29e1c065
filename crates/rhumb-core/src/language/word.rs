//! One word of a name, and what its spelling tells about it.

use super::compass::CompassPoint;
use super::lexicon::*;
use crate::network::Unit;

pub struct Word<'a> {
    pub text: &'a str,
    pub lower: String,
    pub start: usize,
    /// It has a capital that counts, or is a number or a label such as "b".
    pub is_proper: bool,
}

impl Word<'_> {
    pub fn is_noun(&self) -> bool {
        let last = self.lower.rsplit('-').next().unwrap_or_default();
        let singulars = [Some(last), last.strip_suffix('s'), last.strip_suffix("es")];
        singulars.into_iter().flatten().any(|word| NOUNS.has(word))
    }

    pub fn is_occasion(&self) -> bool {
        OCCASIONS.has(&self.lower) || self.lower.ends_with("days")
    }

    pub fn is_possessive(&self) -> bool {
        self.lower.ends_with("'s") || self.lower.ends_with("s'")
    }

    pub fn is_grammar(&self) -> bool {
        let lists = [&ARTICLES, &PRONOUNS, &CONJUNCTIONS, &OPENERS, &FUNCTION_WORDS];
        lists.iter().any(|list| list.has(&self.lower))
    }

    pub fn is_direction(&self) -> bool {
        CompassPoint::named(self.text).is_some()
            || matches!(&*self.lower, "left" | "right" | "front")
    }

    pub fn is_number(&self) -> bool {
        self.lower.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
    }

    /// "3km"
    pub fn is_length(&self) -> bool {
        let unit = self
            .text
            .trim_start_matches(|character: char| character.is_ascii_digit() || character == '.');
        unit.len() < self.text.len() && (UNITS.has(&unit.to_lowercase()) || unit == "k")
    }

    /// One that is nothing else, even with a capital: "KM", but not "Yard".
    pub fn is_unit(&self) -> bool {
        Unit::named(self.text)
            .is_some_and(|unit| !matches!(unit, Unit::Yard | Unit::Chain | Unit::Pole | Unit::Link))
    }

    /// "it's", "you're"
    pub fn is_pronoun_with_verb(&self) -> bool {
        self.lower
            .split_once('\'')
            .is_some_and(|(first, _)| PRONOUNS.has(first) || first == "i" || first == "let")
    }

    /// "0930"
    pub fn is_time(&self) -> bool {
        self.text.len() == 4
            && self.text.parse::<u32>().is_ok_and(|time| time < 2400 && time % 100 < 60)
    }

    /// "anchored", "sailing", "went"
    pub fn may_be_participle(&self) -> bool {
        let has_ending =
            self.lower.len() > 5 && (self.lower.ends_with("ed") || self.lower.ends_with("ing"));
        (has_ending || PAST_VERBS.has(&self.lower))
            && !self.is_noun()
            && !QUALITIES.has(&self.lower)
    }

    pub fn looks_like_adverb_or_verb(&self) -> bool {
        let endings = ["ly", "ing", "ed", "ward", "wards", "wise", "n't"];
        self.lower.len() > 4 && endings.iter().any(|ending| self.lower.ends_with(ending))
    }
}

/// `capitals_count` is false if every word of the sentence has a capital.
pub fn words<'a>(name: &'a str, capitals_count: bool) -> Vec<Word<'a>> {
    let count = name.split_whitespace().count();
    let word = |(index, text): (usize, &'a str)| {
        let is_label = text.chars().filter(|own| own.is_alphabetic()).count() <= 1
            && (text != "a" || index + 1 == count);
        let is_caseless = !text.chars().any(|own| own.is_lowercase() || own.is_uppercase());
        let has_capital = text.chars().any(char::is_uppercase) && capitals_count;
        Word {
            text,
            lower: text.to_lowercase().replace('’', "'"),
            start: text.as_ptr() as usize - name.as_ptr() as usize,
            is_proper: is_label || is_caseless || has_capital,
        }
    };
    name.split_whitespace().enumerate().map(word).collect()
}

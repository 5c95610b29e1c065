//! Finds the points that a sentence names: those that the document has, or new ones.

use super::compass::CompassPoint;
use super::excerpt::{excerpt, in_quotes};
use super::lexicon::{ARTICLES, KINDS_OF_PLACE, NOUNS, QUALITIES};
use super::name_refusal::name_refusal;
use super::name_rules::{Setting, check};
use super::names::{Found, Names, is_same_place};
use super::refusal::Refusal;
use super::sentence::Name;
use super::syntax::Span;
use super::tokens::{Kind, Tokens};
use crate::network::canonical_name;

pub struct Naming<'a> {
    tokens: &'a Tokens<'a>,
    names: &'a Names,
    /// Those that this sentence has brought in.
    new: Vec<String>,
}

impl<'a> Naming<'a> {
    pub fn new(tokens: &'a Tokens<'a>, names: &'a Names) -> Self {
        Self { tokens, names, new: Vec::new() }
    }

    fn text(&self, span: &Span) -> String {
        canonical_name(self.tokens.source(span)).split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn has_article(&self, span: &Span) -> bool {
        span.len() > 1
            && ARTICLES.has(self.tokens.key(span.start))
            && !self.tokens.list[span.start + 1].is_glued
            && !self.is_lettered(span.start)
    }

    /// Whether an "A" is a letter, as another like it shows in "A Block is north of B Block".
    fn is_lettered(&self, start: usize) -> bool {
        let tokens = self.tokens;
        let is_like_it = |at: usize| {
            let is_letter = matches!(tokens.source(&(at..at + 1)).as_bytes(), [b'B'..=b'Z']);
            is_letter && tokens.key(at + 1) == tokens.key(start + 1)
        };
        tokens.source(&(start..start + 1)) == "A" && (0..tokens.list.len()).any(is_like_it)
    }

    /// Without "the", and without "village of" before a proper name.
    fn bare(&self, span: &Span) -> Span {
        let tokens = self.tokens;
        let start = span.start + usize::from(self.has_article(span));
        let is_kind = KINDS_OF_PLACE.has(tokens.key(start))
            && tokens.is_lower_case(start)
            && tokens.key(start + 1) == "of";
        let has_proper_name = start + 2 < span.end && !tokens.is_lower_case(start + 2);
        if is_kind && has_proper_name { start + 2..span.end } else { start..span.end }
    }

    fn is_known(&self, text: &str) -> bool {
        self.names.find(text) != Found::Nothing
    }

    /// The name that the document or the sentence already has for these words.
    fn known(&self, span: &Span) -> Result<Option<Name>, Refusal> {
        let bare = self.bare(span);
        let name =
            |text: &str, span| Some(Name { text: text.into(), bytes: self.tokens.bytes(span) });
        let (whole, text) = (self.text(span), self.text(&bare));
        if self.names.has(&whole) {
            return Ok(name(&whole, span));
        }
        match self.names.find(&text) {
            Found::One(found) => Ok(name(found, &bare)),
            Found::Nothing => Ok(self
                .new
                .iter()
                .find(|new| is_same_place(new, &text))
                .and_then(|new| name(new, &bare))),
            Found::Several(several) => {
                let cause = format!(
                    "{} could be {} or {}",
                    excerpt(&text),
                    excerpt(several[0]),
                    excerpt(several[1])
                );
                let refusal = Refusal::new(self.tokens.bytes(span), cause);
                let with = |refusal: Refusal, name: &str| {
                    refusal.or_with(self.tokens.text, self.tokens.bytes(span), &in_quotes(name))
                };
                Err(several.into_iter().fold(refusal, with))
            }
        }
    }

    /// What is in double or single quotes is a name just as it stands.
    fn quoted(&self, span: &Span) -> Option<String> {
        match &self.tokens.list[span.clone()] {
            [only] if only.kind == Kind::Quoted => Some(canonical_name(&only.key).into()),
            [first, .., last] if span.len() > 2 && first.key == "'" && last.key == "'" => {
                Some(self.text(&(span.start + 1..span.end - 1)))
                    .filter(|inside| !inside.contains("' "))
            }
            _ => None,
        }
    }

    pub fn one(&mut self, span: &Span, lacks_verb: bool) -> Result<Name, Refusal> {
        let bare = self.bare(span);
        let bytes = self.tokens.bytes(&bare);
        let text = match self.quoted(&bare) {
            Some(text) if text.is_empty() => {
                return Err(Refusal::new(bytes, "a name cannot be empty"));
            }
            Some(text) => text,
            None => {
                if let Some(name) = self.known(span)? {
                    return Ok(name);
                }
                let setting = Setting {
                    starts_sentence: matches!(self.tokens.key(span.start.wrapping_sub(1)), ":")
                        || span.start == 0,
                    has_article: bare != *span,
                    lacks_verb,
                    precedes_verb: matches!(self.tokens.key(span.end), "is" | "are" | "lies"),
                    follows_verb: matches!(
                        self.tokens.key(span.start.wrapping_sub(1)),
                        "is" | "was" | "lies"
                    ),
                    is_in_notes: self.tokens.key(span.end).len() <= 3
                        && CompassPoint::read(self.tokens, span.end).is_some(),
                    capitals_count: (0..self.tokens.list.len())
                        .any(|at| self.tokens.is_lower_case(at)),
                    is_known: &|text| self.is_known(text),
                };
                check(self.tokens.source(&bare), setting)
                    .map_err(|fault| name_refusal(self.tokens, &bare, fault))?;
                self.text(&bare)
            }
        };
        self.new.push(text.clone());
        Ok(Name { text, bytes })
    }

    /// The names of a list such as "Mill, Farm and Inn", if the words are one. Unless the verb says that
    /// it is, each must be known or have an article, since "Rose and Crown" is one name.
    pub fn several(&mut self, span: &Span, is_plural: bool) -> Result<Vec<Name>, Refusal> {
        let has_both = self.tokens.key(span.start) == "both";
        let mut parts = Vec::new();
        let mut start = span.start + usize::from(has_both);
        let mut has_and = false;
        for at in span.clone() {
            let is_and = self.tokens.key(at) == "and" || self.tokens.key(at) == "&" && is_plural;
            if (is_and || self.tokens.key(at) == ",") && self.tokens.is_boundary(at) {
                has_and = is_and;
                parts.push(start..at);
                start = at + 1;
            }
        }
        parts.push(start..span.end);
        parts.retain(|part| !part.is_empty());
        if !has_and || parts.len() < 2 || self.is_known(&self.text(span)) {
            return Ok(vec![self.one(span, false)?]);
        }
        let is_name = |part: &Span| {
            let is_letter = self.text(part).chars().count() == 1;
            is_letter || self.quoted(part).is_some() || self.is_known(&self.text(part))
        };
        // "the Turks and Caicos Islands are"
        let may_be_one_plural = matches!(&parts[..], [first, last]
            if self.has_article(first) && !self.has_article(last) && self.text(last).ends_with('s'));
        let is_list = is_plural && !may_be_one_plural
            || has_both
            || parts.iter().all(|part| self.has_article(part) || is_name(part));
        if !is_list {
            return Ok(vec![self.one(span, false)?]);
        }
        parts[0] = self.without_plural_kind(&parts[0]);
        if self.is_doubtful_list(&parts) {
            let cause = format!(
                "{} could be meant in two ways: name each place in full, and nothing else",
                excerpt(&self.text(span))
            );
            return Err(Refusal::new(self.tokens.bytes(span), cause));
        }
        // What follows "and" at the end of a sentence could be a clause, as in "and the road bends".
        let last = parts.len() - 1;
        parts
            .iter()
            .enumerate()
            .map(|(index, part)| self.one(part, index == last && !is_plural))
            .collect()
    }

    /// Without "Points" or "the villages of".
    fn without_plural_kind(&self, first: &Span) -> Span {
        let kind = self.bare(first).start;
        let is_kind =
            |word| KINDS_OF_PLACE.has(word) || matches!(word, "point" | "place" | "citie");
        let start = kind + 1 + usize::from(self.tokens.key(kind + 1) == "of");
        let has_kind = self.tokens.key(kind).strip_suffix('s').is_some_and(is_kind);
        if has_kind && start < first.end && !self.is_known(&self.text(first)) {
            start..first.end
        } else {
            first.clone()
        }
    }

    /// Whether its parts may share a word, or one of them may be no place.
    fn is_doubtful_list(&self, parts: &[Span]) -> bool {
        let tokens = self.tokens;
        let [first, .., last] = parts else { return false };
        let is_new = |part: &&Span| self.quoted(part).is_none() && !self.is_known(&self.text(part));
        // "Upper and Lower Slaughter", "Southwards, Mill and Farm"
        let is_adjective = |part: &Span| {
            let (bare, word) = (self.bare(part), tokens.key(part.end - 1));
            let is_direction = word.len() > 3 && CompassPoint::named(word).is_some();
            bare.len() == 1
                && (is_direction
                    || QUALITIES.has(word) && !NOUNS.has(word) && self.bare(last).len() > 1)
        };
        // "Traps 1 and 2", "the rivers Ash and Elm"
        let head = self.bare(first);
        let has_plural = head.len() > 1
            && tokens.key(head.start).ends_with('s')
            && !tokens.key(head.start).ends_with("'s")
            && (tokens.key(head.start + 1).len() <= 2 && head.len() == 2
                || tokens.is_lower_case(head.start) && !tokens.is_lower_case(head.end - 1));
        // "Hexham, a market town, and Corbridge"
        let is_description = |part: &Span| {
            matches!(tokens.key(part.start), "a" | "an" | "the")
                && part.len() > 1
                && !self.has_article(first)
                && tokens.key(part.start.wrapping_sub(1)) == ","
                && tokens.key(part.end) == ","
        };
        has_plural && is_new(&first)
            || parts.iter().filter(is_new).any(|part| is_adjective(part) || is_description(part))
    }
}

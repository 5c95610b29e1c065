//! What one line of the text is.

use super::backdrop::Backdrop;
use crate::editor::common::wording::Wording;
use rhumb_core::algebra::Term;
use rhumb_core::formats::rhumb::{
    Item, OFF_MARK, UNREAD_MARK, parse, read_line, renamed_sentence, sentence_line, statement_line,
    with_comment_of,
};
use rhumb_core::language::{Context, Names, Said};
use rhumb_core::network::{Distance, Point, Unit, canonical_name};

#[allow(clippy::large_enum_variant, reason = "a box would cost an allocation for most lines")]
pub enum Line {
    Blank,
    Comment,
    /// `rhumb 1`
    Version,
    Title(String),
    Reading,
    Angles,
    Unit(Unit),
    Backdrop,
    /// A `point` or `pin` line.
    Placement(Point),
    Statement(StatementLine),
    /// A sentence that is kept to be corrected.
    Unread,
    Mistake,
}

/// A statement by the names of its points, switched on or off.
pub struct StatementLine {
    pub target: String,
    pub terms: Vec<Term>,
    pub distance: Option<Distance>,
    pub reference: String,
    pub is_off: bool,
    /// How it was read, if it is a sentence.
    pub said: Option<Said>,
}

impl Line {
    pub fn read(text: &str, context: &Context) -> Self {
        if text.trim().is_empty() {
            return Self::Blank;
        }
        if is_off(text) && !is_off(&switched_on(text)) {
            return match Self::read(&switched_on(text), context) {
                Self::Statement(statement) => {
                    Self::Statement(StatementLine { is_off: true, ..statement })
                }
                _ => Self::Comment,
            };
        }
        let statement = |[target, reference]: [String; 2], terms, distance, said| {
            Self::Statement(StatementLine {
                target,
                terms,
                distance,
                reference,
                is_off: false,
                said,
            })
        };
        match read_line(text, context) {
            Err(_) => Self::Mistake,
            Ok(Item::Nothing) if Backdrop::read(text, 1).is_some() => Self::Backdrop,
            Ok(Item::Nothing) if unread(text).is_some() => Self::Unread,
            Ok(Item::Nothing) => Self::Comment,
            Ok(Item::Version) => Self::Version,
            Ok(Item::Title(title)) => Self::Title(title),
            Ok(Item::Reading(_)) => Self::Reading,
            Ok(Item::Angles(_)) => Self::Angles,
            Ok(Item::Unit(unit)) => Self::Unit(unit),
            Ok(Item::Placement(_)) => parse(text)
                .ok()
                .and_then(|mut own| own.points.pop())
                .map_or(Self::Mistake, Self::Placement),
            Ok(Item::Notation(own))
                if own.names.iter().any(|(name, _)| canonical_name(name).is_empty()) =>
            {
                Self::Mistake
            }
            Ok(Item::Notation(own)) => statement(
                own.names.map(|(name, _)| canonical_name(&name).into()),
                own.terms.into_vec(),
                own.distance,
                None,
            ),
            Ok(Item::Sentence(said)) => {
                let names = said.name_texts().map(Into::into);
                statement(names, said.terms.clone(), said.distance.clone(), Some(said))
            }
        }
    }

    pub fn statement(self) -> Option<StatementLine> {
        if let Self::Statement(statement) = self { Some(statement) } else { None }
    }
}

impl StatementLine {
    pub fn names(&self) -> [&str; 2] {
        [&self.target, &self.reference]
    }

    /// The statement's line, `text`, with other names for the target and the reference. The comment
    /// stays, and so do a sentence's other words.
    pub fn renamed(
        &self,
        text: &str,
        new @ [target, reference]: [&str; 2],
        wording: Wording,
        names: &Names,
    ) -> String {
        self.changed(text, |text| match &self.said {
            Some(said) => renamed_sentence(text, said, new, wording, names),
            None => statement_line(
                target,
                &self.terms,
                self.distance.as_ref(),
                reference,
                wording.convention,
            ),
        })
    }

    /// The statement's line with other words, but the same comment and the same switch.
    pub(super) fn changed(&self, text: &str, words: impl FnOnce(&str) -> String) -> String {
        if self.is_off {
            let text = switched_on(text);
            switched_off(&with_comment_of(&text, &words(&text)))
        } else {
            with_comment_of(text, &words(text))
        }
    }
}

/// A sentence for a document that has this wording. It is notation only if no sentence can say it,
/// as with a distance and "at the same place".
pub(super) fn in_words(
    [target, reference]: [&str; 2],
    terms: &[Term],
    distance: Option<&Distance>,
    wording: Wording,
    context: &Context,
) -> String {
    let sentence = sentence_line(target, terms, distance, reference, wording, &context.names);
    let band = |distance: &Distance| distance.band(wording.settings.unit);
    let says_it = |read: StatementLine| {
        Term::union(&read.terms) == Term::union(terms)
            && read.distance.as_ref().map(band) == distance.map(band)
    };
    if distance.is_none() || Line::read(&sentence, context).statement().is_some_and(says_it) {
        sentence
    } else {
        statement_line(target, terms, distance, reference, wording.convention)
    }
}

/// To every reader, the line of a statement that is switched off is a comment.
pub(super) fn is_off(text: &str) -> bool {
    text.trim_start().starts_with(OFF_MARK)
}

pub(super) fn unread(text: &str) -> Option<&str> {
    text.trim_start().strip_prefix(UNREAD_MARK)
}

pub(super) fn switched_off(text: &str) -> String {
    format!("{OFF_MARK}{text}")
}

pub(super) fn switched_on(text: &str) -> String {
    text.replacen(OFF_MARK, "", 1)
}

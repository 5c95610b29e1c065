//! Reads one sentence, from its text to its meaning.

use std::borrow::Cow;

use dashu_ratio::RBig;

use super::compass::CompassPoint;
use super::diagnosis::{ASK_HOW_FAR, diagnose, known_trouble};
use super::excerpt::{excerpt, in_quotes};
use super::grammar;
use super::length_boundary::check_name_before_length;
use super::length_meaning::LengthMeaning;
use super::meaning::{Meaning, bearing, has_bearing};
use super::names::Names;
use super::naming::Naming;
use super::refusal::Refusal;
use super::sentence::{Context, Name, Said, Sentence};
use super::syntax::{Clause, Direction, Span, Subject, Utterance};
use super::tokens::{Kind, Tokens};
use crate::algebra::{Bearing, Convention, Term};
use crate::network::Settings;

const LONGEST: usize = 100_000;

/// A refusal's suggestions can all be read.
pub fn read(text: &str, context: &Context) -> Result<Sentence, Refusal> {
    attempt(text, context, true).map_err(|mut refusal| {
        refusal.suggestions.retain(|suggestion| is_readable(suggestion, context));
        refusal
    })
}

pub fn is_readable(text: &str, context: &Context) -> bool {
    attempt(text, context, false).is_ok()
}

/// Whether it has a verb that the grammar knows.
pub fn has_verb(text: &str) -> bool {
    text.len() <= LONGEST
        && Tokens::new(text).is_ok_and(|tokens| grammar::has_verb(&tokens).is_ok())
}

/// The "village" of "Ashby is a village north of Derby".
pub fn described_kind(text: &str) -> Option<String> {
    grammar::described_kind(&Tokens::new(text).ok()?).ok()
}

fn attempt(text: &str, context: &Context, explains: bool) -> Result<Sentence, Refusal> {
    if text.len() > LONGEST {
        return Err(Refusal::new(
            0..text.len(),
            format!("{} is too long for a sentence", excerpt(text)),
        ));
    }
    let tokens = &Tokens::new(text)?;
    let Ok(Some(utterance)) = grammar::whole_utterance(tokens) else {
        return Err(if explains {
            diagnose(tokens, &|text| is_readable(text, context))
        } else {
            Refusal::new(0..0, "")
        });
    };
    let mut reader = Reader {
        tokens,
        naming: Naming::new(tokens, &context.names),
        meaning: Meaning { tokens, settings: context.settings },
    };
    // A word that spoils a name is often the sign of a kind of sentence that has its own advice.
    reader.sentence(utterance).map_err(|refusal| match known_trouble(tokens).filter(|_| explains) {
        Some(trouble)
            if refusal.span.contains(&trouble.span.start) && trouble.span != refusal.span =>
        {
            trouble
        }
        Some(trouble) if trouble.span == refusal.span => {
            Refusal { cause: trouble.cause, ..refusal }
        }
        _ => refusal,
    })
}

struct Reader<'a> {
    tokens: &'a Tokens<'a>,
    naming: Naming<'a>,
    meaning: Meaning<'a>,
}

impl Reader<'_> {
    fn sentence(&mut self, utterance: Utterance) -> Result<Sentence, Refusal> {
        match utterance {
            Utterance::Where([target, reference]) => Ok(Sentence::Where([
                self.naming.one(&target, false)?,
                self.naming.one(&reference, false)?,
            ])),
            Utterance::Locate(point) => Ok(Sentence::Locate(self.naming.one(&point, false)?)),
            Utterance::Whether(clause) => {
                if let Some(length) = &clause.placing.length {
                    return Err(self.question_with_length(&clause, &length.span));
                }
                match <[Said; 1]>::try_from(self.statements(&[clause])?) {
                    Ok([only]) => Ok(Sentence::Whether(only)),
                    Err(_) => Err(Refusal::new(
                        0..self.tokens.text.len(),
                        "ask about two places at a time",
                    )),
                }
            }
            Utterance::Statements(clauses) => self.statements(&clauses).map(Sentence::Statements),
        }
    }

    fn refusal(&self, span: &Span, why: &str) -> Refusal {
        Refusal::new(
            self.tokens.bytes(span),
            format!("{} {why}", excerpt(self.tokens.source(span))),
        )
    }

    fn question_with_length(&self, clause: &Clause, length: &Span) -> Refusal {
        let refusal = self.refusal(length, ASK_HOW_FAR);
        let Subject::Named(subject) = &clause.subject else { return refusal };
        let [target, reference] = [subject, &clause.reference].map(|own| self.tokens.source(own));
        Refusal { suggestions: vec![format!("How far is {target} from {reference}?")], ..refusal }
    }

    fn statements(&mut self, clauses: &[Clause]) -> Result<Vec<Said>, Refusal> {
        let mut statements = Vec::new();
        let mut subjects: Vec<Name> = Vec::new();
        let mut references: Vec<Name> = Vec::new();
        let mut last: Option<&Clause> = None;
        for clause in clauses {
            let Clause { subject, verb, placing, reference } = clause;
            let is_verb_negated = verb.is_some_and(|verb| verb.is_negated);
            let distance = LengthMeaning { tokens: self.tokens, reading: self.meaning.reading() }
                .of_placing(placing, is_verb_negated)?;
            if let Some(last) = last {
                self.check_sequel(last, clause, references.len())?;
            }
            match subject {
                Subject::Named(span) if verb.is_some_and(|verb| verb.is_plural) => {
                    subjects = self.naming.several(span, true)?
                }
                Subject::Named(span) => subjects = vec![self.subject(span, clause)?],
                Subject::LastReference => subjects = references,
                Subject::Shared { .. } => {}
            }
            references = self.naming.several(reference, false)?;
            let has_list = subjects.len() > 1 || references.len() > 1;
            let may_pair_off =
                placing.alternatives.iter().any(|own| matches!(own.direction, Direction::Both(_)));
            if has_list && may_pair_off
                || references.len() > 1 && (is_negated(clause) || placing.alternatives.len() > 1)
            {
                return Err(self.refusal(
                    &placing.span,
                    "could be meant in two ways for several places: give each its own sentence",
                ));
            }
            let terms = self.meaning.terms(placing, is_verb_negated)?;
            let assumes_east = self.meaning.assumes_east(placing);
            for names in subjects.iter().flat_map(|subject| {
                references.iter().map(|reference| [subject.clone(), reference.clone()])
            }) {
                let direction = self.tokens.bytes(&placing.span);
                statements.push(Said {
                    names,
                    terms: terms.clone(),
                    distance: distance.clone(),
                    direction,
                    has_bearing: has_bearing(placing),
                    assumes_east,
                });
            }
            last = Some(clause);
        }
        Ok(statements)
    }

    fn subject(&mut self, span: &Span, clause: &Clause) -> Result<Name, Refusal> {
        let (tokens, next) = (self.tokens, clause.placing.span.start);
        let touches_direction = span.end == next;
        // "Queen Street North east of Bridge"
        let has_capital = !tokens.is_lower_case(next) && tokens.key(next).len() > 3;
        let has_two_words = tokens.key(next + 1) != "-"
            && CompassPoint::read(tokens, next).is_some_and(|(_, end)| end > next + 1);
        let is_quoted = tokens.list[span.end - 1].kind == Kind::Quoted;
        if touches_direction && has_capital && has_two_words && !is_quoted {
            let refusal = self.refusal(
                &(next..next + 1),
                "could end the name or start the direction: put the name in quotes",
            );
            let with_name = |refusal: Refusal, span: Span| {
                refusal.or_with(tokens.text, tokens.bytes(&span), &in_quotes(tokens.source(&span)))
            };
            return Err([span.clone(), span.start..next + 1].into_iter().fold(refusal, with_name));
        }
        let length = clause.placing.length.as_ref().filter(|own| own.span.start == next);
        if touches_direction && !is_quoted && length.is_some() {
            check_name_before_length(tokens, span, &clause.placing)?;
        }
        // "Exit north from Hall" is a movement.
        let last = clause.placing.span.end - 1;
        let after_length = length.map_or(next, |length| length.span.end);
        if clause.verb.is_none()
            && touches_direction
            && tokens.key(last) == "from"
            && span.start == 0
            && CompassPoint::read(tokens, after_length).is_some_and(|(_, end)| end == last)
        {
            let start = tokens.list[next].bytes.start;
            let refusal =
                self.refusal(&(span.start..last + 1), "has no verb, and could be a movement");
            return Err(refusal.or_with(tokens.text, start..start, "is "));
        }
        self.naming.one(span, touches_direction)
    }

    /// Refuses a clause that could belong to the one before in two ways.
    fn check_sequel(
        &self,
        last: &Clause,
        clause: &Clause,
        reference_count: usize,
    ) -> Result<(), Refusal> {
        let is_inverted =
            matches!(&last.subject, Subject::Named(span) if span.start > last.reference.start);
        // "A and B are 5 km apart" has no one subject, and no one reference.
        let is_of_pair =
            last.placing.is_length_alone() && last.placing.span.start > last.reference.start;
        let is_in_doubt = match clause.subject {
            Subject::Named(_) => false,
            _ if is_of_pair => true,
            Subject::LastReference => is_inverted || reference_count > 1,
            Subject::Shared { is_contrast } => {
                let may_be_negated = is_negated(last)
                    && !is_contrast
                    && clause.verb.is_none()
                    && !is_negated(clause);
                // "north of B and east of C, 3 km away"
                let may_share_tail = has_tail(clause) && !has_tail(last);
                is_inverted
                    || may_be_negated
                    || may_share_tail
                    || matches!(last.subject, Subject::LastReference)
            }
        };
        let span = clause.placing.span.start..clause.reference.end;
        if is_in_doubt {
            Err(self.refusal(&span, "could be meant in two ways: give it a sentence of its own"))
        } else {
            Ok(())
        }
    }
}

/// Whether some of its placing follows the reference.
fn has_tail(clause: &Clause) -> bool {
    let Clause { placing, reference, .. } = clause;
    let starts = [
        placing.length.as_ref().map(|own| &own.span),
        placing.alternatives.first().map(|own| &own.span),
    ];
    placing.span.start < reference.start
        && starts.into_iter().flatten().any(|span| span.start > reference.start)
}

fn is_negated(clause: &Clause) -> bool {
    clause.placing.is_negated || clause.verb.is_some_and(|verb| verb.is_negated)
}

/// The name as a sentence must have it: in quotes, unless it reads back as itself wherever it stands,
/// and could be none of the other names.
pub fn name_in_sentence<'a>(name: &'a str, names: &Names) -> Cow<'a, str> {
    let reads_back =
        |sentence: String, end: usize| match attempt(&sentence, &Context::default(), false) {
            Ok(Sentence::Statements(said)) => {
                matches!(&said[..], [only] if only.names[end].text == name)
            }
            _ => false,
        };
    let is_plain = !name.contains('#')
        && names.alike(name).iter().all(|other| other == name)
        && reads_back(format!("{name} is north of \"…\""), 0)
        && reads_back(format!("\"…\" is north of {name}"), 1);
    if is_plain { name.into() } else { in_quotes(name).into() }
}

/// Reads directions that stand by themselves, as in a table's cell. `None` if they fit no rule.
pub fn read_direction(text: &str, settings: Settings) -> Option<Result<Vec<Term>, Refusal>> {
    let tokens = &Tokens::new(text).ok().filter(|_| text.len() <= LONGEST)?;
    let (meaning, placing) = (Meaning { tokens, settings }, grammar::directions(tokens).ok()?);
    if let Some(length) = &placing.length {
        let words = excerpt(tokens.source(&length.span));
        let cause = format!("{words} is a distance, which must be given apart from the direction");
        return Some(Err(Refusal::new(tokens.bytes(&length.span), cause)));
    }
    Some(meaning.terms(&placing, false))
        .filter(|terms| terms.is_err() || !meaning.assumes_east(&placing))
}

/// Reads what follows `bearing:` in the notation. The error is a cause.
pub fn read_bearing(text: &str) -> Result<Bearing, String> {
    let read = Tokens::new(text).ok().and_then(|tokens| grammar::bearing_notation(&tokens).ok());
    let Some((heading, tolerance)) = read else {
        return Err(format!(
            "{} is not a bearing: write one such as `047`, `047±3` or `N45°30'E`",
            excerpt(text)
        ));
    };
    bearing(&heading, &tolerance.map_or(RBig::ZERO, |own| own.value), Convention::Bearings)
}

/// Reads degrees that may have minutes and seconds.
pub fn read_degrees(text: &str) -> Option<RBig> {
    Some(grammar::degrees(&Tokens::new(text).ok()?).ok()?.value)
}

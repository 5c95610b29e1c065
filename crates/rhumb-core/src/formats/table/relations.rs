//! Relations as people write them in a table: `NE`, `north-east of`, `N or NE`, `[30, 60)`, `047° ± 3°`.

use crate::algebra::{Calculus, Compass, Term};
use crate::explain::sentences::compass_named;
use crate::formats::error::excerpt;
use crate::formats::limits::MOST_ALTERNATIVES;
use crate::formats::rhumb::parse_relation;
use crate::language::{CompassPoint, read_direction};
use crate::network::{Reading, Settings};

pub enum RelationError {
    /// Holds the message for the user.
    Malformed(String),
    NeedsCalculus,
}

pub fn is_relation(text: &str) -> bool {
    read_relation(text, Some(Calculus::Cone)).is_ok()
}

/// `calculus` is for the directions that name none.
pub fn read_relation(text: &str, calculus: Option<Calculus>) -> Result<Vec<Term>, RelationError> {
    match list(text, calculus) {
        Err(RelationError::Malformed(cause)) => {
            in_words(text, calculus).unwrap_or(Err(RelationError::Malformed(cause)))
        }
        listed => listed,
    }
}

/// As a sentence would say it, with cones for the rough reading and projections for the exact one.
fn in_words(text: &str, calculus: Option<Calculus>) -> Option<Result<Vec<Term>, RelationError>> {
    let read = |reading| {
        let read =
            read_direction(text, Settings { reading: Some(reading), ..Settings::default() })?;
        Some(read.map_err(|refusal| refusal.cause))
    };
    let [rough, exact] = [read(Reading::Rough)?, read(Reading::Exact)?];
    let chosen = match calculus {
        Some(Calculus::Projection) => exact,
        None if rough.is_ok() && rough != exact => return Some(Err(RelationError::NeedsCalculus)),
        _ => rough,
    };
    Some(chosen.map_err(RelationError::Malformed))
}

fn list(text: &str, calculus: Option<Calculus>) -> Result<Vec<Term>, RelationError> {
    // One more than the limit is enough for the statement to be refused.
    const MOST_READ: usize = MOST_ALTERNATIVES + 1;
    let words: Vec<_> = text.split_whitespace().collect();
    let text = words.join(" ").to_ascii_lowercase().replace(", or ", "|").replace(" or ", "|");
    let mut terms = Vec::new();
    let mut needs_calculus = false;
    for piece in text.split('|').map(str::trim).take(MOST_READ) {
        // A sector has a comma of its own, and a multiple of π a slash.
        let is_one_term = has_angles(piece);
        let is_separator = |character| !is_one_term && matches!(character, ',' | '/' | ';');
        for words in piece.split(is_separator).take(MOST_READ.saturating_sub(terms.len())) {
            match term(words.trim(), calculus) {
                Ok(term) => terms.push(term),
                Err(RelationError::NeedsCalculus) => needs_calculus = true,
                Err(error) => return Err(error),
            }
        }
    }
    if needs_calculus { Err(RelationError::NeedsCalculus) } else { Ok(terms) }
}

/// Whether it starts with a bracket, or with any prefix but a calculus's, such as `ray:`.
fn has_angles(piece: &str) -> bool {
    let is_calculus = |prefix| Calculus::BOTH.iter().any(|calculus| calculus.keyword() == prefix);
    let is_prefix = |word: &str| word.chars().all(|letter| letter.is_ascii_alphabetic());
    piece.starts_with(['[', '('])
        || piece.split_once(':').is_some_and(|(word, _)| is_prefix(word) && !is_calculus(word))
}

/// `words` are in lower case.
fn term(words: &str, calculus: Option<Calculus>) -> Result<Term, RelationError> {
    let is_notation = words.starts_with(['[', '(']) || words.contains(':');
    if is_notation {
        return parse_relation(words)
            .map(|terms| terms[0])
            .map_err(|error| RelationError::Malformed(error.cause));
    }
    let direction = without_filler(words);
    if matches!(direction, "eq" | "equal" | "=" | "same" | "same place" | "at the same place") {
        Ok(Term::Equal)
    } else if matches!(direction, "any" | "anywhere") {
        Ok(Term::Any)
    } else if let Some(compass) = projection_named(direction) {
        Ok(Term::Atom(Calculus::Projection, compass))
    } else if let Some(compass) = compass_named(direction) {
        Ok(Term::Atom(calculus.ok_or(RelationError::NeedsCalculus)?, compass))
    } else if let Some(point) = CompassPoint::named(direction) {
        Ok(point.term(calculus.ok_or(RelationError::NeedsCalculus)?))
    } else {
        Err(RelationError::Malformed(format!(
            "{} is not a relation: write a point of the compass, such as `NE` or \
             `north-east`, several as `N or NE`, a bearing as `047° ± 3°`, or a sector as `[30, 60)`",
            excerpt(words)
        )))
    }
}

/// "north", from "is to the north of".
fn without_filler(mut words: &str) -> &str {
    for start in ["is ", "lies ", "to the "] {
        words = words.strip_prefix(start).unwrap_or(words);
    }
    [" of", " from", " as", " to"].iter().find_map(|end| words.strip_suffix(end)).unwrap_or(words)
}

/// "Due north" and "north and east" are how Rhumb itself words the projections.
fn projection_named(words: &str) -> Option<Compass> {
    if let Some(compass) = words.strip_prefix("due ").and_then(compass_named) {
        let is_cardinal = (compass as usize).is_multiple_of(2);
        return is_cardinal.then_some(compass);
    }
    let (first, second) = words.split_once(" and ")?;
    // Only whole words count: "n and e" may be a list.
    if first.len() > 1 { compass_named(&format!("{first}{second}")) } else { None }
}

//! Reads relations: alternatives and their angles.

use dashu_ratio::RBig;
use smallvec::SmallVec;

use super::cursor::Cursor;
use super::syntax::looks_like_term;
use crate::algebra::{Angle, Arc, Calculus, Compass, Convention, Term};
use crate::explain::sentences::compass_named;
use crate::formats::ParseError;
use crate::formats::error::excerpt;
use crate::formats::limits::{MOST_ALTERNATIVES, too_many};
use crate::language::{read_bearing, read_degrees};
use crate::network::{Decimal, DecimalError, after_prefix};

pub const BEARING: &str = "bearing:";
const EXAMPLES: &str =
    "a relation such as `cone:NE`, `proj:N`, `[30, 60)`, `bearing:047±3` or `eq`";

/// Reads a relation that stands by itself.
pub fn parse_relation(text: &str) -> Result<Vec<Term>, ParseError> {
    parse_relation_in(text, Convention::FromEast)
}

/// `convention` is for angles that do not say how they are counted.
pub fn parse_relation_in(text: &str, convention: Convention) -> Result<Vec<Term>, ParseError> {
    let mut cursor = Cursor::new(text, 1);
    let (terms, _) = alternatives(&mut cursor, convention)?;
    if cursor.rest().is_empty() {
        Ok(terms.into_vec())
    } else {
        Err(cursor.expected("`|` between alternatives"))
    }
}

/// Also says whether any is marked as a bearing.
pub fn alternatives(
    cursor: &mut Cursor,
    convention: Convention,
) -> Result<(SmallVec<[Term; 4]>, bool), ParseError> {
    let mut terms = SmallVec::new();
    let mut has_bearing = false;
    loop {
        if is_bearing_next(*cursor) {
            has_bearing = true;
            terms.push(bearing(cursor)?);
        } else {
            terms.push(term(cursor)?.converted(convention));
        }
        if terms.len() > MOST_ALTERNATIVES {
            let cause = too_many("alternatives in this statement", MOST_ALTERNATIVES);
            return Err(ParseError { is_over_limit: true, ..cursor.error(cause) });
        }
        if !cursor.eat('|') {
            return Ok((terms, has_bearing));
        }
    }
}

fn is_bearing_next(cursor: Cursor) -> bool {
    after_prefix(cursor.rest(), BEARING).is_some()
}

fn bearing(cursor: &mut Cursor) -> Result<Term, ParseError> {
    let start = *cursor;
    let mut written = cursor.word()[BEARING.len()..].to_owned();
    if written.is_empty() && cursor.rest().starts_with(['[', '(']) {
        return Ok(term(cursor)?.converted(Convention::Bearings));
    }
    // Parts that spaces have set adrift must not be taken for the reference.
    while !cursor.at_end() && (written.ends_with(['±', '-']) || is_rest_of_bearing(*cursor)) {
        match cursor.word() {
            "" => break,
            part => written += part,
        }
    }
    read_bearing(&written).map(Term::Bearing).map_err(|cause| start.error(cause))
}

fn is_rest_of_bearing(mut cursor: Cursor) -> bool {
    let word = cursor.word();
    let is_minutes = word.starts_with(|first: char| first.is_ascii_digit())
        && word.contains(['\'', '′', '"', '″']);
    is_minutes || ["±", "°", "+-", "+/-"].iter().any(|sign| word.starts_with(sign))
}

fn term(cursor: &mut Cursor) -> Result<Term, ParseError> {
    let closed_start = cursor.eat('[');
    if closed_start || cursor.eat('(') {
        return bracketed(cursor, closed_start);
    }
    let start = *cursor;
    let word = cursor.word();
    if let Some(atom) = atom(word) {
        let (calculus, compass) = atom.map_err(|cause| start.error(cause))?;
        return Ok(Term::Atom(calculus, compass));
    }
    match word.split_once(':') {
        Some((prefix, angle)) if prefix.eq_ignore_ascii_case("ray") => {
            parse_angle(angle).map(Term::Ray).map_err(|cause| start.error(cause))
        }
        _ if word.eq_ignore_ascii_case("eq") => Ok(Term::Equal),
        _ if word.eq_ignore_ascii_case("any") => Ok(Term::Any),
        _ => Err(match compass_named(word).map(Compass::abbreviation) {
            Some(name) => start.error(format!(
                "`{word}` needs its calculus: write `cone:{name}` or `proj:{name}`, or a sentence with `is {word} of`"
            )),
            None if !cursor.at_end() && starts_term(*cursor) && !word.is_empty() => {
                start.expected(&format!("{EXAMPLES} (a name with spaces needs double quotes)"))
            }
            None => start.expected(EXAMPLES),
        }),
    }
}

/// Whether a whole term can be read here, whether or not its prefix is reserved.
pub fn is_term_next(mut cursor: Cursor) -> bool {
    alternatives(&mut cursor, Convention::FromEast).is_ok()
}

/// Whether a bracket or a reserved word is next, which cannot be a name.
pub fn starts_term(mut cursor: Cursor) -> bool {
    cursor.rest().starts_with(['[', '(']) || looks_like_term(cursor.word())
}

fn compass(name: &str) -> Option<Compass> {
    Compass::ALL.into_iter().find(|compass| name.eq_ignore_ascii_case(compass.abbreviation()))
}

/// `None` if the word does not start with a calculus.
fn atom(word: &str) -> Option<Result<(Calculus, Compass), String>> {
    let (prefix, name) = word.split_once(':')?;
    let calculus = Calculus::BOTH
        .into_iter()
        .find(|calculus| prefix.eq_ignore_ascii_case(calculus.keyword()))?;
    Some(match compass(name) {
        Some(compass) => Ok((calculus, compass)),
        None => Err(format!("{} is not a direction: {}", excerpt(word), advice(calculus, name))),
    })
}

/// What to write instead of `name`, which is none of the eight abbreviations.
fn advice(calculus: Calculus, name: &str) -> String {
    if let Some(meant) = compass_named(name) {
        return format!("write `{}`", Term::Atom(calculus, meant));
    }
    // A point of the 16-point compass, such as NNE, names its two neighbours.
    if name.len() == 3
        && let Some((first, rest)) = name.split_at_checked(1)
        && let (Some(first), Some(second)) = (compass(first), compass(rest))
    {
        let neighbours = [Term::Atom(calculus, first), Term::Atom(calculus, second)];
        return format!("there are eight, so write `{}`, or a sector", Term::list(&neighbours));
    }
    "right after the colon comes E, NE, N, NW, W, SW, S or SE".into()
}

/// Reads `]` or `)`, and says whether it includes the edge.
fn closing_bracket(cursor: &mut Cursor) -> Result<bool, ParseError> {
    if cursor.eat(']') {
        Ok(true)
    } else if cursor.eat(')') {
        Ok(false)
    } else if cursor.rest().starts_with(',') {
        Err(cursor.expected("`]` or `)` (decimals follow a point, as in 22.5)"))
    } else {
        Err(cursor.expected("`]` or `)`"))
    }
}

/// What follows an opening bracket: an atom or two angles, and the closing bracket.
fn bracketed(cursor: &mut Cursor, closed_start: bool) -> Result<Term, ParseError> {
    let first = *cursor;
    if let Some(atom) = atom(cursor.list_item()) {
        let (calculus, compass) = atom.map_err(|cause| first.error(cause))?;
        let closed_end = closing_bracket(cursor)?;
        return Ok(Term::Bracketed { calculus, compass, closed_start, closed_end });
    }
    *cursor = first;
    let (from, start) = written_angle(cursor)?;
    if !cursor.eat(',') {
        return Err(cursor.expected("a comma between the two angles"));
    }
    let (to, end) = written_angle(cursor)?;
    let closed_end = closing_bracket(cursor)?;
    let width = to - from;
    let full_turn = RBig::from(360);
    if width > full_turn {
        return Err(first.error("a sector cannot be wider than 360°"));
    }
    Ok(if width < full_turn {
        Term::Sector(Arc { start, end, closed_start, closed_end })
    } else {
        Term::whole_turn(start, closed_start || closed_end)
    })
}

/// The degrees as written, and the direction that they name.
fn written_angle(cursor: &mut Cursor) -> Result<(RBig, Angle), ParseError> {
    let start = *cursor;
    let text = cursor.list_item();
    if text.is_empty() {
        return Err(start.expected("an angle"));
    }
    let degrees = parse_degrees(text).map_err(|cause| start.error(cause))?;
    let angle = direction(&degrees, text).map_err(|cause| start.error(cause))?;
    cursor.eat('°');
    Ok((degrees, angle))
}

/// Reads degrees (`22.5`, `22°30'`) or a multiple of π (`3pi/8`). The error has no line or column.
pub fn parse_angle(text: &str) -> Result<Angle, String> {
    direction(&parse_degrees(text)?, text)
}

pub fn parse_degrees(text: &str) -> Result<RBig, String> {
    if let Some(with_minutes) =
        text.contains(['\'', '′', '’']).then(|| read_degrees(text)).flatten()
    {
        return Ok(with_minutes);
    }
    let message = |error| match error {
        DecimalError::Malformed => {
            format!("{} is not an angle: write degrees, as in `22.5`, or `3pi/8`", excerpt(text))
        }
        _ => format!("the angle {} {error}", excerpt(text)),
    };
    let number =
        |text: &str| text.parse().map(|decimal: Decimal| decimal.to_rational()).map_err(message);
    let plain = text.to_ascii_lowercase().replace('π', "pi").replace(['−', '–'], "-");
    let Some((factor, divisor)) = plain.split_once("pi") else {
        return number(plain.strip_suffix(['°', 'º', '˚']).unwrap_or(&plain));
    };
    let factor = match factor {
        "" | "+" | "-" => number(&format!("{factor}1"))?,
        _ => number(factor.strip_suffix('*').unwrap_or(factor))?,
    };
    let divisor = match divisor.strip_prefix('/') {
        Some(divisor) => number(divisor)?,
        None if divisor.is_empty() => RBig::ONE,
        None => return Err(message(DecimalError::Malformed)),
    };
    if divisor.is_zero() {
        return Err(format!("the angle {} divides by zero", excerpt(text)));
    }
    Ok(factor * RBig::from(180) / divisor)
}

fn direction(degrees: &RBig, text: &str) -> Result<Angle, String> {
    let places = Angle::DECIMAL_PLACES;
    let denominator = match u128::try_from(degrees.denominator()) {
        Ok(denominator) if denominator <= 10u128.pow(places) => denominator,
        _ => {
            let angle = excerpt(text);
            return Err(format!(
                "the angle {angle} is too fine: the limit is {places} decimal places"
            ));
        }
    };
    let numerator = i128::try_from(degrees.numerator()).ok();
    numerator
        .and_then(|numerator| Angle::ratio(numerator, denominator))
        .ok_or_else(|| format!("the angle {} is too large", excerpt(text)))
}

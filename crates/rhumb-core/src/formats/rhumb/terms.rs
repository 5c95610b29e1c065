//! Reads relations: alternatives and their angles.

use dashu_ratio::RBig;
use smallvec::SmallVec;

use super::ParseError;
use super::cursor::Cursor;
use crate::algebra::{Angle, Arc, Calculus, Compass, Term};
use crate::explain::sentences::compass_named;
use crate::formats::error::excerpt;
use crate::formats::limits::{MOST_ALTERNATIVES, too_many};
use crate::network::{Decimal, DecimalError};

const EXAMPLES: &str = "a relation such as `cone:NE`, `proj:N`, `[30, 60)`, `ray:45` or `eq`";

pub fn looks_like_term(word: &str) -> bool {
    let is = |text: &str, keyword: &&str| text.eq_ignore_ascii_case(keyword);
    match word.split_once(':') {
        Some((prefix, _)) => ["cone", "proj", "ray"].iter().any(|keyword| is(prefix, keyword)),
        None => ["eq", "any"].iter().any(|keyword| is(word, keyword)),
    }
}

/// Reads a relation that stands by itself.
pub fn parse_relation(text: &str) -> Result<Vec<Term>, ParseError> {
    let mut cursor = Cursor::new(text, 1);
    let terms = alternatives(&mut cursor)?;
    if cursor.rest().is_empty() {
        Ok(terms.into_vec())
    } else {
        Err(cursor.expected("`|` between alternatives"))
    }
}

pub fn alternatives(cursor: &mut Cursor) -> Result<SmallVec<[Term; 4]>, ParseError> {
    let mut terms = SmallVec::new();
    loop {
        terms.push(term(cursor)?);
        if terms.len() > MOST_ALTERNATIVES {
            let cause = too_many("alternatives in this statement", MOST_ALTERNATIVES);
            return Err(ParseError { is_over_limit: true, ..cursor.error(cause) });
        }
        if !cursor.eat('|') {
            return Ok(terms);
        }
    }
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
                "`{word}` needs its calculus: write `cone:{name}` or `proj:{name}`"
            )),
            None if !cursor.at_end() && starts_term(*cursor) && !word.is_empty() => {
                start.expected(&format!("{EXAMPLES} (a name with spaces needs double quotes)"))
            }
            None => start.expected(EXAMPLES),
        }),
    }
}

pub fn starts_term(mut cursor: Cursor) -> bool {
    cursor.rest().starts_with(['[', '(']) || looks_like_term(cursor.word())
}

fn compass(name: &str) -> Option<Compass> {
    Compass::ALL.into_iter().find(|compass| name.eq_ignore_ascii_case(compass.abbreviation()))
}

/// `None` if the word does not start with a calculus.
fn atom(word: &str) -> Option<Result<(Calculus, Compass), String>> {
    let (prefix, name) = word.split_once(':')?;
    let calculus = Calculus::BOTH.into_iter().find(|c| prefix.eq_ignore_ascii_case(c.keyword()))?;
    Some(compass(name).map(|compass| (calculus, compass)).ok_or_else(|| {
        let advice =
            match (compass_named(name), name.split_at_checked(1).map(|(a, b)| [a, b].map(compass)))
            {
                (Some(meant), _) => format!("write `{}`", Term::Atom(calculus, meant)),
                (_, Some([Some(a), Some(b)])) if name.len() == 3 => {
                    format!(
                        "there are eight, so write `{}`, or a sector",
                        Term::list(&[a, b].map(|it| Term::Atom(calculus, it)))
                    )
                }
                _ => "right after the colon comes E, NE, N, NW, W, SW, S or SE".into(),
            };
        format!("{} is not a direction: {advice}", excerpt(word))
    }))
}

fn bracketed(cursor: &mut Cursor, closed_start: bool) -> Result<Term, ParseError> {
    let close = |cursor: &mut Cursor| {
        let closed = cursor.eat(']');
        let hint = if cursor.rest().starts_with(',') {
            " (decimals follow a point, as in 22.5)"
        } else {
            ""
        };
        if closed || cursor.eat(')') {
            Ok(closed)
        } else {
            Err(cursor.expected(&format!("`]` or `)`{hint}")))
        }
    };
    let first = *cursor;
    if let Some(atom) = atom(cursor.item()) {
        let (calculus, compass) = atom.map_err(|cause| first.error(cause))?;
        return Ok(Term::Bracketed { calculus, compass, closed_start, closed_end: close(cursor)? });
    }
    *cursor = first;
    let (from, start) = written_angle(cursor)?;
    if !cursor.eat(',') {
        return Err(cursor.expected("a comma between the two angles"));
    }
    let (to, end) = written_angle(cursor)?;
    let closed_end = close(cursor)?;
    let (width, turn) = (to - from, RBig::from(360));
    if width > turn {
        return Err(first.error("a sector cannot be wider than 360°"));
    }
    Ok(match (width == turn, closed_start || closed_end) {
        (true, true) => Term::Any,
        (true, false) => Term::AllBut(start),
        (false, _) => Term::Sector(Arc { start, end, closed_start, closed_end }),
    })
}

/// The degrees as written, and the direction that they name.
fn written_angle(cursor: &mut Cursor) -> Result<(RBig, Angle), ParseError> {
    let start = *cursor;
    let text = cursor.item();
    if text.is_empty() {
        return Err(start.expected("an angle"));
    }
    let read = degrees(text).and_then(|degrees| Ok((direction(&degrees, text)?, degrees)));
    cursor.eat('°');
    read.map(|(angle, degrees)| (degrees, angle)).map_err(|cause| start.error(cause))
}

/// Reads degrees (`22.5`) or a multiple of π (`3pi/8`). The error is a cause, without a place.
pub fn parse_angle(text: &str) -> Result<Angle, String> {
    direction(&degrees(text)?, text)
}

fn degrees(text: &str) -> Result<RBig, String> {
    let complaint = |error| match error {
        DecimalError::Malformed => {
            format!("{} is not an angle: write degrees, as in `22.5`, or `3pi/8`", excerpt(text))
        }
        _ => format!("the angle {} {error}", excerpt(text)),
    };
    let number = |text: &str| text.parse().map(|n: Decimal| n.to_rational()).map_err(complaint);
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
        None => return Err(complaint(DecimalError::Malformed)),
    };
    if divisor.is_zero() {
        return Err(format!("the angle {} divides by zero", excerpt(text)));
    }
    Ok(factor * RBig::from(180) / divisor)
}

fn direction(degrees: &RBig, text: &str) -> Result<Angle, String> {
    let places = Angle::DECIMAL_PLACES;
    let denominator = u128::try_from(degrees.denominator()).ok();
    let denominator = denominator.filter(|&denominator| denominator <= 10u128.pow(places));
    let denominator = denominator.ok_or_else(|| {
        format!("the angle {} is too fine: the limit is {places} decimal places", excerpt(text))
    })?;
    let numerator = i128::try_from(degrees.numerator()).ok();
    numerator
        .and_then(|numerator| Angle::ratio(numerator, denominator))
        .ok_or_else(|| format!("the angle {} is too large", excerpt(text)))
}

//! The number of a length, in digits or in words: "1,200", "1½", "twenty-five", "half a".

use dashu_ratio::RBig;

use super::tokens::{Kind, Tokens};
use crate::network::Decimal;

const SMALL: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen \
                     fourteen fifteen sixteen seventeen eighteen nineteen";
const TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";

#[derive(Clone)]
pub struct Quantity {
    pub value: RBig,
    /// What one in its last digit is worth, or one part of its fraction.
    pub step: RBig,
}

/// What stands for a number, or why that is none, and the token after it.
pub type Found = (Result<Quantity, &'static str>, usize);

impl Quantity {
    fn parts(count: u32, per_whole: u32) -> Self {
        let step = RBig::ONE / RBig::from(per_whole);
        Self { value: RBig::from(count) * &step, step }
    }

    pub fn plus(self, fraction: Self) -> Self {
        Self { value: self.value + fraction.value, step: fraction.step }
    }

    pub fn read(tokens: &Tokens, at: usize) -> Option<Found> {
        if let Some((fraction, end)) = Self::fraction(tokens, at) {
            // "half a mile", "a quarter of a mile"
            let article = end + usize::from(tokens.key(end) == "of");
            return Some((
                Ok(fraction),
                if is_article(tokens, article) { article + 1 } else { end },
            ));
        }
        let (whole, end) = in_digits(tokens, at).or_else(|| in_words(tokens, at))?;
        let is_whole = whole.as_ref().is_ok_and(|own| own.step.is_one());
        // In "between one and a half and two", only the first "and" is the number's.
        let fraction = Self::fraction(tokens, end + usize::from(tokens.key(end) == "and"));
        // "Two half miles" is no sum.
        let is_counted = matches!(tokens.key(end), "half" | "quarter");
        match fraction {
            Some((fraction, end)) if is_whole && !is_counted => {
                Some((whole.map(|own| own.plus(fraction)), end))
            }
            _ => Some((whole, end)),
        }
    }

    /// One that is under 1.
    pub fn fraction(tokens: &Tokens, at: usize) -> Option<(Self, usize)> {
        let of_word = |at| match tokens.key(at) {
            "half" => Some(2),
            "quarter" | "quarters" => Some(4),
            _ => None,
        };
        let (count, per_whole, end) = match tokens.key(at) {
            "½" | "half" => (1, 2, at + 1),
            "¼" | "quarter" => (1, 4, at + 1),
            "¾" => (3, 4, at + 1),
            word @ ("a" | "one" | "three") => {
                let part = at + 1 + usize::from(tokens.key(at + 1) == "-");
                (if word == "three" { 3 } else { 1 }, of_word(part)?, part + 1)
            }
            digits if tokens.key(at + 1) == "/" => {
                (digits.parse().ok()?, tokens.key(at + 2).parse().ok()?, at + 3)
            }
            _ => return None,
        };
        (count < per_whole).then(|| (Self::parts(count, per_whole), end))
    }
}

fn is_article(tokens: &Tokens, at: usize) -> bool {
    matches!(tokens.key(at), "a" | "an")
}

fn in_digits(tokens: &Tokens, start: usize) -> Option<Found> {
    let is_glued = |at: usize| tokens.list.get(at).is_some_and(|token| token.is_glued);
    let is_number = |at: usize| tokens.list.get(at).is_some_and(|token| token.kind == Kind::Number);
    let is_joined = |at: usize, sign: &str| tokens.key(at) == sign && is_glued(at + 1);
    let first = start + usize::from(is_joined(start, ".") && !is_glued(start));
    if !is_number(first) {
        return None;
    }
    let mut end = first + 1;
    while is_glued(end) && is_joined(end, ",") && is_number(end + 1) {
        end += 2;
    }
    let mantissa = tokens.source(&(start..end));
    let power = end + 1 + usize::from(is_joined(end + 1, "-"));
    let mut exponent = String::new();
    if is_glued(end) && is_joined(end, "e") && is_number(power) {
        exponent = (end..=power).map(|at| tokens.key(at)).collect();
        end = power + 1;
    }
    Some((of_digits(mantissa, &exponent), end))
}

fn of_digits(mantissa: &str, exponent: &str) -> Result<Quantity, &'static str> {
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let is_grouped = |(first, rest): (&str, &str)| {
        first.len() <= 3 && !first.starts_with('0') && rest.split(',').all(|own| own.len() == 3)
    };
    if fraction.contains(',') || !whole.split_once(',').is_none_or(is_grouped) {
        return Err("has a comma that is not between thousands. Decimals follow a point");
    }
    let number = |text: String| match text.parse::<Decimal>() {
        Ok(number) => Ok(number.to_rational()),
        Err(_) => Err("is not a number that a length can have"),
    };
    Ok(Quantity {
        value: number(mantissa.replace(',', "") + exponent)?,
        step: number(format!("1{exponent}"))? * number(format!("1e-{}", fraction.len()))?,
    })
}

/// Up to 999,999.
fn in_words(tokens: &Tokens, at: usize) -> Option<Found> {
    let vague = match (tokens.key(at), tokens.key(at + 1), tokens.key(at + 2)) {
        ("a", "couple", "of") => 3,
        ("a", "few", _) => 2,
        ("several" | "many", ..) => 1,
        _ => 0,
    };
    if vague > 0 {
        return Some((Err("does not say how many"), at + vague));
    }
    let under_thousand = |at| scaled(tokens, at, ("hundred", 100), &|at| under_hundred(tokens, at));
    let (count, end) = scaled(tokens, at, ("thousand", 1_000), &under_thousand)?;
    Some((Ok(Quantity::parts(count, 1)), end))
}

/// So many hundreds or thousands, and perhaps a smaller number after them.
fn scaled(
    tokens: &Tokens,
    at: usize,
    (word, size): (&str, u32),
    smaller: &dyn Fn(usize) -> Option<(u32, usize)>,
) -> Option<(u32, usize)> {
    let (count, end) = smaller(at)?;
    if tokens.key(end) != word {
        return Some((count, end));
    }
    let next = end + 1 + usize::from(tokens.key(end + 1) == "and");
    let rest = smaller(next).filter(|_| !is_article(tokens, next));
    let (rest, end) = rest.unwrap_or((0, end + 1));
    Some((count * size + rest, end))
}

fn under_hundred(tokens: &Tokens, at: usize) -> Option<(u32, usize)> {
    let rank = |list: &str, at| {
        list.split(' ').position(|word| word == tokens.key(at)).map(|rank| rank as u32)
    };
    if is_article(tokens, at) {
        return Some((1, at + 1));
    }
    let Some(tens) = rank(TENS, at).map(|rank| 10 * (rank + 2)) else {
        return Some((rank(SMALL, at)?, at + 1));
    };
    let next = at + 1 + usize::from(tokens.key(at + 1) == "-");
    Some(match rank(SMALL, next) {
        Some(ones @ 1..=9) => (tens + ones, next + 1),
        _ => (tens, at + 1),
    })
}

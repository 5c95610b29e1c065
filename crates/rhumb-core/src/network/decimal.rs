//! Decimal numbers, exact as written.

use std::fmt;
use std::str::FromStr;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// `digits` × 10^`exponent`, with no trailing zero in `digits`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Decimal {
    digits: IBig,
    exponent: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecimalError {
    #[error("is not a number")]
    Malformed,
    #[error("has more than {} digits", Decimal::MOST_DIGITS)]
    TooLong,
    #[error("is out of range: sizes run from 1e-{0} to 1e{0}", Decimal::LARGEST_EXPONENT)]
    OutOfRange,
}

impl Decimal {
    const MOST_DIGITS: usize = 400;
    /// Leaves room to subtract and scale coordinates as `f64`.
    const LARGEST_EXPONENT: i64 = 300;

    fn new(mut digits: IBig, mut exponent: i32) -> Self {
        if digits.is_zero() {
            return Self::default();
        }
        while &digits % 10i8 == 0 {
            digits /= 10u8;
            exponent += 1;
        }
        Self { digits, exponent }
    }

    /// The nearest multiple of 10^`exponent`.
    pub fn rounded(value: &RBig, exponent: i32) -> Self {
        Self::new((value / power_of_ten(exponent)).round(), exponent)
    }

    /// The shortest decimal that reads back as this double, or zero if it is not finite.
    pub fn shortest(value: f64) -> Self {
        let text = format!("{value:e}");
        let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat().parse().unwrap_or_default();
        Self::new(digits, exponent.parse().unwrap_or(0) - fraction.len() as i32)
    }

    /// The value as a decimal, brought within the range that a text may hold.
    pub fn writable(value: f64) -> Self {
        if value.abs() < 1e-300 {
            Self::default()
        } else {
            Self::shortest(value.clamp(-1e300, 1e300))
        }
    }

    /// The same number, if it has an end as a decimal.
    pub fn exact(value: &RBig) -> Option<Self> {
        let places = dashu_base::BitTest::bit_len(value.denominator());
        let decimal = Self::rounded(value, -(places as i32));
        (decimal.to_rational() == *value).then_some(decimal)
    }

    pub fn negated(&self) -> Self {
        Self { digits: -&self.digits, ..*self }
    }

    pub fn is_negative(&self) -> bool {
        self.digits < IBig::ZERO
    }

    /// Whether it is 0, or its size is from 10^-`exponent` to 10^`exponent`.
    pub fn has_size_within(&self, exponent: i32) -> bool {
        let size = (&self.digits).unsigned_abs();
        if size.is_zero() {
            return true;
        }
        let count =
            u64::try_from(&size).map_or_else(|_| size.to_string().len() as u32 - 1, u64::ilog10);
        let order = self.exponent + count as i32;
        (-exponent..exponent).contains(&order) || order == exponent && size.is_one()
    }

    pub fn exceeds(&self, other: &Self) -> bool {
        let least = self.exponent.min(other.exponent);
        let whole =
            |own: &Self| &own.digits * UBig::from(10u8).pow((own.exponent - least) as usize);
        whole(self) > whole(other)
    }

    pub fn to_rational(&self) -> RBig {
        self.times(1, 1)
    }

    /// Reduces the fraction just once, since that is the slow part.
    pub fn times(&self, numerator: u64, denominator: u64) -> RBig {
        let power = UBig::from(10u8).pow(self.exponent.unsigned_abs() as usize);
        if self.exponent < 0 {
            RBig::from_parts(&self.digits * numerator, power * denominator)
        } else {
            RBig::from_parts(&self.digits * numerator * power, denominator.into())
        }
    }

    pub fn to_f64(&self) -> f64 {
        format!("{}e{}", self.digits, self.exponent).parse().unwrap_or_default()
    }
}

fn power_of_ten(exponent: i32) -> RBig {
    let power = RBig::from(UBig::from(10u8).pow(exponent.unsigned_abs() as usize));
    if exponent < 0 { RBig::ONE / power } else { power }
}

impl FromStr for Decimal {
    type Err = DecimalError;

    fn from_str(text: &str) -> Result<Self, DecimalError> {
        // Word processors and typesetters put these for a minus sign.
        let text = &*text.replace(['−', '–'], "-");
        let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let unsigned = mantissa.strip_prefix(['+', '-']).unwrap_or(mantissa);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let digits = [whole, fraction].concat();
        if !is_digits(&digits) || !is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
        {
            return Err(DecimalError::Malformed);
        }
        if digits.len() > Self::MOST_DIGITS {
            return Err(DecimalError::TooLong);
        }
        let significant = digits.trim_start_matches('0');
        if significant.is_empty() {
            return Ok(Self::default());
        }
        let exponent: i32 = exponent.parse().map_err(|_| DecimalError::OutOfRange)?;
        let exponent = i64::from(exponent) - fraction.len() as i64;
        if (exponent + significant.len() as i64 - 1).abs() > Self::LARGEST_EXPONENT {
            return Err(DecimalError::OutOfRange);
        }
        let size: IBig = significant.parse().map_err(|_| DecimalError::Malformed)?;
        Ok(Self::new(if mantissa.starts_with('-') { -size } else { size }, exponent as i32))
    }
}

/// Valid both in the `.rhumb` format and as a JSON number.
impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MOST_ZEROS: usize = 9;
        if self.digits < IBig::ZERO {
            f.write_str("-")?;
        }
        let digits = (&self.digits).unsigned_abs().to_string();
        let shift = self.exponent.unsigned_abs() as usize;
        if self.exponent >= 0 && shift <= MOST_ZEROS {
            write!(f, "{digits}{}", "0".repeat(shift))
        } else if self.exponent < 0 && shift <= digits.len() + MOST_ZEROS {
            let padded = format!("{digits:0>width$}", width = shift + 1);
            let (whole, fraction) = padded.split_at(padded.len() - shift);
            write!(f, "{whole}.{fraction}")
        } else {
            let (first, rest) = digits.split_at(1);
            let point = if rest.is_empty() { "" } else { "." };
            write!(f, "{first}{point}{rest}e{}", self.exponent + rest.len() as i32)
        }
    }
}

impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_string())
    }
}

impl<'de> Deserialize<'de> for Decimal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prints_what_it_read() {
        let cases = [
            ("4.50", "4.5"),
            ("-.001", "-0.001"),
            ("+1200", "1200"),
            ("-0", "0"),
            ("12.5e40", "1.25e41"),
            ("1E-30", "1e-30"),
            ("0.1000000000000000000000001", "0.1000000000000000000000001"),
        ];
        for (written, printed) in cases {
            let number: Decimal = written.parse().unwrap();
            assert_eq!(number.to_string(), printed);
            assert_eq!(number.to_f64(), written.parse::<f64>().unwrap());
        }
    }

    #[test]
    fn a_double_reads_back_from_its_shortest_decimal() {
        for value in [0.0, -0.1, 1200.0, 5405875.84496396, 5e-324, f64::MAX] {
            assert_eq!(Decimal::shortest(value).to_f64(), value);
            assert!(Decimal::writable(value).to_string().parse::<Decimal>().is_ok());
        }
        assert_eq!(Decimal::shortest(0.1).to_string(), "0.1");
    }

    #[test]
    fn refuses_what_is_not_a_finite_number() {
        for text in ["", ".", "NaN", "inf", "1e", "--1", "1_000", "0x10", "1.2.3"] {
            assert_eq!(text.parse::<Decimal>(), Err(DecimalError::Malformed), "{text}");
        }
        assert_eq!("1e999999999999".parse::<Decimal>(), Err(DecimalError::OutOfRange));
        assert_eq!("1e-301".parse::<Decimal>(), Err(DecimalError::OutOfRange));
        assert_eq!("1".repeat(401).parse::<Decimal>(), Err(DecimalError::TooLong));
    }
}

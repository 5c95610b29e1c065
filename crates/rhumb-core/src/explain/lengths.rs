//! Lengths and areas in words.

use crate::network::{Decimal, Unit};

/// To four significant digits: "4.27 km", "12 chains", "1 chain", "3.5".
pub fn length_words(value: f64, unit: Option<Unit>) -> String {
    let number = rounded(value);
    match unit {
        Some(unit) => format!("{number} {}", unit.after(&number)),
        None => number,
    }
}

/// "4.27 km²", "12 square chains", "3.5 square units".
pub fn area_words(value: f64, unit: Option<Unit>) -> String {
    let number = rounded(value);
    match unit {
        Some(unit @ (Unit::Chain | Unit::Pole | Unit::Link)) => {
            format!("{number} square {}", unit.after(&number))
        }
        Some(unit) => format!("{number} {}²", unit.short_name()),
        None => format!("{number} square {}", bare_unit(&number)),
    }
}

/// What a sentence calls a length with no unit, after this number.
pub(super) fn bare_unit(number: &str) -> &'static str {
    if number == "1" { "unit" } else { "units" }
}

fn rounded(value: f64) -> String {
    match format!("{value:.3e}").parse() {
        Ok(rounded) if f64::is_finite(rounded) => Decimal::shortest(rounded).to_string(),
        _ => "∞".into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_four_digits_and_no_trailing_zero() {
        assert_eq!(length_words(4.27004, Some(Unit::Kilometre)), "4.27 km");
        assert_eq!(length_words(123_456.0, Some(Unit::Metre)), "123500 m");
        assert_eq!(length_words(0.99999, Some(Unit::Chain)), "1 chain");
        assert_eq!(length_words(12.0, Some(Unit::Chain)), "12 chains");
        assert_eq!(length_words(-0.0, None), "0");
        assert_eq!(area_words(0.012345678, Some(Unit::NauticalMile)), "0.01235 nmi²");
        assert_eq!(area_words(1.0, Some(Unit::Pole)), "1 square pole");
        assert_eq!(area_words(3.5, None), "3.5 square units");
    }
}

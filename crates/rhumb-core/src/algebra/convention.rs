//! The two ways to count angles, and how angles are written in each.

use dashu_int::UBig;
use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use super::{Angle, Arc};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Convention {
    /// Anticlockwise from east, as an [`Angle`] is.
    #[default]
    FromEast,
    /// Clockwise from north.
    Bearings,
}

impl Convention {
    pub fn name(self) -> &'static str {
        match self {
            Self::FromEast => "anticlockwise from east",
            Self::Bearings => "clockwise from north",
        }
    }

    /// From an angle to its number in this convention, and back again too.
    pub fn convert(self, angle: Angle) -> Angle {
        let (numerator, denominator) = angle.fraction();
        let mirrored = 90 * i128::from(denominator) - numerator as i128;
        match self {
            Self::FromEast => angle,
            Self::Bearings => Angle::ratio(mirrored, denominator.into()).unwrap_or(angle),
        }
    }

    /// Likewise, for degrees that may be too fine for an angle. They come out in [0, 360).
    pub fn convert_degrees(self, degrees: &RBig) -> RBig {
        let converted = match self {
            Self::FromEast => degrees.clone(),
            Self::Bearings => RBig::from(90) - degrees,
        };
        let turns = (&converted / RBig::from(360)).floor();
        converted - RBig::from(turns * 360)
    }

    pub fn convert_arc(self, arc: Arc) -> Arc {
        match self {
            Self::FromEast => arc,
            Self::Bearings => Arc::new(
                self.convert(arc.end),
                arc.closed_end,
                self.convert(arc.start),
                arc.closed_start,
            ),
        }
    }

    /// A number that is in this convention already: `43`, or as a bearing `047` or `045°20'`.
    pub fn number(self, converted: Angle) -> String {
        match self {
            Self::FromEast => converted.to_string(),
            Self::Bearings => three_figures(&degrees_text(&converted.to_rational(), false)),
        }
    }

    /// "43°", or as a bearing "047°".
    pub fn words(self, angle: Angle) -> String {
        with_degree_mark(&self.number(self.convert(angle)))
    }
}

/// "22.5°" from `22.5`, and "2π/7" from `2pi/7`.
pub fn with_degree_mark(number: &str) -> String {
    if number.contains(['p', '°']) { number.replace("pi", "π") } else { format!("{number}°") }
}

/// Pads the whole degrees with zeros.
pub(super) fn three_figures(number: &str) -> String {
    let figures = number.bytes().take_while(u8::is_ascii_digit).count();
    let zeros = if number.contains('p') { 0 } else { 3_usize.saturating_sub(figures) };
    "0".repeat(zeros) + number
}

/// Degrees that are not negative, exactly: in decimals, else in minutes and seconds, else by π.
pub(super) fn degrees_text(degrees: &RBig, prefers_minutes: bool) -> String {
    let (decimals, minutes) = (decimal(degrees), || sexagesimal(degrees));
    let exact = if prefers_minutes { minutes().or(decimals) } else { decimals.or_else(minutes) };
    exact.unwrap_or_else(|| {
        let half_turns = degrees / RBig::from(180);
        format!("{}pi/{}", half_turns.numerator(), half_turns.denominator())
    })
}

fn decimal(value: &RBig) -> Option<String> {
    // The middle of two angles has one more place than they have.
    const PLACES: usize = Angle::DECIMAL_PLACES as usize + 1;
    let scaled = value * RBig::from(UBig::from(10u8).pow(PLACES));
    let digits = scaled.is_int().then(|| format!("{:0>1$}", scaled.to_string(), PLACES + 1))?;
    let (whole, fraction) = digits.split_at(digits.len() - PLACES);
    Some(format!("{whole}.{}", fraction.trim_end_matches('0')).trim_end_matches('.').into())
}

fn sexagesimal(degrees: &RBig) -> Option<String> {
    let minutes = degrees.fract() * RBig::from(60);
    let seconds = minutes.fract() * RBig::from(60);
    let mut text = format!("{}°{:0>2}'", degrees.floor(), minutes.floor().to_string());
    if !seconds.is_zero() {
        let zero = if seconds < RBig::from(10) { "0" } else { "" };
        text += &format!("{zero}{}\"", decimal(&seconds)?);
    }
    Some(text)
}

//! What the grammar finds in a sentence, before any of it has a meaning.

use std::ops::Range;

use dashu_ratio::RBig;

use super::compass::CompassPoint;
use super::quantity::Quantity;

/// Some tokens, by their positions.
pub type Span = Range<usize>;

pub enum Utterance {
    Statements(Vec<Clause>),
    /// The target and the reference.
    Where([Span; 2]),
    Locate(Span),
    Whether(Clause),
}

pub struct Clause {
    pub subject: Subject,
    pub verb: Option<Verb>,
    pub placing: Placing,
    pub reference: Span,
}

pub enum Subject {
    Named(Span),
    /// That of the clause before. `is_contrast` if "but" joins them.
    Shared {
        is_contrast: bool,
    },
    /// "which": the reference of the clause before.
    LastReference,
}

#[derive(Clone, Copy, Default)]
pub struct Verb {
    pub is_plural: bool,
    pub is_negated: bool,
}

/// All that stands between "Mill is" and "Bridge".
#[derive(Clone)]
pub struct Placing {
    pub span: Span,
    pub is_negated: bool,
    /// It may stand outside the span, after the reference.
    pub length: Option<Box<Extent>>,
    pub alternatives: Vec<Alternative>,
}

impl Placing {
    /// "3 km from"
    pub fn of_length(span: Span, length: Box<Extent>, is_complete: bool) -> Self {
        let anywhere =
            Alternative { span: span.clone(), direction: Direction::Anywhere, is_complete };
        Self { span, is_negated: false, length: Some(length), alternatives: vec![anywhere] }
    }

    pub fn is_length_alone(&self) -> bool {
        self.length.is_some()
            && matches!(&self.alternatives[..], [only] if matches!(only.direction, Direction::Anywhere))
    }

    /// With what follows the reference, unless that says a second time how far or which way.
    pub fn with(self, tail: Option<Tail>) -> Result<Self, &'static str> {
        match tail {
            None => Ok(self),
            Some(Tail::Length(length)) if self.length.is_none() => {
                Ok(Self { length: Some(length), ..self })
            }
            Some(Tail::Direction(only)) if self.is_length_alone() && !self.is_negated => {
                Ok(Self { alternatives: vec![only], ..self })
            }
            Some(_) => Err("one of each"),
        }
    }
}

/// The part of a placing that follows the reference.
#[derive(Clone)]
pub enum Tail {
    /// "at a distance of 4 km"
    Length(Box<Extent>),
    /// "on a bearing of 047°"
    Direction(Alternative),
}

/// A length, or a band of them.
#[derive(Clone)]
pub struct Extent {
    pub span: Span,
    pub stretch: Stretch,
    /// The same in other units: "(1.9 mi)".
    pub conversion: Option<Stretch>,
    /// Whether the words keep it from the direction, as in "3 km away and further north than".
    pub stands_apart: bool,
}

#[derive(Clone)]
pub enum Stretch {
    One(Option<Precision>, Amount),
    /// The middle and the tolerance.
    Around([Amount; 2]),
    Between {
        is_rough: bool,
        edges: [Amount; 2],
    },
    AtLeast(Amount),
    AtMost(Amount),
    /// "nearly 3 km", "3 or 4 km"
    Vague,
}

/// A number, and the word for its unit, which may be none that Rhumb knows.
#[derive(Clone)]
pub struct Amount {
    pub span: Span,
    pub quantity: Result<Quantity, &'static str>,
    pub unit: Option<Span>,
}

#[derive(Clone)]
pub struct Alternative {
    pub span: Span,
    pub direction: Direction,
    /// Whether the reference can follow it, as after "north of" and "above".
    pub is_complete: bool,
}

#[derive(Clone)]
pub enum Direction {
    Same,
    Anywhere,
    Nowhere,
    Toward(Option<Precision>, CompassPoint),
    /// "north and east"
    Both([CompassPoint; 2]),
    /// "further north"
    Further(CompassPoint),
    /// "between north and north-east"
    Between([CompassPoint; 2]),
    /// `is_bearing` if the words say so.
    Angles {
        is_bearing: bool,
        angles: Box<Angles>,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Precision {
    Rough,
    Exact,
}

#[derive(Clone)]
pub enum Angles {
    One {
        precision: Option<Precision>,
        heading: Heading,
        tolerance: Option<Degrees>,
    },
    Between([Degrees; 2]),
    /// Each edge, and whether it is closed.
    Interval([(Degrees, bool); 2]),
    AllBut(Degrees),
}

#[derive(Clone)]
pub enum Heading {
    Plain(Degrees),
    /// So far from one cardinal point towards another, as in "S 30° W" and "30° west of south".
    Turned {
        from: CompassPoint,
        degrees: Degrees,
        toward: CompassPoint,
    },
    Point(CompassPoint),
}

#[derive(Clone)]
pub struct Degrees {
    pub value: RBig,
    /// What one in its last digit is worth.
    pub step: RBig,
    /// As in 047, which only a bearing has.
    pub has_leading_zero: bool,
}

impl Degrees {
    /// `None` if it has too many digits.
    pub fn of(digits: &str) -> Option<Self> {
        const MOST_DIGITS: usize = 60;
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        if digits.len() > MOST_DIGITS {
            return None;
        }
        let step = RBig::ONE / RBig::from(dashu_int::UBig::from(10u8).pow(fraction.len()));
        let value = [whole, fraction].concat().parse::<RBig>().ok()? * &step;
        Some(Self { value, step, has_leading_zero: whole.len() == 3 && whole.starts_with('0') })
    }

    /// With minutes, or after those with seconds. `None` unless they are under 60 and follow a whole number.
    pub fn with_sixtieths(self, part: Self, per_degree: u32) -> Option<Self> {
        let unit = RBig::ONE / RBig::from(per_degree);
        let is_valid = part.value < RBig::from(60) && self.step == &unit * RBig::from(60);
        is_valid.then(|| Self {
            value: self.value + part.value * &unit,
            step: part.step * unit,
            ..self
        })
    }

    /// `None` if the divisor is zero.
    pub fn of_pi(factor: Option<Self>, divisor: Option<Self>) -> Option<Self> {
        let [factor, divisor] = [factor, divisor].map(|own| own.map_or(RBig::ONE, |own| own.value));
        let value = (!divisor.is_zero()).then(|| factor * RBig::from(180) / divisor)?;
        Some(Self { value, step: RBig::ZERO, has_leading_zero: false })
    }
}

//! The terms that a direction stands for, under a document's reading and its way of counting angles.

use dashu_ratio::RBig;

use super::compass::CompassPoint;
use super::excerpt::excerpt;
use super::refusal::Refusal;
use super::syntax::{Alternative, Angles, Degrees, Direction, Heading, Placing, Precision};
use super::tokens::Tokens;
use crate::algebra::{Angle, Arc, Bearing, Calculus, Convention, Term};
use crate::network::{Reading, Settings};

pub struct Meaning<'a> {
    pub tokens: &'a Tokens<'a>,
    pub settings: Settings,
}

/// Whether the words give a compass bearing, and not just an angle.
pub fn has_bearing(placing: &Placing) -> bool {
    placing.alternatives.iter().any(|alternative| match &alternative.direction {
        Direction::Angles { is_bearing: true, .. } => true,
        Direction::Angles { angles, .. } => match &**angles {
            Angles::One { heading: Heading::Plain(degrees), .. } | Angles::AllBut(degrees) => {
                degrees.has_leading_zero
            }
            Angles::One { .. } => true,
            Angles::Between(edges) => edges.iter().any(|edge| edge.has_leading_zero),
            Angles::Interval(edges) => edges.iter().any(|(edge, _)| edge.has_leading_zero),
        },
        _ => false,
    })
}

impl Meaning<'_> {
    pub fn reading(&self) -> Reading {
        self.settings.reading.unwrap_or_default()
    }

    pub fn terms(&self, placing: &Placing, is_verb_negated: bool) -> Result<Vec<Term>, Refusal> {
        let whole = self.tokens.bytes(&placing.span);
        if placing.is_length_alone() {
            return Ok(vec![Term::Any]);
        }
        if placing.is_negated && is_verb_negated {
            return Err(Refusal::new(whole, "this says `not` twice"));
        }
        let is_negated = placing.is_negated || is_verb_negated;
        let has_hedge =
            placing.alternatives.first().is_some_and(|first| first.span.start > placing.span.start);
        let hedge = self.tokens.key(placing.span.start);
        if has_hedge
            && placing.length.is_none()
            && (is_verb_negated && hedge != "either"
                || matches!(hedge, "somewhere" | "immediately") && self.reading() == Reading::Exact)
        {
            let bytes = whole.start..self.tokens.bytes(&placing.alternatives[0].span).start;
            let cause = format!(
                "{} leaves the direction in doubt here",
                excerpt(self.tokens.text[bytes.clone()].trim())
            );
            return Err(Refusal::new(bytes.clone(), cause).or_with(self.tokens.text, bytes, ""));
        }
        self.check_reach_of_precision(&placing.alternatives)?;
        self.check_slashes(&placing.alternatives)?;
        let is_bearing = has_bearing(placing);
        let terms = placing.alternatives.iter().map(|alternative| match alternative.direction {
            // With a length, a puzzle's "north-east" is the diagonal.
            Direction::Toward(None, point)
                if placing.length.is_some() && self.reading() == Reading::Exact =>
            {
                Ok(point.ray())
            }
            _ => self.term(alternative, is_bearing),
        });
        let terms = terms.collect::<Result<Vec<_>, _>>()?;
        Ok(if is_negated { Term::union(&terms).complement().terms() } else { terms })
    }

    pub fn assumes_east(&self, placing: &Placing) -> bool {
        let is_one_angle = |own: &Alternative| matches!(&own.direction, Direction::Angles { angles, .. } if matches!(**angles, Angles::One { .. }));
        self.settings.angles.is_none()
            && !has_bearing(placing)
            && placing.alternatives.iter().any(is_one_angle)
    }

    fn toward(&self, precision: Option<Precision>, point: CompassPoint) -> Term {
        match precision {
            None => point.term(self.reading().calculus()),
            Some(Precision::Rough) => point.term(Calculus::Cone),
            Some(Precision::Exact) => point.ray(),
        }
    }

    /// In "due north or east", "due" may or may not be said of "east" too.
    fn check_reach_of_precision(&self, alternatives: &[Alternative]) -> Result<(), Refusal> {
        for [first, second] in alternatives.array_windows() {
            if let (Direction::Toward(Some(precision), _), Direction::Toward(None, point)) =
                (&first.direction, &second.direction)
                && !first.is_complete
                && self.toward(Some(*precision), *point) != self.toward(None, *point)
            {
                let (text, bytes) = (self.tokens.text, self.tokens.bytes(&second.span));
                let cause = format!(
                    "after {}, {} could be meant exactly or roughly",
                    excerpt(self.tokens.source(&first.span)),
                    excerpt(&text[bytes.clone()])
                );
                let start = bytes.start..bytes.start;
                return Err(Refusal::new(bytes, cause)
                    .or_with(text, start.clone(), "due ")
                    .or_with(text, start, "roughly "));
            }
        }
        Ok(())
    }

    /// "S/W" is as likely to be south-west as south or west.
    fn check_slashes(&self, alternatives: &[Alternative]) -> Result<(), Refusal> {
        for [first, second] in alternatives.array_windows() {
            let slash = first.span.end..second.span.start;
            if let (Direction::Toward(_, one), Direction::Toward(_, other)) =
                (&first.direction, &second.direction)
                && one.is_cardinal()
                && one.between(*other).is_some()
                && self.tokens.source(&slash) == "/"
            {
                let (text, both) = (self.tokens.text, first.span.start..second.span.end);
                let cause = format!(
                    "{} could be one direction or a choice of two",
                    excerpt(self.tokens.source(&both))
                );
                let slash = self.tokens.bytes(&slash);
                return Err(Refusal::new(self.tokens.bytes(&both), cause)
                    .or_with(text, slash.clone(), "-")
                    .or_with(text, slash, " or "));
            }
        }
        Ok(())
    }

    fn term(&self, alternative: &Alternative, is_bearing: bool) -> Result<Term, Refusal> {
        let bytes = self.tokens.bytes(&alternative.span);
        let words = excerpt(&self.tokens.text[bytes.clone()]);
        let refusal = |cause: String| Refusal::new(bytes.clone(), cause);
        match &alternative.direction {
            Direction::Same => Ok(Term::Equal),
            Direction::Anywhere => Ok(Term::Any),
            Direction::Nowhere => Ok(Term::Sector(Arc::open(Angle::ZERO, Angle::ZERO))),
            Direction::Toward(precision, point) => Ok(self.toward(*precision, *point)),
            Direction::Further(point) => Ok(point.half_plane()),
            Direction::Both([first, second]) => match first.between(*second) {
                Some(corner) => Ok(corner.term(Calculus::Projection)),
                None => {
                    Err(refusal(format!("{words} is no direction. For alternatives, write `or`")))
                }
            },
            Direction::Between(points) => {
                let [a, b] = points.map(CompassPoint::angle);
                let [start, end] =
                    if a.walk_against_half_turn(b).is_lt() { [a, b] } else { [b, a] };
                if a == b || a == b.opposite() {
                    return Err(refusal(format!("{words} does not say which way round")));
                }
                Ok(Term::Bearing(Bearing::between(start, end)))
            }
            Direction::Angles { angles, .. } => {
                let convention =
                    if is_bearing { Some(Convention::Bearings) } else { self.settings.angles };
                let Some(convention) =
                    convention.or(is_written_by_rhumb(angles).then_some(Convention::FromEast))
                else {
                    let cause = format!(
                        "{words} does not say how the angle is counted. For a compass bearing write `on a bearing of`"
                    );
                    let number = alternative.span.clone().find(|&at| {
                        !matches!(self.tokens.key(at), "at" | "an" | "angle" | "of" | "in" | "on")
                    });
                    let lead = bytes.start
                        ..number.map_or(bytes.start, |at| self.tokens.list[at].bytes.start);
                    return Err(refusal(cause).or_with(self.tokens.text, lead, "on a bearing of "));
                };
                self.of_angles(angles, convention).map_err(|cause| {
                    let refusal = refusal(format!("in {words}, {cause}"));
                    if is_hedged(angles) {
                        refusal.or_with(self.tokens.text, bytes.end..bytes.end, " ± 5°")
                    } else {
                        refusal
                    }
                })
            }
        }
    }

    /// The error is a cause.
    fn of_angles(&self, angles: &Angles, convention: Convention) -> Result<Term, String> {
        match angles {
            _ if is_hedged(angles) => Err("it is not said how far out the angle may be".into()),
            Angles::One { precision, heading, tolerance } => {
                let is_rough = precision.is_none() && self.reading() == Reading::Rough;
                let doubt = match heading {
                    Heading::Plain(degrees) | Heading::Turned { degrees, .. } if is_rough => {
                        &degrees.step / RBig::from(2)
                    }
                    _ => RBig::ZERO,
                };
                let bearing = bearing(
                    heading,
                    tolerance.as_ref().map_or(&doubt, |own| &own.value),
                    convention,
                )?;
                let is_plain_ray = bearing.is_ray() && convention == Convention::FromEast;
                Ok(if is_plain_ray {
                    Term::Ray(bearing.arc().start)
                } else {
                    Term::Bearing(bearing)
                })
            }
            Angles::Between([first, last]) => {
                let arc = Arc::new(angle(first)?, true, angle(last)?, true);
                if arc.against_half_turn().is_gt() || arc.is_ray() && first.value != last.value {
                    let way = convention.name();
                    return Err(format!(
                        "the range is over 180° when counted {way}: exchange the two angles, or give a tolerance"
                    ));
                }
                let Arc { start, end, .. } = convention.convert_arc(arc);
                Ok(Term::Bearing(Bearing::between(start, end)))
            }
            Angles::Interval([(first, closed_start), (last, closed_end)]) => {
                let arc = Arc::new(angle(first)?, *closed_start, angle(last)?, *closed_end);
                let is_whole_turn = arc.start == arc.end && first.value < last.value;
                let term = if is_whole_turn {
                    Term::whole_turn(arc.start, *closed_start || *closed_end)
                } else {
                    Term::Sector(arc)
                };
                Ok(term.converted(convention))
            }
            Angles::AllBut(gap) => Ok(Term::AllBut(convention.convert(angle(gap)?))),
        }
    }
}

/// The forms that Rhumb writes for a document that counts from east without saying so.
fn is_written_by_rhumb(angles: &Angles) -> bool {
    matches!(
        angles,
        Angles::Interval(_)
            | Angles::AllBut(_)
            | Angles::One { precision: Some(Precision::Exact), tolerance: None, .. }
    )
}

/// "about 047°"
fn is_hedged(angles: &Angles) -> bool {
    matches!(angles, Angles::One { precision: Some(Precision::Rough), tolerance: None, .. })
}

fn within_a_turn(degrees: &Degrees) -> Result<&RBig, String> {
    if degrees.value <= RBig::from(360) {
        Ok(&degrees.value)
    } else {
        Err("an angle cannot be over 360°".into())
    }
}

fn angle(degrees: &Degrees) -> Result<Angle, String> {
    Angle::from_degrees(within_a_turn(degrees)?).ok_or_else(Angle::too_fine)
}

/// A plain number is counted by `convention`. The error is a cause.
pub fn bearing(
    heading: &Heading,
    tolerance: &RBig,
    convention: Convention,
) -> Result<Bearing, String> {
    let from_east = match heading {
        Heading::Plain(degrees) => convention.convert_degrees(within_a_turn(degrees)?),
        Heading::Point(point) => point.angle().to_rational(),
        Heading::Turned { from, degrees, toward } => {
            if from.between(*toward).is_none() || degrees.value > RBig::from(90) {
                return Err(
                    "a quadrant bearing turns at most 90° from one cardinal point towards the next"
                        .into(),
                );
            }
            let is_anticlockwise = from.angle().turned(90) == toward.angle();
            from.angle().to_rational()
                + if is_anticlockwise { degrees.value.clone() } else { -&degrees.value }
        }
    };
    Bearing::around(&from_east, tolerance, Convention::FromEast)
}

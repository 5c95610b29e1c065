//! The distance that a length in words stands for, under a document's reading.

use dashu_ratio::RBig;

use super::excerpt::excerpt;
use super::quantity::Quantity;
use super::refusal::Refusal;
use super::syntax::{Amount, Direction, Extent, Placing, Precision, Span, Stretch};
use super::tokens::Tokens;
use crate::network::{Decimal, Distance, Length, Lengths, Reading, Unit};

pub struct LengthMeaning<'a> {
    pub tokens: &'a Tokens<'a>,
    pub reading: Reading,
}

impl LengthMeaning<'_> {
    fn refusal(&self, span: &Span, why: &str) -> Refusal {
        Refusal::new(
            self.tokens.bytes(span),
            format!("{} {why}", excerpt(self.tokens.source(span))),
        )
    }

    /// The distance of a placing that has one, unless its other words put that in doubt.
    pub fn of_placing(
        &self,
        placing: &Placing,
        is_verb_negated: bool,
    ) -> Result<Option<Distance>, Refusal> {
        let Some(extent) = &placing.length else { return Ok(None) };
        let mut distance = self.of_extent(extent)?;
        let before = self.tokens.key(extent.span.start.wrapping_sub(1));
        // "north of Mount Ida (2,300 m)"
        let is_unmarked_tail = extent.span.start >= placing.span.end
            && matches!(before, "at" | "(" | "," | "and")
            && !matches!(self.tokens.key(extent.span.end), "away" | "distant" | "off");
        if is_unmarked_tail && matches!(distance.unit, Some(Unit::Metre | Unit::Foot)) {
            let end = self.tokens.bytes(&extent.span).end;
            let refusal = self.refusal(&extent.span, "may be a height");
            return Err(refusal.or_with(self.tokens.text, end..end, " away"));
        }
        if placing.is_length_alone() {
            // In "bears 247 m", the letter is for magnetic.
            if matches!(before, "bears" | "bore") {
                return Err(self.refusal(&extent.span, "is not a true bearing"));
            }
            return match (placing.is_negated, is_verb_negated, &mut distance.lengths) {
                (false, false, _) => Ok(Some(distance)),
                (true, false, Lengths::Between { near, far })
                | (false, true, Lengths::Between { near, far })
                    if near.is_none() || far.is_none() =>
                {
                    std::mem::swap(near, far);
                    Ok(Some(distance))
                }
                _ => Err(self.refusal(&extent.span, "cannot follow `not`: say how far it is")),
            };
        }
        if is_verb_negated || placing.is_negated && !extent.stands_apart {
            let why = "could be what `not` denies: give the distance a sentence of its own";
            return Err(self.refusal(&extent.span, why));
        }
        let last = placing.alternatives.len() - 1;
        for (index, own) in placing.alternatives.iter().enumerate() {
            let why = match own.direction {
                // A page has an above and a below, but it has no metres.
                Direction::Toward(..)
                    if distance.unit.is_some()
                        && matches!(self.tokens.key(own.span.end - 1), "above" | "below") =>
                {
                    "may be a height. On a map, write `north of` or `south of`"
                }
                _ if extent.stands_apart => continue,
                Direction::Further(_) | Direction::Both(_) => {
                    "may be measured along one axis. Only the straight distance can be stated, as in `3 km from`"
                }
                Direction::Same | Direction::Nowhere => "does not go with this direction",
                _ if own.is_complete && index < last => {
                    "could be meant for one alternative or for all: give the distance a sentence of its own"
                }
                _ => continue,
            };
            return Err(self.refusal(&extent.span, why));
        }
        Ok(Some(distance))
    }

    pub fn of_extent(&self, extent: &Extent) -> Result<Distance, Refusal> {
        let length = |amount| self.amount(amount).and_then(|own| self.length(own, extent));
        let distance = match &extent.stretch {
            Stretch::One(precision, amount) => {
                let (quantity, unit) = self.amount(amount)?;
                let doubt = match (precision, self.reading) {
                    (Some(Precision::Rough), _) => Some(doubt_of_about(&quantity)),
                    (None, Reading::Rough) => Some(&quantity.step / RBig::from(2)),
                    _ => None,
                };
                let middle = self.length((quantity.clone(), unit), extent)?;
                match doubt {
                    Some(value) => Distance::around(
                        middle,
                        self.length((Quantity { value, ..quantity }, unit), extent)?,
                    ),
                    None => Distance::exactly(middle),
                }
            }
            Stretch::Around([middle, tolerance]) => {
                Distance::around(length(middle)?, length(tolerance)?)
            }
            Stretch::Between { is_rough, edges: [near, far] } => {
                self.check_scale(near, far, extent)?;
                let [mut near, mut far] = [self.amount(near)?, self.amount(far)?];
                if *is_rough && (near.1.is_some() || near.0.value <= far.0.value) {
                    near.0.value = (&near.0.value - doubt_of_about(&near.0)).max(RBig::ZERO);
                    far.0.value += doubt_of_about(&far.0);
                }
                Distance::between(Some(self.length(near, extent)?), Some(self.length(far, extent)?))
            }
            Stretch::AtLeast(near) => Distance::between(Some(length(near)?), None),
            Stretch::AtMost(far) => Distance::between(None, Some(length(far)?)),
            Stretch::Vague => {
                let why = "does not say how far out it may be: write `about`, or a range";
                return Err(self.refusal(&extent.span, why));
            }
        };
        let distance = distance.map_err(|cause| {
            let words = excerpt(self.tokens.source(&extent.span));
            Refusal::new(self.tokens.bytes(&extent.span), format!("in {words}, {cause}"))
        })?;
        self.check_conversion(extent, &distance)?;
        Ok(distance)
    }

    /// "two to three hundred" starts at 200.
    fn check_scale(&self, near: &Amount, far: &Amount, extent: &Extent) -> Result<(), Refusal> {
        let is_scaled = |amount: &Amount| {
            amount.span.clone().any(|at| matches!(self.tokens.key(at), "hundred" | "thousand"))
        };
        if near.unit.is_none() && is_scaled(far) && !is_scaled(near) {
            return Err(self.refusal(&extent.span, "could be meant in two ways: write digits"));
        }
        Ok(())
    }

    /// What follows in brackets, as in "3 km (1.9 mi)", adds nothing, but must say the same.
    fn check_conversion(&self, extent: &Extent, distance: &Distance) -> Result<(), Refusal> {
        let Some(stretch) = &extent.conversion else { return Ok(()) };
        let band = |stretch: &Stretch| {
            let stretch = match stretch.clone() {
                Stretch::One(_, amount) => Stretch::One(Some(Precision::Rough), amount),
                other => other,
            };
            let own = Extent { stretch, conversion: None, ..extent.clone() };
            self.of_extent(&own).map(|own| own.band(distance.unit))
        };
        let mut own = band(&extent.stretch)?;
        if let Stretch::AtLeast(edge) | Stretch::AtMost(edge) = &extent.stretch {
            own = band(&Stretch::One(None, edge.clone()))?;
        }
        if own.intersection(&band(stretch)?).is_empty() {
            return Err(self.refusal(&extent.span, "gives two lengths that differ"));
        }
        Ok(())
    }

    fn length(
        &self,
        (quantity, unit): (Quantity, Option<Unit>),
        extent: &Extent,
    ) -> Result<Length, Refusal> {
        match Decimal::exact(&quantity.value) {
            Some(value) => Ok(Length { value, unit }),
            None => Err(self.refusal(&extent.span, "has no end as a decimal: write it as one")),
        }
    }

    fn amount(&self, amount: &Amount) -> Result<(Quantity, Option<Unit>), Refusal> {
        let refusal = |why| self.refusal(&amount.span, why);
        let quantity = amount.quantity.clone().map_err(refusal)?;
        let Some(span) = &amount.unit else { return Ok((quantity, None)) };
        let (text, bytes) = (self.tokens.text, self.tokens.bytes(span));
        let name = text[bytes.clone()].split_whitespace().collect::<Vec<_>>().join(" ");
        let has_dot = span.end < amount.span.end && self.tokens.key(span.end) == ".";
        let in_doubt = |why, other| {
            let bytes =
                bytes.start..bytes.end + usize::from(has_dot && text[bytes.end..].starts_with('.'));
            Err(refusal(why).or_with(text, bytes.clone(), "metres").or_with(text, bytes, other))
        };
        let is_bare = matches!(self.tokens.key(span.start), "unit" | "units");
        match Unit::named(&name) {
            None if name == "M" => {
                in_doubt("could be in metres or in nautical miles", "nautical miles")
            }
            // As old gazetteers write miles.
            Some(Unit::Metre) if has_dot && name == "m" => {
                in_doubt("could be in metres or in miles", "miles")
            }
            None if !is_bare => Err(self.refusal(
                &amount.span,
                &format!("is not a length in a unit that Rhumb knows: {}", Unit::NAMES),
            )),
            None | Some(Unit::Foot | Unit::Yard | Unit::Chain | Unit::Pole | Unit::Link)
                if span.start == amount.span.start + 1
                    && matches!(self.tokens.key(amount.span.start), "a" | "an") =>
            {
                let article = self.tokens.list[amount.span.start].bytes.clone();
                Err(refusal("could be a length or a thing").or_with(text, article, "1"))
            }
            unit => Ok((quantity, unit)),
        }
    }
}

/// A tenth, or half of the last digit if that is more.
fn doubt_of_about(quantity: &Quantity) -> RBig {
    (&quantity.value / RBig::from(10)).max(&quantity.step / RBig::from(2))
}

//! Showing and changing a statement's distance.

use rhumb_core::network::{Decimal, Distance, Lengths, Unit};

/// An edge of a band of distances.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rim {
    Near,
    Far,
    /// Of an exact distance, which changes as a whole.
    Both,
}

impl Rim {
    /// The distance with this edge at another length, in the distance's own unit. Edges that meet
    /// make an exact distance, and a near edge at zero is gone.
    pub fn moved(self, distance: &Distance, to: Decimal) -> Distance {
        let band = distance.band(None);
        let near = Decimal::exact(&band.near).filter(|near| *near != Decimal::default());
        let far = band.far.as_ref().and_then(Decimal::exact);
        let lengths = match (self, near, far) {
            (Self::Both, ..) => Lengths::Exactly(to),
            (Self::Near, _, Some(far)) if to.to_f64() >= far.to_f64() => Lengths::Exactly(far),
            (Self::Far, Some(near), _) if to.to_f64() <= near.to_f64() => Lengths::Exactly(near),
            (Self::Near, _, far) => {
                let near = Some(to).filter(|near| *near != Decimal::default() || far.is_none());
                Lengths::Between { near, far }
            }
            (Self::Far, near, _) => Lengths::Between { near, far: Some(to) },
        };
        Distance { lengths, unit: distance.unit }
    }
}

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
pub fn round_step(least: f64) -> f64 {
    let decade = 10_f64.powf(least.log10().floor());
    decade * [1.0, 2.0, 5.0].into_iter().find(|step| step * decade >= least).unwrap_or(10.0)
}

/// The nearest multiple of a step, without the stray digits of binary arithmetic.
pub fn round_length(length: f64, step: f64) -> Decimal {
    format!("{:.12e}", (length / step).round() * step).parse().unwrap_or_default()
}

/// A drawn length to two digits, or to three if it starts with 1, as a distance.
pub fn drawn_distance(length: f64) -> Distance {
    let step = 10_f64.powf((length / 20.0).log10().floor());
    Distance { lengths: Lengths::Exactly(round_length(length, step)), unit: None }
}

/// How many of the document's units make one of the distance's own.
pub fn unit_size(distance: &Distance, document: Option<Unit>) -> f64 {
    distance.unit.zip(document).map_or(1.0, |(own, other)| own.in_units_of(other).to_f64().value())
}

/// As a field shows it and reads it back: "3 to 5 km", "at most 2".
pub fn field_words(distance: &Distance, document: Option<Unit>) -> String {
    words(distance, document, [" to ", "at most ", "at least "])
}

/// For the canvas: "3–5 km", "≤ 2".
pub fn label_words(distance: &Distance, document: Option<Unit>) -> String {
    words(distance, document, ["–", "≤ ", "≥ "])
}

fn words(distance: &Distance, document: Option<Unit>, [to, most, least]: [&str; 3]) -> String {
    let with_unit = |length: &Decimal| {
        let number = length.to_string();
        match distance.unit.or(document) {
            Some(unit) => format!("{number} {}", unit.after(&number)),
            None => number,
        }
    };
    match &distance.lengths {
        Lengths::Exactly(length) => with_unit(length),
        Lengths::Around { middle, tolerance } => format!("{middle} ± {}", with_unit(tolerance)),
        Lengths::Between { near: Some(near), far: Some(far) } => {
            format!("{near}{to}{}", with_unit(far))
        }
        Lengths::Between { near: None, far: Some(far) } => format!("{most}{}", with_unit(far)),
        Lengths::Between { near, far: None } => {
            format!("{least}{}", with_unit(&near.clone().unwrap_or_default()))
        }
    }
}

/// A length well inside the band with these edges. `None` if it allows every length.
pub fn typical_length([near, far]: [f64; 2]) -> Option<f64> {
    match (near > 0.0, far.is_finite()) {
        (true, true) => Some((near + far) / 2.0),
        (true, false) => Some(near * 1.25),
        (false, true) => Some(far * 0.75),
        (false, false) => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rhumb_core::formats::rhumb::parse_distance;

    #[test]
    fn what_a_field_or_a_label_shows_reads_back() {
        for text in ["4km", "1chain", "4±0.5nmi", "3..5", "..500m", "3ft..", "1e-30..1e40"] {
            let distance = parse_distance(text).unwrap();
            for shown in [field_words(&distance, None), label_words(&distance, None)] {
                assert_eq!(parse_distance(&shown).as_ref(), Ok(&distance), "{shown}");
            }
        }
    }

    #[test]
    fn a_drawn_length_is_rounded_at_any_size() {
        let cases = [
            (4.2345, "4.2"),
            (12.345, "12.3"),
            (0.02071, "0.021"),
            (987_654.0, "990000"),
            (0.0, "0"),
        ];
        for (length, rounded) in cases {
            assert_eq!(drawn_distance(length).to_string(), rounded);
        }
    }

    #[test]
    fn one_edge_moves_and_the_other_stays() {
        let cases = [
            ("4±0.5km", Rim::Far, "6", "3.5..6km"),
            ("3..5", Rim::Near, "0", "..5"),
            ("3..5", Rim::Near, "7", "5"),
            ("3..5", Rim::Far, "1", "3"),
            ("3..", Rim::Near, "4", "4.."),
            ("3m", Rim::Both, "4", "4m"),
        ];
        for (before, rim, to, after) in cases {
            let moved = rim.moved(&parse_distance(before).unwrap(), to.parse().unwrap());
            assert_eq!(moved.to_string(), after);
        }
    }
}

//! An answer, as JSON and for people. The JSON keys are a public contract.

use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use super::output::{warn, without_controls};
use super::regions::Regions;
use super::related::Related;
use rhumb_core::algebra::Vector;
use rhumb_core::explain::measures::miss_words;
use rhumb_core::explain::sentences::{coincidences_note, margins_note};
use rhumb_core::formats::rhumb::quote;
use rhumb_core::network::{Decimal, Network, Point, Unit};
use rhumb_core::solver::{
    Attempt, Coincidences, DecidedBy, DistanceRange, Margins, Missed, Pair, Proof, Refutation,
    Solution, Tightest,
};

/// The numbers are the exit statuses.
#[derive(Clone, Copy, Default, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Consistent = 0,
    Inconsistent = 1,
    #[default]
    Unknown = 3,
}

#[derive(Clone, Default, Serialize)]
pub struct Report {
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    exact: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    checked_bits: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    decided_by: Option<DecidedBy>,
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "line_numbers")]
    pub conflict: Vec<ConflictLine>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub argument: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub minimal: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "suspects_lines")]
    pub suspects: Option<Vec<ConflictLine>>,
    /// The lines that may be suspects too.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub undecided_suspects: Vec<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unit: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "places_by_name")]
    points: Option<Vec<Place>>,
    /// What the points miss, if the verdict is unknown.
    #[serde(skip_serializing_if = "Option::is_none")]
    misses: Option<Vec<Miss>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    regions: Option<Regions>,
    #[serde(skip_serializing_if = "Option::is_none")]
    margins: Option<&'static str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    must_coincide: Vec<Vec<String>>,
    /// Remarks to print on standard error.
    #[serde(skip)]
    notes: Vec<String>,
    #[serde(flatten)]
    related: Option<Related>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
}

#[derive(Clone)]
pub struct ConflictLine {
    pub line: usize,
    pub sentence: String,
}

#[derive(Clone, Serialize)]
struct Miss {
    line: usize,
    degrees: f64,
    length: f64,
    #[serde(skip)]
    words: String,
}

#[derive(Clone)]
struct Place {
    name: String,
    is_pinned: bool,
    /// The x and y as text, since a pin or a solution may have more digits than an `f64` holds.
    coordinates: [String; 2],
}

impl Report {
    pub fn unknown(reason: String) -> Self {
        Self::default().with_reason(reason)
    }

    pub fn with_reason(self, reason: String) -> Self {
        Self { reason: Some(reason), ..self }
    }

    pub fn with_regions(self, regions: Regions) -> Self {
        Self { regions: Some(regions), ..self }
    }

    pub fn with_unit(self, network: &Network) -> Self {
        Self { unit: network.unit().map(Unit::short_name), ..self }
    }

    /// Adds the best layout found, and what it misses, to an unknown verdict.
    pub fn with_attempt(self, network: &Network, attempt: &Attempt) -> Self {
        let miss = |missed: &Missed| Miss {
            line: network.statements[missed.statement].line,
            degrees: missed.degrees,
            length: missed.length,
            words: miss_words(missed, network.unit()),
        };
        let misses = Some(attempt.misses.iter().map(miss).collect());
        Self { points: Some(places(network, &attempt.places, None)), misses, ..self }
    }

    pub fn proved(verdict: Verdict, proof: Proof) -> Self {
        let checked_bits = if let Proof::Checked { bits } = proof { Some(bits) } else { None };
        Self { verdict, exact: Some(proof == Proof::Exact), checked_bits, ..Self::default() }
    }

    pub fn refuted(Refutation { proof, decided_by }: Refutation) -> Self {
        Self { decided_by: Some(decided_by), ..Self::proved(Verdict::Inconsistent, proof) }
    }

    pub fn solved(network: &Network, solution: &Solution, coincidences: &Coincidences) -> Self {
        let margins = solution.places_in(network).margins();
        let names = |group: &Vec<_>| group.iter().map(|&id| network.name(id).into()).collect();
        let notes = [coincidences_note(network, coincidences), margins_note(margins)];
        Self {
            points: Some(places(network, &solution.places, solution.long_places.as_deref())),
            margins: match margins {
                Margins::Met => None,
                Margins::MetAsPrinted { .. } => Some("met_as_printed"),
                Margins::Missed { .. } => Some("missed"),
            },
            must_coincide: coincidences.groups.iter().map(names).collect(),
            notes: notes.into_iter().flatten().collect(),
            ..Self::proved(Verdict::Consistent, solution.proof)
        }
    }

    pub fn related(
        network: &Network,
        pair: Pair,
        tightest: &Tightest,
        range: &DistanceRange,
    ) -> Self {
        let related = Related::new(network, pair, tightest, range);
        Self { related: Some(related), ..Self::proved(Verdict::Consistent, tightest.proof) }
    }

    pub fn coordinates(&self) -> Option<Vec<[String; 2]>> {
        Some(
            self.points
                .as_ref()
                .filter(|_| self.misses.is_none())?
                .iter()
                .map(|place| place.coordinates.clone())
                .collect(),
        )
    }

    pub fn print_notes(&self) {
        for note in &self.notes {
            warn(&format!("note: {note}"));
        }
    }

    pub fn exit_status(&self) -> u8 {
        self.verdict as u8
    }

    pub fn json(&self) -> String {
        serde_json::to_string(self).expect("coordinates are JSON numbers") + "\n"
    }

    pub fn prose(&self) -> String {
        let mut lines = vec![self.headline()];
        if self.misses.is_some() {
            lines.push("The best layout found:".into());
        }
        for Place { name, is_pinned, coordinates: [x, y] } in self.points.iter().flatten() {
            let keyword = if *is_pinned { "pin" } else { "point" };
            lines.push(format!("{keyword} {} at {x}, {y}", quote(name)));
        }
        for Miss { line, words, .. } in self.misses.iter().flatten() {
            lines.push(format!("It misses line {line}: {words}."));
        }
        lines.extend(self.regions.iter().flat_map(Regions::sentences));
        lines.extend(self.related.iter().flat_map(Related::lines));
        match self.conflict.len() {
            0 => {}
            1 => lines.push("\nThis cannot hold:".into()),
            _ => lines.push("\nThese cannot all hold:".into()),
        }
        for ConflictLine { line, sentence } in &self.conflict {
            lines.push(format!("  line {line}: {sentence}"));
        }
        if self.minimal == Some(false) {
            lines.push("Some of them may not be needed.".into());
        }
        if !self.argument.is_empty() {
            lines.push("\nWhy:".into());
            lines.extend(self.argument.iter().map(|remark| format!("  {remark}")));
        }
        if let Some(suspects) = &self.suspects {
            lines.push(match suspects.len() {
                0 if self.undecided_suspects.is_empty() => {
                    "\nNo one statement can be the only mistake.".into()
                }
                0 => "\nNo one statement was found that could be the only mistake.".into(),
                1 => "\nThis alone could be the mistake:".into(),
                _ => "\nAny one of these could be the only mistake:".into(),
            });
            lines.extend(
                suspects.iter().map(|own| format!("  line {}: {}", own.line, own.sentence)),
            );
        }
        without_controls(&(lines.join("\n") + "\n"))
    }

    fn headline(&self) -> String {
        let reason = self.reason.as_deref();
        let verdict = match (self.verdict, self.decided_by) {
            (Verdict::Unknown, _) => return format!("Unknown: {}.", reason.unwrap_or_default()),
            (Verdict::Consistent, _) => "Consistent",
            (_, Some(DecidedBy::Qualitative)) => "Inconsistent, by qualitative propagation",
            (_, Some(DecidedBy::Quantitative)) => "Inconsistent, by propagating sectors",
            (_, Some(DecidedBy::Simplex)) => "Inconsistent, by the linear inequalities",
            (_, Some(DecidedBy::Distances)) => "Inconsistent, by the distances",
            (_, Some(DecidedBy::Search) | None) => "Inconsistent, by search",
        };
        let proof = match self.checked_bits {
            Some(bits) => format!("checked at {bits} bits"),
            None if self.exact == Some(true) => "proved exactly".into(),
            None => "distances met to one part in 10⁹".into(),
        };
        match reason {
            Some(reason) => format!("{verdict} ({proof}), but {reason}."),
            None => format!("{verdict} ({proof})."),
        }
    }
}

fn places(network: &Network, doubles: &[Vector], long: Option<&[[Decimal; 2]]>) -> Vec<Place> {
    let place = |(id, point): (usize, &Point)| Place {
        name: point.name.clone(),
        is_pinned: point.pin.is_some(),
        coordinates: match point.pin.as_ref().or(long.map(|long| &long[id])) {
            Some(decimals) => decimals.each_ref().map(Decimal::to_string),
            None => doubles[id].map(shortest),
        },
    };
    network.points.iter().enumerate().map(place).collect()
}

/// The fewest digits that read back as the same `f64`.
fn shortest(value: f64) -> String {
    let is_moderate = value == 0.0 || (1e-6..1e16).contains(&value.abs());
    // Adding zero turns −0 into 0.
    if is_moderate { (value + 0.0).to_string() } else { format!("{value:e}") }
}

fn line_numbers<S: Serializer>(
    conflict: &[ConflictLine],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(conflict.iter().map(|entry| entry.line))
}

fn suspects_lines<S: Serializer>(
    suspects: &Option<Vec<ConflictLine>>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    line_numbers(suspects.as_deref().unwrap_or_default(), serializer)
}

fn places_by_name<S: Serializer>(
    places: &Option<Vec<Place>>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.collect_map(places.iter().flatten().map(|place| {
        // Raw values keep all the digits.
        let numbers =
            place.coordinates.each_ref().map(|text| serde_json::from_str::<&RawValue>(text).ok());
        (&place.name, numbers)
    }))
}

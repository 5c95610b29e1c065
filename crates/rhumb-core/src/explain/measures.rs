//! Answers about distances and regions, in words.

use super::answers::possible_directions;
use super::lengths::{area_words, bare_unit, length_words};
use super::sentences::series;
use super::wording::{Wording, with_names};
use crate::algebra::{Angle, Arc, Calculus, Convention, Relation, Term};
use crate::network::{Network, Statement, Unit};
use crate::solver::{Allowance, DistanceRange, Missed, Region};

/// "5 km", "1 to 7 km", "at least 2 km", or `None` if it can be any distance.
pub fn range_words(range: &DistanceRange, unit: Option<Unit>) -> Option<String> {
    let number = |length| length_words(length, None);
    Some(match (range.least, range.greatest) {
        (0.0, None) => return None,
        (least, None) => format!("at least {}", with_unit(least, unit)),
        (least, Some(greatest)) if number(least) == number(greatest) => with_unit(greatest, unit),
        (0.0, Some(greatest)) => format!("at most {}", with_unit(greatest, unit)),
        (least, Some(greatest)) => format!("{} to {}", number(least), with_unit(greatest, unit)),
    })
}

/// Where a number alone would not be taken for a length.
pub(super) fn with_unit(length: f64, unit: Option<Unit>) -> String {
    let words = length_words(length, unit);
    if unit.is_some() { words } else { format!("{words} {}", bare_unit(&words)) }
}

/// "Tower is 1 to 7 km from Inn", of the target and the reference.
pub fn distance_sentence(
    names: [&str; 2],
    range: &DistanceRange,
    unit: Option<Unit>,
) -> Option<String> {
    Some(with_names(names, &format!("{} from", range_words(range, unit)?)))
}

/// "164° to 168°", rounded outward, with as many decimals as its width calls for.
fn arc_words(arc: Arc, convention: Convention) -> String {
    let places = (1.0 - arc.width().log10()).ceil().clamp(0.0, 2.0);
    let arc = convention.convert_arc(arc);
    let scale = 10f64.powf(places);
    let words = |degrees: f64| {
        convention.words(convention.convert(Angle::rounded(degrees / scale, places as u32)))
    };
    let [start, end] = [arc.start, arc.end].map(|edge| edge.to_degrees() * scale);
    if arc.width() < 0.005 {
        return words(start.round());
    }
    format!("{} to {}", words((start + 0.05).floor()), words((end - 0.05).ceil()))
}

/// Where the others put a statement's target, as far as that tells against the statement: "at 164°
/// to 168° from", "4.1 to 4.3 km from" or "3 km north or north-east of". The reference follows.
pub(super) fn allowed_predicate(network: &Network, allowance: &Allowance) -> Option<String> {
    let (statement, wording) = (&network.statements[allowance.statement], Wording::of(network));
    let [by_direction, by_distance] = allowance.clashes(network);
    if !allowance.beside.is_empty() {
        let ranges: Vec<_> = allowance
            .beside
            .iter()
            .filter_map(|range| range_words(range, network.unit()))
            .collect();
        return Some(format!("{} from", series(&ranges, "or")));
    }
    let relation = &allowance.directions.relation;
    let is_in_words =
        statement.terms.iter().all(|term| matches!(term, Term::Atom(..) | Term::Equal));
    let arcs = relation.arcs();
    let directions = if !by_direction && (by_distance || arcs == [Arc::FULL]) {
        None
    } else if arcs.is_empty() || arcs == [Arc::FULL] || is_in_words && says_no(statement, allowance)
    {
        Some(possible_directions(&allowance.directions, wording))
    } else {
        let arcs: Vec<_> = arcs.into_iter().map(|arc| arc_words(arc, wording.convention)).collect();
        Some(format!("at {} from", series(&arcs, "or")))
    };
    let has_length = *relation != Relation::equal() && (by_distance || !by_direction);
    match (range_words(&allowance.distance, network.unit()).filter(|_| has_length), directions) {
        (None, directions) => directions,
        (Some(length), None) => Some(format!("{length} from")),
        (Some(length), Some(directions)) => Some(format!("{length} {directions}")),
    }
}

/// Whether compass words are fine enough to show that the statement is ruled out.
fn says_no(statement: &Statement, allowance: &Allowance) -> bool {
    let cones = Calculus::Cone.relation(allowance.directions.cone);
    !statement.relation.meets(&cones)
}

/// "The rest put Ship at 164° to 168° from Light", or `None` if they rule nothing out by themselves.
pub fn allowance_sentence(network: &Network, allowance: &Allowance) -> Option<String> {
    let statement = &network.statements[allowance.statement];
    let [target, reference] =
        [statement.target, statement.reference].map(|point| network.name(point));
    let predicate = allowed_predicate(network, allowance)?;
    Some(format!("The rest put {target} {predicate} {reference}{}", caveat(network, allowance)))
}

/// What must follow [`allowed_predicate`] and the reference, for them to tell against the statement.
pub(super) fn caveat(network: &Network, allowance: &Allowance) -> &'static str {
    match (allowance.clashes(network), &allowance.beside[..]) {
        ([false, false], []) => ", but nowhere that the statement allows",
        (_, [_, ..]) if !network.statements[allowance.statement].relation.is_any() => {
            ", in that direction"
        }
        _ => "",
    }
}

/// What follows "Ship is": "in an area of 0.82 nmi², 1.4 nmi from west to east and 1.1 nmi from south to north".
pub fn region_words(region: &Region, unit: Option<Unit>) -> String {
    if region.polygons.is_empty() {
        return "anywhere, since no statement ties it to a pin".into();
    }
    if !region.is_bounded {
        return if region.is_tight {
            "in a region that has no end"
        } else {
            "in a region that may have no end"
        }
        .into();
    }
    let [low, high] = region.bounds();
    let [width, height] = [0, 1].map(|axis| with_unit(three_digits(high[axis] - low[axis]), unit));
    let diagonal = (high[0] - low[0]).hypot(high[1] - low[1]);
    let count = region.polygons.len();
    let corners = region.polygons.iter().flatten().map(Vec::len).max().unwrap_or(0);
    let holes = region.polygons.iter().map(|polygon| polygon.len() - 1).sum::<usize>();
    match (corners, count) {
        (1, 1) => "at one place".into(),
        (1, _) => format!("at one of {count} places"),
        (2, 1) => format!("on a line {} long", with_unit(diagonal, unit)),
        (2, _) => format!("on one of {count} lines"),
        // A curve is held in a band whose area says only how finely it was cut.
        _ if !region.is_tight && region.area < 1e-3 * diagonal * diagonal => {
            let curves =
                if count == 1 { "a curve".into() } else { format!("one of {count} curves") };
            format!(
                "on or very near {curves}, {width} from west to east and {height} from south to north"
            )
        }
        _ => {
            let bound = if region.is_tight { "" } else { "at most " };
            let pieces = if count > 1 { format!(" in {count} pieces") } else { String::new() };
            let holes = ["", " with a hole", " with holes"][holes.min(2)];
            let area = area_words(three_digits(region.area), unit);
            format!(
                "in an area of {bound}{area}{pieces}{holes}, {width} from west to east and {height} from south to north"
            )
        }
    }
}

/// A region is not known to more.
fn three_digits(value: f64) -> f64 {
    format!("{value:.2e}").parse().unwrap_or(value)
}

/// "0.02 km too long and 1.5° off"
pub fn miss_words(missed: &Missed, unit: Option<Unit>) -> String {
    let way = if missed.length > 0.0 { "long" } else { "short" };
    let parts = [
        (missed.length != 0.0)
            .then(|| format!("{} too {way}", with_unit(three_digits(missed.length.abs()), unit))),
        (missed.degrees > 0.0)
            .then(|| format!("{}° off", length_words(three_digits(missed.degrees), None))),
    ];
    let parts: Vec<_> = parts.into_iter().flatten().collect();
    if parts.is_empty() { "on an edge that it excludes".into() } else { series(&parts, "and") }
}

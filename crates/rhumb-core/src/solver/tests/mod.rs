mod audits;
mod cases;
mod checker;
mod coincidences;
mod collapses;
mod layouts;
mod margins;
mod measured;
mod properties;
mod queries;
pub mod random;
mod scale;
mod sessions;

use dashu_base::Abs;

use super::*;
use crate::algebra::property::for_all;
use crate::algebra::{Angle, Arc, Vector, offset};
use crate::formats::rhumb::parse;

fn network(text: &str) -> Network {
    parse(text).unwrap_or_else(|error| panic!("{error} in\n{text}"))
}

fn relate(network: &Network, pair: Pair) -> Tightest {
    Solver::new(network).relate(pair, &|_| {}, &Budget::unlimited()).unwrap().unwrap()
}

fn assert_satisfies(network: &Network, places: &[Vector], context: &str) {
    for (point, place) in network.points.iter().zip(places) {
        assert!(
            point.pinned_at().is_none_or(|pin| pin == *place),
            "{} moved in\n{context}",
            point.name
        );
    }
    for statement in &network.statements {
        let between = offset(places[statement.target], places[statement.reference]);
        let holds = statement.relation.holds_clear_of_open_edges(between, 1e-9)
            && statement.band().is_none_or(|band| band.holds(between[0].hypot(between[1])));
        assert!(holds, "{places:?} break line {} of\n{context}", statement.line);
    }
}

/// Checks the places exactly as they are printed, `margin` degrees inside the open edges.
fn assert_printed_satisfy(places: Places, margin: f64, context: &str) {
    for statement in &places.network.statements {
        let [to, from] = [statement.target, statement.reference].map(|point| places.printed(point));
        let [x, y] = [0, 1].map(|axis| to[axis].to_rational() - from[axis].to_rational());
        let length = x.to_f64().value().hypot(y.to_f64().value());
        assert!(
            statement.band().is_none_or(|band| band.holds(length)),
            "line {} of\n{context}",
            statement.line
        );
        let size = x.clone().abs() + y.clone().abs();
        let direction = if size.is_zero() {
            [0.0; 2]
        } else {
            [x, y].map(|part| (part / &size).to_f64().value())
        };
        let holds = statement.relation.holds_clear_of_open_edges(direction, margin);
        assert!(holds, "{to:?} and {from:?} break line {} of\n{context}", statement.line);
    }
}

/// Whether some solution is 2e-9° clear of every open edge.
fn has_room(network: &Network) -> bool {
    let mut narrowed = network.clone();
    for statement in &mut narrowed.statements {
        let relation = statement.relation.clone();
        for edge in relation.edges().filter(|&edge| !relation.has_direction(edge)) {
            let [start, end] = [-2e-9, 2e-9].map(|by| Angle::rounded(edge.to_degrees() + by, 12));
            statement.relation = statement.relation.without(&Arc::open(start, end).into());
        }
    }
    match decide(&narrowed, &Budget::unlimited()) {
        Outcome::Unknown(reason) => panic!("{reason}"),
        outcome => matches!(outcome, Outcome::Consistent(_)),
    }
}

/// Whether the outcome says consistent. Its places must then meet the margins, unless they say that
/// they do not and no places could. If it says inconsistent, the checker must accept a refutation.
fn judged(network: &Network, outcome: &Outcome, context: &str) -> bool {
    let solution = match outcome {
        Outcome::Consistent(solution) => solution,
        Outcome::Inconsistent(_) => {
            let logged = logged_refutation(network, &Budget::unlimited()).unwrap();
            assert_eq!(logged.map(|logged| logged.check()), Some(Ok(())), "\n{context}");
            return false;
        }
        Outcome::Unknown(reason) => panic!("{reason} on\n{context}"),
    };
    let places = solution.places_in(network);
    match places.margins() {
        Margins::Met => {
            assert_satisfies(network, places.doubles, context);
            assert_printed_satisfy(places, 1e-9, context);
        }
        Margins::MetAsPrinted { .. } => assert_printed_satisfy(places, 1e-9, context),
        Margins::Missed { .. } => {
            assert_printed_satisfy(places, -1e-12, context);
            assert!(!has_room(network), "the margins could be met in\n{context}");
        }
    }
    true
}

fn is_consistent(text: &str) -> bool {
    let network = network(text);
    judged(&network, &decide(&network, &Budget::unlimited()), text)
}

/// The verdict of both strategies, which must agree.
fn both_say(text: &str) -> bool {
    let network = network(text);
    let by_textbook = judged(&network, &decide_by_textbook(&network, &Budget::unlimited()), text);
    assert_eq!(is_consistent(text), by_textbook, "the strategies differ on\n{text}");
    by_textbook
}

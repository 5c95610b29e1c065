mod cases;
mod checker;
mod coincidences;
mod layouts;
mod properties;
mod queries;
pub mod random;
mod scale;

use super::*;
use crate::algebra::{Vector, offset};
use crate::formats::rhumb::parse;

fn network(text: &str) -> Network {
    parse(text).unwrap_or_else(|error| panic!("{error} in\n{text}"))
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
        let holds = statement.relation.holds_clear_of_open_edges(between, 1e-9);
        assert!(holds, "{places:?} break line {} of\n{context}", statement.line);
    }
}

/// Whether the outcome says consistent. Its places must then satisfy the statements.
fn judged(network: &Network, outcome: &Outcome, context: &str) -> bool {
    match outcome {
        Outcome::Consistent(solution) if solution.long_places.is_none() => {
            assert_satisfies(network, &solution.places, context)
        }
        Outcome::Unknown(reason) => panic!("{reason} on\n{context}"),
        _ => {}
    }
    matches!(outcome, Outcome::Consistent(_))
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

//! A network and its refutation, as the separate checker takes them.

use rhumb_check::{Arc, Statement};

use super::distances::{self, Logged};
use super::problem::Problem;
use super::{Budget, Unknown, fast};
use crate::network::{self, Decimal, Network};

#[derive(Clone)]
pub struct LoggedRefutation {
    pub network: rhumb_check::Network,
    pub log: Logged,
}

impl LoggedRefutation {
    /// The error is the checker's first fault.
    pub fn check(&self) -> Result<(), String> {
        match &self.log {
            Logged::Directions(log) => {
                rhumb_check::check(&self.network, log).map_err(|fault| fault.to_string())
            }
            Logged::Distances(bands, proof) => {
                rhumb_check::distances::check(&self.network, bands, proof)
                    .map_err(|fault| fault.to_string())
            }
        }
    }
}

/// Runs the very search that gives the verdict. Gives `None` for a consistent network.
pub fn logged_refutation(
    network: &Network,
    budget: &Budget,
) -> Result<Option<LoggedRefutation>, Unknown> {
    let problem = Problem::whole(network);
    let log = if problem.has_bands() {
        distances::logged(&problem, budget)?
    } else {
        fast::log_of(&problem, budget)?.map(Logged::Directions)
    };
    let pins = network.points.iter().map(|point| point.pin.as_ref());
    let network = rhumb_check::Network {
        pins: pins.map(|pin| pin.map(|pin| pin.each_ref().map(Decimal::to_rational))).collect(),
        statements: network.statements.iter().map(statement).collect(),
    };
    Ok(log.map(|log| LoggedRefutation { network, log }))
}

fn statement(own: &network::Statement) -> Statement {
    let arcs = own.relation.arcs().into_iter().map(|arc| Arc {
        start: arc.start.to_rational(),
        end: arc.end.to_rational(),
        closed_start: arc.closed_start,
        closed_end: arc.closed_end,
    });
    let pair = [own.target, own.reference];
    Statement { pair, arcs: arcs.collect(), has_apex: own.relation.has_apex() }
}

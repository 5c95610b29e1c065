//! One network, and all that the fast strategy has worked out about it.

use std::borrow::Cow;

use super::fast::{self, Verdict};
use super::problem::Problem;
use super::queries::{self, Tightest};
use super::{Budget, Outcome, Pair, Unknown};
use crate::network::{Network, Statement, StatementId};

/// Answers one question after another, each starting from what the last has left: the encoding, the
/// learnt clauses and the simplex basis. A question may be stopped, and the next is none the worse.
#[derive(Default)]
pub struct Solver<'a> {
    network: Cow<'a, Network>,
    verdict: Option<Verdict>,
}

impl<'a> Solver<'a> {
    pub fn new(network: &'a Network) -> Self {
        Self { network: Cow::Borrowed(network), verdict: None }
    }

    pub fn network(&self) -> &Network {
        &self.network
    }

    /// Turns to another network. Nothing is lost if only its names, lines or drawing differ.
    pub fn update(&mut self, network: Network) {
        let meaning = |own: &Statement| (own.target, own.reference, own.relation.clone());
        let [old, new] = [&*self.network, &network];
        let pins = [old, new].map(|own| own.points.iter().map(|point| &point.pin));
        let statements = [old, new].map(|own| own.statements.iter().map(meaning));
        let ([old_pins, new_pins], [old_statements, new_statements]) = (pins, statements);
        if !(old_pins.eq(new_pins) && old_statements.eq(new_statements)) {
            self.verdict = None;
        }
        self.network = Cow::Owned(network);
    }

    fn verdict(&mut self, budget: &Budget) -> Result<(Problem<'_>, &mut Verdict), Unknown> {
        let problem = Problem::whole(&self.network);
        let verdict = match self.verdict.take() {
            Some(known) => known,
            None => fast::verdict(&problem, budget)?,
        };
        Ok((problem, self.verdict.insert(verdict)))
    }

    pub fn decide(&mut self, budget: &Budget) -> Outcome {
        match self.verdict(budget) {
            Ok((problem, verdict)) => verdict.outcome(&problem, budget),
            Err(reason) => Outcome::Unknown(reason),
        }
    }

    /// Gives `None` for an inconsistent network. `report` hears of each outer bound on the way.
    pub fn relate(
        &mut self,
        pair: Pair,
        report: &dyn Fn(Tightest),
        budget: &Budget,
    ) -> Result<Option<Tightest>, Unknown> {
        let (problem, Verdict::Consistent(solved)) = self.verdict(budget)? else { return Ok(None) };
        queries::relate(&problem, solved, pair, report, budget).map(Some)
    }

    /// Gives `None` for an inconsistent network.
    pub fn implied(&mut self, budget: &Budget) -> Result<Option<Vec<StatementId>>, Unknown> {
        let (problem, Verdict::Consistent(solved)) = self.verdict(budget)? else { return Ok(None) };
        queries::implied(&problem, solved, budget).map(Some)
    }
}

//! One network, and all that has been worked out about it.

use std::borrow::Cow;
use std::cell::RefCell;

use super::distances::{self, DistanceRange};
use super::fast::{self, Verdict};
use super::linear::Frame;
use super::problem::Problem;
use super::queries;
use super::{Budget, Outcome, Pair, Tightest, Unknown};
use crate::algebra::{Relation, Vector};
use crate::network::{Network, Statement, StatementId};

/// Answers one question after another, each starting from what the last has left: the encoding, the
/// learnt clauses and the simplex basis. A question may be stopped, and the next is none the worse.
#[derive(Default)]
pub struct Solver<'a> {
    network: Cow<'a, Network>,
    /// On the directions alone.
    verdict: Option<Verdict>,
    /// On the whole, if it has distances.
    measured: Option<Outcome>,
}

impl<'a> Solver<'a> {
    pub fn new(network: &'a Network) -> Self {
        Self { network: Cow::Borrowed(network), ..Self::default() }
    }

    pub fn network(&self) -> &Network {
        &self.network
    }

    /// Turns to another network. Nothing is lost if only its names, lines or drawing differ.
    pub fn update(&mut self, network: Network) {
        let meaning = |own: &Statement| {
            (own.target, own.reference, own.relation.clone(), own.band().cloned())
        };
        let [old, new] = [&*self.network, &network];
        let pins = [old, new].map(|own| own.points.iter().map(|point| &point.pin));
        let statements = [old, new].map(|own| own.statements.iter().map(meaning));
        let ([old_pins, new_pins], [old_statements, new_statements]) = (pins, statements);
        if !(old_pins.eq(new_pins) && old_statements.eq(new_statements)) {
            (self.verdict, self.measured) = (None, None);
        }
        // Another drawing is another place to look for a layout.
        self.measured
            .take_if(|known| matches!(known, Outcome::Unknown(_)) && old.points != new.points);
        self.network = Cow::Owned(network);
    }

    fn verdict(&mut self, budget: &Budget) -> Result<(Problem<'_>, &mut Verdict), Unknown> {
        let problem = Problem::whole(&self.network).without_bands();
        let verdict = match self.verdict.take() {
            Some(known) => known,
            None => fast::verdict(&problem, budget)?,
        };
        Ok((problem, self.verdict.insert(verdict)))
    }

    pub fn decide(&mut self, budget: &Budget) -> Outcome {
        if self.network.has_distances() {
            let decide = || distances::decide(&Problem::whole(&self.network), budget);
            let outcome = self.measured.take().unwrap_or_else(decide);
            self.measured =
                Some(outcome.clone()).filter(|own| *own != Outcome::Unknown(Unknown::Stopped));
            return outcome;
        }
        match self.verdict(budget) {
            Ok((problem, verdict)) => verdict.outcome(&problem, budget),
            Err(reason) => Outcome::Unknown(reason),
        }
    }

    /// Those of a solution, perhaps spoilt by rounding.
    fn places(&mut self, budget: &Budget) -> Result<Option<Vec<Vector>>, Unknown> {
        if !self.network.has_distances() {
            let (problem, Verdict::Consistent(solved)) = self.verdict(budget)? else {
                return Ok(None);
            };
            return Ok(Some(solved.rounded_places(&problem, &Frame::of(&problem))));
        }
        match self.decide(budget) {
            Outcome::Consistent(solution) => Ok(Some(solution.places)),
            Outcome::Inconsistent(_) => Ok(None),
            Outcome::Unknown(reason) => Err(reason),
        }
    }

    /// Gives `None` for an inconsistent network. `report` hears of each outer bound on the way.
    pub fn relate(
        &mut self,
        pair: Pair,
        report: &dyn Fn(Tightest),
        budget: &Budget,
    ) -> Result<Option<Tightest>, Unknown> {
        if self.network.has_distances() {
            return self.relate_within(pair, usize::MAX, report, budget);
        }
        self.relate_by_directions(pair, report, budget)
    }

    fn relate_by_directions(
        &mut self,
        pair: Pair,
        report: &dyn Fn(Tightest),
        budget: &Budget,
    ) -> Result<Option<Tightest>, Unknown> {
        let (problem, Verdict::Consistent(solved)) = self.verdict(budget)? else { return Ok(None) };
        queries::relate(&problem, solved, pair, report, budget).map(Some)
    }

    /// Settles for an outer bound once so much work is done.
    pub(super) fn relate_within(
        &mut self,
        pair: Pair,
        most_work: usize,
        report: &dyn Fn(Tightest),
        budget: &Budget,
    ) -> Result<Option<Tightest>, Unknown> {
        /// Beside distances, the directions alone are only a place to start.
        const WORK_ON_DIRECTIONS: usize = 3_000_000;
        let Some(places) = self.places(budget)? else { return Ok(None) };
        let has_distances = distances::bear_on(&Problem::whole(&self.network), pair);
        let latest = RefCell::new(Tightest::unknown());
        let keep = |bound| *latest.borrow_mut() = bound;
        let work = if has_distances { most_work.min(WORK_ON_DIRECTIONS) } else { most_work };
        let found = budget.within(work, |budget| self.relate_by_directions(pair, &keep, budget))?;
        let mut outer = found.unwrap_or(Some(latest.into_inner())).ok_or(Unknown::Disagreement)?;
        if let Some(Outcome::Consistent(solution)) = &self.measured {
            outer.proof = outer.proof.max(solution.proof);
        }
        if !has_distances {
            return Ok(Some(outer));
        }
        report(outer.clone().into_outer_bound());
        distances::narrowed(&Problem::whole(&self.network), &places, pair, outer, most_work, budget)
            .map(Some)
    }

    /// How far apart the pair can be, given its directions. Gives `None` for an inconsistent network.
    pub fn distance(
        &mut self,
        pair: Pair,
        directions: &Relation,
        budget: &Budget,
    ) -> Result<Option<DistanceRange>, Unknown> {
        // Without distances it is a remark on the directions, and must not take much longer.
        let most_work = match self.network.statements.len() {
            _ if self.network.has_distances() => usize::MAX,
            ..50 => 2_000_000,
            _ => 300_000,
        };
        self.distance_within(pair, directions, most_work, budget)
    }

    pub(super) fn distance_within(
        &mut self,
        pair: Pair,
        directions: &Relation,
        most_work: usize,
        budget: &Budget,
    ) -> Result<Option<DistanceRange>, Unknown> {
        let Some(places) = self.places(budget)? else { return Ok(None) };
        if *directions == Relation::equal() {
            return Ok(Some(DistanceRange::exactly(0.0)));
        }
        let range =
            distances::range(&Problem::whole(&self.network), &places, pair, most_work, budget)?;
        Ok(Some(range.unwrap_or(DistanceRange::ANY)))
    }

    /// Gives `None` for an inconsistent network.
    pub fn implied(&mut self, budget: &Budget) -> Result<Option<Vec<StatementId>>, Unknown> {
        if self.network.has_distances() {
            let Some(places) = self.places(budget)? else { return Ok(None) };
            return distances::implied(&Problem::whole(&self.network), &places, budget).map(Some);
        }
        let (problem, Verdict::Consistent(solved)) = self.verdict(budget)? else { return Ok(None) };
        queries::implied(&problem, solved, budget).map(Some)
    }
}

//! The solver's answers about one problem. They name points and statements by id, never by line.

use super::questions::{Answer, Failure, Possibilities, Question, Reply, Run, Verdict};
use rhumb_core::algebra::Relation;
use rhumb_core::explain::argument::Remark;
use rhumb_core::network::{PointId, StatementId};
use rhumb_core::solver::{
    Allowance, Attempt, Coincidences, Conflict, DistanceRange, Location, Pair, Repair, Suspects,
    Tightest, Unknown,
};

/// `None` until the solver has replied.
pub type Known<T> = Option<Result<T, Failure>>;

#[derive(Default)]
pub struct Results {
    pub verdict: Known<Verdict>,
    pub conflict: Known<Conflict>,
    pub argument: Known<Vec<Remark>>,
    pub repairs: Known<Vec<Repair>>,
    pub suspects: Known<Suspects>,
    /// For the first few suspects, in their order.
    pub(super) allowances: Vec<Result<Option<Allowance>, Failure>>,
    pub attempt: Known<Attempt>,
    pub(super) locations: Vec<(PointId, Result<Location, Failure>)>,
    /// Of the pair that was asked about last.
    distance: Option<(Pair, Result<DistanceRange, Failure>)>,
    pub implied: Known<Vec<StatementId>>,
    pub coincidences: Known<Coincidences>,
    /// The tightest relation of the pair that was asked about last.
    tightest: Option<(Pair, Result<Tightest, Failure>)>,
    /// The latest that was heard on the way to one.
    bound: Option<(Pair, Tightest)>,
    /// The last question for yes or no.
    whether: Option<(Pair, Relation, Result<Possibilities, Failure>)>,
}

impl Results {
    pub fn tightest(&self, pair: Pair) -> Option<&Result<Tightest, Failure>> {
        self.tightest.as_ref().filter(|(asked, _)| *asked == pair).map(|(_, known)| known)
    }

    /// The tightest relation, or else an outer bound if one is known.
    pub fn best_relation(&self, pair: Pair) -> Option<&Tightest> {
        let bound = self.bound.as_ref().filter(|(asked, _)| *asked == pair).map(|(_, bound)| bound);
        self.tightest(pair).and_then(|known| known.as_ref().ok()).or(bound)
    }

    pub fn distance(&self, pair: Pair) -> Known<DistanceRange> {
        self.distance.filter(|(asked, _)| *asked == pair).map(|(_, known)| known)
    }

    pub fn location(&self, point: PointId) -> Option<Result<&Location, Failure>> {
        let (_, known) = self.locations.iter().find(|(asked, _)| *asked == point)?;
        Some(known.as_ref().map_err(|failure| *failure))
    }

    pub fn allowance(&self, statement: StatementId) -> Option<&Allowance> {
        self.allowances.iter().flatten().flatten().find(|own| own.statement == statement)
    }

    pub fn whether(&self, pair: Pair, relation: &Relation) -> Known<Possibilities> {
        self.whether
            .as_ref()
            .filter(|(own, asked, _)| *own == pair && asked == relation)
            .map(|&(.., known)| known)
    }

    pub(super) fn record_bound(&mut self, pair: Pair, bound: Tightest) {
        self.bound = Some((pair, bound));
    }

    pub(super) fn forget_failures(&mut self) {
        self.coincidences.take_if(|known| known.is_err());
        self.verdict.take_if(|known| known.is_err());
        self.conflict.take_if(|known| known.is_err());
        self.argument.take_if(|known| known.is_err());
        self.repairs.take_if(|known| known.is_err());
        self.suspects.take_if(|known| known.is_err());
        self.allowances.truncate(self.allowances.iter().take_while(|known| known.is_ok()).count());
        self.attempt.take_if(|known| known.is_err());
        self.locations.retain(|(_, known)| known.is_ok());
        self.distance.take_if(|(_, known)| known.is_err());
        self.implied.take_if(|known| known.is_err());
        self.whether.take_if(|(.., known)| known.is_err());
        self.tightest.take_if(|(_, known)| known.is_err());
    }

    /// Many questions solve the network again in their own way, so a reply may be at odds with the verdict.
    pub(super) fn is_contradicted_by(&self, reply: &Reply) -> bool {
        let says_consistent = match reply {
            Err(Failure::Unknown(Unknown::Disagreement)) => return true,
            Ok(Answer::Run(Run { verdict: Ok(verdict), .. })) => verdict.is_consistent(),
            Ok(Answer::Whether(found)) => found.can_hold || found.can_fail,
            Ok(Answer::Conflict(None) | Answer::Layout(Some(_))) => true,
            Ok(
                Answer::Tightest(None)
                | Answer::Implied(None)
                | Answer::Coincidences(None)
                | Answer::Distance(None)
                | Answer::Location(Location::Nowhere),
            ) => false,
            _ => return false,
        };
        matches!(self.verdict, Some(Ok(verdict)) if verdict.is_consistent() != says_consistent)
    }

    pub(super) fn record(&mut self, question: &Question, reply: Reply) {
        match (question, reply) {
            (Question::Verdict, Ok(Answer::Verdict(verdict))) => self.verdict = Some(Ok(verdict)),
            (Question::Conflict, Ok(Answer::Conflict(Some(conflict)))) => {
                self.conflict = Some(Ok(conflict))
            }
            (Question::Argument(_), Ok(Answer::Argument(remarks))) => {
                self.argument = Some(Ok(remarks))
            }
            (Question::Repairs(_), Ok(Answer::Repairs(repairs))) => {
                self.repairs = Some(Ok(repairs))
            }
            (Question::Implied, Ok(Answer::Implied(Some(implied)))) => {
                self.implied = Some(Ok(implied))
            }
            (Question::Coincidences, Ok(Answer::Coincidences(Some(found)))) => {
                self.coincidences = Some(Ok(found))
            }
            (Question::Tightest(pair), Ok(Answer::Tightest(Some(tightest)))) => {
                self.tightest = Some((*pair, Ok(tightest)));
            }
            (Question::Whether(pair, relation), Ok(Answer::Whether(found))) => {
                self.whether = Some((*pair, relation.clone(), Ok(found)));
            }
            (Question::Suspects(_), Ok(Answer::Suspects(found))) => self.suspects = Some(Ok(found)),
            (Question::Allowance(_), Ok(Answer::Allowance(found))) => {
                self.allowances.push(Ok(found))
            }
            (Question::Attempt, Ok(Answer::Attempt(found))) => self.attempt = Some(Ok(found)),
            (Question::Distance(pair, _), Ok(Answer::Distance(Some(range)))) => {
                self.distance = Some((*pair, Ok(range)))
            }
            (Question::Location(point), Ok(Answer::Location(found))) => {
                self.locations.push((*point, Ok(found)))
            }
            (_, Err(failure)) => self.record_failure(question, failure),
            // An answer of another kind than the question's.
            (_, Ok(_)) => self.record_failure(question, Failure::Crashed),
        }
    }

    fn record_failure(&mut self, question: &Question, failure: Failure) {
        match question {
            Question::Verdict => self.verdict = Some(Err(failure)),
            Question::Conflict => self.conflict = Some(Err(failure)),
            Question::Argument(_) => self.argument = Some(Err(failure)),
            Question::Repairs(_) => self.repairs = Some(Err(failure)),
            Question::Suspects(_) => self.suspects = Some(Err(failure)),
            Question::Allowance(_) => self.allowances.push(Err(failure)),
            Question::Attempt => self.attempt = Some(Err(failure)),
            Question::Distance(pair, _) => self.distance = Some((*pair, Err(failure))),
            Question::Location(point) => self.locations.push((*point, Err(failure))),
            Question::Implied => self.implied = Some(Err(failure)),
            Question::Coincidences => self.coincidences = Some(Err(failure)),
            Question::Tightest(pair) => self.tightest = Some((*pair, Err(failure))),
            Question::Whether(pair, relation) => {
                self.whether = Some((*pair, relation.clone(), Err(failure)))
            }
            Question::Run(_)
            | Question::Arrangement
            | Question::LayoutWith(..)
            | Question::AnotherLayout(_) => {}
        }
    }
}

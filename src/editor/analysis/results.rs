//! The solver's answers about one problem. They name points and statements by id, never by line.

use super::questions::{Answer, Failure, Question, Reply, Run, Verdict};
use rhumb_core::explain::argument::Remark;
use rhumb_core::network::StatementId;
use rhumb_core::solver::{Conflict, Pair, Repair, Tightest, Unknown};

/// `None` until the solver has replied.
pub type Known<T> = Option<Result<T, Failure>>;

#[derive(Default)]
pub struct Results {
    pub verdict: Known<Verdict>,
    pub conflict: Known<Conflict>,
    pub argument: Known<Vec<Remark>>,
    pub repairs: Known<Vec<Repair>>,
    pub implied: Known<Vec<StatementId>>,
    /// The tightest relation of the pair that was asked about last.
    tightest: Option<(Pair, Result<Tightest, Failure>)>,
}

impl Results {
    pub fn tightest(&self, pair: Pair) -> Option<&Result<Tightest, Failure>> {
        self.tightest.as_ref().filter(|(asked, _)| *asked == pair).map(|(_, known)| known)
    }

    pub(super) fn forget_failures(&mut self) {
        self.verdict.take_if(|known| known.is_err());
        self.conflict.take_if(|known| known.is_err());
        self.argument.take_if(|known| known.is_err());
        self.repairs.take_if(|known| known.is_err());
        self.implied.take_if(|known| known.is_err());
        self.tightest.take_if(|(_, known)| known.is_err());
    }

    /// Every question solves the network again, so any reply may be at odds with the verdict.
    pub(super) fn is_contradicted_by(&self, reply: &Reply) -> bool {
        let says_consistent = match reply {
            Err(Failure::Unknown(Unknown::Disagreement)) => return true,
            Ok(Answer::Run(Run { verdict: Ok(verdict), .. })) => verdict.is_consistent(),
            Ok(Answer::Conflict(None) | Answer::Layout(Some(_))) => true,
            Ok(Answer::Tightest(None) | Answer::Implied(None)) => false,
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
            (Question::Tightest(pair), Ok(Answer::Tightest(Some(tightest)))) => {
                self.tightest = Some((*pair, Ok(tightest)));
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
            Question::Implied => self.implied = Some(Err(failure)),
            Question::Tightest(pair) => self.tightest = Some((*pair, Err(failure))),
            Question::Run(_) | Question::LayoutWith(..) | Question::AnotherLayout(_) => {}
        }
    }
}

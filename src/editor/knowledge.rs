//! What is known about the present problem, and what to ask next.

use super::questions::{Answer, Failure, Question, Reply, Run, Verdict};
use rhumb_core::algebra::Vector;
use rhumb_core::explain::argument::Remark;
use rhumb_core::network::StatementId;
use rhumb_core::solver::{Conflict, Counts, Method, Pair, Progress, Repair, Tightest, Unknown};

/// Names one question about one problem, so that a stale answer is known for what it is.
#[derive(Clone, Debug, PartialEq)]
pub struct Ticket {
    pub problem: u64,
    pub question: Question,
}

/// `None` until the solver has replied.
pub type Known<T> = Option<Result<T, Failure>>;

#[derive(Default)]
pub struct Knowledge {
    problem: u64,
    pub verdict: Known<Verdict>,
    /// A run that could not decide is being watched, and must not seem to have found a conflict.
    pub is_withheld: bool,
    pub conflict: Known<Conflict>,
    pub argument: Known<Vec<Remark>>,
    pub repairs: Known<Vec<Repair>>,
    tightest: Option<(Pair, Result<Tightest, Failure>)>,
    pub implied: Known<Vec<StatementId>>,
    /// What the user has asked to be shown: a run or a layout.
    pub errand: Option<Question>,
    /// The work of each method that has been run, and whether it was cut short.
    pub tallies: Vec<(Method, Counts, bool)>,
    /// The solutions shown so far.
    pub layouts: Vec<Vec<Vector>>,
    /// Set once the question in hand has taken a while.
    pub progress: Option<Progress>,
}

/// What the user is looking at, beyond the verdict.
#[derive(Clone, Copy)]
pub struct Interest {
    pub pair: Option<Pair>,
    pub implied: bool,
}

impl Knowledge {
    pub fn forget(&mut self) {
        *self = Self { problem: self.problem + 1, ..Self::default() };
    }

    /// Asks again whatever was stopped or failed.
    pub fn retry(&mut self) {
        self.verdict.take_if(|known| known.is_err());
        self.conflict.take_if(|known| known.is_err());
        self.argument.take_if(|known| known.is_err());
        self.repairs.take_if(|known| known.is_err());
        self.tightest.take_if(|(_, known)| known.is_err());
        self.implied.take_if(|known| known.is_err());
    }

    pub fn is_inconsistent(&self) -> bool {
        !self.is_withheld && matches!(self.verdict, Some(Ok(Verdict::Inconsistent(_))))
    }

    pub fn culprits(&self) -> Option<&Conflict> {
        self.conflict.as_ref()?.as_ref().ok().filter(|_| !self.is_withheld)
    }

    pub fn tightest(&self, pair: Pair) -> Option<&Result<Tightest, Failure>> {
        self.tightest.as_ref().filter(|(own, _)| *own == pair).map(|(_, known)| known)
    }

    /// The most pressing question that is still open.
    pub fn next(&self, interest: Interest) -> Option<Ticket> {
        let question = match (&self.verdict, &self.errand) {
            (None, _) => Question::Verdict,
            (_, Some(errand)) => errand.clone(),
            (Some(Ok(Verdict::Inconsistent(_))), _) => self.next_on_conflict()?,
            (Some(Ok(Verdict::Consistent(_))), _) => {
                let pair = interest.pair.filter(|&pair| self.tightest(pair).is_none());
                let implied = interest.implied && self.implied.is_none();
                pair.map(Question::Tightest).or(implied.then_some(Question::Implied))?
            }
            (Some(Err(_)), _) => return None,
        };
        Some(Ticket { problem: self.problem, question })
    }

    fn next_on_conflict(&self) -> Option<Question> {
        match &self.conflict {
            None => Some(Question::Conflict),
            Some(Ok(it)) if self.argument.is_none() => Some(Question::Argument(it.clone())),
            Some(Ok(it)) if self.repairs.is_none() => Some(Question::Repairs(it.clone())),
            Some(_) => None,
        }
    }

    /// Every question solves the network again, so any reply may be at odds with the verdict.
    fn is_contradicted_by(&self, reply: &Reply) -> bool {
        let says_consistent = match reply {
            Err(Failure::Unknown(Unknown::Disagreement)) => return true,
            Ok(Answer::Run(Run { verdict: Ok(verdict), .. })) => verdict.is_consistent(),
            Ok(Answer::Conflict(None) | Answer::Layout(Some(_))) => true,
            Ok(Answer::Tightest(None) | Answer::Implied(None)) => false,
            _ => return false,
        };
        matches!(self.verdict, Some(Ok(verdict)) if verdict.is_consistent() != says_consistent)
    }

    /// Files a reply, or hands it back if it is an errand's, which is shown and not kept.
    pub fn learn(&mut self, question: &Question, reply: Reply) -> Option<Reply> {
        self.progress = None;
        if self.is_contradicted_by(&reply) {
            self.forget();
            self.verdict = Some(Err(Unknown::Disagreement.into()));
            return None;
        }
        // A reply of another kind than the question's would be the solver contradicting itself.
        let failure = reply.as_ref().err().copied().unwrap_or(Failure::Crashed);
        match (question, reply) {
            (Question::Verdict, Ok(Answer::Verdict(it))) => self.verdict = Some(Ok(it)),
            (Question::Verdict, _) => (self.verdict, self.errand) = (Some(Err(failure)), None),
            (Question::Conflict, Ok(Answer::Conflict(Some(it)))) => self.conflict = Some(Ok(it)),
            (Question::Conflict, _) => self.conflict = Some(Err(failure)),
            (Question::Argument(_), Ok(Answer::Argument(it))) => self.argument = Some(Ok(it)),
            (Question::Argument(_), _) => self.argument = Some(Err(failure)),
            (Question::Repairs(_), Ok(Answer::Repairs(it))) => self.repairs = Some(Ok(it)),
            (Question::Repairs(_), _) => self.repairs = Some(Err(failure)),
            (Question::Implied, Ok(Answer::Implied(Some(it)))) => self.implied = Some(Ok(it)),
            (Question::Implied, _) => self.implied = Some(Err(failure)),
            (Question::Tightest(pair), Ok(Answer::Tightest(Some(it)))) => {
                self.tightest = Some((*pair, Ok(it)));
            }
            (Question::Tightest(pair), _) => self.tightest = Some((*pair, Err(failure))),
            (Question::Run(_) | Question::LayoutWith(..) | Question::AnotherLayout(_), reply) => {
                self.errand = None;
                return Some(reply);
            }
        }
        None
    }
}

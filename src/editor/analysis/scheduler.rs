//! Chooses the one question that the solver works on: the verdict first, then what the user has
//! requested, then whatever would explain the verdict or describe the selection.

use std::rc::Rc;

use super::questions::{Failure, Question, Verdict};
use super::results::Results;
use crate::editor::selection::Located;
use rhumb_core::algebra::Term;
use rhumb_core::solver::{Pair, Unknown};

/// Each takes a query to find what the others allow it.
const MOST_SUSPECTS_TOLD: usize = 12;

/// Names one asking of one question, so that a stale reply is known for what it is.
#[derive(Clone, Debug, PartialEq)]
pub struct Ticket {
    /// The serial number of the problem, or of the request.
    serial: u64,
    pub question: Question,
}

#[derive(Clone, Debug)]
pub struct Job {
    pub ticket: Ticket,
    /// The network that it is about.
    pub text: Rc<str>,
}

pub enum Schedule {
    Unchanged,
    Start(Job),
    Cancel,
}

/// What the user is looking at, beyond the verdict.
#[derive(Clone, Copy)]
pub struct Interest<'a> {
    pub pair: Option<Pair>,
    pub claim: Option<&'a [Term]>,
    pub located: &'a Located,
    pub implied: bool,
    pub has_distances: bool,
}

#[derive(Default)]
pub struct Scheduler {
    last_serial: u64,
    problem_serial: u64,
    /// A run or a solution that the user has asked to see.
    request: Option<Job>,
    in_hand: Option<Ticket>,
}

impl Scheduler {
    pub fn in_hand(&self) -> Option<&Ticket> {
        self.in_hand.as_ref()
    }

    pub fn request(&self) -> Option<&Question> {
        self.request.as_ref().map(|job| &job.ticket.question)
    }

    pub fn set_request(&mut self, question: Question, text: Rc<str>) {
        self.last_serial += 1;
        self.request = Some(Job { ticket: Ticket { serial: self.last_serial, question }, text });
    }

    pub fn drop_request(&mut self) {
        self.request = None;
    }

    pub fn start_new_problem(&mut self) {
        self.last_serial += 1;
        self.problem_serial = self.last_serial;
        self.request = None;
    }

    /// Whether a reply is to the question in hand, which is then finished.
    pub fn accept(&mut self, ticket: &Ticket) -> bool {
        self.in_hand.take_if(|in_hand| in_hand == ticket).is_some()
    }

    /// `text` is the drawing's.
    pub fn reschedule(
        &mut self,
        results: &Results,
        interest: Interest,
        text: &Rc<str>,
    ) -> Schedule {
        let next = self.next(results, interest);
        if next == self.in_hand {
            return Schedule::Unchanged;
        }
        self.in_hand = next.clone();
        match (next, &self.request) {
            (None, _) => Schedule::Cancel,
            (Some(ticket), Some(request)) if ticket == request.ticket => {
                Schedule::Start(request.clone())
            }
            (Some(ticket), _) => Schedule::Start(Job { ticket, text: text.clone() }),
        }
    }

    /// The most pressing question that is still open.
    pub fn next(&self, results: &Results, interest: Interest) -> Option<Ticket> {
        let question = match (&results.verdict, &self.request) {
            (None, _) => Question::Verdict,
            (_, Some(request)) => return Some(request.ticket.clone()),
            (Some(Ok(Verdict::Inconsistent(_))), None) => next_on_conflict(results, interest)?,
            (Some(Ok(Verdict::Consistent(_))), None) => next_on_interest(results, interest)?,
            (Some(Err(Failure::Unknown(Unknown::Distances | Unknown::Stopped))), None)
                if interest.has_distances && results.attempt.is_none() =>
            {
                Question::Attempt
            }
            // Its own part of the network may yet be decided.
            (Some(Err(Failure::Unknown(_))), None) => next_location(results, interest)?,
            (Some(Err(_)), None) => return None,
        };
        Some(Ticket { serial: self.problem_serial, question })
    }
}

fn next_location(results: &Results, interest: Interest) -> Option<Question> {
    let mut points = interest.located.points();
    points.find(|&point| results.location(point).is_none()).map(Question::Location)
}

fn next_on_conflict(results: &Results, interest: Interest) -> Option<Question> {
    match &results.conflict {
        None => Some(Question::Conflict),
        // The region from before the edit must not stand for long.
        _ if let Some(question) = next_location(results, interest) => Some(question),
        Some(Ok(conflict)) if results.argument.is_none() => {
            Some(Question::Argument(conflict.clone()))
        }
        Some(Ok(conflict)) if results.suspects.is_none() => {
            Some(Question::Suspects(conflict.clone()))
        }
        Some(Ok(conflict)) if results.repairs.is_none() => {
            Some(Question::Repairs(conflict.clone()))
        }
        Some(_) => {
            let suspects = results.suspects.as_ref()?.as_ref().ok()?;
            let mut told = suspects.statements.iter().take(MOST_SUSPECTS_TOLD);
            told.nth(results.allowances.len()).copied().map(Question::Allowance)
        }
    }
}

fn next_on_interest(results: &Results, interest: Interest) -> Option<Question> {
    if let Some((pair, relation)) = interest.pair.zip(interest.claim.map(Term::union))
        && results.whether(pair, &relation).is_none()
    {
        return Some(Question::Whether(pair, relation));
    }
    match interest.pair {
        Some(pair) if results.tightest(pair).is_none() => Some(Question::Tightest(pair)),
        Some(pair)
            if let Some(Ok(tightest)) = results.tightest(pair)
                && results.distance(pair).is_none() =>
        {
            Some(Question::Distance(pair, tightest.relation.clone()))
        }
        _ if let Some(question) = next_location(results, interest) => Some(question),
        _ if results.coincidences.is_none() => Some(Question::Coincidences),
        _ if interest.implied && results.implied.is_none() => Some(Question::Implied),
        _ => None,
    }
}

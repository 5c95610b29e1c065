//! What the editor asks of the solver, and how the worker answers.

use serde::{Deserialize, Serialize};

use rhumb_core::algebra::{Atom, Calculus, Vector};
use rhumb_core::explain::argument::{Remark, argue};
use rhumb_core::network::{Network, StatementId};
use rhumb_core::solver::{
    self, Budget, Conflict, Outcome, Pair, Plan, Proof, Refutation, Repair, Solution, Tightest,
    Trace, Unknown,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Question {
    Verdict,
    /// The textbook procedure's steps, and a layout if there is one.
    Run(Plan),
    Conflict,
    Argument(Conflict),
    Repairs(Conflict),
    Tightest(Pair),
    Implied,
    LayoutWith(Pair, Calculus, Atom),
    /// A layout unlike all of these.
    AnotherLayout(Vec<Vec<Vector>>),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Answer {
    Verdict(Verdict),
    Run(Run),
    Conflict(Option<Conflict>),
    Argument(Vec<Remark>),
    Repairs(Vec<Repair>),
    Tightest(Option<Tightest>),
    Implied(Option<Vec<StatementId>>),
    Layout(Option<Vec<Vector>>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    Consistent(Proof),
    Inconsistent(Refutation),
}

impl Verdict {
    pub fn is_consistent(self) -> bool {
        matches!(self, Self::Consistent(_))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Run {
    pub trace: Trace,
    /// The trace stops early, and the verdict is the fast strategy's.
    pub cut_short: bool,
    /// There is none if the method leaves out the simplex stage, and finds no fault without it.
    pub verdict: Result<Verdict, Unknown>,
    pub layout: Option<Vec<Vector>>,
}

/// Why a question has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Unknown(#[from] Unknown),
    #[error("the solver failed on this network")]
    Crashed,
    #[error("the solver could not be loaded")]
    Unavailable,
}

pub type Reply = Result<Answer, Failure>;

impl Question {
    pub fn answer(&self, network: &Network, budget: &Budget) -> Reply {
        let arranged = |solution: Option<Solution>| {
            solution.map(|solution| solver::arrange(network, &solution, budget))
        };
        Ok(match self {
            Self::Verdict => {
                let (verdict, _) = settled(solver::decide(network, budget))?;
                Answer::Verdict(verdict)
            }
            Self::Run(plan) => {
                let (trace, outcome) = solver::record(network, plan, budget);
                let cut_short = outcome == Outcome::Unknown(Unknown::TooLong);
                let outcome = if cut_short { solver::decide(network, budget) } else { outcome };
                let (verdict, solution) = match settled(outcome) {
                    Err(reason @ (Unknown::OnlyPathConsistent | Unknown::Unchecked)) => {
                        (Err(reason), None)
                    }
                    other => other.map(|(verdict, solution)| (Ok(verdict), solution))?,
                };
                Answer::Run(Run { trace, cut_short, verdict, layout: arranged(solution) })
            }
            Self::Conflict => Answer::Conflict(solver::minimal_conflict(network, budget)?),
            Self::Argument(conflict) => Answer::Argument(argue(network, conflict, budget)?),
            Self::Repairs(conflict) => Answer::Repairs(solver::repairs(network, conflict, budget)?),
            Self::Tightest(pair) => {
                Answer::Tightest(solver::Solver::new(network).relate(*pair, &|_| {}, budget)?)
            }
            Self::Implied => Answer::Implied(solver::Solver::new(network).implied(budget)?),
            Self::LayoutWith(pair, calculus, atom) => {
                let outcome = solver::decide_with(network, *pair, &calculus.atom(*atom), budget);
                let (_, solution) = settled(outcome)?;
                Answer::Layout(arranged(solution))
            }
            Self::AnotherLayout(seen) => {
                Answer::Layout(arranged(solver::another_solution(network, seen, budget)?))
            }
        })
    }
}

fn settled(outcome: Outcome) -> Result<(Verdict, Option<Solution>), Unknown> {
    match outcome {
        Outcome::Consistent(solution) => Ok((Verdict::Consistent(solution.proof), Some(solution))),
        Outcome::Inconsistent(refutation) => Ok((Verdict::Inconsistent(refutation), None)),
        Outcome::Unknown(reason) => Err(reason),
    }
}

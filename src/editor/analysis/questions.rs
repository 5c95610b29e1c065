//! What the editor asks of the solver, and how the worker answers.

use serde::{Deserialize, Serialize};

use rhumb_core::algebra::{Relation, Vector};
use rhumb_core::explain::argument::{Remark, Style, argue};
use rhumb_core::network::{Network, PointId, StatementId};
use rhumb_core::solver::{
    self, Allowance, Attempt, Budget, Coincidences, Conflict, DistanceRange, FULL_EFFORT, Location,
    Outcome, Pair, Parts, Plan, Proof, Refutation, Repair, Solution, Solver, Suspects, Tightest,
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
    Suspects(Conflict),
    /// What the other statements allow a suspect's pair.
    Allowance(StatementId),
    /// The best layout, where the verdict is unknown.
    Attempt,
    Tightest(Pair),
    /// How far apart the pair can be, which can have these directions.
    Distance(Pair, Relation),
    Location(PointId),
    Implied,
    Coincidences,
    /// Whether the relation can hold, and whether it can fail.
    Whether(Pair, Relation),
    /// A layout for statements that were just added.
    Arrangement,
    LayoutWith(Pair, Relation),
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
    Suspects(Suspects),
    Allowance(Option<Allowance>),
    Attempt(Attempt),
    Tightest(Option<Tightest>),
    Distance(Option<DistanceRange>),
    Location(Location),
    Implied(Option<Vec<StatementId>>),
    Coincidences(Option<Coincidences>),
    Whether(Possibilities),
    Layout(Option<Vec<Vector>>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Possibilities {
    pub can_hold: bool,
    pub can_fail: bool,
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
    /// There is none if the method leaves out the simplex stage, and finds no fault without it,
    /// or if the distances stay undecided.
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
    /// `on_bound` hears of each outer bound on the way to a tightest relation.
    pub fn answer(
        &self,
        solver: &mut Solver,
        on_bound: &dyn Fn(Tightest),
        budget: &Budget,
    ) -> Reply {
        Ok(match self {
            Self::Verdict => {
                let (verdict, _) = settled(solver.decide(budget))?;
                Answer::Verdict(verdict)
            }
            Self::Tightest(pair) => Answer::Tightest(solver.relate(*pair, on_bound, budget)?),
            Self::Distance(pair, directions) => {
                Answer::Distance(solver.distance(*pair, directions, budget)?)
            }
            Self::Location(point) => {
                Answer::Location(Parts::decide(solver.network(), budget)?.locate(*point, budget)?)
            }
            Self::Suspects(conflict) => {
                Answer::Suspects(solver::suspects(solver.network(), conflict, budget)?)
            }
            Self::Allowance(id) => {
                let all = 0..solver.network().statements.len();
                Answer::Allowance(solver::allowance(solver.network(), *id, all, budget)?)
            }
            Self::Attempt => Answer::Attempt(solver::best_attempt(solver.network(), budget)?),
            Self::Implied => Answer::Implied(solver.implied(budget)?),
            Self::Coincidences => {
                let (_, solution) = settled(solver.decide(budget))?;
                let spread = |mut own| solver::spread_out(solver.network(), &mut own, 0, budget);
                Answer::Coincidences(solution.map(spread).transpose()?)
            }
            Self::Run(plan) => Answer::Run(run(solver.network(), plan, budget)?),
            Self::Conflict => Answer::Conflict(solver::minimal_conflict(solver.network(), budget)?),
            Self::Argument(conflict) => {
                Answer::Argument(argue(solver.network(), conflict, Style::Plain, budget)?)
            }
            Self::Repairs(conflict) => {
                Answer::Repairs(solver::repairs(solver.network(), conflict, budget)?)
            }
            Self::Whether(pair, relation) => {
                let is_possible = |relation: &Relation| {
                    let outcome = solver::decide_with(solver.network(), *pair, relation, budget);
                    settled(outcome).map(|(verdict, _)| verdict.is_consistent())
                };
                Answer::Whether(Possibilities {
                    can_hold: is_possible(relation)?,
                    can_fail: is_possible(&relation.complement())?,
                })
            }
            Self::Arrangement => {
                let (_, solution) = settled(solver.decide(budget))?;
                Answer::Layout(solution.map(|own| solver::arrange(solver.network(), &own, budget)))
            }
            Self::LayoutWith(pair, relation) => {
                let network = solver.network();
                let outcome = solver::decide_with(network, *pair, relation, budget);
                let (_, solution) = settled(outcome)?;
                Answer::Layout(solution.map(|own| solver::arrange(network, &own, budget)))
            }
            Self::AnotherLayout(seen) => {
                let solution = solver::another_solution(solver.network(), seen, budget)?;
                Answer::Layout(solution.map(|own| solver::arrange(solver.network(), &own, budget)))
            }
        })
    }
}

fn run(network: &Network, plan: &Plan, budget: &Budget) -> Result<Run, Unknown> {
    let (trace, outcome) = solver::record(network, plan, budget);
    let cut_short = outcome == Outcome::Unknown(Unknown::TooLong);
    let outcome = if cut_short { solver::decide(network, budget) } else { outcome };
    let (verdict, mut solution) = match settled(outcome) {
        Err(reason @ (Unknown::OnlyPathConsistent | Unknown::Unchecked | Unknown::Distances)) => {
            (Err(reason), None)
        }
        other => other.map(|(verdict, solution)| (Ok(verdict), solution))?,
    };
    if let Some(solution) = &mut solution {
        // A run that is shown to its end must end in the scenario that it chose.
        if cut_short {
            solver::spread_out(network, solution, FULL_EFFORT, budget)?;
        } else {
            solver::rearrange(network, solution, FULL_EFFORT, budget);
        }
    }
    Ok(Run { trace, cut_short, verdict, layout: solution.map(|solution| solution.places) })
}

fn settled(outcome: Outcome) -> Result<(Verdict, Option<Solution>), Unknown> {
    match outcome {
        Outcome::Consistent(solution) => Ok((Verdict::Consistent(solution.proof), Some(solution))),
        Outcome::Inconsistent(refutation) => Ok((Verdict::Inconsistent(refutation), None)),
        Outcome::Unknown(reason) => Err(reason),
    }
}

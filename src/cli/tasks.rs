//! `rhumb solve` and `rhumb relate`

use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

use super::arguments::Strategy;
use super::report::{ConflictLine, Report};
use super::supervisor::Job;
use super::trace::{distance_line, json_line};
use rhumb_core::algebra::Relation;
use rhumb_core::explain::Wording;
use rhumb_core::explain::argument::{Style, argue};
use rhumb_core::explain::measures::allowance_sentence;
use rhumb_core::language::{Found, Names};
use rhumb_core::network::{Network, ORIGIN, PointId};
use rhumb_core::solver::{
    self, Budget, Conflict, DistanceRange, Outcome, Solver, Tightest, Tightness, Unknown,
};

/// The work allowed for arranging a solution as a picture, which is a few milliseconds' worth.
/// Beyond that, the solver's own places are only parted.
const LAYOUT_WORK: usize = 2_000_000;
const SLOW_VERDICT: Duration = Duration::from_millis(300);
/// Each takes a query to find what the others allow it.
const MOST_SUSPECTS_TOLD: usize = 24;

pub fn solve(job: &Job, strategy: Strategy, explain: bool) -> Result<Report, String> {
    let &Job { network, budget, .. } = job;
    let outcome = match strategy {
        Strategy::Fast if network.has_distances() => return Ok(solve_with_distances(job, explain)),
        Strategy::Fast => solver::decide(network, budget),
        Strategy::Textbook => solver::decide_by_textbook(network, budget),
    };
    Ok(report(job, outcome, explain))
}

/// If the verdict is slow to come, the best layout is found first, in case time runs out.
fn solve_with_distances(job: &Job, explain: bool) -> Report {
    let &Job { network, budget, .. } = job;
    let (started, is_sent) = (Instant::now(), Cell::new(false));
    let send_attempt = |progress| {
        if started.elapsed() > SLOW_VERDICT && !is_sent.replace(true) {
            job.send_partial(&undecided(network, Unknown::Stopped, budget), "answer");
        }
        budget.should_continue(progress)
    };
    report(job, solver::decide(network, &Budget::new(&send_attempt)), explain)
}

fn undecided(network: &Network, reason: Unknown, budget: &Budget) -> Report {
    let report = Report::unknown(reason.to_string());
    match network.has_distances().then(|| solver::best_attempt(network, budget)) {
        Some(Ok(attempt)) => report.with_attempt(network, &attempt),
        _ => report,
    }
}

pub fn trace(job: &Job, explain: bool) -> Result<Report, String> {
    let mut print =
        |step, relations: &[Relation]| job.print(json_line(job.network, &step, relations));
    let (distance_steps, outcome) = solver::decide_observed(job.network, &mut print, job.budget);
    for step in &distance_steps {
        // If nobody reads on, the report is not printed either.
        _ = job.print(distance_line(job.network, step));
    }
    Ok(report(job, outcome, explain))
}

fn report(job: &Job, outcome: Outcome, explain: bool) -> Report {
    let wants_explanation = explain && matches!(outcome, Outcome::Inconsistent(_));
    let report = verdict_report(job.network, outcome, job.budget);
    if wants_explanation { with_explanation(job, report) } else { report }
}

pub fn verdict_report(network: &Network, outcome: Outcome, budget: &Budget) -> Report {
    match outcome {
        Outcome::Unknown(reason) => undecided(network, reason, budget),
        Outcome::Inconsistent(refutation) => Report::refuted(refutation),
        Outcome::Consistent(mut solution) => {
            let coincidences = solver::spread_out(network, &mut solution, LAYOUT_WORK, budget);
            Report::solved(network, &solution, &coincidences.unwrap_or_default())
        }
    }
}

/// Adds the conflict and its argument to a refutation, or withdraws it if they do not confirm it.
fn with_explanation(job: &Job, mut report: Report) -> Report {
    let &Job { network, budget, .. } = job;
    job.send_partial(&report, "minimal conflict");
    let conflict = match solver::minimal_conflict(network, budget) {
        Ok(Some(conflict)) => conflict,
        Ok(None) => return incomplete(report, "minimal conflict", Unknown::Disagreement),
        Err(reason) => return incomplete(report, "minimal conflict", reason),
    };
    let conflict_line = |&id: &usize| ConflictLine {
        sentence: Wording::of(network).statement(network, id),
        line: network.statements[id].line,
    };
    report.conflict = conflict.statements.iter().map(conflict_line).collect();
    report.minimal = (!conflict.is_minimal).then_some(false);
    job.send_partial(&report, "argument");
    // A file in the first notation is answered in its own terms.
    let style = if network.version() == 1 { Style::Intervals } else { Style::Plain };
    match argue(network, &conflict, style, budget) {
        Ok(remarks) => {
            for remark in remarks {
                let indent = "  ".repeat(remark.depth);
                report.argument.push(format!("{indent}{}", remark.text(network)));
                report
                    .argument
                    .extend(remark.second_line(network).map(|line| format!("{indent}  {line}")));
            }
            with_suspects(job, report, &conflict)
        }
        Err(reason) => incomplete(report, "argument", reason),
    }
}

fn with_suspects(job: &Job, mut report: Report, conflict: &Conflict) -> Report {
    let &Job { network, budget, .. } = job;
    // People are answered about a file in the first notation as they always were.
    if network.version() == 1 && !job.is_for_json {
        return report;
    }
    job.send_partial(&report, "suspects");
    let suspects = match solver::suspects(network, conflict, budget) {
        Ok(suspects) => suspects,
        Err(reason) => return incomplete(report, "suspects", reason),
    };
    let told = |(index, &id): (usize, &usize)| {
        let mut sentence = Wording::of(network).statement(network, id);
        if !job.is_for_json
            && index < MOST_SUSPECTS_TOLD
            && let Ok(Some(allowance)) =
                solver::allowance(network, id, 0..network.statements.len(), budget)
            && let Some(instead) = allowance_sentence(network, &allowance)
        {
            sentence += &format!(". {instead}.");
        }
        ConflictLine { line: network.statements[id].line, sentence }
    };
    report.suspects = Some(suspects.statements.iter().enumerate().map(told).collect());
    report.undecided_suspects =
        suspects.undecided.iter().map(|&id| network.statements[id].line).collect();
    report
}

/// Says why a part is missing. If two ways of solving disagreed, the verdict goes too.
fn incomplete(report: Report, missing: &str, reason: Unknown) -> Report {
    if reason == Unknown::Disagreement {
        Report::unknown(reason.to_string())
    } else {
        report.with_reason(format!("no {missing}: {reason}"))
    }
}

pub fn relate(job: &Job, names: [&str; 2]) -> Result<Report, String> {
    let mut network = job.network.clone();
    // Every network has an origin, whether or not a line mentions it.
    network.mention(ORIGIN);
    let [target, reference] = names;
    let pair = [find_point(&network, target)?, find_point(&network, reference)?];
    let latest = RefCell::new(None);
    let no_range = DistanceRange { is_tight: false, ..DistanceRange::ANY };
    let on_bound = |bound: Tightest| {
        let report = Report::related(&network, pair, &bound, &no_range);
        job.send_partial(&report, still_missing(&bound));
        latest.replace(Some(bound));
    };
    let mut solver = Solver::new(&network);
    Ok(match (solver.relate(pair, &on_bound, job.budget), latest.take()) {
        (Ok(Some(tightest)), _) => {
            let report = Report::related(&network, pair, &tightest, &no_range);
            if network.version() == 1 && !job.is_for_json {
                return Ok(report);
            }
            job.send_partial(&report, "distance");
            match solver.distance(pair, &tightest.relation, job.budget) {
                Ok(range) => Report::related(&network, pair, &tightest, &range.unwrap_or(no_range)),
                Err(reason) => incomplete(report, "distance", reason),
            }
        }
        (Ok(None), _) => verdict_report(&network, solver.decide(job.budget), job.budget),
        (Err(reason), Some(bound)) => {
            let report = Report::related(&network, pair, &bound, &no_range);
            incomplete(report, still_missing(&bound), reason)
        }
        (Err(reason), None) => Report::unknown(reason.to_string()),
    })
}

fn still_missing(bound: &Tightest) -> &'static str {
    if bound.tightness == Tightness::OuterBound { "exact atoms or edges" } else { "exact edges" }
}

pub fn find_point(network: &Network, name: &str) -> Result<PointId, String> {
    // Where sentences find a name whatever its case, so does this.
    let as_in_a_sentence = || match Names::of(network).find(name) {
        Found::One(found) if network.version() > 1 => network.find(found),
        _ => None,
    };
    network.find(name).or_else(as_in_a_sentence).ok_or_else(|| {
        let similar =
            network.points.iter().find(|point| point.name.to_lowercase() == name.to_lowercase());
        let advice = similar.map(|point| format!("; did you mean \"{}\"?", point.name));
        format!("the network has no point called \"{name}\"{}", advice.unwrap_or_default())
    })
}

#[cfg(test)]
mod tests {
    use rhumb_core::formats::rhumb::parse;
    use rhumb_core::solver::{DecidedBy, Proof, Refutation};

    use super::*;

    #[test]
    fn a_refutation_that_the_other_strategy_does_not_share_is_withdrawn() {
        let network = parse("A cone:N B").unwrap();
        let (sender, _) = std::sync::mpsc::sync_channel(8);
        let job = Job {
            network: &network,
            budget: &Budget::unlimited(),
            is_for_json: false,
            sender: &sender,
        };
        let wrong = Refutation { proof: Proof::Exact, decided_by: DecidedBy::Search };
        let report = report(&job, Outcome::Inconsistent(wrong), true);
        assert_eq!(report.exit_status(), 3);
        assert!(report.prose().starts_with("Unknown: two ways of solving gave different verdicts"));
    }
}

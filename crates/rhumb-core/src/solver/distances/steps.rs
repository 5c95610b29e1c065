//! The search on distances as steps that can be shown.

use std::cell::RefCell;

use super::block::Options;
use super::confirm::seems_met;
use super::event::Event;
use super::framework::Framework;
use super::plane::{norm, scaled};
use super::refutal::Grounds;
use super::ties::Tie;
use super::verdict::{Verdict, verdict};
use crate::algebra::Vector;
use crate::solver::problem::Problem;
use crate::solver::{Budget, DistanceStep, DistanceStepKind, Outcome};

/// Steps are kept until there are this many, or they hold this many places. The last always is.
const MOST_STEPS: usize = 2_000;
const MOST_PLACES: usize = 200_000;

/// Decides the problem, and gives the steps that it took.
pub fn recorded(problem: &Problem, budget: &Budget) -> (Vec<DistanceStep>, Outcome) {
    let recording = RefCell::new(Recording::default());
    let listener = |framework: &Framework, ties: &[&Tie], event: Event| {
        let mut recording = recording.borrow_mut();
        let is_full = recording.steps.len() >= MOST_STEPS || recording.places >= MOST_PLACES;
        let may_be_last = !matches!(
            event,
            Event::Start(_) | Event::Fitted(_) | Event::Backtrack | Event::Relaxed(_)
        );
        recording.skipped += usize::from(is_full);
        if !is_full || may_be_last {
            let step = step(problem, framework, ties, event);
            recording.places += step.places.len();
            if is_full { recording.last = Some(step) } else { recording.steps.push(step) }
        }
    };
    let found =
        verdict(problem, Options { listener: Some(&listener), ..Options::default() }, budget);
    let Recording { mut steps, skipped, last, .. } = recording.into_inner();
    let plain = |kind, statements| DistanceStep { kind, places: Vec::new(), statements };
    if skipped > 1 {
        steps.push(plain(DistanceStepKind::Skipped(skipped - 1), Vec::new()));
    }
    steps.extend(last);
    if let Ok(Verdict::Inconsistent(refutal)) = &found
        && let Grounds::OnTheSpot(pair) = refutal.grounds
    {
        let statements = refutal.core.iter().filter_map(|&own| problem.constraints[own].statement);
        steps.push(plain(DistanceStepKind::Impossible(pair), statements.collect()));
    }
    (steps, found.map_or_else(Outcome::Unknown, |found| found.outcome(problem, budget)))
}

#[derive(Default)]
struct Recording {
    steps: Vec<DistanceStep>,
    places: usize,
    skipped: usize,
    last: Option<DistanceStep>,
}

fn step(problem: &Problem, framework: &Framework, ties: &[&Tie], event: Event) -> DistanceStep {
    use DistanceStepKind as Kind;
    let bars = &framework.bars;
    let missed = |layout| (0..bars.len()).filter(|&bar| !seems_met(&bars[bar], layout)).collect();
    let (kind, layout, involved): (_, &[Vector], Vec<usize>) = match event {
        Event::Shortcut(shortcut) => {
            let points = shortcut.points.iter().map(|&point| framework.points[point]).collect();
            (Kind::Shortcut(points), &[], shortcut.bars.iter().copied().flatten().collect())
        }
        Event::Start(layout) => (Kind::Start, layout, missed(layout)),
        Event::Fitted(layout) => (Kind::Fit, layout, missed(layout)),
        Event::Cases => (Kind::Cases, &[], Vec::new()),
        Event::Relaxed(layout) => (Kind::Relaxed, layout, missed(layout)),
        Event::Split { bar, is_second } => {
            let (pair, part) = (framework.global(bars[bar].pair), bars[bar].relation.clone());
            (Kind::Split { pair, part, is_second }, &[], vec![bar])
        }
        Event::Forces(layout, forces) => {
            let strongest =
                forces.on_bars.iter().map(|&(_, force)| norm(force)).fold(1.0, f64::max);
            let pulls = forces.on_bars.iter().map(|&(bar, force)| {
                (framework.global(bars[bar].pair), scaled(force, -1.0 / strongest))
            });
            (
                Kind::Forces(pulls.collect()),
                layout,
                forces.on_bars.iter().map(|&(bar, _)| bar).collect(),
            )
        }
        Event::Sum(layout, rows) => (Kind::Sum, layout, rows.iter().map(|row| row.bar).collect()),
        Event::Backtrack => (Kind::Backtrack, &[], Vec::new()),
        Event::Solved(layout) => (Kind::Solved, layout, Vec::new()),
    };
    let constraints = involved.iter().flat_map(|&bar| &ties[bar].link.constraints);
    let mut statements: Vec<_> =
        constraints.filter_map(|&own| problem.constraints[own].statement).collect();
    statements.sort_unstable();
    statements.dedup();
    let places =
        framework.points.iter().zip(layout).map(|(&point, &local)| (point, framework.place(local)));
    DistanceStep { kind, places: places.collect(), statements }
}

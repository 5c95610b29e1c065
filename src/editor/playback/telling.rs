//! Which stops of a run are worth a watcher's time: how it opens, a few clear revisions, one dead end
//! from its choice to the next, and whatever a refutation rests on.

use std::mem::discriminant;

use super::loss::{Loss, only_parts_points};
use super::stops::{Stop, distances_start, is_choice};
use rhumb_core::algebra::{Arc, Relation};
use rhumb_core::solver::{Cause, Step, StepId, Trace};
use rhumb_core::sorting::keep_least;

/// The revisions to show, where there is nothing else to show and where there is.
const MOST_REVISIONS: usize = 4;
const FEW_REVISIONS: usize = 2;
/// With its workings shown, a run of so many stops is played whole.
const SHORT_RUN: usize = 40;
const MOST_COMPARED: usize = 60;
/// The chapter on distances is shown whole if it has no more stops than this.
const FEW_TRIALS: usize = 6;

/// Positions, in order. `proof` has the steps that a refutation rests on, in order. A plain run
/// does without the stages of the method.
pub fn telling(trace: &Trace, stops: &[Stop], proof: &[StepId], is_plain: bool) -> Vec<usize> {
    if !is_plain && stops.len() <= SHORT_RUN {
        return (0..stops.len()).collect();
    }
    let (directions, distances) = stops.split_at(distances_start(stops));
    let mut chosen = of_search(trace, directions);
    let count =
        if chosen.len() > 2 || !distances.is_empty() { FEW_REVISIONS } else { MOST_REVISIONS };
    let last_failure = directions.iter().rposition(|stop| is_dead_end(trace, stop));
    chosen.extend(last_failure.filter(|_| !proof.is_empty()));
    let needed = revisions(trace, directions, proof, count);
    // A refutation by the simplex method may need no revision, but it is a surprise only after some.
    let is_by_simplex =
        matches!(last_failure.and_then(|at| directions[at].step(trace)), Some(Step::Simplex(_)));
    chosen.extend(if needed.is_empty() && is_by_simplex {
        revisions(trace, directions, &[], FEW_REVISIONS)
    } else {
        needed
    });
    for (position, stop) in directions.iter().enumerate() {
        let is_stage =
            matches!(stop.step(trace), Some(Step::Begin(_))) || position + 1 == directions.len();
        if position < 2 || is_stage && !is_plain {
            chosen.push(position);
        }
    }
    chosen.extend(of_distances(trace, distances).into_iter().map(|index| directions.len() + index));
    chosen.sort_unstable();
    chosen.dedup();
    chosen
}

fn is_dead_end(trace: &Trace, stop: &Stop) -> bool {
    stop.fails && stop.step(trace) != Some(&Step::Backtrack)
}

/// The first dead end with its choice, the backtrack and the next choice. Failing that, two choices.
fn of_search(trace: &Trace, stops: &[Stop]) -> Vec<usize> {
    let is_choice_at = |&position: &usize| stops[position].step(trace).is_some_and(is_choice);
    let Some(failure) =
        stops.iter().position(|stop| is_dead_end(trace, stop) && stop.choice.is_some())
    else {
        let forks = |&position: &usize| {
            !only_parts_points(trace, &trace.steps[stops[position].steps.start])
        };
        return (0..stops.len()).filter(is_choice_at).filter(forks).take(2).collect();
    };
    let choice = (0..failure).rfind(is_choice_at);
    let backtrack = (failure..stops.len())
        .find(|&position| stops[position].step(trace) == Some(&Step::Backtrack));
    let next_choice = (failure..stops.len()).find(is_choice_at);
    [choice, Some(failure), backtrack, next_choice].into_iter().flatten().collect()
}

/// The clearest revisions. A long run gives one from each of `count` equal parts.
fn revisions(trace: &Trace, stops: &[Stop], proof: &[StepId], count: usize) -> Vec<usize> {
    let is_candidate = |&position: &usize| {
        let stop = &stops[position];
        stop.is_revision(trace)
            && !stop.fails
            && !trace.steps[stop.steps.start].is_idle()
            && (proof.is_empty() || proof.binary_search(&stop.steps.start).is_ok())
    };
    let candidates: Vec<_> = (0..stops.len()).filter(is_candidate).collect();
    let parts = if candidates.len() > MOST_COMPARED { count } else { 1 };
    let mut chosen = Vec::new();
    for part in candidates.chunks(candidates.len().div_ceil(parts).max(1)) {
        let rated = |&position: &usize| {
            (-clarity(trace, &trace.steps[stops[position].steps.start]), position)
        };
        let mut rated: Vec<_> = part.iter().take(MOST_COMPARED).map(rated).collect();
        keep_least(&mut rated, count / parts);
        chosen.extend(rated.into_iter().map(|(_, position)| position));
    }
    chosen
}

/// A revision is clear if it has something to cut off, one sweep to watch, a triangle and a fan with
/// a shape, and words without degrees.
fn clarity(trace: &Trace, step: &Step) -> f64 {
    let &Step::Narrow { before, with, after, cause: Cause::Triangle { first, second, .. }, .. } =
        step
    else {
        return 0.0;
    };
    let [before, with, after, first, second] =
        [before, with, after, first, second].map(|id| trace.relation(id));
    let (cut, legs) = (Loss::between(before, after), [first.arcs(), second.arcs()]);
    let width: f64 = with.arcs().iter().map(Arc::width).sum();
    let mut edges = [first, second, after].into_iter().flat_map(Relation::edges);
    let merits = [
        (cut == Loss::Wedges, 4.0),
        (cut == Loss::Wedges && !before.is_any(), 3.0),
        (legs[0].len() * legs[1].len() == 1, 3.0),
        (legs[0] != legs[1] && (70.0..190.0).contains(&width), 3.0),
        (edges.all(|edge| edge.to_degrees() % 22.5 == 0.0), 4.0),
    ];
    merits.into_iter().filter(|&(has, _)| has).map(|(_, worth)| worth).sum()
}

/// The opening, the first step of each kind, and the last.
fn of_distances(trace: &Trace, stops: &[Stop]) -> Vec<usize> {
    let mut seen = Vec::new();
    let is_telling = |&index: &usize| {
        let done = &trace.distance_steps[..stops[index].distance_steps_done.unwrap_or(0)];
        let kind = done.last().map(|step| discriminant(&step.kind));
        let is_new = !seen.contains(&kind);
        seen.extend(is_new.then_some(kind));
        is_new || stops.len() <= FEW_TRIALS || index + 1 == stops.len()
    };
    (0..stops.len()).filter(is_telling).collect()
}

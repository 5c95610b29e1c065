//! Groups a run's steps into the stops at which playback can stand.

use std::mem::{Discriminant, discriminant};
use std::ops::Range;

use rhumb_core::solver::{Cause, DistanceStepKind, LeafResult, Plan, Step, StepId, Trace};

/// How far one step of the playback goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub enum StepSize {
    Every,
    #[default]
    Changes,
    Decisions,
}

impl StepSize {
    pub const ALL: [Self; 3] = [Self::Every, Self::Changes, Self::Decisions];

    /// The size's name in links and lessons.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Every => "every",
            Self::Changes => "changes",
            Self::Decisions => "decisions",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Every => "Every revision",
            Self::Changes => "Changes only",
            Self::Decisions => "Decisions only",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stop {
    pub steps: Range<StepId>,
    /// The latest choice in force, or for a backtrack the one that it undoes.
    pub choice: Option<StepId>,
    /// It ends in a contradiction.
    pub fails: bool,
    /// In the chapter on distances, how many of its steps are done. There are then no other steps.
    pub distance_steps_done: Option<usize>,
}

impl Stop {
    /// Its step, if it is a single one.
    pub fn step<'a>(&self, trace: &'a Trace) -> Option<&'a Step> {
        (self.steps.len() == 1).then(|| &trace.steps[self.steps.start])
    }

    /// Whether two sides of a triangle are brought to bear on the third.
    pub fn is_revision(&self, trace: &Trace) -> bool {
        matches!(self.step(trace), Some(Step::Narrow { cause: Cause::Triangle { .. }, .. }))
    }
}

/// Makes a stop of each step that `size` shows. The steps that first fill in the matrix share a
/// stop.
pub fn of(trace: &Trace, plan: &Plan, size: StepSize) -> Vec<Stop> {
    let mut stops: Vec<Stop> = Vec::new();
    let mut choices = Vec::new();
    let mut last_source = None;
    for (index, step) in trace.steps.iter().enumerate() {
        if is_choice(step) {
            choices.push(index);
        }
        let choice = if *step == Step::Backtrack { choices.pop() } else { choices.last().copied() };
        let source = source_of_entry(trace, step);
        if largest_size_showing(trace, step) >= size || plan.pick_at(index).is_some() {
            match stops.last_mut() {
                Some(last) if source.is_some() && source == last_source => {
                    last.steps.end = index + 1
                }
                _ => stops.push(Stop {
                    steps: index..index + 1,
                    choice,
                    fails: fails(trace, step),
                    distance_steps_done: None,
                }),
            }
        }
        last_source = source;
    }
    stops.extend(on_distances(trace, size));
    stops
}

/// The position of the chapter on distances, or else of the conclusion.
pub fn distances_start(stops: &[Stop]) -> usize {
    stops.partition_point(|stop| stop.distance_steps_done.is_none())
}

/// One that opens the chapter, and one for each step. Decisions leave out the layouts on the way.
fn on_distances(trace: &Trace, size: StepSize) -> impl Iterator<Item = Stop> {
    use DistanceStepKind as Kind;
    let (steps, end) = (&trace.distance_steps, trace.steps.len());
    (0..=steps.len()).filter(|_| !steps.is_empty()).filter_map(move |done| {
        let kind = steps[..done].last().map(|step| &step.kind);
        let is_on_the_way = matches!(kind, Some(Kind::Relaxed))
            || kind == Some(&Kind::Fit)
                && steps.get(done).is_some_and(|next| next.kind == Kind::Fit);
        let fails = matches!(
            kind,
            Some(
                Kind::Impossible(_)
                    | Kind::Shortcut(_)
                    | Kind::Forces(_)
                    | Kind::Sum
                    | Kind::Backtrack
            )
        );
        (size < StepSize::Decisions || !is_on_the_way).then_some(Stop {
            steps: end..end,
            choice: None,
            fails,
            distance_steps_done: Some(done),
        })
    })
}

pub(super) fn is_choice(step: &Step) -> bool {
    matches!(step, Step::Narrow { cause: Cause::Choice { .. }, .. }) && !step.is_idle()
}

pub(super) fn fails(trace: &Trace, step: &Step) -> bool {
    match step {
        Step::Narrow { after, .. } => {
            !step.is_idle() && !is_choice(step) && trace.relation(*after).is_empty()
        }
        Step::Simplex(leaf) => matches!(leaf.result, LeafResult::Refuted(_)),
        Step::Backtrack => true,
        Step::Begin(_) | Step::Dequeue(_) => false,
    }
}

fn largest_size_showing(trace: &Trace, step: &Step) -> StepSize {
    match step {
        Step::Begin(_) => StepSize::Decisions,
        _ if step.is_idle() => StepSize::Every,
        _ if is_choice(step) || fails(trace, step) => StepSize::Decisions,
        Step::Narrow { .. } | Step::Dequeue(_) => StepSize::Changes,
        Step::Simplex(_) | Step::Backtrack => StepSize::Decisions,
    }
}

/// For a step that only fills in the matrix: whether from a statement, the pins or an earlier stage.
fn source_of_entry(trace: &Trace, step: &Step) -> Option<Discriminant<Cause>> {
    let Step::Narrow { cause, .. } = step else { return None };
    let is_entry = matches!(cause, Cause::Statement(_) | Cause::Pins | Cause::Carried(_));
    (is_entry && !step.is_idle() && !fails(trace, step)).then(|| discriminant(cause))
}

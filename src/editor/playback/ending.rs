//! What happens at a run's conclusion, and when. Times are in milliseconds from reaching it.

use std::collections::VecDeque;

use super::stops::fails;
use crate::editor::analysis::{Run, Verdict};
use crate::editor::document::Drawing;
use rhumb_core::network::StatementId;
use rhumb_core::solver::{DecidedBy, Pair, StepId, premises, unordered};

/// The points are on their way for this long.
const GLIDE: f64 = 900.0;
const BETWEEN_TICKS: f64 = 330.0;
const ALL_TICKS: f64 = 2_000.0;
/// A tick, or the culprits, take this long to settle.
const SETTLING: f64 = 800.0;
const ONE_STEP_BACK: f64 = 700.0;
const ALL_STEPS_BACK: f64 = 2_800.0;
const MOST_LINKS: usize = 60;

/// A pair that the contradiction rests on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    /// The end that is nearer the contradiction comes first.
    pub ends: Pair,
    /// How many steps back from the contradiction.
    pub depth: usize,
}

#[derive(Default)]
pub struct Ending {
    /// The statements that the drawing broke and the solution satisfies, in order.
    mended: Vec<StatementId>,
    /// The steps that a refutation rests on, in order.
    pub proof: Vec<StepId>,
    /// From the contradiction back to statements, the nearest first.
    pub links: Vec<Link>,
}

impl Ending {
    pub fn of(run: &Run, drawing: &Drawing) -> Self {
        let broken = &drawing.layout.broken;
        match run.verdict {
            Ok(Verdict::Consistent(_)) => Self {
                mended: (0..broken.len()).filter(|&id| broken[id]).collect(),
                ..Self::default()
            },
            Ok(Verdict::Inconsistent(refutation))
                if !run.cut_short && refutation.decided_by != DecidedBy::Distances =>
            {
                Self::traced_back(run)
            }
            _ => Self::default(),
        }
    }

    /// Breadth first, from every contradiction.
    fn traced_back(run: &Run) -> Self {
        let steps = &run.trace.steps;
        let premises = premises(&run.trace, steps.len());
        let failures = (0..steps.len()).rev().filter(|&id| fails(&run.trace, &steps[id]));
        let mut queue: VecDeque<(StepId, Option<Link>)> = failures.map(|id| (id, None)).collect();
        let (mut is_needed, mut links) = (vec![false; steps.len()], Vec::<Link>::new());
        while let Some((id, from)) = queue.pop_front() {
            if std::mem::replace(&mut is_needed[id], true) {
                continue;
            }
            let mut link = from;
            if let [target, .., reference] = steps[id].points()[..] {
                let known = links
                    .iter()
                    .find(|own| unordered(own.ends) == unordered([target, reference]))
                    .copied();
                let is_reversed = from.is_some_and(|from| from.ends.contains(&target));
                let ends = if is_reversed { [target, reference] } else { [reference, target] };
                link = known.or(Some(Link { ends, depth: from.map_or(0, |from| from.depth + 1) }));
                links.extend(link.filter(|_| known.is_none() && links.len() < MOST_LINKS));
            }
            queue.extend(
                premises[id]
                    .others
                    .iter()
                    .chain(&premises[id].earlier)
                    .map(|&premise| (premise, link)),
            );
        }
        Self {
            mended: Vec::new(),
            proof: (0..steps.len()).filter(|&id| is_needed[id]).collect(),
            links,
        }
    }

    pub fn time(&self) -> f64 {
        let last_tick = self.mended.len().checked_sub(1).map(|turn| self.time_of_tick(turn));
        last_tick.or_else(|| self.time_of_culprits()).map_or(0.0, |time| time + SETTLING)
    }

    fn time_of_tick(&self, turn: usize) -> f64 {
        GLIDE + turn as f64 * BETWEEN_TICKS.min(ALL_TICKS / self.mended.len() as f64)
    }

    /// For a mended statement: below 0 until its warning turns into a tick, and 1 once that has settled.
    pub fn tick_age(&self, id: StatementId, time: f64) -> Option<f64> {
        let turn = self.mended.binary_search(&id).ok()?;
        Some(((time - self.time_of_tick(turn)) / SETTLING).min(1.0))
    }

    pub fn mends(&self, id: StatementId) -> bool {
        self.mended.binary_search(&id).is_ok()
    }

    pub fn ticks_by(&self, time: f64) -> usize {
        (0..self.mended.len()).take_while(|&turn| self.time_of_tick(turn) <= time).count()
    }

    pub fn has_ticks_to_come(&self, time: f64) -> bool {
        self.ticks_by(time) < self.mended.len()
    }

    fn levels(&self) -> Option<f64> {
        self.links.iter().map(|link| link.depth + 1).max().map(|levels| levels as f64)
    }

    fn time_of_culprits(&self) -> Option<f64> {
        Some(GLIDE / 2.0 + (self.levels()? * ONE_STEP_BACK).min(ALL_STEPS_BACK))
    }

    /// How many steps back the trace has got, and how far the culprits have replaced it, from 0 to 1.
    pub fn trace_at(&self, time: f64) -> (f64, f64) {
        let Some((levels, end)) = self.levels().zip(self.time_of_culprits()) else {
            return (0.0, 1.0);
        };
        (
            levels * (time - GLIDE / 2.0) / (end - GLIDE / 2.0),
            ((time - end) / SETTLING).clamp(0.0, 1.0),
        )
    }
}

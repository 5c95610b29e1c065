//! The cheapest step within some limits, for a network in which too many bind for `projection`.
//! Each binding limit is a stiff spring, and the method of multipliers takes up the springs' give.
//! The cost follows the network's sparse pattern, and not the cube of the number that bind.

use super::limit::Limit;
use crate::editor::common::geometry::Vec2;
use rhumb_core::solver::{Budget, Cholesky, Stiffness};

/// Against the largest weight of a point.
const STIFFNESS: f64 = 1e4;
/// Against the largest. Beside the springs, a smaller weight would be lost in rounding.
pub const LEAST_WEIGHT: f64 = 1e-3;
/// Two opposite limits with fewer pixels than this between them are one spring that always binds.
const NARROW: f64 = 1.0;
/// After this many rounds no spring lets go, so that the rounds must end.
const FREE_ROUNDS: usize = 8;
const MOST_ROUNDS: usize = 40;
/// In pixels.
const TOLERANCE: f64 = 1e-9;

struct Spring {
    /// With a normal of length 1.
    limit: Limit,
    is_two_sided: bool,
    is_binding: bool,
    force: f64,
}

/// Where a point is drawn to, and how strongly. A point that cannot move has none.
pub type Pull = Option<(Vec2, f64)>;

pub struct Springs(Cholesky);

impl Springs {
    /// For limits between these pairs. `None` if they are too tangled for a frame's work.
    pub fn plan(point_count: usize, pairs: impl Iterator<Item = [usize; 2]>) -> Option<Self> {
        Cholesky::plan(point_count, pairs, 100_000, &Budget::unlimited()).ok()?.map(Self)
    }

    /// Each point's step, or `None` once `work` passes `most_work`.
    pub fn step(
        &mut self,
        pulls: &[Pull],
        limits: &[Limit],
        work: &mut usize,
        most_work: usize,
    ) -> Option<Vec<Vec2>> {
        let stiffness = STIFFNESS * pulls.iter().flatten().fold(0.0, |most, pull| pull.1.max(most));
        let (mut springs, mut distant) = springs(limits, reach(pulls, limits));
        let mut step = vec![Vec2::default(); pulls.len()];
        let (mut is_stale, mut settled_rounds) = (true, 0);
        for round in 0..MOST_ROUNDS {
            *work += 10 * (limits.len() + pulls.len());
            if is_stale {
                *work += 12 * self.0.work;
                self.factor(pulls, &springs, stiffness)?;
            }
            if *work > most_work {
                return None;
            }
            let moved = self.0.solve(&forces(pulls, &springs, stiffness, &step));
            for (point, moved) in
                moved.into_iter().enumerate().filter(|&(at, _)| pulls[at].is_some())
            {
                step[point] = step[point] + moved.into();
            }
            is_stale = false;
            let mut worst = 0.0_f64;
            for spring in &mut springs {
                let shortfall = spring.limit.shortfall(&step);
                let force = spring.force + stiffness * shortfall;
                let binds = if spring.is_binding {
                    spring.is_two_sided || round >= FREE_ROUNDS || force > -1e-9
                } else {
                    shortfall > TOLERANCE
                };
                spring.force = if binds && spring.is_binding { force } else { 0.0 };
                is_stale |= binds != spring.is_binding;
                spring.is_binding = binds;
                worst = worst.max(if binds { shortfall.abs() } else { 0.0 });
            }
            if !is_stale {
                for limit in distant.extract_if(.., |limit| limit.shortfall(&step) > 0.0) {
                    springs.push(Spring { is_binding: true, ..Spring::of(limit) });
                    is_stale = true;
                }
            }
            // Springs that brace each other may never all be at rest.
            settled_rounds = if is_stale { 0 } else { settled_rounds + 1 };
            if !is_stale && (worst < TOLERANCE || settled_rounds == 3) {
                return Some(step);
            }
        }
        None
    }

    fn factor(&mut self, pulls: &[Pull], springs: &[Spring], stiffness: f64) -> Option<()> {
        let matrix = &mut self.0;
        matrix.clear();
        for (point, pull) in pulls.iter().enumerate() {
            matrix.add_anchor(point, Stiffness::isotropic(pull.map_or(1.0, |(_, weight)| weight)));
        }
        for Spring { limit, .. } in springs.iter().filter(|spring| spring.is_binding) {
            let block = Stiffness::along(limit.normal.into(), stiffness);
            match [pulls[limit.ends[0]].is_some(), pulls[limit.ends[1]].is_some()] {
                [true, true] => matrix.add_link(matrix.slot(limit.ends), block),
                [true, false] => matrix.add_anchor(limit.ends[0], block),
                [false, _] => matrix.add_anchor(limit.ends[1], block),
            }
        }
        matrix.factor(&Budget::unlimited()).ok()
    }
}

impl Spring {
    /// One that touches already binds to begin with.
    fn of(limit: &Limit) -> Self {
        let share = limit.normal.length().recip();
        let limit = Limit { normal: limit.normal * share, least: limit.least * share, ..*limit };
        Self { limit, is_two_sided: false, is_binding: limit.least > -1e-3, force: 0.0 }
    }
}

/// In pixels, about the most that the step will move a point.
fn reach(pulls: &[Pull], limits: &[Limit]) -> f64 {
    let mut most = 0.0_f64;
    for (goal, _) in pulls.iter().flatten() {
        most = most.max(goal.length());
    }
    for limit in limits.iter().filter(|limit| limit.least > 0.0) {
        most = most.max(limit.least / limit.normal.length());
    }
    NARROW + 2.0 * most
}

/// Springs for the limits within reach, and the other limits. Most are distant, and are looked at
/// only once the springs have settled.
fn springs(limits: &[Limit], reach: f64) -> (Vec<Spring>, Vec<&Limit>) {
    let (mut springs, mut distant) = (Vec::<Spring>::new(), Vec::with_capacity(limits.len()));
    for limit in limits {
        let Limit { normal: Vec2 { x, y }, least, .. } = *limit;
        if least < 0.0 && least * least > reach * reach * (x * x + y * y) {
            distant.push(limit);
            continue;
        }
        let spring @ Spring { limit, .. } = Spring::of(limit);
        if let Some(last) = springs.last_mut()
            && !last.is_two_sided
            && last.limit.ends == limit.ends
            && (last.limit.normal + limit.normal).length() < 1e-12
            && let (least, most) = (last.limit.least, -limit.least)
            && most - least < NARROW
        {
            last.limit.least = if least <= 0.0 && most >= 0.0 { 0.0 } else { (least + most) / 2.0 };
            (last.is_two_sided, last.is_binding) = (true, true);
        } else {
            springs.push(spring);
        }
    }
    (springs, distant)
}

/// On each point, after this step.
fn forces(pulls: &[Pull], springs: &[Spring], stiffness: f64, step: &[Vec2]) -> Vec<[f64; 2]> {
    let pull = |(pull, &step): (&Pull, &Vec2)| {
        pull.map_or(Vec2::default(), |(goal, weight)| (goal - step) * weight)
    };
    let mut forces: Vec<_> = pulls.iter().zip(step).map(pull).collect();
    for Spring { limit, force, .. } in springs.iter().filter(|spring| spring.is_binding) {
        let push = limit.normal * (force + stiffness * limit.shortfall(step));
        let [target, reference] = limit.ends;
        (forces[target], forces[reference]) = (forces[target] + push, forces[reference] - push);
    }
    forces.into_iter().map(Into::into).collect()
}

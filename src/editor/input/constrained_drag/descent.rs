//! A drag that keeps distances. Their near edges are not convex, so the layout walks towards the
//! pointer in short steps (Levenberg–Marquardt): each is taken along the tangents, and then brought
//! back onto the circles by Newton's method.
//!
//! A step is kept only if it gains most of what the tangents promised. One that crossed a linkage's
//! dead point would not, so the walk stops just short of it, and never enters the mirror image.
//!
//! All is in pixels, and a state is each point's movement since the drag began.

use super::limit::{Limit, cheapest_step};
use super::projection::MOST_WORK;
use super::springs::{LEAST_WEIGHT, Pull, Springs};
use crate::editor::common::geometry::Vec2;
use rhumb_core::network::{Band, PointId};

/// What it costs to move a point that is not held, where a held one's miss costs 1.
const LIGHT: f64 = 1e-5;
/// In radians, the most that a rod turns in one step.
const MOST_TURN: f64 = 0.25;
/// The most that it turns in a step that takes an elbow through the straight line.
const MOST_TURN_WHEN_STRAIGHT: f64 = 0.002;
const LEAST_SHARE_GAINED: f64 = 0.8;
/// The walk ends when the held points move less than this.
const SHORTEST_STEP: f64 = 0.02;
/// With more ties than this, steps are found by sparse factorisation.
const FEW_TIES: usize = 24;
const MOST_STEPS: usize = 120;
const MOST_CORRECTIONS: usize = 7;
/// As a share of a length: what counts as exact, far inside the tolerance of a band.
const EXACT: f64 = 3e-11;
/// Where steps are costly, all but the last need only come this close. An elbow could flip within it.
const ROUGH: f64 = 3e-4;

/// A statement's band of distances.
pub struct Tie {
    /// The target and the reference.
    ends: [PointId; 2],
    /// When the drag began.
    offset: Vec2,
    near: f64,
    far: f64,
}

impl Tie {
    pub fn new(ends: [PointId; 2], offset: Vec2, [near, far]: [f64; 2]) -> Self {
        // Rods that brace each other may fit only with the errors that they came with.
        let (length, play) = (offset.length(), Band::TOLERANCE - 2.0 * EXACT);
        let (near, far) =
            (near.min(length).max(near * (1.0 - play)), far.max(length).min(far * (1.0 + play)));
        Self { ends, offset, near, far }
    }

    fn offset(&self, moves: &[Vec2]) -> Vec2 {
        self.offset + (moves[self.ends[0]] - moves[self.ends[1]])
    }

    fn is_rod(&self) -> bool {
        self.far < 1.25 * self.near
    }

    /// Adds the tangents of its two edges, on a step from `moves`. Each gives way by `slack` of the length.
    fn add_tangents(&self, moves: &[Vec2], slack: &dyn Fn(f64) -> f64, limits: &mut Vec<Limit>) {
        let offset = self.offset(moves);
        let length = offset.length();
        if length == 0.0 {
            return;
        }
        // Scaled so that the projection's tolerance is a share of the length.
        let gain = 1e3 / length.max(1e-2);
        let (ends, outwards, slack) = (self.ends, offset * (gain / length), slack(length));
        if self.near > 0.0 {
            limits.push(Limit {
                ends,
                normal: outwards,
                least: (self.near - length - slack) * gain,
            });
        }
        if self.far.is_finite() {
            limits.push(Limit {
                ends,
                normal: -outwards,
                least: (length - self.far - slack) * gain,
            });
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Fixed,
    /// With the movement that the pointer asks of it.
    Held(Vec2),
    Free,
}

pub struct Descent<'a> {
    roles: &'a [Role],
    limits: &'a [Limit],
    ties: &'a [Tie],
    /// The end of a rod stays where it is left. Other points go back once nothing pushes them.
    is_on_rod: Vec<bool>,
    elbows: Vec<[&'a Tie; 2]>,
    springs: Option<Springs>,
    most_turn: f64,
    damping: f64,
    work: usize,
}

impl<'a> Descent<'a> {
    pub fn new(roles: &'a [Role], limits: &'a [Limit], ties: &'a [Tie]) -> Self {
        let mut is_on_rod = vec![false; roles.len()];
        for end in ties.iter().filter(|tie| tie.is_rod()).flat_map(|tie| tie.ends) {
            is_on_rod[end] = true;
        }
        let elbows = elbows(roles, ties);
        let pairs = limits.iter().map(|limit| limit.ends).chain(ties.iter().map(|tie| tie.ends));
        let springs = if ties.len() > FEW_TIES { Springs::plan(roles.len(), pairs) } else { None };
        Self {
            roles,
            limits,
            ties,
            is_on_rod,
            elbows,
            springs,
            most_turn: MOST_TURN,
            damping: 0.0,
            work: 0,
        }
    }

    /// As far as one frame's work gets. `None` if no state near `from` keeps the limits and the ties.
    pub fn walk(mut self, from: Vec<Vec2>) -> Option<Vec<Vec2>> {
        let mut moves = self.corrected(from, EXACT)?;
        let on_the_way =
            if self.springs.is_some() && self.elbows.is_empty() { ROUGH } else { EXACT };
        for _ in 0..MOST_STEPS {
            let Some(stepped) = self.along_tangents(&moves) else { break };
            let promised = self.gain(&moves, &stepped);
            if promised < 1e-9 {
                break;
            }
            let size = squared_distance(&moves, &stepped);
            // A long way back to the circles may end on another branch.
            let next = (self.corrected(stepped.clone(), on_the_way))
                .filter(|next| squared_distance(&stepped, next) < size / 4.0);
            let Some(next) = next else {
                self.damping = (8.0 * self.damping).max(1e-3);
                continue;
            };
            // Two branches may pass so close that a long step goes straight from one to the other.
            let turn = self.turn(&moves, &next);
            if turn > MOST_TURN_WHEN_STRAIGHT && self.bends_other_way(&moves, &next) {
                self.most_turn = turn / 4.0;
                continue;
            }
            let gained = self.gain(&moves, &next);
            // What was lost tells how sharply the circles bend, and so how long a step can be.
            let needed = 3.0 * (promised - gained) / size;
            if gained < LEAST_SHARE_GAINED * promised {
                self.damping = needed.max(2.0 * self.damping);
                continue;
            }
            let is_moved = |point: PointId| {
                let step = moves[point].distance(next[point]);
                match self.roles[point] {
                    Role::Held(_) => step > SHORTEST_STEP,
                    _ => !self.is_on_rod[point] && step > 10.0 * SHORTEST_STEP,
                }
            };
            if !(0..moves.len()).any(is_moved) {
                break;
            }
            self.damping = needed.max(self.damping / 4.0);
            self.most_turn = MOST_TURN.min(2.0 * self.most_turn);
            moves = next;
        }
        self.work = 0;
        self.corrected(moves, EXACT)
    }

    /// Where the point is drawn to, and how strongly.
    fn pull(&self, point: PointId, moves: &[Vec2]) -> (Vec2, f64) {
        match self.roles[point] {
            Role::Held(wanted) => (wanted, 1.0),
            _ if self.is_on_rod[point] => (moves[point], LIGHT),
            _ => (Vec2::default(), LIGHT),
        }
    }

    fn gain(&self, from: &[Vec2], to: &[Vec2]) -> f64 {
        let of_point = |point: PointId| {
            let (goal, weight) = self.pull(point, from);
            weight * (to[point] - from[point]).dot(goal * 2.0 - from[point] - to[point])
        };
        (0..from.len()).map(of_point).sum()
    }

    /// Roughly the largest angle by which a rod turns.
    fn turn(&self, from: &[Vec2], to: &[Vec2]) -> f64 {
        let rods = self.ties.iter().filter(|tie| tie.is_rod());
        rods.map(|rod| rod.offset(from).distance(rod.offset(to)) / rod.near).fold(0.0, f64::max)
    }

    fn bends_other_way(&self, from: &[Vec2], to: &[Vec2]) -> bool {
        self.elbows.iter().any(|rods| {
            let bend = |moves| {
                let [a, b] = rods.map(|rod| rod.offset(moves));
                a.x * b.y - a.y * b.x
            };
            bend(from) * bend(to) < 0.0
        })
    }

    fn along_tangents(&mut self, moves: &[Vec2]) -> Option<Vec<Vec2>> {
        let mut limits = self.limits_on_step(moves, &|length| length * EXACT / 3.0);
        for limit in &mut limits {
            limit.least = limit.least.min(0.0);
        }
        let stepped = self.nearest(moves, &limits, true)?;
        let share = (self.most_turn / self.turn(moves, &stepped)).min(1.0);
        Some(moves.iter().zip(stepped).map(|(&from, to)| from + (to - from) * share).collect())
    }

    fn corrected(&mut self, mut moves: Vec<Vec2>, tolerance: f64) -> Option<Vec<Vec2>> {
        for _ in 0..MOST_CORRECTIONS {
            let mut error = 0.0_f64;
            for tie in self.ties {
                let length = tie.offset(&moves).length();
                let own = (tie.near - length).max(length - tie.far);
                if own > tolerance * length {
                    error = error.max(own);
                }
            }
            if error == 0.0 && self.limits.iter().all(|limit| limit.shortfall(&moves) < 1e-8) {
                return Some(moves);
            }
            // The tangents of rods that brace each other agree only to the second order.
            let slack = |length: f64| {
                (error * 0.1).min(4.0 * error * error / length).max(length * EXACT / 3.0)
            };
            moves = self.nearest(&moves, &self.limits_on_step(&moves, &slack), false)?;
        }
        None
    }

    fn limits_on_step(&self, moves: &[Vec2], slack: &dyn Fn(f64) -> f64) -> Vec<Limit> {
        let mut limits = Vec::with_capacity(self.limits.len() + 2 * self.ties.len());
        limits.extend_from_slice(self.limits);
        for limit in &mut limits {
            limit.least = limit.shortfall(moves);
        }
        for tie in self.ties {
            tie.add_tangents(moves, slack, &mut limits);
        }
        limits
    }

    /// The state after the cheapest step within the limits. Unless the points are `drawn`, that is
    /// the shortest.
    fn nearest(&mut self, moves: &[Vec2], limits: &[Limit], drawn: bool) -> Option<Vec<Vec2>> {
        if self.springs.is_some() {
            self.damping = self.damping.max(LEAST_WEIGHT);
        }
        let pull = |point: PointId| {
            let (wanted, weight) = self.pull(point, moves);
            let share = if drawn { weight / (weight + self.damping) } else { 0.0 };
            let pull = ((wanted - moves[point]) * share, weight + self.damping);
            (self.roles[point] != Role::Fixed).then_some(pull)
        };
        let pulls: Vec<_> = (0..moves.len()).map(pull).collect();
        self.work += 20 * (limits.len() + moves.len());
        let step = match &mut self.springs {
            Some(springs) => springs.step(&pulls, limits, &mut self.work, MOST_WORK),
            None if self.work > MOST_WORK => None,
            None => {
                let mobility = |pull: &Pull| {
                    pull.map_or(0.0, |(_, weight)| ((LIGHT + self.damping) / weight).sqrt())
                };
                let mobility: Vec<_> = pulls.iter().map(mobility).collect();
                let wanted: Vec<_> = pulls.iter().map(|pull| pull.unwrap_or_default().0).collect();
                cheapest_step(&wanted, &mobility, limits, &mut self.work)
            }
        }?;
        Some(moves.iter().zip(step).map(|(&moved, step)| moved + step).collect())
    }
}

/// The pairs of rods that each fix a point, but for its mirror image, once the held points are placed.
fn elbows<'a>(roles: &[Role], ties: &'a [Tie]) -> Vec<[&'a Tie; 2]> {
    let mut rods_at = vec![Vec::new(); roles.len()];
    for rod in ties.iter().filter(|tie| tie.is_rod()) {
        rods_at[rod.ends[0]].push((rod, rod.ends[1]));
        rods_at[rod.ends[1]].push((rod, rod.ends[0]));
    }
    let mut is_placed: Vec<_> = roles.iter().map(|&role| role != Role::Free).collect();
    let mut placed: Vec<_> = (0..roles.len()).filter(|&point| is_placed[point]).collect();
    let mut first_rod = vec![None; roles.len()];
    let mut elbows = Vec::new();
    while let Some(point) = placed.pop() {
        for &(rod, other) in &rods_at[point] {
            if !is_placed[other]
                && let Some(first) = first_rod[other].replace(rod)
            {
                elbows.push([first, rod]);
                is_placed[other] = true;
                placed.push(other);
            }
        }
    }
    elbows
}

fn squared_distance(from: &[Vec2], to: &[Vec2]) -> f64 {
    from.iter().zip(to).map(|(&from, &to)| (to - from).dot(to - from)).sum()
}

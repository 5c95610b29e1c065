//! The least and the greatest distance between two points, over all solutions.

use serde::{Deserialize, Serialize};

use super::probe::{Bounds, Effort, Goal, Probe, QUERY_WORK, Reply, ties_bearing_on};
use crate::algebra::{Relation, Vector};
use crate::network::{Band, Decimal};
use crate::solver::distances::bar::Bar;
use crate::solver::distances::paths::Paths;
use crate::solver::distances::plane::norm;
use crate::solver::distances::ties::{Tie, fixed_square};
use crate::solver::problem::Problem;
use crate::solver::{Budget, Pair, Unknown, unordered};

/// As a share of the distance.
const TOLERANCE: f64 = 9e-4;
/// As a share of the usual length. A distance under this gets the tolerance of this one.
const SHORTEST: f64 = 3e-3;

/// It holds the distance in every solution.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct DistanceRange {
    pub least: f64,
    pub greatest: Option<f64>,
    /// Whether solutions come within 0.1% of both ends.
    pub is_tight: bool,
}

impl DistanceRange {
    pub const ANY: Self = Self { least: 0.0, greatest: None, is_tight: true };

    pub fn exactly(length: f64) -> Self {
        Self { least: length, greatest: Some(length), is_tight: true }
    }

    /// Whether it rules out any distance.
    pub fn says_something(&self) -> bool {
        self.least > 0.0 || self.greatest.is_some()
    }
}

/// The places are those of a solution. Gives `None` if the pair's part may be scaled at will, so
/// that the directions tell all.
pub fn range(
    problem: &Problem,
    places: &[Vector],
    pair: Pair,
    most_work: usize,
    budget: &Budget,
) -> Result<Option<DistanceRange>, Unknown> {
    if let Some(square) = fixed_square(problem.network, pair) {
        let rough =
            places[pair[0]].iter().zip(places[pair[1]]).map(|(a, b)| a - b).fold(0.0, f64::hypot);
        let length = Some(square.to_f64().value().sqrt()).filter(|length| length.is_normal());
        return Ok(Some(DistanceRange::exactly(length.unwrap_or(rough))));
    }
    let ties = ties_bearing_on(problem, pair);
    if is_scale_free(problem, &ties, pair) {
        return Ok(None);
    }
    let direct = ties.iter().find(|tie| unordered(tie.link.pair) == unordered(pair));
    let [near, far] = direct.map_or(Band::default(), |tie| tie.band.clone()).rounded();
    let mut found = DistanceRange {
        least: near,
        greatest: Some(far).filter(|far| far.is_finite()),
        is_tight: false,
    };
    if near == far || direct.is_some() && ties.len() == 1 && !direct.is_some_and(is_only_apex) {
        return Ok(Some(DistanceRange { is_tight: true, ..found }));
    }
    let narrow = |budget: &Budget| {
        let mut probe = Probe::new(problem, &ties, pair, places, budget)?;
        let unit = probe.framework().unit;
        let length = probe.seen.first().map(|&offset| norm(offset));
        let mut longest = Bounds { inner: length.unwrap_or(0.0), outer: far / unit };
        let mut shortest =
            Bounds { inner: -length.unwrap_or(norm(probe.first_offset())), outer: -near / unit };
        let is_unbounded =
            budget.within(most_work / 2, |budget| lengthen(&mut probe, &mut longest, budget));
        found.greatest = Some(longest.outer * unit)
            .filter(|far| far.is_finite())
            .map(|own| outward(own, 1.0).min(far));
        let is_unbounded = is_unbounded? == Some(true);
        let result = shorten(&mut probe, &mut shortest, budget);
        found.least = outward(-shortest.outer * unit, -1.0).max(near);
        // Where the points can all but meet, a share of nothing would be asked for.
        let scale = if shortest.outer == 0.0 {
            longest.inner.min(probe.usual)
        } else {
            (-shortest.inner).max(SHORTEST * probe.usual)
        };
        found.is_tight = length.is_some()
            && shortest.outer - shortest.inner <= TOLERANCE * scale
            && (is_unbounded
                || longest.outer - longest.inner
                    <= TOLERANCE * longest.inner.max(SHORTEST * probe.usual));
        result
    };
    budget.within(most_work.min(QUERY_WORK), narrow)?;
    Ok(Some(found))
}

fn is_only_apex(tie: &Tie) -> bool {
    tie.link.relation == Relation::equal()
}

fn is_scale_free(problem: &Problem, ties: &[Tie], pair: Pair) -> bool {
    let points = ties.iter().flat_map(|tie| tie.link.pair).chain(pair);
    let mut pins = points.filter_map(|point| problem.network.points[point].pin.as_ref());
    let first = pins.next();
    ties.iter().all(|tie| tie.band.is_any()) && pins.all(|pin| Some(pin) == first)
}

/// Seven digits, rounded up or down, unless only a double's rounding is lost.
fn outward(length: f64, sign: f64) -> f64 {
    let rounded =
        |length: f64| format!("{length:.6e}").parse::<Decimal>().map_or(length, |own| own.to_f64());
    let nearest = rounded(length);
    if sign * (length - nearest) <= 1e-14 * length {
        nearest
    } else {
        rounded(length * (1.0 + sign * 1e-6))
    }
}

fn at_least(probe: &Probe, length: f64) -> Option<Bar> {
    Some(probe.bar(&Relation::any(), length, f64::INFINITY))
}

/// Gives a length that the offset is proved not to reach, unless solutions run on without end or
/// that stays unknown. It must be the probe's first question.
pub fn far_bound(probe: &mut Probe, budget: &Budget) -> Result<Result<f64, Reply>, Unknown> {
    let [target, reference] = probe.pair;
    let mut paths = Paths::new(probe.framework());
    paths.spread(reference, f64::MAX, &|bar| bar.far, budget)?;
    let by_path = paths.ways[target].length;
    if by_path.is_finite() {
        return Ok(Ok(by_path));
    }
    let mut reply = Reply::Maybe;
    for (times, effort) in [(30.0, Effort::Long), (1e6, Effort::Short)] {
        let length = times * probe.reach();
        match probe.ask(probe.bar(&Relation::any(), length, f64::INFINITY), effort, budget)? {
            Reply::No => return Ok(Ok(length)),
            Reply::Maybe => {}
            yes => reply = yes,
        }
    }
    Ok(Err(reply))
}

/// Gives whether the length has no bound.
fn lengthen(probe: &mut Probe, bounds: &mut Bounds, budget: &Budget) -> Result<bool, Unknown> {
    match far_bound(probe, budget)? {
        Ok(length) => bounds.outer = bounds.outer.min(length),
        Err(reply) => return Ok(reply != Reply::Maybe),
    }
    let floor = SHORTEST * probe.usual;
    let tolerance = |length: f64| TOLERANCE * length.max(floor);
    let goal = Goal { value_of: &norm, at_least: &at_least, tolerance: &tolerance, finest: 1e-3 };
    probe.maximise(&goal, bounds, budget).map(|()| false)
}

/// The bounds are on the length's negative.
fn shorten(probe: &mut Probe, bounds: &mut Bounds, budget: &Budget) -> Result<(), Unknown> {
    let floor = SHORTEST * probe.usual;
    let goal = Goal {
        value_of: &|offset| -norm(offset),
        at_least: &|probe, value| (value < 0.0).then(|| probe.bar(&Relation::any(), 0.0, -value)),
        tolerance: &|value| TOLERANCE * (-value).max(floor),
        finest: 1e-3,
    };
    probe.maximise(&goal, bounds, budget)
}

//! Moves a drawing's points as little as will make some claims true of it, by projecting onto each
//! claim in turn. This is for pictures only: no verdict rests on it.

use crate::editor::common::geometry::{Rect, Vec2, degrees_outside, middle, turn_between, vec2};
use crate::editor::document::Drawing;
use rhumb_core::algebra::{Arc, Relation};
use rhumb_core::solver::Pair;
use rhumb_core::sorting::Sort;

/// In these the earlier claims pull too.
const SHARED_ROUNDS: usize = 48;
/// In each of the later ones, the present claims do with a little less room.
const LATER_ROUNDS: usize = 240;
const ROOM_KEPT: f64 = 0.98;
/// In degrees: the room wanted inside an edge, and the miss that no eye can see.
const MARGIN: f64 = 13.0;
const UNSEEN: f64 = 0.4;
/// As shares of a typical statement's length: the least for a claim, and between any two points.
const SHORTEST_CLAIM: f64 = 0.6;
const LEAST_GAP: f64 = 0.35;
const MOST_ARCS: usize = 5;
const MOST_SPACED: usize = 40;

/// That the pair stands in the relation.
#[derive(Clone, Copy)]
pub struct Claim<'a> {
    pub pair: Pair,
    pub relation: &'a Relation,
}

impl Claim<'_> {
    pub fn is_shown_by(&self, places: &[Vec2]) -> bool {
        looks_true(self.relation, offset(self.pair, places))
    }
}

/// Whether the eye would take the offset to satisfy the relation.
pub fn looks_true(relation: &Relation, offset: Vec2) -> bool {
    relation.holds_within(offset.into(), -2.0 * UNSEEN, 2.0 * UNSEEN)
}

fn offset([target, reference]: Pair, places: &[Vec2]) -> Vec2 {
    places[target] - places[reference]
}

/// A claim, held to one of its arcs. With none, the points are to coincide.
struct Aim {
    pair: Pair,
    middle_and_half: Option<(f64, f64)>,
    shortest: f64,
}

pub struct Relaxer {
    is_pinned: Vec<bool>,
    typical_length: f64,
    /// The points keep to this if they can, so that the view need not change.
    bounds: Rect,
    /// Where the run ends, which settles the choice between arcs.
    pub solution: Option<Vec<Vec2>>,
}

impl Relaxer {
    pub fn new(drawing: &Drawing, solution: Option<Vec<Vec2>>) -> Self {
        let places = &drawing.layout.places;
        let statements = drawing.network.statements.iter();
        let lengths = statements.map(|own| places[own.target].distance(places[own.reference]));
        let mut lengths: Vec<_> = lengths.filter(|length| length.is_normal()).collect();
        lengths.order_by(f64::total_cmp);
        let typical_length = lengths.get(lengths.len() / 2).copied().unwrap_or(1.0);
        let drawn = Rect::bounding(places.iter().copied()).unwrap_or_default();
        let least_side = 0.7 * typical_length;
        let size = vec2(drawn.size().x.max(least_side), drawn.size().y.max(least_side));
        Self {
            is_pinned: (0..places.len()).map(|point| drawing.is_pinned(point)).collect(),
            typical_length,
            bounds: Rect::around(drawn.centre(), size),
            solution,
        }
    }

    /// The `present` claims come first, and the `earlier` ones are kept as far as those allow.
    /// `is_triangle` says that the present ones are two legs and their sum.
    pub fn relax(
        &self,
        places: &mut [Vec2],
        present: &[Claim],
        is_triangle: bool,
        earlier: &[Claim],
    ) {
        let arcs = if is_triangle { self.arcs_that_close(present, places) } else { None };
        let arc_of = |index: usize| {
            arcs.map_or_else(|| self.best_arc(&present[index], places), |own| Some(own[index]))
        };
        let shortest = SHORTEST_CLAIM * self.typical_length;
        let aim = |claim: &Claim, arc: Option<Arc>, shortest| Aim {
            pair: claim.pair,
            middle_and_half: arc.map(|arc| (middle(&arc), arc.width() / 2.0)),
            shortest,
        };
        let present: Vec<_> =
            (0..present.len()).map(|index| aim(&present[index], arc_of(index), shortest)).collect();
        let keep = |claim: &Claim| {
            aim(
                claim,
                self.best_arc(claim, places),
                shortest.min(offset(claim.pair, places).length()),
            )
        };
        let earlier: Vec<_> = earlier.iter().map(keep).collect();
        let start = places.to_vec();
        for round in 0..SHARED_ROUNDS {
            if self.project(&present, 1.0, places) && round == 0 {
                return;
            }
            self.project(&earlier, 0.5, places);
            self.keep_apart(&start, places);
        }
        let mut room = 1.0;
        for _ in 0..LATER_ROUNDS {
            if self.project(&present, room, places) {
                break;
            }
            room *= ROOM_KEPT;
        }
        self.fill_bounds(places);
    }

    /// Turning points round each other shrinks a drawing. Enlarging it changes no direction.
    fn fill_bounds(&self, places: &mut [Vec2]) {
        let Some(extent) = Rect::bounding(places.iter().copied()) else { return };
        let (size, room) = (extent.size(), self.bounds.size());
        let factor = (room.x / size.x).min(room.y / size.y);
        if places.len() <= MOST_SPACED
            && !self.is_pinned.contains(&true)
            && (0.2..5.0).contains(&factor)
        {
            for place in places {
                *place = self.bounds.centre() + (*place - extent.centre()) * factor;
            }
        }
    }

    /// In degrees, how far the arc is from the drawing. One that the solution has counts as nearer.
    fn cost(&self, pair: Pair, arc: &Arc, places: &[Vec2]) -> f64 {
        let outside = |places| degrees_outside(arc, offset(pair, places).degrees()).max(0.0);
        let is_solution =
            self.solution.as_deref().is_some_and(|solution| outside(solution) < UNSEEN);
        outside(places) + if is_solution { 0.0 } else { 120.0 }
    }

    fn best_arc(&self, claim: &Claim, places: &[Vec2]) -> Option<Arc> {
        let coincide = claim.relation.has_apex() && offset(claim.pair, places) == Vec2::default();
        let cost = |arc: &Arc| self.cost(claim.pair, arc, places);
        claim
            .relation
            .arcs()
            .into_iter()
            .filter(|_| !coincide)
            .min_by(|a, b| cost(a).total_cmp(&cost(b)))
    }

    /// An arc for each side, such that some triangle has all three.
    fn arcs_that_close(&self, sides: &[Claim], places: &[Vec2]) -> Option<[Arc; 3]> {
        let [first, second, sum] = sides else { return None };
        let priced = |claim: &Claim| {
            let priced = |arc: Arc| (arc, self.cost(claim.pair, &arc, places));
            let mut arcs: Vec<_> = claim.relation.arcs().into_iter().map(priced).collect();
            arcs.order_by(|a, b| a.1.total_cmp(&b.1));
            arcs.truncate(MOST_ARCS);
            arcs
        };
        let (seconds, sums) = (priced(second), priced(sum));
        let (mut best, mut least) = (None, f64::INFINITY);
        for (first, first_cost) in priced(first) {
            for &(second, second_cost) in &seconds {
                if first_cost + second_cost >= least {
                    break;
                }
                let composed = Relation::from(first).compose(&second.into());
                if let Some(&(sum, cost)) = sums.iter().find(|own| composed.meets(&own.0.into()))
                    && first_cost + second_cost + cost < least
                {
                    (best, least) = (Some([first, second, sum]), first_cost + second_cost + cost);
                }
            }
        }
        best
    }

    /// Gives each aim this share of the room that it wants. Says whether all had it already.
    fn project(&self, aims: &[Aim], room: f64, places: &mut [Vec2]) -> bool {
        let mut is_settled = true;
        for &Aim { pair: pair @ [target, reference], middle_and_half, shortest } in aims {
            let is = offset(pair, places);
            let wanted = match middle_and_half {
                None if is == Vec2::default() => continue,
                None => Vec2::default(),
                Some((middle, half)) => {
                    let half =
                        if half < 180.0 { half - room * MARGIN.min(half * 0.6) } else { half };
                    let (turn, length) = (turn_between(middle, is.degrees()), is.length());
                    let excess = turn.abs() - half;
                    if excess < UNSEEN && length > 0.95 * room * shortest {
                        continue;
                    }
                    // A long way round keeps most of the length, so that the points swing and do not pass through each other.
                    let length = length * excess.max(0.0).to_radians().cos().max(0.75);
                    Vec2::towards(middle + turn.clamp(-half, half)) * length.max(room * shortest)
                }
            };
            match [self.is_pinned[target], self.is_pinned[reference]] {
                [true, true] => continue,
                [false, true] => places[target] = places[reference] + wanted,
                [true, false] => places[reference] = places[target] - wanted,
                [false, false] => {
                    places[reference] = places[reference] + (is - wanted) * 0.5;
                    places[target] = places[reference] + wanted;
                }
            }
            is_settled = false;
        }
        is_settled
    }

    /// The points that have moved since `start` stay within bounds, and off other points.
    fn keep_apart(&self, start: &[Vec2], places: &mut [Vec2]) {
        for point in 0..places.len() {
            if places[point] == start[point] {
                continue;
            }
            for other in
                (0..places.len()).filter(|&other| other != point && start.len() <= MOST_SPACED)
            {
                let gap =
                    (LEAST_GAP * self.typical_length).min(start[point].distance(start[other]));
                let apart = places[point] - places[other];
                if apart.length() < gap && apart.length().is_normal() {
                    places[point] = places[other] + apart * (gap / apart.length());
                }
            }
            places[point] = self.bounds.nearest(places[point]);
        }
    }
}

//! Dragging under constraints: the held points follow, and the rest move as little as they must.
//!
//! Each statement is held to one convex part of its relation, so the answer is the nearest point
//! of a convex set. It changes continuously with the pointer, however fast that moves, and
//! bringing the pointer back brings everything back.

mod projection;

use projection::{Row, project};

use super::document::{Drawing, Layout};
use super::geometry::{Vec2, middle, turn_between, vec2};
use rhumb_core::algebra::Arc;
use rhumb_core::network::{PointId, Statement};

/// A held point gives way this many times less readily than any other, as a square root.
const FIRMNESS: f64 = 300.0;
/// In pixels, the room left inside a sector's edge, and between two related points.
const EDGE_MARGIN: f64 = 1.0;
const LEAST_GAP: f64 = 22.0;

/// One drag, which starts from the drawing's layout. That must satisfy every statement.
pub struct Keeper<'a> {
    pub drawing: &'a Drawing,
    pub held: &'a [PointId],
    /// Pixels to a unit.
    pub scale: f64,
}

/// The arc to which a statement is held, and the direction within it; `None` for coinciding.
type Part = Option<(Arc, f64)>;

impl Keeper<'_> {
    /// The layout with the held points as near `wish` as can be, coming from the layout `now`.
    pub fn toward(&self, wish: &[Vec2], now: &Layout) -> Option<Layout> {
        let statements = &self.drawing.network.statements;
        let unhindered = Layout::new(&self.drawing.network, wish.to_vec());
        let parts: Vec<_> = statements.iter().map(|it| part_nearest(it, &now.places)).collect();
        let crossed: Vec<_> = (statements.iter().zip(&parts))
            .map(
                |(it, &part)| {
                    if self.other_end(it).is_some() { part_nearest(it, wish) } else { part }
                },
            )
            .collect();
        let arcs = |parts: &[Part]| parts.iter().map(|it| it.map(edges_of)).collect::<Vec<_>>();
        let stays = self.solve(wish, &parts);
        let crosses =
            (arcs(&crossed) != arcs(&parts)).then(|| self.solve(wish, &crossed)).flatten();
        let miss = |layout: &Layout| -> f64 {
            self.held.iter().map(|&it| layout.places[it].distance(wish[it]) * self.scale).sum()
        };
        match (stays, crosses) {
            // A tie goes to crossing only if that disturbs nothing.
            (Some(stays), Some(crosses)) if miss(&crosses) + 1.0 < miss(&stays) => Some(crosses),
            (Some(_), Some(crosses)) if unhindered.broken_count() == 0 => Some(crosses),
            (stays, crosses) => stays.or(crosses),
        }
    }

    /// The point that is not held, if the statement ties one to a point that is.
    fn other_end(&self, statement: &Statement) -> Option<PointId> {
        match [statement.target, statement.reference].map(|it| self.held.contains(&it)) {
            [true, false] => Some(statement.reference),
            [false, true] => Some(statement.target),
            _ => None,
        }
    }

    /// How readily each point moves: 0 if not at all.
    fn give(&self) -> Vec<f64> {
        let network = &self.drawing.network;
        let mut give: Vec<_> =
            network.points.iter().map(|it| f64::from(u8::from(it.pin.is_none()))).collect();
        // A point that was pushed along would spring back as the held one crossed the gap between
        // two alternatives, so it stands still, and the held one slides along the edge.
        for statement in &network.statements {
            let has_gap = || {
                let arcs = statement.relation.arcs();
                arcs.len() > 1 || arcs.iter().any(|arc| arc.width() > 180.0 && *arc != Arc::FULL)
            };
            if let Some(other) = self.other_end(statement).filter(|_| has_gap()) {
                give[other] = 0.0;
            }
        }
        self.held.iter().for_each(|&point| give[point] = FIRMNESS.recip());
        give
    }

    /// The unknowns are each leader's movement in pixels, divided by its give.
    fn solve(&self, wish: &[Vec2], parts: &[Part]) -> Option<Layout> {
        let (network, start) = (&self.drawing.network, &self.drawing.layout.places);
        let give = self.give();
        let leader = leaders(&network.statements, parts, &give);
        let mut rows = Vec::new();
        for (statement, part) in network.statements.iter().zip(parts) {
            let ends = [(leader[statement.target], 1.0), (leader[statement.reference], -1.0)];
            let offset = (start[statement.target] - start[statement.reference]) * self.scale;
            for (normal, margin) in
                part.map(sides).into_iter().flatten().filter(|_| ends[0].0 != ends[1].0)
            {
                let terms =
                    ends.into_iter().filter(|end| give[end.0] > 0.0).flat_map(|(point, sign)| {
                        let weighted = normal * (sign * give[point]);
                        [(2 * point, weighted.x), (2 * point + 1, weighted.y)]
                    });
                // What has less room than the margin to begin with may keep the room it has.
                let room = normal.dot(offset);
                let least = if room > -1e-6 { (margin - room).min(0.0) } else { margin - room };
                rows.push(Row { terms: terms.collect(), least });
            }
        }
        let mut goal = vec![0.0; 2 * start.len()];
        for &point in self.held {
            let pull = (wish[point] - start[point]) * (self.scale * FIRMNESS);
            (goal[2 * point], goal[2 * point + 1]) = (pull.x, pull.y);
        }
        let moves = project(goal, &rows)?;
        let place = |&it: &PointId| {
            start[it] + vec2(moves[2 * it], moves[2 * it + 1]) * (give[it] / self.scale)
        };
        Some(Layout::new(network, leader.iter().map(place).collect()))
            .filter(|it| it.broken_count() == 0)
    }

    /// The places that have changed, with as few decimals as still satisfy the statements.
    pub fn tidied(&self, layout: &Layout) -> Vec<Vec2> {
        let start = &self.drawing.layout.places;
        let rounded = |finer: i32| {
            let scale = self.scale * 10_f64.powi(finer);
            let round = |(&it, &was): (&Vec2, &Vec2)| {
                if it.distance(was) * scale < 0.1 { was } else { it.rounded(scale) }
            };
            Layout::new(&self.drawing.network, layout.places.iter().zip(start).map(round).collect())
        };
        let shortest = [0, 1, 2, 4, 9].into_iter().map(rounded).find(|it| it.broken_count() == 0);
        shortest.map_or_else(|| layout.places.clone(), |it| it.places)
    }
}

fn part_nearest(statement: &Statement, places: &[Vec2]) -> Part {
    let offset = places[statement.target] - places[statement.reference];
    let direction = Some(offset.degrees()).filter(|_| offset != Vec2::default())?;
    let outside = |arc: &Arc| turn_between(middle(arc), direction).abs() - arc.width() / 2.0;
    let arcs = statement.relation.arcs().into_iter();
    arcs.min_by(|a, b| outside(a).total_cmp(&outside(b))).map(|arc| (arc, direction))
}

/// The edges that bound the part, as the directions of their inward normals. An arc of half a turn
/// or more is held to the half-plane along its nearer edge.
fn edges_of((arc, direction): (Arc, f64)) -> [Option<Vec2>; 2] {
    let [first, last] =
        [arc.start.turned(90), arc.end.turned(-90)].map(|it| Some(it.unit().into()));
    match arc.width() {
        _ if arc == Arc::FULL => [None, None],
        ..180.0 => [first, last],
        _ if turn_between(middle(&arc), direction) < 0.0 => [first, None],
        _ => [None, last],
    }
}

/// Each inward normal, with the least that the offset may have along it.
fn sides(part @ (arc, _): (Arc, f64)) -> impl Iterator<Item = (Vec2, f64)> {
    // A thin sector has no room for the whole margin near its apex.
    let margin = EDGE_MARGIN.min(LEAST_GAP * (arc.width() / 2.0).to_radians());
    let apart = (arc.width() < 180.0).then(|| (Vec2::towards(middle(&arc)), LEAST_GAP));
    edges_of(part).into_iter().flatten().map(move |normal| (normal, margin)).chain(apart)
}

/// For each point, the firmest of those that must stay at one place with it.
fn leaders(statements: &[Statement], parts: &[Part], give: &[f64]) -> Vec<PointId> {
    let mut parent: Vec<_> = (0..give.len()).collect();
    let root = |parent: &[PointId], mut point: PointId| {
        while parent[point] != point {
            point = parent[point];
        }
        point
    };
    let coinciding =
        statements.iter().zip(parts).filter(|(it, part)| part.is_none() && !it.relation.is_any());
    for (statement, _) in coinciding {
        let [a, b] = [statement.target, statement.reference].map(|it| root(&parent, it));
        let (follower, leader) = if (give[a], a) < (give[b], b) { (b, a) } else { (a, b) };
        parent[follower] = leader;
    }
    (0..give.len()).map(|point| root(&parent, point)).collect()
}

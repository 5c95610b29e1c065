//! Dragging under constraints: the held points follow, and the rest move as little as they must.
//!
//! Each statement is held to one convex part of its relation, so the answer is the nearest point
//! of a convex set. It changes continuously with the pointer, however fast that moves, and
//! bringing the pointer back brings everything back. Distances are not convex, and need
//! [`descent`].

mod convex_part;
mod descent;
mod limit;
mod projection;
mod spacing;
mod springs;

use convex_part::ConvexPart;
use descent::{Descent, Role, Tie};
use limit::{Limit, cheapest_step};

use crate::editor::common::geometry::Vec2;
use crate::editor::document::{Drawing, Layout, tidied};
use rhumb_core::algebra::Arc;
use rhumb_core::network::{PointId, Statement};

/// A held point gives way this many times less readily than any other, as a square root.
const FIRMNESS: f64 = 300.0;

/// One drag, which starts from the drawing's layout, and keeps the statements that hold there.
pub struct ConstrainedDrag<'a> {
    pub drawing: &'a Drawing,
    pub held: &'a [PointId],
    /// Pixels to a unit.
    pub scale: f64,
}

/// For each statement that is kept, the part that it is held to; `None` if its points coincide.
type Parts = [Option<ConvexPart>];

impl ConstrainedDrag<'_> {
    /// The layout with the held points as near their `wanted` places as can be, coming from `present`.
    pub fn toward(&self, wanted: &[Vec2], present: &Layout) -> Option<Layout> {
        let parts: Vec<_> =
            self.kept().map(|statement| ConvexPart::nearest(statement, &present.places)).collect();
        // The held points may also cross into the parts that the pointer is nearest to.
        let mut crossed = parts.clone();
        for (statement, part) in self.kept().zip(&mut crossed) {
            if self.other_end(statement).is_some() {
                *part = ConvexPart::nearest(statement, wanted);
            }
        }
        let edges = |parts: &Parts| {
            parts.iter().map(|part| part.map(ConvexPart::edges)).collect::<Vec<_>>()
        };
        let staying = self.solve(wanted, present, &parts);
        let crossing = if edges(&crossed) == edges(&parts) {
            None
        } else {
            self.solve(wanted, present, &crossed)
        };
        let pixels_missed = |layout: &Layout| -> f64 {
            self.held
                .iter()
                .map(|&point| layout.places[point].distance(wanted[point]) * self.scale)
                .sum()
        };
        let disturbs_nothing =
            || self.is_kept_by(&Layout::new(&self.drawing.network, wanted.to_vec()));
        match (staying, crossing) {
            (Some(staying), Some(crossing)) => {
                let gets_nearer = pixels_missed(&crossing) + 1.0 < pixels_missed(&staying);
                Some(if gets_nearer || disturbs_nothing() { crossing } else { staying })
            }
            (staying, crossing) => staying.or(crossing),
        }
    }

    fn kept(&self) -> impl Iterator<Item = &Statement> {
        let statements = self.drawing.network.statements.iter().zip(&self.drawing.layout.broken);
        statements.filter(|&(_, &is_broken)| !is_broken).map(|(statement, _)| statement)
    }

    fn is_kept_by(&self, layout: &Layout) -> bool {
        layout.broken.iter().zip(&self.drawing.layout.broken).all(|(&is, &was)| was || !is)
    }

    /// The point that is not held, if the statement ties one to a point that is.
    fn other_end(&self, statement: &Statement) -> Option<PointId> {
        match [statement.target, statement.reference].map(|end| self.held.contains(&end)) {
            [true, false] => Some(statement.reference),
            [false, true] => Some(statement.target),
            _ => None,
        }
    }

    /// How readily each point moves: 0 if not at all.
    fn mobility(&self) -> Vec<f64> {
        let network = &self.drawing.network;
        let mut mobility: Vec<_> = network
            .points
            .iter()
            .map(|point| if point.pin.is_some() { 0.0 } else { 1.0 })
            .collect();
        // A point that was pushed along would spring back as the held one crossed the gap between
        // two alternatives, so it stands still, and the held one slides along the edge.
        for statement in self.kept() {
            if let Some(other) = self.other_end(statement)
                && has_gap(statement)
            {
                mobility[other] = 0.0;
            }
        }
        for &point in self.held {
            mobility[point] = FIRMNESS.recip();
        }
        mobility
    }

    fn solve(&self, wanted: &[Vec2], present: &Layout, parts: &Parts) -> Option<Layout> {
        let (network, start) = (&self.drawing.network, &self.drawing.layout.places);
        let mobility = self.mobility();
        let leader = leaders(self.kept(), parts, &mobility);
        let (mut limits, mut ties) = (Vec::new(), Vec::new());
        for (statement, part) in self.kept().zip(parts) {
            let ends @ [target, reference] =
                [leader[statement.target], leader[statement.reference]];
            if target == reference {
                continue;
            }
            let offset = (start[statement.target] - start[statement.reference]) * self.scale;
            let is_in_hand =
                self.held.contains(&statement.target) || self.held.contains(&statement.reference);
            // A distance says for itself how near its points may come.
            let gap = if is_in_hand || statement.measure.is_some() {
                spacing::LEAST_GAP
            } else {
                spacing::gap(offset.length())
            };
            for (normal, margin) in part.iter().flat_map(|part| part.half_planes(gap)) {
                // What has less room than the margin to begin with may keep the room it has.
                let room = normal.dot(offset);
                let least = if room > -1e-6 { (margin - room).min(0.0) } else { margin - room };
                limits.push(Limit { ends, normal, least });
            }
            if let Some(band) = statement.band() {
                ties.push(Tie::new(ends, offset, band.rounded().map(|edge| edge * self.scale)));
            }
        }
        let moves_to = |places: &[Vec2]| -> Vec<Vec2> {
            places.iter().zip(start).map(|(&place, &was)| (place - was) * self.scale).collect()
        };
        let moves = if ties.is_empty() {
            let bystanders: Vec<_> = (0..start.len())
                .filter(|point| leader[*point] == *point && !self.held.contains(point))
                .collect();
            let pixels: Vec<_> = start.iter().map(|&place| place * self.scale).collect();
            let wanted = moves_to(wanted);
            let step = |limits: &[Limit]| cheapest_step(&wanted, &mobility, limits, &mut 0);
            spacing::spaced(&pixels, &bystanders, limits, &step)
        } else {
            let roles = self.roles(&moves_to(wanted), &mobility);
            Descent::new(&roles, &limits, &ties).walk(moves_to(&present.places))
        }?;
        let place = |&point: &PointId| start[point] + moves[point] * self.scale.recip();
        let layout = Layout::new(network, leader.iter().map(place).collect());
        self.is_kept_by(&layout).then_some(layout)
    }

    fn roles(&self, wanted: &[Vec2], mobility: &[f64]) -> Vec<Role> {
        let role = |&mobility: &f64| if mobility == 0.0 { Role::Fixed } else { Role::Free };
        let mut roles: Vec<_> = mobility.iter().map(role).collect();
        for &point in self.held {
            roles[point] = Role::Held(wanted[point]);
        }
        roles
    }

    /// The places to write down.
    pub fn tidied(&self, layout: &Layout) -> Vec<Vec2> {
        tidied(&self.drawing.network, layout, &self.drawing.layout.places, self.scale)
    }
}

/// Whether the relation is not convex, so that a point can leave it and enter it again.
fn has_gap(statement: &Statement) -> bool {
    let arcs = statement.relation.arcs();
    arcs.len() > 1 || arcs.iter().any(|arc| arc.width() > 180.0 && *arc != Arc::FULL)
}

/// For each point, the least mobile of those that must stay at one place with it, by union-find.
fn leaders<'a>(
    statements: impl Iterator<Item = &'a Statement>,
    parts: &Parts,
    mobility: &[f64],
) -> Vec<PointId> {
    let mut parent: Vec<_> = (0..mobility.len()).collect();
    let root = |parent: &[PointId], mut point: PointId| {
        while parent[point] != point {
            point = parent[point];
        }
        point
    };
    for (statement, part) in statements.zip(parts) {
        let has_no_length = || statement.band().is_some_and(|band| band.rounded()[1] == 0.0);
        if part.is_none() && (!statement.relation.is_any() || has_no_length()) {
            let [a, b] = [statement.target, statement.reference].map(|end| root(&parent, end));
            let (follower, leader) =
                if (mobility[a], a) < (mobility[b], b) { (b, a) } else { (a, b) };
            parent[follower] = leader;
        }
    }
    (0..mobility.len()).map(|point| root(&parent, point)).collect()
}

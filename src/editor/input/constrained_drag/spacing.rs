//! Keeps the points that a drag pushes along from being crushed together. All is in pixels.

use super::limit::Limit;
use crate::editor::common::geometry::Vec2;
use rhumb_core::network::PointId;

pub const LEAST_GAP: f64 = 22.0;
/// Enough for two names side by side.
const AMPLE_GAP: f64 = 90.0;
const MOST_ROUNDS: usize = 3;
/// Looking at more pairs than this would slow the drag.
const MOST_PAIRS: usize = 4_000;

/// What two related points keep of the length that was between them.
pub fn gap(length: f64) -> f64 {
    (0.5 * length).clamp(LEAST_GAP, AMPLE_GAP)
}

/// The movements that `step` gives, with more limits wherever two bystanders would meet. They then
/// slide round each other like discs.
pub fn spaced(
    start: &[Vec2],
    bystanders: &[PointId],
    mut limits: Vec<Limit>,
    step: &dyn Fn(&[Limit]) -> Option<Vec<Vec2>>,
) -> Option<Vec<Vec2>> {
    let mut moves = step(&limits)?;
    for _ in 0..MOST_ROUNDS {
        let count = limits.len();
        let has_moved = |point: PointId| moves[point] != Vec2::default();
        let moved = bystanders.iter().filter(|&&point| has_moved(point));
        for &point in moved.take(MOST_PAIRS / bystanders.len().max(1)) {
            for &other in bystanders.iter().filter(|&&other| other < point || !has_moved(other)) {
                let was = start[point] - start[other];
                let is = was + moves[point] - moves[other];
                if is.dot(is) > 4.0 * LEAST_GAP * LEAST_GAP {
                    continue;
                }
                let least = gap(was.length()).min(2.0 * LEAST_GAP).min(was.length());
                if is.length() < least - 0.5 {
                    let apart = if is.length() > 1e-6 { is } else { was };
                    let normal = apart * apart.length().recip();
                    limits.push(Limit {
                        ends: [point, other],
                        normal,
                        least: least - normal.dot(was),
                    });
                }
            }
        }
        // The statements come first, if they leave no room.
        let Some(spaced) = (limits.len() > count).then(|| step(&limits)).flatten() else { break };
        moves = spaced;
    }
    Some(moves)
}

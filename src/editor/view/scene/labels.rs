//! Finds each label a spot beside its point where it covers no other label or point.

use rhumb_core::sorting::Sort;
use rustc_hash::FxHashMap;

use crate::editor::common::geometry::{Rect, Vec2, turn_between, vec2};

/// Gaps between a point and its label. A label beyond the first needs a leader line.
const GAPS: [f64; 3] = [10.0, 26.0, 44.0];
/// Directions to try, the most natural first.
const SIDES: [f64; 8] = [90.0, 270.0, 0.0, 180.0, 45.0, 135.0, 315.0, 225.0];
const CELL: f64 = 64.0;

pub struct Spot {
    pub rect: Rect,
    pub needs_leader: bool,
}

/// What is already taken on the canvas, filed by cell so that crowds stay quick.
pub struct LabelSpace {
    bounds: Rect,
    taken: FxHashMap<(i32, i32), Vec<Rect>>,
    points: Vec<Vec2>,
    /// What labels and long leader lines cover, which a further leader line should not cross.
    covered: Vec<Rect>,
}

impl LabelSpace {
    pub fn new(bounds: Rect) -> Self {
        Self { bounds, taken: FxHashMap::default(), points: Vec::new(), covered: Vec::new() }
    }

    pub fn reserve_point(&mut self, point: Vec2) {
        self.points.push(point);
        self.reserve(Rect::around(point, vec2(13.0, 13.0)));
    }

    pub fn reserve(&mut self, rect: Rect) {
        for cell in self.cells(rect) {
            self.taken.entry(cell).or_default().push(rect);
        }
    }

    /// Takes the free spot furthest from the `busy` directions, in which lines leave the point.
    pub fn place(&mut self, point: Vec2, size: Vec2, busy: &[f64]) -> Option<Spot> {
        self.place_beyond(point, size, busy, &GAPS)
    }

    pub fn place_beyond(
        &mut self,
        point: Vec2,
        size: Vec2,
        busy: &[f64],
        gaps: &[f64],
    ) -> Option<Spot> {
        let sides = self.sides(point, size, busy, gaps[0]);
        let spot = gaps.iter().find_map(|&gap| {
            let mut rects = sides.iter().map(|&side| beside(point, size, side, gap));
            let rect = rects.find(|&rect| self.is_free(rect))?;
            Some(Spot { rect, needs_leader: GAPS[1..].contains(&gap) })
        })?;
        self.cover(spot.rect);
        Some(spot)
    }

    /// Takes a spot that needs no leader line, since no other point is as near to it.
    pub fn place_near(&mut self, point: Vec2, size: Vec2, busy: &[f64]) -> Option<Spot> {
        let is_own = |rect: Rect| {
            let gap = |point: Vec2| point.distance(rect.nearest(point));
            self.points.iter().all(|&other| other == point || gap(other) > gap(point) + 4.0)
        };
        let rects =
            self.sides(point, size, busy, GAPS[0]).map(|side| beside(point, size, side, GAPS[0]));
        let rect = rects.into_iter().find(|&rect| self.is_free(rect) && is_own(rect))?;
        self.cover(rect);
        Some(Spot { rect, needs_leader: false })
    }

    /// Takes the nearest spot that is well away from every point, and if it can, one whose leader
    /// line crosses no label, point or other such line.
    pub fn place_far(&mut self, point: Vec2, size: Vec2) -> Option<Spot> {
        let leader = |rect: Rect| {
            (1..=32).map(move |step| point.lerp(rect.nearest(point), f64::from(step) / 32.0))
        };
        let is_clear = |at: Vec2| {
            let is_hit = |other: &Vec2| other.distance(at) < 5.0 && other.distance(point) > 10.0;
            !self.covered.iter().any(|rect| rect.contains(at)) && !self.points.iter().any(is_hit)
        };
        let is_aloof =
            |rect: Rect| !self.points.iter().any(|&other| rect.grown(20.0).contains(other));
        let mut rects =
            far_from(point, size).filter(|&rect| self.is_free(rect) && is_aloof(rect)).peekable();
        let nearest = *rects.peek()?;
        let rect = rects.find(|&rect| leader(rect).all(is_clear)).unwrap_or(nearest);
        // Lines from one cluster cannot help touching where they start.
        for at in leader(rect).filter(|at| at.distance(point) > 20.0) {
            self.cover(Rect::around(at, vec2(6.0, 6.0)));
        }
        self.cover(rect);
        Some(Spot { rect, needs_leader: true })
    }

    /// How many points are so near that they may be in the way of this one's leader line.
    pub fn neighbours(&self, point: Vec2) -> usize {
        self.points.iter().filter(|other| other.distance(point) < 40.0).count()
    }

    /// The directions in which a label may stand from its point, the clearest first.
    fn sides(&self, point: Vec2, size: Vec2, busy: &[f64], gap: f64) -> [f64; 8] {
        let reach = Rect::around(point, size * 2.0).grown(gap + GAPS[0] + 6.0);
        let near: Vec<_> =
            self.points.iter().filter(|&&other| reach.contains(other) && other != point).collect();
        let crowding = |side: f64| -> f64 {
            // A name as close to another point as to its own would be read as that one's.
            let vicinity = beside(point, size, side, gap).grown(GAPS[0] + 6.0);
            let rivals = near.iter().filter(|&&&other| vicinity.contains(other));
            let lines = busy.iter().map(|&line| (70.0 - turn_between(side, line).abs()).max(0.0));
            lines.sum::<f64>() + 300.0 * rivals.count() as f64
        };
        let mut sides = SIDES.map(|side| (crowding(side), side));
        sides.order_by(|(a, _), (b, _)| a.total_cmp(b));
        sides.map(|(_, side)| side)
    }

    fn cover(&mut self, rect: Rect) {
        self.reserve(rect);
        self.covered.push(rect);
    }

    pub fn is_free(&self, rect: Rect) -> bool {
        let mut near = self.cells(rect).filter_map(|cell| self.taken.get(&cell)).flatten();
        self.bounds.contains(rect.min)
            && self.bounds.contains(rect.max)
            && !near.any(|other| other.overlaps(rect))
    }

    fn cells(&self, rect: Rect) -> impl Iterator<Item = (i32, i32)> + use<> {
        let span = |low: f64, high: f64, limit: f64| {
            (low.max(0.0) / CELL) as i32..=(high.min(limit) / CELL) as i32
        };
        let rows = span(rect.min.y, rect.max.y, self.bounds.max.y);
        let columns = span(rect.min.x, rect.max.x, self.bounds.max.x);
        columns.flat_map(move |x| rows.clone().map(move |y| (x, y)))
    }
}

fn beside(point: Vec2, size: Vec2, side: f64, gap: f64) -> Rect {
    let away = Vec2::towards(side).flipped();
    let half = vec2(away.x.round() * size.x, away.y.round() * size.y) * 0.5;
    Rect::around(point + away * gap + half, size)
}

/// The nearest first. Each runs outwards from the end of its line, which leaves a way out for the next.
fn far_from(point: Vec2, size: Vec2) -> impl Iterator<Item = Rect> {
    (32..=160).step_by(8).flat_map(move |gap: u8| {
        (0..24).map(move |side| {
            let away = Vec2::towards(15.0 * f64::from(side) + 7.5).flipped();
            let half = vec2(away.x.signum() * size.x / 2.0, 0.0);
            Rect::around(point + away * f64::from(gap) + half, size)
        })
    })
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::editor::common::testing::seeded;

    fn space() -> LabelSpace {
        LabelSpace::new(Rect { min: vec2(0.0, 0.0), max: vec2(600.0, 600.0) })
    }

    proptest! {
        #![proptest_config(seeded(20))]

        #[test]
        fn labels_in_a_crowd_never_overlap(points in prop::collection::vec([150.0..450.0, 150.0..450.0], 1..=60)) {
            let mut space = space();
            let place = |&point: &[f64; 2]| space.place(point.into(), vec2(60.0, 16.0), &[]);
            let spots: Vec<_> = points.iter().filter_map(place).collect();
            prop_assert!(spots.len() * 6 > points.len() * 5);
            for (index, spot) in spots.iter().enumerate() {
                prop_assert!(spots[..index].iter().all(|other| !other.rect.overlaps(spot.rect)));
            }
        }
    }

    #[test]
    fn a_label_keeps_away_from_lines() {
        let spot = space().place(vec2(300.0, 300.0), vec2(40.0, 16.0), &[80.0, 0.0]).unwrap();
        assert!(spot.rect.min.y > 300.0);
    }
}

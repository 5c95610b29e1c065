//! Finds each label a spot beside its point where it covers no other label or point.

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
}

impl LabelSpace {
    pub fn new(bounds: Rect) -> Self {
        Self { bounds, taken: FxHashMap::default(), points: Vec::new() }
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
        let reach = Rect::around(point, size * 2.0).grown(gaps[0] + GAPS[0] + 6.0);
        let near: Vec<_> =
            self.points.iter().filter(|&&other| reach.contains(other) && other != point).collect();
        let crowding = |side: f64| -> f64 {
            // A name as close to another point as to its own would be read as that one's.
            let vicinity = beside(point, size, side, gaps[0]).grown(GAPS[0] + 6.0);
            let rivals = near.iter().filter(|&&&other| vicinity.contains(other));
            let lines = busy.iter().map(|&line| (70.0 - turn_between(side, line).abs()).max(0.0));
            lines.sum::<f64>() + 300.0 * rivals.count() as f64
        };
        let mut sides = SIDES.map(|side| (crowding(side), side));
        sides.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        let spot = gaps.iter().find_map(|&gap| {
            let mut rects = sides.iter().map(|&(_, side)| beside(point, size, side, gap));
            let rect = rects.find(|&rect| self.is_free(rect))?;
            Some(Spot { rect, needs_leader: GAPS[1..].contains(&gap) })
        })?;
        self.reserve(spot.rect);
        Some(spot)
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

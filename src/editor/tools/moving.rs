//! Dragging points, and snapping them into line with their neighbours.

use super::{Gesture, Pointer};
use crate::editor::document::Layout;
use crate::editor::geometry::{Vec2, vec2};
use crate::editor::keep::Keeper;
use crate::editor::selection::Selection;
use crate::editor::{Editor, Step};
use rhumb_core::network::PointId;

/// How close, in pixels, a point must come to being due north or due east of another to snap.
const SNAP_DISTANCE: f64 = 5.0;
/// In a crowd every spot is in line with something, so only the nearest points attract.
const SNAP_NEIGHBOURS: usize = 6;

/// The text gets the places only when the drag ends.
pub struct Moving {
    pub held: PointId,
    /// From the pointer to the held point, in pixels.
    grip: Vec2,
    points: Vec<PointId>,
    pub layout: Layout,
    /// The layout was made under the constraints, and not freely.
    is_kept: bool,
}

impl Editor {
    pub(super) fn start_moving(&mut self, held: PointId, pointer: Pointer) -> Gesture {
        if !self.selection.points().contains(&held) {
            let alone = Selection::Points(vec![held]);
            self.select(if pointer.shift { self.selection.toggled(held) } else { alone });
        }
        let points = self.movable_points(held);
        if !points.contains(&held) {
            return Gesture::Idle;
        }
        let grip = self.screen(held) - pointer.at;
        Gesture::Moving(Moving {
            held,
            grip,
            points,
            layout: self.layout().clone(),
            is_kept: false,
        })
    }

    /// The selected points that move with `held`. A pin moves only when it is held itself.
    fn movable_points(&mut self, held: PointId) -> Vec<PointId> {
        let mut points = self.changeable_points();
        points.retain(|&point| point == held || !self.drawing().is_pinned(point));
        points
    }

    /// Constraints are kept only from a drawing that satisfies them.
    pub fn is_keeping(&self) -> bool {
        self.keeps_constraints && self.drawing().layout.broken_count() == 0
    }

    fn keeper<'a>(&'a self, held: &'a [PointId]) -> Keeper<'a> {
        Keeper { drawing: self.drawing(), held, scale: self.view.scale() }
    }

    fn shifted_places(&self, points: &[PointId], shift: Vec2) -> Vec<Vec2> {
        let mut places = self.drawing().layout.places.clone();
        points.iter().for_each(|&point| places[point] = places[point].shifted(shift));
        places
    }

    pub(super) fn drag_points(&mut self, pointer: Pointer) {
        let Gesture::Moving(moving) = &self.gesture else { return };
        let goal =
            self.snapped(Pointer { at: pointer.at + moving.grip, ..pointer }, &moving.points);
        let start = &self.drawing().layout;
        let mut wish = self.shifted_places(&moving.points, goal - start.places[moving.held]);
        wish[moving.held] = goal;
        let is_kept = self.is_keeping() && !pointer.alt;
        let layout = match is_kept {
            false => Layout::new(self.network(), wish),
            true => {
                let now = if moving.is_kept { &moving.layout } else { start };
                self.keeper(&moving.points).toward(&wish, now).unwrap_or_else(|| now.clone())
            }
        };
        if let Gesture::Moving(moving) = &mut self.gesture {
            (moving.layout, moving.is_kept) = (layout, is_kept);
        }
    }

    pub(super) fn drop_points(&mut self, moving: Moving) {
        let places = match moving.is_kept {
            true => self.keeper(&moving.points).tidied(&moving.layout),
            false => moving.layout.places,
        };
        self.move_points(Step::Own, &places);
    }

    /// Moves the selected points by so many pixels, as a drag would.
    pub(in crate::editor) fn nudge_points(&mut self, pixels: Vec2) {
        let Some(&held) = self.selection.points().last() else { return };
        let points = self.movable_points(held);
        let mut places = self.shifted_places(&points, self.view.tidy_offset(pixels));
        if self.is_keeping() {
            let keeper = self.keeper(&points);
            let Some(kept) = keeper.toward(&places, self.layout()) else { return };
            places = keeper.tidied(&kept);
        }
        self.move_points(Step::Nudging, &places);
    }

    /// The place under the pointer, exactly in line with a near point if it almost is.
    pub(super) fn snapped(&self, pointer: Pointer, ignored: &[PointId]) -> Vec2 {
        let place = self.view.tidy_place(pointer.at);
        if pointer.alt {
            return place;
        }
        let places = self.drawing().layout.places.iter().enumerate();
        let mut near: Vec<_> =
            places.filter(|it| !ignored.contains(&it.0)).map(|it| *it.1).collect();
        if near.len() > SNAP_NEIGHBOURS {
            let by_distance = |a: &Vec2, b: &Vec2| a.distance(place).total_cmp(&b.distance(place));
            near.select_nth_unstable_by(SNAP_NEIGHBOURS, by_distance);
            near.truncate(SNAP_NEIGHBOURS);
        }
        let snap = |axis: fn(Vec2) -> f64| {
            let gap = |value: &f64| (value - axis(place)).abs() * self.view.scale();
            let close = near.iter().map(|&other| axis(other)).filter(|it| gap(it) <= SNAP_DISTANCE);
            close.min_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap_or(axis(place))
        };
        vec2(snap(|place| place.x), snap(|place| place.y))
    }
}

//! The canvas as the user sees it: where things are on the screen, and what lies under a pointer.

use super::pointer::Pointer;
use super::ring::Ring;
use super::rose::Rose;
use crate::editor::camera::{Camera, Viewport};
use crate::editor::common::alternatives::is_only_distance;
use crate::editor::common::geometry::{Vec2, middle, nearest_within, vec2};
use crate::editor::document::{Document, Drawing, Layout};
use crate::editor::preferences::{Preferences, Setting};
use crate::editor::selection::{Hit, Selection};
use rhumb_core::network::{Network, PointId};
use rhumb_core::sorting::keep_least;

/// In pixels.
const POINT_RADIUS: f64 = 5.0;
/// How close, in pixels, a point must come to being due north or due east of another to snap.
const SNAP_DISTANCE: f64 = 5.0;
/// In a crowd every spot is in line with something, so only the nearest points attract.
const SNAP_NEIGHBOURS: usize = 6;

/// A read-only view of the parts that decide what is where on the screen.
#[derive(Clone, Copy)]
pub struct Canvas<'a> {
    pub document: &'a Document,
    pub layout: &'a Layout,
    pub camera: &'a Camera,
    pub selection: &'a Selection,
    pub preferences: &'a Preferences,
    pub now: f64,
}

impl<'a> Canvas<'a> {
    pub fn drawing(self) -> &'a Drawing {
        self.document.drawing()
    }

    pub fn network(self) -> &'a Network {
        &self.drawing().network
    }

    pub fn viewport(self) -> &'a Viewport {
        self.camera.viewport()
    }

    pub fn screen(self, point: PointId) -> Vec2 {
        self.camera.screen(point, self.layout.places[point], self.now)
    }

    pub fn screen_places(self) -> Vec<Vec2> {
        self.camera.screen_places(&self.layout.places, self.now)
    }

    /// The canvas as it will be once every point has finished gliding.
    pub(super) fn after_gliding(self) -> Self {
        Self { now: f64::INFINITY, ..self }
    }

    pub fn keeps_constraints(self) -> bool {
        self.preferences.is_on(Setting::KeepConstraints)
    }

    /// A plain distance has none, and gets a direction from the panel or a tool.
    pub fn rose(self) -> Option<Rose<'a>> {
        let statement = &self.network().statements[self.selection.statement()?];
        let centre = self.screen(statement.reference);
        let rose = Rose { centre, kind: self.selection.rose_kind(), terms: &statement.terms };
        (!is_only_distance(statement)).then_some(rose)
    }

    /// The spot over which the box for a point's name stands: the point, or else clear of its rose.
    pub fn name_box(self, point: PointId) -> Vec2 {
        let (at, inside) = (self.screen(point), self.viewport().bounds().grown(-76.0));
        let Some(rose) = self.rose().filter(|rose| rose.centre == at) else {
            return inside.nearest(at);
        };
        let above = at - vec2(0.0, rose.reach() - 10.0);
        inside.nearest(if above.y > inside.min.y + 24.0 {
            above
        } else {
            at + vec2(0.0, rose.reach() + 50.0)
        })
    }

    pub fn ring(self) -> Option<Ring<'a>> {
        let statement = &self.network().statements[self.selection.statement()?];
        let (measure, scale) = (statement.measure.as_deref()?, self.viewport().scale());
        let offset = self.layout.places[statement.target] - self.layout.places[statement.reference];
        let direction = match statement.relation.arcs().first() {
            Some(arc) if !statement.relation.holds(offset.into()) => middle(arc),
            _ => offset.degrees(),
        };
        Some(Ring { centre: self.screen(statement.reference), direction, measure, scale })
    }

    /// `reach` is how far a pointer may miss, in pixels.
    pub(super) fn point_at(self, at: Vec2, reach: f64) -> Option<PointId> {
        let distances =
            (0..self.layout.places.len()).map(|point| (point, self.screen(point).distance(at)));
        nearest_within(POINT_RADIUS + reach, distances)
    }

    pub(super) fn hit(self, pointer: Pointer) -> Hit {
        let (at, reach) = (pointer.at, pointer.reach());
        let on_ring = self.ring().and_then(|ring| ring.hit(at, reach));
        if let Some(rim) = on_ring.filter(|_| self.point_at(at, 2.0).is_none()) {
            return rim;
        }
        let on_rose = self.rose().and_then(|rose| rose.hit(at, reach));
        if let Some(handle @ Hit::Handle(_)) = on_rose {
            return handle;
        }
        match on_rose {
            // Beneath the rose, only a point that is hit squarely wins.
            Some(on_rose) => self.point_at(at, 2.0).map_or(on_rose, Hit::Point),
            None => self.hit_beneath_rose(pointer),
        }
    }

    /// The point or the statement under the pointer.
    fn hit_beneath_rose(self, pointer: Pointer) -> Hit {
        let (at, reach) = (pointer.at, pointer.reach());
        if let Some(point) = self.point_at(at, reach) {
            return Hit::Point(point);
        }
        let distances = self.network().statements.iter().enumerate().map(|(id, statement)| {
            (
                id,
                at.distance_to_segment(
                    self.screen(statement.reference),
                    self.screen(statement.target),
                ),
            )
        });
        nearest_within(reach * 0.75, distances).map_or(Hit::Nothing, Hit::Statement)
    }

    /// The place under the pointer, exactly in line with a near point if it almost is.
    pub(super) fn snapped(self, pointer: Pointer, ignored: &[PointId]) -> Vec2 {
        let place = self.viewport().tidy_place(pointer.at);
        if pointer.alt {
            return place;
        }
        let places = &self.drawing().layout.places;
        let others = (0..places.len()).filter(|point| !ignored.contains(point));
        let mut near: Vec<_> = others.map(|point| (places[point].distance(place), point)).collect();
        keep_least(&mut near, SNAP_NEIGHBOURS);
        let snap = |coordinate: fn(Vec2) -> f64| {
            let pixels_to = |other: Vec2| {
                (coordinate(other) - coordinate(place)).abs() * self.viewport().scale()
            };
            let distances =
                near.iter().map(|&(_, point)| (places[point], pixels_to(places[point])));
            coordinate(nearest_within(SNAP_DISTANCE, distances).unwrap_or(place))
        };
        vec2(snap(|place| place.x), snap(|place| place.y))
    }
}
